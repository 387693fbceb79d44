"""The values of a windIO resource as arrays with named axes, from YAML or NetCDF."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from drivecoe.data.document import Node
from drivecoe.data.netcdf import Variable
from drivecoe.data.records import Floats
from drivecoe.plugins.readers.arrays.grids import Array, is_sound


@dataclass
class ListedArray:
    """The lists under a key, with a name for each axis."""

    name: str
    dims: tuple[str, ...]
    values: Floats
    attributes: dict[str, str] = field(default_factory=dict)
    is_text: bool = False

    def __post_init__(self) -> None:
        self.shape: tuple[int, ...] = self.values.shape

    def numbers(self, place: Mapping[str, int] | None = None) -> Floats:
        return np.asarray(
            self.values[tuple((place or {}).get(dim, slice(None)) for dim in self.dims)]
        )


def mean_of(node: Node) -> float:
    return float((node.get("data") or node).numbers().mean())


def array_of(resource: Node, key: str) -> Array:
    node = resource.need(key)
    if isinstance(node.value, Variable):
        if not is_sound(node.value):
            raise node.fault("expected values, along axes that differ.")
        return node.value
    if not isinstance(node.value, dict):
        values = node.numbers()
        own_axis = key if key in ("wind_speed", "height", "x", "y") else "wind_direction"
        dims = [own_axis] * values.ndim
    else:
        values, dims = node.need("data").numbers(), stated_dims(node)
    if not values.ndim == len(dims) == len(set(dims)) or values.ndim > 8:
        raise node.fault(f"expected 'dims' to name each of the {values.ndim} axes of its data.")
    return ListedArray(key, tuple(dims), values)


def stated_height(resource: Node) -> float | None:
    node = resource.get("reference_height", "shear.h_ref", "height")
    return (max(mean_of(node), 0) or None) if node else None


def axis_sizes(
    resource: Node, arrays: Mapping[str, Array], sizes: dict[str, int]
) -> dict[str, int]:
    """Add the lengths of the arrays' axes, which must agree."""
    for key, array in arrays.items():
        for dim, size in zip(array.dims, array.shape, strict=True):
            if sizes.setdefault(dim, size) != size:
                raise resource.need(key).fault(f"expected {sizes[dim]} values along '{dim}'.")
    return sizes


def stated_dims(node: Node) -> list[str]:
    """The names of the axes that stand beside a list's data, if any do."""
    named = node.get("dims")
    return (
        [str(dim).lower() for dim in named.value] if named and isinstance(named.value, list) else []
    )
