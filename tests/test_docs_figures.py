"""The figures in the manual are the product's: those that scripts write, and those in its prose."""

import json
import re
import runpy
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

import drivecoe
from drivecoe._version import MODEL_REVISION
from drivecoe.calibration.plan import shipped_plan
from drivecoe.calibration.record import FitRecord
from drivecoe.case.case import Case
from drivecoe.case.preset import Preset
from drivecoe.components.economics.export import ac_link, dc_link
from drivecoe.components.rotor import pitched
from drivecoe.plugins.published.daneels2012.figures import Setting, swept
from drivecoe.registry import catalogue
from drivecoe.units import INFLATION, PER_EURO
from drivecoe.validation import Validation

DOCS = Path(__file__).parents[1] / "docs"
SECTIONS = runpy.run_path(str(DOCS / "sections.py"))
README, PUBLISHED = "../README.md", "published-studies.md"
STUDIES = ("hart2019", "upwind", "daneels2012", "jimmy2019", "touimi2020")

validation = cache(Validation.of)


def text_of(page):
    return " ".join((DOCS / page).read_text("utf-8").split())


def unsaid(page, *phrases):
    """The phrases that the page lacks, however its lines are broken."""
    return [phrase for phrase in phrases if phrase not in text_of(page)]


def optima(case, changes=None):
    designs = drivecoe.run(case, {"study.odds": False, **(changes or {})}).designs
    assert all(design.sound for design in designs)
    return {design.topology: design for design in designs}


def figure(study, group, name):
    figures = validation(study).figures
    (found,) = (each for each in figures if group in each.group and each.name == name)
    return found


def worst_per_cent(figures):
    return 100 * max(abs(each.error) for each in figures)


@pytest.mark.parametrize("script", SECTIONS["FOLLOWS"])
def test_the_tables_were_written_from_the_model_as_it_is(script):
    stamps = json.loads(SECTIONS["STAMPS"].read_text("utf-8"))
    assert stamps[script] == SECTIONS["digest"](script), f"Run: python docs/{script}"


@pytest.mark.parametrize("page", ["drivers.md", "odds.md", "coupling.md"])
def test_the_slow_measurements_are_of_this_revision(page):
    stated = re.findall(r"on revision (\d+) of the model", text_of(page))
    assert stated == [str(MODEL_REVISION)], "Measure them again, as the page says"


def test_the_counts_of_published_figures(monkeypatch):
    monkeypatch.syspath_prepend(DOCS)
    monkeypatch.setattr(Validation, "of", validation)
    rows = map(runpy.run_path(str(DOCS / "write_studies.py"))["row"], STUDIES)
    assert not unsaid("validation.md", *(" | ".join(map(str, row)) for row in rows))
    counted = {study: validation(study).having("agrees") for study in STUDIES}
    fitted = [each.fitted for figures in counted.values() for each in figures]
    assert not unsaid(README, f"recomputes {len(fitted):,} figures", f"to {sum(fitted)} of them")
    worst = max(
        abs(each.error) for figures in counted.values() for each in figures if each.published
    )
    aside = sum(len(validation(study).having("inconsistent")) for study in STUDIES)
    assert not unsaid(README, f"the worst is {100 * worst:.0f} % off", f"A further {aside} are")
    kinds = ("coe sd", "leakage_reactance", "gearbox mass", "gain from", "magnet_mass")
    for figures, kind in zip(counted.values(), kinds, strict=True):
        independent = (each for each in figures if each.published and not each.fitted)
        assert kind in max(independent, key=lambda each: abs(each.error)).name


def test_the_readme_s_topologies_and_torque():
    wind, tidal = (len(Case.load({"preset": name}).topologies) for name in ("offshore", "tidal"))
    assert (wind, tidal) == (12, 4)
    assert not unsaid(README, "Twelve are for wind turbines and four", "generators within 3 %")
    rows = re.findall(r"`(?:pmg-\w+|multibrid)` \| torque ([-+|\d. ]+)", text_of("verify.md"))
    errors = [abs(float(error)) for row in rows for error in row.replace("|", "").split()]
    assert len(errors) == 9 and max(errors) < 3


def test_hart():
    costs = [each for each in validation("hart2019").having("agrees") if each.name.endswith(" coe")]
    best = worst_per_cent(each for each in costs if each.group.startswith("Table 4.1"))
    assert best < 0.06 and worst_per_cent(costs) < 0.72
    again = [design["coe"] for design in optima("hart2019-optimise").values()]
    assert not unsaid(
        PUBLISHED,
        "within 0.06 % at those four designs, and within 0.72 %",
        "the four cost {:.2f}, {:.2f}, {:.2f} and {:.2f} EUR/MWh".format(*again),
    )
    first, second = optima("hart2019-worst-case", {"topology": ["pmg-dd", "pmg-1g"]}).values()
    assert first.topology == "pmg-1g" and second["coe"] < 1.005 * first["coe"]


def test_upwind():
    figures = validation("upwind").having("agrees")
    assert worst_per_cent(each for each in figures if "drivetrain.cost" in each.name) < 0.7
    case = {"preset": "upwind", "topology": ["pmg-dd", "eesg-dd"], "turbine.rated_power": "5 MW"}

    def saving(design):
        printed = figure("upwind", design.topology, "drivetrain.cost at 5 MW").published  # kEUR
        return 100 * (1 - design["drivetrain.cost"] / (1e3 * printed))

    savings = {name: saving(design) for name, design in optima(case).items()}
    freed = {"preset": "upwind", "study.variables": ["gearbox.ratio"]}
    least, most = (
        optima(freed | {"topology": name, "turbine.rated_power": rating})[name]["gearbox.ratio"]
        for name, rating in (("pmg-1g", "10 MW"), ("dfig-1g", "0.75 MW"))
    )
    assert not unsaid(
        PUBLISHED,
        "each system is within 0.7 %",
        f"5 MW cost {savings['pmg-dd']:.0f} and {savings['eesg-dd']:.0f} % less",
        f"lies between {least:.1f} and {most:.1f}",
    )
    one, three = (figure("upwind", f"dfig-{n}g", "aep_per_cost at 10 MW") for n in (1, 3))
    assert one.published > three.published
    merits = {name: each["aep_per_cost"] for name, each in optima("upwind-free-ratio").items()}
    assert set(sorted(merits, key=merits.get)[-2:]) == {"pmg-1g", "dfig-1g"}


def test_daneels():
    drives = [(name, blades) for name in Preset.find("daneels2012").topologies for blades in (2, 3)]

    def best_blades(*setting):
        return min(drives, key=lambda d: swept("daneels2012-printed", Setting(*setting, *d)).coe)[1]

    wins = Counter(best_blades(rating, wind) for rating in (4, 6, 8, 10) for wind in (6.5, 9.5))
    assert wins[3] == 4 and not unsaid(PUBLISHED, "three blades then win at four of the eight")


def test_jimmy():
    best = optima("jimmy2019")["parallel"]["coe"]
    single = figure("jimmy2019", "7.3 to 7.5", "cost of energy, unsplit").computed
    gain = figure("jimmy2019", "5.3 and 5.4", "gain from splitting").computed
    assert not unsaid(
        PUBLISHED, f"at {best:.1f} GBP/MWh against {single:.1f} for", f"the gain is {gain:.1f} %"
    )


def test_touimi():
    designs = optima("touimi2020")
    costs = [design["drivetrain.cost_per_energy"] for design in designs.values()]
    dearer = 100 * figure("touimi2020", "two stages", "generator.cost").error
    case = {"preset": "touimi2020", "turbine.rotor_diameter": 10.3}
    printed = drivecoe.build(case | {"gearbox.planetary_law": "printed"}, "tidal-1g").evaluate()
    tabled = figure("touimi2020", "Table 4.1, one stage", "gearbox.mass").published
    assert not unsaid(
        PUBLISHED,
        "with {:.1f}, {:.1f} and {:.1f} EUR/MWh".format(*costs),
        f"two stages is {dearer:.1f} % dearer",
        f"gives {printed['gearbox.mass'] / tabled:.1f} times the tabled mass",
        f"{100 * INFLATION:g} % inflation a year, with {PER_EURO['USD']} USD and {PER_EURO['GBP']}",
    )
    pseudo, direct = (designs[name]["generator.cost"] for name in ("tidal-pdd", "tidal-dd"))
    assert round(pseudo / direct) == 6
    assert any("Too close to call" in each for each in drivecoe.run("touimi2020-array").findings)


def test_what_the_page_on_validation_says_of_the_evidence():
    rows, recorded = {row.id: row for row in shipped_plan().rows}, FitRecord.read().figures

    def model_and_source(row):
        source = rows[row].figures[0]
        return recorded[row][source.name]["model"], source

    model, danish = model_and_source("maintenance/dea-15mw-pmg-dd")
    assert model > danish.middle
    model, bvg = model_and_source("maintenance/bvg-2025-pmg-dd")
    assert model < bvg.middle
    model, donnelly = model_and_source("maintenance/medium-speed-over-direct-drive-15mw")
    assert donnelly.high < model < donnelly.high + 0.01
    model, nrel = model_and_source("maintenance/nrel-2025-its-own-rules")
    assert nrel.low < model < nrel.high
    for rating in (3, 15):
        direct, medium = (
            model_and_source(f"plants/{kind}-over-high-speed-{rating}mw")[0]
            for kind in ("direct", "medium")
        )
        assert 1.17 < direct / medium < 1.23  # "about a fifth heavier"


def test_what_it_says_of_the_iea_turbine():
    design = optima("iea-15mw")["pmg-dd"]
    frame = design["main_bearing.mass"] + design["nacelle.bedplate_mass"]
    hub = design["rotor.hub_mass"] + design["rotor.pitch_system_mass"]
    assert 0.5 < frame / (77_305 + 101_822) < 0.6  # "little over half as much"
    assert 1.8 < hub / 69_131 < 2  # "nearly twice as much"


QUOTED_DEFAULTS = {
    ("models/cost.md", "offshore", "pmg-dd"): [
        "= {support.steel_per_top_mass} t of steel",
        "a markup of {balance.turbine_markup}",
        "| {balance.soft_share%} % of all the others",
        "`export.loss_value`, {export.loss_value} EUR",
        "| {energy.export_loss%} % a km | {export.converter_loss%} % in the converters, and "
        "{export.dc_cable_loss%} % a km",
        "and {energy.other_loss%} % is lost",
        "cable loss is {energy.electrical_loss%} %",
        "{finance.life} years at {finance.wacc%} % give a charge rate of "
        "{finance.fixed_charge_rate%} %",
    ],
    ("models/rotor.md", "offshore", "pmg-dd"): [
        "constant is {farm.wake_constant} at sea",
        "Gust of {site.gust} m/s",
        "shear of {site.shear},",
    ],
    ("models/gearbox.md", "offshore", "pmg-3g"): [
        "takes {main_bearing.friction%} % of the rated torque",
        "`gearbox.max_diameter`, {gearbox.max_diameter} m",
        "application factor of {gearbox.application_factor}:",
    ],
    ("models/generator.md", "offshore", "pmg-dd"): [
        "N45H, with {generator.remanence} T",
        "| {generator.max_temperature_rise} K in the stator",
        "at most {generator.max_diameter} m |",
        "cost = {converter.price} EUR/VA",
        "no-load share, {converter.no_load_share}:",
    ],
    ("models/maintenance.md", "offshore", "pmg-dd"): [
        "They are {site.calm_time} h and {site.storm_time} h",
        "(1 + {maintenance.energy_factor} lost)",
        "More than {maintenance.service_vessel.beyond} km",
    ],
    ("models/materials.md", "offshore", "pmg-dd"): [
        "| {materials.co2_factor.steel}; {materials.co2_factor.lamination} |",
        "(NdFeB) | {materials.co2_factor.magnet} |",
    ],
    ("models/rare-earth-free.md", "offshore", "superconducting-dd"): [
        "`generator.max_load_line`, {generator.max_load_line},",
        "price of {prices.superconductor} EUR/kg",
        "`cryostat.coil_heat_share`, {cryostat.coil_heat_share%} %",
        "{cryostat.wall_mass} kg for each m² of wall, and costs {cryostat.price} EUR/kg",
    ],
    ("models/onshore.md", "onshore", "pmg-2g"): [
        "{farm.turbines} turbines of 6 MW and {turbine.rotor_diameter} m, with the hub at "
        "{turbine.hub_height} m, in a mean wind of {site.mean_speed} m/s at {site.height} m",
        "The {support.steel_per_top_mass} is",
        "`transport.max_diameter` | {transport.max_diameter} m",
        "`gearbox.max_diameter` | {gearbox.max_diameter} m",
        "| {balance.soft_share%} % of all the others",
        "which is {turbine.noise_tip_speed} m/s",
        "is {maintenance.operations} EUR/kW a year",
    ],
    ("models/floating.md", "floating", "pmg-dd"): [
        "in {site.water_depth} m of water",
        "The {support.steel_per_top_mass} is",
        "`prices.hull`, {prices.hull} EUR/kg",
        "Operations cost {maintenance.operations} EUR/kW a year, and repairs to cables and "
        "moorings {maintenance.cable_repairs} EUR/kW",
    ],
    ("models/tidal.md", "tidal", "tidal-1g"): [
        "application factor of {gearbox.application_factor}.",
        "leave {turbine.depth_clearance} m",
        "soft costs add {balance.soft_share%} %, and the yearly charge on the capital is "
        "{finance.fixed_charge_rate%} %",
    ],
}
"""A name in braces stands for its value to three figures, and with % for that in per cent."""


@pytest.mark.parametrize(("page", "preset", "topology"), QUOTED_DEFAULTS)
def test_the_defaults_that_a_page_quotes(page, preset, topology):
    values = Case.load({"preset": preset}).plant(topology).evaluate()

    def value(field):
        return f"{values[field[1]] * (100 if field[2] else 1):.3g}"

    phrases = QUOTED_DEFAULTS[page, preset, topology]
    assert not unsaid(page, *(re.sub(r"\{([\w.]+)(%?)\}", value, each) for each in phrases))


def test_the_export_link_and_the_worth_of_a_watt():
    direct, alternating = (link(900e6, 0.0, 0.0) for link in (dc_link, ac_link))
    prices = [each.cable_cost / each.length for each in (alternating, direct)]
    assert not unsaid(
        "models/cost.md",
        "| {:.0f} EUR/m | {:.0f} EUR/m |".format(*prices),
        f"{(direct.substation_cost - alternating.substation_cost) / 1e6:.0f} MEUR for 900 MW",
    )
    design = optima("offshore-15mw", {"topology": "pmg-dd"})["pmg-dd"]
    whole_cost = design["capex"] + design["opex"] / design["finance.fixed_charge_rate"]
    assert whole_cost / 15e6 == pytest.approx(design["export.loss_value"], rel=0.1)


def test_the_errors_of_the_rated_point_and_of_the_cells(monkeypatch):
    slowest_to_settle = optima("offshore-15mw", {"topology": "ferrite-dd"})["ferrite-dd"]
    assert slowest_to_settle["drivetrain.rated_power"] == pytest.approx(15e6, rel=1e-4)
    assert not unsaid("models/README.md", "1 part in 10 000.")
    assert not unsaid("models/rotor.md", f"{pitched.CELLS} equal cells", "0.05 % of what 2000")
    usual = drivecoe.build("offshore-15mw", "dfig-3g").evaluate()["aep"]
    monkeypatch.setattr(pitched, "CELLS", 2000)
    fine = drivecoe.build("offshore-15mw", "dfig-3g").evaluate()["aep"]
    assert usual != fine and usual == pytest.approx(fine, rel=5e-4)


def test_the_defaults_of_the_drivers_and_the_price_of_another_year():
    slsqp, ga, iga = (catalogue("drivers")[name]() for name in ("slsqp", "ga", "iga"))
    assert not unsaid(
        "drivers.md",
        *(f"`{key}` | {getattr(slsqp, key)} |" for key in ("seed", "iterations", "starts")),
        f"`population` | {ga.population}; `iga` {iga.population};",
        f"`generations` | {ga.generations}; `iga` {iga.generations};",
    )
    case = {"topology": "pmg-dd", "study.kind": "evaluate", "prices.magnet": 90}
    (design,) = drivecoe.run(case | {"price_year": 2030, "exchange.inflation": "3 %"}).designs
    assert not unsaid("cases.md", f"in that result as {design['prices.magnet']:.0f} EUR/kg")
