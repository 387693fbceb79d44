"""Ways to charter a vessel: how long jobs wait for it, and how many days are paid for."""

from typing import NamedTuple

from drivecoe.maths import HOURS_PER_YEAR, Numeric, norm_max, norm_min

STRATEGIES = ("fix-on-fail", "batch", "annual", "purchase")
DAYS_PER_YEAR = HOURS_PER_YEAR / 24

_LONGEST_BATCH = 2 * HOURS_PER_YEAR  # h; assumed: nobody gathers jobs for longer


class Hire(NamedTuple):
    """The cycle of a vessel's coming and going."""

    away: Numeric
    """Share of the time off hire."""
    rate: Numeric
    """Hires an hour."""
    first_wait: Numeric
    """Hours that a job which finds the vessel away waits for it."""


OWNED = Hire(0.0, 0.0, 0.0)


def spot_hire(
    demand: Numeric, odds: Numeric, mobilisation: Numeric, charter: Numeric, batch: Numeric = 1.0
) -> Hire:
    """A vessel that is called once `batch` jobs wait, and stays its charter or until they are done.

    `demand` is in calls an hour, times are in hours, and `odds` are those of its being busy.
    """
    gathered = 1 + norm_min(batch - 1, demand * _LONGEST_BATCH)
    off_hire = gathered / demand + mobilisation
    away = 1 / (1 + norm_max(charter / off_hire, odds))
    waited = (
        gathered * (gathered - 1) / (2 * demand)
        + gathered * mobilisation
        + demand * mobilisation**2 / 2
    )
    return Hire(away, away / off_hire, waited / (demand * off_hire))


def annual_hire(odds: Numeric, charter: Numeric) -> Hire:
    """A vessel that comes once a year, for `charter` hours or until the work is done."""
    away = 1 / (1 + norm_max(charter / (HOURS_PER_YEAR - charter), odds))
    return Hire(away, 1 / HOURS_PER_YEAR, away * HOURS_PER_YEAR / 2)


def annual_days_paid(days: Numeric, booked: Numeric, factor: Numeric) -> Numeric:
    """Days at the spot rate that a year's `days` cost, when `booked` of them cost `factor`."""
    return days - (1 - factor) * booked


def owned_days_paid(factor: Numeric) -> Numeric:
    """Days at the spot rate that owning a vessel costs each year."""
    return factor * DAYS_PER_YEAR
