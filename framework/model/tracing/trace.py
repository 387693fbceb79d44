"""A function of named values, traced into a tape and checked against itself."""

from collections.abc import Callable, Iterable, Sequence
from traceback import walk_tb
from typing import Any

import numpy as np

from drivecoe.maths import Array
from drivecoe.model.step import Values
from drivecoe.model.tracing.symbols import Recording, Symbol, Symbols, UntraceableError
from drivecoe.model.tracing.tape import Tape

_AGREEMENT = 1e-8


class Trace:
    """`function` maps values by name to a list of scalars.

    Args:
        values: Every value that it reads. Any but parameters and variables becomes a constant.
        parameters: The names of those that are set once for many runs.
        variables: The names of the scalars that change in each run, and have derivatives.

    Raises:
        UntraceableError: With a sentence on why no tape can stand for the function.
    """

    def __init__(
        self,
        function: Callable[[Values], Sequence[Any]],
        values: Values,
        parameters: Sequence[str],
        variables: Sequence[str],
    ) -> None:
        recording = Recording()
        self._parameters = parameters
        symbols = {
            name: _unknown_like(values[name], recording) for name in (*parameters, *variables)
        }
        inputs = recording.symbols.copy()
        parameter_count = len(inputs) - len(variables)
        with np.errstate(all="ignore"):
            expected = np.array([np.ravel(each)[0] for each in function(values)], dtype=float)
            try:
                results = [_scalar(each) for each in function({**values, **symbols})]
            except Exception as error:
                raise UntraceableError(_explanation(error)) from error
        self.tape = Tape(recording, inputs[:parameter_count], inputs[parameter_count:], results)
        recording.clear()
        owners = [name for name in parameters for _ in range(np.size(values[name]))]
        self._read = {owners[index] for index in self.tape.parameters_read}
        point = [float(values[name]) for name in variables]
        found = self.tape.results(self.tape.run(self.prepared(values), point))
        if not np.allclose(found, expected, _AGREEMENT, _AGREEMENT, equal_nan=True):
            raise UntraceableError("The model cannot be traced: its trace gives other numbers")

    def reads(self, names: Iterable[str]) -> bool:
        """Whether any result depends on one of these parameters."""
        return not self._read.isdisjoint(names)

    def prepared(self, values: Values) -> list[float]:
        """What `Tape.run` needs for these values of the parameters."""
        flat = (np.ravel(values[name]).tolist() for name in self._parameters)
        return self.tape.prepared([float(number) for numbers in flat for number in numbers])


def _unknown_like(value: Array, recording: Recording) -> Any:
    if np.ndim(value) == 0:
        return recording.unknown()
    symbols = np.empty(np.size(value), object)
    symbols[:] = [recording.unknown() for _ in symbols]
    return symbols.reshape(np.shape(value)).view(Symbols)


def _scalar(value: Any) -> Symbol | float:
    item = value.item() if isinstance(value, np.ndarray) else value
    return item if isinstance(item, Symbol) else float(item)


def _explanation(error: Exception) -> str:
    """Names the innermost component that was running."""
    owners = [
        type(frame.f_locals["self"]).__name__
        for frame, _ in walk_tb(error.__traceback__)
        if frame.f_code.co_name in ("equations", "ranges") and "self" in frame.f_locals
    ]
    cause = error.__cause__ if isinstance(error.__cause__, UntraceableError) else error
    reason = cause if isinstance(cause, UntraceableError) else "it needs plain NumPy arrays"
    return f"{owners[-1] if owners else 'The model'} cannot be traced: {reason}"
