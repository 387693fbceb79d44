"""The whole default model against figures worked out separately from its equations."""

import pytest

import drivecoe
from drivecoe.case.case import Case
from drivecoe.drivers.search import Search
from drivecoe.drivers.slsqp import SLSQP

CREWS = {"turbine.tip_speed": 90, "maintenance": {"crew_vessels": 3, "technicians": 30}}


def generator(diameter, length, slot_height, pole_pairs, **more):
    sizes = {
        "radius": diameter / 2,
        "length": length,
        "slot_height": slot_height,
        "pole_pairs": pole_pairs,
    }
    return {"generator": {"gap_factor": 1, "yoke_flux_density": 1.4} | sizes | more}


def gearbox(ratio, planets, aspects, splits=()):
    values = {"gearbox.ratio": ratio}
    for key, numbers in (("planets", planets), ("aspect", aspects), ("split", splits)):
        values |= {f"gearbox.stage{stage}.{key}": number for stage, number in enumerate(numbers, 1)}
    return values


NAMES = (
    "rotor.shaft_power",
    "drivetrain.mass",
    "drivetrain.cost",
    "availability",
    "aep",
    "capex",
    "opex",
    "coe",
)
WORKED = {
    "pmg-dd": (
        CREWS | generator(11, 1.9, 0.13, 130, magnet_ratio=3),
        (16081.3e3, 404288, 4861440, 0.94219, 65729.7, 75934e3, 1128.0e3, 91.190),
        [],
    ),
    "multibrid": (
        CREWS | gearbox(4.3, [5], [0.4]) | generator(7, 1.35, 0.1, 75, magnet_ratio=3),
        (15905.6e3, 240558, 3321802, 0.93770, 65492.9, 72902e3, 1234.1e3, 90.172),
        [],
    ),
    "dfig-3g": (
        CREWS
        | gearbox(84, [7, 5], [0.33, 0.45, 1.15], [0.04, 0.2])
        | generator(
            1.7, 1.15, 0.08, 6, slots_per_pole_phase=6, gap_flux_density=0.88, slip_range=0.3
        ),
        (15975.4e3, 174318, 2369153, 0.92442, 64283.7, 72860e3, 1620.7e3, 97.840),
        ["gearbox.stage3.ratio"],
    ),
    "parallel": (
        CREWS
        | gearbox(70, [7, 6], [0.33, 0.36, 1], [0.05, 0.12])
        | {"parallel.module_rating": 0.3}
        | generator(1.25, 0.62, 0.07, 13, gap_factor=1.3, magnet_ratio=5),
        (16075.7e3, 173310, 3077857, 0.93237, 64743.3, 73986e3, 1356.1e3, 94.174),
        ["generator.leakage_ratio"],
    ),
    "tidal-1g": (
        gearbox(7, [3], [0.75])
        | generator(2.2, 0.38, 0.075, 29, yoke_flux_density=1.25, magnet_ratio=5),
        (1622.6e3, 25822, 465127, 0.90971, 3944.1, 7919.4e3, 756.73e3, 408.715),
        [],
    ),
}


@pytest.mark.parametrize("topology", WORKED)
def test_worked_points(topology):
    design, expected, broken = WORKED[topology]
    case = "tidal-1.5mw" if topology.startswith("tidal") else "offshore-15mw"
    found = drivecoe.run(case, design | {"topology": topology, "study.kind": "evaluate"})[topology]
    assert [found[name] for name in NAMES] == pytest.approx(expected, rel=1e-3)
    assert [each.name for each in found.constraints if not each.satisfied] == broken


OPTIMA = {
    "offshore-15mw": {
        "multibrid": 89.86,
        "pmg-2g": 90.13,
        "pmg-dd": 90.76,
        "pmg-1g": 92.10,
        "pmg-3g": 93.55,
        "parallel": 93.79,
        "scig-3g": 95.21,
        "eesg-dd": 96.73,
        "dfig-3g": 97.49,
        "dfig-1g": 101.09,
    },
    "tidal-1.5mw": {"tidal-1g": 408.65, "tidal-2g": 412.74, "tidal-dd": 413.57},
}


@pytest.mark.parametrize("case", OPTIMA)
def test_optima(case):
    result, expected = drivecoe.run(case), OPTIMA[case]
    assert result.complete
    assert [design.topology for design in result.designs][: len(expected)] == list(expected)
    assert {name: result[name]["coe"] for name in expected} == pytest.approx(expected, rel=3e-3)
    for design in result.designs:
        whole = [
            value
            for name, value in design.values.items()
            if name.endswith(("planets", "pole_pairs"))
        ]
        assert all(value == round(value) for value in whole)
        assert design["drivetrain.rated_power"] == pytest.approx(
            design["turbine.rated_power"], rel=1.1e-3
        )


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"prices.magnet": 160}, (92.05, 90.27, 90.26)),
        ({"gearbox.technology": 0}, (90.76, 92.50, 91.67)),
        ({"gearbox.replacement_scale": 1.6}, (90.76, 92.43, 91.43)),
        ({"generator.cost_scale": 0.7}, (89.12, 89.89, 89.30)),
        ({"maintenance.lift_vessel.day_rate": "180 kEUR/day"}, (92.44, 93.90, 93.18)),
        ({"maintenance.failure_scale": 2}, (99.41, 101.50, 100.40)),
        (
            {
                "overrides": {
                    "pmg-2g.nacelle.layout": "geared",
                    "multibrid.nacelle.layout": "geared",
                }
            },
            (90.76, 92.04, 91.90),
        ),
        ({"finance.fixed_charge_rate": "10 %"}, (132.23, 129.85, 129.88)),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_each_assumption_gives_its_winner(change, expected):
    expected = dict(zip(("pmg-dd", "pmg-2g", "multibrid"), expected, strict=True))
    result = drivecoe.run("offshore-15mw", change | {"topology": list(expected)})
    assert {name: result[name]["coe"] for name in expected} == pytest.approx(expected, rel=3e-3)
    assert result[min(expected, key=expected.get)]["coe"] <= result.best["coe"] * 1.0005


@pytest.mark.parametrize(
    ("topology", "change"),
    [
        ("dfig-3g", {"turbine.rated_power": "1.5 MW"}),
        ("pmg-1g", {"turbine.rated_power": "25 MW"}),
        ("eesg-dd", {"farm.turbines": 1}),
        ("pmg-dd", {"farm.turbines": 200, "site.distance_to_shore": 150}),
        ("tidal-2g", {"turbine.rated_power": "0.5 MW"}),
        ("tidal-pdd", {"turbine.rated_power": "3 MW"}),
    ],
)
def test_converges_at_the_edges_of_the_range(topology, change):
    solution = SLSQP().solve(Search.of(Case.load(change | {"topology": topology}).plant(topology)))
    assert solution.feasible and solution.converged


def test_one_module_is_the_plain_three_stage_drive():
    result = drivecoe.run(
        {"topology": ["parallel", "pmg-3g"], "parallel.modules": 1, "study.kind": "evaluate"}
    )
    assert result["parallel"]["coe"] == pytest.approx(result["pmg-3g"]["coe"], rel=1e-12)


def test_freeing_the_modules_finds_the_best_whole_number():
    freed = {"topology": "parallel", "study.variables": {"parallel.modules": {"max": 3}}}
    design = drivecoe.run("offshore-15mw", freed).best
    assert [trial["objective"] for trial in design.search["tried"]] == pytest.approx(
        [93.55, 93.47, 93.57], rel=3e-4
    )
    assert design["parallel.modules"] == 2


def test_iea_15mw_masses():
    design = drivecoe.run("iea-15mw").best
    assert design["generator.mass"] == pytest.approx(368_839, rel=0.15)
    assert design["nacelle.mass"] == pytest.approx(673_105, rel=0.15)


def test_availability_falls_as_failures_rise():
    for turbines in (1, 4, 200):
        plant = drivecoe.build({"topology": "pmg-3g", "farm.turbines": turbines})
        shares = [
            plant.evaluate({"maintenance.failure_scale": scale})["availability"]
            for scale in (0.0, 0.5, 1.0, 3.0)
        ]
        assert shares == sorted(shares, reverse=True)
        assert shares[0] == pytest.approx(1 / (1 + 60 / 8760), rel=1e-3)  # the yearly service alone
        assert shares[-1] > 0.2
