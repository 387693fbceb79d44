"""Neighbouring designs on one model, and their figures as rows of a table."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.assembly.responses import Responses
from drivecoe.case.case import Case
from drivecoe.drivers.search import TOLERANCE
from drivecoe.errors import InputError
from drivecoe.maths import Array
from drivecoe.model.step import Values
from drivecoe.model.variables import Limit
from drivecoe.results.design import Design
from drivecoe.studies.designs import outside_valid_ranges
from drivecoe.studies.optimise import variants
from drivecoe.studies.reoptimise import Optimum, Reoptimiser

Row = dict[str, Any]


class Solved(NamedTuple):
    """An optimum, with the model that it belongs to."""

    plant: Plant
    optimum: Optimum


class Series:
    """One topology with `changes`, built once and then solved or evaluated at many points.

    `changing` names the inputs that differ between the points, and `tolerance` is as for a
    `Reoptimiser`.

    Attributes:
        warnings: The first warning about each name, over all points so far.
    """

    def __init__(
        self,
        case: Case,
        topology: str,
        changes: Mapping[str, Any],
        outputs: Collection[str],
        changing: Collection[str] = (),
        tolerance: float = 0.0,
    ) -> None:
        plant = case.plant(topology, changes)
        with_options = [case.plant(topology, {**changes, **each}) for each in variants(plant)]
        self._plants = with_options or [plant]
        for each in self._plants:
            each.settings.raise_faults()
        self._freed = list(plant.space.choices)
        self._outputs = outputs
        self._searches = [Reoptimiser(each, changing, tolerance=tolerance) for each in self._plants]
        self._known_warnings = {text for each in self._plants for text in each.settings.warnings}
        self.warnings: dict[str, str] = {}

    def best(self, numbers: Mapping[str, float], limits: Sequence[Limit] = ()) -> Solved:
        """The best design at a point, of all choices of the freed options."""
        found = (Solved(each.plant, each.at(numbers, limits)) for each in self._searches)
        return min(found, key=lambda each: each.optimum.solution.rank())

    def score(self, numbers: Mapping[str, float]) -> float:
        """The best objective at a point as results show it, signed so that less is better.

        It is NaN where no design is sound.
        """
        plant, optimum = self.best(numbers)
        factor = plant.shown_factor(plant.goal.objective)
        return factor * optimum.solution.objective if optimum.sound else math.nan

    def rows(self, solved: Sequence[Solved]) -> list[Row]:
        """The figures of these designs, from one batch for each model."""
        rows: dict[int, Row] = {}
        for plant in self._plants:
            chosen = {at: each.optimum for at, each in enumerate(solved) if each.plant is plant}
            values = _stacked(plant, [each.values for each in chosen.values()])
            figures = self._rows(plant, values, len(chosen)) if chosen else []
            for (at, (_, _, solution)), row in zip(chosen.items(), figures, strict=True):
                feasible = row["feasible"] and solution.feasible
                rows[at] = row | {"feasible": feasible, "converged": solution.converged}
            for text in plant.settings.warnings:
                if text not in self._known_warnings:
                    self.warnings[text] = text
        return [rows[at] for at in range(len(solved))]

    def held(self, design: Design, points: Sequence[Mapping[str, float]]) -> list[Row]:
        """A given design at each point, in one batch."""
        if not design.options:
            raise InputError("There is no nominal design to hold.")
        plant = next(
            each
            for each in self._plants
            if all(each.settings.options[name][1] == design.options[name] for name in self._freed)
        )
        chosen: dict[str, Any] = {
            name: np.float64(design[name] / plant.shown_factor(name))
            for name in plant.variables
            if name in design.values
        }
        columns = {
            name: np.array([[point[name]] for point in points], dtype=float)
            for name in points[0]
            if name in plant.inputs
        }
        return self._rows(plant, {**chosen, **columns}, len(points))

    def _rows(self, plant: Plant, values: Values, count: int) -> list[Row]:
        results = plant.evaluate(values)
        for text in outside_valid_ranges(plant, results):
            self.warnings.setdefault(text.partition(" ")[0], text)
        feasible: Array = np.isfinite(results[plant.goal.objective])
        for room in Responses(plant).rooms(results):
            feasible = feasible & (room >= -TOLERANCE)
        columns = {"feasible": feasible} | {
            name: results[name] * plant.shown_factor(name)
            for name in self._outputs
            # A result for each module is a single number only where there is one module.
            if name in plant.batch.variables and plant.batch.variables[name].size == 1
        }
        lists = (np.broadcast_to(each, (count, 1))[:, 0].tolist() for each in columns.values())
        options = {name: plant.settings.options[name][1] for name in self._freed}
        return [dict(zip(columns, row, strict=True)) | options for row in zip(*lists, strict=True)]


def _stacked(plant: Plant, designs: Sequence[Values]) -> Values:
    """The inputs in which designs differ from the plant's own, as one batch."""
    names = {
        name for each in designs for name, value in each.items() if value is not plant.values[name]
    }
    return {
        name: np.array([each[name] for each in designs]).reshape(len(designs), -1) for name in names
    }


def is_sound(row: Row) -> bool:
    """Whether a design keeps every limit and, if it was optimised, converged."""
    return bool(row["feasible"] and row.get("converged", True))
