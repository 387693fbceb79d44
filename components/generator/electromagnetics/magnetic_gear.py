"""The pseudo direct drive of Touimi 2020, chapter 5: a magnetic gear inside a stator.

From the inside: a fast sun rotor with magnets, the slow input rotor of iron pole pieces, fixed ring
magnets, and the stator, which couples with the sun. A closed form stands in for the field solution.
It is within 7 % rms of a linear one for these poles and radii of 0.4 to 0.9 m.
"""

import math

import numpy as np

from drivecoe.components.generator.electromagnetics.materials import (
    IRON_DENSITY,
    VACUUM_PERMEABILITY,
    iron_loss,
    ring_area,
)
from drivecoe.maths import Array, Numeric, maximum

SUN_POLE_PAIRS, RING_POLE_PAIRS = 4, 31  # sourced: Touimi 2020
POLE_PIECES = SUN_POLE_PAIRS + RING_POLE_PAIRS
GEAR_RATIO = POLE_PIECES / SUN_POLE_PAIRS
SLOTS = 6 * SUN_POLE_PAIRS
SLOT_FILL = 0.5  # assumed
IRON_FLUX_DENSITY = 1.4  # T, assumed

REMANENCE = 1.22  # T, assumed
COPPER_DENSITY, MAGNET_DENSITY = 8960.0, 7400.0  # kg/m3, assumed
_LEAST_TOOTH_SHARE = 0.5  # of the slot pitch, sourced: Touimi 2020
_POLE_PIECE_GAP, _MODULATION_DEPTH = 0.66, 3.0  # calibrated: a linear 2-D field solution
_TORQUE_FACTOR = 0.96  # calibrated: Touimi 2020, Table 5.1


class MagneticGear:
    """The cross-section inside `radius`, the back of the ring magnets. Arcs are shares of pitch."""

    def __init__(
        self,
        *,
        radius: Array,
        gap: Numeric,
        sun_height: Array,
        sun_arc: Array,
        piece_height: Array,
        piece_arc: Array,
        ring_height: Array,
        ring_arc: Array,
    ) -> None:
        self.radius = radius
        piece_radius = radius - ring_height - gap - piece_height / 2
        sun_radius = piece_radius - piece_height / 2 - gap - sun_height / 2
        self.sun_core_diameter = 2 * sun_radius - sun_height
        sun_area = sun_arc * ring_area(self.sun_core_diameter, sun_height)
        self.magnet_area = sun_area + ring_arc * ring_area(2 * (radius - ring_height), ring_height)
        self.piece_area = piece_arc * ring_area(2 * piece_radius - piece_height, piece_height)

        path = sun_height + ring_height + 2 * gap + _POLE_PIECE_GAP * (1 - piece_arc) * piece_height
        self.sun_flux_density = _fundamental(sun_arc) * sun_height / path * sun_radius / radius
        wave_number = RING_POLE_PAIRS / (radius - ring_height / 2)
        reach = np.sinh(wave_number * ring_height) / np.cosh(wave_number * (ring_height + gap))
        opening = (1 - piece_arc) * 2 * math.pi * piece_radius / POLE_PIECES
        modulation = np.sin(math.pi * piece_arc) * np.tanh(
            _MODULATION_DEPTH * piece_height / opening
        )
        stress = self.sun_flux_density * _fundamental(ring_arc) * reach / VACUUM_PERMEABILITY
        self.stall_torque_per_length = (
            _TORQUE_FACTOR * POLE_PIECES * radius / wave_number * stress * modulation
        )


class MagneticallyGearedMachine:
    """A gear with its stator, wound for `torque` on the input shaft.

    Teeth and yokes that are not given are sized for `IRON_FLUX_DENSITY`. `ring_yoke_height` is
    iron between the ring magnets and the teeth.
    """

    def __init__(
        self,
        gear: MagneticGear,
        *,
        length: Array,
        torque: Array,
        slot_height: Array,
        tooth_share: Numeric | None = None,
        stator_yoke_height: Numeric | None = None,
        sun_yoke_height: Numeric | None = None,
        ring_yoke_height: Numeric = 0.0,
    ) -> None:
        loading = gear.sun_flux_density / IRON_FLUX_DENSITY
        yoke = loading * gear.radius / SUN_POLE_PAIRS
        teeth = maximum(_LEAST_TOOTH_SHARE, loading) if tooth_share is None else tooth_share
        stator_yoke = yoke if stator_yoke_height is None else stator_yoke_height
        sun_yoke = yoke if sun_yoke_height is None else sun_yoke_height
        self.tooth_share = teeth
        self.stator_yoke_height, self.sun_yoke_height = stator_yoke, sun_yoke

        bore = 2 * (gear.radius + ring_yoke_height)
        slotted_area = ring_area(bore, slot_height)
        stator_area = teeth * slotted_area + ring_area(bore + 2 * slot_height, stator_yoke)
        inner_area = (
            ring_area(2 * gear.radius, ring_yoke_height)
            + gear.piece_area
            + ring_area(gear.sun_core_diameter - 2 * sun_yoke, sun_yoke)
        )
        self.outer_diameter = bore + 2 * (slot_height + stator_yoke)
        self.slot_width = (1 - teeth) * math.pi * bore / SLOTS
        self.stator_iron_mass = IRON_DENSITY * length * stator_area
        self.iron_mass = self.stator_iron_mass + IRON_DENSITY * length * inner_area
        self.magnet_mass = MAGNET_DENSITY * length * gear.magnet_area

        copper_area = SLOT_FILL * (1 - teeth) * slotted_area
        end_turn = math.pi**2 * (bore + slot_height) / (4 * SUN_POLE_PAIRS)
        self._copper_volume = copper_area * (length + end_turn)
        self.copper_mass = COPPER_DENSITY * self._copper_volume
        shear = torque / (GEAR_RATIO * 2 * math.pi * gear.radius**2 * length)
        self.current_loading = math.sqrt(2) * shear / gear.sun_flux_density  # A/m
        self.current_density = 2 * math.pi * gear.radius * self.current_loading / copper_area

    def frequency(self, speed: Array) -> Array:
        """Of the stator in Hz, for the input shaft's speed in rad/s."""
        return POLE_PIECES / (2 * math.pi) * speed

    def copper_loss(self, resistivity: Numeric) -> Array:
        """At the torque that it is wound for."""
        loss: Array = resistivity * self.current_density**2 * self._copper_volume
        return loss

    def iron_loss(self, speed: Array) -> Array:
        return iron_loss(self.stator_iron_mass, IRON_FLUX_DENSITY, self.frequency(speed))


def _fundamental(arc: Array) -> Array:
    amplitude: Array = 4 / math.pi * REMANENCE * np.sin(arc * math.pi / 2)
    return amplitude
