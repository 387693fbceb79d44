import numpy as np
import pytest
from scipy import stats

from drivecoe.sampling.distributions import Uncertain
from drivecoe.sampling.draws import CHUNK, Draws
from drivecoe.sampling.tally import Tally

SHARES = (np.arange(200_000) + 0.5) / 200_000


@pytest.mark.parametrize(
    ("stated", "mean", "sd"),
    [
        (Uncertain("normal", {"mean": 50, "sd": 5}), 50, 5),
        (Uncertain("normal", {"sd": 0.1}, frozenset({"sd"})), 80, 8),
        (Uncertain("lognormal", {"spread": 0.25}), 80, 20),
        (Uncertain("lognormal", {"mean": 1.5, "sd": 30}, frozenset({"mean"})), 120, 30),
        (Uncertain("uniform", {"spread": 0.3}), 80, 48 / 12**0.5),
        (Uncertain("triangular", {"min": 0, "mode": 0, "max": 18}), 6, 18**0.5),
        (
            Uncertain("loguniform", {"factor": 2}),
            120 / np.log(4),
            (12_000 / np.log(4) - (120 / np.log(4)) ** 2) ** 0.5,
        ),
        (Uncertain("resampled", history=(1, 2, 6, 7)), 4, 6.5**0.5),
        (Uncertain("normal", history=(10, 20, 30)), 20, 10),
        (Uncertain("normal", {"sd": 0}), 80, 0),
        # Hart's magnet price, redrawn below 30: the moments of the truncated normal.
        (Uncertain("normal", {"mean": 72.8, "sd": 38, "min": 30}), 82.04, 31.03),
    ],
)
def test_moments(stated, mean, sd):
    values = stated.around(80.0).at(SHARES)
    assert (values.mean(), values.std()) == pytest.approx((mean, sd), rel=1e-3)


def test_hard_limits_cut_the_tails_without_piling_draws_on_them():
    values = Uncertain("normal", {"sd": 1}, limits=(0, np.inf)).around(0.0).at(SHARES)
    assert values.min() > 0
    assert values.mean() == pytest.approx((2 / np.pi) ** 0.5, rel=1e-4)


def test_a_whole_number_is_drawn_whole_and_evenly():
    values = Uncertain("uniform", {"min": 1.2, "max": 4}, whole=True).around(3.0).at(SHARES)
    assert [np.mean(values == each) for each in (2, 3, 4)] == pytest.approx([1 / 3] * 3, rel=1e-4)


def test_an_open_side_ends_at_so_many_deviations():
    stated = Uncertain("normal", {"mean": 80, "sd": 10, "min": 30}, limits=(0, np.inf))
    assert stated.around(1.0).extremes(2) == pytest.approx([30, 100])


@pytest.mark.parametrize("sobol", [False, True])
def test_draws_are_uniform_correlated_and_repeatable(sobol):
    first, second = np.sqrt([1.6, 0.4])  # the roots of the eigenvalues at a correlation of 0.6
    mixing = np.array([[first + second, first - second], [first - second, first + second]]) / 2
    draws = Draws(["a", "b"], 1, sobol, mixing)
    chunks = list(draws.chunks(0, 3 * CHUNK + 5))
    a, b = (np.concatenate([chunk[name][:, 0] for chunk in chunks]) for name in "ab")
    assert len(a) == 3 * CHUNK + 5
    assert stats.kstest(b, "uniform").pvalue > 0.01
    assert np.corrcoef(stats.norm.ppf([a, b]))[0, 1] == pytest.approx(0.6, abs=0.02)
    assert (next(draws.chunks(0, CHUNK))["a"] == chunks[0]["a"]).all()
    assert (next(draws.chunks(1, CHUNK))["a"] != chunks[0]["a"]).all()


def test_a_tally_agrees_with_keeping_every_value():
    generator = np.random.default_rng(0)
    trial, values = 1e6 + generator.lognormal(size=1024), 1e6 + generator.lognormal(size=50_000)
    tally, other = Tally.over(trial), Tally.over(trial)
    tally.add(values[:100])
    other.add(np.append(values[100:], [np.nan, np.inf]))
    tally.merge(other)
    assert tally.count == len(values)
    assert (tally.mean, tally.sd) == pytest.approx((values.mean(), values.std(ddof=1)), rel=1e-9)
    shares = np.array([0, 0.1, 0.5, 0.9, 1])
    below = [(values <= each).mean() for each in tally.quantiles(shares)]
    assert below == pytest.approx(shares, abs=1e-3)
    edges = 1e6 + np.arange(5.0)
    assert tally.histogram(edges) == pytest.approx(np.histogram(values, edges)[0] / 5e4, abs=1e-3)


def test_a_tally_of_few_distinct_values_gives_those_values():
    values = np.repeat([1.0, 2.0, 5.0], [20, 60, 20])
    tally = Tally.over(values)
    tally.add(values)
    assert tally.quantiles(np.array([0.1, 0.5, 0.9])).tolist() == [1, 2, 5]
