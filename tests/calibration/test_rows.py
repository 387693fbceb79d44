"""Reading rows, from YAML and spreadsheets, and naming the bad ones."""

import openpyxl
import pytest
import yaml
from pytest import approx

from drivecoe.calibration.expected import read_expected
from drivecoe.calibration.fitting import refuse_bad_rows
from drivecoe.calibration.rows import read_rows
from drivecoe.case.calibration import Calibration
from drivecoe.errors import InputError

GOOD = {"id": "a", "case": {"topology": "pmg-dd"}, "expect": {"generator.mass": "300 t"}}
TABLE = [
    ["Our weighings"],
    [
        "ID",
        "topology",
        "turbine.rated_power (MW)",
        "result",
        "value",
        "unit",
        "rtol",
        "low",
        "high",
    ],
    ["a", "pmg-dd", 7.5, "generator.mass", 180.5, "t", "5 %"],
    ["a", None, None, "availability", None, "%", None, 93, 96],
    [],
    ["b", "pmg-2g", 8, "gearbox.cost", 900000, "EUR", 0.1],
]


@pytest.mark.parametrize(
    ("name", "stated", "band", "error"),
    [
        ("generator.mass", {"value": 100, "unit": "t", "rtol": 0.2}, (80, 120), (110, 10)),
        ("generator.cost", "2 MEUR", (1.8, 2.2), (1.5, -25)),
        ("generator.cost", {"value": "2000 kEUR", "atol": "0.1 MEUR"}, (1900, 2100), (2100, 5)),
        ("generator.efficiency", {"value": 0.96, "atol": 0.01}, (0.95, 0.97), (0.965, 0.5)),
        ("availability", "95 %", (94.5, 95.5), (94, -1)),
        ("opex", {"low": 10, "high": 20}, (10, 20), (15, 0)),
        ("opex", {"high": 20}, (-float("inf"), 20), (22, 10)),
    ],
)
def test_each_form_of_a_figure(name, stated, band, error):
    figure = read_expected(name, stated, {})
    assert (figure.low, figure.high) == approx(band)
    assert figure.error(error[0]) == approx(error[1])


@pytest.mark.parametrize("kind", ["comma", "semicolon", "xlsx"])
def test_a_spreadsheet_has_one_line_for_each_figure(tmp_path, kind):
    file = tmp_path / ("rows.xlsx" if kind == "xlsx" else "rows.csv")
    if kind == "xlsx":
        book = openpyxl.Workbook()
        for line in TABLE:
            book.active.append(line)
        book.save(file)
    else:
        mark, delimiter = ".," if kind == "comma" else ",;"
        cells = (
            [str(cell or "").replace(".", "." if isinstance(cell, str) else mark) for cell in line]
            for line in TABLE
        )
        file.write_text("\n".join(map(delimiter.join, cells)))
    (first, second), faults = read_rows(file)
    refuse_bad_rows([first, second], Calibration(), faults)
    assert [each.name for each in first.figures] == ["generator.mass", "availability"]
    assert (first.figures[0].value, first.figures[0].tolerance) == approx((180.5, 9.025))
    assert first.cases[0][-1]["turbine.rated_power"].value in ("7.5 MW", "7,5 MW")
    assert second.where.endswith("line 6, row 'b'")


def faults_in(file):
    with pytest.raises(InputError) as raised:
        rows, faults = read_rows(file)
        refuse_bad_rows(rows, Calibration(), faults)
    return raised.value.faults


BAD = {
    "Did you mean 'expect'": {"expct": {}},
    "Did you mean 'generator.mass'": {"expect": {"generator.mas": 5}},
    "Did you mean 'pmg-dd'": {"case": {"topology": "pmg-d"}},
    "the name of one drive train": {"case": {}},
    "neither a file nor a bundled case": {"case": "absent.yaml"},
    "cannot have the key 'calibration'": {"case": {"topology": "pmg-dd", "calibration": "none"}},
    "wrong kind of unit": {"expect": {"generator.mass": "5 m"}},
    "a value above 0": {"expect": {"generator.mass": -5}},
    "such as 0.1 or '10 %'": {"expect": {"generator.mass": {"value": 5, "rtol": 10}}},
    "low must lie below high": {"expect": {"opex": {"low": 5, "high": 1}}},
    "either a value, or a band": {"expect": {"opex": {"rtol": 0.1}}},
    "give the unit '%'": {"expect": {"availability": 95}},
    "has 3 values": {"expect": {"generator.failure_rates": 0.5}},
    "from generator.failure_rates[1] to [3]": {"expect": {"generator.failure_rates[4]": 0.5}},
    "an input of the row's case": {"expect": {"prices.magnet": 90}},
    "a comparison needs": {"against": {"topology": "pmg-2g"}},
    "has the same id": {"id": "a"},
}


def test_every_bad_row_is_named_at_once(tmp_path):
    file = tmp_path / "rows.yaml"
    rows = [GOOD | {"id": f"bad{at}"} | change for at, change in enumerate(BAD.values())]
    file.write_text(yaml.safe_dump({"rows": [GOOD, *rows]}))
    faults = faults_in(file)
    assert len(faults) == len(BAD)
    for message, row in zip(BAD, rows, strict=True):
        assert any(message in fault and f"row '{row['id']}'" in fault for fault in faults), message


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.yaml", "topology: pmg-dd", "expected 'rows'"),
        ("a.yaml", "rows: []", "at least one row"),
        ("a.yaml", "rows: [5]", "item 1 of rows"),
        ("a.csv", "speed,height\n1,2", "expected a table with the columns"),
        ("a.csv", "id,topolgy,result,value\n", "Did you mean 'topology'"),
        ("a.csv", "id,topology,result,value\na,pmg-dd,opex,1,5", "line 2, row 'a': the cell '5'"),
        ("a.csv", "id,topology,result,value\na,pmg-dd,opex,1\na,pmg-2g,aep,1", "an earlier line"),
    ],
)
def test_a_file_of_another_shape_is_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    assert message in faults_in(tmp_path / name)[0]


def test_a_band_s_tolerance_reaches_from_its_middle_to_its_ends():
    band = read_expected("generator.mass", {"low": 80, "high": 120, "unit": "t"}, {})
    assert (band.middle, band.tolerance) == (100, 20)
