"""Every built-in format, in the order in which they are tried."""

from functools import partial

from drivecoe.data import Reader
from drivecoe.plugins.readers import series

READERS = {
    "sam-tidal": Reader(
        "site",
        lambda source: source.mentions(r"^\W*source\W+location id\b"),
        partial(series.read_series, medium="current"),
    ),
    "series": Reader("site", series.is_table, series.read_series, fallback=True),
}
