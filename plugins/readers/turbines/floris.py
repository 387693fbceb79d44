"""FLORIS turbines. Under `power`, version 4 has kilowatts and version 3 the power coefficient."""

import math
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from drivecoe.data import Choice, RotorCurve, Source, TurbineRecord
from drivecoe.data.document import Node
from drivecoe.data.records import STANDARD_DENSITY, Floats
from drivecoe.data.table import table_of
from drivecoe.errors import InputError
from drivecoe.plugins.readers.turbines.curve_points import KILOWATT, curve_record
from drivecoe.plugins.readers.turbines.figures import checked, turbine_of
from drivecoe.text import read_text

_TABLE = "power_thrust_table"


def is_floris(source: Source) -> bool:
    return source.has_key(f"{_TABLE}|power_thrust_data_file")


def read_floris_curve(source: Source, choice: Choice) -> RotorCurve:
    turbine = _turbine(source)
    table = turbine.get(_TABLE)
    other = None if table and table.get("power") else turbine.search("power_thrust_data_file")
    if other is not None:
        speeds, values, warning, path = _first_condition(source, other)
        curve = _curve(source, turbine, speeds, values)
        return replace(curve, warnings=(warning, *curve.warnings), included=(path,))
    table = turbine.need(_TABLE)
    speeds, values = (np.ravel(table.need(key).numbers()) for key in ("wind_speed", "power"))
    return _curve(source, turbine, speeds, values)


def _first_condition(source: Source, named: Node) -> tuple[Floats, Floats, str, Path]:
    """From a table beside the turbine's file, the first of its curves for several conditions."""
    if source.path is None:
        raise named.fault("this file cannot be found from within an archive. Unpack it.")
    # FLORIS looks in its own library, wherever the name points.
    path = source.path.parent / re.split(r"[/\\]", str(named.value))[-1]
    try:
        table = table_of(Source(str(path), read_text(path)))
    except InputError as error:
        raise named.fault(error.faults[0]) from None
    speed, power = table.find("ws"), table.find("power|cp")
    if speed is None or power is None:
        raise named.fault(f"expected the columns 'ws' and 'power' in {path.name}.")
    conditions = {table.names[at]: table.numbers(at) for at in range(speed)}
    rows = np.ones(len(table.lines), dtype=bool)
    for values in conditions.values():
        rows &= values == values[0]
    taken = ", ".join(f"{name} = {values[0]:g}" for name, values in conditions.items())
    warning = f"{path.name} has curves for several conditions. Took the first: {taken}."
    return table.numbers(speed)[rows], table.numbers(power)[rows], warning, path


def _curve(source: Source, turbine: Node, speeds: Floats, values: Floats) -> RotorCurve:
    figures = checked(
        source,
        rotor_diameter=turbine.need("rotor_diameter").number(),
        hub_height=_number(turbine, "hub_height"),
        density=_number(turbine, f"{_TABLE}.ref_air_density", "ref_density_cp_ct"),
    )
    if (values > 1).any():
        return replace(curve_record(source, speeds, power=values * KILOWATT), **figures)
    curve = curve_record(source, speeds, coefficients=values)
    assert curve.power_coefficients is not None
    sweep = figures.get("density", STANDARD_DENSITY) * math.pi / 8 * figures["rotor_diameter"] ** 2
    efficiency = _number(turbine, "generator_efficiency") or 1.0
    if not 0 < efficiency <= 1:
        raise turbine.need("generator_efficiency").fault(f"expected 0 to 1, found {efficiency:g}.")
    power = efficiency * sweep * curve.power_coefficients * curve.speeds**3
    if not power.any():
        raise source.fault("the curve never rises above zero.")
    note = "Took 'power' as the power coefficient, as FLORIS 3 has it."
    return replace(curve, power=power, notes=(*curve.notes, note), **figures)


def read_floris_turbine(source: Source, choice: Choice) -> TurbineRecord:
    turbine = _turbine(source)
    name = turbine.get("turbine_type")
    return turbine_of(
        source,
        read_floris_curve(source, choice),
        str(name.value) if name else None,
        tip_speed_ratio=_number(turbine, "TSR"),
    )


def _turbine(source: Source) -> Node:
    """The turbine itself, which a farm's file lists under `turbine_type`."""
    root = Node.root(source)
    listed = root.get("farm.turbine_type")
    if listed is None:
        return root
    first, *others = listed.items()
    if any(each.value != first.value for each in others):
        raise listed.fault("the farm has several kinds of turbine. Name the file of one.")
    return first


def _number(turbine: Node, *paths: str) -> float | None:
    node = turbine.get(*paths)
    return node.number() if node else None
