"""The Cp, Ct and Cq tables that ROSCO and WISDEM write."""

import re
from dataclasses import replace

import numpy as np

from drivecoe.data import Choice, RotorTable, Source
from drivecoe.data.decimals import number_rows
from drivecoe.data.records import Floats
from drivecoe.plugins.readers.turbines.curve_points import table_record

_PITCH, _RATIO, _POWER = "Pitch angle", "TSR", "Power coefficient"
_SPEED = "Wind speed"
_SECTIONS = (_PITCH, _RATIO, _SPEED, _POWER, "Thrust coefficient", "Torque coefficient")


def is_rosco(source: Source) -> bool:
    return source.mentions(r"^[^\w\n]*pitch angle") and source.mentions(r"^[^\w\n]*tsr\b")


def read_rosco(source: Source, choice: Choice) -> RotorTable:
    sections = _sections(source)
    for title in (_PITCH, _RATIO, _POWER):
        if not sections.get(title):
            raise source.fault(f"expected numbers under a line '# {title}'.")
    pitches, ratios, speeds = (
        np.concatenate([[], *(row for _, row in sections.get(title, []))])
        for title in (_PITCH, _RATIO, _SPEED)
    )
    rows = sections[_POWER]
    for line, row in rows:
        if len(row) != len(pitches):
            message = f"expected a Cp for each of {len(pitches)} pitch angles, found {len(row)}."
            raise source.fault(message, line)
    if len(rows) not in (len(ratios), len(ratios) * len(speeds)):
        message = f"expected a row for each of {len(ratios)} tip-speed ratios, found {len(rows)}."
        raise source.fault(message, rows[0][0])
    table = table_record(source, ratios, pitches, np.array([row for _, row in rows[: len(ratios)]]))
    if len(rows) > len(ratios):
        return replace(table, notes=(f"Took the table for {speeds[0]:g} m/s, the first.",))
    return table


def _sections(source: Source) -> dict[str, list[tuple[int, Floats]]]:
    """The rows of numbers under each known title, with their lines."""
    sections: dict[str, list[tuple[int, Floats]]] = {}
    current: list[tuple[int, Floats]] = []
    for line, text, values in number_rows(source.text):
        words = " ".join(text.lstrip("# \t").lower().split())
        if values is not None:
            current.append((line, values))
        elif title := next((each for each in _SECTIONS if words.startswith(each.lower())), None):
            current = sections.setdefault(title, [])
        elif re.match(r"[-+.]?\d|nan\b", text) and any(
            current is sections.get(each) for each in (_PITCH, _RATIO, _POWER)
        ):
            raise source.fault(f"expected only finite numbers, found '{text[:60]}'.", line)
    return sections
