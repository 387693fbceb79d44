"""Rows and columns of a delimited text, of which only those asked for are parsed."""

import io
import re
import warnings
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from drivecoe.data.decimals import are_usable, parse_numbers, proven_mark
from drivecoe.data.layout import (
    MISSING,
    SPACES,
    Layout,
    find_layout,
    is_height_row,
    is_tag_row,
    is_value,
)
from drivecoe.data.records import Floats
from drivecoe.data.source import Source
from drivecoe.errors import suggest

_COMMENT_ROW = "#"
_SUMMARY_ROW = (
    r"(?:(?:grand |sub)?totals?|sum|summe|gesamt|all|alle|overall|omni\w*|mean|average|max|min)\b"
)
_LONGEST_FOOTER = 50  # lines
_MOST_COLUMNS = 2000
_LONGEST_LABEL = 200
_LONGEST_CELL = 80


class Table:
    """A header and the rows below it. Columns are known by their position."""

    def __init__(self, source: Source, layout: Layout | None = None) -> None:
        self.source = source
        self._layout = layout = layout or find_layout(source.text)
        self.rows = layout.rows
        self.preamble = layout.rows[: layout.header]
        self.headers = [row for row in layout.rows[layout.header : layout.start] if row]
        self.first_rows = [row for row in layout.rows[layout.start :] if any(map(is_value, row))]
        self.header_line = layout.header + 1
        width = max(map(len, self.headers or self.first_rows), default=0)
        if width > _MOST_COLUMNS:
            raise source.fault(f"the table has {width:,} columns; the limit is {_MOST_COLUMNS}.")
        self._texts: dict[int, pd.Series] = {}
        self._plain: dict[int, pd.Series] = {}
        # A row of heights goes last, as words, so that it ends each label.
        described = [row for row in self.headers if not is_height_row(row)]
        # The numbers in a tag count sensors and minutes, and would pass for heights.
        described[1:] = [row for row in described[1:] if not is_tag_row(row)]
        described += [_as_heights(row) for row in self.headers if is_height_row(row)]
        padded = [
            [cell[:_LONGEST_LABEL] for cell in row] + [""] * (width - len(row))
            for row in described or [[]]
        ]
        _spread_merged_cells(padded)
        self.names = [
            next(filter(None, cells), "").lstrip("# ") or f"column {at + 1}"
            for at, cells in enumerate(zip(*padded, strict=True))
        ]
        # Each name with the unit or code that stands beneath it.
        self.labels = [" ".join(cells).strip("# ") for cells in zip(*padded, strict=True)]
        repeated = {name for name, count in Counter(self.names).items() if count > 1}
        for at, name in enumerate(self.names):
            if name in repeated and any(re.search(r"\d", row[at]) for row in padded[1:]):
                self.names[at] = " ".join(self.labels[at].split())

    @property
    def delimiter(self) -> str:
        return self._layout.delimiter

    def with_header(self, header: int, start: int) -> "Table":
        """The table that `rows[header:start]` describe, for a format that knows better."""
        return Table(self.source, replace(self._layout, header=header, start=start))

    def find(self, pattern: str) -> int | None:
        """The first column whose whole name matches, in any letter case."""
        found = (at for at, name in enumerate(self.names) if re.fullmatch(pattern, name, re.I))
        return next(found, None)

    def named(self, name: str, key: str) -> int:
        """The column that the user calls `name` under `key`, with or without its unit."""
        spellings = [self.names, self.labels, *self.headers[1:]]
        spellings.append([re.sub(r"[(\[].*", "", each) for each in self.names])
        for spelling in spellings:
            found = [at for at, each in enumerate(spelling) if _plain(each) == _plain(name)]
            if len(found) > 1:
                raise self.source.fault(f"{key}: several columns are called '{name}'.")
            if found:
                return found[0]
        hint = suggest(name, self.names) or suggest(name.title(), self.names)
        raise self.source.fault(f"{key}: there is no column '{name}'.{hint}", self.header_line)

    def first_cells(self, column: int) -> list[str]:
        """The top of a column, which costs no pass through the file."""
        return [row[column] for row in self.first_rows if column < len(row) and row[column]]

    def cells(self, column: int) -> pd.Series:
        """A column as text, indexed by line."""
        lines = self.lines
        return self._text(column).loc[lines]

    def numbers(self, column: int) -> Floats:
        """A column as numbers, NaN where it is empty or marked as missing."""
        lines = self.lines
        if self._usual_mark != ",":
            self.expect([column])
            plain = self._plain[column]
            if plain.dtype.kind in "fiu":
                values: Floats = plain.loc[lines].to_numpy(dtype=float, copy=True)
                values[np.isinf(values)] = np.nan
                if are_usable(values):
                    return values
        return self.parse(self.cells(column), self.names[column])

    def expect(self, columns: Iterable[int]) -> None:
        """Parse these columns of numbers in one pass, which is quicker than a pass for each."""
        if self._usual_mark == ",":
            self.expect_texts(columns)
        elif wanted := sorted(set(columns) - set(self._plain)):
            self._plain |= self._read(wanted)

    def parse(self, cells: pd.Series, name: str) -> Floats:
        """Cells of this table as numbers, whichever decimal mark it uses."""
        mark = self._usual_mark
        if mark is None and self._layout.delimiter == ";":
            mark = "," if cells.str.contains(",", regex=False).any() else None
        return parse_numbers(cells, name, mark, self.source)

    @cached_property
    def lines(self) -> pd.Index:
        """The lines that hold data: not empty rows, comments, repeated headers or a footer."""
        width = len(self.names)
        valued = sorted(range(width), key=lambda at: -sum(map(is_value, self.first_cells(at)[:40])))
        if not self.first_rows or not valued:
            raise self.source.fault("expected a table, but found no rows of numbers.")
        self.expect_texts([valued[0], 0, width])
        lead = self._text(valued[0])
        first = lead if valued[0] == 0 else self._text(0)
        kept = ~first.str.match(f"{_COMMENT_ROW}|{_SUMMARY_ROW}", case=False)
        kept |= first.isin([each.upper() for each in MISSING])  # such as a spreadsheet's #N/A
        kept &= ~self._repeated_headers(lead, valued[0])
        filled = lead != ""
        if width > 1 and not filled.all():
            filled |= self._text(valued[1]) != ""
        lines = lead.index[kept & filled]
        for _ in range(_LONGEST_FOOTER):
            if len(lines) and not is_value(lead[lines[-1]]):
                lines = lines[:-1]
        if lines.empty:
            raise self.source.fault("expected a table, but found no rows of numbers.")
        surplus = self._texts.pop(width).loc[lines] != ""
        if surplus.any():
            raise self.source.fault(
                f"this row has more than the {width} cells of the header. "
                "Is the delimiter also used within a number or a date?",
                surplus.idxmax(),
            )
        return lines

    def check_aligned(self, width: int) -> None:
        """Refuse short rows where spaces divide the cells, since later cells would shift."""
        if self._layout.delimiter == SPACES:
            short = self.cells(width - 1) == ""
            del self._texts[width - 1]
            if short.any():
                message = f"this row has fewer than the {len(self.names)} cells of the header."
                raise self.source.fault(message, short.idxmax())

    def _repeated_headers(self, lead: pd.Series, column: int) -> pd.Series:
        """The lines where joined files repeat the header, which must then be the same."""
        repeats = lead.isin([row[column] for row in self.headers if row[column:] and row[column]])
        for at in range(len(self.names)) if repeats.any() else ():
            known = {_plain((row[at:] or [""])[0]) for row in self.headers}
            for line, cell in self._text(at)[repeats].items():
                if _plain(cell) not in known:
                    message = f"a table with other columns starts here: '{cell}'. Split the file."
                    raise self.source.fault(message, line)
        return repeats

    def _text(self, column: int) -> pd.Series:
        self.expect_texts([column])
        return self._texts[column]

    def expect_texts(self, columns: Iterable[int]) -> None:
        """Take the cells of these columns in one pass."""
        if wanted := sorted(set(columns) - set(self._texts)):
            for column, raw in self._read(wanted, dtype=str, na_filter=False).items():
                cells = raw.str.strip()
                too_long = cells.str.len().max() > _LONGEST_CELL
                self._texts[column] = cells.str.slice(0, _LONGEST_CELL) if too_long else cells

    def _read(self, columns: list[int], **options: Any) -> dict[int, pd.Series]:
        # One spare column catches surplus cells.
        delimiter = " " if self._layout.delimiter == SPACES else self._layout.delimiter
        header = delimiter.join(map(str, range(len(self.names) + 1)))
        try:
            with warnings.catch_warnings(action="ignore"):  # about columns of mixed types
                frame = pd.read_csv(
                    _Body(header, self.source.text, self._layout.start),
                    sep=self._layout.delimiter,
                    usecols=columns,
                    index_col=False,
                    skip_blank_lines=False,
                    skipinitialspace=True,
                    **options,
                )
        except (ValueError, OverflowError) as error:
            raise self.source.fault(f"the table is broken, perhaps by a quote: {error}") from None
        frame.index += self._layout.start + 1
        return {column: frame[str(column)] for column in columns}

    @cached_property
    def _usual_mark(self) -> str | None:
        """The decimal mark that the first rows prove, in any column."""
        return proven_mark(cell for row in self.first_rows[:50] for cell in row if is_value(cell))


class _Body(io.TextIOBase):
    """A header, then a text from one of its lines on, as a file that makes no copy of it."""

    def __init__(self, header: str, text: str, skipped: int) -> None:
        self._header, self._text, self._at = f"{header}\n", text, 0
        for _ in range(skipped):
            self._at = text.find("\n", self._at) + 1 or len(text)

    def read(self, size: int | None = -1) -> str:
        start = self._at
        self._at = len(self._text) if size is None or size < 0 else start + size
        header, self._header = self._header, ""
        return header + self._text[start : self._at]


def _as_heights(row: list[str]) -> list[str]:
    unit = "ft" if re.search(r"(?i)f(ee)?t\b", row[0]) else "m"
    return [
        "",
        *(
            f"at {cell.strip('-m ')} {unit}" if cell[-1:].isdigit() or cell[-1:] == "m" else ""
            for cell in row[1:]
        ),
    ]


def _spread_merged_cells(header: list[list[str]]) -> None:
    """A name that spans several heights stands only above the first of them."""
    top = header[0]
    for at in range(1, len(top)):
        heights = any(
            all(re.fullmatch(r"(at )?[\d.,]+ ?(m|ft)", row[each]) for each in (at - 1, at))
            for row in header[1:]
        )
        if heights and not top[at]:
            top[at] = top[at - 1]


def _plain(name: str) -> str:
    return re.sub(r"[\s_#]+", "", name).lower()


def table_of(source: Source) -> Table:
    """The text as rows and columns."""
    return source.view(Table)


def is_table(source: Source) -> bool:
    """Whether the text holds rows of values."""
    return not source.is_json and bool(table_of(source).first_rows)
