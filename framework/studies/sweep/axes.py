"""The inputs of a sweep as the case writes them: lists, ranges and points."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from drivecoe.errors import InputError, suggest
from drivecoe.model.variables import Option
from drivecoe.settings.entries import Entries, Entry, Rank, flatten, under
from drivecoe.settings.options import parse_option
from drivecoe.settings.settings import Settings

INPUTS = Option(
    "", "What to sweep: for each name a list, or {min, max, steps, spacing}", name="study.inputs"
)
POINTS = Option("", "Inputs that move together: a list of their values", name="study.points")
_STEPS = Option(11, "Number of values from min to max")
_SPACING = Option("linear", "How they are spread", choices=("linear", "log"))
_FIELDS = ("values", "min", "max", "steps", "spacing")
_EXAMPLE = "such as [8, 9, 10] or {min: 8, max: 10, steps: 5}"


@dataclass(frozen=True)
class Listed:
    """Settings of one or more names, given one by one."""

    entry: Entry
    rows: list[dict[str, Any]]

    @property
    def first(self) -> dict[str, Any]:
        return self.rows[0]

    @property
    def size(self) -> int:
        return len(self.rows)


@dataclass(frozen=True)
class Ranged:
    """`size` values of one name, from that of `entry` to that of `end`."""

    entry: Entry
    name: str
    end: Entry
    size: int
    log: bool

    @property
    def first(self) -> dict[str, Any]:
        return {self.name: self.entry.value}

    def listed(self, settings: Settings, unit: str, whole: bool) -> Listed:
        """Its values in `unit`. Whole numbers are rounded, and repeats are dropped."""
        start, end = (settings.quantity(each, unit) for each in (self.entry, self.end))
        if not math.isnan(start + end) and start >= end:
            settings.fault(self.entry, f"expected less than max ({self.end.value}).")
        if self.log and start <= 0:
            settings.fault(self.entry, "expected more than 0, since the spacing is log.")
        settings.raise_faults()
        values = (np.geomspace if self.log else np.linspace)(start, end, self.size)
        if whole:
            numbers = np.unique(values.round().astype(int)).tolist()
        else:
            numbers = [float(f"{value:.12g}") for value in values]  # 0.3, not 0.30000000000000004
        return Listed(self.entry, [{self.name: number} for number in numbers])


def read_axes(settings: Settings) -> list[Listed | Ranged]:
    """The directions of the grid, slowest first. No range is spelt out yet."""
    axes: list[Listed | Ranged] = [*_points(settings)]
    for name, record in settings.records(INPUTS.name, _FIELDS).items():
        settings.use(record.values())
        if name.startswith("study.") and _bounds_listed(record):
            axes += [_listed(f"{name}.{key}", entry) for key, entry in record.items()]
        elif record.keys() in ({""}, {"values"}):
            axes.append(_listed(name, *record.values()))
        else:
            axes.append(_ranged(name, record))
    if not axes:
        raise InputError(
            "study.inputs: a sweep needs something to vary, such as "
            "'inputs: {prices.magnet: {min: 40, max: 200, steps: 9}}'."
        )
    seen = set()
    for axis in axes:
        for name in axis.first:
            if name in seen:
                raise InputError(f"{axis.entry.where}: {name} is swept twice.")
            seen.add(name)
    return axes


def _bounds_listed(record: Entries) -> bool:
    """In ``study.constraints.x.max: [1, 2]``, "max" is part of the swept name."""
    return record.keys() <= {"min", "max"} and all(
        isinstance(entry.value, list) for entry in record.values()
    )


def _listed(name: str, entry: Entry) -> Listed:
    values = entry.value
    if entry.key == INPUTS.name:
        raise InputError(f"{entry.where}: expected names, each with its values, {_EXAMPLE}.")
    if not isinstance(values, list | tuple | range | np.ndarray) or not len(values):
        hint = suggest(name.rpartition(".")[2], _FIELDS, listed=False)
        raise InputError(f"{entry.where}: expected a list or a range, {_EXAMPLE}.{hint}")
    return Listed(entry, [{name: value} for value in values])


def _ranged(name: str, record: Entries) -> Ranged:
    if not {"min", "max"} <= record.keys() or record.keys() & {"", "values"}:
        where = next(iter(record.values())).where
        raise InputError(f"{where}: expected either a list, or both min and max, {_EXAMPLE}.")
    steps = _field(record["steps"], _STEPS) if "steps" in record else _STEPS.default
    if steps < 2:
        raise InputError(f"{record['steps'].where}: expected at least 2, for min and max.")
    log = "spacing" in record and _field(record["spacing"], _SPACING) == "log"
    return Ranged(record["min"], name, record["max"], steps, log)


def _field(entry: Entry, option: Option[Any]) -> Any:
    try:
        return parse_option(entry.value, option)
    except ValueError as error:
        raise InputError(f"{entry.where}: {error}") from None


def _points(settings: Settings) -> list[Listed]:
    if named := under(settings.entries, POINTS.name):
        entry = next(iter(named.values()))
        written: Any = None
    elif found := settings.entry(POINTS.name):
        entry, written = found, found.value
    else:
        return []
    if not (written and isinstance(written, list) and all(isinstance(x, Mapping) for x in written)):
        raise InputError(
            f"{entry.origin}: {POINTS.name}: expected a list of points with no 'name', such as "
            "[{turbine.rated_power: 5 MW, turbine.rotor_diameter: 126 m}, ...]."
        )
    rows = [
        {key: each.value for key, each in flatten(point, entry.origin, Rank.STUDY).items()}
        for point in written
    ]
    for number, row in enumerate(rows, 1):
        if not row or row.keys() != rows[0].keys():
            names = ", ".join(rows[0]) or "some inputs"
            raise InputError(f"{entry.where}: every point must give {names}; see point {number}.")
    return [Listed(entry, rows)]
