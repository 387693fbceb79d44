"""What a chartered vessel costs, for one turbine and year."""

from typing import Any, Self

import numpy as np

from drivecoe.components.maintenance.contracts import annual_days_paid, owned_days_paid
from drivecoe.components.maintenance.downtime import Charter
from drivecoe.components.maintenance.jobs import Jobs, OverJobs, column, per_row, within_capacity
from drivecoe.components.maintenance.queueing import hourly
from drivecoe.components.maintenance.vessels import JACK_UP
from drivecoe.components.shared.turbine import TURBINES
from drivecoe.maths import Numeric, element, total
from drivecoe.model.component import Results
from drivecoe.model.variables import (
    POSITIVE,
    Input,
    Option,
    Output,
    Overridable,
    Parameter,
    assumed,
    calibrated,
    each,
)

_CONTRACT_YEARS = 20  # assumed: a vessel on a long contract must manage every job in this time
_REACH_SHARPNESS = 16  # assumed: how far the hook heights of one class differ
_JIMMY = calibrated("the costs of the strategies in Jimmy 2019, chapter 6")


def _per_class(field: str, unit: str, meaning: str, note: str = "") -> Parameter:
    """Declares a figure for each larger class of the vessel, if it has such classes."""

    def figures(component: Any) -> Any:
        return getattr(component.charter.vessel, field)

    return Parameter(
        f"maintenance.{{hired}}.{field}",
        unit,
        meaning,
        figures,
        assumed(note),
        size=lambda self: len(figures(self)),
        when=lambda self: bool(figures(self)),
        limits=POSITIVE,
    )


class CharterCost(OverJobs):
    """The cost of a chartered vessel, of the class that its heaviest job and the hub need."""

    role = Option("lift", "What the vessel is for", choices=("lift", "support"))
    hired = Option("lift_vessel", "What its inputs and results are called")
    charter = Option(Charter(JACK_UP, "fix-on-fail"), "The vessel and its strategy")

    day_rate = Parameter(
        "maintenance.{hired}.day_rate",
        "EUR/d",
        "Spot hire of the smallest class",
        lambda self: self.charter.vessel.day_rate,
        lambda self: self.charter.vessel.rate_source,  # type: ignore[arg-type]
    )
    mobilisation_hire = Parameter(
        "maintenance.{hired}.mobilisation_hire",
        "d",
        "Days of hire that a mobilisation costs",
        lambda self: self.charter.vessel.mobilisation_hire,
        assumed("3.3 for the jack-up of Dinwoodie et al. 2015"),
    )
    annual_factor = Parameter(
        "maintenance.{hired}.annual_factor",
        "",
        "Rate for days that are booked ahead, over the spot rate",
        0.8,
        _JIMMY,
        when=lambda self: self.charter.strategy == "annual",
    )
    purchase_factor = Parameter(
        "maintenance.{hired}.purchase_factor",
        "",
        "Daily cost of owning it, over the spot rate",
        0.6,
        _JIMMY,
        when=lambda self: self.charter.strategy == "purchase",
    )
    class_masses = _per_class("class_masses", "kg", "Lifts from which each larger class is needed")
    class_heights = _per_class("class_heights", "m", "Hub heights from which each is needed")
    class_multiples = _per_class(
        "class_multiples", "", "Rate of each larger class over the smallest's", "NREL's day rates"
    )
    turbines = TURBINES
    hub_height = Input("turbine.hub_height", "m", when=class_heights.when)
    count = Input("maintenance.{hired}.count", "")
    visits = Input("maintenance.{hired}.visits", "1/yr")
    hires = Input("maintenance.{hired}.hires", "1/yr")
    days = Input("maintenance.{hired}.days_on_hire", "d/yr")
    share = Input("maintenance.jobs.{role}_share", "", size=per_row)
    rate = column(Jobs.rate)
    lift_mass = column(Jobs.lift_mass)

    mobilisation_cost = Overridable(
        "maintenance.{hired}.mobilisation_cost",
        "EUR",
        "Cost of one mobilisation of the smallest class",
        excludes=(mobilisation_hire,),
    )
    multiple = Output(
        "maintenance.{hired}.rate_multiple", "", "Mean rate paid, over the smallest class's"
    )
    cost = Output("opex.{hired}", "EUR/yr", "Charter and mobilisation")

    @each
    def terms(self) -> list[Parameter]:
        return self.charter.vessel.terms(self.charter.strategy)

    def equations(self, x: Self) -> Results:
        paid: Numeric = x.days
        if self.charter.strategy == "annual":
            paid = annual_days_paid(x.days, x.terms[0], x.annual_factor)
        elif self.charter.strategy == "purchase":
            paid = owned_days_paid(x.purchase_factor)
        mobilisation = (
            x.mobilisation_hire * x.day_rate if x.mobilisation_cost is None else x.mobilisation_cost
        )
        multiple = self.rate_multiple(x)
        yearly = multiple * (x.day_rate * paid + mobilisation * x.hires)
        return {
            "mobilisation_cost": mobilisation,
            "multiple": multiple,
            "cost": yearly * x.count / x.turbines,
        }

    def rate_multiple(self, x: Self) -> Numeric:
        """The mean over hires, of which each needs the class for its heaviest job."""
        rate = hourly(x.rate * x.share)
        mix = rate / total(rate)
        multiple: Numeric = 1.0
        smaller: Numeric = 1.0
        for step in range(len(self.charter.vessel.class_masses)):
            light = total(mix * within_capacity(x.lift_mass, element(x.class_masses, step)))
            if self.charter.strategy in ("annual", "purchase"):
                suffices = np.exp((light - 1) * x.visits * _CONTRACT_YEARS)
            else:
                suffices = light ** (x.visits / x.hires)
            if x.hub_height is not None:
                reach = x.hub_height / element(x.class_heights, step)
                suffices = suffices / (1 + reach**_REACH_SHARPNESS)
            larger = element(x.class_multiples, step)
            multiple, smaller = multiple + (larger - smaller) * (1 - suffices), larger
        return multiple
