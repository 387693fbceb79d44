"""Induction generators, doubly fed or with a cage."""

import math
from typing import Self

import numpy as np

from drivecoe.components.generator.electromagnetics.induction import (
    CageMachine,
    InductionMachine,
    RotorState,
    WoundRotorMachine,
)
from drivecoe.components.generator.electromagnetics.stator import OperatingPoint
from drivecoe.components.generator.machine import Body, ConverterFed, loss
from drivecoe.components.generator.options import SLIP_RANGE
from drivecoe.components.generator.radial import GAP_FLUX_DENSITY, LEAST_SLOT_WIDTH, RadialFlux
from drivecoe.maths import Array, Numeric, last, smooth_abs
from drivecoe.model.component import Results
from drivecoe.model.variables import DesignVariable, Output, Parameter, assumed, per_point

_STRAY_SHARE, _HARMONIC_SHARE = 0.004, 0.036  # of rated power, assumed; the second at one slot
_BRUSH_LOSS = 0.0005  # of rated power, once for friction and once for contact, assumed
_STARTING_SLIP = -0.2  # at the rated point, sourced: UpWind


class InductionGenerator(RadialFlux):
    """The base of both induction generators."""

    least_gap = 0.0015
    surface_speed_limit = 100.0
    starting_pole_pitch = 0.45

    gap_flux_density = GAP_FLUX_DENSITY

    rotor_copper_loss = loss("rotor_copper", "Resistive loss in the rotor")
    rotor_current_density = Output(
        "generator.rotor_current_density", "A/mm**2", "In the rotor's slots, rated", at_most=6.5
    )
    leakage_reactance = Output(
        "generator.leakage_reactance", "", "Per unit; it sets the pull-out torque", at_most=0.3
    )
    stator_power = Output("generator.stator_power", "W", "Across the air gap", size=per_point)
    reactive_power = Output(
        "generator.reactive_power", "V*A", "Drawn by the machine", size=per_point
    )

    def induction_results(
        self,
        x: Self,
        machine: InductionMachine,
        body: Body,
        state: tuple[OperatingPoint, RotorState],
        losses: dict[str, Numeric],
    ) -> dict[str, Numeric]:
        point, rotor = state
        inductance = machine.leakage_inductance + machine.rotor_leakage_inductance
        reactance = point._replace(current=rotor.torque_current).per_unit(inductance)
        reactive_current = machine.magnetising_current + reactance * rotor.torque_current
        return self.results(
            x,
            machine,
            body,
            point,
            losses | {"rotor_copper_loss": point.rotor_copper_loss},
            rotor_heat=last(point.rotor_copper_loss + rotor.iron_loss),
            stray_share=_STRAY_SHARE + _HARMONIC_SHARE / machine.stator.slots.per_pole_phase**2,
        ) | {
            "rotor_current_density": 1e-6 * last(rotor.current) / machine.rotor_conductor_area,
            "leakage_reactance": last(reactance),
            "stator_power": 3 * point.emf * rotor.torque_current,
            "reactive_power": 3 * point.emf * reactive_current,
        }


class CageGenerator(InductionGenerator, ConverterFed):
    """Squirrel-cage induction generator: sizes, losses and temperatures."""

    rotor_rise_limit = 130.0

    def equations(self, x: Self) -> Results:
        machine = CageMachine(self.frame(x), x.gap_flux_density)
        body = self.body(x, machine.stator)
        friction = self.friction(x, body)
        state = machine.operate(x.torque * x.speed, x.speed, friction)
        results = self.induction_results(x, machine, body, state, {"friction_loss": friction})
        apparent_power = np.sqrt(results["stator_power"] ** 2 + results["reactive_power"] ** 2)
        return results | {"apparent_power": apparent_power}


class DoublyFedGenerator(InductionGenerator):
    """Doubly fed induction generator: sizes, losses, temperatures and speed range."""

    grid_frequency = Parameter(
        "grid.frequency", "Hz", "Of the grid", 50.0, assumed("Europe"), limits=(10, 100)
    )
    slots = DesignVariable(
        "generator.slots_per_pole_phase",
        "",
        "Slots for each pole and phase",
        4.0,
        assumed(),
        limits=(1, 20),
        bounds=(2, 8),
        whole=2,
    )
    slip_range = SLIP_RANGE

    brush_loss = loss("brush", "Friction and contact loss at the slip rings")
    rotor_current = Output("generator.rotor_current", "A", "Referred to the stator", size=per_point)
    slip_power = Output("generator.slip_power", "W", "Into the rotor's winding", size=per_point)
    rotor_slot_width = Output(
        "generator.rotor_slot_width", "m", "In the rotor", at_least=LEAST_SLOT_WIDTH
    )
    rated_slip = Output("generator.rated_slip", "", "Negative above synchronous speed")
    slip_reserve = Output(
        "generator.slip_reserve", "", "Slip range left above top speed, for gusts", at_least=0.05
    )
    speed_floor = Output(
        "drivetrain.speed_floor", "", "Least speed over rated speed, set by the slip", at_most=0.9
    )

    def starting_pole_pairs(self, x: Self, diameter: Array) -> Array:
        return (1 - _STARTING_SLIP) * 2 * math.pi * x.grid_frequency / last(x.speed)

    def equations(self, x: Self) -> Results:
        machine = WoundRotorMachine(self.frame(x), x.gap_flux_density, x.slots)
        body = self.body(x, machine.stator)
        friction, power = self.friction(x, body), x.torque * x.speed
        point, rotor = machine.operate(power, x.speed, friction, grid_frequency=x.grid_frequency)
        brush_load = x.speed / last(x.speed) + smooth_abs(rotor.current / last(rotor.current))
        losses: dict[str, Numeric] = {
            "friction_loss": friction,
            "brush_loss": _BRUSH_LOSS * last(power) * brush_load,
        }
        results = self.induction_results(x, machine, body, (point, rotor), losses)
        over_synchronous = 1 - last(rotor.slip)
        return results | {
            "coils": 2 * machine.stator.slots.number,
            "top_frequency": x.grid_frequency,
            "rotor_current": rotor.current,
            "slip_power": rotor.slip * results["stator_power"],
            "rotor_slot_width": machine.rotor_slot_width,
            "rated_slip": last(rotor.slip),
            "slip_reserve": 1 + x.slip_range - x.overspeed * over_synchronous,
            "speed_floor": (1 - x.slip_range) / over_synchronous,
        }
