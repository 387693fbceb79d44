"""Maintenance of floating turbines, which tugs bring to port for a heavy repair."""

from dataclasses import replace
from typing import Self

from drivecoe.components.maintenance.downtime import DAY_SHIFT_STRETCH
from drivecoe.components.maintenance.jobs import Jobs, column
from drivecoe.components.maintenance.opex import Opex
from drivecoe.components.maintenance.vessels import (
    CRANE_MOBILISATION,
    TUGS,
    WOMBAT_FLOATING,
)
from drivecoe.components.shared.cranes import rigged_crane_size
from drivecoe.components.shared.turbine import DISTANCE_TO_PORT
from drivecoe.maths import Array, norm_min
from drivecoe.model.component import Component, Results
from drivecoe.model.variables import POSITIVE, Input, Output, Overridable, Parameter, assumed

_LONGEST_WINDOW = 72.0  # h; assumed: a longer tow shelters on the way


class Tow(Component):
    """How long one tow takes, and the spell of good weather that it needs."""

    distance = DISTANCE_TO_PORT
    speed = Parameter(
        "maintenance.tow.speed", "km/h", "Speed of a tow", 9.26, WOMBAT_FLOATING, limits=POSITIVE
    )
    hook_time = Parameter(
        "maintenance.tow.hook_time",
        "h",
        "Unhooking the turbine from mooring and cable, or hooking it up",
        24.0,
        assumed("NREL allows 2 to 4 h"),
        limits=POSITIVE,
    )

    move_time = Overridable(
        f"{TUGS.heading}.move_time",
        "h",
        "One tow, with the work at the mooring",
        limits=POSITIVE,
        excludes=(speed, hook_time),
    )
    window = Overridable(f"{TUGS.heading}.window", "h", "Spell of good weather that a tow needs")

    def equations(self, x: Self) -> Results:
        move_time = x.hook_time + x.distance / x.speed if x.move_time is None else x.move_time
        return {"move_time": move_time, "window": norm_min(move_time, _LONGEST_WINDOW)}


class FloatingOpex(Opex):
    """As `Opex`, with the running costs of a floating farm, and the port for each towed turbine."""

    operations = replace(Opex.operations, default=42.9, source=WOMBAT_FLOATING)
    cable_repairs = replace(
        Opex.cable_repairs,
        meaning="Repairs to cables and moorings",
        default=25.8,
        source=WOMBAT_FLOATING,
    )
    port_fee = Parameter(
        "maintenance.port_fee", "EUR/d", "A berth for a towed turbine", 77.1e3, WOMBAT_FLOATING
    )
    quay_crane = Parameter(
        "maintenance.quay_crane_cost",
        "EUR",
        "A crane at the quay for one job, if it lifts 100 t to 100 m",
        CRANE_MOBILISATION,
        assumed("as bringing a crane on land"),
    )
    hub_height = Input("turbine.hub_height", "m")
    towed = column(Jobs.lift_share)
    lift_mass = column(Jobs.lift_mass)
    delay = column(Jobs.delay)

    cables = replace(Opex.cables, meaning=cable_repairs.meaning)
    port = Output("opex.port", "EUR/yr", "Berth and crane for the turbines that are towed in")

    def job_lines(self, x: Self) -> dict[str, Array]:
        days = (DAY_SHIFT_STRETCH * x.repair_time + x.delay) / 24
        crane = x.quay_crane * rigged_crane_size(x.lift_mass, x.hub_height)
        return super().job_lines(x) | {"port": x.frequency * x.towed * (x.port_fee * days + crane)}
