from itertools import pairwise, permutations

import pytest
from pytest import approx

import drivecoe
from drivecoe import InputError
from drivecoe.studies.pareto import Pareto

pytestmark = pytest.mark.usefixtures("toy_plugin")


def pareto(topology, case=None, **study):
    return drivecoe.run({"topology": topology, "study": {"kind": "pareto", **study}} | (case or {}))


def test_the_front_is_the_curve_by_hand():
    front = pareto("heavy").details["front"]
    masses = [row["nacelle.mass"] for row in front]
    assert len(front) >= 9
    assert (masses[0], masses[-1]) == approx((10, 0.4), rel=1e-3)
    assert [row["coe"] for row in front] == approx([4 * mass + 400 / mass for mass in masses])


def test_the_overall_front_passes_from_one_topology_to_the_next():
    result = pareto(["heavy", "light"], constraints={"coe": {"max": 150}})
    overall = [row for row in result.details["front"] if row["overall"]]
    # Their curves cross at a mass of 5.
    assert all(row["topology"] == "heavy" for row in overall if row["nacelle.mass"] > 5.1)
    assert all(row["topology"] == "light" for row in overall if row["nacelle.mass"] < 4.9)
    assert {row["topology"] for row in overall} == {"heavy", "light"}
    assert len(Pareto.brief(result)[0].rows) == len(overall)


def test_an_objective_can_be_maximised_in_another_currency():
    money = {"currency": "USD", "exchange.usd_per_eur": 2}
    result = pareto("heavy", money, objectives={"nacelle.mass": "max", "coe": "min"}, steps=3)
    costs = [row["coe"] / 2 for row in result.details["front"]]
    assert (costs[0], costs[1], costs[-1]) == approx((1601, 842.02, 80), rel=1e-4)


def test_no_design_beats_another_in_all_three_objectives():
    names = ["coe", "nacelle.mass", "toy.noise"]
    front = pareto("heavy", objectives=names).details["front"]
    assert len(front) > 5
    for one, other in permutations(front, 2):
        assert any(one[name] < other[name] for name in names)


def test_objectives_that_agree_leave_one_design():
    result = pareto("heavy", objectives=["toy.size", "nacelle.mass"])
    assert len(result.details["front"]) == 1
    assert "no trade-off" in result.findings[0]


def test_no_front_where_no_design_is_feasible():
    result = pareto("heavy", constraints={"coe": {"max": 1}})
    assert result.details["front"] == []
    assert not result.complete


def test_a_lighter_real_nacelle_costs_more():
    result = pareto("pmg-dd", steps=3)
    front = result.details["front"]
    assert len(front) >= 3
    assert front[0]["coe"] == approx(result.best["coe"], rel=1e-5)
    assert all(a["nacelle.mass"] > b["nacelle.mass"] for a, b in pairwise(front))


@pytest.mark.parametrize(
    ("study", "message"),
    [
        ({"objectives": ["coe"]}, "two or three"),
        ({"objectives": ["coe", "nacele.mass"]}, "Did you mean 'nacelle.mass'"),
        ({"objectives": {"coe": "min", "toy.noise": "up"}}, "min or max"),
        ({"steps": 1}, "2 to 50"),
        ({"objectives": ["coe", "toy.noise", "toy.size"], "steps": 1000}, "1,000,000 designs"),
    ],
)
def test_bad_input(study, message):
    with pytest.raises(InputError, match=message):
        pareto("heavy", **study)


@pytest.mark.parametrize(
    ("preset", "topology"),
    [("upwind", "pmg-dd"), ("touimi2020", "tidal-dd"), ("jimmy2019", "pmg-dd")],
)
def test_a_preset_with_no_nacelle_needs_no_objectives(preset, topology):
    case = {"preset": preset, "topology": topology, "study": {"kind": "pareto", "steps": 2}}
    first, second = (each["name"] for each in drivecoe.run(case).details["objectives"])
    assert second in {"drivetrain.mass", "capex"} - {first}
