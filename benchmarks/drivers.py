"""How near each population driver comes to SLSQP's cost of energy, before and after the polish.

Run ``python benchmarks/drivers.py [TOPOLOGY]... [--drivers ga de] [--seeds 3] [--write]``. It exits
with 1 if, on pmg-dd or pmg-2g, ga or de ends 0.5 % high before the polish, or any driver 0.1 %
after it.
"""

import argparse
import math
import runpy
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import drivecoe
from drivecoe._version import MODEL_REVISION
from drivecoe.case.case import Case
from drivecoe.drivers.search import Search
from drivecoe.drivers.slsqp import SLSQP
from drivecoe.registry import catalogue

CASE = "offshore-15mw"
HELD_TO_TARGET = ("pmg-dd", "pmg-2g")
BEFORE_LIMIT, AFTER_LIMIT = {"ga": 0.5, "de": 0.5}, 0.1  # per cent
SECTIONS = runpy.run_path(str(Path(__file__).parents[1] / "docs" / "sections.py"))


@dataclass(frozen=True)
class Gaps:
    """For each seed, the per cent above SLSQP's optimum. An unsound design has infinity."""

    before: list[float]
    after: list[float]
    seconds: float


def measure(topology: str, drivers: list[str], seeds: int) -> dict[str, Gaps]:
    """Run each driver with each seed, and print a row for each driver."""
    search = Search.of(drivecoe.build(CASE, topology))
    reference = SLSQP().solve(search).objective

    def gap(objective: float, feasible: bool) -> float:
        return 100 * (objective / reference - 1) if feasible else math.inf

    found = {}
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
            f"{topology:19}{reference:8.2f}  {name:7}{min(before):8.3f}{max(before):8.3f}"
            f"{min(after):8.3f}{max(after):8.3f}{seconds:9.2f}",
            flush=True,
        )
        found[name] = Gaps(before, after, seconds)
    return found


def meets_targets(found: dict[str, Gaps]) -> bool:
    return all(
        max(gaps.before) <= BEFORE_LIMIT.get(name, math.inf) and max(gaps.after) < AFTER_LIMIT
        for name, gaps in found.items()
    )


def write(found: dict[str, dict[str, Gaps]], drivers: list[str], seeds: int) -> None:
    """Put the table into docs/drivers.md."""

    def span(gaps: list[float]) -> str:
        ends = (f"{round(end, 3) + 0:.3f}" for end in (min(gaps), max(gaps)))  # never "-0.000"
        return " to ".join(dict.fromkeys(ends))

    def row(topology: str, runs: dict[str, Gaps]) -> list[str]:
        polished = [gap for gaps in runs.values() for gap in gaps.after]
        return [f"`{topology}`", *(span(gaps.before) for gaps in runs.values()), span(polished)]

    headers = ["Topology", *(f"`{name}`" for name in drivers), "All, after the polish"]
    table = SECTIONS["table"](headers, (row(*each) for each in found.items()))
    seconds = [gaps.seconds for runs in found.values() for gaps in runs.values()]
    method = (
        f"Each range is over {seeds} seeds, on revision {MODEL_REVISION} of the model. "
        f"A run took {min(seconds):.1f} to {max(seconds):.1f} s of processor time."
    )
    SECTIONS["rewrite"]("drivers.md", gaps=f"{table}\n\n{method}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topologies", nargs="*", help="by default, all those of the case")
    parser.add_argument("--drivers", nargs="+", default=["ga", "de", "iga"])
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--write", action="store_true", help="rewrite the table in the manual")
    arguments = parser.parse_args()
    print(f"{'Per cent above SLSQP':36}{'before polish':>16}{'after polish':>16}")
    print(f"{'Topology':19}{'COE':>8}  {'Driver':7}{'    best   worst' * 2}{'s a run':>9}")
    found = {
        topology: measure(topology, arguments.drivers, arguments.seeds)
        for topology in arguments.topologies or Case.load(CASE).topologies
    }
    if arguments.write:
        write(found, arguments.drivers, arguments.seeds)
    return 0 if all(meets_targets(found[name]) for name in HELD_TO_TARGET if name in found) else 1


if __name__ == "__main__":
    sys.exit(main())
