"""Time and peak memory of the uncertainty study, from 1e5 to 1e7 price samples on one design.

Run ``python benchmarks/samples.py``. It exits with 1 if a million samples take longer than a
thousand calls of ``run_model`` or need 500 MB, or if memory grows by a tenth from the least count
to the most. Each count runs in a new process; this needs Linux or macOS.
"""

import multiprocessing
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

from openmdao.core.problem import Problem

import drivecoe

TOPOLOGY = "pmg-dd"
PRICES = ["prices.magnet", "prices.copper", "prices.lamination", "prices.steel"]
COUNTS = (10**5, 10**6, 10**7)
CALLS = 1000
MEMORY_LIMIT = 500  # MB
GROWTH_LIMIT = 1.1


def sample(design: dict[str, float], count: int) -> tuple[float, float]:
    """Processor seconds for the whole study, its set-up included, and the peak memory in MB."""
    start = time.process_time()
    study = {"kind": "uncertainty", "samples": count, "inputs": PRICES}
    drivecoe.run({"topology": TOPOLOGY, "study": study}, design)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return time.process_time() - start, peak / (1e6 if sys.platform == "darwin" else 1e3)


def run_model(design: dict[str, float]) -> float:
    """Processor seconds for the calls, without their set-up."""
    problem = Problem(drivecoe.build({"topology": TOPOLOGY}, changes=design), reports=False)
    problem.setup()
    problem.run_model()
    start = time.process_time()
    for _ in range(CALLS):
        problem.run_model()
    return time.process_time() - start


def main() -> int:
    optimum = drivecoe.run({"topology": TOPOLOGY}).designs[0]
    design = {choice.name: choice.value for choice in optimum.variables}
    seconds, memory = {}, {}
    for count in COUNTS:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            seconds[count], memory[count] = pool.submit(sample, design, count).result()
        print(f"{count:>12,} samples {seconds[count]:6.1f} s {memory[count]:5.0f} MB")
    reference = run_model(design)
    print(f"{CALLS:>12,} calls   {reference:6.1f} s")
    least, million, most = COUNTS
    return int(
        seconds[million] > reference
        or memory[million] > MEMORY_LIMIT
        or memory[most] > GROWTH_LIMIT * memory[least]
    )


if __name__ == "__main__":
    sys.exit(main())
