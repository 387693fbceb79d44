import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from drivecoe._version import __version__
from drivecoe.cli import main

DIRECT = ("run", "offshore-15mw", "--set", "topology=pmg-dd")


@pytest.fixture
def drivecoe(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_run_prints_a_ranking_that_fits_and_writes_nothing(drivecoe, tmp_path):
    ended = drivecoe("run", "offshore-15mw", "--set", "topology=[pmg-dd, multibrid]")
    assert ended.exit_code == 0
    assert ended.stdout.index("multibrid") < ended.stdout.index("pmg-dd")
    assert "% to be cheapest" in " ".join(ended.stdout.split())
    assert "What decides it" in ended.stdout
    assert "multibrid One gear stage, shared housing" in " ".join(ended.stdout.split())
    assert max(map(len, ended.stdout.splitlines())) <= 100
    assert not list(tmp_path.iterdir())


def test_json_is_all_that_is_printed(drivecoe):
    result = json.loads(drivecoe(*DIRECT, "--json", "--set", "study.kind=optimize").stdout)
    assert (result["format"], result["study"], result["units"]["coe"]) == (1, "optimise", "EUR/MWh")
    assert (result["currency"], result["price_year"]) == ("EUR", 2024)
    (design,) = result["designs"]
    assert design["feasible"] and design["values"].keys() <= result["units"].keys()


def test_an_impossible_limit_exits_3_and_is_named(drivecoe):
    ended = drivecoe(*DIRECT, "--set", "study.constraints={generator.mass: {max: 5 t}}")
    assert ended.exit_code == 3
    assert "breaks generator.mass <= 5000 kg" in ended.stdout
    assert ended.stdout.count("breaks") == 1
    assert "off by" in ended.stdout


def test_evaluate_exits_0_with_a_broken_limit(drivecoe):
    ended = drivecoe(*DIRECT, "--set", "study.kind=evaluate", "--set", "generator.radius=8 m")
    assert ended.exit_code == 0
    assert "infeasible" in ended.stdout and "broken" in ended.stdout


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("run", "ofshore-15mw"), "Did you mean 'offshore-15mw'"),
        ((*DIRECT, "--set", "prices.magnet"), "NAME=VALUE"),
        ((*DIRECT, "--set", "prices.magnet=[1"), "not readable as YAML"),
        (("check", "offshore-15mw", "--set", "prices.magent=3"), "Did you mean 'prices.magnet'"),
        (("describe", "generator.radios"), "Did you mean 'generator.radius'"),
        (("validate", "hart"), "is unknown"),
    ],
)
def test_bad_input_exits_2(drivecoe, arguments, expected):
    ended = drivecoe(*arguments)
    assert (ended.exit_code, ended.stdout) == (2, "")
    assert expected in ended.stderr


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("--version",), [__version__]),
        (("list",), ["multibrid", "offshore-15mw", "slsqp", "generator/radial-flux"]),
        (
            ("check", "iea-15mw", "--set", "site.water_depth=90"),
            ["no faults", "site.water_depth is 90 m"],
        ),
        (("describe", "PMG-2G"), ["gearbox.stage2.planets", "generator.stator_temperature_rise"]),
        (("describe", "prices.copper", "--preset", "offshore"), ["EUR/kg", "sourced: World Bank"]),
        (("describe", "prices.copper"), ["prices.copper (preset offshore)", "--preset NAME"]),
        (("describe", "support.hull_mass"), ["support.hull_mass (preset floating)", "kg"]),
        (("describe", "finance", "--preset", "tidal"), ["finance.fixed_charge_rate"]),
    ],
)
def test_commands_that_explain(drivecoe, arguments, expected):
    ended = drivecoe(*arguments)
    assert ended.exit_code == 0
    assert [text for text in expected if text not in ended.stdout] == []


def test_help_loads_no_numerical_library():
    code = "import sys, drivecoe.cli; print({'numpy', 'openmdao'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_a_variable_that_ends_at_a_bound_is_named(drivecoe):
    ended = drivecoe(*DIRECT, "--set", "study.variables={prices.magnet: {min: 50, max: 90}}")
    at_min = " ".join(ended.stdout.split()).partition("at min: ")[2].partition(";")[0]
    assert "prices.magnet" in at_min
