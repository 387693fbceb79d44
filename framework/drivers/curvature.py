"""The shape of a search near its optimum, which lets a nearby search end in a few steps.

A quasi-Newton method starts knowing no curvature and spends most of its steps learning it. In
variables that make the curvature one, its first step is Newton's.
"""

import dataclasses
from collections.abc import Callable

import numpy as np
from scipy.optimize import nnls

from drivecoe.drivers.scaled import variable_scales
from drivecoe.drivers.search import Search, Solution
from drivecoe.maths import Array
from drivecoe.model.derivatives import jacobians

_STEP = 1e-5  # of a variable's scale
_ACTIVE = 1e-4  # a margin, or a scaled distance to a bound
_NEAR = 0.1  # of a variable's scale; further off, the curvature is found afresh
_STIFFNESS = 10.0  # added across each active limit, where the curvature may be negative
_FLATTEST = 1e-2  # per cent of the objective, for a change by the square of the scale


class Curvature:
    """The Hessian of the Lagrangian at a point, from one batch of exact gradients."""

    def __init__(self, search: Search, point: Array) -> None:
        self._learn(search, point)

    def _learn(self, search: Search, point: Array) -> None:
        self._point = point
        self._free = free = search.lower < search.upper
        self._scale = variable_scales(search.replace(start=point))
        directions = np.diag(self._scale)[free]
        values, slopes = jacobians(
            search.function, np.vstack([point, point + _STEP * directions]), directions
        )
        slopes[:, 0] *= 100 / (abs(values[0, 0]) or 1.0)
        sides = np.eye(len(directions))
        margins = slopes[0, 1:]
        normals = np.vstack([margins, -margins, sides, -sides])
        room = [
            values[0, 1:],
            np.where(search.equal, 0, np.inf),
            ((point - search.lower) / self._scale)[free],
            ((search.upper - point) / self._scale)[free],
        ]
        active = np.concatenate(room) < _ACTIVE
        multipliers = np.zeros(len(normals))
        self._hessian = np.full_like(sides, np.nan)
        if np.isfinite(slopes).all():
            if active.any():
                multipliers[active] = nnls(normals[active].T, slopes[0, 0])[0]
            count = len(margins)
            gradients = np.append(1, multipliers[count : 2 * count] - multipliers[:count]) @ slopes
            hessian = (gradients[1:] - gradients[0]) / _STEP
            pressed = normals[multipliers > 0]
            self._hessian = (hessian + hessian.T) / 2 + _STIFFNESS * pressed.T @ pressed

    def descend(self, search: Search, descend: Callable[[Search], Solution]) -> Solution:
        """Run `descend` in the new variables. The search may hold more of the old ones fixed."""
        free = search.lower < search.upper
        moved = abs(search.start - self._point) / self._scale
        if (free & ((moved > _NEAR) | ~self._free)).any():
            self._learn(search, search.start)
        hessian = self._hessian[np.ix_(free[self._free], free[self._free])]
        if not np.isfinite(hessian).all():
            return descend(search)
        bends, axes = np.linalg.eigh(hessian)
        basis = np.zeros((len(bends), len(free)))
        basis[:, free] = (axes / np.sqrt(np.maximum(abs(bends), _FLATTEST))).T * self._scale[free]
        has_lower, has_upper = free & np.isfinite(search.lower), free & np.isfinite(search.upper)

        def function(rows: Array) -> Array:
            points = search.start + rows @ basis
            above = ((points - search.lower) / self._scale)[:, has_lower]
            below = ((search.upper - points) / self._scale)[:, has_upper]
            return np.hstack([search.function(points), above, below])

        bounds = np.zeros(has_lower.sum() + has_upper.sum(), dtype=bool)
        origin = np.zeros(len(bends))
        turned = Search(
            function,
            origin - np.inf,
            origin,
            origin + np.inf,
            whole=origin.astype(int),
            equal=np.append(search.equal, bounds),
            soft=np.append(search.soft, bounds),
        )
        ended = descend(turned)
        point = search.start + ended.point @ basis
        inside = np.clip(point, search.lower, search.upper)
        if (abs(inside - point) < 1e-9 * self._scale).all():
            return dataclasses.replace(ended, point=inside)
        return search.judge(inside, ended.converged and ended.feasible).after(ended)
