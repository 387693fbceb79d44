"""Price histories: a column of dates, and a column for each price."""

import numpy as np

from drivecoe.data import Choice, PriceHistory, Source
from drivecoe.data.layout import MISSING, is_value
from drivecoe.data.records import Times
from drivecoe.data.stamps import Dating, parse_times
from drivecoe.data.table import Table, table_of
from drivecoe.data.times import stamp_column
from drivecoe.plugins.readers import labels
from drivecoe.wording import abridged

_FEWEST = 3
_FEWEST_TO_TRUST = 24
_LARGEST_STEP = 5.0  # times the price before


def read_history(source: Source, choice: Choice) -> PriceHistory:
    table = table_of(source)
    table.check_aligned(len(table.names))
    notes: list[str] = []
    warnings: list[str] = []
    dates, times = _times(table, Dating(notes, notes))
    column = _price_column(table, dates, choice)
    name, prices = table.names[column], table.numbers(column)
    if (prices <= 0).any():
        warnings.append(f"Dropped {np.sum(prices <= 0):,} prices of zero or less.")
    if missing := np.sum(np.isnan(prices) | np.isnat(times)):
        notes.append(f"Dropped {missing:,} of {len(prices):,} rows, which lack a price or a date.")
    valid = np.flatnonzero((prices > 0) & ~np.isnat(times))
    distinct, first, repeats = np.unique(times[valid], return_index=True, return_inverse=True)
    if (clashes := prices[valid] != prices[valid[first]][repeats]).any():
        line = table.lines[valid[clashes.argmax()]]
        raise source.fault(f"this date already has another price under '{name}'.", line)
    prices = prices[valid[first]]
    if len(prices) < _FEWEST:
        raise source.fault(f"'{name}' holds {len(prices)} prices; expected {_FEWEST} or more.")
    if len(prices) < _FEWEST_TO_TRUST:
        warnings.append(f"The history is short: {len(prices)} prices.")
    if (jumps := np.abs(np.diff(np.log(prices))) > np.log(_LARGEST_STEP)).any():
        day = distinct[jumps.argmax() + 1].astype("datetime64[D]")
        warnings.append(f"'{name}' jumps more than fivefold on {day}. Does its unit change?")
    return PriceHistory(
        name=name,
        unit=labels.bracketed(table.labels[column]),
        times=distinct,
        prices=prices,
        notes=tuple(notes),
        warnings=tuple(warnings),
    )


def _times(table: Table, dating: Dating) -> tuple[set[int], Times]:
    """The columns that date the rows, and the dates. Periods count from their start."""
    column = stamp_column(table)
    year, month = table.find("year|yr"), table.find("month|mo")
    if column is None and year is not None and month is not None:
        columns, cells = {year, month}, table.cells(year) + "-" + table.cells(month) + "-1"
    else:
        column = (year or 0) if column is None else column
        columns, cells = {column}, table.cells(column)
    cells = cells.str.replace(r"^((?:1[89]|20)\d\d)$", r"\1-01-01", regex=True)
    for quarter in range(1, 5):
        start = rf"\1-{3 * quarter - 2:02}-01"
        cells = cells.str.replace(rf"^(\d{{4}})[- ]?[Qq]0?{quarter}$", start, regex=True)
    times = parse_times(cells, table.source, dating)
    if times is None:
        raise table.source.fault("expected a column of dates.", table.header_line)
    return columns, times


def _price_column(table: Table, dates: set[int], choice: Choice) -> int:
    if choice.column is not None:
        column = table.named(choice.column, "column")
        if column in dates:
            raise table.source.fault(f"column: '{choice.column}' holds dates, not prices.")
        return column
    found = [at for at in range(len(table.names)) if at not in dates and _holds_prices(table, at)]
    if len(found) == 1:
        return found[0]
    if not found:
        raise table.source.fault("expected a column of prices.", table.header_line)
    names = abridged((f"'{table.names[at]}'" for at in found), 100)
    raise table.source.fault(f"there are several prices. Set column to one of: {names}.")


def _holds_prices(table: Table, column: int) -> bool:
    label, top = table.labels[column], table.first_cells(column)
    if label.lower().startswith("realtime_"):  # FRED's dates of revision
        return False
    # A named column may start decades after the others.
    return any(map(is_value, top)) or (bool(label) and all(cell.lower() in MISSING for cell in top))
