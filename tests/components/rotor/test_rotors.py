import math

import numpy as np
import pytest

import drivecoe
from drivecoe.components.rotor.pitched import PitchedPoints, PitchedRating
from drivecoe.components.rotor.size import Wakes
from drivecoe.components.site.occurrence import Histogram, Shear, WeibullOccurrence, weibull_below
from drivecoe.errors import InputError
from drivecoe.model.batch import Batch


def evaluate(topology="pmg-dd", **values):
    return drivecoe.run({"topology": topology, "study.kind": "evaluate"} | values).designs[0]


def test_worked_point_of_the_pitched_rotor():
    steps = [
        Wakes(),
        PitchedRating(),
        PitchedPoints(points=15),
        Shear(),
        WeibullOccurrence(points=15, sheared=True),
    ]
    given = {
        "rotor.shaft_power": 15.7e6,
        "turbine.rotor_diameter": 240.0,
        "turbine.hub_height": 148.0,
        "turbine.rated_ratio_share": 0.95,
        "farm.turbines": 40.0,
    }
    found = Batch(steps).run(given)
    scalars = {
        "turbine.tip_speed_ratio": 8.913,
        "rotor.power_coefficient": 0.47308 * (3 - 0.95 - 1 / 0.95),
        "rotor.rated_flow": 10.629,
        "farm.wake_deficit": 0.061347,
        "rotor.design_thrust": 6.8892e6,
    }
    assert {name: found[name] for name in scalars} == pytest.approx(scalars, rel=1e-3)
    for name, expected in {
        "rotor.flow": (3.2831, 7.0921, 10.629),
        "site.weights": (0.03234, 0.04888, 0.30151),
        "rotor.speed": (0.45008, 0.52724, 0.75),
        "rotor.power": (284.10e3, 4676.1e3, 15.7e6),
    }.items():
        assert found[name][[0, 7, 14]] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    "given",
    [
        {"rated_speed": 7.0},
        {"tip_speed_ratio": 8.0},
        {"rated_speed": 7.0, "tip_speed_ratio": 9.0},
        {"hub_height": 170.0},
    ],
)
def test_a_given_value_replaces_the_parameter_behind_it(given):
    design = evaluate(turbine={"rotor_diameter": 240} | given)
    assert {name: design[f"turbine.{name}"] for name in given} == given
    tip_speed = design["turbine.rated_speed"] * math.pi / 30 * 120
    assert design["turbine.tip_speed"] == pytest.approx(tip_speed)
    running_ratio = design["turbine.tip_speed_ratio"] * design["turbine.rated_ratio_share"]
    assert running_ratio * design["rotor.rated_flow"] == pytest.approx(tip_speed, rel=1e-3)
    assert design["turbine.hub_height"] == pytest.approx(120 + design["turbine.tip_clearance"])


def test_blades_that_would_strike_the_sea_are_infeasible():
    design = evaluate(turbine={"rotor_diameter": 240, "hub_height": 100})
    assert "turbine.radius_over_hub_height" in [
        each.name for each in design.constraints if not each.satisfied
    ]


def test_a_doubly_fed_generator_raises_the_lowest_speed():
    design = evaluate("dfig-3g", generator={"slip_range": 0.15})
    speeds = design.arrays["rotor.speed"]
    assert speeds[0] / speeds[-1] >= design["drivetrain.speed_floor"] > 0.65


@pytest.mark.parametrize("control", ["overspeed", "pitch"])
def test_tidal_power_is_within_betz_and_the_rating(control):
    design = evaluate("tidal-1g", turbine={"control": control})
    flow, power = (np.array(design.arrays[f"rotor.{name}"]) for name in ("flow", "power"))
    in_flow = 0.5 * 1025 * math.pi * 10**2 * flow**3
    assert (power < 16 / 27 * in_flow).all()
    assert max(design.arrays["drivetrain.power"]) <= 1.5e6 * (1 + 1e-5)
    if control == "overspeed":
        assert power[:10] == pytest.approx(0.4548 * in_flow[:10])
        assert power[10:] == pytest.approx(design["rotor.shaft_power"])


def test_a_site_too_slow_for_the_rating_is_named():
    assert any(
        "too slow" in text for text in evaluate("tidal-dd", site={"top_speed": 2.2}).warnings
    )


def test_a_sampled_weibull_law_has_the_law_s_shares():
    shares = (np.arange(20000) + 0.5) / 20000
    speeds = 10 * (-np.log(1 - shares)) ** (1 / 2.2)
    histogram = Histogram(speeds, np.full(20000, 1 / 20000), 0.5, binned=False)
    probes = np.linspace(2, 30, 15)
    assert histogram.below(probes) == pytest.approx(weibull_below(probes, 10.0, 2.2), abs=2e-3)


def write_series(path, scale=10.0, waves=1.0):
    random = np.random.default_rng(0)
    storms = np.convolve(random.normal(size=9000), np.ones(24), "valid")[:8760].argsort().argsort()
    quantiles = -np.log(1 - (storms + 0.5) / 8760)
    times = np.datetime64("2020-01-01T00:00") + np.arange(8760) * np.timedelta64(1, "h")
    rows = (
        f"{time},{scale * each ** (1 / 2.2):.3f},{waves * each ** (1 / 1.6):.3f}"
        for time, each in zip(times, quantiles, strict=True)
    )
    path.write_text("time,windspeed,waveheight\n" + "\n".join(rows))
    return str(path)


def test_a_series_drives_energy_and_access(tmp_path):
    law = evaluate(site={"weibull_scale": 10, "weibull_shape": 2.2, "height": 100})
    calm, rough = (
        evaluate(site={"file": write_series(tmp_path / f"{waves}.csv", waves=waves), "height": 100})
        for waves in (0.9, 1.9)
    )
    assert calm["energy.shaft"] == pytest.approx(law["energy.shaft"], rel=2e-3)
    assert rough["site.wave_scale"] == pytest.approx(1.9, rel=0.01)
    assert rough["availability"] < calm["availability"] - 0.01


def test_a_series_and_a_mean_speed_cannot_both_be_given(tmp_path):
    with pytest.raises(InputError, match=r"cannot be given together with site\.mean_speed"):
        evaluate(site={"file": write_series(tmp_path / "site.csv"), "mean_speed": 9})


def test_a_flat_cp_curve_gives_the_cube_law(tmp_path):
    path = tmp_path / "rotor.csv"
    path.write_text(
        "Wind Speed [m/s],Cp [-]\n" + "\n".join(f"{speed},0.45" for speed in range(3, 12))
    )
    design = evaluate(turbine={"rotor_file": str(path), "rotor_diameter": 240})
    flow = np.array(design.arrays["rotor.flow"])
    assert design.arrays["rotor.power"] == pytest.approx(
        0.45 * 0.5 * 1.225 * math.pi * 120**2 * flow**3, rel=1e-6
    )


def test_tidal_topologies_are_ranked_on_a_measured_current(samples):
    result = drivecoe.run({"preset": "tidal", "site.file": str(samples / "tidal_sam_PUG1527.csv")})
    assert result.complete and len(result.designs) == 4
    assert any("too slow" in text for text in result.best.warnings) == (
        result.best["rotor.rated_flow_share"] > 0.95
    )
