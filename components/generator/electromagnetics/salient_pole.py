"""A synchronous machine with wound, salient poles, on two axes."""

import math
from typing import NamedTuple

import numpy as np

from drivecoe.components.generator.electromagnetics.materials import (
    COPPER_DENSITY,
    COPPER_RESISTIVITY,
    IRON_DENSITY,
    VACUUM_PERMEABILITY,
    field_strength,
)
from drivecoe.components.generator.electromagnetics.stator import (
    FLAT_TOP_FUNDAMENTAL,
    POLE_ARC,
    Frame,
    OperatingPoint,
    Slots,
    Stator,
    cosine,
    synchronous_current,
)
from drivecoe.maths import Array, Numeric, maximum, norm_min

FLUX_EXPONENT = 0.4  # flux against torque at part load, calibrated: UpWind's annual stator loss

_SLOTS_PER_POLE_PHASE = 2  # sourced: UpWind
_SHOE_HEIGHT, _CORE_WIDTH, _CORE_HEIGHT = 0.1, 0.4, 0.6  # of the pole pitch, sourced: UpWind
_POLE_SECTION = POLE_ARC * _SHOE_HEIGHT + _CORE_WIDTH * _CORE_HEIGHT
_FIELD_FILL = 0.54  # calibrated: UpWind's copper mass
_POLE_LEAKAGE = 1.2  # calibrated: UpWind's efficiency
_DIRECT_REACTION = POLE_ARC + math.sin(POLE_ARC * math.pi) / math.pi
_QUADRATURE_REACTION = POLE_ARC - math.sin(POLE_ARC * math.pi) / math.pi


class Excitation(NamedTuple):
    """What a wound field adds to an operating point."""

    current_density: Array
    power_factor: Array
    """Between the stator current and the air-gap emf."""
    pull_out: Array
    """Power as a share of the most that the machine can hold."""


class SalientPoleMachine:
    """`gap_flux_density` is the fundamental at rated load."""

    def __init__(self, frame: Frame, gap_flux_density: Array) -> None:
        pitch, poles = frame.pole_pitch, 2 * frame.pole_pairs
        slots = Slots.at_bore(frame, _SLOTS_PER_POLE_PHASE)
        yoke_height = frame.sine_yoke_height(gap_flux_density)
        self.stator = stator = Stator(frame, slots, gap_flux_density, yoke_height)

        root_diameter = frame.diameter - 2 * (frame.gap + (_SHOE_HEIGHT + _CORE_HEIGHT) * pitch)
        self.rotor_bore = root_diameter - 2 * yoke_height
        pole_mass = IRON_DENSITY * _POLE_SECTION * frame.length * poles * pitch**2
        self.iron_mass = (
            stator.iron_mass + frame.ring_mass(self.rotor_bore, yoke_height) + pole_mass
        )
        window = math.pi * root_diameter / poles - _CORE_WIDTH * pitch
        self._coil_side_area = _FIELD_FILL * _CORE_HEIGHT * pitch * window / 2
        turn_length = 2 * (frame.length + (_CORE_WIDTH + math.pi / 4 * (1 - _CORE_WIDTH)) * pitch)
        self._field_volume = poles * self._coil_side_area * turn_length
        self.rotor_copper_mass = COPPER_DENSITY * self._field_volume
        self.copper_mass = stator.winding.mass + self.rotor_copper_mass

        self.effective_gap = frame.gap * slots.carter_factor(frame.gap)
        self._gap_mmf = (
            gap_flux_density * self.effective_gap / (VACUUM_PERMEABILITY * FLAT_TOP_FUNDAMENTAL)
        )
        self._core_flux_density = _POLE_LEAKAGE * 2 / math.pi / _CORE_WIDTH * gap_flux_density
        self.leakage_inductance = stator.winding.leakage_inductance(frame.gap)
        self.magnetising_inductance = smooth = stator.magnetising_inductance(self.effective_gap)
        saturation = 1 + self._iron_mmf(1.0) / self._gap_mmf
        self.direct_inductance = self.leakage_inductance + _DIRECT_REACTION * smooth / saturation
        self.quadrature_inductance = self.leakage_inductance + _QUADRATURE_REACTION * smooth
        self.inductance = (self.direct_inductance + self.quadrature_inductance) / 2

    def operate(
        self,
        power: Array,
        speed: Array,
        drag: Numeric = 0.0,
        *,
        flux: Numeric,
        passes: int,
        exciter_loss: float = 0.0,
        field_loss_ceiling: Array | None = None,
        may_motor: bool = True,
    ) -> tuple[OperatingPoint, Excitation]:
        """The state at unity power factor at the terminals, with the field fed from the shaft.

        Args:
            drag: Power lost before the gap.
            flux: As a share of the rated flux.
            passes: Field loss and stator current depend on each other; at least 1.
            exciter_loss: As a share of the field loss.
            field_loss_ceiling: A soft limit that keeps hopeless designs finite.
            may_motor: False holds the current at 0 where the losses exceed the power.
        """
        stator = self.stator
        emf, frequency = flux * stator.emf_constant * speed, stator.frequency(speed)
        iron_loss = flux**2 * stator.iron_loss(frequency)
        leakage = 2 * math.pi * self.leakage_inductance * frequency
        quadrature = 2 * math.pi * self.quadrature_inductance * frequency
        available, iron_mmf = power - drag - iron_loss, self._iron_mmf(flux)
        field_loss = 0 * available
        for _ in range(passes):
            converted = available - (1 + exciter_loss) * field_loss
            converted = converted if may_motor else maximum(converted, 0.0)
            current, pull_out = synchronous_current(converted, emf, leakage)
            sin_lag = leakage * current / emf
            cos_lag = cosine(sin_lag)
            tan_load = quadrature * current / (emf * cos_lag)
            reaction = _DIRECT_REACTION / FLAT_TOP_FUNDAMENTAL * stator.armature_mmf(current)
            across_gap = flux * self._gap_mmf * (cos_lag + tan_load * sin_lag) + reaction * tan_load
            density = (across_gap / np.sqrt(1 + tan_load**2) + iron_mmf) / self._coil_side_area
            field_loss = COPPER_RESISTIVITY * self._field_volume * density**2
            if field_loss_ceiling is not None:
                field_loss = norm_min(field_loss, field_loss_ceiling, order=2)
        copper_loss = stator.copper_loss(current)
        point = OperatingPoint(emf, current, frequency, copper_loss, iron_loss, field_loss)
        return point, Excitation(density, cos_lag, pull_out)

    def _iron_mmf(self, flux: Numeric) -> Array:
        frame = self.stator.frame
        teeth = field_strength(flux * self.stator.tooth_flux_density) * frame.slot_height
        core = field_strength(flux * self._core_flux_density) * _CORE_HEIGHT
        yokes = field_strength(flux * frame.yoke_flux_density) / 3
        mmf: Array = teeth + (core + yokes) * frame.pole_pitch
        return mmf
