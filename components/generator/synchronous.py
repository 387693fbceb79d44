"""Synchronous generators, with magnets or with a wound field."""

import math
from functools import cached_property
from typing import Self

import numpy as np

from drivecoe.components.generator.electromagnetics.magnet_field import (
    MagnetCircuit,
    SaturatingMagnetMachine,
)
from drivecoe.components.generator.electromagnetics.salient_pole import (
    FLUX_EXPONENT,
    SalientPoleMachine,
)
from drivecoe.components.generator.electromagnetics.stator import POLE_ARC
from drivecoe.components.generator.fixed_field import FixedField
from drivecoe.components.generator.machine import USUAL_TEMPERATURE, Body, ConverterFed, loss
from drivecoe.components.generator.magnet_grades import (
    NEODYMIUM_GRADES,
    USUAL_NEODYMIUM_GRADE,
    WORKING_TEMPERATURE,
)
from drivecoe.components.generator.radial import GAP_FLUX_DENSITY, PULL_OUT, RadialFlux
from drivecoe.maths import Array, last, smooth_abs
from drivecoe.model.component import Results
from drivecoe.model.variables import (
    DesignVariable,
    Option,
    Output,
    Overridable,
    Parameter,
    Range,
    assumed,
    sourced,
)

_SLOT_RIPPLE = 0.2  # of the gap flux density at the bore, assumed
_SEGMENT_WIDTH = 0.01  # m of magnet, assumed
_MAGNET_RESISTIVITY = 1.4e-6  # ohm m, assumed
_EXCITER_LOSS = 0.1  # of the field loss, with the brushes, assumed
_FIELD_PASSES = 3  # in which the field's loss and the stator's current settle


class PermanentMagnetGenerator(FixedField):
    """Synchronous generator with surface magnets: sizes, losses and temperatures."""

    starting_shear = 40e3
    starting_pole_pitch = 0.13

    grade = Option(USUAL_NEODYMIUM_GRADE, "Of the magnets")
    remanence = Parameter(
        "generator.remanence",
        "T",
        "Of the magnets at their working temperature; if not given, that of the grade",
        lambda self: NEODYMIUM_GRADES[self.grade].remanence,
        sourced("makers' tables, at 60 C; the usual grade matches the IEA 15 MW generator"),
        limits=(0.2, 1.6),
    )

    magnet_ratio = DesignVariable(
        "generator.magnet_ratio",
        "",
        "Magnet height over air gap",
        4.0,
        assumed(),
        limits=(0.1, 50),
        bounds=(1.5, 10.0),
    )
    gap_flux_density = Overridable(
        "generator.gap_flux_density",
        "T",
        "In the air gap over a magnet",
        limits=(0.1, 1.15),
        replaces=magnet_ratio,
    )

    magnet_height = Output("generator.magnet_height", "m", "Radial")
    magnet_width = Output("generator.magnet_width", "m", "Along the arc, at half height")
    flux_demand = Output(
        "generator.flux_demand",
        "",
        "The given flux density over the most that magnets of any height could give",
        when=lambda self: "gap_flux_density" in self.given,
        at_most=0.98,
    )
    magnet_loss = loss("magnet", "Eddy currents from the slot ripple")
    magnet_temperature = Output(
        "generator.magnet_temperature",
        "degC",
        "The highest: that of the air in the machine, and the rotor's rise",
    )
    armature_reaction = Output(
        "generator.armature_reaction", "", "The stator's gap field over the magnets'", at_most=1.0
    )
    leakage_ratio = Output(
        "generator.leakage_ratio",
        "",
        "Leakage over magnetising inductance, which guards the magnets in a short circuit",
        at_least=1.27,  # sourced: UpWind
    )

    @cached_property
    def rotor_rise_limit(self) -> float:  # type: ignore[override]
        """The room between the air in the machine and the heat that the grade stands."""
        return NEODYMIUM_GRADES[self.grade].highest_temperature - WORKING_TEMPERATURE

    def ranges(self, x: Self) -> dict[str, Range]:
        return super().ranges(x) | {"gap_flux_density": Range(0.5, 0.75, 1.05)}

    def equations(self, x: Self) -> Results:
        frame = self.frame(x)
        circuit = (
            MagnetCircuit(frame, x.magnet_ratio * frame.gap, x.remanence)
            if x.gap_flux_density is None
            else MagnetCircuit.giving(frame, x.gap_flux_density, x.remanence)
        )
        machine = SaturatingMagnetMachine(circuit, x.gap_flux_density)
        body = self.body(x, machine.stator)
        friction, magnet_loss = self.friction(x, body), _magnet_loss(machine, body)
        point, pull_out = machine.operate(x.torque * x.speed, x.speed, friction + magnet_loss)
        losses = {"friction_loss": friction, "magnet_loss": magnet_loss}
        armature_field = machine.armature_flux_density(last(point.current))
        results = self.results(x, machine, body, point, losses, rotor_heat=last(magnet_loss))
        inner_air = WORKING_TEMPERATURE + x.air_temperature - USUAL_TEMPERATURE
        return results | {
            "magnet_temperature": inner_air + results["rotor_rise"],
            "magnet_mass": machine.magnet_mass,
            **self.circuit_results(x, machine.stator, machine.inductance, point, pull_out),
            "magnet_height": circuit.magnet_height,
            "magnet_width": machine.magnet_width,
            "magnet_ratio": circuit.magnet_height / frame.gap,
            "flux_demand": None
            if x.gap_flux_density is None
            else circuit.demand(x.gap_flux_density),
            "gap_flux_density": machine.gap_flux_density,
            "armature_reaction": armature_field / machine.gap_flux_density,
            "leakage_ratio": machine.leakage_inductance / machine.magnetising_inductance,
        }


class ExcitedGenerator(RadialFlux, ConverterFed):
    """Electrically excited synchronous generator: sizes, losses and temperatures."""

    least_pole_pairs = 5.0  # fewer leave the field coils no room

    gap_flux_density = GAP_FLUX_DENSITY

    rotor_copper_loss = loss("rotor_copper", "Resistive loss in the field winding")
    brush_loss = loss("brush", "Exciter and brushes")
    rotor_current_density = Output(
        "generator.rotor_current_density", "A/mm**2", "In the field winding, rated", at_most=5.0
    )
    pull_out = PULL_OUT
    reactance = Output(
        "generator.synchronous_reactance", "", "Per unit, as the mean of both axes", at_most=2.0
    )

    def equations(self, x: Self) -> Results:
        machine = SalientPoleMachine(self.frame(x), x.gap_flux_density)
        body = self.body(x, machine.stator)
        friction, power = self.friction(x, body), x.torque * x.speed
        point, field = machine.operate(
            power,
            x.speed,
            friction,
            flux=smooth_abs(x.torque / last(x.torque), 1e-4) ** FLUX_EXPONENT,
            passes=_FIELD_PASSES,
            exciter_loss=_EXCITER_LOSS,
            field_loss_ceiling=last(power) / 2,
        )
        losses = {
            "friction_loss": friction,
            "rotor_copper_loss": point.rotor_copper_loss,
            "brush_loss": _EXCITER_LOSS * point.rotor_copper_loss,
        }
        rotor_heat = last(point.rotor_copper_loss)
        return self.results(x, machine, body, point, losses, rotor_heat=rotor_heat) | {
            "coils": machine.stator.slots.number + 2 * x.pole_pairs,
            "apparent_power": 3 * point.emf * point.current * field.power_factor,
            "rotor_current_density": 1e-6 * last(field.current_density),
            "pull_out": last(field.pull_out),
            "reactance": last(point.per_unit(machine.inductance)),
        }


def _magnet_loss(machine: SaturatingMagnetMachine, body: Body) -> Array:
    """Eddy loss in segmented magnets that pass the slots' ripple."""
    wave_number = 2 * math.pi / machine.stator.slots.pitch
    decay = np.exp(-wave_number * machine.stator.frame.gap)
    ripple = _SLOT_RIPPLE * machine.gap_flux_density * decay
    area = POLE_ARC * math.pi * body.diameter * body.length
    segmenting = 1 + 12 / (wave_number * _SEGMENT_WIDTH) ** 2
    drag: Array = area * ripple**2 / (4 * _MAGNET_RESISTIVITY * wave_number * segmenting)
    eddy_loss: Array = drag * body.surface_speed**2
    return eddy_loss
