"""An optimisation problem as arrays, which is all that an algorithm needs to know."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from drivecoe.assembly.design_space import Span
from drivecoe.assembly.plant import Plant
from drivecoe.assembly.response_function import ResponseFunction
from drivecoe.assembly.responses import Responses
from drivecoe.assembly.traced_plant import TracedPlant
from drivecoe.maths import Array
from drivecoe.model.derivatives import RowFunction
from drivecoe.model.step import Values
from drivecoe.model.variables import Limit

TOLERANCE = 1e-5
"""How far below zero a margin may be, as a share of its bound, in a design that is feasible."""


@dataclass(frozen=True)
class Search:
    """Minimise the first column of `function`, with the others, the margins, not below zero.

    Attributes:
        whole: For each variable 0, or its turn to be rounded.
        equal: For each margin, whether it must be zero.
        soft: For each margin, whether to give it up first where not all can be met.
        near: The relaxed solution of a search like it, whose optimum is near `start`.
    """

    function: RowFunction
    lower: Array
    start: Array
    upper: Array
    whole: Array
    equal: Array
    soft: Array
    near: "Solution | None" = None

    @classmethod
    def of(cls, plant: Plant, changes: Values | None = None, limits: Sequence[Limit] = ()) -> Self:
        """The plant's own problem, with some inputs changed and further limits."""
        traced = TracedPlant(plant, changes or ())
        return cls.posed(traced, *traced.start(changes or {}), limits)

    @classmethod
    def posed(
        cls, traced: TracedPlant, values: Values, spans: Mapping[str, Span], limits: Sequence[Limit]
    ) -> Self:
        """The problem of a traced plant, with the values and spans that its `start` gave."""
        plant, responses = traced.plant, Responses(traced.plant, limits)
        lower, start, upper = np.array(list(spans.values())).reshape(-1, 3).T
        return cls(
            ResponseFunction(traced, responses, values, spans),
            lower,
            start,
            upper,
            whole=np.array([getattr(plant.inputs[name], "whole", 0) for name in spans], dtype=int),
            equal=np.array([limit.sense == "equals" for limit in responses.limits], bool),
            soft=np.arange(len(responses.limits)) >= len(plant.limits),
        )

    @property
    def free(self) -> Array:
        """For each variable, whether its bounds let it move."""
        return self.lower < self.upper

    def at(self, point: Array) -> Array:
        """The objective and then the margins at one point."""
        row: Array = self.function(point[np.newaxis])[0]
        return row

    def replace(self, **changes: Any) -> Self:
        return dataclasses.replace(self, **changes)

    def fixing(self, indices: Array | int, values: Array | float, start: Array) -> Self:
        """The same problem from another start, with some variables held."""
        lower, start, upper = self.lower.copy(), start.copy(), self.upper.copy()
        lower[indices] = start[indices] = upper[indices] = values
        return self.replace(lower=lower, start=start, upper=upper)

    def breaches(self, margins: Array, band: float = 0.0) -> Array:
        """How far each limit is broken: zero if it is kept, or if an equality is within `band`."""
        return np.maximum(np.where(self.equal, np.abs(margins) - band, -margins), 0.0)

    def violation(self, margins: Array) -> Array:
        """The worst breach in each row of margins: zero if none, infinite for a NaN."""
        worst = self.breaches(margins).max(axis=-1, initial=0.0)
        return np.where(np.isnan(worst), np.inf, worst)[()]

    def judge(self, point: Array, converged: bool, **details: Any) -> "Solution":
        """Evaluate a point afresh, since optimisers report success on points that break limits."""
        results = self.at(point)
        violation = float(self.violation(results[1:])) if np.isfinite(results[0]) else np.inf
        return Solution(point, float(results[0]), violation, converged, **details)


@dataclass(frozen=True)
class Solution:
    """Where a search ended.

    Attributes:
        history: The objective and the worst breach after each iteration.
        notes: Further figures for the result, ready for JSON. One whose name starts with
            "objective" holds values of it, which the result shows in the user's terms.
        quadratic: The `Quadratic` that Newton's steps ended with, for a search like this one.
        relaxed: The optimum before its whole numbers were rounded, if the driver found one.
        branches: The relaxed solutions with one more variable held, by its index and whole number.
    """

    point: Array
    objective: float
    violation: float
    converged: bool
    evaluations: int = 0
    history: Sequence[tuple[float, float]] = ()
    notes: dict[str, Any] = field(default_factory=dict)
    quadratic: Any = field(default=None, repr=False)
    relaxed: "Solution | None" = field(default=None, repr=False)
    branches: dict[tuple[int, float], "Solution"] = field(default_factory=dict, repr=False)

    @property
    def feasible(self) -> bool:
        return self.violation <= TOLERANCE

    @property
    def sound(self) -> bool:
        """Whether it keeps every limit and has converged."""
        return self.feasible and self.converged

    def rank(self) -> tuple[int, float]:
        """Sorts the better of two solutions first."""
        return (int(not self.converged), self.objective) if self.feasible else (2, self.violation)

    def after(self, earlier: "Solution") -> "Solution":
        """This solution, with the work that led to its start counted in."""
        return dataclasses.replace(
            self,
            evaluations=earlier.evaluations + self.evaluations,
            history=[*earlier.history, *self.history],
            notes=earlier.notes | self.notes,
        )
