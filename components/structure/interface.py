"""What several models of the structure read or give."""

import numpy as np

from drivecoe.model.variables import Input, Output, Overridable

ROTOR_DIAMETER = Input("turbine.rotor_diameter", "m")
HUB_HEIGHT = Input("turbine.hub_height", "m")
DESIGN_THRUST = Input("rotor.design_thrust", "N")
DRIVETRAIN_MASS = Input("drivetrain.mass", "kg")

NACELLE_MASS = Output("nacelle.mass", "kg", "Top mass less blades, hub and pitch system")
NACELLE_COST = Output("nacelle.structure_cost", "EUR", "Price of the nacelle less the drive train")

MAIN_BEARING_COST = Overridable(
    "main_bearing.cost", "EUR", "Price of the main shaft and its bearings", known_part=True
)
MAIN_BEARING_LIFT = Output("main_bearing.lift_mass", "kg", "Lift to replace the main bearings")
MAIN_BEARING_FAILURES = Overridable(
    "main_bearing.failure_rates",
    "1/yr",
    "Minor repairs, major repairs and replacements of the main shaft and its bearings",
    size=3,
    known_part=True,
)
MAIN_BEARING_RATES = np.array([0.231, 0.026, 0.009])  # 1/yr; COREWIND's 15 MW turbine
