"""A plant's objective and margins as a function of its free variables, at any other inputs."""

from collections.abc import Callable, Iterable
from functools import cached_property

import numpy as np

from drivecoe.assembly.responses import Responses
from drivecoe.assembly.traced_plant import TracedPlant
from drivecoe.maths import Array
from drivecoe.model.derivatives import Differentiable, jacobians, row_by_row
from drivecoe.model.step import Values
from drivecoe.model.tracing.trace import Trace

_MOST_REPLAYS = 8  # more points than these are quicker as one batch


class ResponseFunction(Differentiable):
    """The table of `responses` for rows of the `free` variables, with all else as in `values`.

    A few points are replayed on the plant's trace. Many, or all if there is none, run as a batch.
    """

    def __init__(
        self, traced: TracedPlant, responses: Responses, values: Values, free: Iterable[str]
    ) -> None:
        self._traced, self._responses = traced, responses
        self._values, self._free = values, list(free)
        self._latest: tuple[bytes, list[float]] | None = None  # a point, and its tape's values

    def __call__(self, rows: Array) -> Array:
        is_complex = rows.dtype.kind == "c"
        if len(rows) == 1 and not is_complex and self._trace:
            return self._replayed(rows[0])[np.newaxis]
        one_point = is_complex and (rows.real == rows[0].real).all()
        if (one_point or len(rows) <= _MOST_REPLAYS) and self._trace:
            return row_by_row(self._replayed, self._latest_jacobian)(rows)
        return self._in_batch(rows)

    def linearised(self, points: Array) -> tuple[Array, Array]:
        if not self._trace:
            return jacobians(self._in_batch, points, np.eye(points.shape[1]))
        pairs = [(self._replayed(point), self._latest_jacobian()) for point in points]
        values, slopes = map(np.array, zip(*pairs, strict=True))
        return values, slopes

    @cached_property
    def _trace(self) -> Trace | None:
        return self._traced.trace(self._responses.names, self._values, self._free)

    @cached_property
    def _prepared(self) -> list[float]:
        assert self._trace
        return self._trace.prepared(self._values)

    @cached_property
    def _slope_and_offset(self) -> tuple[Array, Array]:
        """Each column of the table is a linear function of one result, so 1j reveals both."""
        names = self._responses.names
        row = self._responses.table(dict.fromkeys(names, np.array(1j)), 1)[0]
        return row.imag, row.real

    def _replayed(self, point: Array) -> Array:
        assert self._trace
        tape, (slope, offset) = self._trace.tape, self._slope_and_offset
        if self._latest is None or self._latest[0] != point.tobytes():
            self._latest = point.tobytes(), tape.run(self._prepared, point.tolist())
        row: Array = tape.results(self._latest[1]) * slope + offset
        return row

    def _latest_jacobian(self) -> Array:
        assert self._trace and self._latest
        slope, _ = self._slope_and_offset
        jacobian: Array = self._trace.tape.jacobian(self._latest[1]) * slope[:, np.newaxis]
        return jacobian

    @cached_property
    def _batch(self) -> Callable[[Values], Values]:
        needed = self._traced.plant.batch.leading_to(self._responses.names)
        moving = needed.following(self._free)
        steady = needed.without(moving).run(self._values)
        return lambda variables: moving.run({**steady, **variables})

    @np.errstate(all="ignore")
    def _in_batch(self, rows: Array) -> Array:
        columns = rows[0] if len(rows) == 1 else rows.T[..., np.newaxis]
        results = self._batch(dict(zip(self._free, columns, strict=True)))
        return self._responses.table(results, len(rows), rows.dtype)
