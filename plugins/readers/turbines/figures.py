"""What the readers of turbine files have in common."""

from collections.abc import Container
from dataclasses import replace
from typing import Any

from drivecoe.data import RotorCurve, Source, TurbineRecord
from drivecoe.data.records import STANDARD_DENSITY
from drivecoe.wording import abridged

# The range that any turbine lies in, and its unit.
LIMITS = {
    "rated_power": (2e4, 1e8, "W"),
    "rotor_diameter": (1, 600, "m"),
    "hub_height": (-300, 500, "m"),
    "blades": (1, 12, "blades"),
    "tip_speed_ratio": (1, 25, ""),
    "rated_speed": (0.1, 500, ""),
    "min_speed": (0, 500, ""),
    "max_tip_speed": (1, 200, "m/s"),
    "cut_in": (0, 15, "m/s"),
    "cut_out": (1, 60, "m/s"),
    "density": (0.5, 1100, "kg/m3"),
}


def out_of_range(name: str, value: float) -> str | None:
    """What was expected of a figure, if it is not that of any turbine."""
    low, high, unit = LIMITS[name]
    expected = f"{low:g} to {high:g} {unit}".strip()
    return None if low <= value <= high else f"expected {expected}, found {value:g}."


def checked(source: Source, **figures: float | None) -> dict[str, Any]:
    """The figures that are given, each within its range."""
    given = {name: value for name, value in figures.items() if value is not None}
    for name, value in given.items():
        if problem := out_of_range(name, value):
            raise source.fault(f"{name.replace('_', ' ')}: {problem}")
    return given


def lacking(source: Source, figures: Container[str]) -> list[str]:
    """A warning for each main figure that the file does not give."""
    main = ("rated_power", "rotor_diameter", "hub_height")
    return [f"{source.name} gives no {key}." for key in main if key not in figures]


def first_hub_height(heights: list[float], warnings: list[str], joint: str = ", ") -> float | None:
    """The first of the hub heights on offer, with a warning if there is a choice."""
    if len(set(heights)) > 1:
        offered = abridged((f"{each:g}" for each in heights), separator=joint)
        warnings.append(
            f"Of the hub heights {offered} m, took the first; turbine.hub_height sets another."
        )
    return heights[0] if heights else None


def standard_first(curves: list[RotorCurve]) -> RotorCurve:
    """The curve nearest the standard density, which keeps the others."""
    first = min(curves, key=lambda each: abs((each.density or STANDARD_DENSITY) - STANDARD_DENSITY))
    return replace(first, at_other_densities=tuple(each for each in curves if each is not first))


def turbine_of(
    source: Source, curve: RotorCurve, name: str | None, **stated: float | None
) -> TurbineRecord:
    """A turbine with the figures that its file states, and else with those of its curve."""
    assert curve.power is not None
    working = curve.speeds[curve.power > 0]
    figures = {
        "rated_power": float(curve.power.max()),
        "rotor_diameter": curve.rotor_diameter,
        "hub_height": curve.hub_height,
        "cut_in": float(working[0]),
        "cut_out": float(working[-1]),
    }
    given = checked(
        source, **figures | {key: each for key, each in stated.items() if each is not None}
    )
    return TurbineRecord(
        name=name,
        notes=curve.notes,
        warnings=(*curve.warnings, *lacking(source, given)),
        has_curve=True,
        included=curve.included,
        **given,
    )
