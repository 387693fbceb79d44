"""Rotor curves: power or power coefficient over flow speed, or over tip-speed ratio."""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from drivecoe.data import Choice, RotorCurve, RotorTable, Source
from drivecoe.data.records import Floats
from drivecoe.data.table import Table, table_of
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.roles import columns_of
from drivecoe.plugins.readers.turbines.curve_points import curve_record, table_record
from drivecoe.plugins.readers.turbines.figures import checked, standard_first
from drivecoe.wording import abridged

_POWER_UNITS = {"kW": (1e3, r"k ?we?l?|kilo ?watts?"), "MW": (1e6, r"m ?we?l?|mega ?watts?")}
_POWER_UNITS["W"] = (1.0, r"w|watts?")
_COEFFICIENT = r"cp|c p|power coeff\w*|leistungsbeiwert"
_POWER = r"\w*power|\w*leistung|puissance|potencia|output|p|pel|pwr|pow|[km]?w"
_OTHER_CURVES = r"c ?[tq]|thrust\w*|torque|pitch|rpm|rotor|column"
_ELECTRICAL = r"elec\w*|elektr\w*|generator|grid"
_RATIO = r"tsr|tip.speed.ratio|lambda|λ"


def read_curve(source: Source, choice: Choice) -> RotorCurve | RotorTable:
    table, reading = table_of(source), Reading(source, choice)
    table.check_aligned(len(table.names))
    flows = sorted(columns_of(table, labels.is_speed), key=lambda at: _is_power(table.labels[at]))
    speed = _first(reading, table, flows)
    cp = _first(reading, table, _shaft_first(table, lambda label: labels.has(_COEFFICIENT, label)))
    powers = [at for at in _shaft_first(table, _is_power) if at != speed]
    by_density = _by_density(table, powers)
    power = next(iter(by_density.values())) if by_density else _first(reading, table, powers)
    ratio = next(iter(columns_of(table, lambda label: labels.has(_RATIO, label))), None)
    coefficients = None
    if cp is not None:
        coefficients = table.numbers(cp) / (100 if "%" in table.labels[cp] else 1)
    if speed is None and ratio is not None and coefficients is not None:
        return _over_ratio(reading, table, ratio, coefficients)
    if speed is None or (power is None and cp is None):
        raise source.fault(
            "expected columns such as 'Wind speed [m/s]' with 'Power [kW]' or 'Cp', or 'TSR' with "
            f"'Cp', but found: {abridged(table.names, 20)}.",
            table.header_line,
        )
    if power is None and (left := _unknown_columns(table, {speed, cp, ratio})):
        reading.warnings.append(
            f"Took only Cp, and not {abridged(left, 6)}. If one holds the power, call it 'power'."
        )
    speeds = table.numbers(speed) * labels.speed_size(table.labels[speed])
    title = titles.title_lines(table.preamble)
    curves = []
    columns: list[tuple[float | None, int | None]]
    columns = [*by_density.items()] or [(titles.density_in(title), power)]
    for density, column in columns:
        watts = None if column is None else _watts(reading, table, column)
        curve = curve_record(source, speeds, watts, None if len(by_density) > 1 else coefficients)
        told = tuple(dict.fromkeys((*reading.warnings, *curve.warnings)))
        curves.append(replace(curve, **checked(source, density=density), warnings=told))
    return standard_first(curves)


def _shaft_first(table: Table, holds: Callable[[str], object]) -> list[int]:
    """A curve stands for the power on the shaft, so the electrical power is the last choice."""
    return sorted(
        columns_of(table, holds), key=lambda at: labels.has(_ELECTRICAL, table.labels[at])
    )


def _unknown_columns(table: Table, used: set[int | None]) -> list[str]:
    return [
        f"'{name}'"
        for at, name in enumerate(table.names)
        if at not in used and not labels.has(_OTHER_CURVES, table.labels[at])
    ]


def _by_density(table: Table, powers: list[int]) -> dict[float | None, int]:
    """The columns of power, if the label of each gives the density of air that it is for."""
    stated = [
        re.search(r"(?<![\d.,])(0[.,][89]\d*|1[.,][0-4]\d+)(?! ?m?w)", table.labels[at].lower())
        for at in powers
    ]
    if not all(stated):
        return {}
    return {
        float(each[1].replace(",", ".")): at
        for each, at in zip(stated, powers, strict=True)
        if each
    }


def _is_power(label: str) -> bool:
    return labels.has(_POWER, label) and not labels.has(f"{_COEFFICIENT}|std|reactive", label)


def _first(reading: Reading, table: Table, found: list[int]) -> int | None:
    if len(found) > 1:
        first, *others = (f"'{table.names[at]}'" for at in found[:6])
        reading.warnings.append(f"Took {first}, not {' or '.join(others)}.")
    return found[0] if found else None


def _watts(reading: Reading, table: Table, column: int) -> Floats:
    label, values = table.labels[column], table.numbers(column)
    unit = next(
        (each for each, (_, spelt) in _POWER_UNITS.items() if labels.has(spelt, label)), None
    )
    if unit is None:
        if labels.has(r"%|pu|p\.u|norm\w*", label):
            raise table.source.fault(f"'{label}' is relative; expected W, kW or MW.")
        peak = np.nanmax(values, initial=0)
        unit = "MW" if peak < 40 else "kW" if peak < 40_000 else "W"
        reading.warnings.append(f"'{label}' states no unit. Took {unit}, from its size.")
    return values * _POWER_UNITS[unit][0]


def _over_ratio(reading: Reading, table: Table, ratio: int, coefficients: Floats) -> RotorTable:
    """One row for each tip-speed ratio, or for each pair of ratio and pitch."""
    pitch = columns_of(table, lambda label: labels.has("pitch|beta", label))
    angles = table.numbers(pitch[0]) if pitch else np.zeros(len(coefficients))
    if pitch and labels.has("rad|radians", table.labels[pitch[0]]):
        angles = np.degrees(angles)
    values = table.numbers(ratio)
    if (missing := np.isnan(values + angles + coefficients)).any():
        raise table.source.fault("this row lacks a value.", table.lines[missing.argmax()])
    ratios, rows = np.unique(values, return_inverse=True)
    pitches, columns = np.unique(angles, return_inverse=True)
    if not len(ratios) * len(pitches) == len(values) == len(set(zip(rows, columns, strict=True))):
        raise table.source.fault("expected one row for each tip-speed ratio at each pitch.")
    grid = coefficients[np.lexsort((columns, rows))].reshape(len(ratios), len(pitches))
    record = table_record(table.source, ratios, pitches, grid)
    return replace(record, warnings=(*reading.warnings, *record.warnings))
