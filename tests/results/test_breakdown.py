"""Cost lines and waterfalls add up, and put each difference under its cause."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import drivecoe
from drivecoe import Design
from drivecoe.results.breakdown import cost_lines, line_changes, waterfall
from drivecoe.results.curves import curve, losses
from drivecoe.results.explanation import _main_steps, reasons
from drivecoe.results.verdict import margin

RATE = 0.1


def design(drivetrain=1e6, tower=2e6, rotor=3e6, opex=2e5, generated=1e4, uptime=0.95):
    capex, aep = drivetrain + tower + rotor, 0.9 * uptime * generated
    values = {"capex.drivetrain": drivetrain, "capex.tower": tower, "capex.rotor": rotor}
    values |= {"capex": capex, "opex": opex, "aep": aep, "finance.fixed_charge_rate": RATE}
    values |= {"energy.generated": generated, "energy.available": uptime * generated}
    return Design("any", True, values | {"coe": (RATE * capex + opex) / aep})


@pytest.mark.parametrize(
    ("change", "cause", "step"),
    [
        ({"drivetrain": 1.855e6}, "drive train", 10),
        ({"tower": 1.145e6}, "top mass", -10),
        ({"rotor": 3.855e6}, "other costs", 10),
        ({"opex": 2.855e5}, "maintenance", 10),
        ({"generated": 5e3}, "losses", 8e5 / 8550),
        ({"uptime": 0.475}, "downtime", 8e5 / 8550),
    ],
)
def test_one_change_makes_one_step(change, cause, step):
    steps = waterfall(design(), design(**change))
    assert {name: size for name, size in steps.items() if size} == {cause: pytest.approx(step)}


DESIGNS = st.builds(design, *[st.floats(1e4, 1e7)] * 4, st.floats(1e3, 1e5), st.floats(0.3, 1))


@given(DESIGNS, DESIGNS)
def test_steps_add_up_to_the_gap_and_turn_round_with_it(first, second):
    there, back = waterfall(first, second), waterfall(second, first)
    assert sum(there.values()) == pytest.approx(second["coe"] - first["coe"], abs=1e-8)
    assert there == pytest.approx({cause: -step for cause, step in back.items()}, abs=1e-8)


@pytest.mark.parametrize(
    "preset", ["offshore", "tidal", "hart2019", "upwind", "daneels2012", "jimmy2019", "touimi2020"]
)
def test_every_preset_splits_its_objective(preset):
    result = drivecoe.run({"preset": preset, "study": {"kind": "evaluate"}})
    first, objective = result.designs[0], result.objective
    for each in result.designs:
        lines = cost_lines(each, objective)
        assert len(lines) > 1
        assert "other" not in lines
        assert sum(lines.values()) == pytest.approx(each[objective], rel=1e-9)
        steps = waterfall(first, each, objective)
        assert sum(steps.values()) == pytest.approx(each[objective] - first[objective], abs=1e-8)


def test_losses_of_healthy_modules_are_the_power_that_is_lost():
    (modular,) = drivecoe.run({"topology": "parallel", "study": {"kind": "evaluate"}}).designs
    lost = curve(modular, "rotor.power") - curve(modular, "drivetrain.power")
    assert sum(losses(modular).values())[2:] == pytest.approx(lost[2:], rel=1e-3)


def test_the_sentences_say_whether_the_lead_means_anything(toy_plugin):
    case = {"topology": ["heavy", "light"]}
    assert "Too close to call" in margin(drivecoe.run(case, {"study.resolution": 100}))[0]
    clear = drivecoe.run(case, {"study.resolution": 1e-6})
    assert "more than" in margin(clear)[0]
    assert reasons(clear) == {}


def test_a_larger_turbine_moves_only_the_lines_that_differ_per_megawatt():
    small, large = design(), design(3.71e6, 4e6, 6e6, 4e5, 2e4)  # twice the size, a dearer train
    small.values["turbine.rated_power"], large.values["turbine.rated_power"] = 3e6, 6e6
    steps = {line: step for line, step in line_changes(small, large).items() if abs(step) > 1e-9}
    assert steps == {"drivetrain": pytest.approx(10)}


def test_a_name_that_a_design_lacks_is_answered_with_the_nearest():
    with pytest.raises(KeyError, match=r"no value 'lcoe'\. Did you mean 'coe'"):
        Design("pmg-dd", True, {"coe": 90.0})["lcoe"]


def test_the_reasons_for_a_lead_never_add_up_to_a_loss():
    small = dict.fromkeys("abcd", 0.25)
    steps = _main_steps({"drivetrain": 3.4, "maintenance": -3.5, "downtime": -0.8, **small})
    assert steps[-1] == ("the rest", pytest.approx(1))
    close = _main_steps({"drivetrain": 3.0, "maintenance": -3.1, "other": 0.2})
    assert close[-1] == ("the rest", pytest.approx(0.2))
    assert [cause for cause, _ in _main_steps({"drivetrain": 3.4, "other": 0.1})] == ["drivetrain"]
