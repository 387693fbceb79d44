import pytest
from pytest import approx

import drivecoe
from drivecoe.drivers.slsqp import SLSQP


def test_more_starts_leave_a_local_minimum(camel):
    one, many = SLSQP().solve(camel), SLSQP(starts=8).solve(camel)
    assert one.objective == approx(-0.215464, abs=1e-5)
    assert many.objective == approx(-1.031628, abs=1e-5)
    ends = many.notes["objective_of_each_start"]
    assert (len(ends), ends[0], min(ends)) == (8, one.objective, many.objective)
    assert many.evaluations > one.evaluations


def test_a_seed_repeats_the_starts_and_another_changes_them(camel):
    first, again, other = (SLSQP(starts=4, seed=seed).solve(camel).notes for seed in (1, 1, 2))
    assert first == again != other


def test_drives_an_ordinary_problem(paraboloid):
    assert paraboloid(SLSQP(starts=3)) == approx([1, 2, 8], abs=1e-3)


def test_every_start_finds_the_same_direct_drive():
    case = {"topology": "pmg-dd", "currency": "GBP", "study": {"starts": 3, "seed": 4}}
    design = drivecoe.run(case).designs[0]
    assert design.search["objective_of_each_start"] == approx([design["coe"]] * 3, rel=1e-4)


@pytest.mark.parametrize("key", ["starts", "iterations", "tolerance"])
def test_zero_is_refused(key):
    with pytest.raises(drivecoe.InputError, match=f"study.{key}: expected"):
        drivecoe.build({"topology": "pmg-dd", "study": {key: 0}})
