"""Optimise drive trains for the IEA 15 MW turbine, export them, and let WISDEM run each."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import windIO
from reference import TURBINE, evaluate

import drivecoe

CASE = {
    "topology": sys.argv[1:] or ["pmg-dd", "pmg-2g"],
    "turbine": {"file": str(TURBINE)},
    "site": {"mean_speed": "10 m/s", "weibull_shape": 2, "height": "150 m", "water_depth": "30 m"},
}
FIGURES = {
    "Gearbox, t": ("drivese.gearbox_mass", "t"),
    "Generator, t": ("drivese.generator_mass", "t"),
    "Converter, t": ("drivese.converter_mass", "t"),
    "Transformer, t": ("drivese.transformer_mass", "t"),
    "Nacelle, t": ("drivese.nacelle_mass", "t"),
    "Rated efficiency": ("rotorse.rp.powercurve.rated_efficiency", None),
    "Energy, GWh a year": ("rotorse.rp.AEP", "GW*h"),
    "Generator cost, USD": ("tcc.generator_cost", "USD"),
    "Turbine cost, USD/kW": ("tcc.turbine_cost_kW", "USD/kW"),
    "LCOE, USD/MWh": ("financese.lcoe", "USD/MW/h"),
}


def figures(turbine):
    # WOMBAT's random repairs take no notice of the drive train, and take long.
    problem = evaluate(turbine, "modeling_options_iea15.yaml", off=["OpEx"])
    return {label: problem.get_val(*where).item() for label, where in FIGURES.items()}


def validate(turbine):
    """windIO's strict check, of all but two keys that WISDEM's original adds to the format."""
    content = windIO.load_yaml(turbine)
    for key in ("max_allowable_blade_tip_speed", "peak_thrust_shaving"):
        del content["control"][key]
    windIO.validate(content, "turbine/turbine_schema")


def main():
    columns = {}
    for design in drivecoe.run(CASE).designs:
        with TemporaryDirectory() as folder:
            turbine = Path(folder, "turbine.yaml")
            for warning in drivecoe.export_windio(design, TURBINE, turbine):
                print(f"{design.topology}: {warning}")
            validate(turbine)
            found = columns[design.topology] = figures(turbine)
        for part in ("generator", "converter", "transformer"):
            np.testing.assert_allclose(1e3 * found[f"{part.title()}, t"], design[f"{part}.mass"])
        efficiency = design["drivetrain.efficiency"]
        np.testing.assert_allclose(found["Rated efficiency"], efficiency, atol=1e-3)
    columns["WISDEM's own"] = figures(TURBINE)

    print(" " * 22, *(f"{name:>13}" for name in columns))
    for label in FIGURES:
        print(f"{label:22}", *(f"{column[label]:13.7g}" for column in columns.values()))


if __name__ == "__main__":
    main()
