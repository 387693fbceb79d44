"""Exports of Ammonit's Meteo-40 loggers, which describe each sensor below the table."""

import re

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.table import table_of
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.series import Custom, read_table

# Files that were joined have such lines between their tables too.
_SECTION_OR_SETTING = re.compile(r'(?m)^"?(?:\[(.{1,200})\]|([^\n=]{1,200})=(.*)).*')
_QUANTITIES = {
    "wind_speed": "wind speed",
    "wind_direction": "wind direction",
    "temperature": "temperature",
    "air_pressure": "pressure",
    "air_density": "air density",
}


def is_ammonit(source: Source) -> bool:
    return source.mentions(r"^[^\w\n]*date/time\b.{0,20000};wind_speed;avg\b")


def read_ammonit(source: Source, choice: Choice) -> SiteRecord:
    sensors = _sensors(source.text)
    table = table_of(
        Source(source.name, _SECTION_OR_SETTING.sub("", source.text), source.has_lines)
    )
    for at, name in enumerate(table.names):
        # A column is named by its sensor, its quantity and its statistic, as in Top;wind_speed;Avg.
        channel, _, statistic = name.lower().rpartition(";")
        if channel:
            quantity = _QUANTITIES.get(channel.rpartition(";")[2]) if statistic == "avg" else None
            table.labels[at] = (
                _label(quantity, channel, sensors.get(channel, {})) if quantity else ""
            )
    return read_table(Reading(source, choice), table, Custom("wind"))


def _sensors(text: str) -> dict[str, dict[str, str]]:
    """The settings under each heading, such as `[Top;wind_speed]`."""
    sensors: dict[str, dict[str, str]] = {}
    current: dict[str, str] = {}
    for heading, key, value in _SECTION_OR_SETTING.findall(text):
        if heading:
            current = sensors.setdefault(" ".join(heading.lower().split()), {})
        else:
            current[key.strip().lower()] = value.strip('",;\t ')[:40]
    return sensors


def _label(quantity: str, channel: str, settings: dict[str, str]) -> str:
    """Where the settings give no height, the sensor's own name may."""
    stated = re.match(r"\d+([.,]\d+)?", settings.get("sensor_height", ""))
    height = float(stated[0].replace(",", ".")) if stated else labels.stated_height(channel)
    level = f" at {height:g} m" if height else ""
    return quantity + level + (f" ({settings['unit']})" if settings.get("unit") else "")
