"""WAsP's wind turbine generator, the .wtg file: XML with a table for each air density."""

import math
import re
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np

from drivecoe.data import Choice, RotorCurve, Source, TurbineRecord
from drivecoe.plugins.readers.turbines.curve_points import curve_record
from drivecoe.plugins.readers.turbines.figures import (
    checked,
    first_hub_height,
    standard_first,
    turbine_of,
)
from drivecoe.text import check_size

_SIZE_LIMIT = 5_000_000  # characters


def is_wtg(source: Source) -> bool:
    return source.mentions(r"<(\w+:)?WindTurbineGenerator\b")


def read_wtg_curve(source: Source, choice: Choice) -> RotorCurve:
    root = source.view(_root)
    heights = [_number(source, "Height", each.text) for each in _all(root, "Height")]
    warnings: list[str] = []
    figures = checked(
        source,
        rotor_diameter=_attribute(source, root, "RotorDiameter") or None,
        hub_height=first_hub_height([each for each in heights if each], warnings),
    )
    tables = _all(root, "PerformanceTable")
    if not tables:
        raise source.fault("expected a PerformanceTable.")
    # Tables for one density are modes of operation, of which the first is the usual one.
    modes: dict[float | None, ElementTree.Element] = {}
    for table in tables:
        modes.setdefault(_attribute(source, table, "AirDensity") or None, table)
    if len(tables) > len(modes):
        warnings.append(
            f"{source.name} has several tables for one density. Took the first of them."
        )
    curves = [
        replace(
            curve := _curve(source, table),
            **figures,
            **checked(source, density=density),
            warnings=(*warnings, *curve.warnings),
        )
        for density, table in modes.items()
    ]
    return standard_first(curves)


def read_wtg_turbine(source: Source, choice: Choice) -> TurbineRecord:
    root, curve = source.view(_root), read_wtg_curve(source, choice)
    table = next(
        each
        for each in _all(root, "PerformanceTable")
        if (_attribute(source, each, "AirDensity") or None) == curve.density
    )
    cut_in, cut_out = _cuts(source, table)
    return turbine_of(
        source,
        curve,
        _attributes(root).get("description"),
        cut_in=cut_in,
        cut_out=cut_out if cut_out and cut_out <= curve.speeds[-1] else None,
    )


def _cuts(source: Source, table: ElementTree.Element) -> tuple[float | None, float | None]:
    """The speeds at which the turbine starts and stops, if the table states them."""
    for strategy in _all(table, "StartStopStrategy"):
        start, stop = (
            _attribute(source, strategy, key) for key in ("LowSpeedCutIn", "HighSpeedCutOut")
        )
        return start or None, stop or None
    return None, None


def _curve(source: Source, table: ElementTree.Element) -> RotorCurve:
    points = [
        [_attribute(source, point, key) for key in ("WindSpeed", "PowerOutput")]
        for point in _all(table, "DataPoint")
    ]
    if not points:
        raise source.fault("expected a DataPoint for each wind speed.")
    speeds, power = np.array(points, dtype=float).T
    # A table may go on beyond the speeds at which the turbine runs.
    start, stop = _cuts(source, table)
    power = np.where((speeds < (start or 0)) | (speeds > (stop or math.inf)), 0, power)
    return curve_record(source, speeds, power=power)


def _root(source: Source) -> ElementTree.Element:
    check_size(len(source.text), source.name, _SIZE_LIMIT)
    # Entities can make a small file expand without end, and the format has no use for them.
    if re.search(r"(?i)<!(DOCTYPE|ENTITY)", source.text):
        raise source.fault("a .wtg file has no DOCTYPE or ENTITY. Remove them.")
    # The text is decoded already, whatever its declaration says.
    try:
        return ElementTree.fromstring(re.sub(r"(?i)<\?xml[^>]{0,200}>", "", source.text, count=1))
    except ElementTree.ParseError as error:
        reason = str(error).partition(":")[0]
        raise source.fault(f"this is not valid XML: {reason}.", error.position[0]) from None


def _all(parent: ElementTree.Element, tag: str) -> list[ElementTree.Element]:
    return [each for each in parent.iter() if each.tag.rpartition("}")[2].lower() == tag.lower()]


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    return {key.lower(): value for key, value in element.items()}


def _attribute(source: Source, element: ElementTree.Element, key: str) -> float | None:
    return _number(source, key, _attributes(element).get(key.lower()))


def _number(source: Source, key: str, text: str | None) -> float | None:
    if not text or not text.strip():
        return None
    if not re.fullmatch(r"\s*[-+]?(\d{1,20}([.,]\d*)?|[.,]\d+)([eE][-+]?0*\d)?\s*", text):
        raise source.fault(f"{key}: expected a number, found '{text[:40]}'.")
    return float(text.replace(",", "."))
