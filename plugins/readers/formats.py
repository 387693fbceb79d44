"""Every built-in format, in the order in which they are tried."""

from collections.abc import Callable
from functools import partial

from drivecoe.data import Reader, Source
from drivecoe.data.table import is_table
from drivecoe.plugins.readers import prices
from drivecoe.plugins.readers.arrays import windio_resource
from drivecoe.plugins.readers.climates import (
    histogram,
    histogram_columns,
    roses,
    sector_weibull,
    wasp_lib,
    wasp_tab,
)
from drivecoe.plugins.readers.services import (
    ammonit,
    ndbc,
    noaa,
    nrg,
    open_meteo,
    sam,
    stations,
    weather_years,
)
from drivecoe.plugins.readers.time_series import series
from drivecoe.plugins.readers.turbines import curves, floris, iec_curve, rosco, windio_turbine, wtg


def _with_key(pattern: str) -> Callable[[Source], bool]:
    return lambda source: source.has_key(pattern)


def _table_with(pattern: str) -> Callable[[Source], bool]:
    return lambda source: source.mentions(pattern) and is_table(source)


READERS = {
    "netcdf": Reader(
        "site", lambda source: source.variables is not None, windio_resource.read_netcdf
    ),
    "windio-resource": Reader("site", windio_resource.is_resource, windio_resource.read_resource),
    "sam-probabilities": Reader(
        "site", _with_key("tidal_resource|wind_resource_distribution"), sam.read_probabilities
    ),
    "open-meteo": Reader("site", open_meteo.is_open_meteo, open_meteo.read_open_meteo),
    "ndbc": Reader("site", ndbc.is_ndbc, ndbc.read_ndbc),
    "knmi": Reader("site", stations.is_knmi, stations.read_knmi),
    "dwd": Reader("site", stations.is_dwd, stations.read_dwd),
    "nrg": Reader("site", nrg.is_nrg, nrg.read_nrg),
    "ammonit": Reader("site", ammonit.is_ammonit, ammonit.read_ammonit),
    "epw": Reader("site", weather_years.is_epw, weather_years.read_epw),
    "tmy3": Reader("site", weather_years.is_tmy3, weather_years.read_tmy3),
    "wasp-lib": Reader("site", wasp_lib.is_lib, wasp_lib.read_lib),
    "wasp-tab": Reader("site", wasp_tab.is_tab, wasp_tab.read_tab),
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
    "sector-weibull": Reader(
        "site", sector_weibull.is_sector_weibull, sector_weibull.read_sector_weibull, fallback=True
    ),
    "rose": Reader("site", roses.is_rose, roses.read_rose, fallback=True),
    "histogram": Reader(
        "site", histogram_columns.is_histogram, histogram.read_histogram, fallback=True
    ),
    "series": Reader("site", is_table, series.read_series, fallback=True),
    "wasp-curve": Reader("rotor", wtg.is_wtg, wtg.read_wtg_curve),
    "floris-curve": Reader("rotor", floris.is_floris, floris.read_floris_curve),
    "iec-curve": Reader("rotor", iec_curve.is_iec, iec_curve.read_iec_curve),
    "rosco": Reader("rotor", rosco.is_rosco, rosco.read_rosco),
    "sam-power-curve": Reader(
        "rotor", _with_key(r"tidal_power_curve|wind_turbine_powercurve_\w+"), sam.read_power_curve
    ),
    "windio-curve": Reader("rotor", windio_turbine.is_turbine, windio_turbine.read_performance),
    "curve": Reader("rotor", is_table, curves.read_curve, fallback=True),
    "wasp-turbine": Reader("turbine", wtg.is_wtg, wtg.read_wtg_turbine),
    "floris-turbine": Reader("turbine", floris.is_floris, floris.read_floris_turbine),
    "iec-turbine": Reader("turbine", iec_curve.is_iec, iec_curve.read_iec_turbine),
    "windio-turbine": Reader("turbine", windio_turbine.is_turbine, windio_turbine.read_turbine),
    "world-bank": Reader("prices", _table_with("world bank|pink sheet"), prices.read_history),
    "fred": Reader("prices", _table_with(r"\bobservation_date\b"), prices.read_history),
    "price-table": Reader("prices", is_table, prices.read_history, fallback=True),
}
