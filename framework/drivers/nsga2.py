"""pyoptsparse's NSGA2 on one objective."""

import ctypes
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np

from drivecoe.drivers.callbacks import DeferredErrors
from drivecoe.drivers.population import PopulationDriver
from drivecoe.drivers.scoring import Scorer
from drivecoe.maths import Array

_HOPELESS = 1e30  # stands for an infinite result, which the compiled code cannot rank


class NSGA2(PopulationDriver):
    """It asks for one design at a time, so it is slow."""

    def breed(self, scorer: Scorer, random: np.random.Generator) -> None:
        import pyoptsparse

        population = 4 * math.ceil(self.population / 4)  # it must be a multiple of four
        # Version 2.15 draws the same numbers for any seed, so the seed also mirrors some genes.
        mirrored = random.integers(2, size=scorer.genome.size)

        def values(variables: Mapping[str, Array]) -> tuple[dict[str, float], bool]:
            member = scorer.score(np.abs(mirrored - variables["genes"])[np.newaxis])
            if scorer.evaluations % population == 0:
                scorer.record()
            objective, breach = np.minimum([member.objective[0], member.breaches.sum()], _HOPELESS)
            return {"objective": objective, "breach": breach}, False

        problem = pyoptsparse.Optimization("drivecoe", values)
        start = np.abs(mirrored - scorer.genome.start)
        problem.addVarGroup("genes", len(start), value=start, lower=0, upper=1)
        problem.addObj("objective")
        problem.addCon("breach", upper=0)
        options = {
            "PopSize": population,
            "maxGen": self.generations + 1,  # it counts the first
            "seed": self.seed + 1,  # zero would take the time of day
            "xinit": 1,
            "PrintOut": 0,
        }
        with _safe_callback():
            pyoptsparse.NSGA2(options=options)(problem)
        if scorer.evaluations % population:  # it skips a design that repeats the one before
            scorer.record()


@contextmanager
def _safe_callback() -> Iterator[None]:
    """Guard against two ways in which version 2.15 crashes the interpreter.

    It reads the result of a callback that raised, so an error or Ctrl-C is kept until it returns.
    At the next run it gives up a reference to the callback that it never took, so it is lent one.
    """
    from pyoptsparse.pyNSGA2.pyNSGA2 import nsga2

    register = nsga2.set_pyfunc
    errors = DeferredErrors()

    def register_guarded(callback: Callable[..., Any]) -> None:
        # The last two arguments are the objectives and constraints, as they were.
        guarded = errors.guard(callback, lambda *arguments: arguments[-2:])
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(guarded))
        register(guarded)

    nsga2.set_pyfunc = register_guarded
    try:
        with errors:
            yield
    finally:
        nsga2.set_pyfunc = register
