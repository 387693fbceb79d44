"""Tables of the Weibull scale A, the shape k and the frequency of each sector."""

import re
from itertools import zip_longest

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.layout import is_value
from drivecoe.data.records import Floats, Mask
from drivecoe.data.table import Table, table_of
from drivecoe.data.times import stamp_column
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import Bins, check_total, is_whole, weibull_bins
from drivecoe.plugins.readers.climates.histogram_columns import is_share
from drivecoe.plugins.readers.climates.tables import Columns, climate_record
from drivecoe.plugins.readers.roles import columns_of

_FILLERS = r"weibull|wbl?|weib|wind|speed|ws|param\w*|par|factor|sector|at|m|ms|mps|ft|of|fit|i|\d+"
_PARAMETERS = {
    "A": {"a", "c", "scale", "lambda", "λ", "skalen", "aw"},
    "k": {"k", "shape", "form", "kw"},
}
_OF_A_CLIMATE = rf"weibull\w*|scale|shape|sectors?|freq\w*|prob\w*|heights?|z|{labels.DIRECTION}"
_MOST_ROWS = 60  # of a table that has a row for each quantity


def is_sector_weibull(source: Source) -> bool:
    return not source.is_json and _table(source) is not None


def read_sector_weibull(source: Source, choice: Choice) -> SiteRecord:
    table, reading = _table(source) or table_of(source), Reading(source, choice)
    table.check_aligned(len(table.names))
    reading.refuse("wave_column")
    scales, shapes = (_parameter_columns(table, key) for key in _PARAMETERS)
    if choice.column is not None:
        scales = [table.named(choice.column, "site.column")]
    shares = [at for at in columns_of(table, is_share) if at not in scales + shapes]
    if choice.column is None:
        _refuse_chance_letters(table, shares)
    levels: dict[float | None, Columns] = {}
    for scale in scales:
        height = _height(table.labels[scale])
        if height in levels:
            reading.warnings.append(f"'{table.names[scale]}' was not used; site.column chooses.")
            continue
        levels[height] = {"A": scale, "k": _beside(table, scale, shapes)}
        levels[height] |= {"frequency": _beside(table, scale, shares)} if shares else {}
    label = table.labels[scales[0]]
    size = reading.unit_size(label)

    def bins_of(reading: Reading, columns: Columns, rows: Mask) -> Bins:
        def fault(key: str, problem: str) -> Exception:
            name = table.names[columns.get(key, columns.get("frequency", 0))]
            return source.fault(f"'{name}': {problem}")

        scale, shape = (table.numbers(columns[key])[rows] for key in _PARAMETERS)
        weights = _weights(reading, table, columns, rows)
        return weibull_bins(scale * size, shape, weights, fault)

    return climate_record(
        reading, table, levels, bins_of, medium=labels.medium(label), are_counts=True
    )


def _refuse_chance_letters(table: Table, shares: list[int]) -> None:
    """A list of anything may have columns c and k. More must show that it is a climate."""
    words = [*table.labels, *titles.title_lines(table.preamble)]
    if len(table.lines) == 1 or any(labels.has(_OF_A_CLIMATE, each) for each in words):
        return
    if not any(is_whole(float(np.nansum(table.numbers(at)))) for at in shares):
        raise table.source.fault(
            "if these are Weibull laws, expected a column called 'sector' or 'frequency'.",
            table.header_line,
        )


def _weights(reading: Reading, table: Table, columns: Columns, rows: Mask) -> Floats:
    if "frequency" in columns:
        weights = np.nan_to_num(table.numbers(columns["frequency"])[rows])
        # A last row for all sectors together may go by any name.
        doubled = abs(weights[-1] - weights[:-1].sum()) < 0.02 * weights[-1]
        if doubled and is_whole(weights[-1]):
            weights[-1] = 0
        if not labels.has("counts?|samples|n", table.labels[columns["frequency"]]):
            check_total(reading, float(weights.sum()), "The frequencies")
    else:
        weights = np.ones(rows.sum())
        if len(weights) > 1:
            reading.warnings.append("No column gives the rows' frequencies, so all count alike.")
    return weights


def _parameter(label: str) -> str | None:
    """Whether a label names A or k, and nothing else."""
    parts = re.findall(r"[^\W_]+", labels.stem(re.sub(r"(?i)(?<=weibull)(?=[akc]\b)", " ", label)))
    rest = {each for each in parts if not re.fullmatch(_FILLERS, each)}
    named = labels.has("weibull", label) and not labels.has("mean|power|error|std", label)
    return next(
        (
            key
            for key, names in _PARAMETERS.items()
            if rest & names and (len(rest) == 1 or rest <= names or named)
        ),
        None,
    )


def _parameter_columns(table: Table, key: str) -> list[int]:
    return columns_of(table, lambda label: _parameter(label) == key)


def _height(label: str) -> float | None:
    bare = re.search(r" (\d{2,3})$", labels.stem(label))
    return labels.height(label) or (float(bare[1]) or None if bare else None)


def _beside(table: Table, scale: int, columns: list[int]) -> int:
    """The column at the height of a scale, or else the nearest."""
    height = _height(table.labels[scale])
    return min(columns, key=lambda at: (_height(table.labels[at]) != height, abs(at - scale - 0.5)))


def _table(source: Source) -> Table | None:
    """The table with a column for each of A and k, turned if they stand in rows."""
    table = table_of(source)
    if all(_parameter_columns(table, key) for key in _PARAMETERS):
        # An A and a k among dated speeds are something else.
        dated = stamp_column(table) is not None and columns_of(table, labels.is_speed)
        return None if dated else table
    rows = [row for row in table.rows if len(row) > 1]
    rows = [_rejoined(row) for row in rows] if len(rows) <= _MOST_ROWS else []
    rows = [row for row in rows if _parameter(row[0]) or (is_share(row[0]) and len(row) > 2)]
    if not set(_PARAMETERS) <= {_parameter(row[0]) for row in rows}:
        return None
    rows = _without_total(table, rows)
    title = [[" ".join(row)] for row in table.rows if 0 < len(row) < len(rows[0])]
    turned = table_of(Source.of_rows(source.name, [*title, *zip_longest(*rows, fillvalue="")]))
    return turned if all(_parameter_columns(turned, key) for key in _PARAMETERS) else None


def _rejoined(row: list[str]) -> list[str]:
    """Where spaces divide the cells, a name of several words is several cells."""
    start = next((at for at, cell in enumerate(row) if at and is_value(cell)), 1)
    return [" ".join(row[:start]), *row[start:]]


def _without_total(table: Table, rows: list[list[str]]) -> list[list[str]]:
    for header in table.rows:
        for place in (1, -1):
            if len(header) > 3 and re.fullmatch(r"(?i)all|total|omni\w*|overall", header[place]):
                width = max(map(len, rows))
                total = place % width
                return [[cell for at, cell in enumerate(row) if at != total] for row in rows]
    return rows
