"""Station files of the Dutch and German weather services, KNMI and DWD."""

import re
from dataclasses import replace

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.table import Table, table_of
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import without_codes
from drivecoe.plugins.readers.time_series.series import Custom, read_table
from drivecoe.wording import abridged

_STANDARD_HEIGHT = 10.0  # m, the WMO's for a station's wind

_KNMI_HEADER = r"^(?=.{0,600}\bstn\b).{0,600}\byyyymmdd"
# The mean of the hour, of its last ten minutes, of the day; and the potential wind.
_KNMI_SPEEDS = ("FH", "FF", "FG", "UP")
_KNMI = {
    "STN": "station",
    "DD": "wind direction",
    "DDVEC": "wind direction",
    "T": "temperature (0.1 C)",
    "TG": "temperature (0.1 C)",
    # The stations lie within some tens of metres of the sea's level, but for Maastricht's 114.
    "P": "surface pressure",
    "PG": "surface pressure",
}

_DWD_HEADER = r"^(?=.{0,600}\bstations.?id\b).{0,600}\bmess.?datum"
# The mean of the hour, of ten minutes, of the last ten minutes of the hour, of the day.
_DWD_SPEEDS = ("F", "FF_10", "FF", "FM")
_DWD = dict.fromkeys(("D", "DD_10", "DD"), "wind direction")
_DWD |= {"STATIONS_ID": "station", "PM": "station pressure", "TMK": "temperature"}


def is_knmi(source: Source) -> bool:
    return source.mentions(_KNMI_HEADER)


def read_knmi(source: Source, choice: Choice) -> SiteRecord:
    reading = Reading(source, choice)
    title, table = _split(source, _KNMI_HEADER)
    legend = titles.legend(title)

    def speed(name: str) -> str:
        meaning = legend.get(name.lower(), "")
        unit = titles.unit_in([meaning]) or "0.1 m/s"
        return f"wind speed ({unit})"

    _relabel(
        reading, table, _KNMI | {name: speed(name) for name in ("FX", *_KNMI_SPEEDS)}, _KNMI_SPEEDS
    )
    return read_table(reading, table, Custom("wind", "0.1 m/s", height=_STANDARD_HEIGHT))


def is_dwd(source: Source) -> bool:
    return source.mentions(_DWD_HEADER)


def read_dwd(source: Source, choice: Choice) -> SiteRecord:
    reading = Reading(source, choice)
    _, table = _split(source, _DWD_HEADER)
    # QN is the stage that checking has reached, and marks no value as bad.
    _relabel(reading, table, _DWD | dict.fromkeys(_DWD_SPEEDS, "wind speed (m/s)"), _DWD_SPEEDS)
    devices = source.beside(r"geraete_windgeschwindigkeit.*\.txt$")
    usual = None if devices else _STANDARD_HEIGHT
    record = read_table(reading, table, Custom("wind", height=usual))
    if devices is None:
        return record
    height = reading.settle_height(
        _sensor_height(reading, table_of(devices), record), _STANDARD_HEIGHT
    )
    return replace(record, height=height, warnings=tuple(reading.warnings))


def _split(source: Source, header: str) -> tuple[list[str], Table]:
    """The lines above the header, and the table from there on."""
    found = re.search(f"(?im){header}", source.text)
    start = found.start() if found else 0
    title = [
        " ".join(re.split(r"[\s\"]+", line)).strip("# ") for line in source.text[:start].split("\n")
    ]
    return title, table_of(source.from_line(start))


def _relabel(
    reading: Reading, table: Table, meanings: dict[str, str], speeds: tuple[str, ...]
) -> None:
    """Label the columns by their codes. Of the speeds, only the best mean counts as one."""
    codes = [name.upper().replace(" ", "_") for name in table.names]
    best = next((code for code in speeds if code in codes), None)
    asked = (reading.choice.column or "").upper()
    if best is None and not asked:
        raise table.source.fault(
            f"this file has no mean wind speed, which would be {abridged(speeds)}.",
            table.header_line,
        )
    best = asked if asked in codes else best
    for at, code in enumerate(codes):
        meaning = meanings.get(code, "")
        table.labels[at] = "" if labels.is_speed(meaning) and code != best else meaning


def _sensor_height(reading: Reading, devices: Table, record: SiteRecord) -> float | None:
    """The height at which the anemometer stood for most of the record."""
    height, since = devices.find("geberh.*"), devices.find("von_datum")
    if height is None or since is None or record.times is None:
        return None
    heights, starts = without_codes(devices.numbers(height)), devices.numbers(since)
    order = [at for at in np.argsort(starts) if heights[at] > 0]
    if not order:
        return None
    days, counts = np.unique(record.times.astype("datetime64[D]"), return_counts=True)
    digits = [float(str(day).replace("-", "")) for day in days]
    used = heights[order][(np.searchsorted(starts[order], digits, side="right") - 1).clip(0)]
    levels = np.unique(used)
    commonest = float(max(levels, key=lambda each: counts[used == each].sum()))
    if len(levels) > 1:
        listed = abridged(f"{each:g}" for each in levels)
        reading.warnings.append(
            f"The anemometer stood at {listed} m in turn. All its speeds were taken as at "
            f"{commonest:g} m, where it stood longest."
        )
    return commonest
