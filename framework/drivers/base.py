"""The base of every optimiser: an OpenMDAO driver that can also search a batch function."""

from collections.abc import Iterable
from typing import Any, Self

import numpy as np

from drivecoe.drivers.search import Search, Solution
from drivecoe.maths import Array
from drivecoe.model.derivatives import row_by_row
from drivecoe.model.openmdao_internals import Bounds, OpenDriver
from drivecoe.model.variables import NOT_NEGATIVE, Option
from drivecoe.settings.settings import Settings

SEED = Option(0, "Seed of the random numbers", name="study.seed", limits=NOT_NEGATIVE)


class Driver(OpenDriver):
    """Subclasses write `solve`, and declare their settings as `Option` attributes.

    A study calls `solve` directly. As the driver of a `Problem` it works on any model, one point
    at a time and with the model's own derivatives.

    Attributes:
        solution: Where the last run as a `Problem`'s driver ended.
    """

    plugin_kind = "drivers"
    solution: Solution | None = None

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        for feature in ("optimization", "gradients", "two_sided_constraints"):
            self.supports[feature] = True
        self.supports["inequality_constraints"] = self.supports["equality_constraints"] = True
        self.supports["integer_design_vars"] = False  # OpenMDAO's discrete variables

    def solve(self, search: Search) -> Solution:
        """The best point that can be found, with whole numbers where the search asks for them."""
        raise NotImplementedError

    @classmethod
    def declarations(cls) -> dict[str, Option[Any]]:
        """The options of the class and its bases, by attribute."""
        merged = {name: item for base in reversed(cls.__mro__) for name, item in vars(base).items()}
        return {name: item for name, item in merged.items() if isinstance(item, Option)}

    @classmethod
    def from_case(cls, settings: Settings) -> Self:
        """A driver with the options that a case gives."""
        named = {key: option for key, option in cls.declarations().items() if option.name}
        return cls(**{key: settings.option(option) for key, option in named.items()})

    def declare_options(self) -> None:
        for attribute, option in self.declarations().items():
            lower, upper = (None if np.isinf(limit) else limit for limit in option.limits)
            self.options.declare(
                attribute,
                default=option.default,
                desc=option.meaning,
                values=tuple(option.choices) or None,
                lower=lower,
                upper=upper,
            )

    def run(self) -> bool:
        """Optimise the problem's model and leave it at the solution. True means failure."""
        self.result.reset()
        self.require_one_objective()
        search = self._search()
        self.solution = self.solve(search)
        self.run_at(self.solution.point)
        return not self.solution.sound

    def _search(self) -> Search:
        """The problem that this driver is attached to, in its scaling."""
        variables = self.get_design_var_values()
        start = _flat(variables.values())
        self.run_at(start)
        spans = [self.design_var_bounds(name) for name in variables]
        lower, upper = _flat(each.lower for each in spans), _flat(each.upper for each in spans)
        picked, signs, bounds, equal = _columns(
            self.constraint_bounds(name) for name in self.get_constraint_values()
        )

        def value(point: Array) -> Array:
            self.run_at(point)
            responses = _flat(
                [*self.get_objective_values().values(), *self.get_constraint_values().values()]
            )
            row: Array = signs * (responses[picked] - bounds)
            return row

        def jacobian() -> Array:
            rows: Array = signs[:, np.newaxis] * self.scaled_totals(list(variables))[picked]
            return rows

        return Search(
            row_by_row(value, jacobian),
            lower,
            np.clip(start, lower, upper),
            upper,
            whole=np.zeros(len(start), dtype=int),
            equal=equal[1:],
            soft=np.zeros_like(equal[1:]),
        )


def _flat(arrays: Iterable[Array]) -> Array:
    return np.concatenate([np.ravel(each) for each in arrays])


def _columns(constraints: Iterable[Bounds]) -> list[Array]:
    """How a search's columns follow from the responses: the objective, and then the constraints.

    Each column is ``sign * (responses[index] - bound)``. This gives the indices, the signs, the
    bounds, and whether each column is an equality.
    """
    columns = [(0, 1.0, 0.0, False)]
    first = 1
    for lower, upper, equals in constraints:
        for side, sign, equal in ((lower, 1.0, False), (upper, -1.0, False), (equals, 1.0, True)):
            columns += [
                (index, sign, bound, equal)
                for index, bound in enumerate(side, first)
                if np.isfinite(bound)
            ]
        first += len(lower)
    return [np.array(each) for each in zip(*columns, strict=True)]
