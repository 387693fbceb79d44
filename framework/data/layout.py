"""Where the table lies in a text: its delimiter, its header and its first row of data."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from itertools import takewhile

Row = list[str]

SPACES = r"\s+"
MISSING = frozenset(
    {"", "-", "--", "---", "\N{EN DASH}", "—", ".", "..", "...", "…", "?", "m", "mm", "missing"}
    | {"na", "n/a", "n.a.", "nan", "-nan", "nat", "nd", "none", "null", "<na>", "no data"}
    | {"#n/a", "#nv", "#ref!", "#name?", "#value!", "#div/0!", "#num!", "err", "error"}
    | {"inf", "-inf", "+inf", "infinity", "-infinity", "1.#inf", "1.#qnan", "-1.#ind"}
)

# What starts a row that gives the height of each column.
HEIGHT_ROW = re.compile(
    r"(?:(?:measur\w+|sensor|anemometer|cell|bin)[ _])?"
    r"(?:heights?|levels?|depths?|z|(?:mess)?höhe|hoogte|hauteur|altura|altitude)"
    r"(?:[ _]?(?:above[ \w]*|agl|m|ft|[(\[].*))?:?",
    re.IGNORECASE,
)

_HEAD_LINES = 400
_MOST_METADATA_ROWS = 8
_LONGEST_LINE = 20_000
_VOTERS = 40  # the last lines of the head, which decide on the delimiter
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
# A number, a range or a time stamp, as opposed to a name such as "100m speed".
_VALUE = re.compile(
    rf"[-+\u2212<>$€£]?[.,]?\d(?!\d* ?m\b)[^a-z]*(?:[a-z]{{1,2}}[^a-z]+)?"
    r"(?:z|[ap]m|utc|gmt|[a-z]{1,2}[sde]t)?"
    r"|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? \d+[-/.]\d+[-/.]\d.*"
    rf"|(?:[a-z]+,? )?(?:\d+\w*\W+)?{_MONTH}\W+\d.*",
    re.IGNORECASE,
)
_TAG = re.compile(r"(?=.*[a-zA-Z])(?:[^\s.\\]*[.\\]){3}\S*")
_HEIGHT = re.compile(r"[\d.,]+ ?m", re.IGNORECASE)
_UNIT = re.compile(
    r"[(\[].*[)\]]|c?m/s(ec)?|m ?s\^?-1|meters/second|km/h|mph|kn|kts?|knots|[km]w|deg(rees|t)?|%",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Layout:
    """The first rows of a text, of which `rows[header:start]` describe the columns."""

    delimiter: str
    rows: list[Row]
    header: int
    start: int


def find_layout(text: str) -> Layout:
    """Judge by the first lines, which may hold titles, comments and metadata."""
    head = text[: _HEAD_LINES * _LONGEST_LINE].split("\n", _HEAD_LINES)[:_HEAD_LINES]
    lines = [line[:_LONGEST_LINE] for line in head]
    top = _below_long_title(lines)
    delimiter = _delimiter(lines[top:])
    rows = _split(lines, delimiter)
    columns = _value_columns(rows[top:])
    data = [at for at, row in enumerate(rows) if at >= top and _is_data(row, columns)]
    if not data:
        return Layout(delimiter, rows, len(rows), len(rows))
    headers = [at for at in range(data[-1]) if _is_header(rows[at], columns)]
    if not headers:
        return Layout(delimiter, rows, data[0], data[0])
    # Metadata may come first as a small table of its own, but a long one is not to be skipped.
    full = [at for at in data if len(rows[at]) > columns[-1]]
    if len(full) > _MOST_METADATA_ROWS:
        headers = [at for at in headers if at < full[_MOST_METADATA_ROWS]] or headers
    last = rows.index(rows[headers[-1]])  # joined files repeat their header
    stack = [last]
    for at in reversed(range(last)):
        if at in headers:
            stack.insert(0, at)
        elif rows[at]:
            break
    return _with_heights(Layout(delimiter, rows, _row_of_names(rows, stack), last + 1))


def _below_long_title(lines: list[str]) -> int:
    """The first line of a short table that its title would outvote, or else zero."""
    filled = [at for at, line in enumerate(lines) if line.strip()]
    for mark in "\t;|,":
        counts = [lines[at].rstrip(f"{mark} ").count(mark) for at in filled]
        block = len(list(takewhile(counts[-1].__eq__, reversed(counts)))) if counts else 0
        title = counts[:-block]
        if title and 1 < block < _VOTERS and sorted(title)[len(title) // 2] < counts[-1]:
            first, *_, last = (lines[at].split(mark) for at in filled[-block:])
            if not any(is_value(cell.strip()) for cell in first) and is_value(last[-1].strip()):
                return filled[-block]
    return 0


def _with_heights(layout: Layout) -> Layout:
    """Take a row of heights into the header, though its numbers look like data."""
    rows, header, start = layout.rows, layout.header, layout.start
    names = [name for name in rows[header] if name]
    above = next((at for at in reversed(range(header)) if rows[at]), None)
    if above is not None and is_height_row(rows[above]) and len(rows[above]) > 2:
        header = above
    below = [at for at in range(start, len(rows)) if rows[at]][:3]
    if len(below) > 1:
        row = rows[below[0]]
        # Under repeated names, a row of numbers that has no time tells the columns apart.
        repeated = len(set(names)) < len(names) and is_value(rows[below[-1]][0])
        if repeated and not (is_value(row[0]) or is_height_row(row, unnamed=False)):
            row = ["height", *row[1:]]
        if is_height_row(row, unnamed=False):
            rows[below[0]] = row
            start = below[0] + 1
            # pandas names its index in a row of its own.
            start += len(rows[below[1]]) == 1 and not is_value(rows[below[1]][0])
    return Layout(layout.delimiter, rows, header, start)


def is_height_row(row: Row, unnamed: bool = True) -> bool:
    """Whether a row holds only numbers, after a word for height or, if allowed, after nothing."""
    numbers = [cell for cell in row[1:] if cell.lower() not in MISSING]
    if not numbers or not all(re.fullmatch(r"-?\d{1,4}([.,]\d+)? ?m?", each) for each in numbers):
        return False
    return HEIGHT_ROW.fullmatch(row[0].lstrip("# ")) is not None if row[0] else unnamed


def is_tag_row(row: Row) -> bool:
    """Whether a row holds the paths by which a database knows the columns, as in Farm.T1.Met.Ws."""
    cells = [cell for cell in row if cell]
    return 2 * sum(_TAG.fullmatch(cell) is not None for cell in cells) > len(cells)


def _row_of_names(rows: list[Row], stack: list[int]) -> int:
    """Where the description of the columns starts, among rows that all look like headers."""
    units = (at for at in range(1, len(stack)) if any(map(_UNIT.fullmatch, rows[stack[at]])))
    at = next(units, len(stack)) - 1
    while at > 0:
        names = [cell for cell in rows[stack[at]] if cell]
        # Repeated names, bare heights and tags are completed by the row above.
        distinct = len(set(names)) == len(names)
        if distinct and not all(map(_HEIGHT.fullmatch, names)) and not is_tag_row(rows[stack[at]]):
            break
        at -= 1
    return stack[at]


def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a time stamp."""
    return len(cell) < 60 and _VALUE.fullmatch(cell) is not None


def _delimiter(lines: list[str]) -> str:
    filled = [line.strip(" ") for line in lines if line.strip() and not line.startswith("#")]
    numeric = [line for line in filled if re.search(r"\d", line)][-_VOTERS:]
    for mark in "\t;|,":
        if 2 * sum(mark in re.sub(r'"[^"]*"', "", line) for line in numeric) > len(numeric):
            # Commas that no name or date stands beside may be decimal commas.
            between_numbers = all(re.fullmatch(r"(\s*-?\d+(,\d+)?\b)+", each) for each in numeric)
            named = any("," in line and re.search("[a-zA-Z]", line) for line in lines)
            if mark != "," or named or not between_numbers:
                return mark
    spaced = sum(len(line.split()) > 1 for line in numeric)
    return SPACES if 2 * spaced > len(numeric) else "\t"


def _split(lines: list[str], delimiter: str) -> list[Row]:
    """One row for each line. A quoted cell that spans lines counts on the last of them."""
    if delimiter == SPACES:
        return [[cell.strip('"') for cell in line.lstrip("# ").split()] for line in lines]
    reader = csv.reader(io.StringIO("\n".join(lines)), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for cells in reader:
            row = [" ".join(cell.split()) for cell in cells]
            while row and not row[-1]:
                row.pop()
            rows += [[]] * (reader.line_num - len(rows) - 1) + [row]
    except csv.Error:  # a quote that is never closed
        return rows
    return rows


def _value_columns(rows: list[Row]) -> list[int]:
    """The columns that hold values in the last rows, which lie beyond any preamble."""
    filled = [row for row in rows if row][-60:]
    found = ([at for at, cell in enumerate(row) if is_value(cell)] for row in filled)
    sample = [columns for columns in found if columns][-20:]
    counts = Counter(at for columns in sample for at in columns)
    return sorted(at for at, count in counts.items() if 2 * count > len(sample))


def _is_data(row: Row, columns: list[int]) -> bool:
    return bool(columns) and len(row) > columns[0] and is_value(row[columns[0]])


def _is_header(row: Row, columns: list[int]) -> bool:
    if _is_data(row, columns):
        return False
    cells = [row[at] for at in columns if at < len(row)]
    if any(map(_UNIT.fullmatch, row)) and all(
        cell.lower() in MISSING or _UNIT.fullmatch(cell) for cell in row
    ):
        return True
    names = sum(not is_value(cell) and cell.lower() not in MISSING - {"m", "mm"} for cell in cells)
    unnamed_index = row[:1] == [""] and names > 0
    return 2 * (names + unnamed_index) > len(columns)
