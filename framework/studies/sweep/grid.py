"""The points of a sweep, and what each of them means to a topology."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from drivecoe.units import Money

Index = tuple[int, ...]
"""A point, as its place on each axis."""


@dataclass(frozen=True)
class Axis:
    """One direction of the grid.

    Attributes:
        rows: Its settings, by name. Numbers are in the unit that the model declares.
        topologies: Those that it has an effect on.
        rebuilds: Whether its settings need models of their own, as options do.
        continuous: Whether it is one number that may also lie between its settings.
    """

    rows: list[dict[str, Any]]
    topologies: frozenset[str]
    rebuilds: bool
    continuous: bool
    log: bool


@dataclass(frozen=True)
class Grid:
    """Every combination of the axes' settings.

    Attributes:
        numbers: The swept names that are plain inputs, which one model can take any value of.
        units: The unit that the model declares for each swept name.
        folders: For each swept name that is a file, what its paths are relative to.
    """

    axes: list[Axis]
    numbers: set[str]
    units: dict[str, str]
    money: Money
    folders: dict[str, Path]

    def __len__(self) -> int:
        return math.prod(len(axis.rows) for axis in self.axes)

    def __iter__(self) -> Iterator[Index]:
        return product(*(range(len(axis.rows)) for axis in self.axes))

    def point(self, index: Index) -> dict[str, Any]:
        """The value of each swept name."""
        rows = (axis.rows[place] for axis, place in zip(self.axes, index, strict=True))
        return {name: value for row in rows for name, value in row.items()}

    def shown(self, point: Mapping[str, Any]) -> dict[str, Any]:
        """A point as results state it."""
        return {name: self._shown(name, value) for name, value in point.items()}

    def row(self, index: Index, topology: str, figures: Mapping[str, Any]) -> dict[str, Any]:
        """A design's figures as a row of the result.

        The swept names come first, and keep their values even if a topology lacks them.
        """
        point = self.shown(self.point(index))
        return {**point, "topology": topology, **figures, **point}

    def numbers_for(self, topology: str, point: Mapping[str, Any]) -> dict[str, float]:
        """The plain inputs of a point, by their names in a topology's model.

        As in a case, a value under ``overrides`` prevails over one for all topologies.
        """
        names = [name for name in point if name in self.numbers]
        numbers = {own_name(name, topology): point[name] for name in names}
        overrides = (name for name in names if own_name(name, topology) != name)
        return numbers | {own_name(name, topology): point[name] for name in overrides}

    def stand_in(self, topology: str, index: Index) -> Index:
        """The first point that is the same as this one to a topology."""
        pairs = zip(self.axes, index, strict=True)
        return tuple(place if topology in axis.topologies else 0 for axis, place in pairs)

    def runs(self, topology: str, longest: int) -> Iterator[list[Index]]:
        """The points that differ to a topology, in runs of neighbours that can share a model."""
        places = [range(len(axis.rows) if topology in axis.topologies else 1) for axis in self.axes]
        groups: dict[Index, list[Index]] = {}
        for index in product(*places):
            model = (place for axis, place in zip(self.axes, index, strict=True) if axis.rebuilds)
            groups.setdefault(tuple(model), []).append(index)
        for group in groups.values():
            length = math.ceil(len(group) / math.ceil(len(group) / longest))
            yield from (group[start : start + length] for start in range(0, len(group), length))

    def _shown(self, name: str, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return " ".join(map(str, value))
        if isinstance(value, float) and self.units[name]:
            return value * self.money.shown_factor(self.units[name])
        return value


def located(point: Mapping[str, Any], folders: Mapping[str, Path]) -> dict[str, Any]:
    """A point as changes to a case, whose paths are taken from the case's folder."""
    return {
        name: str(folders[name] / value)
        if name in folders and isinstance(value, str) and value[:1] not in ("", "~")
        else value
        for name, value in point.items()
    }


def own_name(name: str, topology: str) -> str:
    """A swept name as a topology's model knows it."""
    return name.removeprefix(f"overrides.{topology}.")
