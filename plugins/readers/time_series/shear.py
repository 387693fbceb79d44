"""The shear exponent of a series, from its several levels or as it states it."""

import numpy as np

from drivecoe.data.records import Floats, Times
from drivecoe.errors import InputError
from drivecoe.plugins.readers import air, labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import FASTEST, frozen, within
from drivecoe.plugins.readers.time_series.flags import flags_of, marked_bad
from drivecoe.plugins.readers.time_series.flows import Flow
from drivecoe.plugins.readers.time_series.sheets import Sheet

_LEAST_OVERLAP = 0.3  # the share of the samples that two levels must have in common


def read_shear(
    reading: Reading, sheet: Sheet, flow: Flow, flows: list[Flow], times: Times | None, size: float
) -> float | None:
    """The exponent that the sheet's levels give, or else one that it states."""
    quiet = reading.unheard()

    def good_speeds(level: Flow) -> Floats:
        stated = reading.choice.unit is None and labels.speed_unit(level.label)
        speeds = level.read(sheet, labels.speed_size(level.label) if stated else size)[0]
        speeds = within(speeds, 0, FASTEST["wind"])
        speeds[marked_bad(quiet, sheet, level, flags_of(quiet, sheet, level))] = np.nan
        speeds[frozen(quiet, speeds, None if times is None else times[level.rows])] = np.nan
        return speeds

    def ratio_at(height: float) -> float | None:
        other = next(each for each in flows if each.height == height)
        try:
            here, there = good_speeds(flow), good_speeds(other)
        except InputError:
            reading.warnings.append(f"'{other.name}' could not be read, so it gives no shear.")
            return None
        needed = _LEAST_OVERLAP * np.isfinite(here).sum()
        if times is not None and not isinstance(flow.rows, slice):
            _, mine, theirs = np.intersect1d(
                times[flow.rows], times[other.rows], return_indices=True
            )
            here, there = here[mine], there[theirs]
        if len(here) != len(there):
            return None
        both = ~np.isnan(here + there)
        enough = both.sum() >= needed and here[both].sum() > 0
        return float(there[both].sum() / here[both].sum()) if enough else None

    heights = {each.height for each in flows if each.height}
    shear = air.shear_between(reading, flow.height, heights, ratio_at) if flow.height else None
    return _stated_shear(reading, sheet, flow) if shear is None else shear


def _stated_shear(reading: Reading, sheet: Sheet, flow: Flow) -> float | None:
    # Beside the depth of aerosols, as in solar data, alpha is their exponent.
    solar = any(labels.has("aod", label) for label in sheet.labels)
    for column in [] if solar else sheet.with_role("shear")[:1]:
        values = within(sheet.numbers(column.at)[flow.rows], -2, 2)
        if not np.isnan(values).all():
            return air.checked_shear(reading, float(np.nanmean(values)), f"'{column.name}'")
    return air.checked_shear(reading, titles.shear_in(sheet.title), "the title")
