"""WRF's own output: winds on the faces of its cells, and heights as geopotential between them."""

from collections.abc import Mapping

import numpy as np

from drivecoe.data.records import Floats
from drivecoe.plugins.readers.arrays.grids import Array, Place
from drivecoe.plugins.readers.time_series.sheets import ArraySheet

# Its plain T and P are departures from a base state, and would be mistaken.
AT_THE_SURFACE = ("U10", "V10", "T2", "PSFC")

_AXES = ("bottom_top", "south_north", "west_east")
_STAGGERED = {"U": "west_east", "V": "south_north", "PH": "bottom_top", "PHB": "bottom_top"}
_HIGHEST_LEVEL = 600.0  # m
_GRAVITY = 9.81  # m/s2, as WRF has it


def has_levels(series: Mapping[str, Array]) -> bool:
    """Whether winds and geopotential all lie on the faces of one grid."""
    grids = set()
    for name, staggered in _STAGGERED.items():
        dims = tuple(f"{axis}_stag" if axis == staggered else axis for axis in _AXES)
        if name not in series or series[name].dims != ("Time", *dims):
            return False
        sizes = zip(_AXES, series[name].shape[1:], strict=True)
        grids.add(tuple(size - (axis == staggered) for axis, size in sizes))
    return len(grids) == 1


def add_levels(sheet: ArraySheet, series: Mapping[str, Array], place: Place) -> None:
    """Add the wind in the middle of each cell near the ground, at its mean height."""

    def centred(name: str) -> Floats:
        axis = _STAGGERED[name]
        faces = (place | {f"{axis}_stag": place[axis] + side} for side in (0, 1))
        return np.mean([series[name].numbers(face) for face in faces], axis=0)

    winds = {name: centred(name) for name in "UV"}
    faces = (series["PH"].numbers(place) + series["PHB"].numbers(place)).mean(axis=0) / _GRAVITY
    for at, height in enumerate((faces[1:] + faces[:-1]) / 2 - faces[0]):
        if 0 < height < _HIGHEST_LEVEL:
            for name, values in winds.items():
                level = f"{name} {height:.1f} m"
                sheet.add(level, f"wind {level} (m/s)", values[:, at])
