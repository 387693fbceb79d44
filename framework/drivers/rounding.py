"""Whole numbers by branch and bound around a relaxed optimum."""

from collections.abc import Callable

import numpy as np

from drivecoe.drivers.search import Search, Solution

_NEARLY_WHOLE = 1e-6


def rounded(search: Search, relaxed: Solution, solve: Callable[[Search], Solution]) -> Solution:
    """Round one variable at a time both ways, and `solve` again for the others.

    A branch is followed further only if it could still beat the best one found.
    """
    waiting = np.flatnonzero((search.whole > 0) & (search.lower < search.upper))
    if not len(waiting):
        return relaxed
    # Within a turn the smallest number goes first, since rounding moves it most.
    index = int(min(waiting, key=lambda index: (search.whole[index], relaxed.point[index])))
    value = relaxed.point[index]
    sides = [np.floor(value + _NEARLY_WHOLE), np.ceil(value - _NEARLY_WHOLE)]
    lowest, highest = np.ceil(search.lower[index]), np.floor(search.upper[index])
    wholes = np.unique(np.clip(sides if relaxed.feasible else [value.round()], lowest, highest))
    branches = [search.fixing(index, whole, relaxed.point) for whole in wholes]
    if abs(wholes[0] - value) < _NEARLY_WHOLE and relaxed.converged:
        solutions = [branches[0].judge(branches[0].start, converged=True)]
    else:
        solutions = [solve(branch) for branch in branches]
    best, outcomes = None, zip(solutions, branches, strict=True)
    for solution, branch in sorted(outcomes, key=lambda pair: pair[0].rank()):
        if best is None or (solution.feasible and solution.rank() < best.rank()):
            finished = rounded(branch, solution, solve)
            best = finished if best is None else min(best, finished, key=Solution.rank)
    assert best is not None
    return best.after(relaxed)
