"""Real files, against figures that were computed from them without these readers."""

import numpy as np
import pytest

from drivecoe.data import PriceHistory, read_prices, read_rotor, read_site


def close(expected):
    return pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("name", "height", "count", "mean", "cube", "calm"),
    [
        ("tidal_noaa_s08010.json", None, 18890, 0.4778, 0.2141, None),
        ("tidal_sam_PUG1527.csv", None, 8760, 1.2400, 3.7890, None),
        ("tidal_rm1_device.yaml", None, 34, 1.1346, 3.0370, None),
        ("ndbc_44014_2018.txt", None, 8709, 6.1975, 495.12, 0.6187),
        ("ndbc_44014_1996.txt", None, 8545, 6.0487, 446.20, 0.6478),
        ("ndbc_46097_201908.txt", None, 4464, 3.6316, 91.48, 0.7285),
        ("alpha_ventus_2002_2003.csv", None, 17520, 9.1961, 1348.23, 0.9346),
        ("alpha_ventus_2002_2014.pqt", None, 113952, 9.5793, 1465.39, 0.9205),
        ("wtk_2226728_2014.csv", None, 8760, 7.1763, 680.66, None),
        ("wtk_2226728_2014.csv", 140, 8760, 7.2888, 719.22, None),
        ("wtk_1233572_2013.srw", None, 8760, 8.4586, 954.59, None),
        ("wtk_1233572_2013.srw", 200, 8760, 8.6099, 1028.48, None),
        ("open_meteo_44.04N_95.20W.csv", None, 8808, 7.8777, 850.33, None),
        ("wasp_winds100.tab", None, 35, 9.3548, 1389.19, None),
        ("windio_hornsrev1_weibull.yaml", None, 240, 9.3777, 1309.08, None),
    ],
)
def test_site(samples, name, height, count, mean, cube, calm):
    record = read_site(samples / name, height=height)
    assert (record.samples, record.mean_speed, record.mean_cubed_speed) == close(
        (count, mean, cube)
    )
    assert (record.summary()["waves"] or {}).get("calm_share") == (calm and close(calm))
    assert bool(record.warnings) == ("201908" in name)


def test_a_typical_year_keeps_its_order(samples):
    path = samples / "tidal_sam_PUG1527.csv"
    assert read_site(path).speeds == pytest.approx(
        np.loadtxt(path, delimiter=",", skiprows=3, usecols=5)
    )


@pytest.mark.parametrize(
    ("name", "count", "kilowatts", "peak"),
    [
        ("power_IEA_15MW_240.csv", 59, 14997.63, 0.4894),
        ("power_NREL_5MW_126.csv", 50, 5000.92, 0.4813),
    ],
)
def test_power_curve(samples, name, count, kilowatts, peak):
    curve = read_rotor(samples / name)
    assert len(curve.speeds) == count
    assert (curve.power.max() / 1e3, curve.power_coefficients.max()) == close((kilowatts, peak))


@pytest.mark.parametrize(
    ("name", "shape", "peak"),
    [
        ("Cp_Ct_Cq.IEA15MW.txt", (26, 36), (0.47036, 8.5, -1)),
        ("MHK_RM1_Cp_Ct_Cq.txt", (49, 36), (0.447133, 7, 0)),
    ],
)
def test_rosco_table(samples, name, shape, peak):
    table = read_rotor(samples / name)
    assert (table.power_coefficients.shape, table.peak()) == (shape, close(peak))


def test_mean_power_of_the_tidal_device(samples):
    path = samples / "tidal_rm1_device.yaml"
    assert read_site(path).weights @ read_rotor(path).power == close(265.32e3)


@pytest.mark.parametrize(
    ("name", "column", "count", "last", "mean", "volatility"),
    [
        ("prices_worldbank_monthly.csv", "COPPER", 790, 10739.91, 6958.98, 0.2287),
        ("prices_worldbank_monthly.csv", "IRON_ORE", 790, 103.53, 106.96, 0.3604),
        ("prices_fred_WPU101.csv", None, 1197, 317.789, 240.37, 0.1115),
    ],
)
def test_prices(samples, name, column, count, last, mean, volatility):
    history = read_prices(samples / name, column)
    span = (history.times >= np.datetime64("2004-12")) & (history.times < np.datetime64("2025"))
    recent = PriceHistory(
        name="", unit=None, times=history.times[span], prices=history.prices[span]
    )
    assert len(history.prices) == count
    assert (history.prices[-1], recent.prices[1:].mean()) == close((last, mean))
    assert recent.volatility() == close(volatility)
