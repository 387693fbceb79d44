"""The operations that lead from some symbols to others, ready to be done again on numbers."""

import operator
import struct
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from drivecoe.maths import Array
from drivecoe.model.tracing.chain_rule import ChainRule
from drivecoe.model.tracing.operations import Operation
from drivecoe.model.tracing.straight_line import straight_line
from drivecoe.model.tracing.symbols import Recording, Symbol

_WORTH_WRITING = 150  # runs of the loop, which take as long as writing the function


class _Steps:
    """Operations in order, with the places of their operands in a list of values."""

    def __init__(self, operations: list[Operation], first: list[int], second: list[int]) -> None:
        self.operations, self.first, self.second = operations, first, second
        self._quick = [each.quick for each in operations]
        self._runs = 0
        self._written: Callable[[list[float]], list[float]] | None = None

    def extended(self, known: list[float]) -> list[float]:
        """The known values, followed by the result of each step."""
        self._runs += 1
        if self._runs == _WORTH_WRITING:
            self._written = straight_line(self.operations, self.first, self.second, len(known))
        if self._written:
            with suppress(ArithmeticError, ValueError):
                return self._written(known)
        values = known.copy()
        fetch = values.__getitem__
        try:
            # The list grows as `map` is read, so each step finds the results before it.
            values.extend(
                map(operator.call, self._quick, map(fetch, self.first), map(fetch, self.second))
            )
        except (ArithmeticError, ValueError):
            self._finish_carefully(values, len(values) - len(known))
        return values

    def _finish_carefully(self, values: list[float], done: int) -> None:
        """Do the steps after the first `done`, with NumPy's NaN or infinity where Python raises."""
        steps = zip(self.operations[done:], self.first[done:], self.second[done:], strict=True)
        with np.errstate(all="ignore"):
            for operation, first, second in steps:
                try:
                    values.append(operation.quick(values[first], values[second]))
                except (ArithmeticError, ValueError):
                    values.append(float(operation.careful(values[first], values[second])))


class Tape:
    """Results as a function of parameters, which change seldom, and of variables.

    Its values lie in one list: constants, parameters, what follows from those alone, variables,
    and the rest. Operations that no result needs are left out.

    Attributes:
        parameters_read: The positions in `parameters` of those that a result depends on.
    """

    def __init__(
        self,
        recording: Recording,
        parameters: Sequence[Symbol],
        variables: Sequence[Symbol],
        results: Sequence[Any],
    ) -> None:
        needed = _needed(recording, results)
        steady, moving = _steady_and_moving(needed, variables)
        operands = [*results, *(each.first for each in needed), *(each.second for each in needed)]
        self._constants = list({float(each): 0 for each in operands if type(each) is not Symbol})
        prepared = [*self._constants, *parameters, *steady]
        order = [*prepared, *variables, *moving]
        places = {each.key if type(each) is Symbol else each: at for at, each in enumerate(order)}

        def located(values: Sequence[Any]) -> list[int]:
            return [places[each.key if type(each) is Symbol else each] for each in values]

        def steps(symbols: Sequence[Any]) -> _Steps:
            return _Steps(
                [each.operation for each in symbols],
                located([each.first for each in symbols]),
                located([each.second for each in symbols]),
            )

        self._steady, self._moving = steps(steady), steps(moving)
        self._results = located(results)
        read = set(located(operands))
        self.parameters_read = [at for at, place in enumerate(located(parameters)) if place in read]
        self._variables = range(len(prepared), len(prepared) + len(variables))
        self._chain_rule: ChainRule | None = None

    def __len__(self) -> int:
        """The number of operations in one `run`."""
        return len(self._moving.operations)

    def prepared(self, parameters: Sequence[float]) -> list[float]:
        """All that follows from the parameters alone."""
        return self._steady.extended([*self._constants, *parameters])

    def run(self, prepared: list[float], variables: Sequence[float]) -> list[float]:
        """Every value on the tape."""
        return self._moving.extended([*prepared, *variables])

    def results(self, values: list[float]) -> Array:
        """The results, out of what `run` gives."""
        return np.array([values[place] for place in self._results], dtype=float)

    def jacobian(self, values: list[float]) -> Array:
        """The derivative of each result by each variable, from what `run` gives."""
        if self._chain_rule is None:
            steps = self._moving
            self._chain_rule = ChainRule(
                steps.operations, steps.first, steps.second, self._variables, self._results
            )
        # Packing is three times as quick as NumPy's own reading of a list.
        return self._chain_rule.jacobian(np.frombuffer(struct.pack(f"{len(values)}d", *values)))


def _needed(recording: Recording, results: Sequence[Any]) -> list[Any]:
    """The operations that the results depend on, in order."""
    wanted = {each.key for each in results if type(each) is Symbol}
    needed = []
    for symbol in reversed(recording.symbols):
        if symbol.key in wanted and symbol.operation:
            needed.append(symbol)
            if type(symbol.first) is Symbol:
                wanted.add(symbol.first.key)
            if type(symbol.second) is Symbol:
                wanted.add(symbol.second.key)
    return needed[::-1]


def _steady_and_moving(
    symbols: Sequence[Symbol], variables: Sequence[Symbol]
) -> tuple[list[Symbol], list[Symbol]]:
    """The symbols that no variable reaches, and the others, each in their order."""
    reached = {each.key for each in variables}
    steady, moving = [], []
    for symbol in symbols:
        first, second = symbol.first, symbol.second
        if (type(first) is Symbol and first.key in reached) or (
            type(second) is Symbol and second.key in reached
        ):
            reached.add(symbol.key)
            moving.append(symbol)
        else:
            steady.append(symbol)
    return steady, moving
