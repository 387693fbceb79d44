"""A driver on an ordinary OpenMDAO problem solves the problem that was posed, or refuses it."""

import openmdao.api as om
import pytest

from drivecoe.drivers.slsqp import SLSQP


def bowl():
    problem = om.Problem(driver=SLSQP(), reports=False)
    equations = ["f = (x - 3)**2 + (y - 4)**2", "c = x + y", "g = x - y"]
    problem.model.add_subsystem("bowl", om.ExecComp(equations, do_coloring=False), promotes=["*"])
    problem.model.add_objective("f")
    return problem


@pytest.mark.parametrize("constraint_ref", [2, -2])
@pytest.mark.parametrize("variable_ref", [10, -10])
def test_bounds_keep_their_sides_under_a_negative_scaler(constraint_ref, variable_ref):
    problem = bowl()
    problem.model.add_design_var("x", upper=0.5, ref=variable_ref)
    problem.model.add_design_var("y", -5, 10, ref=variable_ref)
    problem.model.add_constraint("c", upper=3, ref=constraint_ref)
    problem.setup()
    assert problem.run_driver().success
    assert [problem.get_val(name).item() for name in "xy"] == pytest.approx([0.5, 2.5], abs=1e-5)


def test_a_second_objective_is_refused():
    problem = bowl()
    problem.model.add_design_var("x", -5, 10)
    problem.model.add_objective("g")
    problem.model.add_constraint("c", upper=3)
    problem.setup()
    with pytest.raises(RuntimeError, match="one objective, but the problem has 2"):
        problem.run_driver()
