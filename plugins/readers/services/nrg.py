"""Text exports of NRG's Symphonie loggers, whose long title describes each channel."""

import re

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.table import table_of
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.series import Custom, read_table

_HEADER = r"(?im)^[^\w\n]*(?:timestamp|date & time stamp)\W+ch\d"
_LONGEST_TITLE = 500_000  # characters
# SymphoniePRO spells each channel out; the older Data Retriever gives only CH1Avg.
_COLUMN = (
    r"(?i)ch(\d+)(?:_([a-z]+)_(?:([\d.,]+)(m|ft))?_[a-z]*)?_?(avg|samp|sd|min|max|gust[a-z]*)"
    r"(?:_(.*))?"
)


def is_nrg(source: Source) -> bool:
    return re.search(_HEADER, source.text[:_LONGEST_TITLE]) is not None


def read_nrg(source: Source, choice: Choice) -> SiteRecord:
    header = re.search(_HEADER, source.text)
    start = header.start() if header else 0
    channels, table = _channels(source.text[:start]), table_of(source.from_line(start))
    in_feet = titles.counts_in_feet(source.text[:start].split("\n"))
    for at, name in enumerate(table.names):
        if column := re.fullmatch(_COLUMN, name):
            number, kind, height, length, statistic, unit = column.groups()
            channel = channels.get(number.lstrip("0"), {})
            stated = re.match(r"([\d.,]+) ?(m|ft)?", channel.get("height", ""))
            if height is None and stated:
                height, length = stated[1], stated[2] or ("ft" if in_feet else "m")
            is_mean = statistic.lower() in ("avg", "samp")
            quantity = _quantity(
                f"{kind or ''} {channel.get('description', '')}", unit or channel.get("units", "")
            )
            level = f" at {height} {length}" if height else ""
            table.labels[at] = quantity.format(level) if is_mean else ""
    return read_table(Reading(source, choice), table, Custom("wind"))


def _channels(title: str) -> dict[str, dict[str, str]]:
    """What the title says of each channel. A later entry in its history replaces an earlier."""
    channels: dict[str, dict[str, str]] = {}
    current: dict[str, str] = {}
    for line in title.lower().replace('"', "").split("\n"):
        entry = re.match(r"\s*(channel|description|height|units)\b[\s:#,;]*(.*)", line[:200])
        if entry and entry[1] == "channel":
            current = channels.setdefault(entry[2].strip(",;\t ").lstrip("0"), {})
        elif entry:
            current[entry[1]] = entry[2].strip(",;\t ")
    return channels


def _quantity(sensor: str, unit: str) -> str:
    """A label, with a place for the height, for a sensor of this description and unit."""
    unit = re.sub(r"[{}]", "", unit)
    if labels.speed_unit(unit):
        vertical = labels.has(r"vert\w*|prop\w*|w", sensor)
        return "" if vertical else f"wind speed{{}} ({unit})"
    if re.fullmatch(r"(?i)(°|deg(rees)?[ _]?)?[cf]", unit):
        inside = labels.has(r"intern\w*|logger|module|pv|panel|soil|bom", sensor)
        return "" if inside else f"temperature{{}} ({unit[-1]})"
    if re.fullmatch(r"(?i)[hk]pa|mb(ar)?|in ?hg", unit):
        return f"pressure{{}} ({unit})"
    return "wind direction{}" if re.match(r"(?i)deg|°", unit) else ""
