"""A real-coded genetic algorithm, bred by pymoo's operators on whole arrays."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from drivecoe.drivers.population import PopulationDriver, tournament_winners
from drivecoe.drivers.scoring import Members, Scorer

# Those of pymoo's own GA. A higher index keeps children nearer to their parents.
_CROSSOVER_INDEX, _MUTATION_INDEX = 15.0, 20.0
_GENES_CROSSED, _GENES_EXCHANGED = 0.5, 0.5


class GeneticAlgorithm(PopulationDriver):
    """A mixed-integer genetic algorithm on pymoo's operators, then a gradient polish.

    Tournaments of two pick the parents, simulated binary crossover and polynomial mutation make
    the children, and the best of both survive. pymoo's own loop is not used, because it keeps an
    object for each design, which costs more than to evaluate one.
    """

    def evolve(
        self, members: Members, scorer: Scorer, random: np.random.Generator
    ) -> Iterator[Members]:
        from pymoo.operators.crossover.sbx import cross_sbx
        from pymoo.operators.mutation.pm import mut_pm

        count, size = members.genes.shape
        pairs = (count + 1) // 2
        cube = {"xl": np.zeros(size), "xu": np.ones(size), "random_state": random}
        cross = partial(
            cross_sbx,
            eta=np.full((pairs, 1), _CROSSOVER_INDEX),
            prob_var=np.full((pairs, 1), _GENES_CROSSED),
            prob_bin=np.full((pairs, 1), _GENES_EXCHANGED),
            **cube,
        )
        mutate = partial(
            mut_pm,
            eta=np.full(count, _MUTATION_INDEX),
            prob=np.full(count, min(0.5, 1 / size)),
            at_least_once=False,
            **cube,
        )
        allowances = self.allowances(members)
        members = members.take(members.order(allowances[0]))
        for allowance in allowances:
            parents = members.genes[tournament_winners(count, pairs, random)]
            children = mutate(cross(parents).reshape(-1, size)[:count])
            pool = members.joined(scorer.score(children))
            members = pool.take(pool.order(allowance)[:count])
            yield members
