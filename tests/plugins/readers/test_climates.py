"""Sites that come as bins or Weibull laws."""

import math

import pytest

from drivecoe.data import read_site
from drivecoe.errors import InputError

CENTRES = [2.5, 7.5, 12.5]


@pytest.mark.parametrize(
    ("name", "format", "speeds", "weights", "height"),
    [
        ("histogram.csv", "histogram", CENTRES, [0.305, 0.49, 0.205], None),
        ("wasp-tab.tab", "wasp-tab", CENTRES, [0.3, 0.5, 0.2], 80),
        ("windio-binned.yaml", "windio-resource", CENTRES, [0.3, 0.4, 0.3], None),
        ("sam-device.yaml", "sam-probabilities", [0.5, 1.5, 2.5], [0.3, 0.5, 0.2], None),
    ],
)
def test_bins(files, name, format, speeds, weights, height):
    record = read_site(files / name)
    assert (record.format, record.height, record.warnings) == (format, height, ())
    assert (record.speeds, record.weights) == (pytest.approx(speeds), pytest.approx(weights))
    assert record.bin_width == speeds[1] - speeds[0]


@pytest.mark.parametrize(
    "text",
    [
        "speed,hours\n2.5,2628\n7.5,4380\n12.5,1752",
        "speed,time (%)\n2.5,30\n7.5,50\n12.5,20",
        "bin (m/s),count\n0-5,3\n5-10,5\n10-15,2",
        "speed,probability\n<5,0.3\n5 to 10,0.5\n>10,0.2",
        "from,to,share\n0,5,0.3\n5,10,0.5\n10,15,0.2",
        "speed (upper edge),probability\n5,30%\n10,50%\n15,20%",
        "lower speed,frequency\n0,0.3\n5,0.5\n10,0.2",
        "speed (km/h),probability\n9,0.3\n27,0.5\n45,0.2",
        "2.5 0.3\n7.5 0.5\n12.5 0.2",
        "ws,wd,freq_val\n2.5,0,0.3\n7.5,0,0.1\n7.5,90,0.4\n12.5,90,0.2",
        "Counts\n0 0 10\n3 1 0\n\n5 10 20 0\n10 40 0 10\n15 5 5 10",
        "\n0 0 10\n1 0.5 0\n100\n10 300\n20 500\n30 200",
        "wind_resource_distribution: [[2.5, 0, 0.3], [7.5, 90, 0.5], [12.5, 0, 0.2]]",
        "wind_resource:\n  wind_speed: [2.5, 7.5, 12.5]\n  probability:\n"
        "    data: [[0.1, 0.2], [0.5, 0], [0.1, 0.1]]\n    dims: [wind_speed, wind_direction]",
    ],
    ids=lambda text: text[:25],
)
def test_ways_to_write_one_climate(site, text):
    record = site(text)
    assert record.speeds == pytest.approx(CENTRES)
    assert record.weights == pytest.approx([0.3, 0.5, 0.2])
    assert not record.warnings


def test_weibull_sectors_match_the_gamma_function(files):
    record = read_site(files / "windio-weibull.yaml")
    assert record.height == 90
    assert record.mean_speed == pytest.approx(9.5 * math.gamma(1.5), rel=1e-4)
    cube = (0.25 * 6.5**3 + 0.75 * 10.5**3) * math.gamma(2.5)
    assert record.mean_cubed_speed == pytest.approx(cube, rel=3e-4)


def test_weibull_at_several_heights(site):
    text = (
        "wind_resource:\n  height: [50, 150]\n  weibull_a: {data: [8, 10], dims: [height]}\n"
        "  weibull_k: 2.4\n  sector_probability: 1"
    )
    assert site(text, near_height=130).weibull() == pytest.approx((10, 2.4), rel=2e-3)


def test_windio_series_at_several_heights(site):
    record = site(
        "wind_resource:\n  time: [2023-07-25T00:00:00Z, 2023-07-25T01:00:00Z]\n  height: [50, 90]\n"
        "  wind_speed: {data: [[5, 6], [7, 8]], dims: [height, time]}\n  wind_direction: [0, 350]"
    )
    assert (record.height, record.speeds.tolist()) == (90, [7, 8])


def test_lost_rows_are_suspected(site):
    assert "add up to 0.8" in site("speed,probability\n2.5,0.3\n7.5,0.5").warnings[0]


def test_a_count_beside_a_series_is_no_histogram(site):
    assert site("hours,speed\n0,7.5\n1,5.5\n2,8.0").format == "series"
    elapsed = "".join(f"{at / 144:.4f},{5 + at % 3}\n" for at in range(12))
    assert site(f"days,speed\n{elapsed}").format == "series"


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("wasp-tab.tab", " 575.0", "", "line 6: expected a speed and 4 frequencies"),
        ("wasp-tab.tab", "15.0 0.0", "8.0 0.0", "line 7: expected rising speeds"),
        ("histogram.csv", "49.0", "-49", "zero or more"),
        ("histogram.csv", "49.0", "", "line 3: expected both"),
        ("histogram.csv", "frequency", "cumulative frequency", "is cumulative"),
        ("windio-weibull.yaml", "weibull_k", "weibul_k", "line 2: .* misspelt as 'weibul_k'"),
        ("windio-weibull.yaml", "6.5, ", "6.5, 7.5, ", "expected 3 values along 'wind_direction'"),
        ("windio-weibull.yaml", "6.5", ".nan", "line 9: .* finite"),
        ("windio-weibull.yaml", "6.5", "650", "line 8: .* expected 0.1 to 25"),
        ("windio-weibull.yaml", "90.0", "!include mast.nc", "line 3: !include mast.nc: .* no such"),
        ("sam-device.yaml", "[1.5, 0.5]", "[1.5]", "line 6: tidal_resource: expected numbers"),
    ],
)
def test_refusals(files, site, name, old, new, message):
    with pytest.raises(InputError, match=message):
        site((files / name).read_text().replace(old, new))


@pytest.mark.parametrize(
    "text",
    [
        "wd,ws,weight\n0,2.5,0.1\n0,7.5,0.2\n0,12.5,0\n180,2.5,0.2\n180,7.5,0.3\n180,12.5,0.2",
        "hours;speed\n1752;12,5\n2628;2,5\n4380;7,5",
        "sector,speed,n\nN,7.5,1\nN,2.5,3\nS,12.5,2\nS,7.5,4",
        "wd,ws,sector_probability,probability\n0,2.5,0.6,0.5\n0,7.5,0.6,0.5\n"
        "180,7.5,0.4,0.5\n180,12.5,0.4,0.5",
        "speed,N,E,S,W,Total\n0-5,10,5,5,10,30\n5-10,5,10,15,20,50\n>10,,2.5,7.5,10,20\n"
        "Total,15,17.5,27.5,40,100",
        "W,speed,N,E,S\n10,2.5E+00,10,5,5\n20,7.5E+00,5,10,15\n10,1.25E+01,0,2.5,7.5",
        "direction,0-5,5-10,10-15\n0,10,5,0\n90,5,10,2\n180,5,15,8\n270,10,20,10",
        "m/s,0,90,180,270\nFrequency,10,20,30,40\n2.5,100,100,0,0\n7.5,0,0,100,50\n12.5,0,0,0,50",
        "height,speed,frequency\n20,2.5,0.35\n20,7.5,0.5\n20,12.5,0.15\n"
        "90,2.5,0.3\n90,7.5,0.5\n90,12.5,0.2",
        "speed,frequency 20 m,frequency 90 m\n2.5,35,30\n7.5,50,50\n12.5,15,20",
    ],
    ids=lambda text: text[:25],
)
def test_roses_and_weights_in_any_order(site, text):
    record = site(text)
    assert [*record.speeds, *record.weights] == pytest.approx([*CENTRES, 0.3, 0.5, 0.2])
    assert not record.warnings


def test_weights_are_known_by_their_place_in_a_grid(site):
    record = site("wd,ws,x\n0,4,1\n0,8,2\n180,4,2\n180,8,5")
    assert record.mean_speed == pytest.approx(6.8)
    assert "Took 'x' as how often" in record.warnings[0]


def test_a_mean_for_each_sector_is_doubted(site):
    assert "understate" in site("sector,mean speed,frequency\n0,7,0.4\n180,9,0.6").warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "direction,k,A (m/s),frequency\n0,2,8,0.25\n180,2,10,0.75",
        "Sector;Mean speed;Weibull-c;Weibull-k;Freq. [%]\n"
        "N;7,1;8;2;25\nS;8,9;10;2;75\nAll;8,4;9,5;2;100",
        "sector,scale (km/h),shape,hours\n1,28.8,2,2190\n2,36,2,6570",
        "Sector,0,180,Total\nA [m/s],8,10,9.5\nk,2,2,2\nf [%],25,75,100",
        "sector,A_50m,k_50m,A_100m,k_100m,f\n0,7,2,8,2,0.25\n180,9,2,10,2,0.75",
        "z,sector,A,k,p\n50,0,7,2,0.5\n50,180,9,2,0.5\n100,0,8,2,0.25\n100,180,10,2,0.75",
        "WeibullA WeibullK\n9.5 2",
    ],
    ids=lambda text: text[:25],
)
def test_tables_of_weibull_laws(site, text):
    record = site(text)
    assert (record.format, record.warnings) == ("sector-weibull", ())
    assert record.mean_speed == pytest.approx(9.5 * math.gamma(1.5), rel=1e-4)


@pytest.mark.parametrize(
    ("text", "shear"),
    [
        ("  shear: {alpha: 0.18, h_ref: 40}", 0.18),
        (
            "  reference_height: 40\n  shear: {alpha: {data: [0.1, 0.2], dims: [wind_direction]}}",
            0.15,
        ),
        ("  reference_height: 40\n  z0: {data: 0.03, dims: []}", 1 / math.log(4000**0.5 / 0.03)),
    ],
)
def test_windio_states_its_shear(site, text, shear):
    record = site(
        f"wind_resource:\n  weibull_a: 8\n  weibull_k: 2\n  sector_probability: 1\n{text}"
    )
    assert (record.height, record.shear) == pytest.approx((40, shear))


def test_a_title_states_shear_and_density(site):
    title = "Height: 40 m\nShear exponent: 0.18\nAir density: 1.15 kg/m3\n"
    record = site(f"{title}speed,probability\n2.5,0.3\n7.5,0.7")
    assert (record.height, record.shear, record.density) == (40, 0.18, 1.15)


def test_a_sector_at_360_degrees_repeats_that_at_zero(site):
    record = site(
        "wind_resource:\n  wind_direction: [0, 180, 360]\n  weibull_a: [8, 10, 8]\n"
        "  weibull_k: 2\n  sector_probability: [0.25, 0.75, 0.25]"
    )
    assert record.mean_speed == pytest.approx(9.5 * math.gamma(1.5), rel=1e-4)


def test_a_table_of_bins_gives_its_column_of_densities(site):
    rows = "".join(f"{speed},{share},1.1\n" for speed, share in ((4, 30), (8, 50), (12, 20)))
    record = site(f"wind speed (m/s),frequency (%),air density (kg/m3)\n{rows}")
    assert record.density == pytest.approx(1.1)


def test_ten_sectors_of_a_hundred_per_cent_do_not_pass_for_per_mille(site):
    rows = [
        f"{36 * sector},{speed},{share}"
        for sector in range(10)
        for speed, share in ((4, 20 + sector), (8, 50), (12, 30 - sector))
    ]
    record = site("\n".join(["direction,wind speed (m/s),frequency", *rows]))
    assert record.mean_speed == pytest.approx(4 * 0.245 + 8 * 0.5 + 12 * 0.255)
    assert any("all count alike" in each for each in record.warnings)
