"""Which columns of a table date its rows."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from drivecoe.data.records import Floats, Times
from drivecoe.data.stamps import Dating, as_times, calendar, clocks, parse_times
from drivecoe.data.table import Table

_STAMP = (
    r"(date|time|datum|zeit|fecha|valid.?time|obs\w*.?(date|time))(?!.?zone).*|utc|t|ts"
    r"|mess.?datum.*|(yyyy|aaaa|jjjj)\W?mm.*"
)
_CLOCK = (
    r"(time|zeit|uhrzeit|heure|hora|tijd|tid|hh:?mm|hrmn|utc)(?!.?(zone|stamp)).*|gmt"
    r"|[cemp][sde]t|lst"
)
_YEAR, _MONTH, _DAY = "y{2,4}|year|yr|jahr|jaar", "mm?|mo|month|monat|maand", "dd?|dy|day|tag|dag"
_DAY_OF_YEAR = "doy|day.?of.?(the.?)?year|jday|julian.?day"
_HOUR = r"(hh|hhmm|hr|hour|stunde|uur)(\W.*)?"
_LOOKS_LIKE_DATE = r"\d{1,4}([-/.])\w{1,3}\1\d{2}|\d{4}[-M]\d\d$|(1[89]|20)\d{6}[T:_ ]\d"
_DIGITS = r"(1[89]|20)\d\d(0[1-9]|1[0-2])[0-3]\d(\d\d){0,3}"
_STATED_ORDERS = {
    "day-first": r"\bdd?[-/.]mm?[-/.]yy",
    "month-first": r"\bmm?[-/.]dd?[-/.]yy",
    "year-first": r"\byy+[-/.]mm?[-/.]dd?",
}


def table_times(table: Table, dating: Dating) -> Times | None:
    """The time of each row, from one column or several; None if the table does not say."""
    year, month, day, count = map(table.find, (_YEAR, _MONTH, _DAY, _DAY_OF_YEAR))
    if year is not None and month is not None and day is not None:
        days = calendar(table.numbers(year), table.numbers(month), table.numbers(day))
    elif year is not None and count is not None and stamp_column(table) is None:
        first, numbers = np.ones(len(table.lines)), pd.Series(table.numbers(count))
        elapsed = pd.to_timedelta(numbers.where(numbers.between(1, 367)) - 1, unit="D")
        days = calendar(table.numbers(year), first, first) + elapsed
    else:
        return _from_stamps(table, dating)
    if days.isna().any():
        line = table.lines[days.isna().argmax()]
        raise table.source.fault("the year, month and day are not a date.", line)
    return as_times(days + _time_of_day(table))


def has_times(table: Table) -> bool:
    """Whether the rows are dated."""
    return stamp_column(table) is not None or table.find(_YEAR) is not None


def time_columns(table: Table) -> list[int]:
    """The columns that may have a part in dating the rows."""
    if not has_times(table):
        return []
    stamp = stamp_column(table)
    parts = [_HOUR, _CLOCK, "minute|mn|min|ss|sec|second"]
    parts += [_YEAR, _MONTH, _DAY, _DAY_OF_YEAR] if table.find(_YEAR) is not None else []
    return [
        at
        for at, name in enumerate(table.names)
        if at == stamp or re.fullmatch("|".join(parts), name, re.I)
    ]


def stamp_column(table: Table) -> int | None:
    """The column that holds dates, by its look or else by its name."""
    top = table.first_rows[0][: len(table.names)] if table.first_rows else []
    for at, cell in enumerate(top):
        if re.match(_LOOKS_LIKE_DATE, cell):
            return at
    # Digits run together could be a station's number, unless they change.
    digits = (
        at
        for at, cell in enumerate(top)
        if re.fullmatch(_DIGITS, cell) and len(set(table.first_cells(at))) > 1
    )
    found = (table.find("dat[eu].*|ymd"), next(digits, None), table.find(_STAMP))
    return next((at for at in found if at is not None), None)


def _from_stamps(table: Table, dating: Dating) -> Times | None:
    column = stamp_column(table)
    if column is None:
        return None
    said = " ".join([table.labels[column], *(" ".join(row) for row in table.preamble)])
    stated = [order for order, form in _STATED_ORDERS.items() if re.search(form, said, re.I)]
    dating = replace(dating, hint=stated[0]) if len(stated) == 1 else dating
    cells = table.cells(column)
    if _is_short_date(table, column):
        cells = cells.str.replace(r"^(\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", regex=True)
        dating = replace(dating, hint=dating.hint or "year-first")
    times = parse_times(cells, table.source, dating)
    if times is None:
        # Small numbers count steps. Long ones were probably meant as dates.
        told = dating.warnings if re.match(r"\d{8}", cells.iat[0]) else dating.notes
        told.append(f"'{table.names[column]}' holds no dates, so the rows count as undated.")
        return None
    if (times != times.astype("datetime64[D]"))[~np.isnat(times)].any():
        return times
    return as_times(pd.Series(times) + _time_of_day(table, column))


def _is_short_date(table: Table, column: int) -> bool:
    """Six digits are a year and a month, unless hours stand beside them."""
    six = all(re.fullmatch(r"\d{6}", cell) for cell in table.first_cells(column))
    return six and any(table.find(each) not in (None, column) for each in (_HOUR, _CLOCK))


def _time_of_day(table: Table, dates: int | None = None) -> pd.Series:
    """The time that columns of their own add to the date."""
    seconds = np.zeros(len(table.lines))
    named = (at for at in map(table.find, (_HOUR, _CLOCK)) if at not in (None, dates))
    clock = next(named, None)
    if clock is None and dates is not None and dates + 1 < len(table.names):
        beside = table.first_cells(dates + 1)
        clock = dates + 1 if beside and _is_clock(beside, table.first_cells(dates)) else None
    top = [] if clock is None else table.first_cells(clock)
    if clock is not None and top:
        if all(re.fullmatch(r"\d{1,2}([.,]\d*)?", cell) for cell in top[:200]):
            seconds = _from_hours(table, clock)
        elif re.match(r"\d{1,2}[:h]\d\d|\d{1,6}(\.0*)?$|\d\d? ?[ap]m", top[0], re.I):
            return clocks(table.cells(clock).str.replace(r"^(\d+)\.0*$", r"\1", regex=True))
    return pd.Series(pd.to_timedelta(seconds, unit="s"))


def _is_clock(cells: list[str], dates: list[str]) -> bool:
    """Whether an unnamed column beside the dates tells the rows of one day apart."""
    if re.match(r"\d{1,2}:\d\d", cells[0]):
        return True
    digits = all(re.fullmatch(r"([01]\d|2[0-4])([0-5]\d){1,2}", cell) for cell in cells)
    return digits and len(set(dates)) < len(set(zip(dates, cells, strict=False))) == len(cells)


def _from_hours(table: Table, clock: int) -> Floats:
    """Seconds from a column of hours, with any minutes and seconds beside it."""
    hours = table.numbers(clock).clip(0, 2400)
    seconds = 3600 * (hours // 100 + hours % 100 / 60 if (hours > 24).any() else hours)
    # After the hour, "mm" is the minute, not the month.
    for at, name in enumerate(table.names):
        if name.lower() in ("minute", "mn") or (name.lower() in ("mm", "min") and at == clock + 1):
            seconds += 60 * table.numbers(at).clip(0, 60)
        elif name.lower() in ("ss", "sec", "second"):
            seconds += table.numbers(at).clip(0, 60)
    return np.round(seconds)
