"""The Jacobian of a tape, as one sparse triangular system.

The derivative of each value is a weighted sum of those of its operands: D = W D + E, where E picks
the variables. Once the values are known, all weights of one kind come from one NumPy call.
"""

from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module

import numpy as np
from scipy.sparse import csr_array, eye_array

from drivecoe.maths import Array
from drivecoe.model.tracing.operations import Operation

Substitution = Callable[[Array, Array, Array, Array], Array]
"""Gives D from W, as the three arrays of a CSR matrix, and from E, which it may overwrite."""


class ChainRule:
    """The pattern of W for the steps of a tape, which is worked out once.

    Args:
        operations: The steps. In the tape's list of values, their results follow the variables.
        first: The place in that list of each step's first operand.
        second: That of its second.
        variables: The places of the variables. Nothing before them has a derivative.
        results: The places of the values to differentiate.
    """

    def __init__(
        self,
        operations: Sequence[Operation],
        first: Sequence[int],
        second: Sequence[int],
        variables: range,
        results: Sequence[int],
    ) -> None:
        kinds = {operation: number for number, operation in enumerate(dict.fromkeys(operations))}
        kind_of_step = np.array([kinds[each] for each in operations], dtype=int)
        operands = np.array([first, second], dtype=int).T
        sloped = np.array([[each is not None for each in one.slopes] for one in kinds], dtype=bool)
        has_weight = sloped.reshape(-1, 2)[kind_of_step] & (operands >= variables.start)

        # W has a row for each variable and step. Row 0 stays zero, for results that none moves.
        shift = variables.start - 1
        self._variable_count = len(variables)
        self._columns = (operands[has_weight] - shift).astype(np.intc)
        row_ends = has_weight.sum(axis=1).cumsum()
        self._rows = np.append(np.zeros(len(variables) + 2), row_ends).astype(np.intc)
        self._results = np.maximum(np.array(results, dtype=int) - shift, 0)

        # Weights that vary come in groups: a slope, the places of its arguments, and slots in W.
        self._constant_weights = np.zeros(len(self._columns))
        self._groups = []
        slots = has_weight.cumsum().reshape(has_weight.shape) - 1
        for operation, number in kinds.items():
            for side, slope in enumerate(operation.slopes):
                steps = np.flatnonzero((kind_of_step == number) & has_weight[:, side])
                if not callable(slope):
                    self._constant_weights[slots[steps, side]] = slope
                elif len(steps):
                    places = np.vstack([operands[steps].T, variables.stop + steps])
                    self._groups.append((slope, places, slots[steps, side]))

    def jacobian(self, values: Array) -> Array:
        """The derivative of each result by each variable."""
        weights = self._constant_weights.copy()
        with np.errstate(all="ignore"):
            for slope, places, slots in self._groups:
                weights[slots] = slope(*values.take(places))
        # A branch that `where` drops may hold anything, and zero times that must be zero.
        weights[~np.isfinite(weights)] = 0.0
        slopes = np.zeros((len(self._rows) - 1, self._variable_count))
        np.fill_diagonal(slopes[1:], 1.0)
        solved: Array = substitution()(self._rows, self._columns, weights, slopes)[self._results]
        return solved


def by_triangular_solver(rows: Array, columns: Array, weights: Array, known: Array) -> Array:
    """Forward substitution by SciPy's public solver."""
    from scipy.sparse.linalg import spsolve_triangular

    size = len(known)
    matrix = eye_array(size, format="csr") - csr_array((weights, columns, rows), (size, size))
    solved: Array = spsolve_triangular(matrix, known, overwrite_A=True, unit_diagonal=True)
    return solved


def by_product_in_place(rows: Array, columns: Array, weights: Array, known: Array) -> Array:
    """The same, many times quicker: SciPy's kernel for Y += W X, given one array as X and Y."""
    kernel = import_module("scipy.sparse._sparsetools").csr_matvecs
    flat = known.reshape(-1)
    kernel(len(known), len(known), known.shape[1], rows, columns, weights, flat, flat)
    return known


@cache
def substitution() -> Substitution:
    """The quicker way if it works. SciPy does not promise that kernel, so it is tried first."""
    rows, columns = np.array([0, 0, 1, 2], np.intc), np.array([0, 1], np.intc)
    known = np.array([[1.0, 2.0], [0.0, 0.0], [0.0, 0.0]])
    try:
        found = by_product_in_place(rows, columns, np.array([2.0, 3.0]), known)
    except (ImportError, AttributeError, TypeError, ValueError):
        return by_triangular_solver
    return by_product_in_place if found[2].tolist() == [6, 12] else by_triangular_solver
