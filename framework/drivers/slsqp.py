"""Sequential quadratic programming on exact derivatives."""

import warnings

import numpy as np
from scipy.optimize import minimize

from drivecoe.drivers.base import Driver
from drivecoe.drivers.rounding import rounded
from drivecoe.drivers.scaled import ScaledSearch
from drivecoe.drivers.search import Search, Solution
from drivecoe.maths import Array
from drivecoe.model.variables import Option

_ATTEMPTS = 3  # a restart forgets a poor estimate of the curvature
_HARD_WEIGHT = 100.0  # of the model's own limits against the user's, where not all can be met


class SLSQP(Driver):
    """SciPy's SLSQP, then rounding of the whole numbers. Fast, and the default."""

    iterations = Option(300, "Most iterations of one gradient search", name="study.iterations")
    tolerance = Option(
        1e-8, "Change in the objective, in per cent, that ends it", name="study.tolerance"
    )

    def solve(self, search: Search) -> Solution:
        return rounded(search, self.relaxed(search), self.relaxed)

    def relaxed(self, search: Search) -> Solution:
        """A local optimum with no regard to whole numbers, or the least infeasible point."""
        if (search.lower == search.upper).all():
            return search.judge(search.start, converged=True, evaluations=1)
        solution = self.descend(search)
        for _ in range(_ATTEMPTS):
            if solution.feasible and solution.converged:
                break
            if not solution.feasible:
                solution = self._least_infeasible(search, solution)
                if not solution.feasible:
                    break
            again = self.descend(search.replace(start=solution.point)).after(solution)
            solution = min(again, solution, key=Solution.rank)
        return solution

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
        """Give each limit a slack, and minimise their weighted sum."""
        points = np.array([search.start, failed.point])
        margins = search.function(points)[:, 1:]
        nearer = int(search.violation(margins).argmin())
        breach = np.nan_to_num(np.where(search.equal, abs(margins[nearer]), -margins[nearer])).clip(
            0
        )
        size, count = len(search.start), len(breach)
        scale = np.maximum(breach, 1.0)
        weights = np.where(search.soft, 1.0, _HARD_WEIGHT * scale)

        def function(rows: Array) -> Array:
            results = search.function(rows[:, :size])[:, 1:] / scale
            slack = rows[:, size:]
            mirrored = (slack - results)[:, search.equal]
            return np.column_stack([1 + slack @ weights, results + slack, mirrored])

        limits = count + int(search.equal.sum())
        elastic = Search(
            function,
            lower=np.append(search.lower, np.zeros(count)),
            start=np.append(points[nearer], breach / scale),
            upper=np.append(search.upper, np.full(count, np.inf)),
            whole=np.zeros(size + count, dtype=int),
            equal=np.zeros(limits, dtype=bool),
            soft=np.zeros(limits, dtype=bool),
        )
        ended = self.descend(elastic)
        if not ended.converged:
            ended = self.descend(elastic.replace(start=ended.point)).after(ended)
        return search.judge(ended.point[:size], False, evaluations=ended.evaluations).after(failed)
