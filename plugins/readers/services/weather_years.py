"""Typical years of weather: EnergyPlus's EPW and NREL's TMY3."""

import re

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.table import Table, table_of
from drivecoe.data.times import table_times
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.series import Custom, read_sheet
from drivecoe.plugins.readers.time_series.sheets import ArraySheet

_CUSTOM = Custom("wind", height=10.0)
_PERIODS = r"^[^\w\n]*data periods\b(.*)\n"
_EPW_FIELDS = {
    0: "year",
    1: "month",
    2: "day",
    3: "hour",
    6: "dry bulb temperature",
    9: "station pressure",
    20: "wind direction",
    21: "wind speed",
}
_EPW_WIDTH = 35
_TMY3_HEADER = r"^(?=.{0,2000}date \(mm/dd/yyyy\))(?=.{0,2000}time \(hh:mm\)).{0,2000}\bwspd"
_TMY3_FIELDS = {
    r"dry.?bulb \(.*": "dry bulb temperature",
    r"pressure \(.*": "station pressure",
    r"wdir \(.*": "wind direction",
    r"wspd \(.*": "wind speed",
}


def is_epw(source: Source) -> bool:
    return source.mentions(r"^[^\w\n]*location\b") and source.mentions(_PERIODS)


def read_epw(source: Source, choice: Choice) -> SiteRecord:
    periods = re.search(f"(?im){_PERIODS}", source.text)
    assert periods is not None
    delimiter = next((mark for mark in "\t;|" if mark in periods[1]), ",")
    header = delimiter.join(_EPW_FIELDS.get(at, f"field {at + 1}") for at in range(_EPW_WIDTH))
    table = table_of(source.from_line(periods.end(), header)).with_header(0, 1)
    if len(table.names) != _EPW_WIDTH:
        raise source.fault(f"expected rows of {_EPW_WIDTH} fields below DATA PERIODS.")
    fields = {at: name for at, name in _EPW_FIELDS.items() if at > 3}
    return _read(Reading(source, choice), table, fields)


def is_tmy3(source: Source) -> bool:
    return source.mentions(_TMY3_HEADER)


def read_tmy3(source: Source, choice: Choice) -> SiteRecord:
    header = re.search(f"(?im){_TMY3_HEADER}", source.text)
    table = table_of(source.from_line(header.start() if header else 0))
    found = {table.find(pattern): label for pattern, label in _TMY3_FIELDS.items()}
    fields = {at: label for at, label in found.items() if at is not None}
    return _read(Reading(source, choice), table, fields)


def _read(reading: Reading, table: Table, fields: dict[int, str]) -> SiteRecord:
    table.expect(fields)
    times = table_times(table, reading.dating())
    if times is not None:
        # Each stamp ends its hour, so that the last of a month would fall in the next.
        times = times - np.timedelta64(1, "h")
        # Files with several rows an hour repeat its stamp.
        repeats = np.arange(len(times)) - np.maximum.accumulate(
            np.where(np.append(True, times[1:] != times[:-1]), np.arange(len(times)), 0)
        )
        times = times + repeats * np.timedelta64(3600 // (int(repeats.max()) + 1), "s")
    sheet = ArraySheet(reading.source, times)
    for at, label in fields.items():
        sheet.add(
            table.names[at], f"{label} (m/s)" if "speed" in label else label, table.numbers(at)
        )
    return read_sheet(reading, sheet, _CUSTOM)
