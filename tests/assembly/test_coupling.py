"""The plant and the drive train alone, inside other people's models."""

import re
import warnings
from pathlib import Path

import numpy as np
import openmdao.api as om
import pytest

import drivecoe
from drivecoe.maths import RPM

ROOT = Path(__file__).parents[2]
RATING = 5e6
CASE = {"turbine": {"rated_power": RATING}}
SHARES = np.array([0.0, 0.6, 1.0])
SPEED = 12 * RPM


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def train(topology="pmg-dd", case=CASE, **arguments):
    arguments = {"points": len(SHARES), "rated_speed": "12 rpm"} | arguments
    return drivecoe.build_drivetrain(case, topology, **arguments)


class Rotor(om.ExplicitComponent):
    """Gives the torque that puts the rating into the grid, at the efficiency that it is told."""

    def setup(self):
        self.add_input("efficiency", 0.9)
        self.add_output("torque", SHARES * 4e6, units="N*m")
        self.add_output("speed", SHARES * SPEED, units="rad/s")
        self.declare_partials("torque", "efficiency")

    def compute(self, inputs, outputs):
        outputs["torque"] = SHARES**2 * RATING / SPEED / inputs["efficiency"]
        outputs["speed"] = SHARES * SPEED

    def compute_partials(self, inputs, partials):
        partials["torque", "efficiency"] = -(SHARES**2) * RATING / SPEED / inputs["efficiency"] ** 2


def turbine(group, solver):
    """A rotor and a drive train in a loop."""
    loop = om.Group()
    loop.add_subsystem("rotor", Rotor())
    loop.add_subsystem("drivetrain", group, promotes=["*"])
    loop.connect("drivetrain.efficiency", "rotor.efficiency")
    loop.nonlinear_solver = solver
    solver.options.update({"atol": 1e-6, "rtol": 1e-14, "maxiter": 30, "iprint": -1})
    loop.linear_solver = om.DirectSolver()
    return loop


@pytest.mark.parametrize(
    ("preset", "topology"),
    [
        *(("offshore", name) for name in ("eesg-dd", "dfig-3g", "parallel")),
        ("tidal", "tidal-pdd"),
        ("hart2019", "pmg-1g"),
        ("daneels2012", "dfig-1g"),
    ],
)
def test_a_standstill_is_finite_and_yields_nothing(preset, topology):
    group = drivecoe.build_drivetrain({"preset": preset}, topology, points=4)
    torque = group.rating.torque * np.array([0, 0, 0.1, 1])
    speed = group.rating.speed * np.array([0, 0.3, 0, 1])
    results = group.evaluate({"rotor.torque": torque, "rotor.speed": speed})
    assert all(np.isfinite(value).all() for value in results.values())
    curve = results["drivetrain.efficiency_curve"]
    assert curve[:2] == pytest.approx(0)
    assert curve[-1] == pytest.approx(results["drivetrain.efficiency"])


def test_it_is_the_plants_own_drive_train():
    plant = drivecoe.build(CASE, "pmg-2g")
    whole = plant.evaluate()
    group = drivecoe.build_drivetrain(CASE, "pmg-2g", points=plant.points)
    alone = group.evaluate({name: whole[name] for name in ("rotor.torque", "rotor.speed")})
    for name in ("drivetrain.mass", "drivetrain.cost", "drivetrain.efficiency"):
        assert alone[name] == pytest.approx(whole[name], rel=1e-3)
    assert "main_bearing.mass" not in alone


def test_starts_and_bounds_follow_the_hosts_torque():
    slow, fast = (train(rated_speed=rpm).variables["generator.radius"] for rpm in (6, 24))
    assert slow.start > 1.3 * fast.start
    assert slow.upper > fast.upper
    given = train(rated_torque="4.3 MN*m").values
    assert given["rotor.torque"][-1] == pytest.approx(4.3e6)
    assert given["rotor.speed"][-1] == pytest.approx(SPEED)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"points": 0}, "points: expected a whole number"),
        ({"rated_speed": "12 kg"}, "rated_speed"),
        ({"rated_speed": -1}, "more than 0 rpm"),
        ({"rated_torque": 4300}, "turbine.rated_power is 5 MW"),
        ({"case": {"prices": {"magnt": 1}}}, "prices.magnet"),
    ],
)
def test_bad_input_is_refused(arguments, message):
    with pytest.raises(drivecoe.InputError, match=message):
        train(**arguments)


def test_the_case_fixes_variables_and_hears_of_what_is_not_used():
    case = CASE | {"generator.radius": "3 m", "site.water_depth": "20 m"}
    with pytest.warns(UserWarning, match=r"does not use site\.water_depth\.$"):
        group = train(case=case)
    assert group.values["generator.radius"] == 3
    assert "generator.radius" not in group.variables


def test_a_tidal_host_gives_its_overspeed_and_gets_uncapped_power():
    group = drivecoe.build_drivetrain({"drivetrain.overspeed": 1.5}, "tidal-dd", points=3)
    results = group.evaluate({"rotor.torque": 1.1 * group.values["rotor.torque"]})
    assert results["drivetrain.overspeed"] == 1.5
    assert results["drivetrain.rated_power"] > 1.05 * results["turbine.rated_power"]


@pytest.mark.filterwarnings("ignore:The following groups have a nonlinear solver")
def test_totals_through_two_drive_trains_in_loops():
    problem = om.Problem(reports=False)
    groups = {"a": train(), "b": train("dfig-3g")}
    solvers = om.NonlinearBlockGS(), om.NewtonSolver(solve_subsystems=True)
    for (name, group), solver in zip(groups.items(), solvers, strict=True):
        problem.model.add_subsystem(name, turbine(group, solver), promotes_inputs=["prices.*"])
        group.add_optimisation()
    problem.setup()
    problem.setup(force_alloc_complex=True)
    problem.run_model()

    variables = problem.model.get_design_vars()
    assert set(variables) == {f"{key}.{name}" for key in groups for name in groups[key].variables}
    assert len(problem.model.get_constraints()) == sum(len(each.limits) for each in groups.values())
    for name in groups:
        assert problem[f"{name}.drivetrain.rated_power"] == pytest.approx(RATING)
    assert_totals(
        problem,
        [f"{key}.drivetrain.{name}" for key in groups for name in ("cost", "efficiency_curve")],
        ["a.generator.radius", "b.gearbox.ratio", "b.generator.length", "prices.copper"],
        method="cs",
    )


@pytest.mark.filterwarnings("ignore:The following groups have a nonlinear solver")
def test_totals_through_a_plant_and_a_drive_train_in_one_loop():
    problem = om.Problem(reports=False)
    model = problem.model.add_subsystem("loop", om.Group(), promotes=["*"])
    model.add_subsystem("generator", drivecoe.build(CASE, "pmg-dd"), promotes=["*"])
    model.add_subsystem("spare", train(points=1))
    market = om.ExecComp(
        "price = 60 + 1e-5 * cost", price={"val": 70, "units": "EUR/kg"}, cost={"units": "EUR"}
    )
    model.add_subsystem("market", market)
    model.connect("rotor.rated_torque", "spare.rotor.torque")
    model.connect("spare.drivetrain.cost", "market.cost")
    model.connect("market.price", ["prices.magnet", "spare.prices.magnet"])
    model.nonlinear_solver = om.NonlinearBlockGS(atol=1e-9, rtol=1e-14, maxiter=30, iprint=-1)
    model.linear_solver = om.DirectSolver()
    problem.setup()
    problem.run_model()
    wrt = ["generator.radius", "spare.generator.length"]
    assert_totals(problem, ["coe", "market.price"], wrt, method="fd", form="central", step=1e-4)


def assert_totals(problem, of, wrt, **method):
    checks = problem.check_totals(of, wrt, out_stream=None, **method)
    assert any(np.any(check["J_fd"]) for check in checks.values())
    for key, check in checks.items():
        exact = check.get("J_fwd", check.get("J_rev"))
        np.testing.assert_allclose(exact, check["J_fd"], rtol=1e-6, atol=1e-9, err_msg=str(key))


@pytest.mark.parametrize("phase", ["setup", "configure"])
def test_a_host_may_pose_the_problem_each_time_it_is_set_up(phase):
    limits = {"drivetrain.mass": {"min": "1 t", "max": "500 t"}}
    study = {"objective": "generator.mass", "constraints": limits}
    group = train(case=CASE | {"study": study})

    class Host(om.Group):
        def setup(self):
            self.add_subsystem("ours", group, promotes=[("generator.radius", "radius")])
            if phase == "setup":
                group.add_optimisation(objective=True)

        def configure(self):
            if phase == "configure":
                group.add_optimisation(objective=True)

    problem = om.Problem(Host(), reports=False)
    for _ in range(2):
        problem.setup()
        problem.run_model()
        assert "radius" in problem.model.get_design_vars()
        assert len(problem.model.get_objectives()) == 1
        assert len(problem.model.get_constraints()) == len(group.limits) + 1


def test_recorder_and_n2_neither_fail_nor_warn(tmp_path):
    problem = om.Problem(drivecoe.build(CASE, "parallel"), reports=False)
    problem.driver.add_recorder(om.SqliteRecorder(tmp_path / "cases.sql"))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        problem.setup()
        problem.run_driver()
        problem.cleanup()
        om.n2(problem, outfile=str(tmp_path / "n2.html"), show_browser=False)
    assert [str(each.message) for each in caught] == []
    recorded = om.CaseReader(tmp_path / "cases.sql").get_case(0)
    assert recorded["generator.radius"] == problem["generator.radius"]
    assert (tmp_path / "n2.html").stat().st_size


@pytest.mark.filterwarnings("ignore:The top level group has a nonlinear solver")
def test_the_guides_code_runs():
    names = {}
    guide = (ROOT / "docs" / "coupling.md").read_text("utf-8")
    for block in re.findall(r"```python\n(.*?)```", guide, re.DOTALL):
        exec(block, names)
    problem, group = names["problem"], names["train"]
    assert problem.driver.result.success
    assert problem["drivetrain.rated_power"] == pytest.approx(5e6)
    assert min(problem[limit.margin_name].item() for limit in group.limits) > -1e-5


def test_a_variable_that_is_held_at_zero_can_be_posed():
    held = {"prices.magnet": {"min": 0, "max": 0}}
    problem = om.Problem(drivecoe.build({"study.variables": held}, "pmg-dd"), reports=False)
    problem.setup()
    problem.final_setup()
    assert problem.driver.get_design_var_values()["prices.magnet"] == 0


@pytest.mark.parametrize(("by_hand", "objective"), [(True, "generator.mass"), (False, "coe")])
def test_the_case_s_objective_is_added_unless_the_user_has_added_one(by_hand, objective):
    plant = drivecoe.build({"topology": "pmg-dd"})
    if by_hand:
        plant.add_objective("generator.mass")
    else:
        plant.add_constraint("generator.mass", upper=5e5)
    problem = om.Problem(plant, reports=False).setup()
    problem.final_setup()
    assert list(plant.get_objectives()) == [objective]
