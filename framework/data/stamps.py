"""Time stamps in the spellings that loggers, spreadsheets and people use."""

import re
import warnings
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from drivecoe.data.layout import MISSING
from drivecoe.data.records import Times
from drivecoe.data.source import Source

ORDERS = {"month-first": (2, 0, 1), "day-first": (2, 1, 0), "year-first": (0, 1, 2)}

_ISO = r"\d{4}-\d\d-\d\d(?:[T ]\d\d:|$)"
_WEEKDAY = r"(?:[A-Za-z]{2,9}\.?,? )?"
# A date in digits, and whatever follows it as the time of day.
_DIGITS_THEN_CLOCK = (
    rf"^{_WEEKDAY}(\d{{1,4}}[-/._ ] ?\d{{1,2}}[-/._ ] ?\d{{1,4}})\.?(?:[T_ ,:./-]+(.*))?$",
    r"^(\d{8})[T_ ,:.-]*(.*)$",
    r"^(\d\d?[- ]?[A-Za-z]{3}[- ]?\d{4})[ :_T]+(.*)$",
)
_CLOCK_IN_STAMP = r"(?:^|[T_ ,-]+)(\d{1,2}(?::\d\d.*| ?[AaPp][Mm]))$"
_CLOCK_PARTS = (
    r"(?i)^(\d\d?)(?:[:.h_-]?(\d\d)(?:[:._-]?(\d\d?(?:[.,]\d+)?))?)? ?(?:([ap])\.?m\.?)? ?[a-z]* ?"
    r"(?:([-+]\d\d?):?(\d\d)?)?$"
)
_COMPACT = {6: "%Y%m", 8: "%Y%m%d", 10: "%Y%m%d%H", 12: "%Y%m%d%H%M", 14: "%Y%m%d%H%M%S"}


@dataclass
class Dating:
    """The order of day and month where it is known, and where to tell of a choice among orders.

    Attributes:
        order: One of `ORDERS`, which the user gave.
        hint: One that the file states. Dates that do not fit it overrule it.
        remedy: What the user can do about a wrong choice.
    """

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    order: str | None = None
    hint: str | None = None
    remedy: str = "dates such as 2024-01-31 leave no doubt"


def parse_times(cells: pd.Series, source: Source, dating: Dating) -> Times | None:
    """Stamps, indexed by line, as times; None if they only count steps or give no date."""
    stamps = cells[~cells.str.lower().isin(MISSING)]
    if _all_match(stamps, r"(?:\d+ days?,? )?\d{1,2}:\d\d(?::\d\d)?"):
        return None
    if _all_match(stamps, r"-?\d+(?:[.,]\d+)?(?:[eE]\+?\d\d?)?"):
        parsed = _from_numbers(stamps)
        if parsed is None:
            return None
    else:
        parsed = _from_text(stamps, dating)
    if parsed.isna().any():
        line = parsed.isna().idxmax()
        order = f" The dates were to be read {dating.order}." if dating.order else ""
        message = f"expected a time such as 2024-01-31 12:00, found '{stamps[line][:40]}'.{order}"
        raise source.fault(message, line)
    return as_times(parsed.reindex(cells.index))


def as_times(parsed: pd.Series) -> Times:
    return np.asarray(parsed.to_numpy(), dtype="datetime64[s]")


def calendar(year: pd.Series, month: pd.Series, day: pd.Series) -> pd.Series:
    """Dates from their parts; NaT where there is no such day."""
    parts = pd.DataFrame({"year": year, "month": month, "day": day})
    parts["year"] += np.select([parts.year < 50, parts.year < 100], [2000, 1900])
    real = parts.year.between(1700, 2200) & parts.month.between(1, 12) & parts.day.between(1, 31)
    return pd.to_datetime(parts.where(real, 1).astype(int), errors="coerce").where(real)


def clocks(cells: pd.Series) -> pd.Series:
    """Times of day, such as 24:00, 0530, 1:30 PM or 13:30+01:00, as the time since midnight UTC."""
    codes, distinct = pd.factorize(cells.mask(cells == "", "0:00"))
    spelt = pd.Series(distinct)
    digits = spelt.str.fullmatch(r"\d+")
    if digits.any():
        # A number loses its leading zeros: beside 2350, 10 is ten past midnight.
        longest = int(spelt[digits].str.len().max())
        spelt = spelt.mask(digits, spelt.str.zfill(longest + longest % 2))
    parts = spelt.str.replace(r":(\d)$", r":0\1", regex=True).str.extract(_CLOCK_PARTS)
    hour, minute, second, zone_hour, zone_minute = (
        pd.to_numeric(parts[at], errors="coerce").astype(float) for at in (0, 1, 2, 4, 5)
    )
    half = parts[3].fillna("").astype(str).str.lower()
    hour = hour.where(half == "", hour % 12 + 12 * (half == "p"))
    zone = (60 * zone_hour + np.copysign(zone_minute.fillna(0), zone_hour)).fillna(0)
    seconds = 3600 * hour + 60 * (minute.fillna(0) - zone) + second.fillna(0)
    seconds = seconds.where((hour <= 24) & ~(minute >= 60) & ~(second > 61))
    return pd.to_timedelta(seconds.take(codes).reset_index(drop=True), unit="s")


def _all_match(stamps: pd.Series, pattern: str) -> bool:
    return bool(stamps[:5].str.fullmatch(pattern).all() and stamps.str.fullmatch(pattern).all())


def _from_text(stamps: pd.Series, dating: Dating) -> pd.Series:
    first = stamps.iloc[0]
    if re.match(_ISO, first) and re.match(_ISO, stamps.iloc[-1]):
        parsed = pd.to_datetime(stamps, format="ISO8601", utc=True, errors="coerce")
        if parsed.notna().all():
            return parsed.dt.tz_localize(None)
    pattern = next((each for each in _DIGITS_THEN_CLOCK if re.match(each, first)), None)
    if pattern is None:
        dates = stamps.str.replace(_CLOCK_IN_STAMP, "", regex=True)
        hours = stamps.str.replace(f"^.*?{_CLOCK_IN_STAMP}|^.*$", r"\1", regex=True)
    else:
        dates, hours = (stamps.str.replace(pattern, part, regex=True) for part in (r"\1", r"\2"))
    return (_dates(dates, dating) + clocks(hours)).set_axis(stamps.index)


def _from_numbers(stamps: pd.Series) -> pd.Series | None:
    """Digits run together (20240131), Unix times or a spreadsheet's day numbers."""
    if re.fullmatch(r"\d{8,14}[.,]0{1,3}|\d[.,]\d+[eE].*", stamps.iloc[0]):
        # A spreadsheet has taken the digits for a quantity.
        values = pd.to_numeric(stamps.str.replace(",", "."), errors="coerce").astype(float)
        stamps = values.map("{:.15g}".format).astype(str)
    first = stamps.iloc[0]
    if len(first) in _COMPACT and re.fullmatch(r"(1[89]|20)\d+", first):
        parsed = _run_together(stamps)
        # Unix times from 2027 on begin with 18 too.
        if not first.startswith("18") or parsed.notna().mean() > 0.9:
            return parsed
    if re.fullmatch(r"(19|20)\d{6}\.\d{4}(\d\d)?", first):
        return _from_text(stamps, Dating())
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


def _run_together(stamps: pd.Series) -> pd.Series:
    if (length := len(stamps.iloc[0])) <= 8:
        return pd.to_datetime(stamps, format=_COMPACT[length], errors="coerce")
    # Apart from the date, the hour may be 24.
    days = pd.to_datetime(stamps.str.slice(0, 8), format=_COMPACT[8], errors="coerce")
    return days + clocks(stamps.str.slice(8)).set_axis(stamps.index)


def _dates(cells: pd.Series, dating: Dating) -> pd.Series:
    # A long record repeats each date many times, so parse each only once.
    codes, distinct = pd.factorize(cells)
    dates = pd.Series(distinct).str.replace(r"^(\d{4}) ?[Mm](\d\d?)$", r"\1-\2-01", regex=True)
    dates = dates.str.replace(r"^((?:1[89]|20)\d\d)(0\d|1[0-2])(\d\d)$", r"\1-\2-\3", regex=True)
    dates = dates.str.replace(r"^(\d\d)(\d\d)((?:19|20)\d\d)$", r"\1/\2/\3", regex=True)
    parts = dates.str.extract(r"^([0-9]{1,4})[-/._ ] ?([0-9]{1,2})[-/._ ] ?([0-9]{1,4})\.?$")
    if parts[0].notna().mean() > 0.5:
        parsed = _numeric_dates(parts.astype(float), dates[0], len(distinct) < len(cells), dating)
    else:
        dates = dates.str.replace(r"^([A-Za-z]{3})-(\d\d)$", r"1 \1 \2", regex=True)
        # The parser would settle day and month row by row, so it gets only what is not in doubt.
        plain = dates.str.contains(r"(?i)jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|^\d{4}\D")
        plain |= dates.str.fullmatch(r"\d\d?[-/.]\d{4}")
        dates = dates.where(plain & dates.str.contains(r"\d\d") & (dates.str.len() < 40))
        with warnings.catch_warnings(action="ignore"):
            parsed = pd.to_datetime(dates, format="mixed", errors="coerce", utc=True)
        parsed = calendar(_as_written(parsed, dates), parsed.dt.month, parsed.dt.day)
    return parsed.take(codes).reset_index(drop=True)


def _as_written(parsed: pd.Series, dates: pd.Series) -> pd.Series:
    """The year, without the century that the parser guesses where the text has none."""
    return parsed.dt.year.where(dates.str.contains(r"\d{4}", na=False), parsed.dt.year % 100)


def _numeric_dates(parts: pd.DataFrame, first: str, repeated: bool, dating: Dating) -> pd.Series:
    """Take the order of day, month and year that gives real dates and the evenest steps."""
    if parts[0].median() > 999:
        return calendar(parts[0], parts[1], parts[2])
    # Where nothing else decides, only dates with slashes are likely to be American.
    orders = sorted(ORDERS, key=lambda order: "/" in first or order != "day-first")
    readings = {order: calendar(*(parts[at] for at in ORDERS[order])) for order in orders}
    fitting = [order for order in orders if readings[order].notna().all()]
    if order := dating.order or (dating.hint if dating.hint in fitting else None):
        return readings[order]

    def longest_step(order: str) -> float:
        return float(readings[order].diff().abs().dt.days.fillna(0).max())

    def flaws(order: str) -> tuple[int, bool, float]:
        monthly = not repeated and (readings[order].dt.day == 1).all()
        return readings[order].isna().sum(), not monthly, longest_step(order)

    best = min(orders, key=flaws)
    if rivals := [order for order in fitting if not readings[order].equals(readings[best])]:
        unbroken = longest_step(best) <= 1 < min(map(longest_step, rivals))
        told = dating.notes if unbroken or len(parts) > 12 * 12 else dating.warnings
        told.append(
            f"The dates fit more than one order. Took them as {best}, so that {first} is "
            f"{readings[best][0]:%Y-%m-%d}; {dating.remedy}."
        )
    return readings[best]
