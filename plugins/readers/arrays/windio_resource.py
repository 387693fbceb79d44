"""windIO energy resources and NetCDF files, each of which holds a climate or a series."""

import math
from dataclasses import replace

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.document import Node
from drivecoe.data.netcdf import Variable
from drivecoe.plugins.readers import air
from drivecoe.plugins.readers.arrays.gridded import read_arrays, stamped, time_axis
from drivecoe.plugins.readers.arrays.grids import Array
from drivecoe.plugins.readers.arrays.windio_arrays import (
    ListedArray,
    axis_sizes,
    mean_of,
    stated_dims,
    stated_height,
)
from drivecoe.plugins.readers.arrays.windio_climate import read_climate
from drivecoe.plugins.readers.choosing import USUAL_HUB, Reading
from drivecoe.plugins.readers.time_series.series import Custom

# The names that WAsP's own NetCDF files have for the same things.
_ALIASES = {"A": "weibull_a", "k": "weibull_k", "wdfreq": "sector_probability"}
_CLIMATE = "weibull_a|probability"
_SERIES = {"wind_speed": "m/s", "wind_direction": "deg", "density": "", "air_density": ""}


def is_resource(source: Source) -> bool:
    """A resource under its heading, or the content of one that other files include."""
    return source.has_key("wind_resource") or (source.has_key("dims") and source.has_key(_CLIMATE))


def read_resource(source: Source, choice: Choice) -> SiteRecord:
    root = Node.root(source)
    bare = root.get(*_CLIMATE.split("|")) and root
    resource = root.search("wind_resource") or bare or root.need("wind_resource")
    return _read(Reading(source, choice), resource)


def read_netcdf(source: Source, choice: Choice) -> SiteRecord:
    variables, reading = dict(source.variables or {}), Reading(source, choice)
    if set(_ALIASES) <= set(variables):
        variables = {_ALIASES.get(name, name): each for name, each in variables.items()}
    resource = Node(source, variables)
    if resource.get("weibull_a", "probability"):
        return _read(reading, resource)
    return read_arrays(reading, variables, *time_axis(reading, variables), Custom())


def _read(reading: Reading, resource: Node) -> SiteRecord:
    if resource.get("weibull_a", "weibull_k", "probability") or not resource.get("time"):
        record = read_climate(reading, resource)
    else:
        record = _series(reading, resource)
    shear = _stated_shear(reading, resource, record)
    density = record.density
    if density is None and (stated := resource.get("density", "air_density")):
        density = air.checked_density(reading, mean_of(stated))
    return replace(
        record,
        shear=record.shear if shear is None else shear,
        density=density,
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def _stated_shear(reading: Reading, resource: Node, record: SiteRecord) -> float | None:
    """Several levels show the shear itself; failing that, take the exponent or the roughness."""
    if record.shear is not None:
        return None
    if alpha := resource.get("shear.alpha"):
        return air.checked_shear(reading, mean_of(alpha), "shear.alpha")
    if (node := resource.get("z0")) and record.height and 0 < (roughness := mean_of(node)) < 5:
        # The slope of the logarithmic profile, midway to a usual hub.
        middle = math.sqrt(record.height * USUAL_HUB)
        if middle > 2 * roughness:
            return air.checked_shear(reading, 1 / math.log(middle / roughness), "the roughness z0")
    return None


def _series(reading: Reading, resource: Node) -> SiteRecord:
    time = resource.need("time")
    arrays: dict[str, Array]
    if isinstance(time.value, Variable):
        variables = {
            name: each for name, each in resource.value.items() if isinstance(each, Variable)
        }
        arrays, (times, axis) = dict(variables), time_axis(reading, variables)
    else:
        stamps = (time.get("data") or time).value
        if not isinstance(stamps, list) or not stamps:
            raise time.fault("expected a list of times.")
        times, axis = stamped(reading, [str(each) for each in stamps]), "time"
        arrays = _listed_series(resource, len(stamps))
    levelled = any("height" in each.dims for name, each in arrays.items() if name != "height")
    if not levelled and (height := stated_height(resource)):
        arrays = {"height": ListedArray("height", (), np.array(height))} | {
            name: each for name, each in arrays.items() if name != "height"
        }
    return read_arrays(reading, arrays, times, axis, Custom("wind"))


def _listed_series(resource: Node, count: int) -> dict[str, Array]:
    arrays: dict[str, Array] = {}
    heights = np.empty(0)
    if stated := resource.get("height.data", "height"):
        heights = stated.numbers().ravel()
        arrays["height"] = ListedArray("height", ("height",), heights)
    for key, unit in _SERIES.items():
        if key != "wind_speed" and not resource.get(key):
            continue
        node = resource.need(key)
        values, dims = np.atleast_1d((node.get("data") or node).numbers()), stated_dims(node)
        if "time" not in dims or not len(set(dims)) == len(dims) == values.ndim:
            dims = ["time", "height"][: values.ndim]
        sizes = dict(zip(dims, values.shape, strict=False))
        if (
            values.ndim == len(dims)
            and sizes["time"] == count
            and sizes.get("height", len(heights)) == len(heights)
        ):
            arrays[key] = ListedArray(key, tuple(dims), values, {"units": unit})
        elif key == "wind_speed" or values.size > 1:
            raise node.fault(f"expected a value for each of the {count} times and each height.")
    axis_sizes(resource, arrays, {})
    return arrays
