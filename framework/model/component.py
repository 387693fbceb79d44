"""The base of every component: declarations and one pure function become an OpenMDAO component."""

import dataclasses
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from numbers import Real
from typing import Any, ClassVar, Literal, Self, cast

import numpy as np
from openmdao.core.explicitcomponent import ExplicitComponent

from drivecoe.maths import Array, Numeric
from drivecoe.model.derivatives import value_and_jacobian
from drivecoe.model.step import Values, pack, size_of, slices, unpack
from drivecoe.model.variables import (
    Limit,
    Option,
    Output,
    Overridable,
    Parameter,
    Range,
    Variable,
    each,
)
from drivecoe.units import PRICE_YEAR, Money, in_currency, money_power

Results = Mapping[str, Numeric | Sequence[Numeric] | None]
"""What `equations` returns: values by attribute name. Any that are not outputs are dropped."""

_SENSES: dict[str, Literal["max", "min"]] = {"at_most": "max", "at_least": "min"}


class Component(ExplicitComponent):
    """Declare variables as class attributes and write `equations`; the rest follows.

    Args:
        given: The `Overridable` attributes that are inputs here.
        names: Dotted names to use in place of the declared ones, keyed by those.
        money: The currency and price year to exchange money in, if not the component's own.
        options: Values for the `Option` attributes.
    """

    points = Option(1, "Number of operating points, of which the last is the rated one")
    price_year: ClassVar[int | None] = PRICE_YEAR
    """The year of the prices in its equations and defaults; None if it holds no price."""
    batched = True
    _written_order: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
        *,
        given: Collection[str] = (),
        names: Mapping[str, str] | None = None,
        money: Money | None = None,
        **options: Any,
    ) -> None:
        super().__init__(**options)
        self.given = frozenset(given)
        self._names = names or {}
        self._money = money
        self._declare()

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # A class that is sent to a worker arrives with its attributes sorted.
        cls._written_order = tuple(vars(cls))

    def equations(self, x: Self) -> Results:
        """The physics: a pure function of the inputs in `x` that broadcasts over a batch."""
        raise NotImplementedError

    def ranges(self, x: Self) -> Mapping[str, Range]:
        """Starts and bounds that scale with the inputs, by attribute."""
        return {}

    @classmethod
    @cache
    def declarations(cls) -> dict[str, Any]:
        """Every declaration of the class and its bases, by attribute."""
        merged = {
            name: vars(base).get(name)
            for base in reversed(cls.__mro__)
            for name in (*vars(base).get("_written_order", ()), *vars(base))
        }
        found = {
            name: item
            for name, item in merged.items()
            if isinstance(item, Variable | Option | each)
        }
        taken = found.keys() & {*dir(ExplicitComponent), *vars(ExplicitComponent()), *_RESERVED}
        if taken:
            raise TypeError(f"{cls.__name__} needs another attribute name for {sorted(taken)}")
        return found

    # A function on a batch

    def evaluate(self, values: Values) -> dict[str, Array]:
        """The outputs by dotted name. Parameters that `values` lacks take their defaults."""
        results: Any = self.equations(self._namespace(values))
        outputs = {name: results[attribute] for attribute, name in self._written}
        for attribute, names in self._written_lists:
            outputs.update(zip(names, results[attribute], strict=True))
        for name, size in self._vector_sizes:
            if getattr(outputs[name], "shape", ())[-1:] != (size,):
                outputs[name] = outputs[name] * np.ones(size)
        for name, factor in self.money_factors.items():
            if name in outputs:
                outputs[name] = outputs[name] * factor
        for limit in self.limits:
            bound: Any = limit.bound
            if isinstance(bound, str):
                bound = (
                    outputs[bound]
                    if bound in outputs
                    else values.get(bound, self._defaults.get(bound))
                )
            outputs[limit.margin_name] = limit.margin(outputs[limit.name], bound)
        return outputs

    def design_ranges(self, values: Values) -> dict[str, Range]:
        """The `ranges` of those variables that are inputs here, by dotted name."""
        ranges = self.ranges(self._namespace(values))
        return {self.inputs[key].name: ranges[key] for key in ranges.keys() & self.inputs.keys()}

    def _namespace(self, values: Values) -> Self:
        defaults = self._defaults
        if self.money_factors:
            known = {**defaults, **values}
            values = known | {
                name: known[name] / factor
                for name, factor in self.money_factors.items()
                if name in known
            }
        fields = self._absent.copy()
        for attribute, name in self._read:
            fields[attribute] = values[name] if name in values else defaults[name]
        for attribute, names in self._read_lists:
            fields[attribute] = [
                values[name] if name in values else defaults[name] for name in names
            ]
        namespace = _Namespace()
        namespace.__dict__ = fields
        return cast(Self, namespace)

    # An OpenMDAO component

    def initialize(self) -> None:
        for attribute, option in self.declarations().items():
            if isinstance(option, Option):
                listed = option.choices and not isinstance(option.default, tuple)
                self.options.declare(
                    attribute,
                    default=option.default,
                    desc=option.meaning,
                    values=tuple(option.choices) if listed else None,
                    # Recorders pickle options, and the others may hold whole models.
                    recordable=isinstance(option.default, str | int | float),
                )

    def setup(self) -> None:
        self._declare()  # the options may have been set since construction
        for add, variables in ((self.add_input, self.inputs), (self.add_output, self.outputs)):
            for key, variable in variables.items():
                start = self._defaults.get(variable.name, 1.0) * np.ones(size_of(variable))
                add(key, start, units=variable.unit or None, desc=variable.meaning)

    def setup_partials(self) -> None:
        if self.inputs and self.outputs:  # a case may give every result
            self.declare_partials("*", "*")

    def compute(self, inputs: Any, outputs: Any) -> None:
        row = np.concatenate([np.zeros(0), *(inputs[key] for key in self.inputs)])
        results = self.evaluate(unpack(row[np.newaxis], self.inputs.values()))
        for key, variable in self.outputs.items():
            outputs[key] = results[variable.name]

    def compute_partials(self, inputs: Any, partials: Any) -> None:
        def function(rows: Array) -> Array:
            results = self.evaluate(unpack(rows, self.inputs.values()))
            return pack(results, self.outputs.values(), len(rows))

        point = np.concatenate([inputs[key].real for key in self.inputs])
        _, jacobian = value_and_jacobian(function, point)
        columns = list(zip(self.inputs, slices(self.inputs.values()), strict=True))
        for output, rows in zip(self.outputs, slices(self.outputs.values()), strict=True):
            for key, column in columns:
                partials[output, key] = jacobian[rows, column]

    # From declarations to this instance's variables

    def _declare(self) -> None:
        self.inputs: dict[str, Variable] = {}
        self.outputs: dict[str, Variable] = {}
        self.limits: list[Limit] = []
        self.money_factors: dict[str, float] = {}
        self._read: list[tuple[str, str]] = []
        self._written: list[tuple[str, str]] = []
        self._read_lists: list[tuple[str, list[str]]] = []
        self._written_lists: list[tuple[str, list[str]]] = []
        for attribute, declared in self._roles():
            is_list = isinstance(declared, list)
            variables = [self._resolve(item) for item in (declared if is_list else [declared])]
            written = any(isinstance(variable, Output) for variable in variables)
            names = [variable.name for variable in variables]
            keys = [name.replace(".", "_") for name in names] if is_list else [attribute]
            (self.outputs if written else self.inputs).update(zip(keys, variables, strict=True))
            if is_list:
                (self._written_lists if written else self._read_lists).append((attribute, names))
            else:
                (self._written if written else self._read).append((attribute, names[0]))
        for key, variable in list(self.outputs.items()):
            self._declare_limit(key, variable)
        self._absent: dict[str, Any] = dict.fromkeys(self.declarations())
        self._vector_sizes = [
            (item.name, size_of(item)) for item in self.outputs.values() if item.size != 1
        ]
        self._defaults: dict[str, Any] = {
            item.name: np.asarray(item.default, dtype=float)[()]
            for item in self.inputs.values()
            if isinstance(item, Parameter)
        }

    def _roles(self) -> Iterator[tuple[str, Any]]:
        """The declarations, with inputs and results exchanged where a result is given."""
        given = [self.declarations()[attribute] for attribute in self.given]
        for attribute, item in self.declarations().items():
            if isinstance(item, each):
                yield attribute, list(item.declare(self))
            elif isinstance(item, Option) or not self._value(item.when):
                continue
            elif item in given:
                yield attribute, _recast(item, Given)
            elif any(item is other.replaces for other in given):
                yield attribute, _recast(item, Output, valid=item.bounds or item.valid)
            elif not any(item in other.excludes for other in given):
                yield attribute, item

    def _resolve(self, variable: Variable) -> Variable:
        """The declaration as it holds here: with its lazy fields, its name and its money."""
        changes = {key: item(self) for key, item in vars(variable).items() if callable(item)}
        if (name := variable.dotted(self.options, self._names)) != variable.name:
            changes["name"] = name
        if self._money and money_power(variable.unit):
            changes["unit"] = in_currency(variable.unit, self._money.base)
            if (factor := self._money.base_factor(variable.unit, self.price_year)) != 1:
                self.money_factors[name] = factor
                changes |= _amounts_times(factor, vars(variable) | changes)
        return dataclasses.replace(variable, **changes) if changes else variable

    def _value(self, lazy: Any) -> Any:
        return lazy(self) if callable(lazy) else lazy

    def _declare_limit(self, key: str, variable: Variable) -> None:
        two_sided = all(getattr(variable, field, None) is not None for field in _SENSES)
        for field, sense in _SENSES.items():
            if (bound := getattr(variable, field, None)) is not None:
                if isinstance(bound, Variable):
                    bound = bound.dotted(self.options, self._names)
                limit = Limit(variable.name, sense, bound, two_sided)
                self.limits.append(limit)
                self.outputs[f"{key}_{sense}_margin" if two_sided else f"{key}_margin"] = Output(
                    limit.margin_name, "", f"Room left in {variable.name}"
                )


class _Namespace:
    """The inputs as attributes."""


_RESERVED = ("inputs", "outputs", "limits", "given", "batched", "equations", "ranges", "evaluate")


@dataclasses.dataclass(frozen=True, eq=False)
class Given(Parameter):
    """An `Overridable` in the role of an input."""

    known_part: bool = False


def _amounts_times(factor: float, fields: Mapping[str, Any]) -> dict[str, Any]:
    """A declaration's default, and the bounds of a result that are numbers, in other money."""
    amounts = {key: factor * fields[key] for key in _SENSES if isinstance(fields.get(key), Real)}
    if "default" in fields:
        amounts["default"] = factor * np.asarray(fields["default"])
    return amounts


def _recast(variable: Overridable | Parameter, kind: type[Variable], **changes: Any) -> Variable:
    shared = {field.name for field in dataclasses.fields(kind)} & vars(variable).keys()
    return kind(**{key: vars(variable)[key] for key in shared} | changes)
