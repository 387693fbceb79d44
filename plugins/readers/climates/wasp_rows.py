"""The rows of numbers in WAsP's climate files, which stand below a few lines of title."""

from drivecoe.data import Source
from drivecoe.data.decimals import number_rows
from drivecoe.data.records import Floats

_HEAD_LENGTH = 20_000
_TITLE_ROWS = 8


def row_runs(source: Source, length: int) -> list[tuple[int, list[Floats]]]:
    """Each run of `length` rows of numbers that could follow the title, and where it starts."""
    rows = [row for _, _, row in number_rows(source.text[:_HEAD_LENGTH])[: _TITLE_ROWS + length]]
    runs = (
        (at, [row for row in rows[at : at + length] if row is not None]) for at in range(len(rows))
    )
    return [(at, run) for at, run in runs if len(run) == length]


def rows_from(source: Source, start: int | None) -> list[tuple[int, Floats]]:
    """The line and the numbers of each filled row from `start` on, without a footer of words."""
    rows = number_rows(source.text)[start:]
    while rows[-1][2] is None and not rows[-1][1][0].isdigit():
        rows.pop()
    for line, text, values in rows:
        if values is None:
            raise source.fault(f"expected only numbers, found '{text[:60]}'.", line)
    return [(line, values) for line, _, values in rows if values is not None]
