import numpy as np
import pytest
from openmdao.components.exec_comp import ExecComp
from openmdao.core.problem import Problem

from drivecoe.drivers.search import Search


@pytest.fixture
def search_of():
    """Makes a search from a function of the variables that lists the objective and the margins."""

    def make(function, lower, upper, start=None, whole=None, equal=()):
        lower, upper = np.array(lower, float), np.array(upper, float)
        return Search(
            lambda rows: np.column_stack(function(*rows.T)),
            lower,
            (lower + upper) / 2 if start is None else np.array(start, float),
            upper,
            whole=np.array(whole or [0] * len(lower)),
            equal=np.array(equal, bool),
            soft=np.ones(len(equal), bool),
        )

    return make


@pytest.fixture
def camel(search_of):
    """The six-hump camel, from the foot of a hump. Its least value is -1.031628."""

    def height(x, y):
        return [(4 - 2.1 * x**2 + x**4 / 3) * x**2 + x * y + (-4 + 4 * y**2) * y**2]

    return search_of(height, [-3, -2], [3, 2], start=[1.7, -0.8])


@pytest.fixture
def paraboloid():
    """Runs a driver on an ordinary problem: the point nearest to (3, 4) with x + y held to 3.

    That is (1, 2), at a squared distance of 8.
    """

    def run(driver, sense="upper", bounds=(-5, 10)):
        problem = Problem(driver=driver, reports=False)
        equations = ["f = (x - 3)**2 + (y - 4)**2", "c = x + y"]
        problem.model.add_subsystem("bowl", ExecComp(equations, do_coloring=False), promotes=["*"])
        problem.model.add_design_var("x", *bounds, ref=10)
        problem.model.add_design_var("y", *bounds)
        problem.model.add_objective("f")
        problem.model.add_constraint("c", **{sense: 3})
        problem.setup()
        assert problem.run_driver().success
        return [problem.get_val(name).item() for name in ("x", "y", "f")]

    return run
