"""Which point of a grid to read."""

import re
from collections.abc import Mapping
from typing import Protocol

import numpy as np

from drivecoe.data.records import Floats
from drivecoe.plugins.readers.choosing import Reading

Place = dict[str, int]  # an index along each of some axes

_LATITUDE, _LONGITUDE = r"x?lat(itude)?|nav_lat", r"x?lon(g|gitude)?|nav_lon"
_EAST, _NORTH = r"(utm_?)?x|easting|west_east", r"(utm_?)?y|northing|south_north"
_DEGREE = 111.2  # km of latitude
_FARTHEST = 50.0  # km from the point that is taken, before that is worth a warning
_MOST_POINTS = 20_000_000


class Array(Protocol):
    """A NetCDF variable, or a list in a document that stands for one."""

    name: str
    dims: tuple[str, ...]
    shape: tuple[int, ...]
    attributes: dict[str, str]
    is_text: bool

    def numbers(self, place: Mapping[str, int] | None = None) -> Floats: ...


def find(arrays: Mapping[str, Array], pattern: str) -> Array | None:
    """The first array whose whole name matches, in any letter case."""
    return next((each for name, each in arrays.items() if re.fullmatch(pattern, name, re.I)), None)


def is_sound(array: Array) -> bool:
    """Whether an array holds numbers, along axes that differ and are not empty."""
    return not array.is_text and all(array.shape) and len(set(array.dims)) == len(array.dims)


def along(values: Floats, own: list[str], dims: list[str]) -> Floats:
    """Values with these axes, of length one where they do not vary."""
    missing = [dim for dim in dims if dim not in own]
    padded = values.reshape(values.shape + (1,) * len(missing))
    return padded.transpose([[*own, *missing].index(dim) for dim in dims])


def pick_place(reading: Reading, arrays: Mapping[str, Array], sizes: Mapping[str, int]) -> Place:
    """The point nearest to ``site.position``, or else the middle one, along these axes."""
    place = {dim: (size - 1) // 2 for dim, size in sizes.items()}
    several = {dim: size for dim, size in sizes.items() if size > 1}
    pair = _coordinates(arrays, _LATITUDE, _LONGITUDE, sizes)
    on_globe = pair is not None
    pair = pair or _coordinates(arrays, _EAST, _NORTH, sizes)
    axes = "latitude, longitude" if on_globe else "x, y"
    if reading.choice.position is not None:
        if pair is None:
            raise reading.source.fault("site.position: the file gives no positions to choose from.")
        place |= _nearest(reading, pair, on_globe, axes)
        several = {dim: size for dim, size in several.items() if dim not in pair[2]}
    where = ""
    if pair is not None:
        index = tuple(place[dim] for dim in pair[2])
        where = f" at {pair[0][index]:.6g}, {pair[1][index]:.6g}"
    if several:
        extent = " by ".join(f"{size} in {dim}" for dim, size in several.items())
        remedy = f"; site.position picks another, as '{axes}'" if pair else ""
        reading.warnings.append(f"The file has a grid of {extent}. Took its middle{where}{remedy}.")
    elif where:
        reading.notes.append(f"Took the point{where}.")
    return place


def _coordinates(
    arrays: Mapping[str, Array], first: str, second: str, sizes: Mapping[str, int]
) -> tuple[Floats, Floats, list[str]] | None:
    """Two coordinates of every point, and the axes along which the points lie."""
    found = (find(arrays, first), find(arrays, second))
    pair = [each for each in found if each and is_sound(each)]
    dims = [dim for dim in sizes if any(dim in each.dims for each in pair)]
    if len(pair) < 2 or np.prod([sizes[dim] for dim in dims], dtype=float) > _MOST_POINTS:
        return None
    one, other = np.broadcast_arrays(
        *(
            along(
                each.numbers({dim: 0 for dim in each.dims if dim not in dims}),
                [dim for dim in each.dims if dim in dims],
                dims,
            )
            for each in pair
        )
    )
    return one, other, dims


def _nearest(
    reading: Reading, pair: tuple[Floats, Floats, list[str]], on_globe: bool, axes: str
) -> Place:
    given = reading.choice.position or ""
    numbers = re.fullmatch(r"[\[( ]*(-?\d+(?:\.\d+)?)[,; ]+(-?\d+(?:\.\d+)?)[\]) ]*", given)
    if numbers is None:
        message = f"site.position: expected '{axes}', as in '54.01, 6.59', not '{given}'."
        raise reading.source.fault(message)
    first, second = pair[0] - float(numbers[1]), pair[1] - float(numbers[2])
    if on_globe:
        second = ((second + 180) % 360 - 180) * np.cos(np.radians(pair[0]))
    kilometres = np.nan_to_num(np.hypot(first, second), nan=np.inf) * (
        _DEGREE if on_globe else 1e-3
    )
    if (least := kilometres.min()) > _FARTHEST:
        reading.warnings.append(
            f"The file's nearest point lies {least:,.0f} km from site.position."
        )
    index = np.unravel_index(kilometres.argmin(), kilometres.shape)
    return {dim: int(at) for dim, at in zip(pair[2], index, strict=True)}
