"""Which inputs an optimiser may choose, between what bounds, and where they start."""

import math
from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple, cast

import numpy as np

from drivecoe.assembly.freed import Freed
from drivecoe.maths import Array
from drivecoe.model.batch import Batch
from drivecoe.model.interval_text import interval_text
from drivecoe.model.step import Values
from drivecoe.model.variables import DesignVariable, Interval, Parameter, Range
from drivecoe.settings.settings import Settings
from drivecoe.units import quantity_text

# Starts depend on one another: the generator's on the gear ratio's, and both on shaft power.
_START_PASSES = 4


class Span(NamedTuple):
    """The bounds and start of one variable."""

    lower: float
    start: float
    upper: float


class DesignSpace:
    """A design variable is free unless the case gives it; ``study.variables`` frees any input.

    Args:
        modelled: Gives the values that freed results have when they are not freed.

    Attributes:
        given: The inputs that have a value from the case, its preset or a data file.
        free: The inputs to choose.
        choices: The values to try for each freed option. Each needs a model of its own.
    """

    def __init__(self, batch: Batch, settings: Settings, modelled: Callable[[], Values]) -> None:
        self._batch, self._settings = batch, settings
        self._parameters = cast(dict[str, Parameter], batch.inputs)
        self._values = {name: settings.value(item) for name, item in self._parameters.items()}
        self.given = self._values.keys() & settings.entries.keys()
        freed = Freed(settings, self._parameters)
        self._bounds, self.choices = freed.bounds, freed.choices
        self.free = [
            name
            for name, item in self._parameters.items()
            if name in self._bounds or (isinstance(item, DesignVariable) and name not in self.given)
        ]
        if unstarted := [name for name in self._bounds if np.isnan(self._values[name])]:
            results = modelled()
            self._values |= {name: results[name] for name in unstarted}
        self._unset = [name for name, value in self._values.items() if np.isnan(value).any()]
        self._ranging: tuple[Batch, Batch] | None = None

    def ranges(self, values: Values) -> dict[str, Range]:
        """The starts and bounds that the components derive from these inputs."""
        with np.errstate(all="ignore"):  # a range that is not finite is passed over
            if self._ranging:
                needed, ranging = self._ranging
                return ranging.design_ranges(needed.run(values))
            results = self._batch.run(values)
            ranging = self._batch.ranging(results)
            self._ranging = self._batch.leading_to(ranging.read), ranging
            return ranging.design_ranges(results)

    def following_ranges(self, changed: Collection[str]) -> list[str]:
        """The inputs that have no value of their own, and may take the start of their range."""
        return [name for name in self._unset if name not in (*changed, *self.given, *self.free)]

    def start(
        self,
        changes: Values | None = None,
        ranges: Callable[[Values], Mapping[str, Range]] | None = None,
    ) -> tuple[dict[str, Array], dict[str, Span]]:
        """The value of every input, and the span of each free one. `changes` count as given.

        `ranges` is a quicker stand-in for the method of that name.
        """
        changes = changes or {}
        values = {**self._values, **changes}
        for name in (*self._unset, *changes):
            if np.isnan(values[name]).any():
                values[name] = cast(Array, np.float64(1.0))
        free = [name for name in self.free if name not in changes or name in self._bounds]
        settled = self.given | changes.keys()
        spans: dict[str, Span] = {}
        for _ in range(_START_PASSES):
            derived: Mapping[str, Any] = (ranges or self.ranges)(values)
            for name in free:
                spans[name] = self._span(
                    name, derived.get(name), float(values[name]), name in settled
                )
                values[name] = cast(Array, np.float64(spans[name].start))
            for name in derived.keys() - settled - spans.keys():
                if np.isnan(self._parameters[name].default).any():  # type: ignore[arg-type]
                    values[name] = derived[name].start
        for name in self._bounds:
            self._check(name, spans[name])
        return values, spans

    def _span(self, name: str, derived: Any, value: float, settled: bool) -> Span:
        """The user's bounds, or else the component's. A `settled` value is the start."""
        parameter = self._parameters[name]
        if derived is not None and all(map(math.isfinite, derived)):
            lower, start, upper = map(float, derived)
        else:
            start = value
            lower, upper = cast(Interval, parameter.bounds or parameter.limits)
        if settled:
            lower, start, upper = min(lower, value), value, max(upper, value)
        own = self._bounds.get(name, {})
        # A user's min above the component's upper bound raises that too, and the same for a max.
        hard_lower, hard_upper = cast(Interval, parameter.limits)
        if own.get("min", -math.inf) >= upper:
            upper = min(2 * own["min"], hard_upper)
        if own.get("max", math.inf) <= lower:
            lower = max(own["max"] / 2, hard_lower)
        lower, upper = own.get("min", lower), own.get("max", upper)
        return Span(lower, min(max(start, lower), upper), upper)

    def _check(self, name: str, span: Span) -> None:
        entry = next(iter(self._settings.freed[name].values()))
        unit = self._parameters[name].unit
        if not math.isfinite(span.upper - span.lower):
            self._settings.fault(entry, f"{name} has no bounds of its own. Give min and max.")
        elif self._parameters[name].whole and math.ceil(span.lower) > span.upper:
            self._settings.fault(entry, f"{name} is a whole number, and none lies in its bounds.")
        elif (
            name in self.given
            and self._settings.entries[name].from_user
            and span.start != self._values[name]
        ):
            self._settings.warn(
                f"{name} is given as {quantity_text(float(self._values[name]), unit)} "
                f"but freed from {interval_text((span.lower, span.upper), unit)}, "
                "so it starts at the nearer bound."
            )
