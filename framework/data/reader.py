"""What a reader is, and how the one for a file is found."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, cast

from drivecoe.data.containers import parts_of
from drivecoe.data.records import PriceHistory, Record, RotorCurve, RotorTable, TurbineRecord
from drivecoe.data.site import Medium, SiteRecord
from drivecoe.data.source import Source
from drivecoe.errors import InputError
from drivecoe.registry import catalogue, failures

Kind = Literal["site", "rotor", "turbine", "prices"]

_MOST_TRIES = 50  # sheets, or files of an archive


@dataclass(frozen=True)
class Choice:
    """What the user says where a file leaves a choice or is silent."""

    column: str | None = None
    wave_column: str | None = None
    unit: str | None = None
    height: float | None = None
    near_height: float | None = None
    medium: Medium | None = None
    date_order: str | None = None
    good_flags: str | None = None
    roughness: float | None = None
    position: str | None = None


@dataclass(frozen=True)
class Reader:
    """One file format. A fallback is asked only if no other reader recognises the content."""

    plugin_kind = "readers"

    kind: Kind
    recognises: Callable[[Source], bool]
    read: Callable[[Source, Choice], Record]
    fallback: bool = False


def read_site(
    path: Path,
    *,
    column: str | None = None,
    wave_column: str | None = None,
    unit: str | None = None,
    height: float | None = None,
    near_height: float | None = None,
    medium: Medium | None = None,
    date_order: str | None = None,
    good_flags: str | None = None,
    roughness: float | None = None,
    position: str | None = None,
) -> SiteRecord:
    """Wind or current speeds. Of several heights, take `height` or that nearest `near_height`.

    `medium` chooses between wind and current where a file has both. The other arguments are the
    keys of a case's `site`.
    """
    choice = Choice(
        column,
        wave_column,
        unit,
        height,
        near_height,
        medium,
        date_order,
        good_flags,
        roughness,
        position,
    )
    return cast(SiteRecord, _read("site", path, choice))


def read_rotor(path: Path) -> RotorCurve | RotorTable:
    """A curve over flow speed, or a table over tip-speed ratio and pitch."""
    return cast(RotorCurve | RotorTable, _read("rotor", path, Choice()))


def read_turbine(path: Path) -> TurbineRecord:
    """The rating, size and speeds of a turbine."""
    return cast(TurbineRecord, _read("turbine", path, Choice()))


def read_prices(path: Path, column: str | None = None) -> PriceHistory:
    """The history of one price, which `column` names if the file has several."""
    return cast(PriceHistory, _read("prices", path, Choice(column)))


def _read(kind: Kind, path: Path, choice: Choice) -> Record:
    """Read the first sheet or member that can be read; other files count as one."""
    parts = parts_of(Path(path))
    faults: list[str] = []
    for part in parts[:_MOST_TRIES]:
        try:
            source = part.open()
            if not source.text.strip():
                continue
            name, reader = _recognise(kind, source)
            record = reader.read(source, choice)
        except InputError as error:
            faults += error.faults
            continue
        if len(parts) > 1:
            warning = f"Of {len(parts)} {part.kind}, only this one was read: {part.name}."
            record = replace(record, warnings=(warning, *record.warnings))
        return replace(record, format=name, included=(*record.included, *source.includes.files))
    raise InputError(*faults or [f"{path}: the file is empty."])


def _recognise(kind: Kind, source: Source) -> tuple[str, Reader]:
    readers = {name: each for name, each in catalogue("readers").items() if each.kind == kind}
    for name, reader in sorted(readers.items(), key=lambda item: item[1].fallback):
        if reader.recognises(source):
            return name, reader
    message = f"this is in none of the {kind} formats: {', '.join(readers)}."
    if kind == "turbine":
        message += " A table of power or Cp goes under turbine.rotor_file."
    raise source.fault(" ".join([message, *failures()]))
