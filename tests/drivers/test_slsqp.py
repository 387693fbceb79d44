import numpy as np
import openmdao.api as om
import pytest

import drivecoe
from drivecoe.drivers.search import Search
from drivecoe.drivers.slsqp import SLSQP


def search(function, lower, start, upper, whole=(0, 0), soft=(), equal=None):
    flags = np.array(soft, dtype=bool)
    equal = np.zeros_like(flags) if equal is None else np.array(equal)
    bounds = (np.array(each, dtype=float) for each in (lower, start, upper))
    return Search(
        lambda rows: np.column_stack(function(*rows.T)), *bounds, np.array(whole), equal, flags
    )


def test_the_nearest_point_on_a_line():
    problem = search(
        lambda x, y: (1 + x**2 + y**2, x + 2 * y - 5),
        [-9, -9],
        [3, 3],
        [9, 9],
        soft=[True],
        equal=[True],
    )
    assert SLSQP().solve(problem).point == pytest.approx([1, 2], abs=1e-4)


def test_rounding_tries_the_far_side_too():
    # The optimum is at 2.4, but the limit rules out 2.
    problem = search(
        lambda n, y: (1 + (n - 2.4) ** 2 + (y - n) ** 2, n - 2.2),
        [1, 0],
        [4, 1],
        [9, 9],
        (1, 0),
        [False],
    )
    solution = SLSQP().solve(problem)
    assert solution.feasible and solution.point == pytest.approx([3, 3], abs=1e-4)


def test_the_user_s_limit_gives_way_before_the_model_s():
    problem = search(
        lambda x, y: (1 + x + y, x - 2, 1 - x), [0, 0], [1.5, 1], [9, 9], soft=[False, True]
    )
    solution = SLSQP().solve(problem)
    assert not solution.feasible
    assert solution.point[0] == pytest.approx(2, abs=1e-4)


def test_running_out_of_iterations_is_not_an_optimum():
    result = drivecoe.run({"topology": "pmg-2g", "study.iterations": 1})
    assert result.best is None and not result.complete


def test_any_output_can_be_the_objective_under_the_user_s_limits():
    study = {
        "objective": "drivetrain.efficiency",
        "maximise": True,
        "constraints": {"generator.mass": {"max": "400 t"}, "generator.length": {"equals": 2}},
    }
    design = drivecoe.run({"topology": "pmg-dd", "study": study}).best
    assert [design["generator.mass"], design["generator.length"]] == pytest.approx(
        [4e5, 2], rel=1e-4
    )
    assert (
        design["drivetrain.efficiency"]
        > drivecoe.run({"topology": "pmg-dd"}).best["drivetrain.efficiency"]
    )


@pytest.mark.parametrize(
    "driver", [lambda: om.ScipyOptimizeDriver(optimizer="SLSQP", tol=1e-8, disp=False), SLSQP]
)
def test_a_problem_s_driver_reaches_the_same_relaxed_optimum(driver):
    plant = drivecoe.build("offshore-15mw", "pmg-dd")
    expected = SLSQP().relaxed(Search.of(plant)).objective
    problem = om.Problem(plant, driver=driver(), reports=False)
    problem.setup()
    assert problem.run_driver().success
    assert problem.get_val("coe") == pytest.approx(expected, rel=1e-6)
