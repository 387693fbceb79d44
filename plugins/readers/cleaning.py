"""Telling measured speeds from a logger's codes and a frozen sensor."""

import numpy as np

from drivecoe.data.records import Floats, Mask, Times
from drivecoe.data.site import Medium
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading

FASTEST = {"wind": 75.0, "current": 12.0, None: 75.0}  # m/s

_CODES = (9999, 9999.9, 99999, 32767, 32768)
_MIDDLE_CODES = (999, 999.9, 999.99)  # real values in mm/s
_SMALL_CODES = (99, 99.9, 99.99)  # real values in small units, such as cm/s
_NEGATIVE_CODES = (-9.99, -9.999)  # in m/s, where they could pass for an ebb
_WIND_CODES = (-1, -2, -8, -9)
_MOST_CODES = 20  # different ones in a column
_HIGHEST_MEAN = {"wind": 16.0, "current": 4.0, None: 16.0}  # m/s

_FROZEN_HOURS, _FROZEN_SAMPLES = 6, 6
_CALM, _CALM_HOURS = 2.0, 24  # m/s, below which a cup may rest or a model hold still for so long
_BY_CHANCE = 1e-4


def without_codes(values: Floats, unit_size: float = 1.0) -> Floats:
    """Values with NaN in place of the numbers that loggers write for a missing one."""
    codes = _CODES + _MIDDLE_CODES * (unit_size > 0.005) + _SMALL_CODES * (unit_size > 0.4)
    size = np.abs(values).round(3)
    coded = np.isin(size, codes) | ((size >= 9990) & (size <= 9999))
    if unit_size == 1:
        coded |= np.isin(values.round(3), _NEGATIVE_CODES)
    return np.where(coded, np.nan, values)


def column_heights(values: Floats, label: str) -> Floats:
    """The heights or depths in a column, as positive metres."""
    return np.abs(without_codes(values, 0.01) * labels.length_unit(label)).round(2)


def within(values: Floats, low: float, high: float) -> Floats:
    return np.where((values >= low) & (values <= high), values, np.nan)


def are_measured(odd_values: Floats, most_outliers: float) -> bool:
    """One value that recurs is a code; many different ones are measurements."""
    return len(odd_values) > most_outliers and odd_values.min() < odd_values.max()


def check_mean(reading: Reading, mean: float, medium: Medium | None) -> None:
    """Doubt a mean speed that no site has."""
    if mean < 1e-3:
        raise reading.source.fault("the mean speed is zero.")
    if mean > _HIGHEST_MEAN[medium] or (medium == "wind" and mean < 2):
        reading.warnings.append(f"A mean speed of {mean:.3g} m/s is unlikely. Check site.unit.")


def valid_speeds(reading: Reading, speeds: Floats, medium: Medium | None, name: str) -> Floats:
    """Speeds in m/s or NaN, negative only where the sign tells ebb from flood."""
    fastest = FASTEST[medium]
    given = _without_far_codes(speeds[~np.isnan(speeds)], fastest)
    too_fast, negative = given[given > fastest], given[given < 0]
    if are_measured(too_fast, 0.02 * len(given)):
        raise reading.source.fault(
            f"'{name}' reaches {too_fast.max():g} m/s, which is too fast. Check site.unit."
        )
    coded = medium == "wind" and np.isin(negative, _WIND_CODES).all()
    signed = not coded and are_measured(negative, 0.1 * len(given))
    if signed and medium == "wind":
        raise reading.source.fault(
            f"'{name}' is often negative, so it is not a wind speed. Name one in site.column."
        )
    if signed:
        told = reading.notes if medium == "current" else reading.warnings
        told.append(f"Took the negative values of '{name}' as flow in the opposite direction.")
    speeds = within(speeds, -FASTEST["current"] if signed else 0, fastest)
    if np.isnan(speeds).all():
        raise reading.source.fault(f"'{name}' holds no valid speed.")
    return speeds


def _without_far_codes(given: Floats, fastest: float) -> Floats:
    """Leave out a few values that lie far beyond all the others, such as 888 and 6999."""
    far = (given > fastest) | (given < -FASTEST["current"])
    if far.any() and not far.all():
        codes = np.unique(np.abs(given[far]))
        if len(codes) <= _MOST_CODES and codes[0] > 2 * np.abs(given[~far]).max():
            return given[~far]
    return given


def frozen(reading: Reading, speeds: Floats, times: Times | None) -> Mask:
    """The samples in runs of one value that are too long for chance or for a calm."""
    starts = np.flatnonzero(np.diff(speeds, prepend=np.nan) != 0)
    lengths = np.diff(starts, append=len(speeds))
    step = 1 / 4  # h; between the usual ten minutes and an hour
    if times is not None and len(times) > 1:
        step = float(np.median(np.diff(times) / np.timedelta64(1, "h")))
    # Speeds in whole knots repeat often, so a run must be unlikely for this very record.
    repeating = 1 - (len(starts) - 1) / max(len(speeds) - 1, 1)
    unlikely = len(starts) * repeating ** (lengths - 1.0) < _BY_CHANCE
    shortest = np.where(speeds[starts] < _CALM, _CALM_HOURS, _FROZEN_HOURS)
    long = unlikely & (lengths >= _FROZEN_SAMPLES) & (lengths * step >= _FROZEN_HOURS)
    stuck = long & (lengths * step >= shortest)
    long &= lengths * step > shortest / 2
    for runs, verdict in (
        (stuck, "The sensor was taken to be stuck, and they were dropped."),
        (long & ~stuck, "They were kept as calms, but the sensor may have been stuck."),
    ):
        if runs.any():
            worst = int(np.argmax(lengths * runs))
            since = "" if times is None else f", from {times[starts[worst]].astype('M8[m]')}"
            reading.warnings.append(
                f"{lengths[runs].sum():,} samples lie in long runs of one value, the longest "
                f"{lengths[worst]:,} at {speeds[starts[worst]]:g} m/s{since}. {verdict}"
            )
    return np.repeat(stuck, lengths)
