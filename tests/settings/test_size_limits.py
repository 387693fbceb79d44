"""A case that has grown past all real use is refused before any model is built."""

import pytest

from drivecoe import InputError, Study
from drivecoe.case.case import Case
from drivecoe.settings.size_limits import MOST_BYTES, MOST_KEYS, MOST_ROWS, MOST_VALUES

ROW = {"define": {"base": "pmg-dd"}, "overrides": {"prices.magnet": 1}}


@pytest.mark.parametrize(("heading", "most"), MOST_ROWS.items())
@pytest.mark.parametrize("shape", [list, dict])
def test_one_row_too_many_is_refused(heading, most, shape):
    rows = {f"part.n{number}": ROW.get(heading, {"min": 1, "max": 2}) for number in range(most + 1)}
    if heading in ("define", "overrides", "maintenance.tasks"):
        rows = {name.replace(".", ""): row for name, row in rows.items()}
    with pytest.raises(InputError, match=f"{heading}: expected at most {most:,}, not {most + 1:,}"):
        Case.load({heading: shape(rows)})


def test_the_limit_itself_is_allowed():
    most = MOST_ROWS["define"]
    case = Case.load({"define": {f"n{number}": ROW["define"] for number in range(most)}})
    assert len(case.defined) == most


def test_rows_count_under_one_topology_too():
    tasks = {f"n{number}": {"rate": 1} for number in range(101)}
    with pytest.raises(InputError, match=r"maintenance\.tasks: expected at most 100"):
        Case.load({"overrides": {"pmg-dd": {"maintenance.tasks": tasks}}})


def test_too_many_keys_values_or_bytes_are_refused(tmp_path):
    with pytest.raises(InputError, match="at most 5,000 keys"):
        Case.load({f"key{number}": 1 for number in range(MOST_KEYS + 1)})
    with pytest.raises(InputError, match="at most 100,000 values"):
        Case.load({"study.points": [[0] * 1000] * (MOST_VALUES // 1000)})
    (path := tmp_path / "case.yaml").write_text("#" * (MOST_BYTES + 1))
    with pytest.raises(InputError, match=r"limit of 0\.5 MB"):
        Case.load(path)


def test_the_first_faults_are_shown_and_the_rest_counted():
    unknown = {f"generator.radios{number}": 1 for number in range(2000)}
    with pytest.raises(InputError) as raised:
        Study.of(Case.load({"topology": "pmg-dd", **unknown}))
    *shown, counted = str(raised.value).splitlines()
    assert len(raised.value.faults) == 2000
    assert all("Did you mean 'generator.radius'" in line for line in shown)
    assert (len(shown), counted) == (10, "1,990 more faults were found.")


def test_a_long_list_of_wrong_names_is_not_checked_to_its_end():
    study = {"kind": "sweep", "inputs": {"prices.magnet": [1, 2]}}
    study["outputs"] = [f"generator.x{number}" for number in range(2000)]
    with pytest.raises(InputError, match=r"generator\.x0") as raised:
        Study.of(Case.load({"topology": "pmg-dd", "study": study}))
    assert len(raised.value.faults) < 50


def test_a_file_is_not_read_beyond_the_limit(tmp_path):
    (path := tmp_path / "case.yaml").write_text(f"points: [{'1,' * MOST_VALUES}\n}} never reached")
    with pytest.raises(InputError, match=r"line 1: .* more than 100,000 keys and values"):
        Case.load(path)
