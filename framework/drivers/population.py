"""The base of the optimisers that evolve a population."""

import dataclasses
from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from drivecoe.drivers.base import SEED, Driver
from drivecoe.drivers.genome import Genome
from drivecoe.drivers.polish import POLISH, onto_equalities, polished
from drivecoe.drivers.scoring import Members, Scorer
from drivecoe.drivers.search import Search, Solution
from drivecoe.drivers.slsqp import SLSQP
from drivecoe.maths import Array
from drivecoe.model.variables import Option

# The allowance for breaches starts where this share of the first generation would pass, and
# falls as a power of the time left, to nothing at a share of the run. All three are assumed.
_FIRST_PASSING, _TIGHTENING_POWER, _STRICT_FROM = 0.2, 5, 0.6


def population_option(default: int) -> Option[int]:
    """Declares the size of a driver's population."""
    return Option(default, "Designs in a generation", name="study.population", limits=(4, 100_000))


def generations_option(default: int) -> Option[int]:
    """Declares the length of a driver's run."""
    return Option(default, "Generations to breed", name="study.generations", limits=(1, 100_000))


def tournament_winners(count: int, pairs: int, random: np.random.Generator) -> Array:
    """The rows of the mothers and of the fathers, among `count` members that are sorted best first.

    Each parent is the better of two that are drawn at random.
    """
    rows: Array = random.integers(count, size=(2, 2, pairs)).min(axis=0)
    return rows


class PopulationDriver(Driver):
    """Subclasses write `evolve`. A run always breeds all its generations.

    Without the polish, "converged" says only that the best design had stopped improving.

    Attributes:
        logarithmic: Whether genes stand for the logarithms of positive variables.
    """

    logarithmic: ClassVar[bool] = True

    population = population_option(200)
    generations = generations_option(150)
    seed = SEED
    polish = POLISH
    iterations = SLSQP.iterations
    tolerance = SLSQP.tolerance

    def solve(self, search: Search) -> Solution:
        genome = Genome(search, self.logarithmic)
        if not genome.size:
            return search.judge(search.start, converged=True, evaluations=1)
        scorer = Scorer(search, genome)
        self.breed(scorer, np.random.default_rng(self.seed))
        gradient = SLSQP(iterations=self.iterations, tolerance=self.tolerance)
        found = onto_equalities(search, scorer.solution(), gradient)
        if self.polish:
            return polished(search, found, gradient)
        return dataclasses.replace(found, notes={"polished": False})

    def breed(self, scorer: Scorer, random: np.random.Generator) -> None:
        """Run all the generations. A library that keeps its own loop replaces this."""
        founders = scorer.score(scorer.genome.sample(self.population, random))
        scorer.record()
        for _ in self.evolve(founders, scorer, random):
            scorer.record()

    def evolve(
        self, members: Members, scorer: Scorer, random: np.random.Generator
    ) -> Iterator[Members]:
        """Breed from the first generation, and yield each later one."""
        raise NotImplementedError

    def allowances(self, founders: Members) -> list[float]:
        """The breach to overlook in each generation (Takahama and Sakai's epsilon method).

        It lets a population slide along a limit, and close in on an equality, from both sides.
        """
        breach = np.quantile(founders.breaches.sum(axis=1), _FIRST_PASSING, method="lower")
        left = 1 - np.arange(1, self.generations + 1) / (_STRICT_FROM * self.generations)
        return (np.nan_to_num(breach, posinf=0.0) * left.clip(0) ** _TIGHTENING_POWER).tolist()
