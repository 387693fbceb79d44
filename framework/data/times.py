"""Time stamps in the spellings that loggers, spreadsheets and people use."""

import re
import warnings

import numpy as np
import pandas as pd

from drivecoe.data.layout import MISSING
from drivecoe.data.records import Times
from drivecoe.data.source import Source
from drivecoe.data.table import Table

_STAMP = r"(date|time|datum|zeit|fecha|valid.?time|obs\w*.?(date|time))(?!.?zone).*|utc|t|ts"
_CLOCK = r"(time|zeit|uhrzeit|heure|hora|hh:mm)(?!.?(zone|stamp)).*"
_CLOCK_IN_STAMP = r"(?:^|[T_ ,-]+)(\d{1,2}:\d\d.*)$"
_CLOCK_PARTS = (
    r"(?i)^(\d+):(\d+)(?::([\d.]+))? ?(?:([ap])\.?m\.?)? ?[a-z]* ?(?:([-+]\d\d):?(\d\d)?)?$"
)
_ORDERS = {"month/day/year": (2, 0, 1), "day/month/year": (2, 1, 0), "year/month/day": (0, 1, 2)}
_COMPACT = {6: "%Y%m", 8: "%Y%m%d", 10: "%Y%m%d%H", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}
_LOOKS_LIKE_DATE = r"\d{1,4}([-/.])\w{1,3}\1\d{2}|\d{4}[-M]\d\d$"


def table_times(table: Table, notes: list[str]) -> Times | None:
    """The time of each row, from one column or several; None if the table does not say."""
    year, month, day = map(table.find, ("y{2,4}|year|yr", "mm|mo|month", "dd|dy|day"))
    hour = table.find(r"(hh|hhmm|hr|hour)(\W.*)?")
    if year is not None and month is not None and day is not None:
        days = _calendar(table.numbers(year), table.numbers(month), table.numbers(day))
        if days.isna().any():
            line = table.lines[days.isna().argmax()]
            raise table.source.fault("the year, month and day are not a date.", line)
        return _as_times(days + _time_of_day(table, hour))
    column = stamp_column(table)
    if column is None:
        return None
    times = parse_times(table.cells(column), table.source, notes)
    if times is None or (times != times.astype("datetime64[D]"))[~np.isnat(times)].any():
        return times
    return _as_times(pd.Series(times) + _time_of_day(table, hour))


def has_times(table: Table) -> bool:
    """Whether the rows are dated."""
    return stamp_column(table) is not None or table.find("y{2,4}|year|yr") is not None


def stamp_column(table: Table) -> int | None:
    """The column that holds dates, by its look or else by its name."""
    for at, cell in enumerate(table.first_rows[0][: len(table.names)] if table.first_rows else []):
        if re.match(_LOOKS_LIKE_DATE, cell):
            return at
    dated = table.find("dat[eu].*")
    return table.find(_STAMP) if dated is None else dated


def parse_times(cells: pd.Series, source: Source, notes: list[str]) -> Times | None:
    """Stamps, indexed by line, as times; None if they only count steps or give no date."""
    stamps = cells[~cells.str.lower().isin(MISSING)]
    if stamps.str.fullmatch(r"\d{1,2}:\d\d(?::\d\d)?").all():
        return None
    if stamps.str.fullmatch(r"-?\d+(?:[.,]\d+)?").all():
        parsed = _from_numbers(stamps)
        if parsed is None:
            return None
    else:
        parsed = pd.Series(pd.NaT, stamps.index)
        if re.match(r"\d{4}-\d\d-\d\d", stamps.iloc[0]):
            parsed = pd.to_datetime(stamps, format="ISO8601", utc=True, errors="coerce")
            parsed = parsed.dt.tz_localize(None)
        if parsed.isna().any():
            dates = stamps.str.replace(_CLOCK_IN_STAMP, "", regex=True)
            clocks = stamps.str.replace(f"^.*?{_CLOCK_IN_STAMP}|^.*$", r"\1", regex=True)
            parsed = (_dates(dates, notes) + _clocks(clocks)).set_axis(stamps.index)
    if parsed.isna().any():
        line = parsed.isna().idxmax()
        message = f"expected a time such as 2024-01-31 12:00, found '{stamps[line][:40]}'."
        raise source.fault(message, line)
    return _as_times(parsed.reindex(cells.index))


def _as_times(parsed: pd.Series) -> Times:
    return np.asarray(parsed.to_numpy(), dtype="datetime64[s]")


def _time_of_day(table: Table, hour: int | None) -> pd.Series:
    """The time that columns of their own add to the date."""
    seconds = np.zeros(len(table.lines))
    clock = table.find(_CLOCK) if hour is None else hour
    if clock is None:
        return pd.Series(pd.to_timedelta(seconds, unit="s"))
    top = table.first_cells(clock)
    if any(re.match(r"\d{1,2}:\d\d", cell) for cell in top):
        return _clocks(table.cells(clock))
    if top and all(re.fullmatch(r"\d{1,4}(?:[.,]0*)?", cell) for cell in top):
        hours = table.numbers(clock).clip(0, 2400)
        seconds = 3600 * (hours // 100 + hours % 100 / 60 if hours.max() > 24 else hours)
        # After the hour, "mm" is the minute, not the month.
        for at, name in enumerate(table.names):
            if name.lower() in ("minute", "mn") or (
                name.lower() in ("mm", "min") and at == clock + 1
            ):
                seconds += 60 * table.numbers(at).clip(0, 60)
            elif name.lower() in ("ss", "sec", "second"):
                seconds += table.numbers(at).clip(0, 60)
    return pd.Series(pd.to_timedelta(seconds, unit="s"))


def _from_numbers(stamps: pd.Series) -> pd.Series | None:
    """Digits run together (20240131), Unix times or a spreadsheet's day numbers."""
    first = stamps.iloc[0]
    if len(first) in _COMPACT and re.fullmatch(r"(19|20)\d+", first):
        return pd.to_datetime(stamps, format=_COMPACT[len(first)], errors="coerce")
    values = pd.to_numeric(stamps.str.replace(",", "."), errors="coerce").astype(float)
    # Smaller day numbers, from before 1927, could be a count unless they step by months.
    steps = values.diff().dropna()
    monthly = len(steps) > 0 and 28 <= steps.median() <= 31 and values.max() > 1e4
    if values.between(1 if monthly else 1e4, 7e4).all():
        return pd.to_datetime(((values - 25569) * 86400).round(), unit="s")
    for per_second in (1, 1e3, 1e6, 1e9):
        if (values / per_second).between(1e8, 4e9).all():
            return pd.to_datetime((values / per_second).round(), unit="s")
    return None


def _dates(cells: pd.Series, notes: list[str]) -> pd.Series:
    # A long record repeats each date many times, so parse each only once.
    codes, distinct = pd.factorize(cells)
    dates = pd.Series(distinct).str.replace(r"^(\d{4}) ?[Mm](\d\d?)$", r"\1-\2-01", regex=True)
    parts = dates.str.extract(r"^(\d{1,4})[-/. ] ?(\d{1,2})[-/. ] ?(\d{1,4})\.?$").astype(float)
    if parts[0].notna().mean() > 0.5:
        parsed = _numeric_dates(parts, "." in dates[0], len(distinct) < len(cells), notes)
    else:
        dates = dates.str.replace(r"^([A-Za-z]{3})-(\d\d)$", r"1 \1 \2", regex=True)
        dates = dates.where(dates.str.contains(r"\d\d") & (dates.str.len() < 40))
        with warnings.catch_warnings(action="ignore"):
            parsed = pd.to_datetime(dates, format="mixed", errors="coerce", utc=True)
        parsed = _calendar(_as_written(parsed, dates), parsed.dt.month, parsed.dt.day)
    return parsed.take(codes).reset_index(drop=True)


def _as_written(parsed: pd.Series, dates: pd.Series) -> pd.Series:
    """The year, without the century that the parser guesses where the text has none."""
    return parsed.dt.year.where(dates.str.contains(r"\d{4}", na=False), parsed.dt.year % 100)


def _numeric_dates(
    parts: pd.DataFrame, dotted: bool, repeated: bool, notes: list[str]
) -> pd.Series:
    """Take the order of day, month and year that gives real dates and the evenest steps."""
    if parts[0].max() > 31 and parts[0].median() > 999:
        return _calendar(parts[0], parts[1], parts[2])
    orders = sorted(_ORDERS, key=lambda order: not (dotted and order.startswith("day")))
    readings = {order: _calendar(*(parts[at] for at in _ORDERS[order])) for order in orders}

    def flaws(order: str) -> tuple[int, bool, float]:
        dates = readings[order]
        monthly = not repeated and (dates.dt.day == 1).all()
        return dates.isna().sum(), not monthly, dates.diff().abs().dt.days.fillna(0).max()

    best = min(orders, key=flaws)
    if sum(reading.notna().all() for reading in readings.values()) > 1:
        notes.append(
            f"The dates fit more than one order. Took {best}; 2024-01-31 is never in doubt."
        )
    return readings[best]


def _calendar(year: pd.Series, month: pd.Series, day: pd.Series) -> pd.Series:
    parts = pd.DataFrame({"year": year, "month": month, "day": day})
    parts["year"] += np.select([parts.year < 50, parts.year < 100], [2000, 1900])
    real = parts.year.between(1700, 2200) & parts.month.between(1, 12) & parts.day.between(1, 31)
    return pd.to_datetime(parts.where(real, 1).astype(int), errors="coerce").where(real)


def _clocks(cells: pd.Series) -> pd.Series:
    """Times of day, such as 24:00, 1:30 PM or 13:30+01:00, as the time since midnight UTC."""
    codes, distinct = pd.factorize(cells.mask(cells == "", "0:00"))
    parts = pd.Series(distinct).str.extract(_CLOCK_PARTS)
    hour, minute, second, zone_hour, zone_minute = (
        pd.to_numeric(parts[at], errors="coerce").astype(float) for at in (0, 1, 2, 4, 5)
    )
    half = parts[3].fillna("").astype(str).str.lower()
    hour = hour.where(half == "", hour % 12 + 12 * (half == "p"))
    zone = (60 * zone_hour + np.copysign(zone_minute.fillna(0), zone_hour)).fillna(0)
    seconds = 3600 * hour + 60 * (minute - zone) + second.fillna(0)
    seconds = seconds.where((hour <= 24) & (minute < 60) & ~(second > 61))
    return pd.to_timedelta(seconds.take(codes).reset_index(drop=True), unit="s")
