"""Exact derivatives by complex step, with every direction stacked on the batch axis."""

from collections.abc import Callable

import numpy as np

from drivecoe.maths import Array

_STEP = 1e-30

RowFunction = Callable[[Array], Array]
"""Maps each row of a matrix to a row of results. The rows may be complex."""


def value_and_jacobian(function: RowFunction, point: Array) -> tuple[Array, Array]:
    """The results at a point and their derivatives, one row for each result, in one call."""
    results = function(point + 1j * _STEP * np.eye(len(point)))
    # SciPy's SLSQP misreads an array that is not contiguous.
    return results[0].real.copy(), np.ascontiguousarray(results.imag.T / _STEP)


def jacobians(function: RowFunction, points: Array, directions: Array) -> tuple[Array, Array]:
    """At each of several points, the results and their derivatives along each direction."""
    rows = points[:, np.newaxis] + 1j * _STEP * directions
    results = function(rows.reshape(-1, points.shape[1])).reshape(*rows.shape[:2], -1)
    return results[:, 0].real, results.imag.swapaxes(1, 2) / _STEP


def row_by_row(value: Callable[[Array], Array], jacobian: Callable[[], Array]) -> RowFunction:
    """Make a row function of a model that takes one real point at a time.

    `jacobian` gives the model's own derivatives at the point last passed to `value`. They carry
    the imaginary parts through, so the model need not be safe under complex step.
    """

    def function(rows: Array) -> Array:
        points, point_of_row = np.unique(rows.real, axis=0, return_inverse=True)
        results: dict[int, Array] = {}
        for index, point in enumerate(points):
            same = np.flatnonzero(point_of_row == index)
            block = np.tile(value(point), (len(same), 1))
            if rows[same].imag.any():
                block = block + 1j * rows[same].imag @ jacobian().T
            results.update(zip(same, block, strict=True))
        return np.array([results[row] for row in range(len(rows))])

    return function
