"""Maintenance on land: technicians in trucks, and a crane that is hired for heavy lifts."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Self

from drivecoe.components.maintenance.charter_cost import CharterCost
from drivecoe.components.maintenance.crews import CrewedDowntime, Crews, salaries, transport_cost
from drivecoe.components.maintenance.jobs import Block, per_row
from drivecoe.components.maintenance.modelled_jobs import WindJobs
from drivecoe.components.maintenance.opex import Opex
from drivecoe.components.maintenance.queueing import hourly
from drivecoe.components.maintenance.vessels import CRANE, WOMBAT_LAND
from drivecoe.components.shared.cranes import BEYOND_PRICED_CRANES, rigged_crane_size
from drivecoe.components.shared.turbine import TURBINES
from drivecoe.maths import Array, Numeric, join, maximum, total
from drivecoe.model.component import Component, Results
from drivecoe.model.variables import Input, Output, Parameter, Range, assumed, calibrated

_TECHNICIANS_PER_TRUCK = 2.0  # assumed


class LandJobs(WindJobs):
    """The jobs on a wind turbine on land, where faults are rarer than the rates at sea."""

    minor_scale = Parameter(
        "maintenance.land_minor_scale",
        "",
        "Rate of minor repairs on land over that at sea",
        0.57,
        WOMBAT_LAND,
    )
    major_scale = Parameter(
        "maintenance.land_major_scale",
        "",
        "The same for major repairs and replacements, except those of the main bearings",
        0.41,
        WOMBAT_LAND,
    )
    service_time = replace(WindJobs.service_time, default=48.0, source=WOMBAT_LAND)
    service_technicians = replace(WindJobs.service_technicians, default=2.0, source=assumed())
    service_parts = replace(WindJobs.service_parts, unit="EUR/MW", default=2e3, source=assumed())

    def blocks(self, x: Self) -> list[Block]:
        *parts, rest, service = super().blocks(x)
        minor, major = x.minor_scale, x.major_scale
        scales = [
            join(minor, major, 1.0 if part.name == "main_bearing" else major) for part in self.parts
        ]
        return [
            *(
                block._replace(rate=block.rate * scale)
                for block, scale in zip(parts, scales, strict=True)
            ),
            rest._replace(rate=rest.rate * join(minor, major, major, major)),
            service._replace(parts_cost=x.service_parts * x.rated_power / 1e6),
        ]


class LandCrews(Component):
    """The size and cost of the farm's own crews, with their trucks."""

    technicians = Crews.technicians
    shifts = Crews.shifts
    salary = replace(Crews.salary, default=111e3)
    day_rate = Parameter(
        "maintenance.truck.day_rate", "EUR/d", "Cost for one shift a day", 23.0, WOMBAT_LAND
    )
    turbines = TURBINES

    trucks = Output("maintenance.trucks", "", "Trucks, at one for every two technicians")
    salaries = Crews.salaries
    truck_cost = Output("opex.trucks", "EUR/yr", "The technicians' trucks")

    def equations(self, x: Self) -> Results:
        trucks = x.technicians / _TECHNICIANS_PER_TRUCK
        return {
            "trucks": trucks,
            "salaries": salaries(x),
            "truck_cost": transport_cost(x, trucks),
        }

    def ranges(self, x: Self) -> Mapping[str, Range]:
        start, most = maximum(x.turbines / 4, 2.0), maximum(2 * x.turbines, 12.0)
        return {"technicians": Range(2.0, start, most)}


def _of_truck(of_vessel: Parameter, meaning: str, default: float) -> Parameter:
    name = of_vessel.name.replace("crew_vessel", "truck")
    return replace(of_vessel, name=name, meaning=meaning, default=default, source=WOMBAT_LAND)


class LandDowntime(CrewedDowntime):
    """The downtime of each job, where crews drive to the turbine and only the wind stops work."""

    at_sea = False

    vessels = Input(LandCrews.trucks.name, "")
    seats = replace(_of_truck(CrewedDowntime.seats, "People in a truck", 3.0), source=assumed())
    speed = _of_truck(CrewedDowntime.speed, "Mean speed on the road", 13.9)
    wind_limit = _of_truck(CrewedDowntime.wind_limit, "Strongest wind in which crews work", 16.0)
    transfer_time = replace(
        _of_truck(CrewedDowntime.transfer_time, "Setting one team to work", 0.25), source=assumed()
    )
    distance = Parameter(Crews.distance.name, "km", Crews.distance.meaning, 10.0, assumed())
    hours_on_site = replace(
        CrewedDowntime.hours_on_site,
        caution="Crews spend the shift travelling; see maintenance.crew_distance.",
    )


class CraneCost(CharterCost):
    """The cost of a crane, in proportion to the mass and the height of its lifts."""

    day_rate = replace(CharterCost.day_rate, meaning="Hire of a crane of size 1")
    mobilisation_hire = replace(CharterCost.mobilisation_hire, source=CRANE.rate_source)
    mobilisation_cost = replace(
        CharterCost.mobilisation_cost,
        meaning="Cost of bringing and rigging a crane of size 1",
        excludes=(mobilisation_hire,),
    )
    hub_height = Input("turbine.hub_height", "m")

    multiple = replace(CharterCost.multiple, meaning="Mean size of the cranes that are hired")
    sizes = Output(
        "maintenance.jobs.crane_size",
        "",
        "Each job's lift with its rigging, times the hub height, over 100 t at 100 m",
        size=per_row,
        valid=(0, 3.1),
        caution=BEYOND_PRICED_CRANES,
    )

    def equations(self, x: Self) -> Results:
        return {**super().equations(x), "sizes": rigged_crane_size(x.lift_mass, x.hub_height)}

    def rate_multiple(self, x: Self) -> Numeric:
        rate = hourly(x.rate * x.share)
        mean: Array = total(rate * rigged_crane_size(x.lift_mass, x.hub_height)) / total(rate)
        return mean


class LandOpex(Opex):
    """As `Opex`, with the running costs of a farm on land."""

    operations = replace(
        Opex.operations,
        meaning="Management, insurance, leases and upkeep of roads and cables",
        default=25.0,
        source=calibrated("between NREL's land case in WOMBAT and Wiser et al. 2019"),
    )
    cable_repairs = replace(
        Opex.cable_repairs,
        meaning="Repairs to cables",
        default=0.0,
        source=assumed("within operations"),
    )
    running = replace(Opex.running, meaning=operations.meaning)
