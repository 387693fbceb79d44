"""What a study asks of a design: the objective, and the user's own limits."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, Self

from drivecoe.errors import suggest
from drivecoe.model.variables import Limit, NeverZero, Option, Variable
from drivecoe.settings.settings import Settings

OBJECTIVE = Option("coe", "The result to minimise", name="study.objective")
MAXIMISE = Option(False, "Maximise the objective instead", name="study.maximise")
SENSES: tuple[Literal["min", "max", "equals"], ...] = ("min", "max", "equals")
_MORE_IS_BETTER = ("aep", "availability", "efficiency", "capacity_factor")


@dataclass(frozen=True)
class Goal:
    """Bounds are in the unit that each variable is declared in.

    Attributes:
        hopeless: Those of `limits` that no design can meet. A search leaves them aside, so that it
            ends at once, and at a design that shows what the limit rules out.
    """

    objective: str
    maximise: bool
    limits: tuple[Limit, ...]
    hopeless: tuple[Limit, ...] = ()

    @property
    def sign(self) -> int:
        """What to multiply the objective by, so that less is better."""
        return -1 if self.maximise else 1

    @classmethod
    def read(cls, settings: Settings, variables: Mapping[str, Variable]) -> Self:
        """The goal in a case. A limit on a name that this topology lacks is left unused."""
        objective = settings.option(OBJECTIVE).strip().lower()
        scalars = [name for name, variable in variables.items() if variable.size == 1]
        if objective not in scalars:
            problem = f"'{objective}' is not a single number that this model gives."
            hint = suggest(objective, scalars) or " Leave it out to use the preset's own objective."
            settings.faults.append(f"{settings.where(OBJECTIVE.name)}: {problem}{hint}")
        elif objective.endswith(_MORE_IS_BETTER) and MAXIMISE.name not in settings.entries:
            settings.warn(f"{objective} is minimised. For the most, set study.maximise to true.")
        limits = tuple(_limits(settings, variables))
        hopeless = {each: why for each in limits if (why := _why_hopeless(each, variables))}
        for limit, why in hopeless.items():
            settings.warn(
                f"No design of this drive train can bring {limit.name} to 0, since {why}. "
                "Its figures are those without that limit."
            )
        return cls(objective, settings.option(MAXIMISE), limits, tuple(hopeless))


def _why_hopeless(limit: Limit, variables: Mapping[str, Variable]) -> str:
    variable = variables[limit.name]
    asks_for_none = limit.sense != "min" and float(limit.bound) <= 0
    return str(variable.reason) if asks_for_none and isinstance(variable, NeverZero) else ""


def _limits(settings: Settings, variables: Mapping[str, Variable]) -> list[Limit]:
    limits = []
    for name, record in settings.records("study.constraints", SENSES).items():
        if name not in variables:
            continue
        settings.use(record.values())
        first = next(iter(record.values()))
        if "" in record:
            settings.fault(first, "expected a bound, such as {max: 5 t}, with min, max or equals.")
        elif variables[name].size != 1:
            settings.fault(first, f"{name} has several values; only a single one can be limited.")
        else:
            unit = variables[name].unit
            bounds = {key: settings.quantity(record[key], unit) for key in SENSES if key in record}
            ordered = [bounds[key] for key in ("min", "equals", "max") if key in bounds]
            if ordered != sorted(ordered):
                settings.fault(first, "min is above max, so nothing can meet both.")
            limits += [Limit(name, sense, bound) for sense, bound in bounds.items()]
    return limits
