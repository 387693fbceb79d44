"""An OpenMDAO group whose members meet through their dotted names."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from typing import Any, TypeAlias, TypeVar

from openmdao.core.group import Group
from openmdao.core.system import System

from drivecoe.errors import InputError
from drivecoe.model.batch import Batch, in_order, label
from drivecoe.model.component import Component, Given
from drivecoe.model.openmdao_internals import added_subsystems, has_connections
from drivecoe.model.step import Step
from drivecoe.model.variables import Option, Overridable, Variable
from drivecoe.model.wrapped_system import WrappedSystem
from drivecoe.registry import catalogue
from drivecoe.settings.settings import Settings

Model: TypeAlias = type[Component] | Callable[[Any], None]
"""What fills a slot: one component, or a function that adds several to the chain."""

C = TypeVar("C", bound=Component)
G = TypeVar("G", bound="Chain")


class Chain(Group):
    """Subclasses add their members in `wire`, in any order.

    Every variable is promoted to its dotted name, and that is the only wiring: OpenMDAO connects
    by it, and `batch` evaluates by it.

    Attributes:
        settings: The case's values, from which members take their options.
        points: The number of operating points, of which the last is the rated one.
        batch: The whole chain as one function on arrays.
    """

    def __init__(
        self, settings: Settings, points: int = 1, names: Mapping[str, str] | None = None
    ) -> None:
        """`names` are dotted names for every component to use, keyed by those declared."""
        super().__init__()
        self.settings = settings
        self.points = points
        self._members: list[Any] = []
        self._renamed: Mapping[str, str] = names or {}
        self._slot = "drive train"
        self.wire()
        if self.has_own_wiring():
            raise TypeError(
                f"{label(self)}.wire must use add or add_system, which a batch can follow"
            )

        members = in_order(self._members)
        self.batch: Batch = _batch_of(members)
        self.inputs, self.outputs = self.batch.inputs, self.batch.outputs
        self._adopt(members)

    def wire(self) -> None:
        """Add the members."""
        raise NotImplementedError

    def add(
        self, component: type[C], *, names: Mapping[str, str] | None = None, **arguments: Any
    ) -> C:
        """Add a component, with the options and overridden results that the case gives.

        `names` connects it otherwise than declared: dotted names to use, keyed by those declared.
        """
        options = {"points": self.points, **arguments}
        declarations = component.declarations()
        for attribute, option in declarations.items():
            if isinstance(option, Option) and option.name and attribute not in arguments:
                options[attribute] = self.settings.option(
                    option, name=option.name.format_map(options)
                )
        names = {**self._renamed, **(names or {})}

        def dotted(variable: Variable) -> str:
            return variable.dotted(options, names)

        overridable = {
            key: item for key, item in declarations.items() if isinstance(item, Overridable)
        }
        given = [
            attribute
            for attribute, item in overridable.items()
            if self.settings.prevails(dotted(item), map(dotted, _rivals(item, overridable)))
        ]
        member = component(given=given, names=names, money=self.settings.money, **options)
        if member.money_factors and member.price_year:
            self.settings.conversions.setdefault(member.price_year, set()).add(self._slot)
        self._members.append(member)
        return member

    def add_system(self, system: System, names: Mapping[str, str | Variable]) -> None:
        """Add an ordinary OpenMDAO component or group, which a batch then runs point by point.

        `names` gives a dotted name, or a declaration such as a `Parameter`, for each of its
        variables that the rest of the chain should see.
        """
        self._members.append(WrappedSystem(system, names))

    def add_chain(self, chain: G) -> G:
        """Add another chain as a subgroup."""
        self._members.append(chain)
        return chain

    def fill(self, slot: str) -> None:
        """Add the model that the case or its preset picks for a slot."""
        model = self._model_for(slot)
        outer, self._slot = self._slot, slot
        if isinstance(model, type):
            self.add(model)
        else:
            model(self)
        self._slot = outer

    @contextmanager
    def scope(self, points: int, names: Mapping[str, str]) -> Iterator[None]:
        """Add the components inside with other operating points and under other names."""
        outer = self.points, self._renamed
        self.points, self._renamed = points, {**self._renamed, **names}
        try:
            yield
        finally:
            self.points, self._renamed = outer

    def output(self, name: str) -> Variable | None:
        """The declaration of a result that a member added so far gives, if one does."""
        results = (item for member in self._members for item in member.outputs.values())
        return next((item for item in results if item.name == name), None)

    def has(self, name: str) -> bool:
        """Whether a member added so far gives a result, or the case gives it in its place."""
        inputs = (item for member in self._members for item in member.inputs.values())
        given = any(item.name == name and isinstance(item, Given) for item in inputs)
        return given or self.output(name) is not None

    def so_far(self) -> Batch:
        """The members added so far, as one function on arrays."""
        return _batch_of(in_order(self._members))

    def has_own_wiring(self) -> bool:
        """Whether subsystems or connections were added past `add`, and so past `batch`."""
        adopted = len(self._members) if hasattr(self, "batch") else 0
        return added_subsystems(self) > adopted or has_connections(self)

    def _model_for(self, slot: str) -> Model:
        entry = self.settings.entry(f"models.{slot}")
        if entry is None:
            raise InputError(f"models.{slot}: the preset picks no model for this slot. Name one.")
        return catalogue("models").find(str(entry.value), entry.where, prefix=f"{slot}/")

    def _adopt(self, members: list[Any]) -> None:
        """Make each member a subsystem, named after its class."""
        # OpenMDAO's setup hangs if a subsystem is named like the start of a promoted name.
        taken = {name.partition(".")[0] for name in self.batch.variables}
        for member in members:
            stem = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", label(member)).lower()
            name = next(
                name for name in _candidates(stem) if name not in taken and not hasattr(self, name)
            )
            taken.add(name)
            variables = member.inputs | member.outputs
            promotes = [(key, item.name) for key, item in variables.items()]
            self.add_subsystem(name, getattr(member, "system", member), promotes=promotes)


def _candidates(stem: str) -> Iterator[str]:
    """The names to try for a subsystem."""
    yield from (stem, f"{stem}_model")
    yield from (f"{stem}_{number}" for number in count(2))


def _batch_of(members: list[Any]) -> Batch:
    steps: list[Step] = []
    for member in members:
        steps.extend(member.batch.steps if isinstance(member, Chain) else [member])
    return Batch(steps)


def _rivals(item: Overridable, others: Mapping[str, Overridable]) -> Iterator[Variable]:
    """The declarations that cannot be given together with `item`."""
    yield from item.excludes
    if (replaced := vars(item)["replaces"]) is not None:
        yield replaced
        yield from (
            other
            for other in others.values()
            if other is not item and other.replaces is item.replaces
        )
