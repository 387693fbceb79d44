"""From the raw columns of any series to a record: missing values, order and coverage."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from drivecoe.data import SiteRecord
from drivecoe.data.records import Floats, Times
from drivecoe.data.site import Medium
from drivecoe.plugins.readers.choosing import Reading

Rows = NDArray[np.intp]

_CODES = (999, 999.9, 999.99, 9999, 9999.9, 99999, 32767, 32768)
_SMALL_CODES = (99, 99.9, 99.99)  # real values in small units, such as cm/s
_NEGATIVE_CODES = (-9.99, -9.999)  # in m/s, where they could pass for an ebb
_FASTEST = {"wind": 75.0, "current": 12.0, None: 75.0}  # m/s
_HIGHEST_MEAN = {"wind": 16.0, "current": 4.0, None: 16.0}  # m/s
_HIGHEST_WAVES = 30.0  # m
_HOUR = np.timedelta64(1, "h")


def series_record(
    reading: Reading,
    speeds: Floats,
    *,
    unit_size: float,
    columns: dict[str, str],
    medium: Medium | None,
    height: float | None = None,
    times: Times | None = None,
    waves: Floats | None = None,
    headings: Floats | None = None,
) -> SiteRecord:
    """The valid samples in time order. Speeds are in the file's unit, and waves in metres."""
    reading.check_height(height)
    speeds = _valid_speeds(reading, speeds, unit_size, medium, columns["speed"])
    rows = np.flatnonzero(~np.isnan(speeds))
    if dropped := len(speeds) - len(rows):
        told = reading.warnings if dropped > 0.2 * len(speeds) else reading.notes
        told.append(f"Dropped {dropped:,} of {len(speeds):,} rows, which have no valid speed.")
    if times is not None:
        rows, times = _in_time_order(reading, rows, times, speeds)
    _check_coverage(reading, times, len(rows), medium)
    if headings is not None:
        headings = np.where(speeds < 0, headings + 180, _within(headings, -180, 360)) % 360
        headings = _if_any(reading, headings[rows], "direction")
    if waves is not None:
        too_high = waves[waves > _HIGHEST_WAVES]
        if _are_measured(too_high, 0.02 * len(waves)):
            raise reading.source.fault(
                f"'{columns['waves']}' reaches {too_high.max():g} m, which is too high. "
                "End its name with its unit, such as (cm)."
            )
        waves = _if_any(reading, _within(waves, 0, _HIGHEST_WAVES)[rows], "wave height")
    return SiteRecord(
        speeds=np.abs(speeds[rows]),
        weights=np.full(len(rows), 1 / len(rows)),
        medium=medium,
        height=height,
        times=times,
        waves=waves,
        headings=headings,
        columns=columns,
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def without_codes(values: Floats, unit_size: float = 1.0) -> Floats:
    """Values with NaN in place of the numbers that loggers write for a missing one."""
    codes = _CODES + _SMALL_CODES if unit_size > 0.4 else _CODES
    coded = np.isin(np.abs(values).round(3), codes)
    if unit_size == 1:
        coded |= np.isin(values.round(3), _NEGATIVE_CODES)
    return np.where(coded, np.nan, values)


def check_mean(reading: Reading, mean: float, medium: Medium | None) -> None:
    """Doubt a mean speed that no site has."""
    if mean < 1e-3:
        raise reading.source.fault("the mean speed is zero.")
    if mean > _HIGHEST_MEAN[medium] or (medium == "wind" and mean < 2):
        reading.warnings.append(f"A mean speed of {mean:.3g} m/s is unlikely. Check site.unit.")


def _valid_speeds(
    reading: Reading, raw: Floats, unit_size: float, medium: Medium | None, name: str
) -> Floats:
    """Speeds in m/s, negative only where the sign tells ebb from flood."""
    speeds = without_codes(raw, unit_size) * unit_size
    given = speeds[~np.isnan(speeds)]
    fastest = _FASTEST[medium]
    too_fast, negative = given[given > fastest], given[given < 0]
    if _are_measured(too_fast, 0.02 * len(given)):
        raise reading.source.fault(
            f"'{name}' reaches {too_fast.max():g} m/s, which is too fast. Check site.unit."
        )
    signed = _are_measured(negative, 0.1 * len(given))
    if signed and medium == "wind":
        raise reading.source.fault(
            f"'{name}' is often negative, so it is not a wind speed. Name one in site.column."
        )
    if signed:
        told = reading.notes if medium == "current" else reading.warnings
        told.append(f"Took the negative values of '{name}' as flow in the opposite direction.")
    speeds = _within(speeds, -_FASTEST["current"] if signed else 0, fastest)
    if np.isnan(speeds).all():
        raise reading.source.fault(f"'{name}' holds no valid speed.")
    check_mean(reading, float(np.nanmean(np.abs(speeds))), medium)
    if (zeros := np.mean(given == 0)) > 0.1:
        reading.warnings.append(f"{zeros:.0%} of the speeds are zero. They count as calms.")
    return speeds


def _are_measured(odd_values: Floats, most_outliers: float) -> bool:
    """One value that recurs is a code; many different ones are measurements."""
    return len(odd_values) > most_outliers and odd_values.min() < odd_values.max()


def _within(values: Floats, low: float, high: float) -> Floats:
    return np.where((values >= low) & (values <= high), values, np.nan)


def _if_any(reading: Reading, values: Floats, quantity: str) -> Floats | None:
    if missing := np.isnan(values).sum():
        reading.notes.append(f"{missing:,} of {len(values):,} samples have no {quantity}.")
    return None if missing == len(values) else values


def _in_time_order(
    reading: Reading, rows: Rows, times: Times, speeds: Floats
) -> tuple[Rows, Times | None]:
    """The rows to keep, in order, and their times."""
    dated = rows[~np.isnat(times[rows])]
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
    if (np.diff(stamps) < np.timedelta64(0)).any():
        reading.notes.append("Sorted the rows, which were not in time order.")
    stamps, first = np.unique(stamps, return_index=True)
    if repeats := len(dated) - len(first):
        reading.notes.append(f"Dropped {repeats:,} rows that repeat an earlier time stamp.")
    return dated[first], stamps


def _as_one_year(reading: Reading, times: Times) -> Times:
    """A typical year joins months of different years, so its stamps must not be sorted."""
    months = times.astype("datetime64[M]")
    years, month = np.divmod(months.astype(int), 12)
    if len(np.unique(month)) < 12 or (np.diff(month) < 0).any() or years.min() == years.max():
        return times
    into_month = times - months
    leap = ((month == 1) & (into_month >= 28 * 24 * _HOUR)).any()
    year = 2000 if leap else 2001
    joined: Times = np.datetime64(f"{year}-01") + month + into_month
    if (np.diff(joined) <= np.timedelta64(0)).any():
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
