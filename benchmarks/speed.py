"""drivecoe against its peers, side by side, on one thread unless stated.

    python benchmarks/speed.py PYTHON_WITH_WISDEM [PAIR]...

Each side runs in a process of its own, which gives its peak memory. Needs Linux or macOS.
"""

import json
import os
import subprocess
import sys
import time
import timeit
from pathlib import Path

HERE = Path(__file__).resolve()
CASE = "offshore-15mw"
COMMAND = Path(sys.executable).with_name("drivecoe")
PRICES = ["prices.magnet", "prices.copper", "prices.lamination", "prices.steel"]
QUICK = ("batch", "jacobian", "help")
BATCH, CHUNK = 10_000, 1000
ENVIRONMENT = os.environ | dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")


def best(function, repeat=7, number=1):
    return min(timeit.repeat(function, repeat=repeat, number=number)) / number


def plant():
    import drivecoe

    return drivecoe.build(CASE, "pmg-dd", {"topology": "pmg-dd"})


def problem(driver=None, differences=False):
    from openmdao.core.problem import Problem

    posed = Problem(plant(), driver=driver, reports=False)
    if differences:
        posed.model.approx_totals(method="fd")
    posed.setup()
    posed.run_model()
    return posed


def search():
    from drivecoe.drivers.search import Search

    return Search.of(plant())


def optimisation():
    import drivecoe

    plant()  # the imports, which the peer's time leaves out too
    return best(lambda: drivecoe.run(CASE, {"topology": "pmg-dd"}))


def maintenance():
    import drivecoe

    farm = drivecoe.build("dinwoodie")
    steps = farm.batch.following(
        ["maintenance.failure_scale", "maintenance.technicians", "site.wave_scale"]
    )
    steps, known = steps.leading_to(["availability", "opex"]), farm.evaluate()
    return best(lambda: steps.run(known), number=100)


def batch():
    import numpy as np

    posed = search()
    rows = np.random.default_rng(0).uniform(posed.lower, posed.upper, (BATCH, len(posed.start)))
    return best(lambda: [posed.function(each) for each in np.split(rows, BATCH // CHUNK)]) / BATCH


def run_model():
    return best(problem().run_model, number=100)


def thousand_runs():
    return best(problem().run_model, repeat=1, number=1000) * 1000


def jacobian():
    from drivecoe.model.derivatives import value_and_jacobian

    posed = search()
    return best(lambda: value_and_jacobian(posed.function, posed.start), number=20)


def differences():
    return best(problem(differences=True).compute_totals, number=5)


def ga():
    from drivecoe.drivers.ga import GeneticAlgorithm

    posed, driver = search(), GeneticAlgorithm(population=200, generations=10, polish=False)
    return best(lambda: driver.solve(posed)) / driver.solve(posed).evaluations


def pymoo():
    from openmdao.drivers.pymoo_driver import pymooDriver

    driver = pymooDriver(optimizer="GA", disp=False)
    driver.alg_settings["pop_size"] = 200
    driver.run_settings.update(seed=0, termination=("n_gen", 11))
    return best(problem(driver).run_driver, repeat=1) / driver.iter_count


def samples():
    import drivecoe

    design = {
        each.name: each.value for each in drivecoe.run(CASE, {"topology": "pmg-dd"}).best.variables
    }
    study = {"kind": "uncertainty", "samples": 10**6, "inputs": PRICES}
    return best(lambda: drivecoe.run(CASE, design | {"topology": "pmg-dd", "study": study}), 1)


def process(*command):
    """Seconds, peak MB and output of a whole process."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=ENVIRONMENT, text=True) as child:
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    per_mb = 1e6 if sys.platform == "darwin" else 1e3
    return time.perf_counter() - start, usage.ru_maxrss / per_mb, output


def whole(*command, repeat=3):
    return lambda: min(process(*command)[:2] for _ in range(repeat))


def inside(function):
    def measure():
        _, peak, output = process(sys.executable, HERE, "--inside", function.__name__)
        return float(output.split()[-1]), peak

    return measure


def peer(python, name, key):
    def measure():
        found = json.loads(process(python, HERE.with_name("peers.py"), name)[2])
        return found[key], found["peak_mb"]

    return measure


def sweep(points, jobs):
    inputs = {
        "prices.magnet": {"min": 40, "max": 200, "steps": points // 20},
        "site.mean_speed": {"min": 8, "max": 11, "steps": 20},
    }
    study = json.dumps({"kind": "sweep", "outputs": ["main"], "inputs": inputs})
    return whole(
        COMMAND,
        "run",
        CASE,
        "--set=topology=pmg-dd",
        f"--set=study={study}",
        f"--jobs={jobs}",
        repeat=1,
    )


def pairs(python):
    """For each name: ours, theirs, and the least ratio of their time to ours."""
    return {
        "ranking": (whole(COMMAND, "run", CASE), peer(python, "wisdem", "seconds"), 4),
        "ranking-lean": (
            whole(COMMAND, "run", CASE),
            peer(python, "wisdem_without_maintenance", "seconds"),
            4,
        ),
        "optimisation": (inside(optimisation), peer(python, "generator", "work_seconds"), 2),
        "maintenance": (inside(maintenance), peer(python, "wombat", "work_seconds"), 10_000),
        "batch": (inside(batch), inside(run_model), 200),
        "jacobian": (inside(jacobian), inside(differences), 10),
        "ga": (inside(ga), inside(pymoo), 50),
        "samples": (inside(samples), inside(thousand_runs), 1),
        "jobs": (sweep(400, 2), sweep(400, 1), 1.6),
        "scaling": (sweep(4000, 2), sweep(400, 2), 1 / 11),
        "help": (whole(COMMAND, "--help"), whole(sys.executable, "-c", "import openmdao.api"), 4),
    }


def main(python, *chosen):
    print(
        f"{'Pair':14}{'ours, s':>10}{'MB':>6}{'theirs, s':>11}{'MB':>6}{'ratio':>10}{'target':>9}"
    )
    for name, (ours, theirs, target) in pairs(python).items():
        if name in chosen or not chosen:
            # Quick pairs take turns, so that both sides meet the machine at its best.
            rounds = [(ours(), theirs()) for _ in range(5 if name in QUICK else 1)]
            (our_time, our_peak), (their_time, their_peak) = map(min, zip(*rounds, strict=True))
            ratio = their_time / our_time
            print(
                f"{name:14}{our_time:10.3g}{our_peak:6.0f}{their_time:11.3g}{their_peak:6.0f}"
                f"{ratio:10.3g}{target:9.3g}{'' if ratio >= target else '  missed'}",
                flush=True,
            )


if __name__ == "__main__":
    if sys.argv[1:2] == ["--inside"]:
        print(globals()[sys.argv[2]]())
    elif len(sys.argv) > 1:
        main(*sys.argv[1:])
    else:
        sys.exit(__doc__)
