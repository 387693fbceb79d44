"""One plant optimised again and again at changed inputs, each time from a solved neighbour."""

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.assembly.responses import Responses
from drivecoe.assembly.traced_plant import TracedPlant
from drivecoe.drivers.base import Driver
from drivecoe.drivers.curvature import Quadratic
from drivecoe.drivers.search import Search, Solution
from drivecoe.drivers.slsqp import SLSQP
from drivecoe.maths import Array
from drivecoe.model.step import Values
from drivecoe.model.variables import Limit
from drivecoe.studies.keys import driver_of

_MOST_NEIGHBOURS = 256
_MOST_REACH = 1.5  # how far a start is extrapolated, in distances between neighbours


class Optimum(NamedTuple):
    """Where one search ended, in the model's units.

    Attributes:
        values: Every input there, the chosen variables included, as `Plant.evaluate` takes them.
        objective: The plant's objective, with its own sign.
    """

    values: dict[str, Array]
    objective: float
    solution: Solution

    @property
    def sound(self) -> bool:
        """Whether it keeps every limit and has converged."""
        return self.solution.sound


class _Neighbour(NamedTuple):
    place: Array  # the changed inputs, then the bounds of the further limits
    growth: Array  # the optimum over the usual start, which scales with torque and speed
    solution: Solution


class Reoptimiser:
    """Optimises a plant for any values of the inputs in `names`, by default with the case's driver.

    The first search traces the plant and starts afresh, or from `start`, the variables of a known
    optimum. Each later one takes a few of Newton's steps from the nearest optimum so far, and is
    checked like any other. Results depend in their last digits on the order of the calls, so give
    each task of a study its own.

    A `tolerance`, in per cent of the objective, loosens the driver's where less will do.
    """

    def __init__(
        self,
        plant: Plant,
        names: Iterable[str] = (),
        start: Values | None = None,
        tolerance: float = 0.0,
        driver: Driver | None = None,
    ) -> None:
        self.plant = plant
        self._usual = {name: plant.values[name] for name in names if name in plant.inputs}
        self._traced = TracedPlant(plant, self._usual)
        self._driver = driver or driver_of(plant.settings)
        if isinstance(self._driver, SLSQP):
            self._driver.options["tolerance"] = max(self._driver.tolerance, tolerance)
        self._start = start
        self._neighbours: dict[tuple[tuple[str, str], ...], list[_Neighbour]] = {}

    def at(self, changes: Mapping[str, Any], limits: Sequence[Limit] = ()) -> Optimum:
        """The optimum with some of `names` changed, and under further limits.

        Names that the plant lacks are passed over.
        """
        if unnamed := (changes.keys() & self.plant.inputs.keys()) - self._usual.keys():
            raise KeyError(f"{', '.join(sorted(unnamed))} was not named as changing")
        given = {
            name: np.asarray(changes.get(name, usual), dtype=float)[()]
            for name, usual in self._usual.items()
        }
        values, spans = self._traced.start(given)
        search = Search.posed(self._traced, values, spans, limits)
        place = np.hstack([*given.values(), [float(limit.bound) for limit in limits]])
        scale = np.where(search.start == 0, 1.0, search.start)
        kind = tuple((limit.name, limit.sense) for limit in limits)
        neighbours = self._neighbours.setdefault(kind, [])
        if neighbours:
            warm: Search | None = _from_nearest(search, neighbours, place, scale)
        else:
            warm = self._from_start(search, spans)
        solution = self._driver.solve(warm or search)
        if warm and not solution.sound:
            solution = min(solution, self._driver.solve(search), key=Solution.rank)
        if solution.sound:
            relaxed = solution.relaxed or solution
            neighbours.append(_Neighbour(place, relaxed.point / scale, relaxed))
            del neighbours[:-_MOST_NEIGHBOURS]
        if self.plant.goal.hopeless:  # the search left those limits aside, but they are broken
            solution = dataclasses.replace(solution, violation=np.inf)
        return Optimum(
            values | dict(zip(spans, solution.point, strict=True)),
            self.plant.goal.sign * solution.objective,
            dataclasses.replace(solution, quadratic=None, relaxed=None, branches={}),
        )

    def is_quick(self) -> bool:
        """Whether a search from a neighbour takes milliseconds, as on a trace with one start."""
        driver, (values, spans) = self._driver, self._traced.start(self._usual)
        if not (type(driver) is SLSQP and driver.starts == 1):
            return False
        return self._traced.trace(Responses(self.plant).names, values, list(spans)) is not None

    def _from_start(self, search: Search, free: Iterable[str]) -> Search | None:
        """The search from the known optimum, if one was given."""
        if self._start is None:
            return None
        point = np.clip([self._start[name] for name in free], search.lower, search.upper)
        if not (isinstance(self._driver, SLSQP) and len(point)):
            return search.replace(start=point)
        near = search.judge(point, converged=False, quadratic=Quadratic.measured(search, point))
        return search.replace(start=point, near=near)


def _from_nearest(
    search: Search, neighbours: Sequence[_Neighbour], place: Array, scale: Array
) -> Search:
    """The search from a start that is interpolated between the nearest optima."""
    places, _ = _in_logarithms(np.array([*(each.place for each in neighbours), place]))
    offsets = places[:-1] - places[-1]
    spread = abs(offsets).max(axis=0, initial=0.0)
    offsets /= np.where(spread > 0, spread, 1.0)
    count = 1 + len(place) * max(2, len(place) // 3)
    order = (offsets**2).sum(axis=1).argsort(kind="stable")[:count]
    growths, logged = _in_logarithms(np.array([neighbours[each].growth for each in order]))
    # A plane through the nearest optima, unless that means reaching far beyond them.
    edges = offsets[order[1:]] - offsets[order[0]]
    weights = np.linalg.lstsq(edges.T, -offsets[order[0]], rcond=1e-6)[0]
    weights *= _MOST_REACH / max(float(np.linalg.norm(weights)), _MOST_REACH)
    growth = growths[0] + weights @ (growths[1:] - growths[0])
    most_alike = neighbours[order[((growths - growth) ** 2).sum(axis=1).argmin()]]
    np.exp(growth, out=growth, where=logged)
    start = np.clip(growth * scale, search.lower, search.upper)
    return search.replace(start=start, near=most_alike.solution)


def _in_logarithms(table: Array) -> tuple[Array, Array]:
    """The table with its positive columns as logarithms, and a mask of those columns.

    A power law is a plane in logarithms, so it is interpolated exactly.
    """
    positive = table.min(axis=0) > 0
    return np.log(table, out=table.astype(float), where=positive), positive
