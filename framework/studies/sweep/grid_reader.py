"""From the axes that a case writes to a grid, checked against the models that it will meet."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, cast

from drivecoe.assembly.plant import Plant
from drivecoe.case.case import Case
from drivecoe.errors import InputError, suggest
from drivecoe.model.variables import Interval, Parameter, Variable
from drivecoe.settings.entries import Entry
from drivecoe.studies.sweep.axes import Listed, Ranged, read_axes
from drivecoe.studies.sweep.grid import Axis, Grid, located, own_name

MOST_DESIGNS = 100_000  # points times topologies; with their JSON they take about 1 GB
MOST_MODELS = 200  # settings of one axis that each need a model built


class GridReader:
    """Tries the swept names on each topology, to learn what they are and which have them.

    Attributes:
        plants: The models that were tried.
        grid: The outcome.
    """

    def __init__(self, case: Case) -> None:
        self._case, self._settings = case, case.settings
        written = read_axes(case.settings)
        self._refuse_size(written)
        self._entries = {name: axis.entry for axis in written for name in axis.first}
        self._first = {name: value for axis in written for name, value in axis.first.items()}
        self._folders = {
            name: entry.folder for name, entry in self._entries.items() if name.endswith("file")
        }
        self.plants: list[Plant] = []
        self._build_plants({})
        rebuilding = [self._built_settings(axis) for axis in written]
        axes = [self._axis(each, listed) for each, listed in zip(written, rebuilding, strict=True)]
        self._settings.raise_faults()
        numbers = {name for name in self._entries if self._is_plain(name)}
        units = {name: self._unit(name) for name in self._entries}
        self.grid = Grid(axes, numbers, units, case.money, self._folders)

    def _refuse_size(self, axes: Sequence[Listed | Ranged]) -> None:
        points, topologies = math.prod(axis.size for axis in axes), len(self._case.topologies)
        if points * topologies > MOST_DESIGNS:
            shape = " x ".join(f"{axis.size:,}" for axis in axes)
            raise InputError(
                f"{axes[0].entry.origin}: study.inputs: {shape} points for {topologies} "
                f"{'topology' if topologies == 1 else 'topologies'} are {points * topologies:,} "
                f"designs. A sweep takes at most {MOST_DESIGNS:,}."
            )

    def _build_plants(self, row: Mapping[str, Any]) -> None:
        """Build each topology at the first point, with the settings in `row` laid over it."""
        for topology in self._case.topologies:
            try:
                plant = self._case.plant(topology, located(self._first | dict(row), self._folders))
            except InputError as error:
                raise InputError(*map(self._with_origin, error.faults)) from None
            self.plants.append(plant)
            self._settings.faults += map(self._with_origin, plant.settings.faults)
            self._settings.used |= plant.settings.used
            self._settings.files += plant.settings.files
        self._settings.raise_faults()

    def _with_origin(self, fault: str) -> str:
        """A fault in a swept value, pointing to where the case gives it."""
        for name, entry in self._entries.items():
            if fault.startswith(prefix := f"study: {name}:"):
                return f"{_where(entry, name)}:{fault.removeprefix(prefix)}"
        return fault

    def _built_settings(self, axis: Listed | Ranged) -> Listed | None:
        """The settings of an axis that holds more than plain inputs, each tried on the models."""
        names = [name for name in axis.first if self._readers(name) and not self._is_plain(name)]
        if not names:
            return None
        listed = self._listed(axis)
        models = {repr([row[name] for name in names]): row for row in listed.rows}
        if len(models) > MOST_MODELS:
            raise InputError(
                f"{axis.entry.where}: {len(models):,} values, each of which needs a model of its "
                f"own. A sweep takes at most {MOST_MODELS}."
            )
        for row in list(models.values())[1:]:
            self._build_plants(row)
        return listed

    def _axis(self, written: Listed | Ranged, built: Listed | None) -> Axis:
        names = list(written.first)
        for name in names:
            self._check_name(name)
        rows = [
            {name: self._value(name, value) for name, value in row.items()}
            for row in (built or self._listed(written)).rows
        ]
        return Axis(
            rows,
            frozenset(plant.topology_name for name in names for plant in self._readers(name)),
            rebuilds=built is not None,
            continuous=built is None and len(names) == 1 and not self._whole(names[0]),
            log=isinstance(written, Ranged) and written.log,
        )

    def _listed(self, axis: Listed | Ranged) -> Listed:
        if isinstance(axis, Listed):
            return axis
        return axis.listed(self._settings, self._unit(axis.name), self._whole(axis.name))

    def _check_name(self, name: str) -> None:
        where = _where(self._entries[name], name)
        if any(own_name(name, each.topology_name) in each.settings.freed for each in self.plants):
            raise InputError(f"{where}: it cannot be both swept and freed in study.variables.")
        if self._readers(name):
            return
        if any(name in plant.outputs for plant in self.plants):
            raise InputError(
                f"{where}: {name} is a result that the model computes. To hold the design to it, "
                f"sweep study.constraints.{name}.equals."
            )
        if name == "preset":
            raise InputError(
                f"{where}: a study has one preset. Run each with -o, and use `drivecoe compare`."
            )
        known = {key for each in self.plants for key in (*each.inputs, *each.settings.options)}
        raise InputError(f"{where}: no chosen topology has this input.{suggest(name, known)}")

    def _value(self, name: str, written: Any) -> Any:
        """A value as a number in the model's unit, where it is one."""
        entry, parameters = self._entries[name], self._parameters(name)
        if not parameters and not self._unit(name):
            return written
        limits = [cast(Interval, each.limits) for each in parameters] or [(-math.inf, math.inf)]
        common = max(lower for lower, _ in limits), min(upper for _, upper in limits)
        number = self._settings.quantity(entry, self._unit(name), common, written)
        if self._whole(name) and number % 1 > 0:
            self._settings.fault(entry, f"expected a whole number, not {written}.")
        return number

    def _readers(self, name: str) -> list[Plant]:
        """The models that take notice of a swept name."""
        return [
            plant for plant in self.plants if plant.settings.entries[name] in plant.settings.used
        ]

    def _is_plain(self, name: str) -> bool:
        """Whether it is one number that a model can take any value of, without being rebuilt."""
        built_in = any(own_name(name, each.topology_name) in each.built_in for each in self.plants)
        return bool(self._parameters(name)) and not built_in

    def _parameters(self, name: str) -> list[Parameter]:
        found = (plant.inputs.get(own_name(name, plant.topology_name)) for plant in self.plants)
        return [each for each in found if isinstance(each, Parameter) and each.size == 1]

    def _unit(self, name: str) -> str:
        limited = name.removeprefix("study.constraints.").rpartition(".")[0]
        declared: Sequence[Variable] = self._parameters(name) or [
            plant.batch.variables[limited]
            for plant in self.plants
            if name.startswith("study.constraints.") and limited in plant.batch.variables
        ]
        return declared[0].unit if declared else ""

    def _whole(self, name: str) -> bool:
        options = (
            each.settings.options.get(own_name(name, each.topology_name)) for each in self.plants
        )
        return any(each.whole for each in self._parameters(name)) or any(
            option and type(option[1]) is int for option in options
        )


def _where(entry: Entry, name: str) -> str:
    return entry.where if name in entry.key else f"{entry.where}: {name}"
