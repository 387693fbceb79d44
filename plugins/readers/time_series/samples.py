"""From the raw columns of any series to a record: missing values, order and coverage."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from drivecoe.data import SiteRecord
from drivecoe.data.records import Floats, Mask, Times
from drivecoe.data.site import Medium
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import are_measured, check_mean, frozen, valid_speeds, within

Rows = NDArray[np.intp]

_HIGHEST_WAVES = 30.0  # m
_HOUR = np.timedelta64(1, "h")
_NO_TIME = np.timedelta64(0, "s")


@dataclass(frozen=True, eq=False)
class Samples:
    """Columns of equal length, in m/s, degrees and metres, and the rows that a flag marks."""

    speeds: Floats
    flagged: Mask
    times: Times | None
    headings: Floats | None
    waves: Floats | None
    weights: Floats | None


def series_record(
    reading: Reading, samples: Samples, medium: Medium | None, columns: dict[str, str]
) -> SiteRecord:
    """The valid samples in time order."""
    speeds = np.where(samples.flagged, np.nan, samples.speeds)
    speeds = valid_speeds(reading, speeds, medium, columns["speed"])
    rows, times = np.flatnonzero(~np.isnan(speeds)), samples.times
    if dropped := len(speeds) - len(rows) - samples.flagged.sum():
        told = reading.warnings if dropped > 0.2 * len(speeds) else reading.notes
        told.append(f"Dropped {dropped:,} of {len(speeds):,} rows, which have no valid speed.")
    if times is not None:
        rows, times = _in_time_order(reading, rows, times, speeds)
    if (stuck := frozen(reading, np.abs(speeds[rows]), times)).any():
        rows, times = rows[~stuck], None if times is None else times[~stuck]
    if not len(rows):
        raise reading.source.fault(f"'{columns['speed']}' is stuck throughout.")
    weights = np.ones(len(rows)) if samples.weights is None else samples.weights[rows]
    if not ((weights >= 0).all() and weights.sum() > 0):
        raise reading.source.fault(f"expected a '{columns['weight']}' of zero or more in each row.")
    weights = weights / weights.sum()
    check_mean(reading, float(weights @ np.abs(speeds[rows])), medium)
    if (zeros := np.mean(speeds[rows] == 0)) > 0.1:
        reading.warnings.append(f"{zeros:.0%} of the speeds are zero. They count as calms.")
    _check_coverage(reading, times, len(rows), medium)
    headings, waves = samples.headings, samples.waves
    if headings is not None:
        headings = np.where(speeds < 0, headings + 180, within(headings, -180, 360)) % 360
        headings = _if_any(reading, headings[rows], "direction")
    if waves is not None:
        too_high = waves[waves > _HIGHEST_WAVES]
        if are_measured(too_high, 0.02 * len(waves)):
            raise reading.source.fault(
                f"'{columns['waves']}' reaches {too_high.max():g} m, which is too high. "
                "End its name with its unit, such as (cm)."
            )
        waves = np.where(weights > 0, within(waves, 0, _HIGHEST_WAVES)[rows], np.nan)
        waves = _if_any(reading, waves, "wave height")
    return SiteRecord(
        speeds=np.abs(speeds[rows]),
        weights=weights,
        medium=medium,
        times=times,
        waves=waves,
        headings=headings,
        columns=columns,
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def _if_any(reading: Reading, values: Floats, quantity: str) -> Floats | None:
    if missing := np.isnan(values).sum():
        reading.notes.append(f"{missing:,} of {len(values):,} samples have no {quantity}.")
    return None if missing == len(values) else values


def _in_time_order(
    reading: Reading, rows: Rows, times: Times, speeds: Floats
) -> tuple[Rows, Times | None]:
    """The rows to keep, in order, and their times."""
    dated = rows[~np.isnat(times[rows])]
    if len(dated) == len(rows) and (np.diff(times[rows]) > _NO_TIME).all():
        return rows, _as_one_year(reading, times[rows])
    distinct = len(pd.unique(times[dated]))
    values = len(pd.DataFrame({"time": times[dated], "speed": speeds[dated]}).drop_duplicates())
    if len(dated) < 0.9 * len(rows) or distinct < 0.75 * values:
        reading.warnings.append(
            "Many time stamps are missing or shared by different speeds, so all rows were kept "
            "and the stamps ignored. Does the file mix several heights or stations?"
        )
        return rows, None
    if len(dated) < len(rows):
        reading.notes.append(f"Dropped {len(rows) - len(dated):,} rows without a time stamp.")
    stamps = _as_one_year(reading, times[dated])
    if (np.diff(stamps) < _NO_TIME).any():
        reading.notes.append("Sorted the rows, which were not in time order.")
    stamps, first = np.unique(stamps, return_index=True)
    if repeats := len(dated) - len(first):
        reading.notes.append(f"Dropped {repeats:,} rows that repeat an earlier time stamp.")
    return dated[first], stamps


def _as_one_year(reading: Reading, times: Times) -> Times:
    """A typical year joins months of different years, so its stamps must not be sorted."""
    months = times.astype("datetime64[M]")
    years, month = np.divmod(months.astype(int), 12)
    if (np.diff(month) < 0).any() or len(np.unique(month)) < 12 or years.min() == years.max():
        return times
    into_month = times - months
    leap = ((month == 1) & (into_month >= 28 * 24 * _HOUR)).any()
    year = 2000 if leap else 2001
    joined: Times = np.datetime64(f"{year}-01") + month + into_month
    if (np.diff(joined) <= _NO_TIME).any():
        return times
    reading.notes.append(f"The months come from different years. Read as one year, dated {year}.")
    return joined


def _check_coverage(
    reading: Reading, times: Times | None, count: int, medium: Medium | None
) -> None:
    # Tides repeat with the moon, and winds with the year.
    needed, cycle = (28, "a lunar month") if medium == "current" else (330, "a year")
    if times is None or count < 2:
        if count < 24 * needed:
            reading.warnings.append(f"The record is short: {count:,} samples with no times.")
        return
    steps = np.diff(times) / _HOUR
    step = float(np.median(steps))
    gaps = steps[steps > max(24, 2 * step)]
    if len(gaps):
        reading.notes.append(
            f"Gaps of over a day: {len(gaps):,}, the longest {gaps.max() / 24:.1f} days. "
            "They were not filled."
        )
    if step > (2 if medium == "current" else 6):
        reading.warnings.append(
            f"Samples are {step:.3g} h apart. Means over so long a step understate the energy."
        )
    days = (steps.sum() - gaps.sum() + step * (1 + len(gaps))) / 24
    if days < needed:
        reading.warnings.append(f"The record is short: {days:.3g} days, less than {cycle}.")
    months = len(np.unique(times.astype("datetime64[M]").astype(int) % 12))
    if medium != "current" and months < 10:
        extent = "one season" if months <= 4 else "some seasons"
        reading.warnings.append(f"The record covers {extent} only: {months} of 12 months.")
