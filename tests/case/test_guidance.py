"""What a case that is nearly right is told."""

import pytest

import drivecoe
from drivecoe.case.reference import terms_in
from drivecoe.errors import InputError
from drivecoe.yaml_file import load_yaml

TASK = {"rate": 0.3, "repair_time": 48, "technicians": 5}


def evaluate(case):
    return drivecoe.run({"topology": "pmg-dd", "study.kind": "evaluate"} | case)


def warnings(case):
    result = evaluate(case)
    return [*result.warnings, *(each for design in result.designs for each in design.warnings)]


@pytest.mark.parametrize(
    ("case", "advice"),
    [
        ({"generator.mass": {"max": "5 t"}}, "study.constraints: {generator.mass: {max: 5 t}}"),
        ({"turbine.rotor_diameter": {"min": 200}}, "under study.variables"),
        ({"turbine.rating": "10 MW"}, "'turbine.rated_power'"),
        ({"turbine.blades": 2}, "the rotor laws are for three"),
        ({"generator.efficiency": 96}, "write '96 %'"),
        ({"finance.fixed_charge_rate": 7}, "write '7 %'"),
        ({"prices.magnet": "90 €/kg".encode().decode("cp1252")}, "UTF-8"),
        ({"preset": "upwind", "study.objective": "coe"}, "the preset's own objective"),
        ({"topology": ["pmg-1g", "pmg-3g"], "gearbox.ratio": 8}, "For pmg-3g; 'overrides'"),
        ({"study.variables.turbine.rated_power": {"min": 3, "max": 25}}, "taken as W"),
    ],
)
def test_a_refusal_says_what_to_do(case, advice):
    with pytest.raises(InputError) as caught:
        evaluate(case)
    (fault,) = caught.value.faults
    assert advice in fault


def test_a_tab_is_named():
    with pytest.raises(InputError, match="spaces, not tabs"):
        load_yaml("turbine:\n\trated_power: 5 MW", "case")


@pytest.mark.parametrize(
    ("case", "advice"),
    [
        ({"topology": "dfig-3g", "prices.magnet": 90}, "prices.magnet has no effect"),
        ({"generator.mass": 300}, "Check its unit"),
        ({"prices.copper": 9000}, "9000 EUR/kg, where the model has about 11 EUR/kg"),
        ({"prices.magnet": "90 EUR/t"}, "Check its unit"),
        ({"converter.price": 25}, "Check its unit"),
        ({"generator.failure_rates": [50, 5, 1]}, "adds up to 56"),
        ({"study.objective": "aep"}, "study.maximise"),
        ({"topology": "tidal-dd", "site.mean_speed": 3}, "Set site.top_speed"),
        ({"maintenance.technicians": 2}, "enough technicians"),
        ({"generator.air_gap": "4 mm"}, "generator.air_gap is too narrow"),
        ({"topology": "tidal-pdd", "generator.length": 2}, "It is a result"),
        ({"site.column": "ws"}, "site.column has no effect"),
        ({"farm.turbines": 4}, "is 60 MW; the model is meant for 200 to 1500 MW"),
        ({"topology": "tidal-dd", "site.water_depth": 20}, "site.water_depth holds it back"),
        ({"generator.failure_rates": [1, 0, 0], "maintenance.tasks.fix": TASK}, "all the jobs"),
        (
            {"topology": "tidal-dd", "maintenance.tasks.fix": TASK | {"vessel": "lift"}},
            "vessel has no effect",
        ),
    ],
)
def test_a_doubtful_case_runs_with_a_warning(case, advice):
    assert any(advice in warning for warning in warnings(case))


@pytest.mark.parametrize(
    "case",
    [
        {"topology": ["dfig-3g", "pmg-dd"], "prices.magnet": 90},
        {"generator.mass": "300 t"},
        {"study.objective": "aep", "study.maximise": True},
        {"topology": "tidal-dd", "site": {"mean_speed": 2.5, "top_speed": 5.5}},
        {"topology": "tidal-dd", "turbine.control": "pitch"},
    ],
)
def test_a_sound_case_has_no_warning(case):
    assert warnings(case) == []


def test_wide_bounds_are_drawn_in_for_each_topology():
    case = {
        "topology": ["pmg-1g", "pmg-2g"],
        "study.variables": {"gearbox.ratio": {"min": 5, "max": 200}},
    }
    designs = {design.topology: design for design in evaluate(case).designs}
    for topology, least in (("pmg-1g", 5), ("pmg-2g", 3 * 3)):
        (ratio,) = (each for each in designs[topology].variables if each.name == "gearbox.ratio")
        assert (ratio.min, ratio.max) == (least, 200)
        assert any("so min is 9" in each for each in designs[topology].warnings) == (least == 9)


def test_a_freed_count_leaves_out_too_few_modules_of_a_given_rating():
    case = {
        "preset": "jimmy2019",
        "topology": "parallel",
        "parallel.module_rating": 0.2,
        "study.variables": {"parallel.modules": {"min": 1, "max": 6}},
    }
    (design,) = drivecoe.run(case).designs
    assert [each["parallel.modules"] for each in design.search["tried"]] == [5, 6]
    assert any("cannot be 1, 2, 3, 4" in each for each in design.warnings)


def test_help_knows_the_keys_for_files_and_tables_that_a_case_lacks():
    terms = terms_in([drivecoe.build({"topology": "tidal-dd"})])
    for name in ("site.file", "site.column", "site.unit", "site.yaw", "maintenance.tasks"):
        assert terms[name].settable
