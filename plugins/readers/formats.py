"""Every built-in format, in the order in which they are tried."""

from collections.abc import Callable
from functools import partial

from drivecoe.data import Reader, Source
from drivecoe.plugins.readers import (
    curves,
    histogram,
    ndbc,
    noaa,
    open_meteo,
    prices,
    rosco,
    sam,
    series,
    wasp,
    windio_resource,
    windio_turbine,
)


def _with_key(pattern: str) -> Callable[[Source], bool]:
    return lambda source: source.has_key(pattern)


def _table_with(pattern: str) -> Callable[[Source], bool]:
    return lambda source: source.mentions(pattern) and series.is_table(source)


READERS = {
    "windio-resource": Reader("site", _with_key("wind_resource"), windio_resource.read_resource),
    "sam-probabilities": Reader(
        "site", _with_key("tidal_resource|wind_resource_distribution"), sam.read_probabilities
    ),
    "open-meteo": Reader("site", open_meteo.is_open_meteo, open_meteo.read_open_meteo),
    "ndbc": Reader("site", ndbc.is_ndbc, ndbc.read_ndbc),
    "wasp-tab": Reader("site", wasp.is_tab, wasp.read_tab),
    "noaa": Reader("site", noaa.is_noaa, noaa.read_noaa),
    "sam-srw": Reader("site", sam.is_srw, sam.read_srw),
    "wind-toolkit": Reader(
        "site", _table_with(r"^[^\w\n]*site ?id\b"), partial(series.read_series, medium="wind")
    ),
    "sam-tidal": Reader(
        "site",
        _table_with(r"^(?=.*\bsource\b).*\blocation id\b"),
        partial(series.read_series, medium="current"),
    ),
    "histogram": Reader("site", histogram.is_histogram, histogram.read_histogram, fallback=True),
    "series": Reader("site", series.is_table, series.read_series, fallback=True),
    "rosco": Reader("rotor", rosco.is_rosco, rosco.read_rosco),
    "sam-power-curve": Reader(
        "rotor", _with_key(r"tidal_power_curve|wind_turbine_powercurve_\w+"), sam.read_power_curve
    ),
    "windio-curve": Reader("rotor", windio_turbine.is_turbine, windio_turbine.read_performance),
    "curve": Reader("rotor", series.is_table, curves.read_curve, fallback=True),
    "windio-turbine": Reader("turbine", windio_turbine.is_turbine, windio_turbine.read_turbine),
    "world-bank": Reader("prices", _table_with("world bank|pink sheet"), prices.read_history),
    "fred": Reader("prices", _table_with(r"\bobservation_date\b"), prices.read_history),
    "price-table": Reader("prices", series.is_table, prices.read_history, fallback=True),
}
