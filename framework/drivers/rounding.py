"""Whole numbers by branch and bound around a relaxed optimum."""

import dataclasses
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from drivecoe.drivers.search import Search, Solution
from drivecoe.maths import Array

_NEARLY_WHOLE = 1e-6
# Of the change that rounding makes, as a share of the whole number:
_TRUSTED = 0.25  # up to this, the quadratic's prediction of the cost is trusted
_FAR = 0.02  # from this on, a neighbouring search gives a better start than the quadratic does
_DOUBT = 0.5  # a branch is dropped only if it loses at this share of its predicted cost


class _Branch(NamedTuple):
    """The search with one more variable held at a whole number."""

    search: Search
    predicted_cost: float
    least_objective: float


def rounded(search: Search, relaxed: Solution, solve: Callable[[Search], Solution]) -> Solution:
    """Round one variable at a time both ways, and `solve` again for the others.

    A branch is solved, and then followed further, only if it could still beat the best one found.
    """
    waiting = np.flatnonzero((search.whole > 0) & search.free)
    if not len(waiting):
        return relaxed
    # Within a turn the smallest number goes first, since rounding moves it most.
    index = int(min(waiting, key=lambda index: (search.whole[index], relaxed.point[index])))
    value = relaxed.point[index]
    sides = [np.floor(value + _NEARLY_WHOLE), np.ceil(value - _NEARLY_WHOLE)]
    lowest, highest = np.ceil(search.lower[index]), np.floor(search.upper[index])
    wholes = np.unique(np.clip(sides if relaxed.feasible else [value.round()], lowest, highest))
    if abs(wholes[0] - value) < _NEARLY_WHOLE and relaxed.converged and len(waiting) > 1:
        # The last whole number is always solved for, since `relaxed` may be an estimate.
        branch = search.fixing(index, wholes[0], relaxed.point)
        solution = dataclasses.replace(relaxed, point=branch.start, evaluations=0, history=())
        return rounded(branch, solution, solve).after(relaxed)
    branches = [_branch(search, relaxed, index, whole) for whole in wholes]
    best = None
    for branch, _, least_objective in sorted(branches, key=lambda each: each.predicted_cost):
        if best is not None and best.sound and best.objective <= least_objective:
            continue
        solution = relaxed.branches[index, branch.start[index]] = solve(branch)
        if best is None or (solution.feasible and solution.rank() < best.rank()):
            finished = rounded(branch, solution, solve)
            best = finished if best is None else min(best, finished, key=Solution.rank)
    assert best is not None
    return best.after(relaxed)


def _branch(search: Search, relaxed: Solution, index: int, whole: float) -> _Branch:
    branch = search.fixing(index, whole, relaxed.point).replace(near=None)
    quadratic = relaxed.quadratic
    if (step := quadratic.step(branch) if quadratic else None) is None:
        return _Branch(branch, math.inf, -math.inf)
    cost = quadratic.values[0] + step.change - relaxed.objective
    borrowed = _start_from_neighbour(search.near, relaxed, index, whole)
    start, near = borrowed or (quadratic.point + step.move, relaxed)
    trusted = abs(whole - relaxed.point[index]) <= _TRUSTED * abs(whole)
    return _Branch(
        branch.replace(start=np.clip(start, branch.lower, branch.upper), near=near),
        cost,
        relaxed.objective + _DOUBT * cost if trusted else -math.inf,
    )


def _start_from_neighbour(
    neighbour: Solution | None, relaxed: Solution, index: int, whole: float
) -> tuple[Array, Solution] | None:
    """A start that repeats the neighbour's move to this whole number, and where that move ended.

    None unless the way is long, and the neighbour's was about as long.
    """
    twin = neighbour.branches.get((index, whole)) if neighbour else None
    if not (neighbour and neighbour.quadratic and twin and twin.quadratic and twin.feasible):
        return None
    distance = whole - relaxed.point[index]
    stretch = distance / (whole - neighbour.point[index] or math.inf)
    if abs(distance) <= _FAR * abs(whole) or not 0.5 < stretch < 2:
        return None
    growth = relaxed.quadratic.scale / neighbour.quadratic.scale
    return relaxed.point + stretch * growth * (twin.point - neighbour.point), twin
