"""A value that the user gave is never ignored in silence: each unread key is explained."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cached_property

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.case.calibration import CALIBRATION
from drivecoe.case.case import Case
from drivecoe.case.variations import variations
from drivecoe.errors import MOST_FAULTS, InputError, suggest
from drivecoe.model.component import Component
from drivecoe.model.variables import Option, Overridable, Parameter
from drivecoe.registry import catalogue
from drivecoe.settings.entries import Entry
from drivecoe.studies.keys import study_terms

_HEADINGS = ("version", "preset", "topology", "define", "overrides", "models", "study")
_LISTS = {
    "study.variables": ("min", "max", "values"),
    "study.constraints": ("min", "max", "equals"),
}


class UnusedKeys:
    """Sorts the entries that no model and no study read into faults and warnings."""

    def __init__(self, case: Case, plants: Collection[Plant]) -> None:
        self._case, self._plants = case, plants
        self.faults: list[str] = []
        self.warnings: list[str] = []
        used = case.settings.used.union(*(plant.settings.used for plant in plants))
        for layer in case.layers:
            for entry in layer.values():
                if entry not in used and len(self.faults) >= MOST_FAULTS:
                    # These are only counted, and the search for the nearest name is slow.
                    self._refuse(entry, "nothing reads this key.")
                elif entry not in used:
                    self._explain(entry)
                elif self._is_idle_price(entry) or self._is_idle_calibration(entry):
                    self._no_effect(entry)

    def _explain(self, entry: Entry) -> None:
        key = entry.key
        heading, _, rest = key.partition(".")
        if heading in ("overrides", "define") and rest:
            topology, _, key = rest.partition(".")
            known = [*catalogue("topologies"), *self._case.defined]
            if topology not in known:
                self._refuse(entry, f"'{topology}' is not a topology.{suggest(topology, known)}")
                return
            if topology not in self._case.topologies:
                self.warnings.append(f"{entry.where} has no effect: {topology} is not compared.")
                return
        if entry.value in (None, {}, []) and self._is_heading(key):
            return
        for heading, fields in _LISTS.items():
            if f"{key}.".startswith(f"{heading}."):
                self._explain_listed(entry, key.removeprefix(heading).lstrip("."), heading, fields)
                return
        self._explain_name(entry, key)

    def _explain_listed(
        self, entry: Entry, key: str, heading: str, fields: tuple[str, ...]
    ) -> None:
        name, _, field = key.rpartition(".")
        if not key:
            names = entry.value if isinstance(entry.value, list) else [entry.value]
        elif field in fields:
            names = [name]
        elif name in self._inputs | self._results:
            self._refuse(entry, f"expected {', '.join(fields)}, not '{field}'.")
            return
        else:
            names = [key]
        for name in (str(name).strip().lower() for name in names):
            if len(self.faults) > MOST_FAULTS:
                return
            if heading == "study.constraints":
                self._explain_limit(entry, name)
            elif not any(name in (*plant.inputs, *plant.space.choices) for plant in self._plants):
                self._explain_name(entry, name)

    def _explain_limit(self, entry: Entry, name: str) -> None:
        if any(name in plant.batch.variables for plant in self._siblings):
            self._no_effect(entry)
        else:
            self._refuse(
                entry, f"'{name}' is unknown.{suggest(name, self._inputs | self._results)}"
            )

    def _explain_name(self, entry: Entry, name: str) -> None:
        stem, _, field = name.rpartition(".")
        if name in self._sibling_inputs:
            self._no_effect(entry, " It is a result there." if name in self._results else "")
        elif name in self._results:
            self._refuse(
                entry,
                f"{name} is a result that the model computes, so it cannot be given. To hold the "
                f"design to it, write study.constraints: {{{name}: {{equals: ...}}}}.",
            )
        elif self._declared.fullmatch(name) or name in self._optional:
            self._no_effect(entry)
        elif any(f"{name}.".startswith(f"{key}.") for key in study_terms()):
            self.warnings.append(f"{entry.where} has no effect on this study and driver.")
        elif field in _LISTS["study.constraints"] and stem in self._inputs | self._results:
            bound = f"{{{stem}: {{{field}: {entry.value}}}}}"
            freeing = ", or to let it vary, put that under study.variables"
            self._refuse(
                entry,
                f"a bound belongs to the study. To limit {stem}, write study.constraints: {bound}"
                f"{freeing if stem in self._inputs and field != 'equals' else ''}.",
            )
        elif self._is_heading(name):
            below = sorted(each for each in self._inputs if each.startswith(f"{name}."))
            example = f", such as '{below[0]}'" if below else ""
            self._refuse(entry, f"expected keys below it{example}, not a value.")
        else:
            names = {*_HEADINGS, *study_terms(), *self._inputs, *self._sibling_inputs}
            self._refuse(
                entry, f"unknown key.{self._other_preset_with(name)}{suggest(name, names)}"
            )

    def _other_preset_with(self, name: str) -> str:
        for preset, names in self._other_presets.items():
            if name in names:
                return f" That name belongs to the preset '{preset}'."
        return ""

    def _no_effect(self, entry: Entry, why: str = "") -> None:
        self.warnings.append(f"{entry.where} has no effect on any chosen topology.{why}")

    def _is_idle_price(self, entry: Entry) -> bool:
        """Whether it prices a material that no design holds, as magnets in an induction machine."""
        name = entry.key
        if not name.startswith("prices."):
            return False
        priced = [plant for plant in self._plants if name in plant.inputs]
        for plant in priced:
            before, after = plant.evaluate(), plant.evaluate({name: 2 * plant.values[name] + 1})
            if not all(np.array_equal(before[each], after[each]) for each in plant.outputs):
                return False
        return bool(priced)

    def _is_idle_calibration(self, entry: Entry) -> bool:
        """Whether no model reads any of its constants, as under a published study's preset."""
        if entry.key != CALIBRATION.name or not (fitted := self._case.calibration.values()):
            return False
        return fitted.keys().isdisjoint(self._inputs)

    def _refuse(self, entry: Entry, problem: str) -> None:
        self.faults.append(f"{entry.where}: {problem}")

    def _is_heading(self, key: str) -> bool:
        return key in ("", *_HEADINGS, *_LISTS) or any(
            name.startswith(f"{key}.") for name in self._inputs
        )

    @cached_property
    def _inputs(self) -> set[str]:
        return _settable(self._plants) | self._case.settings.options.keys()

    @cached_property
    def _sibling_inputs(self) -> set[str]:
        return _settable(self._siblings)

    @cached_property
    def _declared(self) -> re.Pattern[str]:
        return re.compile("|".join(set(_declared_patterns())))

    @cached_property
    def _optional(self) -> set[str]:
        return _settable(list(variations(self._case, self._plants)))

    @cached_property
    def _other_presets(self) -> dict[str, set[str]]:
        """The inputs and results of each other preset, as its first topology shows them."""
        names = {}
        for preset in catalogue("presets"):
            if preset != self._case.preset.name:
                with suppress(InputError):
                    case = Case.load({"preset": preset})
                    plant = case.plant(case.topologies[0])
                    names[preset] = _settable([plant]) | plant.outputs.keys()
        return names

    @cached_property
    def _results(self) -> set[str]:
        return {name for plant in self._plants for name in plant.outputs}

    @cached_property
    def _siblings(self) -> list[Plant]:
        """The preset's other topologies, with this case's values."""
        plants = []
        for name in self._case.preset.all_topologies():
            if name not in self._case.topologies:
                with suppress(InputError):
                    plants.append(self._case.plant(name))
        return [*self._plants, *plants]


def _settable(plants: Collection[Plant]) -> set[str]:
    names: set[str] = set()
    for plant in plants:
        names.update(plant.inputs, plant.settings.options)
        names.update(
            key
            for key in plant.settings.entries
            if key.startswith("models.") and plant.settings.entries[key] in plant.settings.used
        )
        names.update(name for name, item in plant.outputs.items() if isinstance(item, Overridable))
    return names


def _declared_patterns(base: type[Component] = Component) -> Iterator[str]:
    """The names that loaded components would take under other options."""
    for component in base.__subclasses__():
        for item in component.declarations().values():
            if isinstance(item, Parameter | Overridable | Option) and item.name[:1].isalpha():
                yield re.sub(r"\\\{\w+\\\}", r"\\d+", re.escape(item.name))
        yield from _declared_patterns(component)
