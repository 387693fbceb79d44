import numpy as np
import pytest
from pytest import approx

from drivecoe.components.economics.fixed_bottom import FixedBottomFarm
from drivecoe.components.economics.tidal_array import TidalArray

# Forty 15 MW direct drives of 240 m, at the site of NREL's reference farm.
WIND = {
    "farm.turbines": 40.0,
    "farm.spacing": np.sqrt(15e6 / 5.3),
    "turbine.rotor_diameter": 240.0,
    "turbine.hub_height": 148.0,
    "turbine.lift_mass": 975.50e3 - 200.48e3,
    "drivetrain.cost": 5e6,
    "rotor.cost": 17.8 * 200480 + 4.8 * 69431 + 27 * 35689,
    "nacelle.structure_cost": 14.5 * 15495 + 21.5 * 60315 + 4.8 * 100680 + 7 * 45e3 + 10.1 * 28413,
    "support.tower_cost": 3.5 * 839.10e3,
    "support.foundation_cost": 10.860e6,
    "support.pile_mass": 1285.4e3,
}
# Ten 1.5 MW turbines of 20 m with one gear stage, in a flow of up to 4 m/s.
TIDAL = {
    "farm.turbines": 10.0,
    "site.distance_to_shore": 3.0,
    "turbine.rated_power": 1.5e6,
    "turbine.rotor_diameter": 20.0,
    "rotor.design_thrust": 0.8 * 1025 / 2 * np.pi * 10**2 * 4**2,
    "drivetrain.cost": 465127.0,
    "nacelle.structure_cost": 4.8 * 25822 / 2,
}


def test_worked_wind_farm():
    values = FixedBottomFarm().evaluate(WIND)
    millions = {
        "capex.foundation": 10.860,
        "capex.array": 1.4131,
        "capex.export": 6.1508,
        "capex.substation": 3.5,
        "capex.installation": 2.7866 + 1.7746 + 2.0288,
        "capex.port": 4.7048,
        "capex.development": 4.15,
        "capex.soft": 14.612,
        "capex": 78.142,
    }
    assert {name: values[name] / 1e6 for name in millions} == approx(millions, rel=1e-3)
    turbine = ("drivetrain", "rotor", "nacelle", "tower", "other_turbine")
    assert sum(values[f"capex.{line}"] for line in turbine) == approx(26.161e6, rel=1e-3)


def test_worked_tidal_array():
    assert TidalArray().evaluate(TIDAL)["capex"] == approx(7919.4e3, rel=1e-3)


def test_the_tidal_curves_give_the_device_cost_that_sam_stores():
    design = {
        "farm.turbines": 1.0,
        "turbine.rated_power": 1.115e6,
        "rotor.design_thrust": 1.115e6,
        "drivetrain.cost": 0.5 * 1.115e6,
        "nacelle.structure_cost": 0.0,
    }
    values = TidalArray().evaluate(TIDAL | design)
    device = ("drivetrain", "other_turbine", "structure", "foundation")
    assert 1.08 * sum(values[f"capex.{line}"] for line in device) == approx(4231120, rel=1e-6)


@pytest.mark.parametrize("turbines", [1.0, 200.0])
@pytest.mark.parametrize(("model", "design"), [(FixedBottomFarm, WIND), (TidalArray, TIDAL)])
def test_lines_are_not_negative_and_add_up(model, design, turbines):
    values = model().evaluate(design | {"farm.turbines": turbines})
    lines = [value for name, value in values.items() if name.startswith("capex.")]
    assert min(lines) >= 0
    assert sum(lines) == approx(values["capex"], rel=1e-12)
