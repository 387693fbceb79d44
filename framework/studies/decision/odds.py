"""How likely each design is to be the best, from a few evenly spread draws."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drivecoe.case.case import Case
from drivecoe.drivers.base import SEED
from drivecoe.drivers.search import TOLERANCE
from drivecoe.maths import Array
from drivecoe.results.design import Design
from drivecoe.sampling.lattice import POINTS, lattice
from drivecoe.studies.decision.drawn_inputs import DrawnInputs
from drivecoe.studies.fixed_design import Row, SampledDesign
from drivecoe.studies.keys import RESOLUTION

_SCREENING = 320  # draws for every design; odds of 1 % show in them 24 times in 25
_POINT_BY_POINT = 512  # draws in all, where a model cannot take a batch


class _Played(NamedTuple):
    costs: Array  # the objective, less being better; infinite where it is not a number
    broken: Array


class Odds:
    """Sound designs, best first, on the same draws. Each is held at its optimum.

    Attributes:
        shares: The cumulative probability of each input in each draw.
        costs: For each design that can win, its objective in each draw, less being better.
        chances: Each design's probability of being the best.
    """

    def __init__(self, models: Sequence[SampledDesign], drawn: DrawnInputs, case: Case) -> None:
        self._models = {model.design.topology: model for model in models}
        self._drawn, self._sign = drawn, models[0].plant.goal.sign
        self._resolution_given = RESOLUTION.name in case.settings.entries
        batched = all(step.batched for model in models for step in model.reached.steps)
        self._count = POINTS if batched else _POINT_BY_POINT
        points = lattice(drawn.names, case.settings.option(SEED), drawn.mixing)
        self.shares = {name: column[: self._count] for name, column in points.items()}
        self._played = {name: self._play(name, 0, _SCREENING) for name in self._models}
        self.costs: dict[str, Array] = {}
        for name in self._within_reach():
            both = zip(self._played[name], self._play(name, _SCREENING, self._count), strict=True)
            self._played[name] = _Played(*map(np.concatenate, both))
            self.costs[name] = self._played[name].costs
        costs = np.array(list(self.costs.values()))
        self._least = costs.min(axis=0)
        chances = zip(self.costs, winning_shares(costs), strict=True)
        self.chances = dict.fromkeys(self._models, 0.0) | dict(chances)

    def details(self, designs: Sequence[Design]) -> Row:
        """A result's `lead`, and its `ranking` of these designs. One not sound cannot win."""
        rows = [self._standing(design.topology) for design in designs]
        return {"ranking": sorted(rows, key=lambda row: -row["probability"]), "lead": self._lead()}

    def _lead(self) -> Row:
        """The lead of the best design over the second, and the range of 80 % of its draws."""
        best, second = (model.design for model in list(self._models.values())[:2])
        objective = self._models[best.topology].plant.goal.objective
        leads = self.leads(second.topology)
        leads = leads[np.isfinite(leads)]
        low, high = np.quantile(leads, [0.1, 0.9]).tolist() if len(leads) else (math.nan,) * 2
        return {
            "best": best.topology,
            "second": second.topology,
            "value": self._sign * (second[objective] - best[objective]),
            "p10": low,
            "p90": high,
            "samples": self._count,
            "inputs": len(self._drawn.names),
            "prices_only": not self._drawn.stated,
            "resolution_given": self._resolution_given,
        }

    @np.errstate(invalid="ignore")
    def leads(self, rival: str) -> Array:
        """How far the best design is ahead of a rival in each draw."""
        return self.costs[rival] - self.costs[next(iter(self._models))]

    def _play(self, topology: str, start: int, stop: int) -> _Played:
        model, rows = self._models[topology], stop - start
        shares = {name: column[start:stop] for name, column in self.shares.items()}
        results = model.run(model.inputs_at(shares))
        costs = self._sign * model.shown(results, model.outputs[0], rows)
        broken = np.zeros((rows, 1), dtype=bool)
        for room in model.responses.rooms(results):
            broken |= ~np.greater_equal(room, -TOLERANCE)
        return _Played(np.where(np.isfinite(costs), costs, np.inf), broken[:, 0])

    def _within_reach(self) -> list[str]:
        """The best two, and those that win a screening draw."""
        costs = np.array([each.costs for each in self._played.values()])
        winning = (costs == costs.min(axis=0)).any(axis=1)
        return [name for place, name in enumerate(self._played) if place < 2 or winning[place]]

    def _standing(self, topology: str) -> Row:
        chance = self.chances.get(topology, 0.0)
        row = {
            "topology": topology,
            "probability": chance,
            "probability_error": math.sqrt(chance * (1 - chance) / self._count),
        }
        if topology not in self._played:
            return row | dict.fromkeys(("mean", "regret", "breaks_limit", "not_finite"), math.nan)
        costs, broken = self._played[topology]
        kept = np.isfinite(costs)
        count = int(kept.sum()) or math.nan
        return row | {
            "mean": self._sign * float(costs[kept].sum()) / count,
            "regret": float((costs[kept] - self._least[: len(costs)][kept]).clip(0).sum()) / count,
            "breaks_limit": float(broken.mean()),
            "not_finite": 1 - float(kept.mean()),
        }


def wins(costs: Array) -> Array:
    """For each design (row) and draw (column), 1 if it costs least. Ties are split."""
    winners = (costs == costs.min(axis=0)) & np.isfinite(costs)
    split: Array = winners / winners.sum(axis=0).clip(1)
    return split


def winning_shares(costs: Array) -> list[float]:
    """The share of the draws that each design wins."""
    return list(wins(costs).mean(axis=1).tolist())


def unopposed(designs: Sequence[Design]) -> list[Row]:
    """The ranking where at most one design is sound, so that nothing need be drawn."""
    return [
        {"topology": each.topology, "probability": float(each.sound), "probability_error": 0.0}
        for each in designs
    ]
