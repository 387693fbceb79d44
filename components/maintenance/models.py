"""The maintenance models, as wiring."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from drivecoe.assembly.plant import Plant
from drivecoe.components.maintenance.afloat import FloatingOpex, Tow
from drivecoe.components.maintenance.availability import Availability
from drivecoe.components.maintenance.charter_cost import CharterCost
from drivecoe.components.maintenance.contracts import STRATEGIES
from drivecoe.components.maintenance.crews import CrewedDowntime, Crews
from drivecoe.components.maintenance.cryogenic_jobs import CRYOGENIC_ROWS, CryogenicJobs
from drivecoe.components.maintenance.downtime import Charter, Downtime
from drivecoe.components.maintenance.jobs import Rows
from drivecoe.components.maintenance.land import (
    CraneCost,
    LandCrews,
    LandDowntime,
    LandJobs,
    LandOpex,
)
from drivecoe.components.maintenance.modelled_jobs import Part, TidalJobs, WindJobs
from drivecoe.components.maintenance.opex import Opex, TidalOpex
from drivecoe.components.maintenance.own_jobs import OwnJobs, own_rows
from drivecoe.components.maintenance.vessels import (
    CRANE,
    FIELD_SUPPORT,
    JACK_UP,
    RETRIEVAL,
    TUGS,
    UP_TOWER_SUPPORT,
    Vessel,
)
from drivecoe.components.maintenance.weather import Waves
from drivecoe.components.shared.gearbox_options import STAGES
from drivecoe.errors import InputError
from drivecoe.model.component import Component
from drivecoe.model.variables import Option

_STRATEGY = Option("fix-on-fail", "How it is hired", choices=STRATEGIES)
HEAVY_REPAIRS = Option(
    "tow",
    "tow: in port; in-place: at the mooring, as far as a crane on the turbine can lift the part",
    name="maintenance.heavy_repairs",
    choices=("tow", "in-place"),
)


def queueing(plant: Plant) -> None:
    """Crews, a support vessel and a jack-up serve the farm as the weather allows."""
    rows = _add_jobs(plant, WindJobs, retrieved=False)
    needed = {FIELD_SUPPORT: rows.use("support"), JACK_UP: rows.use("lift", "by-mass")}
    plant.add(Waves)
    _add_service(plant, rows, _add_charters(plant, rows, needed), Crews, CrewedDowntime, Opex)


def tow_to_port(plant: Plant) -> None:
    """Crews serve a floating farm, and tugs bring a turbine to port for what they cannot lift."""
    in_place = plant.settings.option(HEAVY_REPAIRS) == "in-place"
    rows = _add_jobs(plant, WindJobs, retrieved=False, up_tower=in_place)
    support = UP_TOWER_SUPPORT if in_place else FIELD_SUPPORT
    needed = {
        support: rows.use("support") or (in_place and rows.use("by-mass")),
        TUGS: rows.use("lift", "by-mass"),
    }
    if needed[TUGS]:
        plant.add(Tow)
    plant.add(Waves)
    charters = _add_charters(plant, rows, needed)
    _add_service(plant, rows, charters, Crews, CrewedDowntime, FloatingOpex)


def trucks_and_crane(plant: Plant) -> None:
    """Crews drive to the turbines, and a crane is hired for what they cannot lift."""
    rows = _add_jobs(plant, LandJobs, retrieved=False)
    for task in rows.causes:
        entry = plant.settings.entries.get(f"maintenance.tasks.{task}.vessel")
        if entry and (rows.causes[task] * rows.routes["support"]).any():
            plant.settings.fault(entry, "expected crew, lift or by-mass on land, not support.")
    charters = _add_charters(plant, rows, {CRANE: rows.use("lift", "by-mass")}, CraneCost)
    _add_service(plant, rows, charters, LandCrews, LandDowntime, LandOpex)


def retrieval(plant: Plant) -> None:
    """Every job takes the whole nacelle ashore and brings it back, at slack water."""
    if plant.drivetrain.modules > 1:
        raise InputError(
            "parallel.modules: expected 1, since a repair takes the whole nacelle away."
        )
    _, control = plant.settings.options.get("turbine.control", (None, "overspeed"))
    rows = _add_jobs(plant, TidalJobs, retrieved=True, pitched=control == "pitch")
    charters = _add_charters(plant, rows, {RETRIEVAL: True})
    plant.add(Waves)
    plant.add(Downtime, rows=rows, charters=charters)
    plant.add(Availability, rows=rows)
    plant.add(TidalOpex, rows=rows, hired=[RETRIEVAL])


def _add_jobs(
    plant: Plant,
    modelled: type[WindJobs | TidalJobs],
    retrieved: bool,
    up_tower: bool = False,
    **options: Any,
) -> Rows:
    if rows := own_rows(plant.settings, retrieved):
        plant.add(OwnJobs, rows=rows, retrieved=retrieved, up_tower=up_tower)
        return rows
    drivetrain = plant.drivetrain
    parts = [
        Part(
            name,
            lifted=() if retrieved else _lifted(plant, name),
            modules=drivetrain.modules if name in drivetrain.modular_parts else 1,
            priced=plant.has(f"{name}.cost"),
        )
        for name in drivetrain.parts
        if plant.has(f"{name}.failure_rates") and plant.has(f"{name}.lift_mass")
    ]
    maintained = {part.name for part in parts}
    for name in ("gearbox", "generator", "converter"):
        geared = name != "gearbox" or plant.settings.option(STAGES)
        if name in drivetrain.parts and geared and name not in maintained:
            plant.settings.warn(
                f"The {name} model gives no failure rates, so its repairs and downtime are left "
                "out. List all jobs under maintenance.tasks to count them."
            )
    if issubclass(modelled, WindJobs):
        options["rates_given"] = plant.settings.claims(WindJobs.rest_rates.name) is not None
    rows = modelled.rows_for(parts)
    if plant.has(CryogenicJobs.coolers.name):
        plant.add(CryogenicJobs)
        further = [row._replace(route="lift") if retrieved else row for row in CRYOGENIC_ROWS]
        rows, options["cryogenic"] = Rows([*rows.listed, *further]), True
    plant.add(modelled, rows=rows, parts=parts, retrieved=retrieved, up_tower=up_tower, **options)
    return rows


def _lifted(plant: Plant, part: str) -> list[str]:
    """The masses that replacing a part lifts."""
    housed = plant.drivetrain.lifted_together
    if part not in housed:
        return [f"{part}.lift_mass"]
    # The main bearing's own lift includes the drive train that hangs on it.
    names = (f"{name}.mass" if name == "main_bearing" else f"{name}.lift_mass" for name in housed)
    return [name for name in names if plant.has(name)]


def _add_charters(
    plant: Plant, rows: Rows, needed: Mapping[Vessel, bool], cost: type[CharterCost] = CharterCost
) -> list[Charter]:
    charters = [
        Charter(vessel, plant.settings.option(_STRATEGY, name=f"{vessel.heading}.charter"))
        for vessel, used in needed.items()
        if used
    ]
    for charter in charters:
        vessel = charter.vessel
        plant.add(cost, rows=rows, role=vessel.role, hired=vessel.name, charter=charter)
    return charters


def _add_service(
    plant: Plant,
    rows: Rows,
    charters: Sequence[Charter],
    crews: type[Component],
    downtime: type[Downtime],
    opex: type[Opex],
) -> None:
    """The farm's own crews, the downtime that is left, and the sum of the costs."""
    results = plant.add(crews).outputs.values()
    plant.add(downtime, rows=rows, charters=charters)
    plant.add(Availability, rows=rows, modules=plant.drivetrain.modules)
    plant.add(
        opex,
        rows=rows,
        hired=[vessel for vessel, _ in charters],
        crew_lines=[line.name for line in results if line.name.startswith("opex.")],
    )
