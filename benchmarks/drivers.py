"""How near each population driver comes to SLSQP's cost of energy, before and after the polish.

Run ``python benchmarks/drivers.py [TOPOLOGY]... [--drivers ga de] [--seeds 5]``. It exits with 1
if, on pmg-dd or pmg-2g, ga or de ends 0.5 % high before the polish, or any driver 0.1 % after it.
"""

import argparse
import math
import sys
import time

import drivecoe
from drivecoe.drivers.search import Search
from drivecoe.drivers.slsqp import SLSQP
from drivecoe.registry import catalogue

CASE = "offshore-15mw"
HELD_TO_TARGET = ("pmg-dd", "pmg-2g")
BEFORE_LIMIT, AFTER_LIMIT = {"ga": 0.5, "de": 0.5}, 0.1  # per cent


def compare(topology: str, drivers: list[str], seeds: int) -> bool:
    """Print a row for each driver. True if all meet the targets."""
    search = Search.of(drivecoe.build(CASE, topology))
    reference = SLSQP().solve(search).objective

    def gap(objective: float, feasible: bool) -> float:
        return 100 * (objective / reference - 1) if feasible else math.inf

    passed = True
    for name in drivers:
        driver, start = catalogue("drivers").find(name, "--drivers"), time.process_time()
        runs = [driver(seed=seed).solve(search) for seed in range(seeds)]
        seconds = (time.process_time() - start) / seeds
        before = [
            gap(run.notes["objective_before_polish"], run.notes["feasible_before_polish"])
            for run in runs
        ]
        after = [gap(run.objective, run.feasible and run.converged) for run in runs]
        print(
            f"{topology:11}{reference:8.2f}  {name:7}{min(before):8.3f}{max(before):8.3f}"
            f"{min(after):8.3f}{max(after):8.3f}{seconds:9.2f}",
            flush=True,
        )
        passed &= max(before) <= BEFORE_LIMIT.get(name, math.inf)
        passed &= max(after) < AFTER_LIMIT
    return passed or topology not in HELD_TO_TARGET


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topologies", nargs="*", default=HELD_TO_TARGET)
    parser.add_argument("--drivers", nargs="+", default=["ga", "de", "iga"])
    parser.add_argument("--seeds", type=int, default=5)
    arguments = parser.parse_args()
    print(f"{'Per cent above SLSQP':28}{'before polish':>16}{'after polish':>16}")
    print(f"{'Topology':11}{'COE':>8}  {'Driver':7}{'    best   worst' * 2}{'s a run':>9}")
    passed = [compare(each, arguments.drivers, arguments.seeds) for each in arguments.topologies]
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
