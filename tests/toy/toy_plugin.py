"""Drive trains whose optimum is known: coe = fixed + weight * price * size + 100 / size.

So the best size is 10 / sqrt(weight * price), where coe = fixed + 20 sqrt(weight * price).
Run as a script, this is the command line with the plugin registered.
"""

import os
import sys
import time
from pathlib import Path

import numpy as np

import drivecoe
from drivecoe import Component, DesignVariable, Option, Output, Parameter, Topology

PRESET = Path(__file__).with_name("toy.yaml")


class Toy(Component):
    grade = Option(0, "Adds to the cost", name="toy.grade", choices=range(5))
    trap = Option("", "What befalls a price of 13: raise, exit or wait", name="toy.trap")
    folder = Option("", "Where to log each price, and to wait for 'open'", name="toy.folder")

    price = Parameter("prices.magnet", "EUR/kg", default=4.0)
    fixed = Parameter("toy.fixed", "EUR/MWh", default=0.0)
    weight = Parameter("toy.weight", "kg/m", default=1.0)
    length = DesignVariable("toy.size", "m", default=3.0, bounds=(0.1, 100.0))

    coe = Output("coe", "EUR/MWh")
    mass = Output("nacelle.mass", "kg")
    noise = Output("toy.noise", "")

    def equations(self, x):
        if self.folder:
            with Path(self.folder, "prices").open("a") as log:
                print(*np.ravel(x.price), file=log)
        if self.trap and np.any(x.price == 13):
            self.spring()
        mass = x.weight * x.length
        coe = x.fixed + self.grade + x.price * mass + 100 / x.length
        return {"coe": coe, "mass": mass, "noise": (x.length - 3) ** 2 + 1}

    def spring(self):
        if self.trap == "raise":
            raise ZeroDivisionError("unlucky")
        if self.trap == "exit":
            os._exit(1)
        Path(self.folder, f"{os.getpid()}.waiting").touch()
        while not Path(self.folder, "open").exists():
            time.sleep(0.05)


class Surcharged(Toy):
    surcharge = Parameter("toy.surcharge", "EUR/MWh", default=0.0)

    def equations(self, x):
        results = super().equations(x)
        return results | {"coe": results["coe"] + x.surcharge}


class Heavy(Topology):
    preset = "toy"
    defaults = {"toy.weight": 4}

    def wire(self):
        self.add(Toy)


class Middle(Heavy):
    defaults = {"toy.weight": 2.25, "toy.fixed": 25}


class Light(Topology):
    preset = "toy"
    defaults = {"toy.fixed": 60}

    def wire(self):
        self.add(Surcharged)


@drivecoe.hookimpl
def drivecoe_topologies():
    return {"heavy": Heavy, "middle": Middle, "light": Light}


@drivecoe.hookimpl
def drivecoe_presets():
    return {"toy": PRESET}


if __name__ == "__main__":
    from drivecoe.cli import main

    drivecoe.register(sys.modules[__name__])
    main()
