"""What ``study.variables`` frees: the bounds of inputs, and the values to try for options."""

import math
from collections.abc import Mapping
from typing import Any, cast

from drivecoe.model.interval_text import interval_text
from drivecoe.model.variables import POSITIVE, Interval, Option, Parameter
from drivecoe.settings.entries import Entries, Entry
from drivecoe.settings.options import parse_option
from drivecoe.settings.settings import Settings
from drivecoe.units import quantity_text

_MOST_CHOICES = 200
_MOST_COMBINATIONS = 500  # each is built and optimised


class Freed:
    """Reads the freed names that one plant has, and leaves any faults in `settings`.

    Attributes:
        bounds: For each freed input, the "min" and "max" that the user gives, if any.
        choices: The values to try for each freed option.
    """

    def __init__(self, settings: Settings, parameters: Mapping[str, Parameter]) -> None:
        self._settings = settings
        self.bounds: dict[str, dict[str, float]] = {}
        self.choices: dict[str, list[Any]] = {}
        for name, record in settings.freed.items():
            if name in parameters:
                self._free_parameter(parameters[name], record)
            elif name in settings.options:
                self._free_option(name, settings.options[name][0], record)

    def _free_parameter(self, parameter: Parameter, record: Entries) -> None:
        settings = self._settings
        settings.use(entry for key, entry in record.items() if key)
        first = next(iter(record.values()))
        if "" in record and first.key.endswith(parameter.name):
            settings.use([first])
            if first.value not in (None, {}, True):
                settings.fault(first, "expected {min: ..., max: ...}, or {} for its own bounds.")
        if parameter.size != 1:
            settings.fault(first, f"{parameter.name} has several values and cannot be freed.")
            return
        if "values" in record:
            settings.fault(record["values"], "expected min and max. A sweep tries listed values.")
        bounds: dict[str, float] = {
            key: number
            for key in ("min", "max")
            if key in record and not math.isnan(number := self._bound(parameter, key, record[key]))
        }
        if bounds.get("min", -math.inf) > bounds.get("max", math.inf):
            settings.fault(
                first, f"min ({record['min'].value}) is above max ({record['max'].value})."
            )
            bounds = {}
        self.bounds[parameter.name] = bounds

    def _bound(self, parameter: Parameter, side: str, entry: Entry) -> float:
        """A user's bound, drawn in if it is wider than the model allows. NaN for none."""
        settings, unit = self._settings, parameter.unit
        lower, upper = limits = cast(Interval, parameter.limits)
        number = settings.quantity(entry, unit)
        too_wide = 0 <= number < lower if side == "min" else number > upper
        if not too_wide:
            return settings.quantity(entry, unit, limits)
        if side == "min" and lower == POSITIVE[0]:
            return math.nan
        nearest = lower if side == "min" else upper
        settings.warn(
            f"{parameter.name} is freed with {side} {quantity_text(number, unit)}, but its model "
            f"takes {interval_text(limits, unit)}, so {side} is {quantity_text(nearest, unit)}."
        )
        return nearest

    def _free_option(self, name: str, option: Option[Any], record: Entries) -> None:
        self._settings.use(entry for entry in record.values() if name in entry.key)
        first = next(iter(record.values()))
        try:
            choices = self._possible(name, _asked_for(option, record))
            if not 0 < len(choices) <= _MOST_CHOICES:
                raise ValueError(f"expected 1 to {_MOST_CHOICES} values to try, under 'values'.")
            if len(choices) * math.prod(map(len, self.choices.values())) > _MOST_COMBINATIONS:
                raise ValueError(f"the freed options have over {_MOST_COMBINATIONS} combinations.")
        except ValueError as error:
            self._settings.fault(first, str(error))
        else:
            self.choices[name] = choices

    def _possible(self, name: str, choices: list[Any]) -> list[Any]:
        """The choices that the case's other values leave. Raises ValueError if there is none."""
        impossible, why = self._settings.ruled_out.get(name, ((), ""))
        if dropped := [str(value) for value in choices if value in impossible]:
            problem = f"{name} cannot be {', '.join(dropped)}: {why}."
            if len(dropped) == len(choices):
                raise ValueError(problem)
            self._settings.warn(problem)
        return [value for value in choices if value not in impossible]


def _asked_for(option: Option[Any], record: Entries) -> list[Any]:
    """The listed values of an option, or else all, between min and max. Raises ValueError."""
    if "values" in record:
        if not isinstance(record["values"].value, list):
            raise ValueError("expected a list of the values to try.")
        choices = [parse_option(value, option) for value in record["values"].value]
    elif isinstance(option.default, bool):
        choices = [False, True]
    else:
        choices = [] if isinstance(option.default, tuple) else list(option.choices)
    for key, sign in (("min", 1), ("max", -1)):
        if key in record:
            if not isinstance(option.default, int):
                raise ValueError("it is not a number. List what to try under 'values'.")
            bound = parse_option(record[key].value, option)
            choices = [value for value in choices if sign * (value - bound) >= 0]
    return choices
