"""Jimmy 2019: its figures, its findings, and its models among the others."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

import drivecoe
from drivecoe.errors import InputError
from drivecoe.plugins.published.jimmy2019.models import survey
from drivecoe.plugins.published.jimmy2019.models.availability import (
    shares_with_joint_repair,
)
from drivecoe.testing import CHECKS
from drivecoe.validation import Validation

EQUIVALENT = "maintenance.equivalent_availability"
VESSELS = {"models.maintenance": "markov-vessels"}
CONSTANT = {"maintenance.rate_scaling": "constant"}


def build(modules, spares, changes=None):
    case = {"preset": "jimmy2019", "parallel": {"modules": modules, "spares": spares}}
    return drivecoe.build(case | {"topology": "parallel"}, changes=changes)


def evaluate(modules, spares, changes=None):
    return build(modules, spares, changes).evaluate()


def test_the_published_figures_agree():
    validation = Validation.of("jimmy2019")
    assert validation.having("disagrees", "exception", "compared") == []
    assert len(validation.having("agrees")) == 58


def test_ten_modules_with_no_over_rating_give_the_cheapest_energy():
    design = drivecoe.run("jimmy2019").designs[0]
    assert design.sound
    assert (design["parallel.modules"], design["parallel.module_rating"]) == pytest.approx(
        (10, 0.1)
    )
    assert design["coe"] < evaluate(10, 1)["coe"] < evaluate(2, 1)["coe"] < evaluate(1, 0)["coe"]


def test_the_doubly_fed_type_gains_most_and_every_type_gains_with_more_modules():
    rows = drivecoe.run("jimmy2019-benefit", {"study.inputs.parallel.modules": [3, 10]}).details
    gains = {
        (row["topology"], row["parallel.modules"]): row["net_benefit"] for row in rows["points"]
    }
    assert {row["winner"] for row in rows["winners"]} == {"dfig-3g"}
    assert all(0 < gains[name, 3] < gains[name, 10] for name, _ in gains)


@pytest.mark.parametrize("repair", ["independent", "together"])
def test_splitting_alone_gains_nothing_at_constant_rates(repair):
    results = evaluate(5, 0, CONSTANT | {"maintenance.repair": repair})
    assert results[EQUIVALENT] == pytest.approx(1 / (1 + 0.357 * 0.0048 * 3**2), rel=1e-12)
    assert results["maintenance.visits"] == pytest.approx(5 * 0.357 * 3)


def test_fully_rated_modules_are_blocks_in_parallel():
    results = evaluate(3, 2)
    expected = 1 - (1 - results["maintenance.unsplit_availability"]) ** 3
    assert results[EQUIVALENT] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(("modules", "batch"), [(2, 1), (4, 2), (4, 3), (2, 3)])
def test_joint_repair_is_the_steady_state_of_its_chain(modules, batch):
    odds, rates = 0.3, np.zeros((modules + 1, modules + 1))
    for failed in range(modules):
        rates[failed, failed + 1] = (modules - failed) * odds
    rates[min(batch, modules) :, 0] = 1
    working = shares_with_joint_repair(modules, np.float64(odds), batch)[::-1]
    shares = np.append(working, 1 - sum(working))
    assert shares @ rates == pytest.approx(shares * rates.sum(axis=1))


def test_batches_save_a_little_and_cost_availability():
    runs = [evaluate(4, 1, VESSELS | {"maintenance.batch": batch}) for batch in (1, 2, 3)]
    assert [run[EQUIVALENT] for run in runs] == pytest.approx([0.99999, 0.99902, 0.845], rel=5e-4)
    assert runs[0]["opex"] > runs[1]["opex"] > runs[2]["opex"] > 0.9 * runs[0]["opex"]


def test_energy_is_the_integral_over_each_state():
    results, sweep = evaluate(3, 0), 1.225 / 2 * math.pi * 54.5**2 * 0.4

    def yearly(rating):
        def density(speed):
            return min(sweep * speed**3, rating) * speed / 72 * math.exp(-((speed / 12) ** 2))

        return 8760e-6 * quad(density, 4, 25, points=[(rating / sweep) ** (1 / 3)])[0]

    expected = results["maintenance.state_shares"] @ [yearly(each) for each in (1e6, 2e6, 3e6)]
    assert results["aep"] == pytest.approx(expected, rel=2e-4)
    assert results["energy.equivalent"] < results["aep"]


def test_two_full_size_modules_cost_more_to_run_than_one():
    costs = [evaluate(modules, 1, VESSELS)["opex"] for modules in (1, 2, 3, 10)]
    assert costs == pytest.approx([252.4e3, 321.3e3, 256.2e3, 219.2e3], rel=1e-3)


def test_splitting_both_parts_gains_most_and_the_converter_least():
    splits = ("converter", "generator", "generator-and-converter")
    runs = [evaluate(4, 1, {"parallel.split": split}) for split in splits]
    for name, sign in (("aep", 1), ("net_benefit", 1), ("coe", -1), (EQUIVALENT, -1)):
        assert np.all(sign * np.diff([run[name] for run in runs]) > 0), name
    extra = [run["drivetrain.cost"] / 58500 - 1 for run in runs]
    assert extra == pytest.approx([0.32 / 3, 0.68 / 3, 1 / 3])


def test_the_survey_gives_the_quoted_trend_of_repair_time():
    assert survey.trend(survey.REPAIRS).slope == pytest.approx(0.004, rel=0.013)


@pytest.mark.parametrize("check", CHECKS)
def test_the_other_options_meet_the_contract(check):
    options = {
        "parallel.split": "generator",
        "maintenance": {"batch": 2, "follows_wind": True},
        "energy.copper_loss": "total",
    }
    CHECKS[check](build(3, 1, VESSELS | options))


def test_one_converter_behind_sized_generators_takes_all_their_power():
    case = {"topology": "parallel", "parallel": {"split": "generator", "module_rating": 0.25}}
    results = drivecoe.build(case).evaluate()
    delivered = results["converter.power"] + results["converter.loss"]
    healthy = results["gearbox.torque"][-1] * results["gearbox.speed"][-1]
    assert delivered[-1] == pytest.approx(healthy - results["generator.loss"][-1])


@pytest.mark.parametrize(
    "case",
    [
        {"preset": "offshore", "turbine.rated_power": "3 MW", "models.maintenance": "markov"},
        {"preset": "offshore", "models.energy": "derated", "models.balance": "per-megawatt"},
        {"preset": "jimmy2019", "models.generator": "radial-flux"},
    ],
)
def test_models_mix_with_a_stated_conversion(case):
    design = drivecoe.run(case | {"topology": "parallel"}).designs[0]
    assert design.sound
    assert any("are converted to" in warning for warning in design.warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"parallel.module_rating": 0.5}, "module_rating"),
        ({"maintenance.batch": 4}, "from 1 to 3"),
        ({"models.support": "monopile"}, "needs '"),
    ],
)
def test_what_cannot_work_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        build(4, 1, changes)


def test_no_failure_state_has_an_efficiency_below_zero():
    efficiency = np.reshape(evaluate(10, 1)["states.efficiency"], (10, -1))
    assert efficiency.min() == 0
    assert efficiency[-1] == pytest.approx(1)
