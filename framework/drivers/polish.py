"""Gradient steps that finish what a population has found."""

import dataclasses

import numpy as np

from drivecoe.drivers.search import Search, Solution
from drivecoe.drivers.slsqp import SLSQP
from drivecoe.maths import Array
from drivecoe.model.variables import Option

POLISH = Option(True, "Finish the best design with a gradient search", name="study.polish")


def polished(search: Search, found: Solution, gradient: SLSQP) -> Solution:
    """The local optimum near a design, with the objective before and after in its notes."""
    best = gradient.solve(search.replace(start=found.point)).after(found)
    # Only the gradient search can now vouch for convergence.
    unpolished = dataclasses.replace(found, converged=False)
    if not best.sound or best.objective > found.objective:
        # Rounding anew may lose better whole numbers that the population had.
        held = gradient.solve(_holding_whole(search, found.point)).after(best)
        best = dataclasses.replace(
            min(best, held, unpolished, key=Solution.rank),
            evaluations=held.evaluations,
            history=held.history,
        )
    notes = {
        "polished": True,
        "objective_before_polish": found.objective,
        "feasible_before_polish": found.feasible,
        "objective_after_polish": best.objective,
    }
    return dataclasses.replace(best, notes=best.notes | notes)


def onto_equalities(search: Search, found: Solution, gradient: SLSQP) -> Solution:
    """The nearest design that meets the equalities, which a population can only approach."""
    if found.feasible or not search.equal.any():
        return found
    width = np.where(search.free, search.upper - search.lower, 1.0)

    def function(rows: Array) -> Array:
        distance = (((rows - found.point) / width) ** 2).sum(axis=1)
        return np.column_stack([1 + distance, search.function(rows)[:, 1:]])

    nearest = gradient.solve(_holding_whole(search, found.point).replace(function=function))
    moved = search.judge(nearest.point, found.converged, evaluations=nearest.evaluations)
    return min(moved.after(found), found, key=Solution.rank)


def _holding_whole(search: Search, point: Array) -> Search:
    whole = np.flatnonzero(search.whole)
    return search.fixing(whole, point[whole], point)
