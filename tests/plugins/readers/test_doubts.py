"""What stands apart from a column, and still changes its meaning, is used or named."""

import pytest

from drivecoe.data import read_rotor, read_site, read_turbine
from drivecoe.errors import InputError

ROWS = "2021-03-13 00:00,10\n2021-03-13 00:10,12\n"


def warns(record, words):
    return any(words in each for each in record.warnings)


@pytest.mark.parametrize("units", ["Units,English", "Unit system: Imperial"])
def test_a_bare_height_is_in_the_units_of_the_title(site, units):
    record = site(f"{units}\nHeight,100\n\nTime,Speed (mph)\n{ROWS}")
    assert record.height == pytest.approx(30.48)
    assert not warns(record, "If it is in feet")


def test_a_bare_height_beside_miles_an_hour_is_doubted_and_can_be_overruled(site):
    text = f"Height,100\n\nTime,Speed (mph)\n{ROWS}"
    assert site(text).height == 100
    assert warns(site(text), "If it is in feet")
    assert site(text, height=30.5).height is None
    assert not warns(site(text.replace("Height,100", "Height,100 m")), "If it is in feet")


def test_a_height_in_a_description_above_the_header(site):
    above = "station;day;mean_wind_speed_at_10_meters_above_ground\n901;Unit;m/s\n"
    record = site(f"{above}Datum;Uhrzeit;Windgeschwindigkeit\n13.03.2021;11:00;8\n")
    assert (record.height, record.mean_speed) == (10, 8)


def test_numbered_levels_take_the_heights_that_the_title_lists(site):
    text = (
        "Altitudes(m)=\t40\t100\t160\n\nDate\tVhm1\tValid1\tVhm2\tValid2\tVhm3\tValid3\n"
        "2021-03-13 00:00\t5\t1\t6\t1\t7\t0\n2021-03-13 00:10\t7\t0\t8\t1\t9\t1\n"
    )
    record = site(text)
    assert (record.height, record.heights, record.mean_speed) == (100, (40, 100, 160), 7)


def test_a_column_that_is_asked_for_heeds_only_its_own_numbered_flag(site):
    text = "Time,x1,flag1,x2,flag2\n2021-03-13 00:00,5,0,6,1\n2021-03-13 00:10,7,1,8,0\n"
    assert site(text, column="x1").speeds.tolist() == [5]


def test_components_are_known_by_their_first_letters_and_their_signs(site):
    text = "Time,uobs,vobs\n2021-03-13 00:00,-0.6,0.8\n2021-03-13 00:10,1.2,-1.6\n"
    assert site(text).speeds == pytest.approx([1, 2])
    with pytest.raises(InputError, match="no column is named as a speed"):
        site(text.replace(",-", ","))


def test_a_density_that_no_air_has_is_left(site):
    record = site("Time,speed,T,P\n2021-03-13 00:00,5,208,10126\n")
    assert record.density is None
    assert warns(record, "is not that of air")


@pytest.mark.parametrize(
    ("stamps", "start"),
    [
        (("18740101", "18740102"), "1874-01-01T00:00"),
        (("1800000000", "1800000600"), "2027-01-15T08:00"),
        (("18011999 00:00", "19011999 00:00"), "1999-01-18T00:00"),
    ],
)
def test_stamps_that_begin_with_18(site, stamps, start):
    record = site(f"time,speed\n{stamps[0]},5\n{stamps[1]},6\n")
    assert record.summary()["period"]["start"] == start


def test_stamps_that_are_not_understood_are_not_dropped_in_silence(site):
    assert warns(site("time,speed\n55550101,6\n55550102,5\n"), "'time' holds no dates")
    assert not warns(site("time,speed\n0,6\n600,5\n"), "holds no dates")


@pytest.mark.parametrize("last", [">10", "10+", "10>", "10<"])
def test_an_open_last_bin(site, last):
    assert site(f"speed,frequency\n0-5,25\n5-10,50\n{last},25\n").mean_speed == 7.5


def test_a_curve_names_the_column_that_may_have_been_its_power(saved):
    text = "wsp,{},cp,ct\n4,150,0.37,0.9\n8,1500,0.46,0.8\n"
    assert read_rotor(saved(text.format("pwr"))).power.max() == 1.5e6
    assert warns(read_rotor(saved(text.format("yield"))), "Took only Cp, and not 'yield'.")


def test_a_windio_curve_is_in_kilowatts_only_if_its_rotor_bears_that_out(saved):
    text = "performance:\n  power_curve: {power_values: [0, 2800], power_wind_speeds: [3, 11]}\n"
    turbine = read_turbine(saved(f"{text}rotor_diameter: 127\n"))
    assert turbine.rated_power == 2.8e6
    assert warns(turbine, "Took the power curve as kW")
    with pytest.raises(InputError, match="expected W, not kW"):
        read_turbine(saved(f"{text}rotor_diameter: 4\n"))


def test_a_wasp_turbine_starts_where_it_says_though_it_gives_no_power_there(saved):
    points = "".join(
        f'<DataPoint WindSpeed="{speed}" PowerOutput="{power}"/>'
        for speed, power in ((3, 0), (4, 3e4), (20, 1.6e6))
    )
    text = (
        '<WindTurbineGenerator RotorDiameter="82"><PerformanceTable><StartStopStrategy '
        f'LowSpeedCutIn="3" HighSpeedCutOut="20"/>{points}</PerformanceTable>'
        "</WindTurbineGenerator>"
    )
    turbine = read_turbine(saved(text))
    assert (turbine.cut_in, turbine.cut_out) == (3, 20)


def test_a_row_of_tags_under_the_names_gives_no_heights(site):
    names = "Time,Wind Speed 2 (m/s),Hub Wind Speed (m/s)\n"
    tags = ",Farm.Met.Wind.Speed.2.10M.AVG,Farm.Met.Hub.Wind.Speed.10M.AVG\n"
    record = site(f"{names}{tags}2021-03-13 00:00,8,9\n")
    assert (record.mean_speed, record.height, record.shear) == (9, None, None)
    assert record.columns["speed"] == "Hub Wind Speed (m/s)"


def test_the_speeds_of_a_curve_are_not_its_power_too(saved):
    text = "# power curve of a turbine (wind speed, power(W))\n4, 150000\n8, 1500000\n"
    assert read_rotor(saved(text)).power.tolist() == [1.5e5, 1.5e6]


def test_a_curve_takes_the_power_on_the_shaft_before_the_electrical(saved):
    text = "Wind speed,Electrical power (kW),Aerodynamic power (kW)\n4,140,150\n8,1400,1500\n"
    assert read_rotor(saved(text)).power.max() == 1.5e6


def test_a_list_with_columns_c_and_k_is_no_climate(site):
    text = "{},k,c,p\n1,2.3,10.8,0.23\n2,2.4,11.6,0.24\n"
    with pytest.raises(InputError, match="if these are Weibull laws"):
        site(text.format("TurNo"))
    assert site(text.format("sector")).format == "sector-weibull"


def test_dates_in_columns_of_one_letter(site):
    record = site("Year,m,d,Time,Wind speed (m/s)\n2021,3,13,00:10,5\n2021,3,13,00:20,6\n")
    assert record.summary()["period"]["start"] == "2021-03-13T00:10"


def test_a_windio_resource_without_its_heading(site):
    text = "wind_speed: [5, 10]\nprobability: {data: [0.4, 0.6], dims: [wind_speed]}\n"
    assert site(text).mean_speed == pytest.approx(8)


def test_many_empty_lines_may_follow_a_short_table(site):
    assert site(f"Time,Speed\n{ROWS}" + "\n" * 200).mean_speed == 11


def test_a_buoy_asks_for_its_height(files):
    assert "3 to 5 m above the sea" in read_site(files / "ndbc.txt").notes[0]
    assert "above the sea" not in str(read_site(files / "ndbc.txt", height=4).notes)
