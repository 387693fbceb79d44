"""Reading the data files that users bring."""

from drivecoe.data.reader import Choice, Reader, read_prices, read_rotor, read_site, read_turbine
from drivecoe.data.records import PriceHistory, RotorCurve, RotorTable, TurbineRecord
from drivecoe.data.site import SiteRecord
from drivecoe.data.source import Source

__all__ = [
    "Choice",
    "PriceHistory",
    "Reader",
    "RotorCurve",
    "RotorTable",
    "SiteRecord",
    "Source",
    "TurbineRecord",
    "read_prices",
    "read_rotor",
    "read_site",
    "read_turbine",
]
