"""Each draw optimised again, beside the design that is held: the value of deciding later."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from drivecoe.case.case import Case
from drivecoe.maths import Array
from drivecoe.output.result import Result
from drivecoe.running.pools import Failure, attempt
from drivecoe.running.work import Work
from drivecoe.studies.base import Brief
from drivecoe.studies.continuation import Series
from drivecoe.studies.decision.odds import winning_shares
from drivecoe.studies.fixed_design import Row, SampledDesign
from drivecoe.studies.reoptimise import Reoptimiser
from drivecoe.studies.uncertain.base import figure, percent
from drivecoe.studies.uncertain.monte_carlo import STREAMS, MonteCarlo
from drivecoe.units import quantity_text

USUAL_DRAWS, MOST_DRAWS = 1000, 100_000
_QUICK_TASK, _SLOW_TASK = 500, 8  # draws
_TOLERANCE = 1e-3  # per cent of the objective, which is far below the scatter of the draws


class _Task(NamedTuple):
    topology: str
    pinned: Mapping[str, Any]
    draws: list[dict[str, float]]


class Redesign:
    """The objective of each topology in each draw of a run, held and redesigned.

    Both are kept in the unit that results show, and signed so that less is better. A draw with no
    sound design is NaN.
    """

    def __init__(self, run: MonteCarlo, models: Sequence[SampledDesign], work: Work) -> None:
        self._names = [model.design.topology for model in models]
        plant = models[0].plant
        self._goal, self._unit = plant.goal, plant.shown_unit(plant.goal.objective)
        self._contenders = run.contenders()
        chunks = [chunk for stream in range(STREAMS) for chunk in run.chunks(stream)]
        held, tasks = [], []
        for model in models:
            inputs = [model.inputs_at(chunk) for chunk in chunks]
            sizes = [len(next(iter(chunk.values()))) for chunk in chunks]
            pairs = list(zip(inputs, sizes, strict=True))
            objective = self._goal.objective
            held.append(np.hstack([model.shown(model.run(x), objective, n) for x, n in pairs]))
            draws = [
                {name: float(x[name][at, 0]) for name in x} for x, n in pairs for at in range(n)
            ]
            quick = Reoptimiser(model.plant, model.distributions).is_quick()
            size, topology = _QUICK_TASK if quick else _SLOW_TASK, model.design.topology
            pinned = run.inputs[topology].pinned
            tasks += [
                _Task(topology, pinned, draws[at : at + size]) for at in range(0, len(draws), size)
            ]
        found = work.map(partial(_optima, run.case), tasks, _lost, "Redesigning")
        self._held = self._goal.sign * np.array(held)
        self._redesigned = np.hstack(found).reshape(self._held.shape)

    def rows(self) -> list[Row]:
        """A row for each topology, the likeliest winner first. Errors are one standard error."""
        shares = winning_shares(np.nan_to_num(self._redesigned, nan=np.inf))
        rows = []
        for name, share, held, redesigned in zip(
            self._names, shares, self._held, self._redesigned, strict=True
        ):
            values = self._goal.sign * _finite(redesigned)
            marks = np.percentile(values, [10, 50, 90]).tolist() if len(values) else [math.nan] * 3
            gains = _finite(held - redesigned)
            rows.append(
                {
                    "topology": name,
                    "unit": self._unit,
                    "probability": share,
                    "probability_error": math.sqrt(share * (1 - share) / len(held)),
                    "mean": _mean(values),
                    "sd": _sd(values),
                    **dict(zip(("p10", "p50", "p90"), marks, strict=True)),
                    "held_mean": self._goal.sign * _mean(_finite(held)),
                    "gain": _mean(gains),
                    "gain_error": _sd(gains) / math.sqrt(len(gains) or 1),
                    "no_design": 1 - len(values) / len(held),
                }
            )
        return sorted(rows, key=lambda row: -row["probability"])

    def findings(self) -> Iterator[str]:
        rows = {row["topology"]: row for row in self.rows()}
        means = np.array([_mean(_finite(each)) for each in self._held])
        first = int(np.where(self._contenders & np.isfinite(means), means, np.inf).argmin())
        name = self._names[first]
        if math.isfinite(gain := rows[name]["gain"]):
            yield (
                f"Optimising {name} again for each draw gains {quantity_text(gain, self._unit)} on "
                f"average ({percent(gain / (abs(means[first]) or 1.0))}) over holding its design. "
                "That is the value of deciding later."
            )
            if len(rows) > 1:
                both = _mean(_finite(self._held[first] - np.fmin.reduce(self._redesigned)))
                likeliest = next(iter(rows.values()))
                yield (
                    f"Choosing the topology later too gains {quantity_text(both, self._unit)}"
                    f" in all. Redesigned, {likeliest['topology']} is best in "
                    f"{percent(likeliest['probability'])} of the draws."
                )
        if losing := [name for name, row in rows.items() if row["gain"] < 0]:
            yield (
                f"For {', '.join(losing)} the gain is negative: a redesign must keep the limits, "
                "and the held design counts even where it breaks them."
            )
        missing = [
            f"{percent(row['no_design'])} for {name}"
            for name, row in rows.items()
            if row["no_design"]
        ]
        if missing:
            yield f"Draws with no feasible, converged redesign are left out: {', '.join(missing)}."


def redesign_briefs(result: Result) -> list[Brief]:
    """The redesigned draws beside the held ones, if the study made any."""
    if not (rows := result.details.get("redesigned")):
        return []
    title = f"{result.objective} with each draw optimised again, {rows[0]['unit']}".rstrip(", ")
    headers = ["Topology", "Mean,\nheld", "Mean,\nredesigned", "Gain", "P10", "P90", "Best in\n%"]
    cells = [
        [
            row["topology"],
            *(figure(row[key], row["mean"]) for key in ("held_mean", "mean", "gain", "p10", "p90")),
            f"{100 * row['probability']:.1f}",
        ]
        for row in rows
    ]
    return [Brief(title, headers, cells)]


def _optima(case: Case, task: _Task) -> Array:
    series = Series(case, task.topology, task.pinned, (), task.draws[0], _TOLERANCE)
    found = (attempt(series.score, draw) for draw in task.draws)
    return np.array([math.nan if isinstance(each, Failure) else each for each in found])


def _lost(task: _Task, reason: str) -> Array:
    return np.full(len(task.draws), math.nan)


def _finite(values: Array) -> Array:
    kept: Array = values[np.isfinite(values)]
    return kept


def _mean(values: Array) -> float:
    return float(values.mean()) if len(values) else math.nan


def _sd(values: Array) -> float:
    return float(values.std(ddof=1)) if len(values) > 1 else math.nan
