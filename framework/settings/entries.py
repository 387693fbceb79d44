"""A case as a flat mapping from dotted keys to entries that remember where they were written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import Any

from drivecoe.errors import InputError
from drivecoe.model.variables import Source
from drivecoe.settings.size_limits import MOST_BYTES, MOST_KEYS, MOST_VALUES, refuse_oversized
from drivecoe.text import read_text
from drivecoe.yaml_file import MAX_DEPTH, load_yaml


class Rank(IntEnum):
    """Where a value was given. A higher rank overrides a lower."""

    TOPOLOGY = 0
    PRESET = 1
    DATA_FILE = 2
    CASE = 3
    COMMAND = 4
    STUDY = 5


@dataclass(frozen=True, eq=False)
class Entry:
    """One value as written."""

    key: str
    """The whole dotted key, with any ``overrides`` heading."""
    value: Any
    origin: str
    rank: Rank
    folder: Path = Path()
    """What a path in the value is relative to."""
    source: Source | None = None
    """Where a preset or calibration has the value from."""

    @property
    def where(self) -> str:
        """How a message about this entry begins."""
        return f"{self.origin}: {self.key}"

    @property
    def from_user(self) -> bool:
        return self.rank >= Rank.CASE


Entries = dict[str, Entry]


def read_entries(path: Path, rank: Rank, source: str | None = None) -> Entries:
    """The entries of a YAML file."""
    source = source or str(path)
    data = load_yaml(read_text(path, MOST_BYTES), source, most=MOST_VALUES)
    if not isinstance(data, Mapping):
        raise InputError(
            f"{source}: expected keys and values, such as 'turbine: {{rated_power: 15 MW}}'."
        )
    return flatten(data, source, rank, path.resolve().parent)


def flatten(
    data: Mapping[Any, Any], source: str, rank: Rank, folder: Path | None = None
) -> Entries:
    """Entries from nested or dotted keys, which mean the same."""
    entries: Entries = {}
    for key, value, line in _leaves(data, "", source):
        origin = f"{source}, line {line}" if line else source
        entry = Entry(key, value, origin, rank, folder or Path.cwd())
        if entries.setdefault(key, entry) is not entry:
            raise InputError(f"{entry.where}: given twice (also in {entries[key].origin}).")
        if len(entries) > MOST_KEYS:
            raise InputError(f"{entry.where}: a case can have at most {MOST_KEYS:,} keys.")
    if rank in (Rank.CASE, Rank.COMMAND):
        refuse_oversized({key: entry.value for key, entry in entries.items()}, source)
    return entries


def under(entries: Mapping[str, Entry], heading: str) -> Entries:
    """The entries below a heading, keyed without it."""
    prefix = f"{heading}."
    return {
        key.removeprefix(prefix): entry for key, entry in entries.items() if key.startswith(prefix)
    }


def locate(text: str, folder: Path) -> Path:
    """The path that a text means in a case in `folder`, whichever way its slashes lean."""
    return Path(text).expanduser() if text.startswith("~/") else folder / text.replace("\\", "/")


def _leaves(
    data: Mapping[Any, Any], prefix: str, source: str
) -> Iterator[tuple[str, Any, int | None]]:
    if prefix.count(".") > MAX_DEPTH:
        raise InputError(f"{source}: keys nest more than {MAX_DEPTH} deep.")
    for key, value in data.items():
        name = prefix + str(key).strip().lower()
        if _is_table(value):
            names = [row["name"] for row in value]
            if len(set(names)) < len(names):
                raise InputError(f"{source}: {name}: two rows have the same name.")
            value = {
                row["name"]: {field: row[field] for field in row if field != "name"}
                for row in value
            }
        if isinstance(value, Mapping) and value:
            yield from _leaves(value, f"{name}.", source)
        else:
            yield name, value, getattr(data, "lines", {}).get(key)


def _is_table(value: Any) -> bool:
    """A list of named rows is another way to write a mapping."""
    return (
        isinstance(value, list)
        and bool(value)
        and all(isinstance(row, Mapping) and isinstance(row.get("name"), str) for row in value)
    )
