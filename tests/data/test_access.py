import math
from dataclasses import astuple, replace

import numpy as np
import pytest

from drivecoe.data import SiteRecord, read_site
from drivecoe.data.access import fit_access


def series(speeds, waves=None, minutes=60):
    count = len(speeds)
    times = np.datetime64("2021-01-01T00:00") + np.arange(count) * np.timedelta64(minutes, "m")
    return SiteRecord(speeds=speeds, weights=np.full(count, 1 / count), waves=waves, times=times)


def weibull(scale, shape, count=20_000):
    return scale * (-np.log((np.arange(count) + 0.5) / count)) ** (1 / shape)


def test_weibull_laws_are_recovered():
    fit = fit_access(series(weibull(10.5, 2.3), weibull(1.6, 1.7)))
    assert astuple(fit)[:4] == pytest.approx((10.5, 2.3, 1.6, 1.7), rel=2e-3)


@pytest.mark.parametrize("minutes", [10, 60])
def test_times_of_a_regular_cycle(minutes):
    # Of each 60 hours 40 are calm. A window opens in 29; the other 31 wait 16 hours on average.
    waves = np.tile(np.repeat([1.0] * 40 + [3.0] * 20, 60 // minutes), 300)
    fit = fit_access(series(np.full(len(waves), 5.0), waves, minutes))
    assert fit.calm_time == pytest.approx(12 * 0.5 ** (2 / 3) / math.log(40 / 29), rel=0.01)
    assert fit.storm_time == pytest.approx(31 * 16 / 60 / (31 / 29) ** 1.2, rel=0.01)


def test_a_gap_is_neither_a_calm_nor_a_storm():
    waves = np.tile([1.0] * 40 + [3.0] * 20, 100)
    whole = series(np.full(len(waves), 5.0), waves)
    late = whole.times + np.where(
        np.arange(len(waves)) >= 3000, np.timedelta64(90, "D"), np.timedelta64(0, "D")
    )
    assert fit_access(replace(whole, times=late)) == fit_access(whole)


def test_bins_give_the_wind_law_only():
    edges = np.arange(41.0)
    weights = -np.diff(np.exp(-((edges / 10) ** 2)))
    fit = fit_access(SiteRecord(speeds=edges[1:] - 0.5, weights=weights, bin_width=1.0))
    assert (fit.wind_scale, fit.wind_shape) == pytest.approx((10, 2), rel=1e-4)
    assert (fit.wave_scale, fit.calm_time, fit.warnings) == (None, None, ())


def test_a_mild_short_record_falls_back_with_warnings():
    fit = fit_access(series(np.full(48, 5.0), np.full(48, 1.0)))
    assert fit.wave_scale == pytest.approx(1 / math.gamma(1 + 1 / 1.5))
    assert (fit.calm_time, len(fit.warnings)) == (None, 3)


def test_alpha_ventus(samples):
    fit = fit_access(read_site(samples / "alpha_ventus_2002_2014.pqt"))
    assert astuple(fit)[:6] == pytest.approx((10.85, 2.39, 0.808, 1.50, 29.1, 23.6), rel=3e-3)
