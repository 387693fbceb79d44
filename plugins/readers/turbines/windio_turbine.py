"""windIO turbines: the full description, in versions 1 and 2, and the short one for plants."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from drivecoe.data import Choice, RotorCurve, Source, TurbineRecord
from drivecoe.data.document import Node
from drivecoe.data.records import Floats
from drivecoe.errors import InputError
from drivecoe.plugins.readers.turbines.curve_points import KILOWATT, curve_record
from drivecoe.plugins.readers.turbines.figures import LIMITS, lacking, out_of_range

_RPM = 30 / math.pi  # in one rad/s
_WIND_TIP_SPEEDS = (30, 160)  # m/s
_SPECIFIC_POWERS = (100, 1000)  # W/m2 of a wind turbine's rotor
_SMALLEST_WIND_ROTOR = 40  # m; a smaller one may be tidal, and so slow


# Where the versions keep each figure.
_PATHS = {
    "rated_power": "assembly.rated_power control.rated_power performance.rated_power",
    "rotor_diameter": "assembly.rotor_diameter rotor_diameter",
    "hub_height": "assembly.hub_height hub_height",
    "blades": "assembly.number_of_blades",
    "tip_speed_ratio": "control.optimal_tsr control.torque.tsr TSR",
    "rated_speed": "control.rated_rotor_speed control.torque.VS_maxspd control.max_rotor_speed",
    "min_speed": "control.min_rotor_speed control.torque.VS_minspd",
    "max_tip_speed": "control.max_allowable_blade_tip_speed control.supervisory.maxTS",
    "cut_in": "assembly.cut_in_wind_speed control.supervisory.Vin performance.cutin_wind_speed",
    "cut_out": "assembly.cut_out_wind_speed control.supervisory.Vout performance.cutout_wind_speed",
}


def is_turbine(source: Source) -> bool:
    return source.has_key("assembly|performance|rotor_diameter")


def read_turbine(source: Source, choice: Choice) -> TurbineRecord:
    turbine = _turbine(source)
    figures = _figures(turbine)
    notes: list[str] = []
    warnings: list[str] = []
    if "rated_power" not in figures and turbine.get("performance.power_curve"):
        curve = read_performance(source, choice)
        if curve.power is not None:
            figures["rated_power"] = float(curve.power.max())
            warnings += curve.warnings
            notes.append("Took the peak of the power curve as the rating.")
    elif turbine.get("assembly.rated_power", "control.rated_power"):
        notes.append("windIO states the rating at the generator. It was taken as that at the grid.")
    if not figures:
        raise turbine.fault("expected a rating, a rotor diameter or a hub height; found none.")
    size = _rotor_speed_unit(turbine, figures, warnings)
    figures |= {key: figures[key] * size for key in ("rated_speed", "min_speed") if key in figures}
    for low, high in (("min_speed", "rated_speed"), ("cut_in", "cut_out")):
        if figures.get(low, 0) > figures.get(high, math.inf):
            raise turbine.fault(f"its {low} of {figures[low]:g} is above its {high}.")
    warnings += lacking(source, figures)
    name = turbine.get("name")
    return TurbineRecord(
        name=str(name.value) if name else None,
        notes=tuple(notes),
        warnings=tuple(warnings),
        has_curve=turbine.get("performance.power_curve", "performance.Cp_curve") is not None,
        **figures,
    )


def read_performance(source: Source, choice: Choice) -> RotorCurve:
    turbine = _turbine(source)
    figures = _figures(turbine)
    diameter, height = figures.get("rotor_diameter"), figures.get("hub_height")
    return replace(_curve(source, turbine, diameter), rotor_diameter=diameter, hub_height=height)


def _curve(source: Source, turbine: Node, diameter: float | None) -> RotorCurve:
    for kind in ("power", "Cp"):
        if curve := turbine.get(f"performance.{kind}_curve"):
            speeds, values = (
                np.ravel(curve.need(f"{kind}_{part}").numbers())
                for part in ("wind_speeds", "values")
            )
            if kind == "Cp":
                return curve_record(source, speeds, coefficients=values)
            return _power_curve(curve, speeds, values, diameter)
    raise turbine.fault("this turbine has no performance.power_curve or performance.Cp_curve.")


def _power_curve(curve: Node, speeds: Floats, values: Floats, diameter: float | None) -> RotorCurve:
    """The schema says W, but some files count in kW. The rotor's size then bears that out."""
    if values.max() >= LIMITS["rated_power"][0]:
        return curve_record(curve.source, speeds, power=values)
    peak, (low, high) = f"it peaks at {values.max():g}", _SPECIFIC_POWERS
    if not diameter or not low < values.max() * KILOWATT / (math.pi / 4 * diameter**2) < high:
        raise curve.fault(f"{peak}; expected W, not kW or MW.")
    record = curve_record(curve.source, speeds, power=values * KILOWATT)
    warning = f"Took the power curve as kW, since {peak} with a rotor of {diameter:g} m."
    return replace(record, warnings=(warning, *record.warnings))


def _turbine(source: Source) -> Node:
    """The turbine itself, which a farm's file holds under `turbines`."""
    root = Node.root(source)
    return root if root.get("assembly", "performance") else root.search("turbines") or root


def _figures(turbine: Node) -> dict[str, Any]:
    figures, faults = {}, list[str]()
    for name, paths in _PATHS.items():
        node = turbine.get(*paths.split())
        if node is None:
            continue
        try:
            value = node.number()
            # WISDEM writes zero for a figure that it is to work out.
            if value == 0 and name not in ("min_speed", "cut_in"):
                continue
            if problem := out_of_range(name, value):
                raise node.fault(problem)
            figures[name] = value
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return figures


def _rotor_speed_unit(turbine: Node, figures: dict[str, Any], warnings: list[str]) -> float:
    """In rpm. Version 1 uses rad/s and version 2 rpm, but converted files do not all follow."""
    version = turbine.get("windIO_version")
    in_rpm = bool(version and not str(version.value).startswith("1"))
    in_rpm |= turbine.get("control.rated_rotor_speed", "control.max_rotor_speed") is not None
    stated, other = (1.0, _RPM) if in_rpm else (_RPM, 1.0)
    diameter = figures.get("rotor_diameter", 0)
    if "rated_speed" not in figures or diameter < _SMALLEST_WIND_ROTOR:
        return stated
    tip_speed = figures["rated_speed"] / _RPM * diameter / 2
    low, high = _WIND_TIP_SPEEDS
    if low < tip_speed * stated < high:
        return stated
    warnings.append(f"The rated rotor speed would move the tips at {tip_speed * stated:.0f} m/s.")
    if not low < tip_speed * other < high:
        return stated
    warnings[-1] += f" Took rotor speeds as {'rad/s' if in_rpm else 'rpm'} instead."
    return other
