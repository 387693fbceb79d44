"""The values that apply to one topology, parsed on request, with a record of what was asked for."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from drivecoe.errors import InputError, suggest
from drivecoe.maths import Array
from drivecoe.model.interval_text import interval_text, value_text
from drivecoe.model.variables import ANY, Interval, Option, Parameter
from drivecoe.settings.entries import Entries, Entry, Rank, locate, under
from drivecoe.settings.options import parse_option
from drivecoe.settings.quantity import parse_quantity
from drivecoe.units import Money

T = TypeVar("T")
_MOST_GATHERED = 30  # each may search for the nearest name, which is slow


class Settings:
    """Layers of entries, of which later ones override earlier ones.

    Faults are gathered and the default is used meanwhile, so that the user hears of all at once.

    Attributes:
        used: The entries that were read or overridden. Any other had no effect.
        superseded: The entries that gave way to another name, which was given later.
        options: The declaration and value of each option that was read, by dotted name.
        faults: What is wrong with the entries that were read.
        warnings: What the user should hear of with the result.
        files: The data files that were named.
        tables: The headings below which the user may name rows.
        ruled_out: The values that a freed option cannot take in this case, and why, by its name.
        conversions: The slots whose money is converted to the preset's, by their price year.
    """

    def __init__(self, *layers: Entries, money: Money | None = None, alone: bool = True) -> None:
        self.money = money or Money()
        self.alone = alone
        self._layers = layers
        self.entries: Entries = {}
        self._shadowed: dict[str, list[Entry]] = {}
        for layer in layers:
            self.entries.update(layer)
            for key, entry in layer.items():
                self._shadowed.setdefault(key, []).append(entry)
        self.used: set[Entry] = set()
        self.superseded: set[Entry] = set()
        self.options: dict[str, tuple[Option[Any], Any]] = {}
        self.faults: list[str] = []
        self.warnings: list[str] = []
        self.files: list[Path] = []
        self.tables: set[str] = set()
        self.ruled_out: dict[str, tuple[Sequence[Any], str]] = {}
        self.conversions: dict[int, set[str]] = {}
        self.freed = self.records("study.variables", ("min", "max", "values"))

    def entry(self, name: str) -> Entry | None:
        """The entry for a name, which thereby counts as used."""
        self.used.update(self._shadowed.get(name, ()))
        return self.entries.get(name)

    def where(self, name: str) -> str:
        """How a message about a name begins: with its file and line, if it was given."""
        entry = self.entries.get(name)
        return entry.where if entry else name

    def supply(self, values: Mapping[str, float | None], origin: str) -> None:
        """Add what a data file states. It overrides the preset, and the case overrides it."""
        for name, value in values.items():
            standing = self.entries.get(name)
            if value is not None and not (standing and standing.from_user):
                self.entries[name] = Entry(name, value, origin, Rank.DATA_FILE)

    def without(self, *headings: str) -> "Settings":
        """Fresh settings that lack all the entries at and below these headings."""
        prefixes = tuple(f"{heading}." for heading in headings)
        layers = (
            {key: entry for key, entry in layer.items() if not f"{key}.".startswith(prefixes)}
            for layer in self._layers
        )
        return Settings(*layers, money=self.money, alone=self.alone)

    def fault(self, entry: Entry, problem: str) -> None:
        """Note what is wrong with an entry. Very many faults end the checking at once."""
        if (text := f"{entry.where}: {problem}") not in self.faults:
            self.faults.append(text)
        if len(self.faults) > _MOST_GATHERED:
            self.raise_faults()

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def raise_faults(self) -> None:
        if self.faults:
            raise InputError(*self.faults)

    def addressed(self, name: str) -> bool:
        """Whether a value is meant for this topology, not for whichever of several can use it."""
        entry = self.entries.get(name)
        if entry is None:
            return self.alone and name in self.freed
        # Overriding a topology's own value from above does not take it away.
        return self.alone or any(each.key != name for each in self._shadowed.get(name, [entry]))

    def children(self, heading: str) -> list[str]:
        """The names of the rows below a heading."""
        self.tables.add(heading)
        return list(dict.fromkeys(key.partition(".")[0] for key in under(self.entries, heading)))

    def records(self, heading: str, fields: Sequence[str]) -> dict[str, Entries]:
        """The dotted names below a heading, each with its entries for `fields`, none yet used.

        A name may also stand alone, or in a list; its entry is then kept under "".
        """
        records: dict[str, Entries] = {}
        if (listed := self.entries.get(heading)) and listed.value:
            for name in listed.value if isinstance(listed.value, list) else [listed.value]:
                records[str(name).strip().lower()] = {"": listed}
        for key, entry in under(self.entries, heading).items():
            name, _, field = key.rpartition(".")
            name, field = (name, field) if field in fields else (key, "")
            records.setdefault(name, {})[field] = entry
        return records

    def use(self, entries: Iterable[Entry]) -> None:
        """Count entries as used, with all that they override."""
        for entry in entries:
            self.used.update(*(same for same in self._shadowed.values() if entry in same))

    def prevails(self, name: str, rivals: Iterable[str]) -> bool:
        """Whether a name is given or freed, and outranks the names that cannot be given with it."""
        entry = self.claims(name)
        if entry is None:
            return False
        for rival in rivals:
            other = self.claims(rival)
            if other is None:
                continue
            if other.rank > entry.rank:
                self._supersede(name, rival)
                return False
            if other.rank == entry.rank:
                self.fault(
                    entry, f"cannot be given together with {rival}, since one replaces the other."
                )
                self.use([other])
            else:
                self._supersede(rival, name)
        return True

    def claims(self, name: str) -> Entry | None:
        """The entry that gives or frees a name, without counting it as used."""
        return self.entries.get(name) or next(iter(self.freed.get(name, {}).values()), None)

    def speaks_of(self, name: str) -> bool:
        """Whether a name is given, or a study frees, sweeps or draws it."""
        varied = (self.records(heading, ()) for heading in ("study.inputs", "study.default_inputs"))
        return bool(self.claims(name)) or any(
            f"{key}.".startswith(f"{name}.") for keys in varied for key in keys
        )

    def _supersede(self, name: str, by: str) -> None:
        if (entry := self.entry(name)) and entry.from_user:
            self.superseded.add(entry)
            self.warn(f"{name} ({entry.origin}) is replaced by {by}.")

    def quantity(self, entry: Entry, unit: str, limits: Interval = ANY, value: Any = ...) -> float:
        """An entry, or one `value` out of it, as a number in `unit`. NaN after a fault."""
        value = entry.value if value is ... else value
        try:
            number = parse_quantity(value, unit, self.money)
        except ValueError as error:
            self.fault(entry, str(error))
            return math.nan
        if not limits[0] <= number <= limits[1]:
            wanted = f"expected {interval_text(limits, unit)}, not {value_text(number, unit)}."
            self.fault(entry, wanted + _bare_hint(value, unit, limits))
            return math.nan
        bare = number and entry.from_user and isinstance(value, int | float)
        if bare and self.money.shown_unit(unit) != unit:
            self.warn(f"{entry.where} has no unit, so it is in {unit}, not {self.money.currency}.")
        return number

    def value(self, parameter: Parameter) -> Array:
        """The value of a parameter that its component has resolved: the case's, or its default."""
        default: Array = np.asarray(parameter.default, dtype=float)[()]
        entry = self.entry(parameter.name)
        if entry is None:
            return default
        items = [entry.value]
        if parameter.size != 1:
            items = list(entry.value) if isinstance(entry.value, list | tuple | np.ndarray) else []
            if len(items) != parameter.size:
                self.fault(
                    entry, f"expected a list of {parameter.size} numbers: {parameter.meaning}."
                )
                return default
        limits = cast(Interval, parameter.limits)
        if limits[0] == limits[1]:
            if self.quantity(entry, parameter.unit, ANY, items[0]) != limits[0]:
                only = interval_text(limits, parameter.unit)
                self.fault(entry, f"expected {only}, not {entry.value}. {parameter.meaning}.")
            return default
        numbers = np.array([self.quantity(entry, parameter.unit, limits, item) for item in items])
        if np.isnan(numbers).any():
            return default
        if parameter.whole and (numbers % 1).any() and parameter.name not in self.freed:
            self.fault(entry, f"expected a whole number, not {entry.value}.")
        return numbers[0] if parameter.size == 1 else numbers

    def option(self, option: Option[T], default: T | None = None, name: str = "") -> T:
        """The value of an option: the case's, or else `default`, or else its own default."""
        name = name or option.name
        value = option.default if default is None else default
        if entry := self.entry(name):
            try:
                value = parse_option(entry.value, option)
            except ValueError as error:
                self.fault(entry, str(error))
        self.options[name] = option, value
        return value

    def mention(self, *options: Option[Any]) -> None:
        """List options that this case has no use for, so that help and schema know of them."""
        for option in options:
            self.options.setdefault(option.name, (option, option.default))

    def data(self, option: Option[str], read: Callable[..., T], **arguments: Any) -> T | None:
        """What a reader finds in the file that an option names. Its warnings are passed on."""
        if (path := self.path(option)) is None:
            return None
        state = path.stat()
        try:
            record = _read_once(read, path, state.st_mtime_ns, state.st_size, **arguments)
        except InputError as error:
            for fault in error.faults:
                self.fault(self.entries[option.name], fault)
            return None
        for warning in getattr(record, "warnings", ()):
            self.warn(warning)
        return cast(T, record)

    def path(self, option: Option[str]) -> Path | None:
        """The file that an option names, relative to the case that names it."""
        if not (text := self.option(option)):
            return None
        entry = self.entries[option.name]
        path = locate(text, entry.folder)
        try:
            found = path.is_file()
        except OSError:
            found = False
        if not found:
            nearby = [each.name for each in entry.folder.iterdir()]
            self.fault(
                entry, f"there is no file '{path}'.{suggest(path.name, nearby, listed=False)}"
            )
            return None
        self.files.append(path)
        return path


@lru_cache(maxsize=8)
def _read_once(read: Callable[..., Any], path: Path, *version: int, **arguments: Any) -> Any:
    return read(path, **arguments)


def _bare_hint(value: Any, unit: str, limits: Interval) -> str:
    """What a number with no unit, which lies outside its limits, may have been meant as."""
    if not isinstance(value, int | float):
        return ""
    if unit in ("", "1/yr") and limits[0] <= value / 100 <= limits[1] <= 2:
        return f" For a percentage, write '{value:g} %'."
    return f" A bare number is taken as {unit}." if unit else ""
