"""Declarations: each variable of a component is stated once, as a class attribute.

The attribute is its name inside the component. `name` is the dotted name that it has in cases,
results and groups; it may hold ``{option}`` fields. A field typed as `Lazy` may be a function of
the component, for values that depend on its options.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import (
    TYPE_CHECKING,
    Any,
    Generic,
    Literal,
    NamedTuple,
    Self,
    TypeAlias,
    TypeVar,
    cast,
    overload,
)

from drivecoe.maths import Array, Numeric, absolute

T = TypeVar("T")
Lazy: TypeAlias = T | Callable[[Any], T]
Interval: TypeAlias = tuple[float, float]

ANY: Interval = (-math.inf, math.inf)
NOT_NEGATIVE: Interval = (0.0, math.inf)
POSITIVE: Interval = (math.ulp(0.0), math.inf)
SHARE: Interval = (0.0, 1.0)


class Source(NamedTuple):
    """Where a default comes from."""

    kind: Literal["sourced", "calibrated", "assumed"]
    note: str = ""


_ASSUMED = Source("assumed")


def sourced(note: str) -> Source:
    """Read in the named publication or data set."""
    return Source("sourced", note)


def calibrated(note: str) -> Source:
    """Fitted to the named figures, so agreement with them proves nothing."""
    return Source("calibrated", note)


def assumed(note: str = "") -> Source:
    """Chosen by judgement."""
    return Source("assumed", note)


class Range(NamedTuple):
    """Bounds and starting value of a design variable."""

    lower: Numeric
    start: Numeric
    upper: Numeric


@dataclass(frozen=True, eq=False)
class Variable:
    """What all declarations share."""

    name: str
    unit: str
    """An OpenMDAO unit, or "" for none."""
    meaning: str = ""
    _: KW_ONLY
    size: Lazy[int] = 1
    when: Lazy[bool] = True
    """False leaves the variable out; the equations then see None."""
    valid: Lazy[Interval] = ANY
    """Where the model can be trusted. A result outside it carries a warning."""
    caution: str | tuple[str, str] = ""
    """What that warning should add. A pair is for below and above the range."""
    title: str = ""
    """What tables and sentences call it, where the words of its name would not do."""

    def dotted(self, options: Mapping[str, Any], renamed: Mapping[str, str]) -> str:
        """Its name in a component that has these options, and names in place of the declared."""
        name = self.name.format_map(options)
        return renamed.get(name, name)

    if TYPE_CHECKING:
        # The equations get a namespace of arrays that is typed as the component.
        @overload
        def __get__(self, instance: None, owner: type) -> Self: ...
        @overload
        def __get__(self, instance: object, owner: type) -> Array: ...
        def __get__(self, instance: object, owner: type) -> Self | Array: ...


@dataclass(frozen=True, eq=False)
class Input(Variable):
    """A value that another component supplies, in the unit that this one wants."""


@dataclass(frozen=True, eq=False)
class Parameter(Variable):
    """A value that a case may set, unless another component supplies it."""

    default: Lazy[float | Sequence[float]] = math.nan
    source: Source = _ASSUMED
    _: KW_ONLY
    limits: Lazy[Interval] = NOT_NEGATIVE
    """A value outside these is refused."""
    bounds: Lazy[Interval] | None = None
    """For the optimiser, if a study frees it and gives none."""
    whole: int = 0
    """Not 0 for a whole number. An optimiser rounds lower ranks first."""


@dataclass(frozen=True, eq=False)
class DesignVariable(Parameter):
    """A parameter that the optimiser chooses unless the case fixes it.

    It starts at its default within its `bounds`, or as `Component.ranges` says.
    """


@dataclass(frozen=True, eq=False)
class Output(Variable):
    """A result. With a bound, a number or another declaration, it is a constraint."""

    _: KW_ONLY
    at_most: Lazy[float | Variable | None] = None
    at_least: Lazy[float | Variable | None] = None


@dataclass(frozen=True, eq=False)
class NeverZero(Output):
    """A result that is above 0 in every design, if it has a `reason`. No search need try for 0."""

    _: KW_ONLY
    reason: Lazy[str] = ""
    """Words that can follow "since"."""


@dataclass(frozen=True, eq=False)
class Overridable(Output):
    """A result that a case may give instead, which makes it an input.

    The equations see None while it is a result; `given_or` covers both roles.
    """

    _: KW_ONLY
    limits: Lazy[Interval] = NOT_NEGATIVE
    replaces: Parameter | None = None
    """The parameter behind it, which becomes a result when this is given."""
    excludes: tuple[Parameter, ...] = ()
    """Parameters that have no meaning when this is given."""
    known_part: bool = False
    """A supplier's figure, which results mark as such."""

    if TYPE_CHECKING:

        @overload  # type: ignore[override]
        def __get__(self, instance: None, owner: type) -> Self: ...
        @overload
        def __get__(self, instance: object, owner: type) -> Array | None: ...
        def __get__(self, instance: object, owner: type) -> Self | Array | None: ...


def given_or(given: Array | None, modelled: Array) -> Array:
    """The value of an `Overridable`: the case's if there is one, else the model's."""
    return modelled if given is None else given


class each:
    """Decorates a method that lists variables whose number depends on the options.

    The equations get, or return, a list in the same order.
    """

    def __init__(self, declare: Callable[[Any], Sequence[Variable]]) -> None:
        self.declare = declare

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: type) -> list[Array]: ...


@dataclass(eq=False)
class Option(Generic[T]):
    """A choice that shapes a component and has no derivative. A case may set one with a `name`."""

    default: T
    meaning: str
    _: KW_ONLY
    name: str = ""
    choices: Sequence[Any] = ()
    """All that it may be or, for a tuple, that its items may be."""
    limits: Interval = ANY
    """A number outside these is refused."""

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.attribute = attribute

    @overload
    def __get__(self, instance: None, owner: type) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type) -> T: ...
    def __get__(self, instance: Any, owner: type) -> Any:
        return self if instance is None else instance.options[self.attribute]


def per_point(component: Any) -> int:
    """The size of a variable that has a value at each operating point."""
    return int(component.points)


@dataclass(frozen=True)
class Limit:
    """A bound on a named value. The bound is a number or the name of another value."""

    name: str
    sense: Literal["max", "min", "equals"]
    bound: float | str
    two_sided: bool = False

    @cached_property
    def margin_name(self) -> str:
        """The output that carries the margin of a component's own limit."""
        return f"margins.{self.name}" + (f"_{self.sense}" if self.two_sided else "")

    def margin(self, value: Numeric, bound: Numeric) -> Numeric:
        """The room that is left, as a share of the bound; negative where the limit is broken."""
        room = bound - value if self.sense == "max" else value - bound
        if isinstance(self.bound, str):
            return room / absolute(cast(Array, bound))
        return room / (abs(self.bound) or 1.0)
