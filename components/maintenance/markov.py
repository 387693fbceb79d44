"""The steady state of identical modules that fail, and are repaired, one by one (Jimmy 2019).

States are listed as a drive train lists them: with N - 1 modules out, and so down to none.
"""

from math import comb

from drivecoe.maths import Array, Numeric, smooth_min


def state_shares(modules: int, odds: Array) -> list[Array]:
    """The share of time in each state that gives power.

    `odds` is one module's failure rate over its repair rate.
    """
    healthy = (1 + odds) ** -modules
    return [*(comb(modules, out) * odds**out * healthy for out in _failed(modules)), healthy]


def capacities(modules: int, module_rating: Numeric, rounding: float = 0.0) -> list[Numeric]:
    """The share of the turbine's rating that each state can give."""
    derated = (smooth_min(1, (modules - out) * module_rating, rounding) for out in _failed(modules))
    return [*derated, 1.0]


def _failed(modules: int) -> range:
    return range(modules - 1, 0, -1)
