"""Time the peers. Run it in an environment that has WISDEM, such as that of `make wisdem`.

    python benchmarks/peers.py wisdem | wisdem_without_maintenance | generator | wombat

Each prints one line of JSON. `seconds` and `peak_mb` are for the whole process that did the work,
and `work_seconds` leaves out the imports. Compile the environment first (python -m compileall):
with no cached bytecode the imports take several times as long.
"""

import json
import os
import resource
import runpy
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

# WISDEM's example of the disc generator, with its own bounds.
DISC_VARIABLES = {
    "rad_ag": (0.5, 9.0),
    "len_s": (0.5, 2.5),
    "h_s": (0.04, 0.1),
    "tau_p": (0.04, 0.1),
    "h_m": (0.005, 0.1),
    "h_yr": (0.045, 0.25),
    "h_ys": (0.045, 0.25),
    "n_s": (5.0, 15.0),
    "b_st": (0.1, 1.5),
    "d_s": (0.1, 1.5),
    "t_ws": (0.001, 0.2),
    "t_d": (0.1, 0.25),
}
DISC_LIMITS = {
    **{
        f"con_{name}": {"lower": 0.0}
        for name in ("Bsmax", "uas", "zas", "yas", "uar", "yar", "TC2r", "TC2s", "bst")
    },
    **{name: {"upper": 2.0} for name in ("B_symax", "B_rymax", "B_tmax")},
    "B_g": {"lower": 0.7, "upper": 1.2},
    "E_p": {"lower": 500.0, "upper": 5000.0, "ref": 1e3, "indices": [-1]},
    "A_1": {"upper": 6e4, "ref": 1e5, "indices": [-1]},
    "J_s": {"upper": 6.0, "indices": [-1]},
    "A_Cuscalc": {"lower": 5.0, "upper": 300.0, "ref": 1e2},
    "K_rad": {"lower": 0.2, "upper": 0.27},
    "Slot_aspect_ratio": {"lower": 4.0, "upper": 10.0},
    "generator_efficiency": {"lower": 0.93, "indices": [-1]},
}


def wisdem():
    """One evaluation of the IEA 15 MW turbine, as WISDEM's own example runs it."""
    example = _examples() / "02_reference_turbines" / "iea15mw_driver.py"
    start = time.perf_counter()
    problem = runpy.run_path(str(example))["wt_opt"]
    return start, {"lcoe_usd_per_mwh": problem.get_val("financese.lcoe", "USD/MW/h").item()}


def wisdem_without_maintenance():
    """The same without WOMBAT's simulation of repairs, which takes most of the time."""
    reference = runpy.run_path(str(Path(__file__).parents[1] / "examples/wisdem/reference.py"))
    start = time.perf_counter()
    problem = reference["evaluate"](reference["TURBINE"], "modeling_options_iea15.yaml", ["OpEx"])
    return start, {"lcoe_usd_per_mwh": problem.get_val("financese.lcoe", "USD/MW/h").item()}


def generator():
    """WISDEM's 5 MW permanent-magnet disc generator, optimised alone for cost."""
    import openmdao.api as om
    from wisdem.drivetrainse.generator import Generator

    example = runpy.run_path(str(_examples() / "07_generator" / "pmsg_disc.py"))["prob"]
    inputs = example.model.get_io_metadata("input", is_indep_var=True).values()
    given = {each["prom_name"] for each in inputs}
    start = time.perf_counter()
    problem = om.Problem(Generator(design="pmsg_disc", n_pc=20), reports=False)
    for name, (lower, upper) in DISC_VARIABLES.items():
        problem.model.add_design_var(name, lower, upper, ref=example[name].item())
    for name, limit in DISC_LIMITS.items():
        problem.model.add_constraint(name, **{"ref": abs(example[name][-1])} | limit)
    problem.model.add_objective("generator_cost", ref=example["generator_cost"].item())
    problem.model.approx_totals()
    problem.driver = om.ScipyOptimizeDriver(optimizer="SLSQP", tol=1e-4, maxiter=200)
    problem.setup()
    for name in given:
        problem[name] = example[name]
    outcome = problem.run_driver()
    cost = problem["generator_cost"].item()
    return start, {"converged": bool(outcome.success), "runs": outcome.model_evals, "usd": cost}


def wombat():
    """WOMBAT on the base case of Dinwoodie et al. 2015: 80 turbines for ten years."""
    from wombat import Simulation
    from wombat.core.library import DINWOODIE

    library = shutil.copytree(DINWOODIE, Path("dinwoodie").resolve())  # it writes logs there
    start = time.perf_counter()
    simulation = Simulation(library, "base_100pct_reduction.yaml", random_seed=1)
    simulation.run()
    availability = simulation.metrics.time_based_availability("project", "windfarm")
    return start, {"availability": float(availability.to_numpy()[0, 0])}


PEERS = {peer.__name__: peer for peer in (wisdem, wisdem_without_maintenance, generator, wombat)}


def _examples():
    import wisdem

    return Path(wisdem.__file__).parents[1] / "examples"


def measure(name):
    """Run one peer in a process and folder of its own, on one thread."""
    threads = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "POLARS_MAX_THREADS"), "1")
    with TemporaryDirectory() as folder:
        start = time.perf_counter()
        command = [sys.executable, Path(__file__).resolve(), name, "--here"]
        done = subprocess.run(
            command, cwd=folder, env=os.environ | threads, capture_output=True, text=True
        )
        seconds = time.perf_counter() - start
        if done.returncode:
            sys.exit(done.stderr)
        found = json.loads(Path(folder, "found.json").read_text())
    return {"peer": name, "seconds": seconds, **found}


def _work(name):
    start, found = PEERS[name]()
    seconds = time.perf_counter() - start
    per_mb = 1e6 if sys.platform == "darwin" else 1e3  # bytes there, kB elsewhere
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_mb
    Path("found.json").write_text(json.dumps({"peak_mb": peak, "work_seconds": seconds, **found}))


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1] not in PEERS:
        sys.exit(__doc__)
    if "--here" in sys.argv:
        _work(sys.argv[1])
    else:
        print(json.dumps(measure(sys.argv[1])))
