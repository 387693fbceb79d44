"""Newton's steps from a point near an optimum, until the conditions of an optimum hold.

They hold where every limit is kept and the quadratic, within the linearised limits, promises no
gain. That is so only where the gradient is balanced by the active limits (Karush, Kuhn and Tucker).

Points are compared by their *merit*: the objective plus a charge on each breach. A step's *promise*
is the fall in merit that the slopes predict for it.
"""

import numpy as np

from drivecoe.drivers.curvature import Quadratic, Step, lagrangian
from drivecoe.drivers.search import TOLERANCE, Search, Solution
from drivecoe.maths import Array
from drivecoe.model.derivatives import value_and_jacobian

_STEPS_ON_ONE_HESSIAN = 8  # after which it is measured again
_ROUGH_GAIN = 2e-5  # of the objective's size; the error of the estimate is far less
_ENOUGH = 0.1  # the share of its promise that a step must keep
_SHORTER = 0.25 ** np.arange(1, 14)  # the shares of a step to try, if the whole one fails
_ROUNDING = 4e-15  # of the objective
_JUMP = 1e3  # a rise of this many times the promised fall is a jump in the model
_WIDE = 100.0  # a bound this many scales away leaves room for a gentle slope to matter
_OFF_SADDLE = 0.02  # the step that tries the way down from a saddle, in scales


class Newton:
    """One run. `tolerance` is the gain that ends it, as a share of the objective's size."""

    def __init__(self, search: Search, tolerance: float, most_steps: int) -> None:
        self._search, self._tolerance, self._most_steps = search, tolerance, most_steps
        self._most_breach = min(100 * tolerance + 1e-9, TOLERANCE / 2)
        # A gain goes with the square of the imbalance, so the tolerance on that is a square root.
        self._most_imbalance = min(6 * tolerance**0.5, 2e-3)
        self._rough_gain = max(20 * tolerance, _ROUGH_GAIN)
        self._evaluations = 0
        self._history: list[tuple[float, float]] = []

    def from_neighbour(self, near: Quadratic, rough: bool = False) -> Solution:
        """Descend from the search's start, with the curvature of a search like it.

        A `rough` descent serves only to choose whole numbers. It ends on a small step that it
        does not evaluate, so its solution is an estimate and must not be shown as a design.
        """
        self._evaluations += 1
        model = near.moved(self._search, self._search.start, learn=False)
        return self._descend(model, fresh=False, rough=rough)

    def check(self, ended: Solution) -> Solution:
        """Go on from where another method ended, with the curvature measured there.

        Where that method was content and no step helps, the point is a corner of the model, such
        as the knot of a table. It has no gradient to balance, and counts as an optimum.
        """
        found = self._descend(self._measured(ended.point), fresh=True, corners=ended.converged)
        return found.after(ended)

    def _descend(
        self, model: Quadratic, fresh: bool, corners: bool = False, rough: bool = False
    ) -> Solution:
        """Take steps from the point of `model`.

        Args:
            fresh: Whether its Hessian was measured at that point. Such a run is a check, and
                also looks for saddles and gentle slopes before it ends.
            corners: Whether a corner of the model counts as an optimum.
            rough: As for `from_neighbour`.
        """
        search, is_check = self._search, fresh
        age = 0  # the steps since the Hessian was measured
        point: Array | None
        for steps_left in reversed(range(self._most_steps)):
            finite = np.isfinite(model.values).all() and np.isfinite(model.slopes).all()
            step = model.step(search) if finite else None
            if step is None:
                break
            breach = float(search.violation(model.values[1:]))
            self._history.append((float(model.values[0]), breach))
            model = model.priced(search, step)
            if rough and self._is_small(model, step):
                return self._estimate(model, step)
            # A Hessian that is too steep predicts a small gain, so an old one is not believed
            # unless the gradient is balanced as well.
            balanced = fresh or step.imbalance <= self._most_imbalance
            is_level = balanced and step.gain <= self._tolerance * model.size
            if is_level and self._mends_no_breach(model, step):
                point = self._hidden_improvement(model, step) if is_check else None
                if point is None:
                    return self._solution(model, True)
                model, fresh, age = self._measured(point), True, 0
            elif not steps_left:
                break
            elif (point := self._line_search(model, step)) is None:
                if fresh:
                    return self._solution(model, corners and self._is_corner(model, step))
                model, fresh, age = self._measured(model.point), True, 0
            elif (age := age + 1) > _STEPS_ON_ONE_HESSIAN:
                model, fresh, age = self._measured(point), True, 0
            else:
                self._evaluations += 1
                model, fresh = model.moved(search, point, learn=True), False
        return self._solution(model, False)

    def _is_small(self, model: Quadratic, step: Step) -> bool:
        """Whether the quadratic predicts the end of a step well enough for a rough descent."""
        length = self._rough_gain**0.5
        return bool(
            step.gain <= self._rough_gain * model.size
            and step.imbalance <= length / 2
            and (abs(step.move) <= 5 * length * model.scale).all()
        )

    def _estimate(self, model: Quadratic, step: Step) -> Solution:
        """The end of a step as the quadratic predicts it."""
        search = self._search
        point = np.clip(model.point + step.move, search.lower, search.upper)
        breach = float(search.violation(model.values[1:] + model.slopes[1:] @ step.move))
        objective = float(model.values[0]) + step.change
        return Solution(
            point,
            objective,
            breach,
            converged=True,
            evaluations=self._evaluations,
            history=self._history,
            quadratic=model,
        )

    def _mends_no_breach(self, model: Quadratic, step: Step) -> bool:
        margins = model.values[1:]
        before, after = map(
            self._search.breaches, (margins, margins + model.slopes[1:] @ step.move)
        )
        return bool((before - after).max(initial=0.0) <= self._most_breach)

    def _line_search(self, model: Quadratic, step: Step) -> Array | None:
        """A point along the step at which the objective, with breaches charged for, is better."""
        search = self._search
        charges, promise = self._charges_and_promise(model, step)
        now = self._merit(model.values, charges)
        noise = _ROUNDING * abs(now)
        point, values = self._trial(model.point + step.move)
        if self._merit(values, charges) <= now - _ENOUGH * promise + noise:
            return point
        # A good step still breaks a limit that curves, so bend it back: a second-order correction.
        if np.isfinite(values).all() and (
            bent := model.step(search, values[1:] - model.slopes[1:] @ step.move)
        ):
            point, values = self._trial(model.point + bent.move)
            if self._merit(values, charges) <= now - _ENOUGH * promise + noise:
                return point
        for share in _SHORTER[_SHORTER * promise > max(self._tolerance * model.size, noise)]:
            point, values = self._trial(model.point + share * step.move)
            if self._merit(values, charges) <= now - _ENOUGH * share * promise:
                return point
        return None

    def _charges_and_promise(self, model: Quadratic, step: Step) -> tuple[Array, float]:
        """The charge on each breach, and the fall in merit that the slopes promise for a step."""
        charges = 2 * abs(step.prices)
        mended = charges @ self._search.breaches(model.values[1:])
        return charges, float(mended - model.slopes[0] @ step.move)

    def _is_corner(self, model: Quadratic, step: Step) -> bool:
        """Whether a step fails as the model bends or jumps there, and not for a wrong slope."""
        charges, promise = self._charges_and_promise(model, step)
        share = min(4 * self._tolerance * model.size / abs(promise), 1.0)
        point, _ = self._trial(model.point + share * step.move)
        values, slopes = value_and_jacobian(self._search.function, point)
        now, there = self._merit(model.values, charges), self._merit(values, charges)
        onward = self._merit(values + share * slopes @ step.move, charges) - there
        return onward > -0.5 * share * promise or there - now > _JUMP * share * promise

    def _hidden_improvement(self, model: Quadratic, step: Step) -> Array | None:
        """A better point that slopes cannot show: off a saddle, or far along a gentle slope."""
        search, point = self._search, model.point
        moves = (
            []
            if step.downhill is None
            else [each * step.downhill for each in (_OFF_SADDLE, -_OFF_SADDLE)]
        )
        slopes = lagrangian(step.prices, model.slopes)
        room = np.where(slopes < 0, search.upper - point, point - search.lower) / model.scale
        for index in np.flatnonzero((room > _WIDE) & (slopes != 0)):
            # As far as it takes for the slope to make a difference.
            length = _WIDE * self._tolerance * model.size / abs(slopes[index])
            bend = model.hessian[index, index] * length
            if model.scale[index] < length and bend < abs(slopes[index]):
                moves.append(-np.sign(slopes[index]) * length * np.eye(len(point))[index])
        charges = 2 * abs(step.prices) + model.size
        now = self._merit(model.values, charges)
        for move in moves:
            trial, values = self._trial(point + move)
            if self._merit(values, charges) < now - 10 * self._tolerance * model.size:
                return trial
        return None

    def _merit(self, values: Array, charges: Array) -> float:
        with np.errstate(all="ignore"):
            merit = float(values[0] + charges @ self._search.breaches(values[1:]))
        return merit if np.isfinite(merit) else np.inf

    def _trial(self, point: Array) -> tuple[Array, Array]:
        point = np.clip(point, self._search.lower, self._search.upper)
        return point, self._search.at(point)

    def _measured(self, point: Array) -> Quadratic:
        self._evaluations += 1
        return Quadratic.measured(self._search, point)

    def _solution(self, model: Quadratic, converged: bool) -> Solution:
        return self._search.judge(
            model.point,
            converged,
            evaluations=self._evaluations,
            history=self._history,
            quadratic=model,
        )
