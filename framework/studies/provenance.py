"""What a result keeps of its run, so that it can be run again."""

import platform
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

from drivecoe._version import MODEL_REVISION, __version__
from drivecoe.assembly.plant import Plant
from drivecoe.case.case import VERSION, Case
from drivecoe.files import file_hash
from drivecoe.model.interval_text import value_text
from drivecoe.registry import catalogue
from drivecoe.results.data import plain
from drivecoe.results.design import Design
from drivecoe.results.inputs import name_in
from drivecoe.settings.entries import Entry, locate

COLOURS = 12  # that readers can tell apart
_LIBRARIES = ("numpy", "scipy", "openmdao", "pymoo")
_KEPT_STUDY_KEYS = ("study.objective", "study.maximise", "study.constraints.")
_OF_THE_WHOLE_CASE = ("currency", "price_year", "exchange.", "calibration")
_NO_INPUTS = ("version", "name", "description", "preset", "topology", "report.")


class Record:
    """A case, the models that read it, and the data `files` that they read."""

    def __init__(self, case: Case, plants: Mapping[str, Plant]) -> None:
        self._case, self._plants = case, plants
        readers = [case.settings, *(plant.settings for plant in plants.values())]
        self.files = list(dict.fromkeys(path for each in readers for path in each.files))
        self._entries: dict[str, Entry] = {}
        for layer in case.layers:
            # A later layer outranks what an earlier one says of one topology. In one layer it
            # is the other way round, so the later value must take the earlier one's place.
            for key in self._entries:
                if name_in(key) in layer:
                    self._entries[key] = layer[name_in(key)]
            self._entries |= layer

    def resolved_case(self) -> dict[str, Any]:
        """The case as one layer of dotted keys, with absolute paths."""
        written = {
            key: self._located(entry.value, entry.folder)
            for key, entry in self._entries.items()
            if not self._superseded(entry, self._plants.values())
        }
        chosen = self._heading(self._case.name, self._case.topologies)
        return chosen | written | chosen

    def evaluate_case(self, design: Design) -> dict[str, Any]:
        """The case that gives this design again, with no search."""
        topology, plant = design.topology, self._plants[design.topology]
        settings, defined = plant.settings, f"define.{topology}"
        # With no search, a variable stands at its start, which the same case gives again.
        searched = design.converged is not None
        kept = _KEPT_STUDY_KEYS + (() if searched else ("study.variables",))
        values = {
            name: self._located(entry.value, entry.folder)
            for name, entry in settings.entries.items()
            if entry.from_user
            and (entry in settings.used or name.startswith(_OF_THE_WHOLE_CASE))
            and not name.startswith(("overrides.", "define.", *_NO_INPUTS))
            and not self._superseded(entry, [plant])
            and (not name.startswith("study.") or name.startswith(kept))
        }
        values |= {name: design.options[name] for name in plant.space.choices if design.options}
        for choice in design.variables if searched else ():
            declared = plant.inputs.get(choice.name)
            unit = settings.money.shown_unit(declared.unit) if declared else ""
            value = settings.money.as_typed(choice.value, unit)
            values[choice.name] = f"{value!r} {unit}" if unit else value
        if topology in self._case.defined:
            base = self._entries.get(f"{defined}.base")
            own = {f"{defined}.{name}": name for name in values}
            moved = {key: values.pop(name) for key, name in own.items() if key in self._entries}
            values = ({f"{defined}.base": base.value} if base else {}) | moved | values
            if not base and not moved:
                values = {defined: {}} | values
        heading = self._heading(f"{self._case.name}: {topology}", topology)
        return heading | {"study.kind": "evaluate"} | dict(plain(values))

    def colours(self) -> dict[str, int]:
        """A number for each topology: the same in every case, unless two would clash."""
        places = {name: at for at, name in enumerate(catalogue("topologies"))}
        slots: dict[str, int] = {}
        for name in sorted(self._plants, key=lambda name: places.get(name, len(places))):
            first = places.get(name, 0)
            tried = ((first + step) % COLOURS for step in range(COLOURS))
            slots[name] = next((slot for slot in tried if slot not in slots.values()), len(slots))
        return slots

    def provenance(self, seed: int) -> dict[str, Any]:
        """The seed, revision and versions, the data files' hashes, and the given inputs."""
        money = self._case.money
        inputs = {
            name: declared.meaning
            for plant in self._plants.values()
            for name, declared in plant.inputs.items()
        }
        owners = (catalogue(kind).packages.values() for kind in ("topologies", "models"))
        plugins = sorted({name for each in owners for names in each for name in names})
        calibration = self._case.calibration
        return {
            "seed": seed,
            "model_revision": MODEL_REVISION,
            "prices": {"typed_year": money.year, "inflation": money.inflation},
            "versions": _versions((*_LIBRARIES, *plugins)),
            "files": [{"path": str(at.resolve()), "sha256": file_hash(at)} for at in self.files],
            "calibration": {**calibration.about, "values": calibration.values()},
            "given": [
                {"input": key, "value": plain(entry.value), "default": self._default(key)}
                for key, entry in self._entries.items()
                if not key.startswith(_NO_INPUTS)
            ],
            "inputs": inputs,
            # What one topology takes as an input, another may compute.
            "computed": {
                topology: sorted(plant.outputs.keys() & inputs)
                for topology, plant in self._plants.items()
            },
        }

    def _heading(self, name: str, topology: str | list[str]) -> dict[str, Any]:
        preset = self._case.preset.name
        return {"version": VERSION, "name": name, "preset": preset, "topology": topology}

    @staticmethod
    def _superseded(entry: Entry, plants: Collection[Plant]) -> bool:
        readers = [plant.settings for plant in plants if entry in plant.settings.used]
        return bool(readers) and all(entry in each.superseded for each in readers)

    def _located(self, value: Any, folder: Path) -> Any:
        """A value with each path of a data file in it made absolute."""
        if isinstance(value, Mapping):
            return {key: self._located(item, folder) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [self._located(item, folder) for item in value]
        if isinstance(value, str | Path):
            path = locate(str(value), folder)
            return str(path.resolve() if path in self.files else value)
        return plain(value)

    def _default(self, key: str) -> Any:
        """What holds where the user says nothing; None where the model would compute it."""
        if entry := self._case.defaults.get(key):
            return plain(entry.value)
        for plant in self._plants.values():
            default = getattr(plant.inputs.get(key), "default", np.nan)
            if np.ndim(default) == 0 and np.isfinite(default):
                return value_text(default, plant.inputs[key].unit)
        return None


@cache
def _versions(packages: tuple[str, ...]) -> dict[str, str]:
    versions = {"drivecoe": __version__, "python": platform.python_version()}
    for name in packages:
        with suppress(metadata.PackageNotFoundError, ValueError):
            versions.setdefault(name, metadata.version(name))
    return versions
