"""A hydrostatic drive train for drivecoe."""

from pathlib import Path

from drivecoe import Chain, Topology, hookimpl
from drivecoe.components import DriveTrain

from .circuit import Lines, OilCooler
from .grid import GridCoupling
from .machines import Motor, Pump


def transmission(chain: Chain) -> None:
    """A pump on the rotor's shaft drives a motor through a closed circuit of oil."""
    for component in (Pump, Lines, Motor, OilCooler):
        chain.add(component)


class Hydrostatic(DriveTrain):
    """Hydrostatic transmission, and a synchronous generator on the grid with no converter."""

    models = {"gearbox": transmission, "converter": GridCoupling}
    parts = ("main_bearing", "pump", "lines", "motor", "oil_cooler", "generator", "transformer")
    defaults = {
        "generator.machine": "eesg",
        "generator.cooling": "liquid",
        "generator.pole_pairs": 6,
        "nacelle.layout": "integrated",
    }


@hookimpl
def drivecoe_topologies() -> dict[str, type[Topology]]:
    return {"hydrostatic": Hydrostatic}


@hookimpl
def drivecoe_cases() -> dict[str, Path]:
    return {"hydrostatic-15mw": Path(__file__).with_name("hydrostatic-15mw.yaml")}
