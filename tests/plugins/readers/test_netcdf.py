"""NetCDF as ERA5, Copernicus, WRF and windIO write it, and windIO's !include."""

import math
import sys

import numpy as np
import pytest

from drivecoe.data import includes, read_site, read_turbine
from drivecoe.errors import InputError

SPEEDS = np.array([5.0, 10.0, 7.5])
HOURS = ("time", [1062000, 1062001, 1062002], {"units": "hours since 1900-01-01 00:00:00.0"})
PACKED = {"type": "i2", "scale_factor": 0.001, "add_offset": 2.0, "_FillValue": -32767}


def era5(packing):
    """Two latitudes, of which the second has twice the wind."""
    axes, grid = "time latitude longitude", SPEEDS[:, None, None] * np.array([[1], [2]])
    parts = {"u100": 0.6, "v100": -0.8, "u10": 0.48, "v10": 0.64}
    return {
        "time": HOURS,
        "latitude": ("latitude", [54.25, 54.0], {}),
        "longitude": ("longitude", [353.5], {}),
        "sp": (axes, 0 * grid + 1e5, {"units": "Pa", "long_name": "Surface pressure"}),
        "t2m": (axes, 0 * grid + 280, {"units": "K", "long_name": "2 metre temperature"}),
    } | {key: (axes, part * grid, {"units": "m s**-1"} | packing) for key, part in parts.items()}


@pytest.mark.parametrize(("format", "packing"), [("NETCDF3_CLASSIC", PACKED), ("NETCDF4", {})])
def test_era5(netcdf, format, packing):
    path = netcdf(era5(packing), format=format)
    record = read_site(path)
    assert (record.height, *record.speeds) == pytest.approx((100, *SPEEDS), abs=1e-3)
    assert record.shear == pytest.approx(math.log10(1.25), abs=1e-4)
    assert record.density == pytest.approx(1e5 / 287.05 / 280, rel=1e-3)
    assert str(record.times[0]) == "2021-02-25T00:00:00"
    assert "site.position" in record.warnings[0]
    assert read_site(path, position="54.05, -6.5").speeds == pytest.approx(2 * SPEEDS, abs=1e-3)


def test_era5_joins_its_final_and_provisional_months(netcdf):
    split = ("time expver", [[5, np.nan], [10, np.nan], [np.nan, 7.5]], {"_FillValue": -9.0})
    assert read_site(netcdf({"time": HOURS, "si100": split})).speeds == pytest.approx(SPEEDS)


def test_copernicus_currents_by_depth(netcdf):
    profile = SPEEDS[:, None] * np.array([0.3, 0.2, 0.1])
    variables = {"time": HOURS, "depth": ("depth", [0.5, 10, 21], {"units": "m"})}
    for name, side, part in (("uo", "eastward", 0.6), ("vo", "northward", 0.8)):
        about = {"units": "m s-1", "standard_name": f"{side}_sea_water_velocity"}
        variables[name] = ("time depth", part * profile, about)
    record = read_site(netcdf(variables))
    assert record.medium == "current"
    assert (record.height, *record.speeds) == pytest.approx((10, *SPEEDS / 5))


def test_components_along_an_axis(netcdf):
    sides = ("dir letter", np.array([["E"], ["N"], ["U"]], dtype="S1"), {})
    velocity = ("dir time", np.outer([0.12, -0.16, 0.01], SPEEDS), {"units": "m s-1"})
    record = read_site(netcdf({"time": HOURS, "dir": sides, "vel": velocity}))
    assert record.speeds == pytest.approx(SPEEDS / 5)
    with pytest.raises(InputError, match="no variable is named as a speed"):
        read_site(netcdf({"time": HOURS, "vel": ("beam time", *velocity[1:])}))


def test_wrf_winds_lie_between_its_faces(netcdf):
    def field(dims, values):
        return f"Time {dims}", np.broadcast_to(values, (3, *np.shape(values)[1:])), {}

    rising = SPEEDS[:, None, None, None] * np.array([0.9, 1.0])[:, None, None]
    faces = 9.81 * np.array([200, 260, 340.0])[None, :, None, None]
    stamps = [list(f"2021-03-13_0{hour}:00:00") for hour in range(3)]
    variables = {
        "Times": ("Time DateStrLen", np.array(stamps, dtype="S1"), {}),
        "U": field("bottom_top south_north west_east_stag", rising * [0.5, 0.7]),
        "V": field("bottom_top south_north_stag west_east", rising * [[0.7], [0.9]]),
        "PH": field("bottom_top_stag south_north west_east", 0.1 * faces),
        "PHB": field("bottom_top_stag south_north west_east", 0.9 * faces),
    }
    record = read_site(netcdf(variables))
    assert (*record.heights, *record.speeds) == pytest.approx((30, 100, *SPEEDS))
    assert str(record.times[-1]) == "2021-03-13T02:00:00"


def test_flags_by_their_stated_meaning(netcdf):
    meanings = {"flag_values": [1, 2], "flag_meanings": "bad_data good_data"}
    variables = {
        "wspd": ("time", SPEEDS, {"units": "knots"}),
        "wspd_qc": ("time", [2, 1, 2], meanings),
    }
    record = read_site(netcdf({"time": HOURS} | variables))
    assert record.speeds == pytest.approx([2.572, 3.858], abs=1e-3)


def test_windio_includes_netcdf_and_yaml(netcdf, tmp_path):
    laws = {"weibull_a": [8, 10], "weibull_k": [2, 2], "sector_probability": [0.25, 0.75]}
    (tmp_path / "parts").mkdir()
    stored = netcdf({key: ("wind_direction", each, {}) for key, each in laws.items()}, "parts/a.nc")
    (tmp_path / "parts/resource.yaml").write_text("wind_resource: !include a.nc")
    (tmp_path / "system.yaml").write_text("site:\n  energy_resource: !include parts/resource.yaml")
    for path in (stored, tmp_path / "system.yaml"):
        record = read_site(path)
        assert record.mean_speed == pytest.approx(9.5 * math.gamma(1.5), rel=1e-4)
    assert [path.name for path in record.included] == ["resource.yaml", "a.nc"]


def test_a_fault_names_the_included_file(tmp_path):
    (tmp_path / "farm.yaml").write_text("turbines: !include turbine.yaml")
    (tmp_path / "turbine.yaml").write_text("name: A\nrotor_diameter: wide")
    with pytest.raises(InputError, match=r"turbine\.yaml, line 2: .* expected a number"):
        read_turbine(tmp_path / "farm.yaml")


@pytest.mark.parametrize(
    ("other", "message"),
    [
        ("a: !include ./first.yaml", "includes itself"),
        ("a: [" + "!include leaf.yaml , " * 101 + "]", "the limit is 100 files"),
        ("a: &a !include leaf.yaml\nb: [" + "*a, " * 200 + "]", "expands past"),
    ],
    ids=["loop", "many", "aliases"],
)
def test_includes_are_bounded(tmp_path, monkeypatch, other, message):
    monkeypatch.setattr(includes, "MAX_NODES", 1000)
    (tmp_path / "first.yaml").write_text("wind_resource: !include other.yaml")
    (tmp_path / "other.yaml").write_text(other)
    (tmp_path / "leaf.yaml").write_text("[1, 2, 3, 4, 5, 6]")
    with pytest.raises(InputError, match=message):
        read_site(tmp_path / "first.yaml")


def test_a_small_file_that_unpacks_too_large_is_refused(tmp_path):
    with pytest.importorskip("netCDF4").Dataset(tmp_path / "sparse.nc", "w") as file:
        file.createDimension("time", 100_000_000)
        file.createVariable("wind_speed", "f8", ["time"], zlib=True)
    with pytest.raises(InputError, match="over the limit of 500 MB"):
        read_site(tmp_path / "sparse.nc")


def test_a_classic_file_that_is_cut_short_is_refused(netcdf, site):
    whole = netcdf({"wind_speed": ("time", np.full(500, 7.0), {})}, format="NETCDF3_CLASSIC")
    with pytest.raises(InputError, match="cut short"):
        site(whole.read_bytes()[:-900])


def test_without_the_library_the_extra_is_named(site, monkeypatch):
    monkeypatch.setitem(sys.modules, "netCDF4", None)
    with pytest.raises(InputError, match=r"pip install '\.\[netcdf\]'"):
        site(b"CDF\x01")


@pytest.mark.parametrize(("unit", "hour"), [("h", 1), ("s", 3600), ("d", 1 / 24), ("ms", 3.6e6)])
def test_times_may_count_in_a_unit_s_symbol(netcdf, unit, hour):
    times = ("time", hour * np.arange(3), {"units": f"{unit} since 2021-03-01"})
    record = read_site(netcdf({"time": times, "wind_speed": ("time", SPEEDS, {"units": "m/s"})}))
    assert record.summary()["period"] == {"start": "2021-03-01T00:00", "end": "2021-03-01T02:00"}


@pytest.mark.parametrize(("name", "height"), [("level", 113), ("alt", None)])
def test_a_coordinate_with_no_axis_gives_the_sensor_s_height_but_not_the_station_s(
    netcdf, name, height
):
    speeds = ("time", SPEEDS, {"units": "m/s", "coordinates": name})
    path = netcdf({"time": HOURS, name: ("", 113, {"units": "m", "axis": "Z"}), "wspd": speeds})
    assert read_site(path).height == height


def test_radiation_is_no_wave(netcdf):
    sunshine = ("time", 1e6 * SPEEDS, {"long_name": "Surface short-wave (solar) radiation"})
    assert (
        read_site(netcdf({"time": HOURS, "ws": ("time", SPEEDS, {}), "ssrd": sunshine})).waves
        is None
    )


def test_a_profile_along_water_depth_with_the_legend_of_its_flags_in_a_comment(netcdf):
    axes, legend = "time water_depth", {"comment": "1=failed test; 3=passed test; 9=missing data"}
    path = netcdf(
        {
            "time": HOURS,
            "water_depth": ("water_depth", [5, 10], {"units": "meters"}),
            "water_spd": (axes, [[100, 50], [200, 60], [150, 70]], {"units": "cm/s"}),
            "flag1": (axes, [[3, 1], [1, 3], [3, 3]], legend),
            "flag2": (axes, np.full((3, 2), 9), legend),
        }
    )
    assert read_site(path, height=5).speeds.tolist() == [1, 1.5]


def test_a_variable_of_any_name_can_be_asked_for(netcdf):
    path = netcdf({"time": HOURS, "var1": ("time", SPEEDS, {})})
    assert read_site(path, column="VAR1").speeds.tolist() == SPEEDS.tolist()
    with pytest.raises(InputError, match="no variable is named as a speed"):
        read_site(path)
