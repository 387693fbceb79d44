"""What a run takes from a power curve, against sums over the curve itself."""

import math
from pathlib import Path

import numpy as np
import pytest

import drivecoe
from drivecoe.data import read_turbine
from drivecoe.testing import CHECKS

FILES = Path(__file__).parents[2] / "plugins" / "readers" / "files"
SPEEDS = np.arange(3, 30.1, 0.5)
FLAT = np.minimum(4.2 * SPEEDS**3, 6000)  # kW
STORM = FLAT * np.clip((31 - SPEEDS) / 11, 0, 1)


def case_of(path, **values):
    site = {"site.weibull_scale": 12, "site.weibull_shape": 2, "site.shear": 0}
    turbine = {"turbine.rotor_file": str(path), "farm.wake_deficit": 0}
    return {"topology": "pmg-dd", "study.kind": "evaluate"} | site | turbine | values


@pytest.fixture
def curve(tmp_path):
    def write(header, *columns):
        path = tmp_path / f"{len(list(tmp_path.iterdir()))}.csv"
        np.savetxt(
            path, np.column_stack([SPEEDS, *columns]), "%.6g", ",", header=header, comments=""
        )
        return path

    return write


def mean_power(kilowatts, density=1.225):
    """By IEC 61400-12-1, the curve holds for the speed times the cube root of the densities."""
    speeds = np.arange(3.005, 30, 0.01)
    chances = 2 * speeds / 12**2 * np.exp(-((speeds / 12) ** 2))
    return chances @ np.interp(speeds * (density / 1.225) ** (1 / 3), SPEEDS, kilowatts)


def shaft_energy(path, **values):
    design = drivecoe.run(case_of(path, **{"turbine.rotor_diameter": 140} | values)).designs[0]
    return design["energy.shaft"], design["rotor.shaft_power"] / 1e3


@pytest.mark.parametrize("density", [1.0, 1.3])
def test_a_curve_of_power_is_corrected_for_density(curve, density):
    path = curve("speed,power (kW)", FLAT)
    (usual, rating), (other, _) = (
        shaft_energy(path),
        shaft_energy(path, **{"site.density": density}),
    )
    shaft = np.minimum(4.2 * SPEEDS**3, rating)
    assert other / usual == pytest.approx(mean_power(shaft, density) / mean_power(shaft), rel=2e-3)


def test_a_curve_is_followed_through_storm_control(curve):
    (flat, rating), (storm, _) = (shaft_energy(curve("speed,kW", each)) for each in (FLAT, STORM))
    shaft = np.minimum(4.2 * SPEEDS**3, rating)
    assert storm / flat == pytest.approx(mean_power(shaft * STORM / FLAT) / mean_power(shaft), 1e-3)
    assert storm / flat < 0.98


@pytest.mark.parametrize("check", ["batch", "power_balance"])
def test_a_falling_curve_keeps_the_contract(curve, check):
    CHECKS[check](drivecoe.build(case_of(curve("speed,kW", STORM), **{"site.density": 1.1})))


@pytest.mark.parametrize(
    ("header", "size", "whole"), [("speed,Power (kW),Cp", 1, 1), ("v,P [MW],Cp (%)", 1e-3, 100)]
)
def test_power_and_cp_give_the_diameter(curve, header, size, whole):
    coefficients = 1e3 * FLAT / (1.225 * math.pi / 8 * 150**2 * SPEEDS**3)
    path = curve(header, size * FLAT, whole * coefficients)
    assert drivecoe.run(case_of(path)).best["turbine.rotor_diameter"] == pytest.approx(150, 1e-4)
    other = drivecoe.run(case_of(path, **{"turbine.rotor_diameter": 170})).best
    assert any("a rotor of 150 m" in each for each in other.warnings)


@pytest.mark.parametrize(("key", "name"), [("file", "floris.yaml"), ("rotor_file", "turbine.wtg")])
def test_a_suppliers_file_sizes_the_turbine(key, name):
    case = {"topology": "pmg-dd", "study.kind": "evaluate", f"turbine.{key}": str(FILES / name)}
    design = drivecoe.run(case).best
    sizes = [design[f"turbine.{each}"] for each in ("rated_power", "rotor_diameter", "hub_height")]
    assert sizes == [5e6, 140, 95]


@pytest.mark.parametrize("key", ["turbine.file", "turbine.rotor_file"])
def test_a_rating_that_overrules_the_file_s_is_named(key):
    path = FILES / "turbine.wtg"
    stated = read_turbine(path).rated_power

    def warned(rating):
        plant = drivecoe.build(
            {"topology": "pmg-dd", key: str(path), "turbine.rated_power": rating}
        )
        return any(f"MW of {key}. Leave it out" in each for each in plant.settings.warnings)

    assert warned(1.2 * stated)
    assert not warned(0.98 * stated)
