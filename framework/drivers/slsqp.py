"""Sequential quadratic programming on exact derivatives."""

import dataclasses
import warnings

import numpy as np
from scipy.optimize import minimize

from drivecoe.drivers.base import SEED, Driver
from drivecoe.drivers.elastic import elastic_search
from drivecoe.drivers.multistart import best_of_starts
from drivecoe.drivers.newton import Newton
from drivecoe.drivers.rounding import rounded
from drivecoe.drivers.scaled import ScaledSearch
from drivecoe.drivers.search import TOLERANCE, Search, Solution
from drivecoe.model.variables import POSITIVE, Option

_ATTEMPTS = 3  # a restart forgets a poor estimate of the curvature
_NEARBY_STEPS, _CHECKING_STEPS = 20, 80  # the most steps of Newton's method, in each of its uses
_WORTH_CHECKING = 1e-3  # the breach beyond which a point is not near an optimum


class SLSQP(Driver):
    """SciPy's SLSQP, a check of its optimum, then rounding of the whole numbers. The default."""

    iterations = Option(
        300, "Most iterations of one gradient search", name="study.iterations", limits=(1, 1e6)
    )
    tolerance = Option(
        1e-7,
        "Change in the objective, in per cent, that ends it",
        name="study.tolerance",
        limits=POSITIVE,
    )
    starts = Option(
        1,
        "Gradient searches: one from the start, the rest from random points",
        name="study.starts",
        limits=(1, 1000),
    )
    seed = SEED

    def solve(self, search: Search) -> Solution:
        finished: list[Solution] = []

        def from_one_start(each: Search) -> Solution:
            relaxed = self.relaxed(each)
            for earlier in finished:  # most starts reach one optimum, which is rounded once
                if earlier.relaxed and _same_optimum(earlier.relaxed, relaxed):
                    return dataclasses.replace(earlier, evaluations=relaxed.evaluations)
            solution = rounded(each, relaxed, self.relaxed)
            finished.append(dataclasses.replace(solution, relaxed=relaxed))
            return finished[-1]

        return best_of_starts(search, from_one_start, self.starts, self.seed)

    def relaxed(self, search: Search) -> Solution:
        """A local optimum with no regard to whole numbers, or the least infeasible point.

        From a neighbour, and with whole numbers still to round, it is only estimated.
        """
        if not search.free.any():
            return search.judge(search.start, converged=True, evaluations=1)
        if search.near is None or search.near.quadratic is None:
            return self._without_neighbour(search)
        rough = bool(search.whole[search.free].any())
        solution = self._newton(search, _NEARBY_STEPS).from_neighbour(search.near.quadratic, rough)
        if solution.sound:
            return solution
        return self._without_neighbour(search).after(solution)

    def _without_neighbour(self, search: Search) -> Solution:
        """Descend with no neighbour's help, and start again from where a failed descent ends."""
        solution = self._checked_descent(search)
        for _ in range(_ATTEMPTS):
            if solution.sound:
                break
            if not solution.feasible:
                solution = self._least_infeasible(search, solution)
                if not solution.feasible:
                    break
            again = self._checked_descent(search.replace(start=solution.point)).after(solution)
            if not again.feasible:
                # SLSQP has leapt to where the model means nothing. Newton's steps are shorter.
                again = self._newton(search, _CHECKING_STEPS).check(solution)
            solution = min(again, solution, key=Solution.rank)
        return solution

    def _checked_descent(self, search: Search) -> Solution:
        """One descent. Its own report of success depends on scaling, so `Newton` checks it."""
        ended = self.descend(search)
        unchecked = dataclasses.replace(ended, converged=False)
        if not ended.converged and ended.violation > _WORTH_CHECKING:
            return unchecked
        checked = self._newton(search, _CHECKING_STEPS).check(ended)
        return min(checked, unchecked, key=Solution.rank)

    def _newton(self, search: Search, steps: int) -> Newton:
        return Newton(search, self.tolerance / 100, min(steps, self.iterations))

    def descend(self, search: Search) -> Solution:
        """One run of the algorithm. Other gradient methods need only replace this."""
        scaled = ScaledSearch(search)
        constraints = [
            {
                "type": kind,
                "fun": lambda x, rows=rows: scaled.values(x)[rows],
                "jac": lambda x, rows=rows: scaled.jacobian(x)[rows],
            }
            for kind, rows in (("ineq", scaled.inequalities), ("eq", scaled.equalities))
            if len(rows)
        ]
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            ended = minimize(
                lambda x: scaled.values(x)[0],
                scaled.start,
                jac=lambda x: scaled.jacobian(x)[0],
                method="SLSQP",
                bounds=list(zip(scaled.lower, scaled.upper, strict=True)),
                constraints=constraints,
                options={"maxiter": self.iterations, "ftol": self.tolerance},
            )
        return scaled.solution(ended.x, bool(ended.success))

    def _least_infeasible(self, search: Search, failed: Solution) -> Solution:
        """Meet the model's own limits if that can be done, and then come closest to the user's."""
        points = np.array([search.start, failed.point])
        margins = search.function(points)[:, 1:]
        point = points[search.violation(np.where(search.soft, 0, margins)).argmin()]
        # First the model's limits alone, and then the user's with the model's kept.
        for slack, kept in (
            (~search.soft, np.zeros_like(search.soft)),
            (search.soft, ~search.soft),
        ):
            elastic = elastic_search(search, point, slack, kept)
            if elastic is None:
                continue
            ended = self.descend(elastic)
            if not ended.converged:
                ended = self.descend(elastic.replace(start=ended.point)).after(ended)
            point = ended.point[: len(point)]
            failed = dataclasses.replace(failed, evaluations=failed.evaluations + ended.evaluations)
            if ended.point[len(point) :].max() > TOLERANCE:
                break
        return search.judge(point, converged=False).after(failed)


def _same_optimum(first: Solution, second: Solution) -> bool:
    return (
        first.sound and second.sound and np.allclose(first.point, second.point, rtol=1e-3, atol=0)
    )
