"""How the designs, and the winner among them, change over a grid of inputs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, pairwise

from drivecoe.errors import InputError
from drivecoe.model.variables import Option
from drivecoe.output.result import Result
from drivecoe.running.pools import Failure
from drivecoe.running.work import Work
from drivecoe.studies import kept_outputs
from drivecoe.studies.base import Brief
from drivecoe.studies.continuation import Row
from drivecoe.studies.designs import shown_units
from drivecoe.studies.optimise import Optimise
from drivecoe.studies.reoptimise import Reoptimiser
from drivecoe.studies.sweep import axes as sweep_axes
from drivecoe.studies.sweep.grid import Index
from drivecoe.studies.sweep.grid_reader import GridReader
from drivecoe.studies.sweep.magnet_price import rare_earth_findings
from drivecoe.studies.sweep.plan import Crossing, Plan, Run
from drivecoe.studies.sweep.text import briefs, findings

MOST_CELLS = 4_000_000  # designs times outputs
# A task should last about a second: building and tracing its model takes a tenth of one.
_LONGEST_SLOW_RUN, _LONGEST_QUICK_RUN, _LONGEST_BATCH = 8, 200, 1000
_MOST_CROSSINGS = 24

Table = Mapping[tuple[str, Index], Row]


class Sweep(Optimise):
    """Vary inputs over a grid: the winner at each point, and the values at which it changes."""

    kind = "sweep"

    INPUTS, POINTS, OUTPUTS = sweep_axes.INPUTS, sweep_axes.POINTS, kept_outputs.OUTPUTS
    REDESIGN = Option(
        True, "Optimise at each point, or else hold the nominal design", name="study.redesign"
    )
    BREAK_EVEN = Option(
        True, "Solve for the values at which the winner changes", name="study.break_even"
    )

    def prepare(self) -> None:
        super().prepare()
        settings = self.case.settings
        self._redesign = settings.option(Sweep.REDESIGN)
        self._break_even = settings.option(Sweep.BREAK_EVEN)
        reader = GridReader(self.case)
        self.grid, self._tried = reader.grid, reader.plants
        self._quick: dict[str, bool] = {}
        designs = len(self.grid) * len(self.plants)
        self._outputs = kept_outputs.read_outputs(settings, reader.plants, designs)
        if designs * len(self._outputs) > MOST_CELLS:
            raise InputError(
                f"study.outputs: {len(self._outputs)} results for each of {designs:,} designs are "
                f"{designs * len(self._outputs):,} numbers. A sweep keeps at most {MOST_CELLS:,}."
            )
        self._units = {
            name: unit for plant in reader.plants for name, unit in shown_units(plant).items()
        } | {name: self.case.money.shown_unit(unit) for name, unit in self.grid.units.items()}

    def run(self, work: Work) -> Result:
        designs = self.optima(work)
        held = None if self._redesign else {design.topology: design for design in designs}
        plan = Plan(
            self.case, self.grid, next(iter(self.plants.values())).goal, self._outputs, held
        )
        table = self._table(plan, work)
        crossings = list(self._crossings(plan, table)) if self._break_even else []
        found = list(self._break_evens(plan, crossings, work))
        result = self.result(
            designs,
            redesign=self._redesign,
            axes=list(self._axes()),
            points=list(self._points(table)),
            winners=[self._winner(plan, table, index) for index in self.grid],
            break_even=found,
        )
        result.units.update(self._units)
        result.findings.extend(rare_earth_findings(result))
        result.findings.extend(findings(result, self.resolution))
        return result

    @staticmethod
    def brief(result: Result) -> Sequence[Brief]:
        return list(briefs(result))

    def _table(self, plan: Plan, work: Work) -> Table:
        runs = [
            Run(name, points)
            for name in self.plants
            for points in self.grid.runs(name, self._longest_run(name))
        ]
        table: dict[tuple[str, Index], Row] = {}
        warnings: dict[str, str] = {}
        outcomes = work.map(plan.run, runs, plan.lost, "Sweep")
        for (topology, points), (rows, noted) in zip(runs, outcomes, strict=True):
            table |= {(topology, index): row for index, row in zip(points, rows, strict=True)}
            for name, text in noted.items():
                warnings.setdefault(name, f"In the sweep of {topology}, {text}")
        self.warnings += warnings.values()
        return table

    def _longest_run(self, topology: str) -> int:
        if not self._redesign:
            return _LONGEST_BATCH
        is_long = len(self.grid) > _LONGEST_SLOW_RUN
        return _LONGEST_QUICK_RUN if is_long and self._is_quick(topology) else _LONGEST_SLOW_RUN

    def _is_quick(self, topology: str) -> bool:
        """Whether one more point of a topology takes only milliseconds."""
        if topology not in self._quick:
            plant = next(each for each in self._tried if each.topology_name == topology)
            changing = self.grid.numbers_for(topology, self.grid.point(next(iter(self.grid))))
            self._quick[topology] = not self._redesign or Reoptimiser(plant, changing).is_quick()
        return self._quick[topology]

    def _break_evens(self, plan: Plan, crossings: Sequence[Crossing], work: Work) -> Iterator[Row]:
        quick = len(crossings) > 1 and all(map(self._is_quick, self.plants))
        size = _MOST_CROSSINGS if quick else 1
        groups = [crossings[start : start + size] for start in range(0, len(crossings), size)]
        outcomes: list[list[list[Row] | Failure]] = work.map(
            plan.break_evens,
            groups,
            lambda group, reason: [Failure(reason)] * len(group),
            "Break-even values",
        )
        for crossing, found in zip(crossings, chain(*outcomes), strict=True):
            if isinstance(found, Failure):
                name, (low, high) = crossing.name, crossing.ends
                self.warnings.append(
                    f"No break-even was found for {name} from {low:g} to {high:g}: {found.reason}"
                )
            else:
                yield from found

    def _rows_at(self, table: Table, index: Index) -> dict[str, Row]:
        return {name: table[name, self.grid.stand_in(name, index)] for name in self.plants}

    def _axes(self) -> Iterator[Row]:
        for number, axis in enumerate(self.grid.axes):
            spacing = "log" if axis.log else "linear"
            for name in axis.rows[0]:
                yield {"input": name, "axis": number, "steps": len(axis.rows), "spacing": spacing}

    def _points(self, table: Table) -> Iterator[Row]:
        for index in self.grid:
            for topology, row in self._rows_at(table, index).items():
                yield self.grid.row(index, topology, row)

    def _scores_at(self, plan: Plan, table: Table, index: Index) -> dict[str, float]:
        return {name: plan.score(row) for name, row in self._rows_at(table, index).items()}

    def _winner(self, plan: Plan, table: Table, index: Index) -> Row:
        scores = self._scores_at(plan, table, index)
        ranked = sorted(
            (name for name in scores if scores[name] < math.inf), key=scores.__getitem__
        )
        first, second = [*ranked, None, None][:2]
        best = scores[first] if first else math.nan
        return {
            **self.grid.shown(self.grid.point(index)),
            "winner": first,
            plan.goal.objective: plan.goal.sign * best if first else None,
            "runner_up": second,
            "margin": (scores[second] - best) / (abs(best) or 1.0) if second else None,
        }

    def _crossings(self, plan: Plan, table: Table) -> Iterator[Crossing]:
        """Each pair of neighbouring points with different winners."""
        for number, axis in enumerate(self.grid.axes):
            if not axis.continuous:
                continue
            (name,) = axis.rows[0]
            rising = sorted((row[name], place) for place, row in enumerate(axis.rows))
            for start in (index for index in self.grid if index[number] == 0):
                line = [(*start[:number], place, *start[number + 1 :]) for _, place in rising]
                scores = (self._scores_at(plan, table, index) for index in line)
                steps = zip(pairwise(rising), pairwise(scores), strict=True)
                for ((low, _), (high, _)), (before, after) in steps:
                    old, new = (min(each, key=each.__getitem__) for each in (before, after))
                    if low < high and old != new and before[old] + after[new] < math.inf:
                        both = {key: (before[key], after[key]) for key in before}
                        point = self.grid.point(start) | {name: low}
                        yield Crossing(point, name, (low, high), both)
