"""The improved genetic algorithm of the UpWind project (Li and Chen, section 1.3.2).

The report gives the penalty, the crossover, the mutation and their rates. Assumed here are the
tournaments of two, the survival of the best two of four children and of the best member, the
mutation rate as one for each gene, the form of the fitness and the weight of the penalty.
"""

from collections.abc import Iterator

import numpy as np

from drivecoe.drivers.population import (
    PopulationDriver,
    generations_option,
    population_option,
    tournament_winners,
)
from drivecoe.drivers.scoring import Members, Scorer
from drivecoe.maths import Array

# Of crossover and of mutation, which change linearly over the generations (equation 1-3).
_FIRST_RATES, _LAST_RATES = (0.9, 0.001), (0.6, 0.1)
# Of a squared breach, in typical objectives: 1e5 kEUR against a system of 500 kEUR.
_PENALTY_WEIGHT = 200.0


class ImprovedGeneticAlgorithm(PopulationDriver):
    """UpWind's improved genetic algorithm, then a gradient polish. It needs tight bounds."""

    logarithmic = False

    population = population_option(100)
    generations = generations_option(100)

    def evolve(
        self, members: Members, scorer: Scorer, random: np.random.Generator
    ) -> Iterator[Members]:
        count = len(members.genes)
        pairs = (count + 1) // 2
        finite = np.abs(members.objective[np.isfinite(members.objective)])
        weight = _PENALTY_WEIGHT * ((np.median(finite) if len(finite) else 0.0) or 1.0)
        rates = np.linspace(_FIRST_RATES, _LAST_RATES, self.generations)
        for crossover_rate, mutation_rate in rates:
            members = members.take(penalised(members, weight).argsort(kind="stable"))
            parents = tournament_winners(count, pairs, random)
            crossing = random.random(pairs) < crossover_rate
            young = members.take(parents[:, ~crossing].ravel())
            if crossing.any():
                mothers, fathers = members.genes[parents[:, crossing]]
                children = four_children(mothers, fathers, random)
                brood = scorer.score(np.concatenate(children))
                families = np.arange(len(brood.genes)).reshape(4, -1)
                best_two = penalised(brood, weight)[families].argsort(axis=0, kind="stable")[:2]
                young = young.joined(brood.take(np.take_along_axis(families, best_two, 0).ravel()))
            fitness = relative_fitness(penalised(young, weight))
            genes = mutated(young.genes, fitness, mutation_rate, random)
            if (changed := (genes != young.genes).any(axis=1)).any():
                young = young.take(~changed).joined(scorer.score(genes[changed]))
            pool = members.take(np.array([0])).joined(young)
            members = pool.take(penalised(pool, weight).argsort(kind="stable")[:count])
            yield members


def penalised(members: Members, weight: float) -> Array:
    """The objective plus the weighted squares of the breaches (equation 1-1)."""
    with np.errstate(over="ignore"):
        return members.objective + weight * (members.breaches**2).sum(axis=1)


def relative_fitness(cost: Array) -> Array:
    """1 for the least cost, and falling towards 0 as the cost rises above it."""
    best = cost.min()
    if not np.isfinite(best):
        return np.ones_like(cost)
    scale = abs(best) or 1.0
    return scale / (scale + (cost - best))


def four_children(mothers: Array, fathers: Array, random: np.random.Generator) -> list[Array]:
    """Two arithmetic blends of each pair, and two uniform exchanges of their genes."""
    blend = random.random((len(mothers), 1))
    exchange = random.integers(2, size=mothers.shape)
    shares = blend, 1 - blend, exchange, 1 - exchange
    return [share * mothers + (1 - share) * fathers for share in shares]


def mutated(genes: Array, fitness: Array, rate: float, random: np.random.Generator) -> Array:
    """Move some genes a random part of the way to either bound (equation 1-2).

    As published, the fittest members move furthest.
    """
    reach = 1 - random.random(genes.shape) ** (fitness[:, np.newaxis] ** 2)
    bounds = random.integers(2, size=genes.shape)
    return np.where(random.random(genes.shape) < rate, genes + (bounds - genes) * reach, genes)
