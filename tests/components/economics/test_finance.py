import numpy as np
import pytest
from pytest import approx

from drivecoe.components.economics.finance import FixedCharge, capital_recovery

WORKED = {"capex": 78.142e6, "opex": 1.9e6, "aep": 59931.0}


def test_worked_cost_of_energy():
    values = FixedCharge().evaluate(WORKED)
    assert values["finance.fixed_charge_rate"] == approx(0.06408, rel=1e-3)
    assert values["coe"] == approx(115.25, rel=1e-3)


def test_a_given_charge_rate_replaces_interest_and_life():
    finance = FixedCharge(given=["charge_rate"])
    values = finance.evaluate(WORKED | {"finance.fixed_charge_rate": 0.1})
    assert values["coe"] == approx((7.8142e6 + 1.9e6) / 59931)
    assert not {"wacc", "life"} & finance.inputs.keys()


@pytest.mark.parametrize("interest", [0, 5e-7, 2e-6, 0.04, 0.3])
def test_the_discounted_payments_repay_the_capital(interest):
    stepped = interest + 1e-30j
    expected = 1 / np.sum((1 + stepped) ** -np.arange(1.0, 21))
    payment = capital_recovery(stepped, 20.0)
    assert payment.real == approx(expected.real)
    assert payment.imag * 1e30 == approx(expected.imag * 1e30, rel=1e-4)
