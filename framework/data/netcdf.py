"""The variables of a NetCDF file, classic or version 4, each read only when it is asked for."""

import math
import re
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from drivecoe.data.records import Floats, Times
from drivecoe.data.unpacking import unpacking
from drivecoe.errors import InputError
from drivecoe.text import check_size

MARKS = (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")

_PADDING = 8192  # bytes; the library reads a classic header in blocks, past a small file's end
_LARGEST = 1e30  # beyond which a value is a fill that the file did not declare
_SECONDS = {  # in each unit of time, as UDUNITS spells it
    r"d|days?": 86400,
    r"h|hrs?|hours?": 3600,
    r"mins?|minutes?": 60,
    r"s|secs?|seconds?": 1,
    r"ms|msecs?|millisec\w*": 1e-3,
    r"us|microsec\w*": 1e-6,
    r"ns|nanosec\w*": 1e-9,
}
_REAL_CALENDARS = ("", "standard", "gregorian", "proleptic_gregorian")


class Variable:
    """An array with a name for each axis. Packed values are unpacked, and fills become NaN."""

    def __init__(self, stored: Any, file: str) -> None:
        self._stored, self._file = stored, file
        self.name: str = stored.name
        self.dims: tuple[str, ...] = stored.dimensions
        self.shape: tuple[int, ...] = stored.shape
        self.attributes = {key.lower(): str(stored.getncattr(key)) for key in stored.ncattrs()}
        self.is_text = stored.dtype is str or stored.dtype.kind in "SU"

    @property
    def unit(self) -> str:
        return self.attributes.get("units", "")

    def numbers(self, place: Mapping[str, int] | None = None) -> Floats:
        """The values, without the axes along which `place` gives an index."""
        index = tuple((place or {}).get(dim, slice(None)) for dim in self.dims)
        with unpacking(self._file, f"NetCDF, at '{self.name}'"):
            values: Floats = np.ma.asarray(self._stored[index or ...], dtype=float).filled(np.nan)
        return np.where(np.abs(values) < _LARGEST, values, np.nan)

    def texts(self) -> list[str]:
        """Strings, whether they are stored as such or as rows of letters."""
        with unpacking(self._file, f"NetCDF, at '{self.name}'"):
            values = np.asarray(self._stored[...])
            if values.dtype == "S1":
                return [row.tobytes().decode().strip("\0 ") for row in np.atleast_2d(values)]
            return [str(each) for each in values.ravel()]

    def times(self) -> Times | None:
        """The values as times, if their unit counts from a date."""
        step, since, _ = self.unit.lower().partition(" since ")
        sizes = (size for spelt, size in _SECONDS.items() if re.fullmatch(spelt, step.strip()))
        seconds = next(sizes, None)
        if not since or seconds is None:
            return None
        import cftime

        counts, calendar = self.numbers().ravel(), self.attributes.get("calendar", "").lower()
        with unpacking(self._file, f"NetCDF, at the times in '{self.name}'"):
            elapsed = np.round(counts * seconds)
            unit = f"seconds since {self.unit[len(step + since) :]}"
            if not np.isfinite(elapsed).all():
                raise ValueError("some are missing")
            if calendar in _REAL_CALENDARS:
                first = cftime.num2date(elapsed[0], unit, calendar or "standard").isoformat()
                return np.datetime64(first, "s") + (elapsed - elapsed[0]).astype("timedelta64[s]")
            # A climate model's 30 February becomes the 2nd of March.
            dates = cftime.num2date(elapsed, unit, calendar)
            months = np.array([12 * (each.year - 1970) + each.month - 1 for each in dates])
            within = [((d.day - 1) * 24 + d.hour) * 3600 + d.minute * 60 + d.second for d in dates]
            return months.astype("datetime64[M]") + np.array(within, dtype="timedelta64[s]")


def open_variables(content: bytes, name: str) -> dict[str, Variable]:
    """The variables of the file's root group, by name."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about the version of NumPy
            import netCDF4
    except ImportError:
        raise InputError(
            f"{name}: NetCDF needs the package netCDF4. In drivecoe's folder, run "
            "pip install '.[netcdf]'."
        ) from None

    with unpacking(name, "NetCDF"):
        is_classic = content.startswith(b"CDF")
        dataset = netCDF4.Dataset("memory.nc", memory=content + bytes(_PADDING * is_classic))
        stored = dataset.variables.values()
        size = sum(math.prod(each.shape) * getattr(each.dtype, "itemsize", 8) for each in stored)
        check_size(size, name)
        if is_classic and size > len(content):
            raise ValueError("it is cut short")
        return {each.name: Variable(each, name) for each in stored}
