"""What a batch needs of each of its members, and values packed into rows of a matrix."""

from collections.abc import Iterable, Mapping
from typing import Protocol

import numpy as np

from drivecoe.maths import Array
from drivecoe.model.variables import Limit, Range, Variable

Values = Mapping[str, Array]
"""Values by dotted name, shaped as `drivecoe.maths` describes."""


class Step(Protocol):
    """A component as a function on a batch. Variables are keyed by their OpenMDAO names."""

    inputs: dict[str, Variable]
    outputs: dict[str, Variable]
    limits: list[Limit]
    batched: bool

    def evaluate(self, values: Values) -> dict[str, Array]:
        """The outputs for these inputs."""

    def design_ranges(self, values: Values) -> dict[str, Range]:
        """Starts and bounds that depend on the inputs."""


def size_of(variable: Variable) -> int:
    """The size of a variable that its component has resolved."""
    assert isinstance(variable.size, int)
    return variable.size


def slices(variables: Iterable[Variable]) -> list[slice]:
    """Where each variable lies in a row."""
    ends = np.cumsum([0, *map(size_of, variables)])
    return list(map(slice, ends[:-1], ends[1:]))


def pack(values: Values, variables: Iterable[Variable], rows: int | None = None) -> Array:
    """The variables side by side, one row for each member of the batch."""
    variables = list(variables)
    arrays = [np.asarray(values[variable.name]) for variable in variables]
    if rows is None:
        rows = max((len(array) for array in arrays if array.ndim > 1), default=1)
    kind = complex if any(array.dtype.kind == "c" for array in arrays) else float
    matrix = np.empty((rows, sum(map(size_of, variables))), dtype=kind)
    for columns, array in zip(slices(variables), arrays, strict=True):
        matrix[:, columns] = array
    return matrix


def unpack(matrix: Array, variables: Iterable[Variable]) -> dict[str, Array]:
    """The reverse of `pack`. A single row gives values with no batch axis."""
    variables = list(variables)
    pairs = zip(variables, slices(variables), strict=True)
    if len(matrix) > 1:
        return {variable.name: matrix[:, columns] for variable, columns in pairs}
    return {
        variable.name: matrix[0, columns.start if variable.size == 1 else columns]
        for variable, columns in pairs
    }
