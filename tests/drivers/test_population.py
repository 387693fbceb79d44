import numpy as np
import pytest
from pytest import approx

import drivecoe
from drivecoe.drivers.de import DifferentialEvolution
from drivecoe.drivers.ga import GeneticAlgorithm
from drivecoe.drivers.genome import Genome
from drivecoe.drivers.iga import ImprovedGeneticAlgorithm
from drivecoe.drivers.polish import polished
from drivecoe.drivers.slsqp import SLSQP

every_driver = pytest.mark.parametrize(
    "driver", [GeneticAlgorithm, DifferentialEvolution, ImprovedGeneticAlgorithm]
)
ROUGH = {"population": 61, "generations": 60, "polish": False}
CASE = {"topology": "pmg-dd", "study": {"driver": "ga", "population": 30, "generations": 10}}


def bowl(x, y):
    return [(x - 3) ** 2 + (y - 4) ** 2, (3 - x - y) / 3]


@every_driver
def test_keeps_a_limit_and_ends_near_it(driver, search_of):
    found = driver(polish=False).solve(search_of(bowl, [-5, -5], [10, 10], equal=[False]))
    assert found.point.sum() <= 3 + 1e-8
    assert found.objective == approx(8, rel=0.01)


@every_driver
def test_meets_an_equality_without_the_polish(driver, search_of):
    def circle(x, y):
        return [10 + x + y, (x**2 + y**2) / 2 - 1]

    found = driver(**ROUGH).solve(search_of(circle, [-3, -3], [3, 3], equal=[True]))
    assert (found.point**2).sum() == approx(2, rel=1e-5)
    assert found.objective == approx(8, rel=0.01)


@every_driver
@pytest.mark.parametrize("polish", [False, True])
def test_whole_numbers_are_not_just_the_relaxed_optimum_rounded(driver, polish, search_of):
    # Relaxed, the most of 5 m + 8 n is 41.25 at (2.25, 3.75); in whole numbers it is 40 at (0, 5).
    def plan(m, n):
        return [-5 * m - 8 * n, 1 - (m + n) / 6, 1 - (5 * m + 9 * n) / 45]

    search = search_of(plan, [0, 0], [6, 6], whole=[1, 1], equal=[False, False])
    found = driver(**ROUGH | {"polish": polish}).solve(search)
    assert list(found.point) == [0, 5]
    assert found.feasible and found.converged


@every_driver
def test_a_seed_repeats_a_run_and_another_changes_it(driver, camel):
    first, again, other = (
        driver(population=20, generations=5, polish=False, seed=seed).solve(camel)
        for seed in (1, 1, 2)
    )
    assert first.history == again.history != other.history
    assert list(first.point) == list(again.point)


@every_driver
def test_history_never_worsens_and_evaluations_are_counted(driver, camel):
    sizes = []
    counted = camel.replace(function=lambda rows: sizes.append(len(rows)) or camel.function(rows))
    found = driver(**ROUGH).solve(counted)
    objectives = [objective for objective, _ in found.history]
    assert len(objectives) == 61
    assert objectives == sorted(objectives, reverse=True)
    assert objectives[-1] == approx(found.objective)
    assert found.evaluations == sum(sizes[:-1])  # the last call checks the answer
    assert len(sizes) <= 2 * 61


def test_a_large_generation_goes_in_chunks(camel):
    sizes = []
    counted = camel.replace(function=lambda rows: sizes.append(len(rows)) or camel.function(rows))
    GeneticAlgorithm(population=2500, generations=1, polish=False).solve(counted)
    assert sizes == [1000, 1000, 500, 1000, 1000, 500, 1]


@every_driver
def test_designs_without_a_value_rank_last(driver, search_of):
    search = search_of(lambda x: [1 + (np.sqrt(x) - 1) ** 2], [-20], [4])
    assert driver(**ROUGH).solve(search).point == approx([1], abs=0.01)


@every_driver
@pytest.mark.parametrize("polish", [False, True])
def test_an_impossible_limit_gives_the_least_breach(driver, polish, search_of):
    search = search_of(lambda x: [x, x / 5 - 1], [1], [4], equal=[False])
    found = driver(**ROUGH | {"polish": polish}).solve(search)
    assert not found.feasible and not found.converged
    assert found.violation == approx(0.2, abs=0.01)


@every_driver
def test_nothing_to_choose(driver, search_of):
    found = driver().solve(search_of(bowl, [1, 1], [1, 1], equal=[False]))
    assert (found.objective, found.converged) == (13, True)


def test_a_run_that_is_still_improving_has_not_converged(search_of):
    search = search_of(lambda *x: [1 + sum(each**2 for each in x)], [-1] * 10, [9] * 10)
    short, long = (
        DifferentialEvolution(population=60, generations=count, polish=False).solve(search)
        for count in (20, 150)
    )
    assert not short.converged and short.objective > 1.01
    assert long.converged and long.objective == approx(1, abs=1e-3)


def test_the_polish_never_loses_what_was_found(camel):
    found = camel.judge(np.array([0.1, -0.7]), converged=True)

    class Astray(SLSQP):
        def solve(self, search):
            return search.judge(search.upper, converged=False)

    kept = polished(camel, found, Astray())
    assert kept.objective == found.objective and not kept.converged


def test_genes_span_the_bounds_and_share_whole_numbers_evenly(search_of):
    search = search_of(bowl, [1, -0.5, 7], [100, 2.9, 7], start=[10, 1, 7], whole=[0, 1, 0])
    genome = Genome(search)
    points = genome.points(genome.sample(301, np.random.default_rng(0)))
    assert points[0] == approx([10, 1, 7])
    assert (points[1:, 0] < 10).sum() == 150
    assert [(points[1:, 1] == value).sum() for value in (0, 1, 2)] == [100, 100, 100]
    assert genome.points(np.array([[0.0, 0], [1, 1]])) == approx(np.array([[1, 0, 7], [100, 2, 7]]))


@every_driver
@pytest.mark.parametrize("sense", ["upper", "equals"])
def test_drives_an_ordinary_problem(driver, sense, paraboloid):
    assert paraboloid(driver(population=12, generations=8), sense) == approx([1, 2, 8], abs=1e-3)


def test_refuses_a_variable_without_bounds(paraboloid):
    with pytest.raises(drivecoe.InputError, match="lower and an upper bound"):
        paraboloid(GeneticAlgorithm(), bounds=(0, None))


@pytest.mark.parametrize("driver", ["ga", "de"])
def test_default_budget_comes_near_the_gradient_optimum(driver):
    best, found = (
        drivecoe.run({"topology": "pmg-dd", "study": {"driver": name}}).designs[0]
        for name in ("slsqp", driver)
    )
    assert found.sound and found.search["feasible_before_polish"]
    assert found.search["objective_before_polish"] == approx(best["coe"], rel=0.005)
    assert found["coe"] == approx(best["coe"], rel=0.001)
    assert found["generator.pole_pairs"] % 1 == 0


@pytest.mark.parametrize(
    ("objective", "changes"),
    [("coe", {"currency": "GBP"}), ("aep", {"study.objective": "aep", "study.maximise": True})],
)
def test_the_result_gives_both_values_as_the_user_knows_them(objective, changes):
    result = drivecoe.run(CASE, changes)
    rough = drivecoe.run(CASE, changes | {"study.polish": False})
    search = result.designs[0].search
    assert search["objective_before_polish"] == approx(rough.designs[0][objective])
    assert search["objective_after_polish"] == approx(result.designs[0][objective])
    assert result.findings[-1].count(result.units[objective]) == 2
    assert "need not be an optimum" in rough.findings[-1]


@pytest.mark.parametrize(
    ("key", "value"),
    [("population", 0), ("population", 10**9), ("generations", 2.5), ("seed", -1), ("polish", 3)],
)
def test_a_bad_option_is_refused_when_the_case_is_checked(key, value):
    with pytest.raises(drivecoe.InputError, match=f"study.{key}: expected"):
        drivecoe.build(CASE, changes={f"study.{key}": value})


def test_a_bad_option_is_refused_in_python():
    with pytest.raises(ValueError, match="population"):
        GeneticAlgorithm(population=0)
