"""Any input gives a sound record or our own error."""

import json
import re
import time
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from drivecoe.data import PriceHistory, SiteRecord, read_prices, read_rotor, read_site, read_turbine
from drivecoe.errors import InputError
from drivecoe.plugins.readers.time_series import sheets

pytestmark = pytest.mark.filterwarnings("error")

FILES = Path(__file__).parent / "files"
READERS = {path.name: read_site for path in sorted(FILES.iterdir())} | {
    "curve.csv": read_rotor,
    "rosco.txt": read_rotor,
    "turbine.wtg": read_turbine,
    "floris.yaml": read_turbine,
    "iec-curve.json": read_turbine,
    "windio-plant-turbine.yaml": read_rotor,
    "windio-turbine.yaml": read_turbine,
    "world-bank.csv": partial(read_prices, column="copper"),
    "fred.csv": read_prices,
}
CASES = [*READERS.items(), ("sam-device.yaml", read_rotor)]
ODDITIES = [
    *("", " ", "\n", ",", ";", "\t", '"', "#", "-", ":", "[", "]", "{}", "[]", "[[1]]", "null"),
    *("0", "-1", "0.5", "13", "99", "1e400", "1e-320", "1e49", "9" * 30, "nan", "inf", "1,5", "٣"),
    *("true", "2020-02-30", "9999-01-01", "25:61", "1/2/3", "time", "speed", "height", "dims"),
]
edits = st.lists(
    st.tuples(st.integers(0, 9999), st.sampled_from(ODDITIES) | st.text(max_size=3), st.booleans()),
    min_size=1,
    max_size=3,
)


def damaged(text, changes):
    """The text with some of its words and marks replaced, or cut off there."""
    tokens = re.findall(r"[\w.]+| +|.|\n", text)
    for place, oddity, cut in changes:
        at = place * 7919 % len(tokens)
        tokens[at] = oddity
        if cut and place % 4 == 1:
            del tokens[at + 1 :]
    return "".join(tokens)


def check(read, path):
    try:
        record = read(path)
    except InputError as error:
        assert all(fault.startswith(str(path)) for fault in error.faults)
        return
    for key, value in vars(record).items():
        if isinstance(value, np.ndarray | float) and key not in ("waves", "headings"):
            assert np.isfinite(value).all()
    if isinstance(record, SiteRecord):
        assert record.weights.sum() == pytest.approx(1)
        assert record.speeds.min() >= 0
        assert json.dumps(record.summary(), allow_nan=False)
    if isinstance(record, PriceHistory):
        assert record.volatility() >= 0


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("any") / "data"


@pytest.mark.parametrize(("name", "read"), CASES, ids=[name for name, _ in CASES])
@settings(max_examples=10, phases=[Phase.generate])
@given(changes=edits)
def test_damaged_file(path, name, read, changes):
    text = (FILES / name).read_text(encoding="utf-8")
    path.write_text(damaged(text, changes), encoding="utf-8")
    check(read, path)


@settings(max_examples=20)
@given(
    start=st.sampled_from(
        [b"", b"\xff\xfe", b"PK\x03\x04", b"PAR1", b"\x1f\x8b", b'{"s":', b"speed\n1"]
    ),
    rest=st.binary(max_size=40),
)
def test_arbitrary_bytes(path, start, rest):
    path.write_bytes(start + rest)
    for read in (read_site, read_rotor, read_turbine, read_prices):
        check(read, path)


@pytest.mark.parametrize("piece", ["\n", " ", "1", "1,", "1 ", '"', "a", "[", "speed,", "time\n"])
def test_long_runs_do_not_hang(path, piece):
    path.write_text(piece * 100_000 + "\n1,2\n")
    start = time.process_time()
    check(read_site, path)
    assert time.process_time() - start < 3


def test_a_wide_table_is_searched_for_its_dates_once_and_not_for_each_column(site, monkeypatch):
    searches = []
    monkeypatch.setattr(sheets, "stamp_column", searches.append)
    with pytest.raises(InputError, match="no column is named as a speed"):
        site("1 " * 200)
    assert len(searches) < 5
