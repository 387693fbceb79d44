"""A windIO climate: Weibull laws by sector, or bins, at one or more heights and positions."""

import math

import numpy as np

from drivecoe.data import SiteRecord
from drivecoe.data.document import Node
from drivecoe.data.records import Floats
from drivecoe.plugins.readers.arrays.grids import Place, along, pick_place
from drivecoe.plugins.readers.arrays.windio_arrays import (
    array_of,
    axis_sizes,
    stated_height,
)
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import (
    Bins,
    binned_record,
    check_total,
    joint_shares,
    layered_record,
    weibull_bins,
)

_MOST_VALUES = 5_000_000
_WEIBULL_KEYS = {"A": "weibull_a", "k": "weibull_k", "f": "sector_probability"}
_DIRECTIONS = ("wind_direction", "sector", "wd")


def read_climate(reading: Reading, resource: Node) -> SiteRecord:
    reading.refuse("column", "wave_column")
    is_weibull = resource.get("weibull_a", "weibull_k") is not None
    keys = ["weibull_a", "weibull_k"] if is_weibull else ["wind_speed", "probability"]
    if is_weibull or resource.get("sector_probability"):
        keys.append("sector_probability")
    arrays = {key: array_of(resource, key) for key in keys}
    sizes = axis_sizes(resource, arrays, {})
    place = _place(reading, resource, sizes)
    size = reading.stated_size()

    def bins_at(reading: Reading, level: Place) -> Bins:
        fixed = place | level
        dims = [dim for dim in sizes if dim not in fixed]
        if math.prod(sizes[dim] for dim in dims) > _MOST_VALUES:
            raise resource.fault(f"its axes span more than {_MOST_VALUES:,} values.")
        aligned = np.broadcast_arrays(
            *(
                along(each.numbers(fixed), [dim for dim in each.dims if dim in dims], dims)
                for each in arrays.values()
            )
        )
        # A grid may have points with no data.
        fields = [np.where(np.isnan(aligned).any(axis=0), 0, each) for each in aligned]
        if "wind_direction" in dims and _closes_the_circle(resource):
            np.moveaxis(fields[-1], dims.index("wind_direction"), 0)[-1] = 0
        count = math.prod(sizes[dim] for dim in dims if dim not in (*_DIRECTIONS, "wind_speed"))
        if not is_weibull:
            shares = _joint(fields[1:], dims).ravel()
            check_total(reading, float(shares.sum() / count), "The probabilities")
            return fields[0].ravel() * size, shares
        scales, shapes, shares = (each.ravel() for each in fields)
        check_total(reading, float(shares.sum() / count), "The sector probabilities")
        return weibull_bins(
            scales * size,
            shapes,
            shares,
            lambda key, problem: resource.need(_WEIBULL_KEYS[key]).fault(problem),
        )

    if "height" not in sizes:
        height = stated_height(resource)
        return binned_record(
            reading, *bins_at(reading, {}), medium="wind", height=height, are_counts=True
        )
    heights = array_of(resource, "height").numbers().ravel().tolist()
    if len(heights) != sizes["height"] or not all(each > 0 for each in heights):
        raise resource.need("height").fault(f"expected {sizes['height']} heights above zero.")
    return layered_record(
        reading,
        heights,
        lambda reading, height: bins_at(reading, {"height": heights.index(height)}),
        medium="wind",
        are_counts=True,
    )


def _closes_the_circle(resource: Node) -> bool:
    """Whether the last sector repeats the first, as files made for interpolation have it."""
    node = resource.get("wind_direction.data", "wind_direction")
    return node is not None and float(np.ptp(node.numbers())) == 360


def _place(reading: Reading, resource: Node, sizes: dict[str, int]) -> Place:
    """The point that the user asks for. Without one, the climate is the mean of all."""
    places = {
        dim: size
        for dim, size in sizes.items()
        if dim not in (*_DIRECTIONS, "wind_speed", "height")
    }
    if reading.choice.position is not None:
        keys = ("x", "y", "west_east", "south_north")
        positions = {key: array_of(resource, key) for key in keys if resource.get(key)}
        axis_sizes(resource, positions, dict(places))
        return pick_place(reading, positions, places)
    if varying := [dim for dim, size in places.items() if size > 1]:
        reading.warnings.append(
            f"The wind varies with {' and '.join(varying)}. Took the mean; site.position picks a "
            "point, as 'x, y'."
        )
    return {}


def _joint(probabilities: list[Floats], dims: list[str]) -> Floats:
    """Beside sector probabilities, those of the speeds are shares within each sector."""
    if len(probabilities) == 1 or "wind_speed" not in dims:
        return probabilities[0]
    within, sectors = probabilities
    return joint_shares(within, sectors, dims.index("wind_speed"))
