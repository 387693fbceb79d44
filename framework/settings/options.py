"""The value of an option, as people type it."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar, cast

from drivecoe.errors import suggest
from drivecoe.model.interval_text import interval_text
from drivecoe.model.variables import Option
from drivecoe.settings.quantity import parse_quantity

T = TypeVar("T")
_SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def parse_option(value: Any, option: Option[T]) -> T:
    """A value as written, as the type of the option's default. Raises ValueError with why not."""
    if isinstance(option.default, tuple):
        if not isinstance(value, list | tuple):
            raise ValueError(
                f"expected a list, such as [{', '.join(map(str, option.choices[:2]))}]."
            )
        return cast(T, tuple(_choice(item, option.choices) for item in value))
    parsed: Any
    if isinstance(option.default, bool):
        if (parsed := _SWITCHES.get(str(value).strip().lower())) is None:
            raise ValueError(f"expected true or false, not '{value}'.")
    elif isinstance(option.default, int):
        number = parse_quantity(value, "")
        if number % 1 or (option.choices and int(number) not in option.choices):
            span = f" from {option.choices[0]} to {option.choices[-1]}" if option.choices else ""
            raise ValueError(f"expected a whole number{span}, not {value}.")
        parsed = int(number)
    elif isinstance(option.default, float):
        parsed = parse_quantity(value, "")
    elif value is None or isinstance(value, list | Mapping):
        raise ValueError("expected text.")
    else:
        parsed = _choice(value, option.choices) if option.choices else str(value)
    if isinstance(parsed, int | float) and not option.limits[0] <= parsed <= option.limits[1]:
        raise ValueError(f"expected {interval_text(option.limits, '')}, not {value}.")
    return cast(T, parsed)


def _choice(value: Any, choices: Sequence[Any]) -> str:
    text = str(value).strip().lower().replace("_", "-").replace(" ", "-")
    spelt = {choice.lower(): choice for choice in choices}
    if text not in spelt:
        raise ValueError(
            f"expected one of {', '.join(choices)}, not '{value}'."
            + suggest(text.upper() if choices[0].isupper() else text, choices, listed=False)
        )
    return str(spelt[text])
