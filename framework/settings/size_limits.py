"""How far a case can grow. Each limit is well above real use, and is checked before any work."""

from collections.abc import Mapping, Sized
from typing import Any

from drivecoe.errors import InputError

MOST_BYTES = 500_000
MOST_KEYS = 5_000
MOST_VALUES = 100_000
"""In a file as it is written, and under any one key with all that its lists hold."""
MOST_ROWS = {
    "topology": 100,
    "define": 50,
    "overrides": 100,
    "maintenance.tasks": 100,
    "report.plots": 50,
    "study.variables": 200,
    "study.constraints": 200,
    "study.inputs": 200,
    "study.outputs": 2_000,
    "study.correlations": 2_000,
    "study.default_correlations": 2_000,
}
"""The lists and mappings whose rows each cost a model, a figure or a search."""
_FLAT_NAMES = ("define", "overrides", "maintenance.tasks")  # elsewhere a row's name has dots


def refuse_oversized(values: Mapping[str, Any], source: str) -> None:
    """Raise for the first list or mapping that is past its limit. `values` are by dotted key."""
    for key, value in values.items():
        if _count(value) > MOST_VALUES:
            raise InputError(f"{source}: {key}: expected at most {MOST_VALUES:,} values.")
    for heading, most in MOST_ROWS.items():
        if (count := _rows(values, heading)) > most:
            raise InputError(f"{source}: {heading}: expected at most {most:,}, not {count:,}.")


def _rows(values: Mapping[str, Any], heading: str) -> int:
    """The length of a heading's list, or the number of names below it."""
    rows: set[str] = set()
    longest = 0
    for key, value in values.items():
        if heading not in ("define", "overrides") and key.startswith(("define.", "overrides.")):
            key = key.split(".", 2)[-1]
        if key == heading:
            listed = value.split(",") if isinstance(value, str) else value
            longest = max(longest, len(listed) if isinstance(listed, list | tuple) else 1)
        elif key.startswith(f"{heading}."):
            name = key.removeprefix(f"{heading}.")
            stem = name.partition(".")[0] if heading in _FLAT_NAMES else name.rpartition(".")[0]
            rows.add(stem if "." in stem or heading in _FLAT_NAMES else name)
    return max(longest, len(rows))


def _count(value: Any) -> int:
    """The values in a nest of lists, counted no further than the limit."""
    waiting, count = [value], 0
    while waiting and count <= MOST_VALUES:
        item = waiting.pop()
        if isinstance(item, Mapping | list | tuple):
            count += len(item)
            waiting += item.values() if isinstance(item, Mapping) else item
        elif isinstance(item, Sized) and not isinstance(item, str):
            count += getattr(item, "size", None) or len(item)
    return count
