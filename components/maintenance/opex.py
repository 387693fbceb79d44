"""The operating cost of one turbine for a year, line by line."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

from drivecoe.components.maintenance.downtime import Downtime
from drivecoe.components.maintenance.jobs import Jobs, OverJobs, column, per_row
from drivecoe.components.maintenance.queueing import hourly
from drivecoe.components.maintenance.vessels import WOMBAT, Vessel
from drivecoe.components.shared.turbine import RATED_POWER, TURBINES
from drivecoe.maths import Array, add_up, total
from drivecoe.model.component import Results
from drivecoe.model.variables import (
    Input,
    Option,
    Output,
    Parameter,
    assumed,
    each,
    sourced,
)


class Opex(OverJobs):
    """Parts, hired labour and running costs, the sum of all lines, and the cost of each cause."""

    hired = Option[Sequence[Vessel]]((), "The chartered vessels")
    crew_lines = Option[Sequence[str]]((), "The lines that the farm's own crews add")

    wage = Parameter(
        "maintenance.wage", "EUR/h", "A technician who is hired for a heavy job", 100.0, assumed()
    )
    farm_cost = Parameter(
        "maintenance.farm_cost",
        "EUR/yr",
        "Running cost of the farm that does not grow with its size",
        0.0,
        assumed(),
    )
    operations = Parameter(
        "maintenance.operations",
        "EUR/kW/yr",
        "Staff ashore, insurance, leases and port",
        39.537,
        WOMBAT,
    )
    operations_scale = Parameter(
        "maintenance.operations_scale", "", "Factor on the cost of operations", 1.0, assumed()
    )
    cable_repairs = Parameter(
        "maintenance.cable_repairs",
        "EUR/kW/yr",
        "Repairs to array and export cables",
        12.407,
        sourced("the runs for NREL's 2025 Cost of Wind Energy Review"),
    )
    turbines = TURBINES
    rated_power = RATED_POWER
    frequency = column(Downtime.frequency)
    repair_time = column(Jobs.repair_time)
    team_size = column(Jobs.technicians)
    parts_cost = column(Jobs.parts_cost)

    parts = Output("opex.parts", "EUR/yr", "Spare parts and consumables")
    labour = Output("opex.hired_labour", "EUR/yr", "Technicians who are hired for heavy jobs")
    running = Output("opex.operations", "EUR/yr", "Staff ashore, insurance, leases and port")
    cables = Output("opex.cables", "EUR/yr", "Cable repairs")
    opex = Output("opex", "EUR/yr", "Operating cost of one turbine")

    @each
    def shares(self) -> list[Input]:
        return [
            Input(f"maintenance.jobs.{vessel.role}_share", "", size=per_row)
            for vessel in self.hired
        ]

    @each
    def charters(self) -> list[Input]:
        return [Input(f"opex.{vessel.name}", "EUR/yr") for vessel in self.hired]

    @each
    def crew_costs(self) -> list[Input]:
        return [Input(name, "EUR/yr") for name in self.crew_lines]

    @each
    def by_cause(self) -> list[Output]:
        return [
            Output(f"repair_cost.{cause}", "EUR/yr", f"Parts, hired labour and charters: {cause}")
            for cause in self.rows.causes
        ]

    def job_lines(self, x: Self) -> dict[str, Array]:
        """The lines that each job adds to, with an element for each job."""
        return {
            "parts": x.frequency * x.parts_cost,
            "labour": x.frequency * add_up(x.shares) * x.repair_time * x.team_size * x.wage,
        }

    def equations(self, x: Self) -> Results:
        kilowatts = x.rated_power / 1e3
        by_job = self.job_lines(x)
        direct = add_up(list(by_job.values()))
        for share, charter in zip(x.shares, x.charters, strict=True):
            jobs = hourly(x.frequency * share)
            direct = direct + charter * jobs / total(jobs)
        lines: dict[str, Array] = {
            **{line: total(costs) for line, costs in by_job.items()},
            "running": x.operations_scale * x.operations * kilowatts + x.farm_cost / x.turbines,
            "cables": x.cable_repairs * kilowatts,
        }
        return {
            **lines,
            "opex": add_up([*lines.values(), *x.charters, *x.crew_costs]),
            "by_cause": [total(direct * mask) for mask in self.rows.causes.values()],
        }


_SAM = sourced("NREL's System Advisor Model, tidal array costs")


class TidalOpex(Opex):
    """As `Opex`, with the running costs of a tidal array."""

    farm_cost = replace(Opex.farm_cost, default=813.9e3, source=_SAM)
    operations = replace(Opex.operations, default=28.935, source=_SAM)
    cable_repairs = replace(Opex.cable_repairs, default=0.0, source=assumed("within operations"))
