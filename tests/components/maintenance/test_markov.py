import numpy as np
import pytest
from pytest import approx

from drivecoe.components.maintenance.markov import capacities, state_shares


@pytest.mark.parametrize("modules", [1, 2, 4, 10])
@pytest.mark.parametrize("failure_rate", [0.0, 0.8, 40.0])
def test_shares_solve_the_transition_matrix(modules, failure_rate):
    repair_rate = 52.0
    out = np.arange(modules + 1)
    flows = np.diag((modules - out[:-1]) * failure_rate, 1) + np.diag(out[1:] * repair_rate, -1)
    equations = (flows - np.diag(flows.sum(axis=1))).T
    equations[-1] = 1  # the shares add up to one
    by_modules_out = np.linalg.solve(equations, np.eye(modules + 1)[-1])
    assert state_shares(modules, failure_rate / repair_rate) == approx(by_modules_out[-2::-1])


@pytest.mark.parametrize("modules", [1, 3, 8])
def test_equivalent_availability_at_both_ends_of_the_rating(modules):
    shares = np.array(state_shares(modules, 0.25))
    assert shares @ capacities(modules, 1 / modules) == approx(0.8)
    assert shares @ capacities(modules, 1.0) == approx(1 - 0.2**modules)
