"""The files of weather services, loggers and atlases, plain and zipped."""

import io
import math
import zipfile

import pytest

from drivecoe.data import containers, read_site
from drivecoe.errors import InputError

SPEEDS = [4.5, 6.25, 8.0, 10.5, 7.25, 5.5]


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return content.getvalue()


@pytest.mark.parametrize(
    ("name", "height", "start", "density"),
    [
        ("knmi.txt", 10, "2021-03-13T22:00", 101_000 / 287.05 / 278.15),
        ("dwd.txt", 10, "2021-03-13T00:00", None),
        ("nrg.txt", 80, "2021-03-13T00:00", None),
        ("ammonit.csv", 80, "2021-03-13T00:00", None),
        ("epw.epw", 10, "1999-01-01T00:00", 100_000 / 287.05 / 278.15),
        ("tmy3.csv", 10, "1999-01-02T00:00", 100_000 / 287.05 / 278.15),
    ],
)
def test_format_is_known_by_content(files, site, name, height, start, density):
    for content in ((files / name).read_bytes(), zipped({name: (files / name).read_bytes()})):
        record = site(content)
        assert (record.format, record.medium, record.height) == (name.split(".")[0], "wind", height)
        assert (record.samples, record.mean_speed, record.density) == pytest.approx((6, 7, density))
        assert record.summary()["period"]["start"] == start


def test_a_usual_height_yields_to_the_case(files):
    assert "Took 10 m, as is usual" in read_site(files / "knmi.txt").warnings[0]
    assert read_site(files / "knmi.txt", height=30).height is None


def test_knmi_daily_file_with_no_legend(site):
    text = "STN,YYYYMMDD,DDVEC,FHVEC,FG,FHX\n901,20210313,200,40,55,90\n901,20210314,210,60,,90\n"
    assert site(text).speeds.tolist() == [5.5]


def test_knmi_as_a_spreadsheet_reorders_and_saves_it(site):
    record = site("FF,FH,HH,YYYYMMDD,STN\n70.0,55.0,1.0,20210313.0,901.0\n")
    assert (record.speeds.tolist(), str(record.times[0])) == ([5.5], "2021-03-13T01:00:00")


def test_knmi_column_that_is_asked_for(files):
    assert read_site(files / "knmi.txt", column="FF").mean_speed == pytest.approx(8)


def test_dwd_ten_minute_values(site):
    record = site("STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor\n9001;202103130010;3;6.5;200;eor\n")
    assert (record.speeds.tolist(), str(record.times[0])) == ([6.5], "2021-03-13T00:10:00")


def test_dwd_archive_gives_the_height_of_its_anemometer(files, site):
    devices = (
        "Stations_ID;Name;Stationshoehe [m];Geberhoehe ueber Grund [m];Von_Datum;Bis_Datum\n"
        "9001;Nirgendwo;40;12;19900101;20091231\n9001;Nirgendwo;40;28.5;20100101;20240101\n"
        "generiert: 01.01.2024 -- Deutscher Wetterdienst --\n"
    )
    # The archive holds each list twice, and the page is the larger.
    members = {
        "Metadaten_Geraete_Windgeschwindigkeit_09001.html": "<html>" + "<td>1</td>" * 99,
        "Metadaten_Geraete_Windgeschwindigkeit_09001.txt": devices,
    }
    record = site(zipped(members | {"produkt_ff_stunde.txt": (files / "dwd.txt").read_text()}))
    assert (record.height, record.speeds.tolist()) == (28.5, SPEEDS)


def test_dwd_archive_from_before_1900_with_a_missing_height(site):
    devices = "Geberhoehe ueber Grund [m];Von_Datum\n24;18900101\n9999;18950101\n"
    rows = "STATIONS_ID;MESS_DATUM;F\n1;1899123123;4\n1;1900010100;6\n"
    record = site(zipped({"Metadaten_Geraete_Windgeschwindigkeit.txt": devices, "ff.txt": rows}))
    assert (record.height, str(record.times[0])) == (24, "1899-12-31T23:00:00")


def test_knmi_with_its_date_and_hour_joined(site):
    record = site("YYYYMMDD_HH,STN,FH,FF,T,P\n2020-08-01 00:00:00,901,30,20,228,10126\n")
    assert (*record.speeds, record.density) == pytest.approx((3, 101_260 / 287.05 / 295.95))


def test_nrg_data_retriever_describes_its_channels_in_the_title(site):
    channels = "".join(
        f"Channel #\t{at}\nDescription\t{kind}\nHeight\t{height}\nUnits\t{unit}\n"
        + "Note\t-\n" * 150
        for at, kind, height, unit in [
            (1, "Cup", "100 ft", "mph"),
            (2, "Cup", "200 ft", "mph"),
            (7, "Vane", "190 ft", "deg"),
        ]
    )
    record = site(
        f"{channels}\nDate & Time Stamp\tCH1Avg\tCH1SD\tCH2Avg\tCH7Avg\n"
        "3/13/2021 00:00\t18\t2\t20\t90\n"
    )
    assert (record.height, *record.speeds, *record.headings) == pytest.approx((60.96, 8.9408, 90))


def test_ammonit_files_that_were_joined_are_read_whole(files, site):
    text = (files / "ammonit.csv").read_text("utf-8")
    record = site(text + text.replace("03-13", "03-14"))
    assert (record.samples, record.heights) == (12, (40, 80))
    assert record.shear == pytest.approx(math.log(0.9) / math.log(0.5))


def test_lines_are_counted_from_the_top_of_the_file(files, site):
    text = (files / "nrg.txt").read_text()
    line = text[: text.index("\t6.25\t")].count("\n") + 1
    with pytest.raises(InputError, match=f"line {line}: expected a number"):
        site(text.replace("\t6.25\t", "\tfast\t"))


@pytest.mark.parametrize(
    ("keys", "scale"), [({}, 10), ({"height": 50}, 9), ({"roughness": 0.05}, 7)]
)
def test_wasp_lib(files, site, keys, scale):
    wrapped = (files / "wasp-lib.lib").read_text().replace("8.00 9.00 ", "8.00 9.00\n")
    for record in (read_site(files / "wasp-lib.lib", **keys), site(wrapped, **keys)):
        assert record.mean_speed == pytest.approx(scale * math.gamma(1.5), rel=1e-4)
        assert "site.roughness" in record.warnings[0]


def test_wasp_lib_that_is_cut_short(files, site):
    with pytest.raises(InputError, match=r"expected 44 numbers .* found 40"):
        site((files / "wasp-lib.lib").read_text()[:-20])


def test_an_archive_of_several_records_names_the_one_read(site):
    record = site(zipped({"a.csv": "speed\n5\n", "b.csv": "speed\n6\n7\n", "readme.txt": "x" * 99}))
    assert record.speeds.tolist() == [6, 7]
    assert "Of 2 files, only this one" in record.warnings[0]


def test_an_archive_counts_unpacked(site, monkeypatch):
    monkeypatch.setattr(containers, "SIZE_LIMIT", 1_000_000)
    with pytest.raises(InputError, match="over the limit of 1 MB"):
        site(zipped({"a.csv": "1\n" * 300_000, "b.csv": "1\n" * 300_000}))
    with pytest.raises(InputError, match="packed twice"):
        site(zipped({"inner.zip": zipped({"a.csv": "speed\n5\n"})}))
