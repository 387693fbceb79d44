import math

import pytest

from drivecoe.data import read_prices
from drivecoe.errors import InputError


@pytest.mark.parametrize("column", ["IRON_ORE", "iron ore", "Iron ore, cfr spot"])
def test_world_bank_by_name_or_code(files, column):
    history = read_prices(files / "world-bank.csv", column)
    assert (history.format, history.unit) == ("world-bank", "$/dmtu")
    assert history.prices.tolist() == [91.5, 92.5, 93.5, 94.5]
    assert str(history.times[0]).startswith("2020-02-01")


def test_fred_needs_no_column(files):
    history = read_prices(files / "fred.csv")
    assert (history.format, history.name, history.prices[-1]) == ("fred", "STEEL1", 2300.5)


@pytest.mark.parametrize(
    ("dates", "years"),
    [
        ("2020-01-01 2020-02-01 2020-03-01", 1 / 12),
        ("2020M01 2020M02 2020M03", 1 / 12),
        ("2020-01 2020-02 2020-03", 1 / 12),
        ("Jan-20 Feb-20 Mar-20", 1 / 12),
        ("01/01/2020 01/02/2020 01/03/2020", 1 / 12),
        ("1/1/2020 2/1/2020 3/1/2020", 1 / 12),
        ("43831 43862 43891", 1 / 12),
        ("2020Q1 2020Q2 2020Q3", 1 / 4),
        ("2020 2021 2022", 1),
        ("2020-01-15 2020-01-08 2020-01-01", 7 / 365.25),
    ],
)
def test_volatility_follows_the_step(saved, dates, years):
    rows = [f"{date},{price}" for date, price in zip(dates.split(), (100, 110, 100), strict=True)]
    history = read_prices(saved("\n".join(["DATE,price", *rows])))
    assert history.volatility() == pytest.approx(math.log(1.1) * math.sqrt(2 / years))


def test_missing_and_zero_prices_are_dropped(files, saved):
    text = (files / "fred.csv").read_text().replace("2100.25", ".").replace("2200.0", "0")
    history = read_prices(saved(text))
    assert history.prices.tolist() == [2000.5, 1900.75, 2300.5]
    assert "zero or less" in history.warnings[0]


def test_a_change_of_unit_is_suspected(files, saved):
    text = (files / "fred.csv").read_text().replace("2300.5", "2.3")
    assert "fivefold on 2020-05-01" in read_prices(saved(text)).warnings[-1]


@pytest.mark.parametrize(
    ("column", "old", "new", "message"),
    [
        (None, "", "", "Set column to one of: 'Copper', 'Iron ore, cfr spot'"),
        ("coper", "", "", "line 3: .* Did you mean 'Copper'"),
        ("copper", "2020M03", "2020M02", "line 8: this date already has another price"),
        ("copper", "2020M03", "2020M13", "line 8: expected a time"),
    ],
)
def test_refusals(files, saved, column, old, new, message):
    text = (files / "world-bank.csv").read_text(encoding="utf-8").replace(old, new)
    with pytest.raises(InputError, match=message):
        read_prices(saved(text), column)
