"""The capital cost that wind farms at sea share, on piles or afloat, at US prices.

"Review" is NREL's Cost of Wind Energy Review 2024. ORBIT 1.3.1 was run without weather, on farms
of 300 to 1200 MW.
"""

import dataclasses
import math
from collections.abc import Mapping
from typing import ClassVar, Self

import numpy as np

from drivecoe.components.economics.capital import CAPACITY, METRES_PER_KM, WindFarm
from drivecoe.components.economics.export import AC_LOSS, Link, ac_link, dc_link
from drivecoe.components.shared.turbine import DISTANCE_TO_PORT, DISTANCE_TO_SHORE
from drivecoe.maths import Array, Numeric, where
from drivecoe.model.component import Results
from drivecoe.model.variables import Input, Option, Output, Parameter, assumed, calibrated

# Calibrated on the Review. How a cost divides into a fixed and a rated part is assumed.
OTHER_TURBINE = 0.46  # EUR/W, of the turbine's price that no modelled part accounts for
DEVELOPMENT_FIXED, DEVELOPMENT_RATED = 70e6, 0.16  # EUR a farm, EUR/W
PORT = 104.0  # EUR per m^2 swept
WEATHER_FACTOR = 1.5  # on installation, for waiting and support: the 2022 Review over ORBIT

# Calibrated on ORBIT.
ARRAY_DOUBLING = 1500e6  # W of farm at which a turbine needs two spacings of cable
ARRAY_CABLE, ARRAY_LAYING, EXPORT_LAYING = 600.0, 200.0, 67.0  # EUR/m
CABLE_CONNECTION = 0.35e6  # EUR a turbine
SUBSTATION_SETTING = 9.4e6  # EUR a farm
TURBINE_LIFT = 604e3 * 132  # kg times m of height, for which the costs of installation hold


class SeaFarm(WindFarm):
    """A wind farm at sea. Subclasses say what it costs to install the turbine on its support."""

    line_meanings = {
        **WindFarm.line_meanings,
        "other_turbine": "The rest of the turbine's price",
        "array": "Cables between the turbines",
        "export": "Cables to the shore",
        "substation": "Offshore substation, with any DC converters",
        "port": "Port and logistics",
        "development": "Development and lease",
    }
    laying_factor: ClassVar[float] = WEATHER_FACTOR
    """On ORBIT's cost of installing cables and substation."""

    current = Option(
        "auto",
        "The current of the export link; auto takes the cheaper, counting its loss",
        name="export.current",
        choices=("auto", "ac", "dc"),
    )

    lift_mass = Input("turbine.lift_mass", "kg")
    spacing = Input("farm.spacing", "m")
    distance_to_shore = dataclasses.replace(
        DISTANCE_TO_SHORE,
        valid=(1, math.inf),
        caution="It is costed at sea all the same. For a site on land use preset: onshore.",
    )
    distance_to_port = DISTANCE_TO_PORT
    ac_loss = AC_LOSS
    converter_loss = Parameter(
        "export.converter_loss",
        "",
        "Loss in the two converters of a DC link",
        0.02,
        assumed("1 % in each"),
        limits=(0, 0.5),
    )
    dc_loss = Parameter(
        "export.dc_cable_loss",
        "1/km",
        "Loss in the cables of a DC link",
        4e-5,
        assumed("two poles of 2000 mm2 of copper at 1400 A"),
        limits=(0, 0.01),
    )
    loss_value = Parameter(
        "export.loss_value",
        "EUR/W",
        "Capital that is worth all of a farm's energy, to weigh the losses of AC and DC",
        6.5,
        assumed("about the default farm's capex and capitalised opex"),
        when=lambda self: self.current == "auto",
    )
    soft_share = Parameter(
        "balance.soft_share",
        "",
        "Insurance, contingency, interest and decommissioning, over all other capital cost",
        0.23,
        calibrated("NREL Cost of Wind Energy Review 2024"),
    )

    capacity = dataclasses.replace(
        CAPACITY,
        valid=(200e6, 1500e6),
        caution="The costs of cables, substation and development are extrapolated.",
    )
    direct_current = Output("export.is_dc", "", "1 where the export link is DC, and 0 where AC")
    export_loss = Output("export.loss", "", "Share of the energy lost on the way to the shore")

    def erection(self, x: Self) -> Array:
        """The cost of installing one turbine and its support."""
        raise NotImplementedError

    def equations(self, x: Self) -> Results:
        capacity = x.turbines * x.rated_power
        direct, link = self._export(x, capacity)
        return {
            **self.summed(x, self._line_costs(x, capacity, link)),
            "capacity": capacity,
            "direct_current": direct,
            "export_loss": link.loss,
        }

    def _export(self, x: Self, capacity: Array) -> tuple[Array, Link]:
        distance = METRES_PER_KM * x.distance_to_shore
        ac = ac_link(capacity, distance, x.ac_loss * x.distance_to_shore)
        dc = dc_link(capacity, distance, x.converter_loss + x.dc_loss * x.distance_to_shore)
        if self.current != "auto":
            return (np.array(1.0), dc) if self.current == "dc" else (np.array(0.0), ac)

        def cost_with_loss(link: Link) -> Array:
            laying = self.laying_factor * EXPORT_LAYING * link.length
            capital = (1 + x.soft_share) * (link.cable_cost + link.substation_cost + laying)
            return capital + x.loss_value * capacity * link.loss

        dc_is_cheaper = np.real(cost_with_loss(dc)) < np.real(cost_with_loss(ac))
        chosen = (where(dc_is_cheaper, *pair) for pair in zip(dc, ac, strict=True))
        return where(dc_is_cheaper, 1.0, 0.0), Link(*chosen)

    def _line_costs(self, x: Self, capacity: Array, link: Link) -> Mapping[str, Numeric]:
        array_length = x.spacing * (1 + capacity / ARRAY_DOUBLING)
        laying = (
            CABLE_CONNECTION
            + ARRAY_LAYING * array_length
            + (EXPORT_LAYING * link.length + SUBSTATION_SETTING) / x.turbines
        )
        return {
            **self.turbine_lines(x),
            "other_turbine": OTHER_TURBINE * x.rated_power,
            "array": ARRAY_CABLE * array_length,
            "export": link.cable_cost / x.turbines,
            "substation": link.substation_cost / x.turbines,
            "installation": self.erection(x) + self.laying_factor * laying,
            "port": PORT * np.pi / 4 * x.diameter**2,
            "development": DEVELOPMENT_FIXED / x.turbines + DEVELOPMENT_RATED * x.rated_power,
        }
