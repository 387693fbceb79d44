"""Files of NREL's System Advisor Model: .srw wind series, and tables in JSON or YAML."""

import re

import numpy as np

from drivecoe.data import Choice, RotorCurve, SiteRecord, Source
from drivecoe.data.document import Node
from drivecoe.data.records import Floats
from drivecoe.data.table import is_table, table_of
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import binned_record
from drivecoe.plugins.readers.time_series.series import Custom, read_table
from drivecoe.plugins.readers.turbines.curve_points import KILOWATT, curve_record

_QUANTITIES = {"temp": "temperature", "pres": "pressure", "spee": "speed", "velo": "speed"}
_QUANTITIES |= {"dire": "direction", "dir": "direction"}
_TITLE_ROWS = 12


def is_srw(source: Source) -> bool:
    return is_table(source) and _srw_header(source) is not None


def read_srw(source: Source, choice: Choice) -> SiteRecord:
    names, units, heights = _srw_header(source) or (0, 0, 0)
    table = table_of(source).with_header(names, heights + 1)
    described = zip(*(table.rows[at] for at in (names, units, heights)), strict=True)
    for at, (name, unit, height) in enumerate(described):
        table.names[at] = f"{name} {height} m"
        table.labels[at] = f"wind {_QUANTITIES[name[:4].lower()]} at {height} m ({unit})"
    return read_table(Reading(source, choice), table, Custom("wind"))


def _srw_header(source: Source) -> tuple[int, int, int] | None:
    """The rows of quantities, units and heights. The heights look like a first row of data."""
    rows = table_of(source).rows
    filled = [at for at, row in enumerate(rows) if row][:_TITLE_ROWS]
    for found in zip(filled, filled[1:], filled[2:], strict=False):
        names, units, heights = (rows[at] for at in found)
        quantities = {_QUANTITIES.get(name[:4].lower()) for name in names}
        if (
            quantities == set(_QUANTITIES.values())
            and len(names) == len(units) == len(heights)
            and not any(re.match(r"[-\d]", unit) for unit in units)
            and all(re.fullmatch(r"\d{1,3}([.,]\d+)?", height) for height in heights)
            and len(set(heights)) < len(heights)
        ):
            return found
    return None


def read_probabilities(source: Source, choice: Choice) -> SiteRecord:
    root, reading = Node.root(source), Reading(source, choice)
    reading.refuse("column", "wave_column")
    size = reading.stated_size()
    if tidal := root.search("tidal_resource"):
        speeds, shares = tidal.rows(2, "speed, probability").T
        return binned_record(reading, speeds * size, shares, medium="current")
    wind = root.search("wind_resource_distribution") or root.need("tidal_resource")
    speeds, _, shares = wind.rows(3, "speed, direction, probability").T
    return binned_record(reading, speeds * size, shares, medium="wind")


def read_power_curve(source: Source, choice: Choice) -> RotorCurve:
    root = Node.root(source)
    if tidal := root.search("tidal_power_curve"):
        speeds, power = tidal.rows(2, "speed, kW").T
    else:
        speeds, power = (_wind_curve(root, part) for part in ("windspeeds", "powerout"))
    return curve_record(source, speeds, power=power * KILOWATT)


def _wind_curve(root: Node, part: str) -> Floats:
    key = f"wind_turbine_powercurve_{part}"
    return np.ravel((root.search(key) or root.need(key)).numbers())
