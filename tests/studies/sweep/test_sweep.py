import math

import pytest
from click.testing import CliRunner
from pytest import approx

import drivecoe
from drivecoe import InputError
from drivecoe.case.case import Case
from drivecoe.cli import main
from drivecoe.cli.summary import print_result
from drivecoe.studies.base import Study
from drivecoe.studies.optimise import optimum

pytestmark = pytest.mark.usefixtures("toy_plugin")
PRICE = "prices.magnet"


def sweep(inputs, topology=("heavy", "light"), case=None, **study):
    study = {"kind": "sweep", "inputs": inputs, **study}
    return drivecoe.run({"topology": list(topology), "study": study, **(case or {})})


def column(result, name, table="points"):
    return [row.get(name) for row in result.details[table]]


def test_each_point_is_the_optimum_by_hand():
    result = sweep({PRICE: {"min": 1, "max": 20, "steps": 20}}, ["heavy"])
    assert column(result, PRICE) == list(range(1, 21))
    assert column(result, "coe") == approx([40 * math.sqrt(price) for price in range(1, 21)])
    assert result["heavy"]["coe"] == approx(80)


def test_a_held_design_is_the_nominal_optimum():
    result = sweep({PRICE: [1, 4, 9]}, ["heavy"], redesign=False)
    assert column(result, "toy.size") == approx([2.5] * 3, rel=1e-4)
    assert column(result, "coe") == approx([50, 80, 130], rel=1e-4)


@pytest.mark.parametrize(("redesign", "price", "coe"), [(True, 9, 120), (False, 8, 120)])
def test_break_even_by_hand(redesign, price, coe):
    result = sweep({PRICE: [20, 1, 15]}, redesign=redesign)
    (found,) = result.details["break_even"]
    assert column(result, "winner", "winners") == ["light", "heavy", "light"]
    assert (found["below"], found["above"], found["equal"]) == ("heavy", "light", True)
    assert (found[PRICE], found["coe"]) == approx((price, coe), rel=1e-4)


def test_a_winner_between_two_points_is_found():
    result = sweep({PRICE: [5, 14]}, ["heavy", "middle", "light"])
    assert column(result, "above", "break_even") == ["middle", "light"]
    assert column(result, PRICE, "break_even") == approx([6.25, 12.25], rel=1e-4)


def test_a_limit_changes_the_winner_by_a_jump():
    result = sweep({"toy.size": [1, 3]}, constraints={"nacelle.mass": {"max": 8}})
    (found,) = result.details["break_even"]
    assert found["toy.size"] == approx(2, rel=1e-3)
    assert not found["equal"]


def test_the_two_real_costs_are_equal_at_break_even():
    topologies = ["pmg-dd", "pmg-1g"]
    (found,) = sweep({PRICE: [0, 400]}, topologies).details["break_even"]
    first, second = drivecoe.run({"topology": topologies, PRICE: found[PRICE]}).designs
    assert first["coe"] == approx(second["coe"], rel=2e-5)
    assert first["coe"] == approx(found["coe"], rel=2e-5)


def test_real_points_agree_with_separate_runs():
    points = [
        {"turbine.rated_power": "8 MW", "turbine.rotor_diameter": 170},
        {"turbine": {"rated_power": "12 MW", "rotor_diameter": "210 m"}},
    ]
    result = drivecoe.run({"topology": "pmg-dd", "study": {"kind": "sweep", "points": points}})
    alone = drivecoe.run({"topology": "pmg-dd", **points[1]}).best
    last = result.details["points"][1]
    assert last["turbine.rotor_diameter"] == 210
    assert last["coe"] == approx(alone["coe"], rel=1e-4)


def test_units_log_spacing_and_currency():
    span = {"min": "1000 EUR/t", "max": "100 EUR/kg", "steps": 3, "spacing": "log"}
    money = {"currency": "USD", "exchange.usd_per_eur": 2}
    result = sweep({PRICE: span}, case=money)
    assert result.units[PRICE] == "USD/kg"
    assert column(result, PRICE, "winners") == approx([2, 20, 200])
    assert column(result, "coe", "winners")[0] == approx(80)
    assert column(result, PRICE, "break_even") == approx([18], rel=1e-3)


def test_options_cross_with_numbers():
    result = sweep({PRICE: [1, 4], "toy.grade": {"min": 0, "max": 2}}, ["heavy"])
    assert column(result, "toy.grade") == [0, 1, 2] * 2
    assert column(result, "coe") == approx([40, 41, 42, 80, 81, 82])


@pytest.mark.parametrize("redesign", [True, False])
def test_a_freed_option_is_chosen_at_each_point(redesign):
    freed = {"toy.grade": {"values": [3, 1]}}
    result = sweep({PRICE: [4]}, ["heavy"], variables=freed, redesign=redesign)
    assert (column(result, "toy.grade"), column(result, "coe")) == ([1], approx([81]))


@pytest.mark.parametrize("name", ["toy.surcharge", "overrides.light.toy.surcharge"])
def test_an_input_that_one_topology_lacks(name):
    assert column(sweep({name: [0, 5]}), "coe") == approx([80, 100, 80, 105])


@pytest.mark.parametrize("order", [1, -1])
def test_a_topology_s_own_swept_value_prevails_in_any_order(order):
    inputs = [(f"overrides.heavy.{PRICE}", [1]), (PRICE, [9])]
    assert column(sweep(dict(inputs[::order]), ["heavy"]), "coe") == approx([40])


def test_a_limit_can_be_swept():
    result = sweep({"study.constraints.nacelle.mass.max": ["4000 g", 8]}, ["heavy"])
    assert column(result, "coe") == approx([116, 82], rel=1e-5)


def test_data_files_are_found_beside_the_case(tmp_path):
    for mean in (7, 10):
        speeds = "\n".join(str(mean * (0.2 + 1.6 * step / 499)) for step in range(500))
        (tmp_path / f"{mean}.csv").write_text(f"wind speed (m/s)\n{speeds}")
    case = tmp_path / "case.yaml"
    case.write_text(
        "topology: pmg-dd\n"
        "study: {kind: sweep, redesign: false, inputs: {site.file: [7.csv, 10.csv]}}"
    )
    calm, windy = drivecoe.run(case).details["points"]
    assert calm["site.file"] == "7.csv"
    assert calm["aep"] < windy["aep"]


def test_outputs_are_all_in_a_small_sweep_and_the_main_ones_in_a_large():
    def names(steps, **study):
        span = {PRICE: {"min": 1, "max": 2, "steps": steps}}
        return set(sweep(span, redesign=False, **study).details["points"][0])

    assert names(3) - names(1500) == {"toy.noise"}
    assert names(3, outputs=["toy.noise"]) == {PRICE, "topology", "feasible", "coe", "toy.noise"}


@pytest.mark.parametrize("redesign", [True, False])
def test_a_failed_point_takes_no_other_with_it(redesign):
    inputs = {PRICE: [12, 13, 14]}
    result = sweep(inputs, ["heavy"], {"toy.trap": "raise"}, redesign=redesign)
    assert column(result, "feasible") == [True, False, True]
    assert column(result, "winner", "winners") == ["heavy", None, "heavy"]
    assert "ZeroDivisionError: unlucky" in result.findings[-1]
    assert not any("break a limit" in each for each in result.findings)


@pytest.mark.parametrize("redesign", [True, False])
def test_a_topology_that_fails_outright_leaves_the_others(monkeypatch, redesign):
    def unlucky(case, topology, **options):
        return optimum(case, topology, **options) if topology == "heavy" else 1 / 0

    monkeypatch.setattr("drivecoe.studies.optimise.optimum", unlucky)
    result = sweep({PRICE: [1]}, redesign=redesign)
    assert column(result, "feasible") == [True, redesign]
    assert "ZeroDivisionError" in result["light"].warnings[0]
    assert not result.complete
    print_result(result)


@pytest.mark.parametrize(
    ("study", "message"),
    [
        ({}, "needs something to vary"),
        ({"inputs": [PRICE]}, "each with its values"),
        ({"inputs": {"prices.magent": [1]}}, "Did you mean 'prices.magnet'"),
        ({"inputs": {"coe": [1]}}, "is a result"),
        ({"inputs": {PRICE: 3}}, "a list or a range"),
        ({"inputs": {PRICE: []}}, "a list or a range"),
        ({"inputs": {PRICE: [1, -1]}}, "study.inputs.prices.magnet: expected at least 0"),
        ({"inputs": {PRICE: ["3 m"]}}, "study.inputs.prices.magnet: 'm' is the wrong kind"),
        ({"inputs": {PRICE: {"min": 1}}}, "both min and max"),
        ({"inputs": {PRICE: {"min": 2, "max": 1}}}, "less than max"),
        ({"inputs": {PRICE: {"min": 1, "max": 2, "steps": 1}}}, "at least 2"),
        ({"inputs": {PRICE: {"min": 1, "max": 2, "step": 1}}}, "Did you mean 'steps'"),
        ({"inputs": {PRICE: {"min": 0, "max": 2, "spacing": "log"}}}, "more than 0"),
        ({"inputs": {"toy.grade": [1, 9]}}, "from 0 to 4"),
        ({"inputs": {PRICE: [1]}, "points": [{PRICE: 2}]}, "swept twice"),
        ({"points": [{PRICE: 2}, {"toy.fixed": 2}]}, "see point 2"),
        ({"inputs": {PRICE: [1]}, "variables": {PRICE: {"min": 1, "max": 5}}}, "swept and freed"),
        ({"inputs": {PRICE: [1]}, "outputs": ["nacele.mass"]}, "Did you mean 'nacelle.mass'"),
        (
            {"inputs": {key: {"min": 1, "max": 2, "steps": 10**6} for key in (PRICE, "toy.size")}},
            "1,000,000,000,000 designs. A sweep takes at most 100,000",
        ),
    ],
)
def test_bad_input_is_refused_before_any_work(study, message):
    with pytest.raises(InputError, match=message):
        Study.of(Case.load({"topology": "heavy", "study": {"kind": "sweep", **study}}))


@pytest.mark.parametrize(
    ("topology", "inputs", "shown"),
    [
        ("heavy", "{prices.magnet: {min: 1, max: 9, steps: 99}}", "25 of 99 rows"),
        ("heavy, light", "{prices.magnet: [1, 16]}", "light takes over from heavy"),
        ("heavy, light", "{prices.magnet: [1, 16], toy.grade: [0, 1]}", "toy.grade across"),
    ],
)
def test_the_terminal_shows_the_sweep(tmp_path, topology, inputs, shown):
    case = tmp_path / "case.yaml"
    case.write_text(
        f"topology: [{topology}]\nstudy: {{kind: sweep, redesign: false, inputs: {inputs}}}"
    )
    ran = CliRunner().invoke(main, ["run", str(case)])
    assert ran.exit_code == 0
    assert shown in ran.stdout


def test_the_terminal_thins_each_axis_of_a_large_grid_alone():
    axes = {PRICE: {"min": 1, "max": 9, "steps": 9}, "toy.size": {"min": 1, "max": 9, "steps": 9}}
    result = sweep(axes, ["heavy"], redesign=False)
    (table,) = Study.of(Case.load(result.case)).brief(result)
    odd = "13579"
    assert [tuple(row[:2]) for row in table.rows] == [(one, two) for one in odd for two in odd]


def test_a_sweep_of_presets_points_to_compare():
    study = {"kind": "sweep", "inputs": {"preset": ["onshore", "offshore"]}}
    with pytest.raises(drivecoe.InputError, match="drivecoe compare"):
        drivecoe.run({"topology": "pmg-dd", "study": study})


def test_a_break_even_says_which_input_it_is_of_only_where_there_are_several():
    for inputs, first in (
        ({PRICE: [1, 20]}, "prices"),
        ({PRICE: [1, 20], "toy.grade": [0, 1]}, "input"),
    ):
        result = sweep(inputs)
        table = Study.of(Case.load(result.case)).brief(result)[-1]
        assert table.title == "Break-even"
        assert table.headers[0].startswith(first)
