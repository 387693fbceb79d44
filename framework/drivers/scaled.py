"""A search scaled and cached for gradient methods."""

import numpy as np

from drivecoe.drivers.search import TOLERANCE, Search, Solution
from drivecoe.maths import Array
from drivecoe.model.derivatives import value_and_jacobian

_HOPELESS = 1e6  # stands for a result that is not a number, so that the line search backs off
_STEEPEST = 100.0  # the slope to which a margin is scaled down
_FAR = 1e8  # in scales of a variable; a bound beyond this counts as none


def variable_scales(search: Search, point: Array) -> Array:
    """The size of each variable at a point.

    One that may be zero is given at least a fifth of its range. A wide range says nothing of
    size, though, so that counts only up to one.
    """
    size = np.abs(point)
    floor = np.minimum(0.2 * search.upper - 0.2 * search.lower, 1.0)
    scales = np.where(search.lower > 0, size, np.maximum(size, floor))
    return np.where(scales > 0, scales, 1.0)


class ScaledSearch:
    """A search as a gradient method wants it: free variables near 1, the objective near 100.

    Attributes:
        inequalities: The indices in `values` of the margins that must not be negative.
        equalities: Those of the margins that must be zero.
    """

    def __init__(self, search: Search) -> None:
        self._search = search
        self._free = free = search.free
        self._scale = variable_scales(search, search.start)[free]
        self.lower, self.start, self.upper = (
            each[free] / self._scale for each in (search.lower, search.start, search.upper)
        )
        # Far bounds only cost the method its precision. The solution is still held within them.
        self.lower[self.lower < -_FAR], self.upper[self.upper > _FAR] = -np.inf, np.inf
        self._evaluations = 0
        self._history: list[tuple[float, float]] = []
        self._latest: dict[str, tuple[bytes, Array]] = {}
        self._factors = np.ones(1 + len(search.equal))
        slopes, first = self.jacobian(self.start), self.values(self.start)
        # An objective that starts near zero is measured by its slope.
        self._factors[0] = 100 / (max(abs(first[0]), 0.1 * abs(slopes[0]).max(initial=0.0)) or 1.0)
        self._factors[1:] = _STEEPEST / abs(slopes[1:]).max(axis=1, initial=_STEEPEST)
        # A broken limit that no variable moves would stall the search for the rest.
        usable = slopes[1:].any(axis=1) | ((first[1:] > TOLERANCE) & ~search.equal)
        self.inequalities = 1 + np.flatnonzero(usable & ~search.equal)
        self.equalities = 1 + np.flatnonzero(usable & search.equal)

    def values(self, x: Array) -> Array:
        """The objective, then the margins."""
        if self._stale("values", x):
            self._evaluations += 1
            self._keep_values(x, self._search.at(self._unscaled(x)))
        return self._factors * self._latest["values"][1]

    def jacobian(self, x: Array) -> Array:
        """The derivatives of `values`, one row for each."""
        if self._stale("jacobian", x):
            self._evaluations += 1
            values, slopes = value_and_jacobian(self._search.function, self._unscaled(x))
            slopes = np.ascontiguousarray(slopes[:, self._free] * self._scale)
            slopes[~np.isfinite(slopes)] = 0.0
            self._keep_values(x, values)
            self._latest["jacobian"] = x.tobytes(), slopes
            self._history.append((float(values[0]), float(self._search.violation(values[1:]))))
        return self._factors[:, np.newaxis] * self._latest["jacobian"][1]

    def solution(self, x: Array, converged: bool) -> Solution:
        """The solution at a point, checked afresh."""
        search = self._search
        point = np.clip(self._unscaled(np.nan_to_num(x)), search.lower, search.upper)
        return search.judge(point, converged, evaluations=self._evaluations, history=self._history)

    def _stale(self, kind: str, x: Array) -> bool:
        return kind not in self._latest or self._latest[kind][0] != x.tobytes()

    def _keep_values(self, x: Array, values: Array) -> None:
        if not np.isfinite(values).all():
            values = np.append(_HOPELESS / self._factors[0], np.full(len(values) - 1, -_HOPELESS))
        self._latest["values"] = x.tobytes(), values

    def _unscaled(self, x: Array) -> Array:
        point = self._search.start.astype(float)
        point[self._free] = x * self._scale
        return point
