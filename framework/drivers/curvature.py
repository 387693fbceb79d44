"""The quadratic that a search resembles near a point, and the step to its least value.

A margin's *price* is its Lagrange multiplier: what the objective would gain per unit of room. A
variable's *scale* is its typical size, in which steps and distances are measured.
"""

import dataclasses
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from scipy.optimize import nnls

from drivecoe.drivers.scaled import variable_scales
from drivecoe.drivers.search import Search
from drivecoe.maths import Array
from drivecoe.model.derivatives import linearised

_DIFFERENCE = 1e-6  # the step over which curvature is measured, in scales
_ACTIVE = 1e-4  # a limit or a bound within this many scales counts as reached
_REACH = 10.0  # the longest step, in scales
# These three are curvatures, as shares of `Quadratic.size` for a step of one scale.
_FLATTEST = 1e-7  # any less is raised to this
_STIFFNESSES = (0.1, 10.0)  # added in turn across active limits, where it may be negative
_SADDLE = 1e-4  # a point that still curves down by more than this is a saddle


class Step(NamedTuple):
    """The way to the least value of a quadratic within the linearised limits.

    Attributes:
        prices: The Lagrange multiplier of each margin.
        change: What the objective is expected to change by.
        gain: What is left to win, with the worth of every breach counted in.
        imbalance: The part of the gradient that no limit balances, as a share of the objective.
        downhill: A direction along the active limits in which the objective curves down, if any.
    """

    move: Array
    prices: Array
    change: float
    gain: float
    imbalance: float
    downhill: Array | None


@dataclass(frozen=True)
class Quadratic:
    """A search's values and slopes at a point, with the Hessian of its Lagrangian.

    Attributes:
        prices: The latest estimate of each margin's Lagrange multiplier.
        pressed: The variables that were last found held by a bound.
    """

    point: Array
    scale: Array
    values: Array
    slopes: Array
    hessian: Array
    prices: Array
    pressed: Array

    @classmethod
    def measured(cls, search: Search, point: Array) -> Self:
        """The quadratic at a point, from differences of exact gradients."""
        scale = variable_scales(search, point)
        free = np.flatnonzero(search.free)
        steps = _DIFFERENCE * np.where(search.upper - point < point - search.lower, -scale, scale)
        values, slopes = linearised(
            search.function, np.vstack([point + np.diag(steps)[free], point])
        )
        slopes = np.nan_to_num(slopes, posinf=0.0, neginf=0.0)
        prices, pressed = _prices(search, point, scale, values[-1], slopes[-1])
        gradients = lagrangian(prices, slopes)
        hessian = np.zeros((len(point), len(point)))
        hessian[free] = (gradients[:-1] - gradients[-1]) / steps[free, np.newaxis]
        hessian[:, ~search.free] = 0.0
        return cls(point, scale, values[-1], slopes[-1], (hessian + hessian.T) / 2, prices, pressed)

    def moved(self, search: Search, point: Array, learn: bool) -> Self:
        """The quadratic at another point. To `learn` is to correct the Hessian by the two slopes.

        That is the symmetric rank-one update, and needs both points to be of one function.
        """
        values, slopes = (each[0] for each in linearised(search.function, point[np.newaxis]))
        hessian, scale = self.hessian, variable_scales(search, point)
        if learn:
            move = point - self.point
            missed = lagrangian(self.prices, slopes - self.slopes) - hessian @ move
            along = missed @ move
            if abs(along) > 1e-3 * np.linalg.norm(missed * scale) * np.linalg.norm(move / scale):
                hessian = hessian + np.outer(missed, missed / along)
        else:
            hessian = hessian * np.outer(self.scale / scale, self.scale / scale)
        return dataclasses.replace(
            self, point=point, scale=scale, values=values, slopes=slopes, hessian=hessian
        )

    @cached_property
    def size(self) -> float:
        """What a change in the objective is measured against.

        That is its value, unless it changes far more, or far less, over one scale of the variables.
        """
        bends = abs(self.hessian.diagonal()) * self.scale**2
        variation = float((abs(self.slopes[0]) * self.scale + bends).sum())
        return min(max(abs(float(self.values[0])), 1e-6 * variation), variation) or 1.0

    def step(self, search: Search, margins: Array | None = None) -> Step | None:
        """The step within a search's bounds, or None if the linearised limits leave no room.

        `margins` stand in for those at the point.
        """
        margins = self.values[1:] if margins is None else margins
        free, size = search.free, self.size
        move = np.where(free, 0.0, search.lower - self.point)
        scale = self.scale[free]

        # The limits that a free variable moves, as unit normals and the distances to them.
        normals = self.slopes[1:, free] * scale
        lengths = np.sqrt((normals**2).sum(axis=1))
        movable = np.flatnonzero(lengths)
        normals = normals[movable] / lengths[movable, np.newaxis]
        room = (margins + self.slopes[1:] @ move)[movable] / lengths[movable]
        equal, sides = search.equal[movable], np.eye(len(scale))

        # The quadratic programme. An equality is two inequalities, and each bound is one more.
        held = np.vstack([normals[equal | (self.prices[movable] != 0)], sides[self.pressed[free]]])
        hessian = self.hessian[free][:, free] * np.outer(scale, scale / size)
        basis, downhill = _unit_curvature(hessian, held)
        gradient = (self.slopes[0] + self.hessian @ move)[free] * scale / size
        below = np.minimum((self.point - search.lower)[free] / scale, _REACH)
        above = np.minimum((search.upper - self.point)[free] / scale, _REACH)
        normals = np.vstack([normals, -normals[equal], sides, -sides])
        room = np.concatenate([room, -room[equal], below, above])
        solved = _least_quadratic(basis, gradient, normals, room)
        if solved is None:
            return None
        scaled, forces = solved

        # A great curvature raises `size`, and would hide an imbalance if that were the measure.
        level = min(abs(self.values[0]) / size + abs(gradient).sum(), 1.0) or 1.0
        imbalance = float(abs(gradient - forces @ normals).max(initial=0.0) / level)

        # Back to the units of the search.
        move[free] = scaled * scale
        prices = np.zeros(len(margins))
        prices[movable] = forces[: len(movable)]
        prices[movable[equal]] -= forces[len(movable) : len(movable) + equal.sum()]
        prices[movable] *= size / lengths[movable]
        slope = float(self.slopes[0] @ move)
        if downhill is not None:
            downhill = np.eye(len(free))[:, free] @ (downhill * scale)
        return Step(
            move,
            prices,
            change=slope + float(move @ self.hessian @ move) / 2,
            gain=abs(slope) + float(abs(prices) @ search.breaches(margins)),
            imbalance=imbalance,
            downhill=downhill,
        )

    def priced(self, search: Search, step: Step) -> Self:
        """The same, with the multipliers and the bounds that a step has found."""
        end = self.point + step.move
        pressed = np.minimum(end - search.lower, search.upper - end) < 1e-9 * self.scale
        return dataclasses.replace(self, prices=step.prices, pressed=pressed)


def lagrangian(prices: Array, slopes: Array) -> Array:
    """The gradient of the Lagrangian: the objective's, less each margin's times its price."""
    gradient: Array = np.append(1, -prices) @ slopes
    return gradient


def _prices(
    search: Search, point: Array, scale: Array, values: Array, slopes: Array
) -> tuple[Array, Array]:
    """The multipliers that best balance the gradient, and the variables that press on a bound."""
    count, sides = len(values) - 1, np.eye(len(point))
    normals = slopes[1:] * scale
    lengths = np.sqrt((normals**2).sum(axis=1))
    normals = normals / np.where(lengths > 0, lengths, 1.0)[:, np.newaxis]
    reached = [
        (lengths > 0) & (search.equal | (values[1:] < _ACTIVE * lengths)),
        (lengths > 0) & search.equal,
        point - search.lower < _ACTIVE * scale,
        search.upper - point < _ACTIVE * scale,
    ]
    active = np.concatenate(reached)
    forces, gradient = np.zeros(len(active)), slopes[0] * scale
    if active.any() and (steepness := abs(gradient).max()) > 0:
        columns = np.vstack([normals, -normals, sides, -sides])[active].T
        forces[active] = steepness * nnls(columns, gradient / steepness, maxiter=1000)[0]
    prices = (forces[:count] - forces[count : 2 * count]) / np.where(lengths > 0, lengths, 1.0)
    return prices, forces[2 * count :].reshape(2, -1).sum(axis=0) > 0


def _unit_curvature(hessian: Array, held: Array) -> tuple[Array, Array | None]:
    """Axes, as columns, along which the curvature is one once it has been made positive.

    At a saddle it also gives the way down. `held` has the normals of the active limits.
    """
    across = held.T @ held
    for stiffness in _STIFFNESSES:
        bends, axes = np.linalg.eigh(hessian + stiffness * across)
        if not len(bends) or bends[0] > -_SADDLE:
            return axes / np.sqrt(np.maximum(abs(bends), _FLATTEST)), None
    return axes / np.sqrt(np.maximum(abs(bends), _FLATTEST)), axes[:, 0]


def _least_quadratic(
    basis: Array, gradient: Array, normals: Array, room: Array
) -> tuple[Array, Array] | None:
    """The step and multipliers of a quadratic programme with `normals @ step + room >= 0`.

    In the basis it asks for the shortest vector within the limits, which is a problem of
    non-negative least squares (Lawson and Hanson 1974, chapter 23).
    """
    newton = -gradient @ basis
    rows = normals @ basis
    lengths = np.sqrt((rows**2).sum(axis=1))
    lacking = -(room + rows @ newton) / lengths
    if not np.isfinite(lacking).all():
        return None
    if (worst := lacking.max(initial=0.0)) == 0:
        return basis @ newton, np.zeros(len(room))
    target = np.zeros(len(newton) + 1)
    target[-1] = 1.0
    matrix = np.vstack([rows.T / lengths, np.maximum(lacking / worst, -1e12)])
    try:
        weights = nnls(matrix, target, maxiter=1000)[0]
    except RuntimeError:
        return None
    left = 1 - matrix[-1] @ weights
    if not left > 1e-13:
        return None
    forces = weights * (worst / left) / lengths
    step = basis @ (newton + forces @ rows)
    # Rounding grows with the flatness, so the step is put back on the limits that hold it.
    active = forces > 0
    if abs(missed := (normals @ step + room)[active]).max() > 1e-11:
        step -= np.linalg.lstsq(normals[active], missed)[0]
    return (step, forces) if (normals @ step + room).min() > -1e-6 else None
