"""Rewrites the tables that are measured on the default model's optima. `make docs` runs it."""

from functools import cache

from sections import rewrite, stamp, table

import drivecoe
from drivecoe.case.case import Case
from drivecoe.verification.check import verify

LAND, SEA, AFLOAT, TIDAL = "onshore-6mw", "offshore-15mw", "floating-15mw", "tidal-1.5mw"
NO_ODDS = {"study.odds": False}

VERIFIED = ["pmg-dd", "multibrid", "pmg-2g", "ferrite-dd", "superconducting-dd"]
MEGAWATTS = (3, 10, 20)

# Carrara et al. 2020, for each MW: the result, its unit, the topology, and the fleet's figure.
JRC = (
    ("rare_earths", "kg", "pmg-dd", 239),
    ("rare_earths", "kg", "multibrid", 62),
    ("rare_earths", "kg", "pmg-2g", 62),
    ("copper", "t", "pmg-dd", 3.0),
    ("copper", "t", "multibrid", 0.95),
)
LIFE_CYCLES = {
    LAND: "5.8 to 16.7 for 49 farms on land in China (Sustainability 2023, 15, 4449)",
    SEA: "13.3 to 29.5 for 11 farms at sea in the same study",
    AFLOAT: "17.4 to 26.3 for the IEA 15 MW turbine at four Scottish sites, of which materials and "
    "manufacture are 71 to 79 % (Energies 2023, 16, 7739)",
    TIDAL: "15 for SeaGen (Douglas, Harrison and Chick 2008)",
}


@cache
def optima(case):
    result = drivecoe.run(case, NO_ODDS)
    return {design.topology: design for design in result.designs if design.feasible}


def field_errors():
    errors = {}
    for rating in MEGAWATTS:
        case = {"topology": VERIFIED, "turbine.rated_power": f"{rating} MW"}
        found = verify(drivecoe.run(case | NO_ODDS).designs)
        if found.left_out:
            raise SystemExit(f"Not verified at {rating} MW: {found.left_out}")
        for row in found.compared:
            error = round(100 * row["error"], 1) + 0  # never "-0.0"
            errors.setdefault((row["topology"], row["quantity"]), []).append(f"{error:+.1f}")
    rows = (
        [f"`{topology}`", quantity, *errors[topology, quantity]]
        for topology, quantity in sorted(errors, key=lambda key: VERIFIED.index(key[0]))
    )
    return table(["Topology", "Quantity", *(f"{rating} MW" for rating in MEGAWATTS)], rows)


def materials():
    def row(material, unit, topology, published):
        designs = (optima(case)[topology] for case in (LAND, SEA))
        kg_per_mw = [1e6 * d[f"materials.{material}"] / d["turbine.rated_power"] for d in designs]
        figures = [f"{mass:.0f}" if unit == "kg" else f"{mass / 1e3:.1f}" for mass in kg_per_mw]
        name = material.replace("_", " ").capitalize()
        return [f"{name} of `{topology}`, {unit}", *figures, published]

    return table(["For each MW", f"`{LAND}`", f"`{SEA}`", "JRC"], (row(*each) for each in JRC))


def intensities():
    def row(case, published):
        found = [design["co2_intensity"] for design in optima(case).values()]
        return [f"`{case}`", f"{min(found):.1f} to {max(found):.1f}", published]

    headers = ["Case", "Model", "Whole life cycle, as published"]
    return table(headers, (row(*each) for each in LIFE_CYCLES.items()))


def cost_of_a_tonne():
    steel, on_top = "support.steel_per_top_mass", "support.cost_per_tonne_on_top"

    def euros(design, name=on_top):
        return f"{round(design[name], -2):.0f}"

    def row(case):
        design, entries = optima(case)["pmg-dd"], Case.load(case).plant("pmg-dd").settings.entries
        usual = euros(design)
        if (in_piece := "support.cost_per_tonne_in_heaviest_piece") in design.values:
            usual += f", or {euros(design, in_piece)} in the heaviest piece"
        ends = (entries[f"study.default_inputs.{steel}.{end}"].value for end in ("min", "max"))
        low, high = (drivecoe.run(case, {"topology": "pmg-dd", steel: end}).best for end in ends)
        top_mass = f"{design['turbine.top_mass'] / 1e3:.0f}"
        return [f"`{case}`", top_mass, usual, f"{euros(low)} to {euros(high)}"]

    headers = ["Case", "Top mass, t", "EUR a tonne", "Over the range"]
    return table(headers, map(row, (LAND, SEA, AFLOAT)))


def change_to_dc():
    plant = Case.load(SEA).plant("pmg-dd")

    def row(turbines):
        def is_dc(distance):
            changes = {"farm.turbines": turbines, "site.distance_to_shore": distance}
            return plant.evaluate(changes)["export.is_dc"]

        capacity = turbines * float(plant.values["turbine.rated_power"]) / 1e6
        return [f"{capacity:.0f} MW", f"{next(filter(is_dc, range(10, 1000, 10)))} km"]

    return table(["Farm", "DC is chosen from about"], map(row, (40, 60, 80)))


if __name__ == "__main__":
    rewrite("models/cost.md", tonne=cost_of_a_tonne(), export=change_to_dc())
    rewrite("models/materials.md", materials=materials(), co2=intensities())
    rewrite("verify.md", errors=field_errors())
    stamp(__file__)
