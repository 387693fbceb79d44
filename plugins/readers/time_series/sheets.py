"""The columns of a series, from a table or from arrays, each with a role and a height."""

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from drivecoe.data import Source
from drivecoe.data.layout import HEIGHT_ROW, is_value
from drivecoe.data.records import Floats, Times
from drivecoe.data.stamps import Dating
from drivecoe.data.table import Table
from drivecoe.data.times import stamp_column, table_times, time_columns
from drivecoe.errors import suggest
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.cleaning import without_codes
from drivecoe.plugins.readers.roles import Role, role_of, with_height_of, with_legend

_MOST_OF_A_ROLE = 8  # of those roles whose columns each cost a pass through the file


@dataclass(frozen=True)
class Column:
    """One column, known by its position `at`. Its label is all that the file says of it."""

    at: int
    name: str
    label: str
    role: Role | None
    height: float | None  # m


class Sheet(ABC):
    """Columns of equal length, and the lines of text that stand above them."""

    source: Source
    names: list[str]
    labels: list[str]
    title: list[str]
    header_line: int | None = None

    @abstractmethod
    def numbers(self, at: int) -> Floats: ...

    @abstractmethod
    def texts(self, at: int) -> pd.Series: ...

    @abstractmethod
    def times(self, dating: Dating) -> Times | None: ...

    @abstractmethod
    def named(self, name: str, key: str) -> Column:
        """The column that the user calls `name` under `key`."""

    def expect(self, columns: Iterable[Column]) -> None:  # noqa: B027
        """Hear which numbers will be asked for, in case it is quicker to read them together."""

    def expect_texts(self, columns: Iterable[Column]) -> None:  # noqa: B027
        """Likewise for columns of text."""

    def top(self, at: int) -> Floats:
        """Some of a column's numbers, at little cost."""
        return self.numbers(at)

    def empty(self, columns: Iterable[Column]) -> set[Column]:
        """Those with no data, as downloads keep for the heights that a model lacks."""
        doubtful = [each for each in columns if np.isnan(without_codes(self.top(each.at))).all()]
        self.expect(doubtful)
        return {each for each in doubtful if np.isnan(without_codes(self.numbers(each.at))).all()}

    def unit_elsewhere(self) -> str | None:
        """The one unit of speed that something other than a label names."""
        return titles.unit_in(self.title[-40:])

    def with_role(self, role: Role) -> list[Column]:
        found = [column for column in self.columns if column.role == role]
        return found[:_MOST_OF_A_ROLE] if role in ("group", "level", "weight") else found

    @cached_property
    def columns(self) -> list[Column]:
        columns = [
            Column(at, name, label or name, role_of(label), labels.height(label))
            for at, (name, label) in enumerate(zip(self.names, self.labels, strict=True))
        ]
        # Numbers that run on from nine count cells or sensors, and are not heights.
        if any(each.role == "speed" and labels.bare_number(each.label) == 9 for each in columns):
            columns = [replace(each, height=labels.stated_height(each.label)) for each in columns]
        return self._with_numbered_heights(columns)

    def _with_numbered_heights(self, columns: list[Column]) -> list[Column]:
        """Give each numbered speed the height that a column, the title or its fellows imply."""
        members = Counter(family(each.name) for each in columns)
        placed = Counter(family(each.name) for each in columns if each.height)
        listed = titles.listed_heights(self.title)
        levels = {
            _number_in(each.name): each
            for each in columns
            if HEIGHT_ROW.fullmatch(re.sub(r"bin|cell|[\d#]", "", labels.stem(each.label)).strip())
        }

        def height_of(column: Column) -> float | None:
            number = _number_in(column.name)
            if column.role not in ("speed", "direction") or column.height or number is None:
                return column.height
            if (level := levels.get(number)) and (height := self._usual_height(level)):
                return height
            if 0 < number <= len(listed) == members[family(column.name)]:
                return listed[number - 1] or None
            # Beside speed_15 and speed_25, speed_5 is at 5 m.
            in_line = placed[family(column.name)] > 1
            return labels.bare_number(column.label) or None if in_line else None

        return [replace(each, height=height_of(each)) for each in columns]

    def _usual_height(self, level: Column) -> float | None:
        heights = np.abs(without_codes(self.top(level.at)))
        if not (heights > 0).any():
            return None
        return round(float(np.nanmedian(heights) * labels.length_unit(level.label)), 2)


def family(name: str) -> str:
    """What the names of one quantity at numbered levels have in common."""
    return re.sub(r"\d+", "", name)


def _number_in(name: str) -> int | None:
    found = re.fullmatch(r"\D*(\d+)\D*", name)
    return int(found[1]) if found else None


class TableSheet(Sheet):
    """A table's columns, with what a legend above it says of each."""

    def __init__(self, table: Table) -> None:
        self.table, self.source, self.names = table, table.source, table.names
        self.header_line = table.header_line
        self.title = titles.title_lines(table.preamble)
        legend = titles.legend(self.title)
        self.labels = [
            with_legend(label, legend.get(name.lower()))
            for name, label in zip(table.names, table.labels, strict=True)
        ]
        # A row as wide as the table may describe its columns, though it stands apart above them.
        for row in (each for each in table.preamble if len(each) == len(self.names) > 2):
            self.labels = list(map(with_height_of, self.labels, row))

    @cached_property
    def columns(self) -> list[Column]:
        dating = time_columns(self.table)
        columns = [
            replace(each, role="time") if each.at in dating else each for each in super().columns
        ]
        if any(each.role == "speed" for each in columns):
            return columns
        stamp = stamp_column(self.table)
        others = [each for each in columns if each.at != stamp]
        if not self.table.headers:
            plain = others if len(others) == 1 else []
        else:
            # Under a title that says what they hold, columns may be named by their heights alone.
            said = any(labels.has(labels.SPEED, line) for line in (*self.title, *self.labels))
            only_height = r"(at |[hz] ?=? ?)?[\d.,]+ ?(m|ft)"
            plain = [
                each
                for each in others
                if said and re.fullmatch(only_height, labels.stem(each.label))
            ]
        return [replace(each, role="speed") if each in plain else each for each in columns]

    def numbers(self, at: int) -> Floats:
        return self.table.numbers(at)

    def texts(self, at: int) -> pd.Series:
        return self.table.cells(at)

    def times(self, dating: Dating) -> Times | None:
        if stamp_column(self.table) is None:
            self.table.expect(time_columns(self.table))
        return table_times(self.table, dating)

    def named(self, name: str, key: str) -> Column:
        return self.columns[self.table.named(name, key)]

    def expect(self, columns: Iterable[Column]) -> None:
        self.table.expect(column.at for column in columns)

    def expect_texts(self, columns: Iterable[Column]) -> None:
        self.table.expect_texts(column.at for column in columns)

    def top(self, at: int) -> Floats:
        cells = [cell.replace(",", ".") for cell in self.table.first_cells(at) if is_value(cell)]
        return np.asarray(pd.to_numeric(cells, errors="coerce"), dtype=float)

    def unit_elsewhere(self) -> str | None:
        column = self.table.find("(.*[ _])?units?")
        listed = [] if column is None else self.table.first_cells(column)
        return titles.unit_in(self.title[-40:] + listed)


class ArraySheet(Sheet):
    """Arrays from a document or a NetCDF file."""

    def __init__(self, source: Source, times: Times | None) -> None:
        self.source, self._times = source, times
        self.names, self.labels, self.title = [], [], []
        self._arrays: list[Floats] = []

    def add(self, name: str, label: str, values: Floats) -> None:
        self.names.append(name)
        self.labels.append(label)
        self._arrays.append(values)

    def numbers(self, at: int) -> Floats:
        return self._arrays[at]

    def texts(self, at: int) -> pd.Series:
        codes, distinct = pd.factorize(self._arrays[at], use_na_sentinel=False)
        return pd.Series([f"{each:g}" for each in distinct]).take(codes)

    def times(self, dating: Dating) -> Times | None:
        return self._times

    def named(self, name: str, key: str) -> Column:
        for column in self.columns:
            if column.name.lower() == name.lower():
                return column
        raise self.source.fault(f"{key}: there is no '{name}'.{suggest(name, self.names)}")
