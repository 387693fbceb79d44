"""Whole numbers by branch and bound around a relaxed optimum."""

from collections.abc import Callable
from itertools import product

import numpy as np

from drivecoe.drivers.search import Search, Solution

_NEARLY_WHOLE = 1e-6


def rounded(search: Search, relaxed: Solution, solve: Callable[[Search], Solution]) -> Solution:
    """Round the variables of each turn both ways, and `solve` again for the others.

    A branch is followed into the next turn only if it could still beat the best one found.
    """
    turns = search.whole[(search.whole > 0) & (search.lower < search.upper)]
    if not len(turns):
        return relaxed
    indices = np.flatnonzero(search.whole == turns.min())
    lowest, highest = np.ceil(search.lower[indices]), np.floor(search.upper[indices])
    values = relaxed.point[indices]
    sides = [np.floor(values + _NEARLY_WHOLE), np.ceil(values - _NEARLY_WHOLE)]
    if not relaxed.feasible:
        sides = [values.round()]
    branches = [
        search.fixing(indices, np.array(whole), relaxed.point)
        for whole in product(*map(np.unique, np.clip(sides, lowest, highest).T))
    ]
    solutions = [solve(branch) for branch in branches]
    best = None
    for solution, branch in sorted(
        zip(solutions, branches, strict=True), key=lambda pair: pair[0].rank()
    ):
        if best is None or (solution.feasible and solution.rank() < best.rank()):
            finished = rounded(branch, solution, solve)
            best = finished if best is None else min(best, finished, key=Solution.rank)
    assert best is not None
    return best.after(relaxed)
