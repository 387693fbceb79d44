"""Induction machines. Rotor values are referred to the stator."""

import math
from typing import NamedTuple

import numpy as np

from drivecoe.components.generator.electromagnetics.materials import (
    COPPER_DENSITY,
    COPPER_RESISTIVITY,
    VACUUM_PERMEABILITY,
    field_strength,
    iron_loss,
)
from drivecoe.components.generator.electromagnetics.stator import (
    TOOTH_SHARE,
    WEDGE_HEIGHT,
    Frame,
    OperatingPoint,
    Slots,
    Stator,
    Winding,
    tapered_teeth_mass,
)
from drivecoe.maths import Array, Numeric, smooth_abs

_CAGE_SLOTS_PER_POLE_PHASE = 6  # sourced: UpWind
_CAGE_SLIP = -0.002  # sourced: UpWind; it sets the frequency, not the rotor loss
_RING_CURRENT_DENSITY = 0.65  # over that of the bars, calibrated: UpWind's rotor copper mass


class RotorState(NamedTuple):
    """What an induction rotor adds to an operating point."""

    slip: Array
    torque_current: Array
    """The part of the stator current that carries power."""
    current: Array
    iron_loss: Numeric
    """Counted in the operating point's iron loss too."""


class InductionMachine:
    """Rotor and stator have equally many slots, equally high, and equally wide teeth."""

    rotor_resistance: Array
    rotor_copper_mass: Array
    rotor_conductor_area: Array
    """Rotor current over this is the current density in the rotor's slots."""

    def __init__(self, frame: Frame, gap_flux_density: Array, per_pole_phase: Numeric) -> None:
        number = 6 * per_pole_phase * frame.pole_pairs
        root_diameter = frame.diameter - 2 * (frame.gap + frame.slot_height)
        # The teeth are narrowest at the bottom of the rotor's slots, so that is where they are set.
        root_pitch = math.pi * root_diameter / number
        tooth_width, pitch = TOOTH_SHARE * root_pitch, frame.pole_pitch / (3 * per_pole_phase)
        self.rotor_slot_width = root_pitch - tooth_width
        slots = Slots(per_pole_phase, number, pitch, tooth_width, pitch - tooth_width)
        yoke_height = frame.sine_yoke_height(gap_flux_density)
        self.stator = stator = Stator(
            frame, slots, gap_flux_density, yoke_height, tapered_teeth=True
        )

        self.rotor_bore = root_diameter - 2 * yoke_height
        self.rotor_teeth_mass = tapered_teeth_mass(
            frame, root_diameter, number * self.rotor_slot_width
        )
        self.rotor_yoke_mass = frame.ring_mass(self.rotor_bore, yoke_height)
        self.iron_mass = stator.iron_mass + self.rotor_teeth_mass + self.rotor_yoke_mass

        teeth_mmf = 2 * frame.slot_height * field_strength(stator.tooth_flux_density)
        saturation = VACUUM_PERMEABILITY * teeth_mmf / gap_flux_density
        self.effective_gap = frame.gap * slots.carter_factor(frame.gap) + saturation
        self.magnetising_inductance = stator.magnetising_inductance(self.effective_gap)
        self.leakage_inductance = stator.winding.leakage_inductance(frame.gap)
        self._rotor_winding = Winding(frame, per_pole_phase, self.rotor_slot_width)
        self.rotor_leakage_inductance = self._rotor_winding.leakage_inductance(frame.gap)
        inductance = self.magnetising_inductance + self.leakage_inductance
        self.magnetising_current = stator.emf_constant / (frame.pole_pairs * inductance)

    @property
    def copper_mass(self) -> Array:
        mass: Array = self.stator.winding.mass + self.rotor_copper_mass
        return mass

    def _operate(
        self, power: Array, speed: Array, field_speed: Array, rotor_iron: Numeric
    ) -> tuple[OperatingPoint, RotorState]:
        """At constant flux, with the stator drawing all the magnetising current."""
        stator = self.stator
        frequency = stator.frequency(field_speed)
        all_iron = stator.iron_loss(frequency) + rotor_iron
        torque_current = (power - all_iron) / (3 * stator.emf_constant * speed)
        current = np.sqrt(torque_current**2 + self.magnetising_current**2)
        rotor_current = torque_current * (1 + self.leakage_inductance / self.magnetising_inductance)
        point = OperatingPoint(
            stator.emf_constant * field_speed,
            current,
            frequency,
            stator.copper_loss(current),
            all_iron,
            3 * self.rotor_resistance * rotor_current**2,
        )
        return point, RotorState(
            _slip(speed, field_speed), torque_current, rotor_current, rotor_iron
        )


class WoundRotorMachine(InductionMachine):
    """Doubly fed: the stator is on the grid and the rotor on a converter."""

    def __init__(self, frame: Frame, gap_flux_density: Array, per_pole_phase: Numeric) -> None:
        super().__init__(frame, gap_flux_density, per_pole_phase)
        self.rotor_resistance = self._rotor_winding.resistance
        self.rotor_copper_mass = self._rotor_winding.mass
        self.rotor_conductor_area = self._rotor_winding.conductor_area

    def operate(
        self, power: Array, speed: Array, drag: Numeric = 0.0, *, grid_frequency: Numeric
    ) -> tuple[OperatingPoint, RotorState]:
        """The state. `drag` is power lost before the gap."""
        frame = self.stator.frame
        field_speed = 2 * math.pi * grid_frequency / frame.pole_pairs
        rotor_frequency = smooth_abs(_slip(speed, field_speed)) * grid_frequency
        teeth = iron_loss(self.rotor_teeth_mass, self.stator.tooth_flux_density, rotor_frequency)
        yoke = iron_loss(self.rotor_yoke_mass, frame.yoke_flux_density, rotor_frequency)
        return self._operate(power - drag, speed, field_speed, teeth + yoke)


class CageMachine(InductionMachine):
    """Copper bars fill the rotor's slots. A full converter holds volts per hertz constant."""

    def __init__(self, frame: Frame, gap_flux_density: Array) -> None:
        super().__init__(frame, gap_flux_density, _CAGE_SLOTS_PER_POLE_PHASE)
        bars, turns = self.stator.slots.number, self.stator.effective_turns
        bar_area = self.rotor_slot_width * (frame.slot_height - WEDGE_HEIGHT)
        ring_current = 1 / (2 * math.sin(math.pi / (6 * _CAGE_SLOTS_PER_POLE_PHASE)))  # of a bar's
        ring_area = bar_area * ring_current / _RING_CURRENT_DENSITY
        rings_length = 2 * math.pi * (frame.diameter - frame.slot_height)
        self.rotor_copper_mass = COPPER_DENSITY * (
            bars * bar_area * frame.length + rings_length * ring_area
        )
        bar_resistance = COPPER_RESISTIVITY * (
            frame.length / bar_area + ring_current**2 * rings_length / (bars * ring_area)
        )
        self.rotor_resistance = 12 * turns**2 / bars * bar_resistance
        self.rotor_conductor_area = bars * bar_area / (6 * turns)

    def operate(
        self, power: Array, speed: Array, drag: Numeric = 0.0
    ) -> tuple[OperatingPoint, RotorState]:
        """The state. `drag` is power lost before the gap."""
        return self._operate(power - drag, speed, speed / (1 - _CAGE_SLIP), 0.0)


def _slip(speed: Array, field_speed: Array) -> Array:
    return 1 - speed / field_speed
