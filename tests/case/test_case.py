from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drivecoe
from drivecoe.case.case import Case
from drivecoe.errors import InputError
from drivecoe.studies.base import Study
from drivecoe.yaml_file import load_yaml

CLEAN = (
    "name: Nordsø\ntopology: pmg-dd\nturbine: {rated_power: 7.5 MW}\nprices: {magnet: 90 €/kg}\n"
)


def check(**case):
    return Study.of(Case.load({"topology": "pmg-dd"} | case))


def faults(**case):
    with pytest.raises(InputError) as caught:
        check(**case)
    return caught.value.faults


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n\r\n").encode(),
        CLEAN.replace("7.5", "7,5").encode(),
        CLEAN.replace("pmg-dd", "PMG-DD").replace("turbine", "Turbine").encode(),
        CLEAN.replace("turbine: {rated_power: 7.5 MW}", "turbine.rated_power: 7500kW").encode(),
    ],
    ids=["plain", "mark", "utf-16", "windows", "crlf", "comma", "letter case", "dotted"],
)
def test_a_case_reads_the_same_however_it_was_saved(tmp_path, content):
    (tmp_path / "case.yaml").write_bytes(content)
    case = Case.load(tmp_path / "case.yaml")
    values = Study.of(case).plants["pmg-dd"].values
    assert (case.name, values["turbine.rated_power"], values["prices.magnet"]) == (
        "Nordsø",
        7.5e6,
        90,
    )


def test_version_1_of_the_format_is_read_whole():
    study = Study.of(Case.load(Path(__file__).with_name("case-1.yaml")))
    plant = study.plants["pmg-dd"]
    assert (list(study.plants), study.warnings) == (["pmg-dd", "pmg-2g", "mine"], [])
    assert [plant.values["prices.magnet"], plant.values["generator.radius"]] == pytest.approx(
        [100, 5]
    )
    assert plant.variables["turbine.rotor_diameter"] == (200, 240, 280)
    assert [limit.bound for limit in plant.goal.limits] == [12_000]


def test_a_key_of_another_preset_names_that_preset():
    with pytest.raises(InputError, match="belongs to the preset 'floating'"):
        drivecoe.build({"preset": "onshore", "topology": "pmg-dd", "support.hull_mass": "3000 t"})


def test_a_farm_at_sea_on_the_shore_is_pointed_to_the_preset_for_land():
    case = {"topology": "pmg-dd", "study.kind": "evaluate", "site.distance_to_shore": 0}
    result = drivecoe.run(case)
    assert any(
        "preset: onshore" in each for each in [*result.warnings, *result.designs[0].warnings]
    )


def test_all_faults_are_given_at_once_with_their_lines(tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text(
        "topology: pmg-dd\nturbine:\n  rated_powr: 5 MW\n  rotor_diameter: 5 kg\n"
        "prices: {magnet: -1}\n"
    )
    with pytest.raises(InputError) as caught:
        drivecoe.run(path)
    text = str(caught.value)
    assert len(caught.value.faults) == 3
    assert (
        "case.yaml, line 3: turbine.rated_powr: unknown key. Did you mean 'turbine.rated_power'?"
        in text
    )
    assert "line 4: turbine.rotor_diameter: 'kg' is the wrong kind of unit" in text
    assert "line 5: prices.magnet: expected at least 0" in text


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ({"turbine.rated_power": 15}, "A bare number is taken as W"),
        ({"turbine.rated_power": "15000 MW"}, "expected 0.05 to 100 MW, not 15 000 MW"),
        ({"turbine": 15}, "expected keys below it"),
        ({"topology": "pmg-d"}, "Did you mean 'pmg-dd'"),
        ({"topology": ["pmg-dd", "tidal-dd"]}, "is for the preset 'tidal'"),
        ({"preset": "ofshore"}, "Did you mean 'offshore'"),
        ({"version": 2}, "reads version 1"),
        ({"models.generator": "radial"}, "Did you mean 'radial-flux'"),
        ({"models.generater": "radial-flux"}, "Did you mean 'models.generator'"),
        ({"overrides.pmg-d.prices.magnet": 1}, "not a topology"),
        ({"site.file": "nowhere.csv"}, "there is no file"),
        ({"aep": 60000}, "is a result that the model computes"),
        ({"generator.pole_pairs": 80.5}, "whole number"),
        ({"generator.failure_rates": [1, 2]}, "list of 3"),
        ({"turbine": {"hub_height": 150, "tip_clearance": 30}}, "cannot be given together"),
        ({"study.kind": "optimse"}, "Did you mean 'optimise'"),
        ({"study.objective": "co"}, "Did you mean 'coe'"),
        ({"study.driver": "slsq"}, "Did you mean 'slsqp'"),
        ({"study.variables.generator.radius": {"min": 6, "max": 5}}, "is above max"),
        ({"study.variables.generator.radius": {"minimum": 6}}, "expected min, max"),
        ({"study.variables": ["generator.radios"]}, "Did you mean 'generator.radius'"),
        ({"study.variables": ["prices.magnet"]}, "no bounds of its own"),
        ({"study.variables": ["coe"]}, "is a result"),
        ({"study.constraints.generator.mas": {"max": 1}}, "Did you mean 'generator.mass'"),
        ({"study.constraints.generator.mass": 5}, "expected a bound"),
        ({"study.constraints.generator.mass": {"min": 2, "max": 1}}, "min is above max"),
    ],
)
def test_refusals(case, expected):
    (fault,) = faults(**case)
    assert expected in fault


@pytest.mark.parametrize(
    "case",
    [
        {"gearbox.ratio": 5},
        {"maintenance.lift_vessel.batch_threshold": 2},
        {"overrides.pmg-1g.prices.magnet": 1},
        {"study": {"kind": "evaluate", "driver": "ga"}},
        {"study": {"inputs": {"prices.magnet": [1, 2]}}},
        {"study.constraints.gearbox.stage1.ratio.max": 4},
    ],
)
def test_a_key_with_no_effect_gets_a_warning(case):
    (warning,) = check(**case).warnings
    assert "no effect" in warning


def test_later_layers_override_earlier_ones():
    case = {
        "topology": ["pmg-dd", "pmg-1g"],
        "prices": {"magnet": 70, "steel": 2},
        "overrides.pmg-1g.prices": {"magnet": 60, "steel": 3},
    }
    plants = Study.of(Case.load(case, {"prices.steel": 4})).plants
    assert [plant.values["prices.magnet"] for plant in plants.values()] == [70, 60]
    assert [plant.values["prices.steel"] for plant in plants.values()] == [4, 4]


def test_a_given_variable_is_fixed_unless_freed():
    assert "generator.radius" not in check(generator={"radius": 5}).plants["pmg-dd"].variables
    freed = check(generator={"radius": 5}, study={"variables": {"generator.radius": {"max": 6}}})
    assert freed.plants["pmg-dd"].variables["generator.radius"][1:] == (5, 6)


def test_a_freed_result_starts_where_the_model_has_it():
    modelled = check().plants["pmg-dd"].evaluate()["turbine.rotor_diameter"]
    span = (
        check(study={"variables": ["turbine.rotor_diameter"]})
        .plants["pmg-dd"]
        .variables["turbine.rotor_diameter"]
    )
    assert span.lower < span.start < span.upper
    assert span.start == pytest.approx(modelled)


def test_a_chain_of_one_s_own_is_ranked_beside_the_others():
    chain = {"gearbox.stages": ["planetary"] * 3, "generator.machine": "pmsg"}
    result = drivecoe.run(
        {"topology": ["pmg-dd", "ppp"], "define": {"ppp": chain, "twin": {"base": "pmg-dd"}}}
    )
    assert result.complete
    assert result["ppp"]["gearbox.stage3.planets"] >= 3
    assert result["ppp"].options["generator.cooling"] == "liquid"


def test_results_are_shown_in_the_chosen_currency():
    case = {"topology": "pmg-dd", "study.kind": "evaluate"}
    euros, dollars = (
        drivecoe.run(case),
        drivecoe.run(case | {"currency": "usd", "exchange.usd_per_eur": 1.25}),
    )
    assert dollars.designs[0]["coe"] == pytest.approx(1.25 * euros.designs[0]["coe"])
    assert (dollars.units["coe"], dollars.exchange["USD"]) == ("USD/MWh", 1.25)


def test_a_bare_price_under_another_currency_is_pointed_out():
    (warning,) = check(currency="GBP", prices={"magnet": 70}).plants["pmg-dd"].settings.warnings
    assert "in EUR/kg, not GBP" in warning


def test_a_known_part_reaches_the_top_mass_and_is_marked():
    case = {"topology": "pmg-2g", "study.kind": "evaluate"}
    modelled = drivecoe.run(case).designs[0]
    known = drivecoe.run(case | {"gearbox.mass": modelled["gearbox.mass"] + 5e4}).designs[0]
    assert known["nacelle.mass"] > modelled["nacelle.mass"] + 5e4
    assert known["coe"] > modelled["coe"]
    assert known.known_parts == ["gearbox.mass"]


def test_a_known_mass_with_free_sizes_is_doubted():
    assert "can grow at no cost" in check(generator={"mass": "300 t"}).warnings[0]
    assert not check(generator={"mass": "300 t", "efficiency": 0.96}).warnings
    assert not check(generator={"mass": "300 t"}, study={"kind": "evaluate"}).warnings


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: 1\na: 2", "line 2.*repeated"),
        ("a: !!python/object/apply:os.getcwd []", "not readable"),
        ("[" * 100 + "]" * 100, "nests more than"),
        (
            "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
            "aliases expand",
        ),
    ],
)
def test_yaml_limits(text, expected):
    with pytest.raises(InputError, match=expected):
        load_yaml(text, "case")


KEYS = st.sampled_from(
    [
        "name",
        "version",
        "preset",
        "topology",
        "define",
        "define.x",
        "define.x.base",
        "overrides",
        "models.gearbox",
        "study",
        "study.kind",
        "study.objective",
        "study.variables",
        "study.constraints",
        "study.variables.turbine.hub_height.min",
        "currency",
        "study.constraints.coe.max",
        "turbine",
        "turbine.rated_power",
        "gearbox.stages",
        "parallel.modules",
        "site.file",
        "maintenance.tasks",
        "maintenance.tasks.x.rate",
        "exchange.usd_per_eur",
        "study.iterations",
    ]
)
VALUES = st.recursive(
    st.none()
    | st.booleans()
    | st.floats()
    | st.integers()
    | st.text(max_size=5)
    | st.sampled_from(["pmg-1g", "x", "all"]),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=3), inner, max_size=2)
    ),
    max_leaves=3,
)


@settings(max_examples=25, deadline=None)
@given(st.dictionaries(KEYS, VALUES, min_size=1, max_size=2))
def test_any_case_is_checked_or_refused_with_a_reason(case):
    try:
        assert check(**case).plants
    except InputError as error:
        assert all(error.faults)
