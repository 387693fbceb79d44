"""The scalar operations that a tape can hold, each with its derivatives.

All take two operands, so that one loop replays them. Those that need one ignore the second.
"""

import math
import operator
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import special

from drivecoe.maths import Array

Slope = Callable[[Array, Array, Array], Any] | float | None
"""A derivative: a function of both operands and the result, a constant, or None for zero."""


@dataclass(frozen=True, eq=False)
class Operation:
    """One kind of step on a tape.

    Attributes:
        quick: Works on Python's floats, and so may raise where NumPy gives NaN or infinity.
        careful: Gives what NumPy gives.
        slopes: The derivative by each operand.
    """

    quick: Callable[[Any, Any], Any]
    careful: Callable[[Any, Any], Any]
    slopes: tuple[Slope, Slope] = (None, None)


def _plain(function: Callable[[Any, Any], Any], *slopes: Slope) -> Operation:
    """An operation that never raises."""
    return Operation(function, function, (slopes[0], slopes[1]) if slopes else (None, None))


def _unary(
    ufunc: Any, quick: Callable[[float], float] | None = None, slope: Slope = None
) -> Operation:
    function = quick or (lambda a: float(ufunc(a)))
    return Operation(lambda a, _: function(a), lambda a, _: ufunc(float(a)), (slope, None))


ADD = _plain(operator.add, 1.0, 1.0)
SUBTRACT = _plain(operator.sub, 1.0, -1.0)
MULTIPLY = _plain(operator.mul, lambda a, b, y: b, lambda a, b, y: a)
DIVIDE = Operation(operator.truediv, np.divide, (lambda a, b, y: 1 / b, lambda a, b, y: -y / b))
POWER = Operation(
    math.pow, np.float_power, (lambda a, b, y: b * a ** (b - 1), lambda a, b, y: y * np.log(a))
)
REAL = _plain(operator.mul)
"""Times one, with no derivative: under complex step, taking the real part drops the derivative."""
KEEP_IF = _plain(lambda a, b: a if b else 0.0, lambda a, b, y: b != 0, None)
KEEP_UNLESS = _plain(lambda a, b: 0.0 if b else a, lambda a, b, y: b == 0, None)
LARGER = _plain(lambda a, b: a if a >= b else b, lambda a, b, y: a >= b, lambda a, b, y: ~(a >= b))
SMALLER = _plain(lambda a, b: a if a <= b else b, lambda a, b, y: a <= b, lambda a, b, y: ~(a <= b))
# Those two are as `where` gives them. NumPy's own also pass on a NaN in the first operand.
MAXIMUM = _plain(lambda a, b: a if a >= b or math.isnan(a) else b, *LARGER.slopes)
MINIMUM = _plain(lambda a, b: a if a <= b or math.isnan(a) else b, *SMALLER.slopes)

COMPARISONS: dict[Any, Operation] = {
    np.less: _plain(operator.lt),
    np.less_equal: _plain(operator.le),
    np.greater: _plain(operator.gt),
    np.greater_equal: _plain(operator.ge),
    np.equal: _plain(operator.eq),
    np.not_equal: _plain(operator.ne),
    np.logical_and: _plain(lambda a, b: bool(a and b)),
    np.logical_or: _plain(lambda a, b: bool(a or b)),
    np.logical_xor: _plain(lambda a, b: bool(a) != bool(b)),
    np.logical_not: _plain(lambda a, _: not a),
    np.isnan: _plain(lambda a, _: math.isnan(a)),
    np.isinf: _plain(lambda a, _: math.isinf(a)),
    np.isfinite: _plain(lambda a, _: math.isfinite(a)),
}
"""The ufuncs whose result is true or false."""

_BELL = 2 / math.sqrt(math.pi)  # the slope of erf at zero
# Each ufunc, its quicker twin on Python's floats if there is one, and its slope.
_UNARY: list[tuple[Any, Any, Slope]] = [
    (np.exp, math.exp, lambda a, b, y: y),
    (np.expm1, math.expm1, lambda a, b, y: y + 1),
    (np.log, math.log, lambda a, b, y: 1 / a),
    (np.log1p, math.log1p, lambda a, b, y: 1 / (1 + a)),
    (np.log2, math.log2, lambda a, b, y: 1 / (a * math.log(2))),
    (np.log10, math.log10, lambda a, b, y: 1 / (a * math.log(10))),
    (np.sin, math.sin, lambda a, b, y: np.cos(a)),
    (np.cos, math.cos, lambda a, b, y: -np.sin(a)),
    (np.tan, math.tan, lambda a, b, y: 1 + y**2),
    (np.arcsin, math.asin, lambda a, b, y: (1 - a**2) ** -0.5),
    (np.arccos, math.acos, lambda a, b, y: -((1 - a**2) ** -0.5)),
    (np.arctan, math.atan, lambda a, b, y: 1 / (1 + a**2)),
    (np.sinh, math.sinh, lambda a, b, y: np.cosh(a)),
    (np.cosh, math.cosh, lambda a, b, y: np.sinh(a)),
    (np.tanh, math.tanh, lambda a, b, y: 1 - y**2),
    (np.arcsinh, math.asinh, lambda a, b, y: (a**2 + 1) ** -0.5),
    (np.arccosh, math.acosh, lambda a, b, y: (a**2 - 1) ** -0.5),
    (np.arctanh, math.atanh, lambda a, b, y: 1 / (1 - a**2)),
    (np.absolute, abs, lambda a, b, y: np.sign(a)),
    (np.floor, None, None),
    (np.ceil, None, None),
    (np.rint, None, None),
    (np.sign, None, None),
    (special.gamma, math.gamma, lambda a, b, y: y * special.digamma(a)),
    (special.loggamma, None, lambda a, b, y: special.digamma(a)),
    (special.erf, math.erf, lambda a, b, y: _BELL * np.exp(-(a**2))),
    (special.erfc, math.erfc, lambda a, b, y: -_BELL * np.exp(-(a**2))),
    (special.ndtr, None, lambda a, b, y: np.exp(-(a**2) / 2) / math.sqrt(2 * math.pi)),
]
FUNCTIONS = {ufunc: _unary(ufunc, quick, slope) for ufunc, quick, slope in _UNARY}
"""The ufuncs of one number that are not plain arithmetic."""


@lru_cache(maxsize=256)
def place_among(knots: tuple[float, ...]) -> Operation:
    """The number of knots below a value, as `numpy.searchsorted` gives it."""
    return _plain(lambda a, _: bisect_left(knots, a))


@lru_cache(maxsize=256)
def entry_of(table: tuple[float, ...]) -> Operation:
    """The entry of a table at a place."""
    return _plain(lambda a, _: table[int(a)])
