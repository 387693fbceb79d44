"""Currents and winds from the NOAA CO-OPS service, as its CSV or JSON or as MHKiT saves them."""

from typing import Any

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.document import Node
from drivecoe.data.table import Table, is_table, table_of
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import without_codes
from drivecoe.plugins.readers.time_series.series import Custom, read_table

_NAMES = {"t": "Time", "s": "Speed", "d": "Direction", "b": "Bin", "g": "Gust"}
_HEADERS = (
    {"date time", "speed", "direction", "bin"},
    {"date time", "speed", "direction", "gust", "x", "r"},
    {"time", "depth", "speed", "direction", "bin"},
    {"velocity_major"},
    {"s", "d", "b"},
)
_MOST_KNOTS = 15


def is_noaa(source: Source) -> bool:
    if source.is_json:
        return source.has_key("s|current_predictions")
    names = {name.lower() for name in table_of(source).names}
    return is_table(source) and any(header <= names for header in _HEADERS)


def read_noaa(source: Source, choice: Choice) -> SiteRecord:
    table, stated_unit = _from_json(source) if source.is_json else (table_of(source), None)
    table.labels = [_NAMES.get(label.lower(), label) for label in table.labels]
    reading = Reading(source, choice)
    if table.find("g|gust") is not None:
        # The service gives m/s or knots, as asked, and says neither.
        return read_table(reading, table, Custom("wind", doubtful_unit=True))
    if table.find("type") is not None:
        raise source.fault(
            "these predictions give only the peaks and the slack water, which is not a series. "
            "Ask for an interval of 60 minutes or less."
        )
    speeds = [at for at, label in enumerate(table.labels) if labels.is_speed(label)]
    if stated_unit or not speeds:
        return read_table(reading, table, Custom("current", stated_unit or "cm/s"))
    # For currents it gives cm/s or knots, which differ enough to tell them apart.
    fastest = np.nanmax(np.abs(without_codes(table.numbers(speeds[0]))), initial=0)
    in_knots = bool(fastest < _MOST_KNOTS)
    return read_table(reading, table, Custom("current", "knots" if in_knots else "cm/s", in_knots))


def _from_json(source: Source) -> tuple[Table, str | None]:
    """The samples as a table, and the unit of speed if it is stated."""
    root = Node.root(source)
    unit = root.get("current_predictions.units")
    samples = root.get("data", "current_predictions.cp", "current_predictions")
    rows: list[Any]
    if samples is None:
        # MHKiT keeps a mapping from time to value for each quantity.
        series = {"s": root.need("s"), **root.children()}
        maps = {key: series[key].value for key in "sdb" if key in series}
        if not all(isinstance(each, dict) for each in maps.values()):
            raise source.fault("expected 's', 'd' and 'b' each to map times to values.")
        header = ["t", *maps]
        rows = [[time, *(each.get(time) for each in maps.values())] for time in maps["s"]]
    else:
        listed = isinstance(samples.value, list) and samples.value
        if not listed or not all(isinstance(each, dict) for each in listed):
            raise samples.fault("expected a list of samples, each with a time and a speed.")
        header = list(dict.fromkeys(key for sample in listed for key in sample))[:20]
        if "v" in header:
            raise samples.fault("these are water levels, not currents or winds.")
        rows = [[sample.get(key) for key in header] for sample in listed]
    table = table_of(Source.of_rows(source.name, [header, *rows]))
    return table, labels.speed_unit(str(unit.value)) if unit else None
