"""Buoy files of the US National Data Buoy Center: historical and real-time, of any year."""

import re

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.layout import is_value
from drivecoe.data.table import table_of
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.series import Custom, read_table


def is_ndbc(source: Source) -> bool:
    return source.mentions(r"^[^\w\n]*yy(yy)?\W+mm\W+dd\W+hh.*\b(w?spd\d*|wvht)\b")


def read_ndbc(source: Source, choice: Choice) -> SiteRecord:
    table, reading = table_of(source), Reading(source, choice)
    # Files from 2000 name a last column, TIDE, that their earlier rows do not have.
    has_tide = table.find("tide") == len(table.names) - 1
    profile = table.find(r"spd0?1")
    # A current profile ends each row at its last bin.
    table.check_aligned(len(table.names) - has_tide if profile is None else profile + 1)
    for at, name in enumerate(table.names):
        # Before 2007 there was no row of units.
        unit = labels.speed_unit(table.labels[at]) or ("m/s" if profile is None else "cm/s")
        if profile is not None and re.fullmatch(r"(?i)(spd|dir)\d+", name):
            # The digits count bins, and another column gives the depth of each.
            depth = table.find(f"dep{name[3:]}")
            cells = [] if depth is None else table.first_cells(depth)
            level = next((f" at {cell} m" for cell in cells if is_value(cell)), "")
            quantity = f"speed ({unit})" if name.lower().startswith("spd") else "direction"
            table.labels[at] = f"current {quantity}{level}"
        elif name.lower() in ("wspd", "spd"):
            table.labels[at] = f"wind speed {unit}"
        elif name.lower() in ("pres", "bar"):
            table.labels[at] = "surface pressure"
    if profile is None and choice.height is None:
        reading.notes.append(
            "NDBC files do not state their height. A buoy measures the wind only 3 to 5 m above "
            "the sea, so set site.height to the anemometer's, from the station's page."
        )
    return read_table(reading, table, Custom("wind" if profile is None else "current"))
