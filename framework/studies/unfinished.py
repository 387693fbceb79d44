"""The finished points of a run that was cut short, as tables. No point is computed again."""

from collections.abc import Iterator, Mapping
from typing import Any

from drivecoe.case.case import Case
from drivecoe.errors import InputError
from drivecoe.results.design import Design
from drivecoe.results.tables import Row, Table
from drivecoe.running.checkpoint import Stored
from drivecoe.running.pools import Failure
from drivecoe.studies.designs import shown_units
from drivecoe.studies.sweep.grid_reader import GridReader
from drivecoe.studies.sweep.study import Sweep

# How release 0.1.0 cut a sweep into tasks, with and without redesign.
_FIRST_CHAIN, _FIRST_BATCH = 8, 1000


class Unfinished:
    """What a checkpoint holds of its study.

    Attributes:
        tables: `points` has the study's points, or its designs if it has nothing else.
        warnings: What could not be told of them.
    """

    def __init__(self, stored: Stored) -> None:
        self.warnings: list[str] = []
        self._units: dict[str, str] = {}
        self._case = self._load(stored.case)
        stages = stored.stages
        kind = str(stored.case.get("study.kind")).strip().lower()
        if stored.revision == 1 and kind == Sweep.kind and 1 in stages:
            stages = stages | {1: self._labelled(stages[1])}
        found = [
            item
            for stage in stages.values()
            for task in sorted(stage)
            for item in _items(stage[task])
        ]
        designs = [_row(item) for item in found if isinstance(item, Design)]
        rows = [item for item in found if not isinstance(item, Design)]
        points = [row for row in rows if "topology" in row]
        named = {
            "points": points or designs,
            "designs": designs if points else [],
            "break_even": [row for row in rows if "topology" not in row],
        }
        self.tables = {name: self._table(rows) for name, rows in named.items() if rows}

    def _load(self, written: Mapping[str, Any]) -> Case | None:
        """The case, which gives the units. Its data files change none, and may be gone."""
        needed = {
            key: value
            for key, value in written.items()
            if key.startswith("study.") or not key.endswith(("file", "calibration"))
        }
        try:
            case = Case.load(needed)
            for topology in case.topologies:
                self._units |= shown_units(case.plant(topology))
        except InputError as error:
            self.warnings.append(f"The columns have no units, since the case has faults: {error}")
            return None
        return case

    def _labelled(self, outcomes: Mapping[int, Any]) -> dict[int, list[Row]]:
        """In release 0.1.0 only a task's number said which topology and points its rows had."""
        done = {task: each[0] for task, each in outcomes.items() if not isinstance(each, Failure)}
        labels = dict(enumerate(self._labels()))
        if any(len(labels.get(task, ())) != len(rows) for task, rows in done.items()):
            self.warnings.append(
                "The swept values cannot be worked out from the case, so each row has the number "
                "of its task instead. Tasks run through the topologies, and then the points."
            )
            labels = {task: [{"topology": None, "task": task}] * len(done[task]) for task in done}
        return {
            task: [label | row | label for label, row in zip(labels[task], rows, strict=True)]
            for task, rows in done.items()
        }

    def _labels(self) -> Iterator[list[Row]]:
        if (case := self._case) is None:
            return
        try:
            grid = GridReader(case).grid
        except InputError as error:
            self.warnings.append(str(error))
            return
        longest = _FIRST_CHAIN if case.settings.option(Sweep.REDESIGN) else _FIRST_BATCH
        for topology in case.topologies:
            for run in grid.runs(topology, longest):
                yield [grid.shown(grid.point(index)) | {"topology": topology} for index in run]

    def _table(self, rows: list[Row]) -> Table:
        return Table(rows, {name: self._units.get(name, "") for row in rows for name in row})


def _items(outcome: Any) -> Iterator[Design | Row]:
    """The designs, points and break-even values in a task's outcome, however it nests them."""
    if isinstance(outcome, Design) or (
        isinstance(outcome, dict) and outcome.keys() & {"topology", "below"}
    ):
        yield outcome
    elif isinstance(outcome, list | tuple):
        for item in outcome:
            yield from _items(item)


def _row(design: Design) -> Row:
    return {
        "topology": design.topology,
        "feasible": design.feasible,
        "converged": design.converged,
        **design.values,
    }
