"""A generator's laminations, copper and magnets, priced with no waste and no work."""

from typing import Any

from drivecoe.maths import Array


def active_mass(x: Any) -> Array:
    """The three together. `x` holds a component's `lamination_mass`, and so on."""
    mass: Array = x.lamination_mass + x.copper_mass + x.magnet_mass
    return mass


def raw_costs(x: Any) -> dict[str, Array]:
    """The cost of each. `x` also holds `lamination_price`, and so on."""
    return {
        "lamination_cost": x.lamination_price * x.lamination_mass,
        "copper_cost": x.copper_price * x.copper_mass,
        "magnet_cost": x.magnet_price * x.magnet_mass,
    }
