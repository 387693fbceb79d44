import pytest

from drivecoe import Component, Output, Parameter
from drivecoe.units import Money


class Pump(Component):
    price_year = 2020
    price = Parameter("pump.price", "EUR", default=80.0)
    cost = Output("pump.cost", "EUR", at_most=100.0, at_least=50.0)

    def equations(self, x):
        return {"cost": x.price}


def test_a_bound_on_money_is_converted_with_the_result_that_it_limits():
    results = Pump(money=Money(year=2021, inflation=0.5)).evaluate({})
    assert results == pytest.approx(
        {"pump.cost": 120, "margins.pump.cost_max": 0.2, "margins.pump.cost_min": 0.6}
    )
