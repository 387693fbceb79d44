"""Rows of a study's tables, as text for the terminal."""

from collections.abc import Mapping, Sequence
from typing import Any

from drivecoe.results.result import Result
from drivecoe.studies.base import Brief
from drivecoe.units import quantity_text

_MOST_ROWS = 25


def table_of(
    result: Result, title: str, rows: Sequence[Mapping[str, Any]], columns: Sequence[str]
) -> Brief:
    """Some columns of a table, and some of its rows if they are many."""
    shown = thinned(rows)
    return Brief(
        title if len(shown) == len(rows) else f"{title} ({len(shown)} of {len(rows):,} rows)",
        [header(result, name) for name in columns],
        [[cell(row.get(name)) for name in columns] for row in shown],
    )


def thinned(rows: Sequence[Any]) -> Sequence[Any]:
    """As many as fit a screen, evenly spread."""
    if len(rows) <= _MOST_ROWS:
        return rows
    return [rows[step * (len(rows) - 1) // (_MOST_ROWS - 1)] for step in range(_MOST_ROWS)]


def header(result: Result, name: str) -> str:
    return (name.replace(".", ".\n", 1) + "\n" + result.units.get(name, "")).strip()


def cell(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.2f}" if 10 <= abs(value) < 1000 and value % 1 else quantity_text(value, "")
    return "-" if value is None else str(value)


def value_text(result: Result, row: Mapping[str, Any], name: str) -> str:
    """One value of a row, with its unit."""
    return f"{cell(row[name])} {result.units[name]}".strip()
