"""What every rotor gives at its operating points, of which the last is the rated one."""

import numpy as np

from drivecoe.maths import Array
from drivecoe.model.variables import Output, Parameter, assumed, per_point

DENSITY = Parameter(
    "site.density",
    "kg/m**3",
    "Density of the air or water",
    1.225,
    assumed("standard atmosphere"),
    limits=(0.5, 1100),
)
CUT_IN = Parameter(
    "turbine.cut_in",
    "m/s",
    "Flow speed below which the rotor stands",
    3.0,
    assumed(),
    limits=(0.01, 15),
)

FLOW = Output("rotor.flow", "m/s", "Speed of the flow at the rotor", size=per_point)
POWER = Output("rotor.power", "W", "Power on the rotor's shaft", size=per_point)
TORQUE = Output("rotor.torque", "N*m", "Torque on the rotor's shaft", size=per_point)
SPEED = Output("rotor.speed", "rad/s", "Speed of the rotor's shaft", size=per_point)
EDGES = Output(
    "rotor.flow_edges",
    "m/s",
    "Undisturbed flow at the hub between which each point stands for the rotor",
    size=lambda self: self.points + 1,
)


def sweep_of(density: Array, diameter: Array) -> Array:
    """The power of the flow through the rotor, over the cube of its speed."""
    sweep: Array = density * np.pi / 8 * diameter**2
    return sweep


def flow_for(power: Array, sweep: Array, coefficient: Array | float) -> Array:
    """The speed of flow at which a power coefficient gives a shaft power."""
    return (power / (sweep * coefficient)) ** (1 / 3)


def cube_law(pace: Array, rated_power: Array, rated_speed: Array) -> dict[str, Array]:
    """`power`, `torque` and `speed` at one tip-speed ratio. `pace` is the flow over the rated."""
    power, speed = rated_power * pace**3, rated_speed * pace
    return {"power": power, "torque": power / speed, "speed": speed}


def cells(start: Array, end: Array, count: int) -> tuple[Array, Array]:
    """The edges and the middles of equal cells."""
    edges = start + (end - start) * (np.arange(count + 1) / count)
    return edges, (edges[..., :-1] + edges[..., 1:]) / 2
