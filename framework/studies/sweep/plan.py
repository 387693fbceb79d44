"""The tasks of a sweep: runs of neighbouring points, and the search for a break-even value."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple, TypeVar

from scipy.optimize import brentq

from drivecoe.assembly.goal import Goal
from drivecoe.case.case import Case
from drivecoe.registry.attribution import failure_text
from drivecoe.results.design import Design
from drivecoe.running.pools import Failure, attempt
from drivecoe.studies.continuation import Row, Series, is_sound
from drivecoe.studies.sweep.grid import Grid, Index, located

T = TypeVar("T")

_ROOT_TOLERANCE = 1e-4  # share of the step between two points
_EQUAL = 1e-5  # two objectives within this share of each other count as equal
_MOST_CURVE = 0.003  # assumed: how far an objective may sag below its chord, as a share of it


class Run(NamedTuple):
    """Points that one process does in turn, so that no result depends on how many there are."""

    topology: str
    points: list[Index]


class Crossing(NamedTuple):
    """Two values of one input with different winners, and each topology's score at both."""

    point: dict[str, Any]
    name: str
    ends: tuple[float, float]
    scores: dict[str, tuple[float, float]]

    def chord(self, topology: str, value: float) -> float:
        """A topology's score on the line between the ends, or the lesser if one is infinite."""
        (low, high), (first, last) = self.ends, self.scores[topology]
        if not math.isfinite(first + last):
            return min(first, last)
        return first + (value - low) / (high - low) * (last - first)


@dataclass(frozen=True)
class Plan:
    """All that a worker needs. `held` has each topology's design, unless they are redesigned."""

    case: Case
    grid: Grid
    goal: Goal
    outputs: Sequence[str]
    held: Mapping[str, Design] | None

    def score(self, row: Row) -> float:
        """Less is better, and a design that cannot be used is infinitely bad."""
        return self.goal.sign * row[self.goal.objective] if is_sound(row) else math.inf

    def run(self, run: Run) -> tuple[list[Row], dict[str, str]]:
        """A row for each point, and the warnings about them by name."""
        points = [self.grid.point(index) for index in run.points]
        try:
            series = self._series(run.topology, points[0], self.outputs)
        except Exception as error:
            return self.lost(run, failure_text(error))
        return self._labelled(run, self._rows(series, run.topology, points)), series.warnings

    def lost(self, run: Run, reason: str) -> tuple[list[Row], dict[str, str]]:
        """What stands for a run that could not be done."""
        return self._labelled(run, [_failed(Failure(reason))] * len(run.points)), {}

    def _labelled(self, run: Run, rows: Sequence[Row]) -> list[Row]:
        """The rows with their topology and swept values, so that a checkpoint explains itself."""
        pairs = zip(run.points, rows, strict=True)
        return [self.grid.row(index, run.topology, row) for index, row in pairs]

    def break_evens(self, crossings: Sequence[Crossing]) -> list[list[Row] | Failure]:
        """The break-even values of some crossings, which share their models and neighbours."""
        built: dict[tuple[str, str], Series] = {}

        def series(topology: str, point: Row) -> Series:
            key = topology, repr([point[name] for name in point if name not in self.grid.numbers])
            if key not in built:
                built[key] = self._series(topology, point, [self.goal.objective])
            return built[key]

        return [attempt(partial(self._break_even, series), each) for each in crossings]

    def _break_even(self, series: Callable[[str, Row], Series], crossing: Crossing) -> list[Row]:
        """Each value between the two ends at which the winner changes."""
        point, name, ends, known = crossing

        @cache
        def score(topology: str, value: float) -> float:
            if value in ends:
                return known[topology][ends.index(value)]
            return self._score(series(topology, point), topology, point | {name: value})

        def changes(low: float, below: str, high: float, above: str) -> Iterator[Row]:
            """The changes from `below`, which wins at `low`, to `above`, which wins at `high`."""

            def lead(value: float) -> float:
                # Bounded, so that the edge of what is feasible is found like any other root.
                gap = score(above, value) - score(below, value)
                return -1.0 if math.isnan(gap) else math.atan(gap / size)

            value = brentq(lead, low, high, xtol=_ROOT_TOLERANCE * (ends[1] - ends[0]))
            level = min(score(below, value), score(above, value))
            # A third topology may win where these two are equal. Only likely ones are solved for.
            rivals = [
                each
                for each in sorted(known.keys() - {below, above})
                if crossing.chord(each, value) < level + _MOST_CURVE * size
                and score(each, value) < level - _EQUAL * size
            ]
            if rivals:
                between = min(rivals, key=lambda each: score(each, value))
                yield from changes(low, below, value, between)
                yield from changes(value, between, high, above)
                return
            yield {
                "input": name,
                **self.grid.shown(point | {name: value}),
                "below": below,
                "above": above,
                self.goal.objective: self.goal.sign * level,
                "equal": abs(lead(value)) < _EQUAL,
            }

        below, above = (min(known, key=lambda each: score(each, end)) for end in ends)
        size = abs(known[below][0]) or 1.0
        return list(changes(ends[0], below, ends[1], above))

    def _series(self, topology: str, point: Row, outputs: Sequence[str]) -> Series:
        changing = self.grid.numbers_for(topology, point)
        return Series(self.case, topology, located(point, self.grid.folders), outputs, changing)

    def _score(self, series: Series, topology: str, point: Row) -> float:
        """As `score`, with no need of the design's other figures."""
        if self.held is not None:
            return self.score(self._rows(series, topology, [point])[0])
        score = _guarded(series.score, self.grid.numbers_for(topology, point))
        return math.inf if isinstance(score, Failure) or math.isnan(score) else score

    def _rows(self, series: Series, topology: str, points: Sequence[Row]) -> list[Row]:
        numbers = [self.grid.numbers_for(topology, point) for point in points]
        if (held := self.held) is not None:
            return _batched_rows(lambda some: series.held(held[topology], some), numbers)
        solved = [_guarded(series.best, each) for each in numbers]
        rows = iter(_batched_rows(series.rows, [x for x in solved if not isinstance(x, Failure)]))
        return [_failed(each) if isinstance(each, Failure) else next(rows) for each in solved]


def _guarded(function: Callable[[Any], T], argument: Any) -> T | Failure:
    """As `attempt`, but bad input too fails only its own point."""
    try:
        return function(argument)
    except Exception as error:
        return Failure(failure_text(error))


def _batched_rows(rows_of: Callable[[Sequence[T]], list[Row]], points: Sequence[T]) -> list[Row]:
    """The rows of one batch or, if that fails, one by one: a point takes no other with it."""
    rows = _guarded(rows_of, points)
    if not isinstance(rows, Failure):
        return rows
    if len(points) == 1:
        return [_failed(rows)]
    return [row for point in points for row in _batched_rows(rows_of, [point])]


def _failed(failure: Failure) -> Row:
    return {"feasible": False, "error": failure.reason}
