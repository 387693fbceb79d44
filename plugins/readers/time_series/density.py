"""The air's mean density, from a series of it or of pressure and temperature."""

from dataclasses import dataclass

import numpy as np

from drivecoe.data.records import Floats
from drivecoe.errors import InputError
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.air import DENSITIES, checked_density
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import within, without_codes
from drivecoe.plugins.readers.roles import Role
from drivecoe.plugins.readers.time_series.flows import Flow
from drivecoe.plugins.readers.time_series.sheets import Column, Sheet

_GAS_CONSTANT = 287.05  # J/(kg K), of dry air (IEC 61400-12-1)
_GRAVITY = 9.80665  # m/s2
_FREEZING = 273.15  # K
_PRESSURES = (50e3, 110e3)  # Pa
_KELVINS = (200.0, 335.0)
_PRESSURE_UNITS = {"atm": 101_325.0, "in ?hg": 3386.39, "mm ?hg": 133.322, "psi": 6894.76}
_AT_SEA_LEVEL = r"m?slp?|prmsl|sea.?level|qnh|qff|zeeniveau"
_AT_GROUND = rf"surface|sp|psfc|ps|station|{_AT_SEA_LEVEL}"


@dataclass(frozen=True)
class Density:
    """A mean density in kg/m3, the height at which it holds, and the columns that gave it."""

    mean: float | None = None
    height: float | None = None
    columns: tuple[Column, ...] = ()


def air_columns(sheet: Sheet, flow: Flow) -> list[Column]:
    """The column of density, or else those of pressure and temperature, nearest the flow."""

    def nearest(role: Role) -> list[Column]:
        def distance(column: Column) -> tuple[bool, bool, float]:
            apart = abs((column.height or 0) - (flow.height or 0))
            return (
                labels.has(_AT_SEA_LEVEL, column.label),
                not labels.has("air|dry|ambient", column.label),
                apart,
            )

        return sorted(sheet.with_role(role), key=distance)[:1]

    state = nearest("pressure") + nearest("temperature")
    return nearest("density") or (state if len(state) == 2 else [])


def read_density(reading: Reading, sheet: Sheet, flow: Flow, columns: list[Column]) -> Density:
    if not columns:
        return Density(checked_density(reading, titles.density_in(sheet.title)))
    names = " and ".join(f"'{each.name}'" for each in columns)
    try:
        values = [sheet.numbers(each.at)[flow.rows] for each in columns]
    except InputError:
        reading.warnings.append(f"The air's density was not read from {names}: expected numbers.")
        return Density()
    height = _height(columns[0])
    if len(columns) == 1:
        densities = within(values[0], *DENSITIES)
    else:
        kelvins = _kelvins(values[1], columns[1].label)
        pascals = _pascals(values[0], columns[0].label)
        if height is not None and (warm := columns[1].height) is not None:
            pascals = pascals * np.exp(_GRAVITY * (height - warm) / (_GAS_CONSTANT * kelvins))
            height = warm
        densities = pascals / (_GAS_CONSTANT * kelvins)
    known = densities[~np.isnan(densities)]
    if len(known) < 0.5 * len(densities):
        reading.notes.append(f"Too few values of {names} are valid to give the air's density.")
        return Density()
    if checked_density(reading, float(known.mean())) is None:
        return Density()
    reading.notes.append(f"Took the air's density from {names}; site.density sets another.")
    if labels.has(_AT_SEA_LEVEL, columns[0].label):
        reading.warnings.append(
            f"'{columns[0].name}' is the pressure at sea level, so the air's density is that of a "
            "site at sea level. For a higher one, set site.altitude."
        )
    return Density(float(known.mean()), height, tuple(columns))


def _height(column: Column) -> float | None:
    stated = labels.stated_height(column.label)
    return 0.0 if stated is None and labels.has(_AT_GROUND, column.label) else stated


def _pascals(values: Floats, label: str) -> Floats:
    """Pa, hPa, kPa and bar lie so far apart that the values tell which is meant."""
    stated = [size for unit, size in _PRESSURE_UNITS.items() if labels.has(unit, label)]
    # 999.0 hPa is a real pressure, and the other codes are out of range.
    readings = [within(values * size, *_PRESSURES) for size in stated or (1, 10, 100, 1e3, 1e5)]
    best = min(readings, key=lambda each: np.isnan(each).sum())
    return np.where(np.isin(values, (9999, 99999, 999999)), np.nan, best)


def _kelvins(values: Floats, label: str) -> Floats:
    values = without_codes(values, labels.fraction(label)) * labels.fraction(label)
    if labels.has("(deg ?)?f|fahrenheit|tmpf", label):
        values = (values - 32) / 1.8
    kelvins = np.where(values > _KELVINS[0], values, values + _FREEZING)
    return within(kelvins, *_KELVINS)
