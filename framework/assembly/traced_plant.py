"""The traces of one plant, kept for all the searches on it."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from drivecoe.assembly.design_space import Span
from drivecoe.assembly.plant import Plant
from drivecoe.maths import Array
from drivecoe.model.step import Values
from drivecoe.model.tracing.symbols import UntraceableError
from drivecoe.model.tracing.trace import Trace
from drivecoe.model.variables import Range


class TracedPlant:
    """A plant that is traced once, when first needed, for any values of the `changing` inputs.

    Where it cannot be traced it runs as a batch, and the plant's warnings say why.
    """

    def __init__(self, plant: Plant, changing: Iterable[str] = ()) -> None:
        self.plant = plant
        changing = list(changing)
        self._parameters = [*changing, *plant.space.following_ranges(changing)]
        self._traces: dict[tuple[str, ...], Trace | None] = {}
        self._ranges: _TracedRanges | None = None
        self._starts = 0

    def start(self, changes: Values) -> tuple[dict[str, Array], dict[str, Span]]:
        """As `DesignSpace.start`, for values of all the changing inputs."""
        plant = self.plant
        if not changes:
            return plant.values, plant.variables
        if self._ranges is not None:
            return self._ranges.start(changes)
        values, spans = plant.space.start(changes)
        self._starts += 1
        if self._starts == 2:  # a single search would not repay the trace
            with suppress(UntraceableError):  # no warning, since starts take little time
                self._ranges = _TracedRanges(plant, values, spans, self._parameters)
        return values, spans

    def trace(self, names: Sequence[str], values: Values, free: Sequence[str]) -> Trace | None:
        """The trace of some results, if they can have one."""
        if (key := tuple(names)) not in self._traces:
            self._traces[key] = self._traced(names, values, free)
        return self._traces[key]

    def _traced(self, names: Sequence[str], values: Values, free: Sequence[str]) -> Trace | None:
        needed = self.plant.batch.leading_to(names)
        parameters = [name for name in self._parameters if name not in free]
        moving = needed.following([*parameters, *free])
        if not all(step.batched for step in moving.steps):
            return None  # the plant has warned of it

        def function(known: Values) -> list[Array]:
            results = moving.run(known)
            return [results[name] for name in names]

        steady = needed.without(moving).run(values)
        try:
            return Trace(function, steady, parameters, free)
        except UntraceableError as error:
            self.plant.settings.warn(f"{error}. Searches fall back to NumPy, which is slower.")
            return None


class _TracedRanges:
    """The starts and bounds that components derive, as a tape. Raises `UntraceableError`."""

    def __init__(
        self,
        plant: Plant,
        values: dict[str, Array],
        spans: dict[str, Span],
        parameters: Sequence[str],
    ) -> None:
        self._space, self._values, self._spans = plant.space, values, spans
        self._names = list(plant.space.ranges(values))

        def function(known: Values) -> list[Any]:
            ranges = plant.space.ranges(known)
            return [end for name in self._names for end in ranges[name]]

        self._trace = Trace(function, values, list(dict.fromkeys([*spans, *parameters])), [])

    def start(self, changes: Values) -> tuple[dict[str, Array], dict[str, Span]]:
        """As `DesignSpace.start`. Changes that no range depends on need no work at all."""
        if changes.keys().isdisjoint(self._spans) and not self._trace.reads(changes):
            return {**self._values, **changes}, self._spans
        return self._space.start(changes, self._ranges)

    def _ranges(self, values: Values) -> Mapping[str, Range]:
        ends = self._trace.tape.results(self._trace.prepared(values)).reshape(-1, 3)
        return {name: Range(*row) for name, row in zip(self._names, ends, strict=True)}
