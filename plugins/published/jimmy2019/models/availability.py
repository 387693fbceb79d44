"""The steady state of the modules, and the availability of the turbine that follows."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Self

from drivecoe.components.maintenance import markov
from drivecoe.components.maintenance.availability import Availability
from drivecoe.maths import Array, Numeric, add_up, join
from drivecoe.model.component import Results
from drivecoe.model.variables import Input, Option, Output, Parameter

from .rates import GENERIC
from .source import THESIS, OverModules

BATCH = Option(
    1,
    "Failures that must wait before a repair starts",
    name="maintenance.batch",
    choices=(1, 2, 3),
)
REPAIR = Option(
    "independent",
    "Failed modules are mended each on its own, or all in one visit, as a batch is by default",
    name="maintenance.repair",
    choices=("independent", "together"),
)


def in_series(blocks: Iterable[Numeric]) -> Numeric:
    """The chance that all of some independent blocks work, from their own."""
    chance: Numeric = math.prod(blocks)
    return chance


def shares_with_joint_repair(modules: int, odds: Array, batch: int = 1) -> list[Array]:
    """As `markov.state_shares`, where one repair mends all, once `batch` modules have failed."""
    stays = [1 + 0 * odds]
    for failed in range(1, modules + 1):
        working = modules - failed
        mended = failed >= min(batch, modules)
        inflow = (working + 1) * stays[-1]
        stays.append(inflow * odds / (working * odds + 1) if mended else inflow / working)
    whole = add_up(stays)
    return [stay / whole for stay in reversed(stays[:-1])]


class MarkovAvailability(OverModules):
    """Identical modules that fail independently, in series with the rest of the turbine."""

    repair = REPAIR
    batch = BATCH

    failure_rate = Input("maintenance.module_failure_rate", "1/yr")
    repair_rate = Input("maintenance.module_repair_rate", "1/yr")
    rest = Parameter(
        "maintenance.rest_availability",
        "",
        "Of all that is not split",
        lambda self: GENERIC[self.split].rest_availability,
        THESIS,
        limits=(0.01, 1),
    )

    equivalent = Output(
        "maintenance.equivalent_availability", "", "Of the modules alone, weighted by capacity"
    )
    availability = Availability.availability
    state_shares = replace(
        Availability.state_shares,
        meaning="Share of time running in each failure state, of which the last is the healthy one",
    )

    def equations(self, x: Self) -> Results:
        modules, odds = self.modules, x.failure_rate / x.repair_rate
        if self.repair == "together":
            shares = shares_with_joint_repair(modules, odds, self.batch)
        else:
            shares = markov.state_shares(modules, odds)
        capacities = markov.capacities(modules, self.rating(x))
        equivalent = add_up([share * each for share, each in zip(shares, capacities, strict=True)])
        return {
            "equivalent": equivalent,
            "availability": in_series([x.rest, equivalent]),
            "state_shares": x.rest * (join(*shares) if modules > 1 else shares[0]),
        }
