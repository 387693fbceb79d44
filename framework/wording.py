"""Lists and numbers as they stand in a sentence or a table."""

import math
from collections.abc import Iterable, Sequence


def listed(items: Sequence[str], joint: str = "and") -> str:
    """As in "a, b and c"."""
    return f" {joint} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def abridged(items: Iterable[str], most: int = 40, separator: str = ", ") -> str:
    """The first few items, and a count of the rest."""
    every = list(items)
    further = f" and {len(every) - most} more" if len(every) > most else ""
    return separator.join(every[:most]) + further


def number(value: float, like: float | None = None, sign: str = "") -> str:
    """Four figures of `like`, the largest of the numbers that it is shown with."""
    if not math.isfinite(value):
        return "-"
    size = abs(value if like is None else like)
    if 0 < size < 1e-4 or size >= 1e12:
        return f"{value:{sign}.3g}"
    decimals = max(0, 3 - math.floor(math.log10(size))) if 0 < size < math.inf else 0
    return f"{value:{sign},.{decimals}f}".replace(",", " " if size >= 1e4 else "")


def like_objective(value: float) -> float:
    """What `number` should take as `like` for an objective, so that small gaps show."""
    return min(abs(value), 99.0) if abs(value) < 1000 else value  # two decimals up to a thousand
