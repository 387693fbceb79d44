"""Downloads from Open-Meteo, as CSV, xlsx or JSON."""

import re
from itertools import pairwise

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.document import Node
from drivecoe.data.table import table_of
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.time_series.series import Custom, read_table

_BLOCK = re.compile(r"(?im)^[^\w\n]*(?:location_id\W+)?time\b.*")


def is_open_meteo(source: Source) -> bool:
    return source.mentions(r"\butc_offset_seconds\b")


def read_open_meteo(source: Source, choice: Choice) -> SiteRecord:
    series = _from_json(source) if source.is_json else _longest_block(source)
    # The service gives km/h unless it is asked for another unit.
    return read_table(
        Reading(source, choice), table_of(series), Custom(None, "km/h", doubtful_unit=True)
    )


def _longest_block(source: Source) -> Source:
    """Current, hourly and daily values follow each other, each under a header of its own."""
    headers = list(_BLOCK.finditer(source.text))
    if len({header[0] for header in headers}) < 2:
        return source
    edges = [*(header.start() for header in headers), len(source.text)]
    start, end = max(pairwise(edges), key=lambda block: source.text.count("\n", *block))
    blank_lines = "\n" * source.text.count("\n", 0, start)
    return Source(source.name, blank_lines + source.text[start:end])


def _from_json(source: Source) -> Source:
    root = Node.root(source)
    if isinstance(root.value, list):
        raise source.fault("this holds a list of places. Download one at a time.")
    step = "minutely_15" if root.get("minutely_15") and not root.get("hourly") else "hourly"
    block, units = root.need(step), root.get(f"{step}_units")
    columns = {name: node.value for name, node in block.children().items()}
    if not all(isinstance(each, list) for each in columns.values()):
        raise block.fault("expected a list of values under each name.")
    if len({len(each) for each in columns.values()}) != 1:
        raise block.fault("expected lists of one length.")
    stated = {name: f" ({node.value})" for name, node in units.children().items()} if units else {}
    header = [name + stated.get(name, "") for name in columns]
    return Source.of_rows(source.name, [header, *zip(*columns.values(), strict=True)])
