"""Hand-worked values and laws. No figure here is checked against a real transmission."""

import numpy as np
import pytest
from drivecoe_hydrostatic.circuit import Lines
from drivecoe_hydrostatic.machines import Motor, Pump

import drivecoe
from drivecoe.testing import contract

SHAFT = {"shaft.torque": np.array([2e6, 20e6]), "rotor.speed": np.array([0.5, 0.8])}


@pytest.fixture(autouse=True, scope="module")
def registered():
    """Lets the tests run before the package is installed."""
    plugin = drivecoe.register("drivecoe_hydrostatic")
    yield
    drivecoe.unregister(plugin)


test_contract = contract("hydrostatic")


def transmit(**changes):
    values = {**SHAFT, "generator.pole_pairs": np.float64(6), **changes}
    for component in (Pump, Lines, Motor):
        values |= component(points=2).evaluate(values)
    return values


def test_a_pump_with_no_loss_displaces_torque_over_pressure():
    ideal = transmit(**{f"pump.{loss}": 0.0 for loss in ("leakage", "friction", "drag")})
    assert ideal["pump.displacement"] == pytest.approx(2 * np.pi * 20e6 / 350e5)
    assert ideal["pump.pressure"] == pytest.approx([35e5, 350e5])
    assert ideal["pump.loss"] == pytest.approx([0, 0], abs=1e-6)


def test_rated_efficiencies_by_hand():
    values = transmit(**{"lines.length": 0.0, "lines.fittings_loss": 0.0})
    assert values["pump.efficiency"] == pytest.approx(0.988 * 0.988 / 1.006)
    assert values["motor.efficiency"] == pytest.approx(0.988 * (0.988 - 0.008))


def test_pipes_by_hand():
    """5 m/s in a bore of 0.2 m loses 0.025 * 16 / 0.2 + 8 = 10 heads of 10875 Pa."""
    flow = 5 * np.pi * 0.1**2
    lines = Lines().evaluate({"pump.flow": np.float64(flow), "pump.pressure": np.float64(350e5)})
    assert lines["lines.bore"] == pytest.approx(0.2)
    assert lines["lines.loss"] == pytest.approx(108750 * flow)


def test_the_generator_is_synchronous_and_part_load_costs_efficiency():
    values = transmit()
    assert values["gearbox.speed"] * 30 / np.pi == pytest.approx([500, 500])
    output = values["gearbox.torque"] * values["gearbox.speed"]
    part_load, rated = output / (SHAFT["shaft.torque"] * SHAFT["rotor.speed"])
    assert 0 < part_load < rated < 1


def test_higher_pressure_trades_mass_for_failures():
    low, high = (transmit(**{"pump.rated_pressure": bar}) for bar in (200.0, 400.0))
    assert high["pump.mass"] < low["pump.mass"]
    assert high["pump.failure_rates"] == pytest.approx(4 * low["pump.failure_rates"])
