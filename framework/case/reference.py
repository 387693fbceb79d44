"""Every name that a preset's models read or give, gathered from their declarations."""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.case.case import Case
from drivecoe.case.variations import variations
from drivecoe.errors import InputError
from drivecoe.model.component import Given
from drivecoe.model.interval_text import interval_text
from drivecoe.model.variables import (
    ANY,
    DesignVariable,
    Interval,
    Option,
    Overridable,
    Parameter,
    Source,
    Variable,
)
from drivecoe.registry import catalogue
from drivecoe.units import quantity_text


@dataclass
class Term:
    """A dotted name, as the first topology that has it declares it.

    Attributes:
        default: Its value in that topology if the case gives none.
        origin: Where that value comes from.
    """

    name: str
    declared: Variable | Option[Any]
    default: Any
    origin: str
    topologies: list[str] = field(default_factory=list)

    @property
    def role(self) -> str:
        if isinstance(self.declared, Option):
            return "option"
        if isinstance(self.declared, DesignVariable):
            return "design variable"
        if isinstance(self.declared, Overridable | Given):
            return "result, or input if given"
        return "input" if isinstance(self.declared, Parameter) else "result"

    @property
    def settable(self) -> bool:
        return self.role != "result"

    @property
    def unit(self) -> str:
        return getattr(self.declared, "unit", "")

    @property
    def default_text(self) -> str:
        if self.default is None:
            return ""
        if isinstance(self.declared, Option):
            return (
                f"[{', '.join(self.default)}]"
                if isinstance(self.default, tuple)
                else str(self.default).lower()
            )
        numbers = [quantity_text(number, "") for number in np.ravel(self.default)]
        return numbers[0] if len(numbers) == 1 else f"[{', '.join(numbers)}]"

    def facts(self) -> dict[str, str]:
        """What there is to say beyond its meaning."""
        declared = self.declared
        facts = {
            "Role": self.role,
            "Unit": self.unit,
            "Default": self.default_text,
            "Origin": self.origin,
        }
        if isinstance(declared, Option):
            facts["Choices"] = ", ".join(map(str, declared.choices))
        else:
            for title, key in (("Accepts", "limits"), ("Trusted for", "valid")):
                interval = cast(Interval, getattr(declared, key, ANY))
                if any(map(math.isfinite, interval)):
                    facts[title] = interval_text(interval, self.unit)
            if replaced := getattr(declared, "replaces", None):
                facts["Replaces"] = replaced.name
        return {title: text for title, text in facts.items() if text}


def plants_of(preset: str) -> list[Plant]:
    """Each topology of a preset on its defaults, then as options and bundled cases vary it."""
    case, plants = Case.load({"preset": preset}), []
    for topology in case.topologies:
        with suppress(InputError):  # one broken plugin should not hide the rest
            plants.append(case.plant(topology))
    plants += variations(case, plants)
    for bundled in map(Case.load, catalogue("cases")):
        if bundled.preset.name == case.preset.name and _gives_other_names(bundled, plants):
            plants += map(bundled.plant, bundled.topologies)
    return plants


def _gives_other_names(case: Case, plants: list[Plant]) -> bool:
    """Whether a case has keys for the model that none of the plants reads."""
    keys = {
        key
        for key in case.layers[0]
        if "." in key and not key.startswith(("study.", "overrides.", "report."))
    }
    return bool(
        keys.difference(
            *((*plant.inputs, *plant.outputs, *plant.settings.options) for plant in plants)
        )
    )


def terms_in(plants: list[Plant]) -> dict[str, Term]:
    """The names of these plants, in alphabetical order."""
    terms: dict[str, Term] = {}
    for plant in plants:
        rows = tuple(f"{heading}." for heading in plant.settings.tables)  # named by the user
        for term in (term for term in _terms(plant) if not term.name.startswith(rows)):
            standing = terms.setdefault(term.name, term)
            if term.settable and not standing.settable:
                terms[term.name] = standing = term
            if plant.topology_name not in standing.topologies:
                standing.topologies.append(plant.topology_name)
    return dict(sorted(terms.items()))


def _terms(plant: Plant) -> list[Term]:
    settings = plant.settings
    terms = [Term(name, option, value, "") for name, (option, value) in settings.options.items()]
    for name, item in plant.batch.variables.items():
        entry = settings.entries.get(name)
        if name.startswith("margins."):
            continue
        if not isinstance(item, Parameter) or name in plant.variables:
            terms.append(Term(name, item, None, ""))
        elif entry and entry.from_user:
            known = not np.isnan(np.array(item.default)).any()
            terms.append(Term(name, item, item.default if known else None, _origin(item.source)))
        else:
            origin = _origin(item.source) if entry is None else _origin(entry.source)
            if entry and not origin:
                origin = f"set by {entry.origin.partition(',')[0]}"
            terms.append(Term(name, item, plant.values[name], origin))
    return terms


def _origin(source: Source | None) -> str:
    return ": ".join(filter(None, source or ()))
