"""Stand-ins for numbers and arrays, which note each operation that is done to them."""

from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np

from drivecoe.maths import Array
from drivecoe.model.tracing import operations
from drivecoe.model.tracing.operations import ADD, DIVIDE, MULTIPLY, POWER, SUBTRACT, Operation

_NUMBERS = (float, int, np.floating, np.integer, np.bool_)
_AT_LEAST, _AT_MOST = (operations.COMPARISONS[each] for each in (np.greater_equal, np.less_equal))
_COMPARISONS = frozenset(operations.COMPARISONS.values())
_ZERO = np.float64(0.0)


class UntraceableError(TypeError):
    """The equations do something that a tape cannot repeat for other values."""


class Recording:
    """Every symbol in the order of its making. An operation that is repeated is noted once."""

    def __init__(self) -> None:
        self.symbols: list[Symbol] = []
        self._known: dict[tuple[Any, ...], Symbol] = {}

    def unknown(self) -> "Symbol":
        """A new input."""
        return Symbol(self, None, 0.0, 0.0)

    def clear(self) -> None:
        """Let go of the symbols, which refer back to it and so would not be freed at once."""
        self.symbols.clear()
        self._known.clear()

    def note(self, operation: Operation, first: Any, second: Any = 0.0) -> "Symbol":
        """The result of an operation on symbols or floats."""
        key = (
            operation,
            first.key if type(first) is Symbol else first,
            second.key if type(second) is Symbol else second,
        )
        if (symbol := self._known.get(key)) is None:
            symbol = self._known[key] = Symbol(self, operation, first, second)
        return symbol


def _arithmetic(operation: Operation, ufunc: Any, reflected: bool = False) -> Any:
    """An operator of `Symbol`, such as ``symbol - other`` or, if `reflected`, ``other - symbol``.

    It keeps ``x + 0``, ``x * 1`` and ``x * 0`` off the tape, and notes ``x**2`` as ``x * x``. Most
    of the time of a trace is spent here, so all that can be decided beforehand is.
    """
    commutes = operation in (ADD, MULTIPLY)
    swapped = reflected and not commutes
    neutral = None if swapped else 0.0 if operation in (ADD, SUBTRACT) else 1.0
    vanishes = operation is MULTIPLY or (operation is DIVIDE and reflected)
    adds = operation is ADD
    squares = operation is POWER and not reflected

    def method(self: "Symbol", other: Any) -> Any:
        if type(other) is not Symbol:
            if not isinstance(other, _NUMBERS):
                return _elementwise(ufunc, *((other, self) if reflected else (self, other)))
            other = float(other)
            # A comparison times one is a number, and must not pass for a comparison.
            if other == neutral and self.operation not in _COMPARISONS:
                return self
            if vanishes and other == 0:
                return _ZERO
            if squares and other == 2:
                return self.recording.note(MULTIPLY, self, self)
        elif adds and self.operation in _COMPARISONS and other.operation in _COMPARISONS:
            # NumPy takes that for "or" after a plus sign, but counts them in a sum.
            raise UntraceableError("it adds comparisons, which need a factor of 1.0 first")
        if swapped:
            return self.recording.note(operation, other, self)
        return self.recording.note(operation, self, other)

    return method


def _method_for(ufunc: Any) -> Any:
    return lambda *operands: _elementwise(ufunc, *operands)


class _Traced:
    """What symbols and arrays of them share: NumPy hands its functions over to them."""

    __slots__ = ()

    def __array_ufunc__(self, ufunc: Any, method: str, *operands: Any, **options: Any) -> Any:
        if method == "__call__" and ufunc is not np.matmul:
            (out,) = options.pop("out", (None,))
            if options or not (out is None or out.dtype == object):
                raise UntraceableError(f"it calls {ufunc.__name__} with options, or in place")
            result = _elementwise(ufunc, *operands)
            if out is not None:
                out[...] = result
            return result if out is None else out
        # On arrays of objects NumPy does sums and products through the symbols' own operators.
        return _wrapped(getattr(ufunc, method)(*map(_unwrapped, operands), **options))

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if own := _ARRAY_FUNCTIONS.get(function):
            return own(*arguments, **options)
        return _wrapped(function(*_unwrapped(arguments), **options))

    @property
    def real(self) -> Any:
        return _map_scalars(_real, self)

    @property
    def imag(self) -> NoReturn:
        raise UntraceableError("it reads an imaginary part")

    def round(self, decimals: int = 0) -> Any:
        return np.rint(self * 10.0**decimals) / 10.0**decimals  # type: ignore[operator]

    def clip(self, lower: Any = None, upper: Any = None) -> Any:
        raised = self if lower is None else _elementwise(np.maximum, self, lower)
        return raised if upper is None else _elementwise(np.minimum, raised, upper)

    def astype(self, kind: Any, **options: Any) -> Any:
        if np.dtype(kind).kind not in "fcO":
            raise UntraceableError("it turns a value into an integer")
        return self.real if np.dtype(kind).kind == "f" else self

    def look_up(self, table: Array) -> Any:
        """The entries of a table at these places."""
        return _apply_to_each(operations.entry_of(tuple(table.tolist())), self)


class Symbol(_Traced):
    """One number that is not known yet: an input, or an operation on two operands."""

    __slots__ = ("first", "key", "operation", "recording", "second")
    shape, ndim, size, dtype = (), 0, 1, np.dtype(object)

    def __init__(
        self, recording: Recording, operation: Operation | None, first: Any, second: Any
    ) -> None:
        self.recording, self.operation = recording, operation
        self.first, self.second = first, second
        # It stands for the symbol in dictionaries, since `==` is traced. No number equals a tuple.
        self.key = (len(recording.symbols),)
        recording.symbols.append(self)

    __add__, __radd__ = (_arithmetic(ADD, np.add, side) for side in (False, True))
    __sub__, __rsub__ = (_arithmetic(SUBTRACT, np.subtract, side) for side in (False, True))
    __mul__, __rmul__ = (_arithmetic(MULTIPLY, np.multiply, side) for side in (False, True))
    __truediv__, __rtruediv__ = (_arithmetic(DIVIDE, np.divide, side) for side in (False, True))
    __pow__, __rpow__ = (_arithmetic(POWER, np.power, side) for side in (False, True))
    __lt__, __le__, __eq__ = map(_method_for, (np.less, np.less_equal, np.equal))
    __gt__, __ge__, __ne__ = map(_method_for, (np.greater, np.greater_equal, np.not_equal))
    __and__ = __rand__ = _method_for(np.logical_and)
    __or__ = __ror__ = _method_for(np.logical_or)
    __neg__, __pos__, __abs__ = map(_method_for, (np.negative, np.positive, np.absolute))
    __invert__ = _method_for(np.logical_not)

    def __getitem__(self, index: Any) -> Any:
        return _wrapped(_unwrapped(self)[index])

    def __bool__(self) -> NoReturn:
        raise UntraceableError("it branches on a value, where maths.where would do")

    def __float__(self) -> NoReturn:
        raise UntraceableError("it turns a value into a plain number")

    def __str__(self) -> NoReturn:
        raise UntraceableError("it prints a value")

    __int__ = __index__ = __complex__ = __float__


# `numpy.asarray` gives a plain array of objects, on which a ufunc calls the method of its name.
for _ufunc in (np.sqrt, *operations.FUNCTIONS):
    setattr(Symbol, _ufunc.__name__, _method_for(_ufunc))


class Symbols(_Traced, np.ndarray):  # type: ignore[misc, override]
    """An array of symbols and numbers."""

    def __getitem__(self, index: Any) -> Any:
        return _wrapped(_unwrapped(self)[index])


def _unwrapped(value: Any) -> Any:
    """The same as plain arrays of objects, which NumPy handles itself."""
    if type(value) is Symbol:
        holder = np.empty((), object)
        holder[()] = value
        return holder
    if type(value) is Symbols:
        return value.view(np.ndarray)
    return type(value)(map(_unwrapped, value)) if type(value) in (list, tuple) else value


def _wrapped(value: Any) -> Any:
    """The reverse of `_unwrapped`. What holds no symbol becomes ordinary NumPy again."""
    if isinstance(value, np.ndarray) and value.dtype == object:
        if value.ndim == 0:
            return _wrapped(value.item())
        items = value.ravel().tolist()
        if Symbol in map(type, items):
            return value.view(Symbols)
        return np.array(items).reshape(value.shape)
    if type(value) is float:
        return np.float64(value)
    return type(value)(map(_wrapped, value)) if type(value) in (list, tuple) else value


def _map_scalars(function: Callable[..., Any], *operands: Any) -> Any:
    """A function of scalars, on each element of operands that broadcast."""
    if all(type(each) is Symbol or isinstance(each, _NUMBERS) for each in operands):
        return _wrapped(function(*operands))
    return _wrapped(np.frompyfunc(function, len(operands), 1)(*map(_unwrapped, operands)))


def _apply(operation: Operation, first: Any, second: Any = 0.0) -> Any:
    """Note an operation on two scalars, or do it at once if neither is a symbol."""
    if type(first) is Symbol:
        other = second if type(second) is Symbol else float(second)
        return first.recording.note(operation, first, other)
    if type(second) is Symbol:
        return second.recording.note(operation, float(first), second)
    return operation.careful(first, second)


def _apply_to_each(operation: Operation, *operands: Any) -> Any:
    return _map_scalars(lambda *scalars: _apply(operation, *scalars), *operands)


def _real(value: Any) -> Any:
    return _apply(operations.REAL, value, 1.0) if type(value) is Symbol else value


def _before_real(value: Any) -> Any:
    """What a real part was taken of. Comparing that lets `_choose` recognise a maximum."""
    return value.first if type(value) is Symbol and value.operation is operations.REAL else value


def _same(first: Any, second: Any) -> bool:
    return first is second or (Symbol not in (type(first), type(second)) and first == second)


def _choose(condition: Any, yes: Any, no: Any) -> Any:
    """`numpy.where` on scalars. As ``where(a >= b, a, b)`` it is one operation, and else three."""
    if type(condition) is not Symbol:
        return yes if condition else no
    if _same(condition.first, yes) and _same(condition.second, no):
        if condition.operation is _AT_LEAST:
            return _apply(operations.LARGER, yes, no)
        if condition.operation is _AT_MOST:
            return _apply(operations.SMALLER, yes, no)
    kept = _apply(operations.KEEP_IF, yes, condition)
    return kept + _apply(operations.KEEP_UNLESS, no, condition)


def _elementwise(ufunc: Any, *operands: Any) -> Any:
    """A ufunc, on operands of which some hold symbols."""
    if ufunc in _OPERATORS:
        if not any(isinstance(each, np.ndarray | list | tuple) for each in operands):
            first, second = (each if type(each) is Symbol else float(each) for each in operands)
            return _OPERATORS[ufunc](first, second)
        return _wrapped(ufunc(*map(_unwrapped, operands)))
    if ufunc in _REWRITTEN:
        return _REWRITTEN[ufunc](*operands)
    if ufunc in operations.FUNCTIONS:
        return _apply_to_each(operations.FUNCTIONS[ufunc], *operands)
    if ufunc in operations.COMPARISONS:
        comparison = operations.COMPARISONS[ufunc]
        return _map_scalars(
            lambda *scalars: _apply(comparison, *map(_before_real, scalars)), *operands
        )
    raise UntraceableError(f"it calls {ufunc.__name__}")


def _search_sorted(knots: Any, value: Any) -> Any:
    return _apply_to_each(operations.place_among(tuple(np.asarray(knots, float).tolist())), value)


_OPERATORS: dict[Any, Callable[[Any, Any], Any]] = {
    np.add: lambda a, b: a + b,
    np.subtract: lambda a, b: a - b,
    np.multiply: lambda a, b: a * b,
    np.divide: lambda a, b: a / b,
    np.power: lambda a, b: a**b,
}
_REWRITTEN: dict[Any, Any] = {
    np.negative: lambda a: a * -1.0,
    np.positive: lambda a: a,
    np.reciprocal: lambda a: 1.0 / a,
    np.sqrt: lambda a: a**0.5,
    np.square: lambda a: a * a,
    np.exp2: lambda a: 2.0**a,
    np.float_power: np.power,
    np.maximum: lambda a, b: _apply_to_each(operations.MAXIMUM, a, b),
    np.minimum: lambda a, b: _apply_to_each(operations.MINIMUM, a, b),
    np.bitwise_and: np.logical_and,
    np.bitwise_or: np.logical_or,
    np.invert: np.logical_not,
}
_ARRAY_FUNCTIONS: dict[Any, Any] = {
    np.where: lambda *operands: _map_scalars(_choose, *operands),
    np.real: lambda value: value.real,
    np.imag: lambda value: value.imag,
    np.ndim: lambda value: value.ndim,
    np.shape: lambda value: value.shape,
    np.round: _Traced.round,
    np.clip: _Traced.clip,
    np.searchsorted: _search_sorted,
    np.zeros_like: lambda value: np.zeros(value.shape),
    np.ones_like: lambda value: np.ones(value.shape),
}
