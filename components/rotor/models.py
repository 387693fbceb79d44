"""The rotors of the default presets, each as the components that it adds to a plant."""

from typing import Any

from drivecoe.components.rotor import overspeed, pitched
from drivecoe.components.rotor.aerodynamics import Aerodynamics, Measured
from drivecoe.components.rotor.files import read_aerodynamics, supply_turbine
from drivecoe.components.rotor.rated_point import RatedPoint, RatedTrain
from drivecoe.components.rotor.size import TidalRotorSize, Wakes, WindRotorSize
from drivecoe.model.component import Component
from drivecoe.model.plant import Plant
from drivecoe.model.variables import Option

CONTROL = Option(
    "overspeed",
    "How a tidal rotor holds its rating",
    name="turbine.control",
    choices=("overspeed", "pitch"),
)
_TIDAL_RATIO = 5.9  # Touimi 2020


def wind_rotor(plant: Plant) -> None:
    """Three blades, variable speed and pitch control, in the wakes of a farm."""
    supply_turbine(plant.settings)
    law = read_aerodynamics(plant.settings)
    plant.add(WindRotorSize)
    plant.add(Wakes)
    _add_pitched(plant, law, {})


def tidal_rotor(plant: Plant) -> None:
    """Fixed pitch with overspeed control, or pitch control."""
    settings = plant.settings
    supply_turbine(settings)
    law = read_aerodynamics(settings)
    plant.add(TidalRotorSize)
    if settings.option(CONTROL) == "pitch":
        if not any(
            map(
                plant.settings.claims,
                ("turbine.tip_speed_ratio", "turbine.rated_speed", "turbine.tip_speed"),
            )
        ):
            settings.supply({"turbine.tip_speed_ratio": _TIDAL_RATIO}, "tidal rotor")
        _add_pitched(plant, law, {"turbine.cut_out": overspeed.TOP_SPEED.name}, submerged=True)
    else:
        curve = law if isinstance(law, Measured) else None
        plant.points = overspeed.POINTS
        _add_rating(plant, overspeed.OverspeedRating, curve=curve)
        plant.add(overspeed.OverspeedPoints, curve=curve)


def _add_pitched(
    plant: Plant, law: Aerodynamics | None, names: dict[str, str], submerged: bool = False
) -> None:
    claims = plant.settings.claims
    both = claims("turbine.tip_speed_ratio") and (
        claims("turbine.rated_speed") or claims("turbine.tip_speed")
    )
    law = law or Aerodynamics()
    plant.points = pitched.CELLS + 1
    rating = pitched.SpeedLimitedRating if both else pitched.PitchedRating
    _add_rating(plant, rating, aerodynamics=law, submerged=submerged)
    floored = plant.output("rotor.speed_floor") is not None
    plant.add(pitched.PitchedPoints, aerodynamics=law, floored=floored, names=names)


def _add_rating(plant: Plant, rating: type[Component], **options: Any) -> None:
    train = RatedTrain(plant, lambda chain: chain.add(rating, **options))
    plant.add(RatedPoint, train=train.batch)
    plant.add(rating, **options)
