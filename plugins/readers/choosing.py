"""Settling height and unit between what the file states and what the case says."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from drivecoe.data import Choice, Source
from drivecoe.errors import suggest
from drivecoe.plugins.readers import labels

_USUAL_HEIGHT = 100.0  # m
_SAME_HEIGHT = 0.5  # m


@dataclass
class Reading:
    """One reading of a site file: what the user chose, and what they must be told."""

    source: Source
    choice: Choice
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def pick_height(self, offered: Iterable[float]) -> float:
        """Which of the file's heights to read."""
        heights, wanted = sorted(set(offered)), self.choice.height
        target = wanted or self.choice.near_height or _USUAL_HEIGHT
        nearest = min(reversed(heights), key=lambda each: abs(each - target))
        listed = ", ".join(f"{each:g}" for each in heights)
        if len(heights) > 1 and wanted is None:
            self.notes.append(
                f"Speeds are given at {listed} m. Took {nearest:g} m, the nearest to {target:g} m; "
                "site.height picks another."
            )
        elif len(heights) > 1 and abs(nearest - target) > _SAME_HEIGHT:
            message = f"site.height: there are no speeds at {target:g} m, only at {listed} m."
            raise self.source.fault(message)
        return nearest

    def check_height(self, stated: float | None) -> None:
        wanted = self.choice.height
        if stated is not None and wanted is not None and abs(stated - wanted) > _SAME_HEIGHT:
            self.warnings.append(f"site.height is {wanted:g} m, but the file states {stated:g} m.")

    def unit_size(self, label: str, usual: str = "m/s", doubtful: bool = False) -> float:
        """The size in m/s of the unit of the speeds labelled so, or else of the usual unit."""
        stated, given = labels.speed_unit(label), self.choice.unit
        if given is not None:
            unit = labels.speed_unit(given)
            if unit is None:
                hint = suggest(given, labels.SPEED_UNITS)
                raise self.source.fault(f"site.unit: '{given}' is not a unit of speed.{hint}")
            if stated not in (None, unit):
                self.warnings.append(f"Took {unit} from site.unit, but the file states {stated}.")
        elif stated is not None:
            unit = stated
        elif labels.has("bft|beaufort", label):
            raise self.source.fault(f"'{label}' is on the Beaufort scale; expected speeds.")
        else:
            unit = usual
            inside = labels.bracketed(label)
            doubtful |= bool(inside and " " not in inside and not labels.height(label))
            told = self.warnings if doubtful else self.notes
            told.append(f"'{label}' states no known unit. Took {unit}; site.unit sets another.")
        return labels.SPEED_UNITS[unit][0]

    def refuse(self, *keys: str) -> None:
        """Refuse those keys of the case that mean nothing for this format."""
        for key in keys:
            if getattr(self.choice, key) is not None:
                raise self.source.fault(f"site.{key}: this format has no such column to choose.")
