"""Rows and columns of a delimited text, parsed one column at a time to spare memory."""

import io
import re
from functools import cached_property

import numpy as np
import pandas as pd

from drivecoe.data.layout import MISSING, SPACES, find_layout, is_value
from drivecoe.data.records import Floats
from drivecoe.data.source import Source
from drivecoe.errors import suggest

# Each matches a number that only makes sense with that decimal mark: not 1,500 or 1.500.
_PROOF = {
    mark: rf"[-+]?(?:[\d{other} ]*\{mark}(?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}|\d+\{other}\d{{3}})"
    rf"\{mark}\d+)(?:[eE][-+]?\d+)?"
    for mark, other in (".,", ",.")
}
_SUMMARY_ROW = r"(?i)(?:totals?|sum|mean|average)\b"


class Table:
    """A header and the rows below it. Columns are known by their position."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._layout = layout = find_layout(source.text)
        self.rows = layout.rows
        self.preamble = layout.rows[: layout.header]
        self.headers = layout.rows[layout.header : layout.start]
        self.first_rows = [row for row in layout.rows[layout.start :] if any(map(is_value, row))]
        self.header_line = layout.header + 1
        width = len(self.headers[0]) if self.headers else max(map(len, self.first_rows), default=0)
        padded = [(row + [""] * width)[:width] for row in self.headers or [[]]]
        self.names = [name.lstrip("# ") or f"column {at + 1}" for at, name in enumerate(padded[0])]
        # Each name with the unit or code that stands beneath it.
        self.labels = [" ".join(cells).strip("# ") for cells in zip(*padded, strict=True)]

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
            if found and found[0] < len(self.names):
                return found[0]
        hint = suggest(name, self.names)
        raise self.source.fault(f"{key}: there is no column '{name}'.{hint}", self.header_line)

    def cells(self, column: int) -> pd.Series:
        """A column as text, indexed by line."""
        return self._read(column).loc[self.lines]

    def numbers(self, column: int) -> Floats:
        """A column as numbers, NaN where it is empty or marked as missing."""
        return self.parse(self.cells(column), self.names[column])

    def parse(self, cells: pd.Series, name: str) -> Floats:
        """Cells of this table as numbers, whichever decimal mark it uses."""
        text = cells.mask(cells.str.lower().isin(MISSING))
        text = text.str.replace("\u2212", "-").str.replace("[ '\u00a0\u202f%$€£]", "", regex=True)
        mark = self._decimal_mark(text.dropna(), name)
        group = "," if mark == "." else "."
        grouped = text.str.fullmatch(
            rf"[-+]?\d{{1,3}}(?:\{group}\d{{3}})+(?:\{mark}\d*)?", na=False
        )
        text = text.mask(grouped, text[grouped].str.replace(group, ""))
        values = pd.to_numeric(text.str.replace(mark, "."), errors="coerce").astype(float)
        wrong = cells[text.notna() & ~np.isfinite(values)]
        if len(wrong):
            message = f"expected a number under '{name}', found '{wrong.iloc[0][:40]}'."
            raise self.source.fault(message, wrong.index[0])
        return np.array(values, dtype=float)

    @cached_property
    def lines(self) -> pd.Index:
        """The lines that hold data: not empty rows, comments, repeated headers or a footer."""
        if not self.first_rows:
            raise self.source.fault("expected a table, but found no rows of numbers.")
        lead = next(at for at, cell in enumerate(self.first_rows[-1]) if is_value(cell))
        lead = min(lead, len(self.names) - 1)
        cells = self._read(lead)
        repeats = [row[lead] for row in self.headers if lead < len(row) and row[lead]]
        cells = cells[~cells.str.startswith("#") & ~cells.isin(repeats)]
        end = len(cells)
        while end and not is_value(cells.iat[end - 1]) and len(cells) - end < 50:
            end -= 1
        cells = cells.iloc[:end]
        lines = cells.index[(cells != "") & ~cells.str.match(_SUMMARY_ROW)]
        if lines.empty:
            raise self.source.fault("expected a table, but found no rows of numbers.")
        surplus = self._read(len(self.names)).loc[lines]
        if (surplus != "").any():
            raise self.source.fault(
                f"this row has more than the {len(self.names)} cells of the header. "
                "Is the delimiter also used within a number or a date?",
                (surplus != "").idxmax(),
            )
        return lines

    def check_aligned(self) -> None:
        """Refuse short rows where spaces divide the cells, since later cells would shift."""
        if self._layout.delimiter == SPACES:
            short = self.cells(len(self.names) - 1) == ""
            if short.any():
                message = f"this row has fewer than the {len(self.names)} cells of the header."
                raise self.source.fault(message, short.idxmax())

    @cached_property
    def _body(self) -> bytes:
        """The rows of data, under a header with a spare column that catches surplus cells."""
        delimiter = " " if self._layout.delimiter == SPACES else self._layout.delimiter
        header = delimiter.join(map(str, range(len(self.names) + 1)))
        return (
            f"{header}\n".encode() + self.source.text.encode().split(b"\n", self._layout.start)[-1]
        )

    def _read(self, column: int) -> pd.Series:
        try:
            frame = pd.read_csv(
                io.BytesIO(self._body),
                sep=self._layout.delimiter,
                usecols=[column],
                index_col=False,
                dtype=str,
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
            )
        except pd.errors.ParserError as error:
            raise self.source.fault(f"the table is broken, perhaps by a quote: {error}") from None
        frame.index += self._layout.start + 1
        return frame.iloc[:, 0].str.strip()

    def _decimal_mark(self, text: pd.Series, name: str) -> str:
        commas = text[text.str.contains(",", regex=False)]
        if commas.empty and self._usual_mark != ",":
            return "."
        for mark, proof in _PROOF.items():
            if text.str.fullmatch(proof).any():
                return mark
        if self._usual_mark or self._layout.delimiter == ";":
            return self._usual_mark or ","
        raise self.source.fault(
            f"the comma in '{commas.iloc[0][:40]}' under '{name}' may mark decimals or thousands. "
            "Save the numbers with decimal points and no separators.",
            commas.index[0],
        )

    @cached_property
    def _usual_mark(self) -> str | None:
        """The decimal mark that the first rows prove, in any column."""
        cells = [cell for row in self.first_rows[:50] for cell in row if is_value(cell)]
        proved = (mark for mark in ".," if any(re.fullmatch(_PROOF[mark], each) for each in cells))
        return next(proved, None)


def _plain(name: str) -> str:
    return re.sub(r"[\s_]+", "", name).lower()
