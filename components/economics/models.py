"""The balance of plant of each kind of wind farm, as the components that it adds."""

from drivecoe.assembly.plant import Plant
from drivecoe.components.economics.fixed_bottom import FixedBottomFarm
from drivecoe.components.economics.floating import FloatingFarm
from drivecoe.components.economics.land_farm import LandFarm
from drivecoe.components.economics.top_mass import (
    ON_TOP,
    CostOfATonneInHeaviestPiece,
    add_cost_of_a_tonne,
)
from drivecoe.components.shared.turbine import WATER_DEPTH
from drivecoe.components.site.air import Air
from drivecoe.components.structure import monopile
from drivecoe.components.structure.nacelle import layout_of
from drivecoe.components.structure.road_pieces import RoadPieces
from drivecoe.model.interval_text import value_text

_HIGHEST_WATER = 200.0  # m above sea level; assumed, so that the Great Lakes count as water


def fixed_bottom_farm(plant: Plant) -> None:
    """Turbine, monopile, cables, substation, installation and development of an offshore farm."""
    plant.add(FixedBottomFarm)
    add_cost_of_a_tonne(plant)
    _warn_of_high_ground(plant)


def floating_farm(plant: Plant) -> None:
    """Turbine, hull, mooring, cables, substation, assembly, tow and development of a farm."""
    plant.add(FloatingFarm)
    add_cost_of_a_tonne(plant)
    _warn_of_high_ground(plant)


def land_farm(plant: Plant) -> None:
    """Turbine, foundation, roads, transport, cranes, grid and development of a farm on land."""
    # On a long shaft the generator is a machine of its own, and travels in the nacelle.
    apart = ("generator",) if layout_of(plant) == "geared" else ()
    drive_line = [
        part
        for part in RoadPieces.drive_line.default
        if part not in apart and plant.has(f"{part}.mass")
    ]
    plant.add(RoadPieces, drive_line=drive_line)
    sized = plant.has("generator.outer_diameter") and plant.has("generator.cost")
    plant.add(LandFarm, sized_generator=sized)
    add_cost_of_a_tonne(plant)
    add_cost_of_a_tonne(plant, CostOfATonneInHeaviestPiece, (*ON_TOP, RoadPieces.heaviest.name))
    _warn_of_water(plant)


def _warn_of_water(plant: Plant) -> None:
    settings = plant.settings
    if WATER_DEPTH.name in settings.entries and (depth := float(settings.value(WATER_DEPTH))):
        suited = "offshore" if depth <= max(monopile.DEPTHS) else "floating"
        settings.warn(
            f"{WATER_DEPTH.name} is {value_text(depth, 'm')}, but the plant is costed as on land. "
            f"For that depth use preset: {suited}."
        )


def _warn_of_high_ground(plant: Plant) -> None:
    settings, name = plant.settings, Air.altitude.name
    if (
        name in settings.entries
        and (height := float(settings.value(Air.altitude))) > _HIGHEST_WATER
    ):
        settings.warn(
            f"{name} is {value_text(height, 'm')}, but the plant is costed as at sea. "
            "For a site on land use preset: onshore."
        )
