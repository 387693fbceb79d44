"""A declaration's limits, and values beside them, in words."""

import math

from drivecoe.model.variables import POSITIVE, Interval
from drivecoe.units import quantity_text


def interval_text(interval: Interval, unit: str) -> str:
    """An interval in words, such as "0.1 to 5 m" or "more than 0 kg"."""
    lower, upper = interval
    if unit == "W" and 1e5 <= upper < math.inf and lower != POSITIVE[0]:
        return interval_text((lower / 1e6, upper / 1e6), "MW")
    if lower == upper:
        return quantity_text(lower, unit)
    if upper == math.inf:
        return (
            f"more than {quantity_text(0, unit)}"
            if lower == POSITIVE[0]
            else f"at least {quantity_text(lower, unit)}"
        )
    if lower == -math.inf:
        return f"at most {quantity_text(upper, unit)}"
    start = "above 0" if lower == POSITIVE[0] else quantity_text(lower, "")
    return f"{start} to {quantity_text(upper, unit)}"


def value_text(value: float, unit: str) -> str:
    """A value in the unit that `interval_text` would choose."""
    return interval_text((value, value), unit)
