import numpy as np
import pytest

from drivecoe.components.drivetrain.bearing import BearingFriction
from drivecoe.components.drivetrain.export import ExportLimits
from drivecoe.components.drivetrain.modules import ModuleLoads


def test_bearing_friction_is_a_constant_torque():
    shaft = {"rotor.torque": np.array([1e6, 4e6]), "rotor.speed": np.array([0.5, 1.0])}
    results = BearingFriction(points=2).evaluate(shaft)
    assert results["shaft.torque"] == pytest.approx([0.996e6, 3.996e6])
    assert results["main_bearing.loss"] == pytest.approx([2000, 4000])


@pytest.mark.parametrize(("capped", "highest"), [(False, 1.2e6), (True, 1e6)])
def test_export_is_never_negative_and_may_be_capped(capped, highest):
    values = {"transformer.power": np.array([-5e4, 5e5, 1.2e6]), "turbine.rated_power": 1e6}
    power = ExportLimits(points=3, capped=capped).evaluate(values)["drivetrain.exported_power"]
    assert power == pytest.approx([0, 5e5, highest], abs=10)
    assert power[0] > 0


@pytest.mark.parametrize(
    ("one_generator", "expected"),
    [(False, [30, 40, 15, 40, 10, 100 / 3, 40]), (True, [30, 40, 30, 80, 30, 100, 100])],
)
def test_modules_that_work_take_over_up_to_their_rating(one_generator, expected):
    values = {
        "gearbox.torque": np.array([30.0, 100.0]),
        "gearbox.speed": np.array([1.0, 2.0]),
        "parallel.module_rating": 0.4,
    }
    results = ModuleLoads(points=2, modules=3, one_generator=one_generator).evaluate(values)
    assert results["generator.torque"] == pytest.approx(expected, rel=2e-3)
    assert list(results["generator.speed"]) == [1, 2, 1, 2, 1, 2, 2]
