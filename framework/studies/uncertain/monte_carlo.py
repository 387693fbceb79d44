"""Several designs on the same draws, tallied as the draws come."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any, Self

import numpy as np

from drivecoe.case.case import Case
from drivecoe.drivers.search import TOLERANCE
from drivecoe.maths import Array
from drivecoe.results.design import Design
from drivecoe.running.work import Work
from drivecoe.sampling.draws import Draws
from drivecoe.sampling.inputs import UncertainInputs
from drivecoe.sampling.tally import Tally
from drivecoe.studies.decision.odds import wins
from drivecoe.studies.fixed_design import Row, SampledDesign

STREAMS = 16
"""Independent streams. Their scatter is the sampling error of a Sobol sequence."""

_TRIAL_STREAM, _TRIAL_DRAWS = STREAMS, 1024
_TASK_DRAWS = 100_000  # enough to make up for building the models in each task
_PERCENTILES = (5, 10, 50, 90, 95)
_GRID = np.arange(1, 100) / 100
_BINS, _HISTOGRAM_TAIL = 60, 0.001


@dataclass
class Score:
    """How one design fared.

    Attributes:
        streams: For each stream, the sums of the wins and of the objective, and both counts.
        regret: The sum of what it lost against the best design of each draw.
        breaks: The draws that broke each limit, and last those that broke any.
        worst: The least margin of each limit.
    """

    tallies: dict[str, Tally]
    streams: Array
    breaks: Array
    worst: Array
    regret: float = 0.0

    @classmethod
    def restore(cls, fields: dict[str, Any]) -> Self:
        """A score from the plain data that a task hands back."""
        tallies = {name: Tally(**each) for name, each in fields["tallies"].items()}
        return cls(tallies, **{key: each for key, each in fields.items() if key != "tallies"})

    def merge(self, other: Self) -> None:
        for name, tally in self.tallies.items():
            tally.merge(other.tallies[name])
        self.streams += other.streams
        self.breaks += other.breaks
        self.worst = np.fmin(self.worst, other.worst)
        self.regret += other.regret


@dataclass(frozen=True)
class MonteCarlo:
    """A run that can be pickled. Its outcome does not depend on how the work is shared out."""

    case: Case
    designs: Sequence[Design]
    inputs: Mapping[str, UncertainInputs]
    draws: Draws
    samples: int
    outputs: Collection[str] = ()

    def run(self, work: Work) -> list["Outcome"]:
        """The outcome for each design, in their order."""
        streams = np.arange(min(STREAMS, self.samples))
        count = min(len(streams), math.ceil(self.samples / _TASK_DRAWS))
        tasks = [each.tolist() for each in np.array_split(streams, count)]
        parts = work.map(partial(_scores, self), tasks, title="Drawing")
        scores, *others = ([Score.restore(each) for each in part] for part in parts)
        for other in others:
            for score, more in zip(scores, other, strict=True):
                score.merge(more)
        return [Outcome(self, *pair) for pair in zip(self.models(), scores, strict=True)]

    def chunks(self, stream: int) -> Iterator[dict[str, Array]]:
        """One stream's share of the draws."""
        return self.draws.chunks(stream, len(range(stream, self.samples, STREAMS)))

    def models(self) -> list[SampledDesign]:
        return [
            SampledDesign(self.case, design, self.inputs[design.topology], self.outputs)
            for design in self.designs
        ]

    def contenders(self) -> Array:
        """Which designs can win: the sound ones, and those that the case gives in full."""
        return np.array([not each.failed for each in self.designs])


def _scores(run: MonteCarlo, streams: Sequence[int]) -> list[dict[str, Any]]:
    models, contenders = run.models(), run.contenders()[:, np.newaxis]
    trial = next(run.draws.chunks(_TRIAL_STREAM, _TRIAL_DRAWS))
    scores = [_empty_score(model, trial) for model in models]
    for stream in streams:
        for shares in run.chunks(stream):
            values = np.array([_play(*pair, shares) for pair in zip(models, scores, strict=True)])
            finite = np.isfinite(values)
            costs = np.where(finite, models[0].plant.goal.sign * values, np.inf)
            contending = np.where(contenders, costs, np.inf)
            best, won = contending.min(axis=0), wins(contending).sum(axis=1)
            for index, score in enumerate(scores):
                kept = finite[index]
                score.streams[stream] += (
                    won[index],
                    values[index, kept].sum(),
                    len(kept),
                    kept.sum(),
                )
                score.regret += float((costs[index, kept] - best[kept]).sum())
    return [asdict(score) for score in scores]


def _empty_score(model: SampledDesign, trial: Mapping[str, Array]) -> Score:
    results = model.run(model.inputs_at(trial))
    tallies = {name: Tally.over(model.shown(results, name, _TRIAL_DRAWS)) for name in model.outputs}
    limits = len(model.responses.limits)
    return Score(
        tallies, np.zeros((STREAMS, 4)), np.zeros(limits + 1, int), np.full(limits, np.inf)
    )


def _play(model: SampledDesign, score: Score, shares: Mapping[str, Array]) -> Array:
    """Tally one chunk of draws, and give its objective."""
    rows = len(next(iter(shares.values())))
    results = model.run(model.inputs_at(shares))
    for name, tally in score.tallies.items():
        tally.add(model.shown(results, name, rows))
    any_broken = np.zeros((rows, 1), dtype=bool)
    for index, room in enumerate(model.responses.rooms(results)):
        broken = np.broadcast_to(~np.greater_equal(room, -TOLERANCE), (rows, 1))
        score.breaks[index] += np.count_nonzero(broken)
        score.worst[index] = np.fmin(score.worst[index], np.min(room))
        any_broken |= broken
    score.breaks[-1] += np.count_nonzero(any_broken)
    return model.shown(results, model.outputs[0], rows)


@dataclass(frozen=True)
class Outcome:
    """The score of one design, as rows of tables."""

    run: MonteCarlo
    model: SampledDesign
    score: Score

    @property
    def objective(self) -> Tally:
        return self.score.tallies[self.model.outputs[0]]

    def statistics(self, name: str) -> Row:
        tally = self.score.tallies[name]
        quantiles = tally.quantiles(np.array(_PERCENTILES) / 100).tolist()
        return {
            "output": name,
            "unit": self.model.plant.shown_unit(name),
            "nominal": self.model.design[name],
            "mean": tally.mean,
            "sd": tally.sd,
            **{f"p{each}": value for each, value in zip(_PERCENTILES, quantiles, strict=True)},
            "min": float(tally.least),
            "max": float(tally.most),
        }

    def standing(self) -> Row:
        """How likely the design is to be best. Errors are one standard error."""
        samples, tally = self.run.samples, self.objective
        won, sums, counts, finite = self.score.streams[self.score.streams[:, 2] > 0].T
        probability = float(won.sum() / samples)
        with np.errstate(all="ignore"):
            if self.run.draws.sobol:
                errors = np.std([won / counts, sums / finite], axis=1, ddof=1) / len(counts) ** 0.5
            else:
                variances = [probability * (1 - probability), tally.sd**2]
                errors = np.sqrt(np.divide(variances, [samples, tally.count]))
        return {
            "probability": probability,
            "probability_error": float(errors[0]),
            "mean": tally.mean,
            "mean_error": float(errors[1]),
            "regret": self.score.regret / (tally.count or math.nan),
            "breaks_limit": float(self.score.breaks[-1] / samples),
            "not_finite": 1 - tally.count / samples,
        }

    def quantiles(self) -> list[Row]:
        values = self.objective.quantiles(_GRID).tolist()
        return [
            {"probability": share, "value": value}
            for share, value in zip(_GRID.tolist(), values, strict=True)
        ]

    def histogram(self) -> list[Row]:
        """Equal bins over all but the outermost draws; none where the objective does not vary."""
        low, high = self.objective.quantiles(np.array([_HISTOGRAM_TAIL, 1 - _HISTOGRAM_TAIL]))
        if not low < high:
            return []
        edges = np.linspace(low, high, _BINS + 1)
        table = np.column_stack([edges[:-1], edges[1:], self.objective.histogram(edges)])
        return [dict(zip(("from", "to", "share"), row, strict=True)) for row in table.tolist()]

    def broken_limits(self) -> list[Row]:
        return [
            {
                "limit": limit.name,
                "sense": limit.sense,
                "share": float(count / self.run.samples),
                "worst_margin": float(worst),
            }
            for limit, count, worst in zip(
                self.model.responses.limits, self.score.breaks[:-1], self.score.worst, strict=True
            )
            if count
        ]
