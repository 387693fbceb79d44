"""Settling height and unit between what the file states and what the case says."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from drivecoe.data import Choice, Source
from drivecoe.data.stamps import ORDERS, Dating
from drivecoe.errors import suggest
from drivecoe.plugins.readers import labels
from drivecoe.wording import abridged

USUAL_HUB = 100.0  # m
MOST_LEVELS = 500

_SAME_HEIGHT = 0.5  # m


@dataclass
class Reading:
    """One reading of a site file: what the user chose, and what they must be told."""

    source: Source
    choice: Choice
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def unheard(self) -> "Reading":
        """The same choices, for a level that is read only for its mean and so tells no news."""
        return Reading(self.source, self.choice)

    def dating(self) -> Dating:
        order = self.choice.date_order
        if order is not None and order not in ORDERS:
            hint = suggest(order, ORDERS)
            raise self.source.fault(f"site.date_order: '{order}' is not an order of dates.{hint}")
        remedy = "site.date_order sets day-first, month-first or year-first"
        return Dating(self.notes, self.warnings, order, remedy=remedy)

    def pick_height(self, offered: Iterable[float], in_water: bool = False) -> float:
        """Which of the file's heights to read."""
        heights, wanted = sorted(set(offered)), self.choice.height
        middle = (heights[0] + heights[-1]) / 2
        target = wanted or self.choice.near_height or (middle if in_water else USUAL_HUB)
        nearest = min(reversed(heights), key=lambda each: abs(each - target))
        listed = abridged(f"{each:g}" for each in heights)
        if len(heights) > 1 and wanted is None:
            aim = f"mid-depth, {target:g} m" if in_water else f"{target:g} m"
            # A current cannot be carried to another level, so there the choice matters more.
            (self.warnings if in_water else self.notes).append(
                f"Speeds are given at {listed} m. Took {nearest:g} m, the nearest to {aim}; "
                "site.height picks another."
            )
        elif len(heights) > 1 and abs(nearest - target) > _SAME_HEIGHT:
            raise self.source.fault(
                f"site.height: there are no speeds at {target:g} m, only at {listed} m. "
                "Name one of these, or leave it out for the level nearest the hub."
            )
        return nearest

    def settle_height(self, stated: float | None, usual: float | None = None) -> float | None:
        """The height of the speeds that were taken. `usual` is the custom of their format."""
        wanted = self.choice.height
        if stated is None and usual is not None and wanted is None:
            self.warnings.append(
                f"The file does not state the height of its speeds. Took {usual:g} m, as is usual "
                "for its format; site.height sets another."
            )
            return usual
        if stated is not None and wanted is not None and abs(stated - wanted) > _SAME_HEIGHT:
            raise self.source.fault(
                f"site.height: there are no speeds at {wanted:g} m; the file states {stated:g} m. "
                "Leave the key out, and the speeds are carried to the hub from there."
            )
        return stated

    def unit_size(self, label: str, usual: str = "m/s", doubtful: bool = False) -> float:
        """The size in m/s of the unit of the speeds labelled so, or else of the usual unit."""
        stated, given = labels.speed_unit(label), self.choice.unit
        if given is not None:
            if labels.speed_unit(given) is None:
                hint = suggest(given, labels.SPEED_UNITS)
                raise self.source.fault(f"site.unit: '{given}' is not a unit of speed.{hint}")
            if stated and labels.speed_size(given) != labels.speed_size(label):
                self.warnings.append(f"Took {given} from site.unit, but the file states '{label}'.")
            return labels.speed_size(given)
        if stated is not None:
            return labels.speed_size(label)
        if labels.has("bft|beaufort", label):
            raise self.source.fault(f"'{label}' is on the Beaufort scale; expected speeds.")
        inside = labels.bracketed(label)
        doubtful |= bool(inside and " " not in inside and not labels.height(label))
        told = self.warnings if doubtful else self.notes
        told.append(f"'{label}' states no known unit. Took {usual}; site.unit sets another.")
        return labels.speed_size(usual)

    def stated_size(self) -> float:
        """The size of the unit for a format that counts in m/s, unless the user knows better."""
        return self.unit_size("m/s" if self.choice.unit is None else "")

    def refuse(self, *keys: str) -> None:
        """Refuse those keys of the case that mean nothing for this format."""
        for key in keys:
            if getattr(self.choice, key) is not None:
                raise self.source.fault(f"site.{key}: this format has no such column to choose.")
