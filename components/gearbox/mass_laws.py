"""The mass of a whole gearbox from its torque, after Li, Chen and Polinder (UpWind, Report 1).

The laws are as Daneels 2012 quotes them in section 3.4.2. Torques are in N m and masses in kg.
"""

from drivecoe.maths import Array, Numeric

PLANETS = 6.0  # sourced: UpWind
SERVICE_FACTOR = 1.25  # sourced: UpWind
RING_SHARE = 0.4  # of a solid disc that the ring gear weighs, sourced: UpWind

_MASS_PER_OUTPUT_TORQUE = 3.2e-3  # kg/(N m) for a wheel as large as the sun, sourced: UpWind
_MASS_PER_INPUT_TORQUE, _FIXED_MASS = 10.35e-3, 1950.0  # kg/(N m) and kg, sourced: UpWind


def planetary_mass(
    output_torque: Array,
    ratio: Array,
    planets: Numeric = PLANETS,
    service_factor: Numeric = SERVICE_FACTOR,
) -> Array:
    """One planetary stage. It is meant for ratios of 3 to 15, and is singular at 2."""
    volume = planetary_volume(ratio, planets)
    mass: Array = _MASS_PER_OUTPUT_TORQUE * service_factor * output_torque * volume
    return mass


def planetary_volume(ratio: Array, planets: Numeric, ring_share: Numeric = RING_SHARE) -> Array:
    """Sun, planets and ring together, over a wheel that carries the output torque alone."""
    planet_over_sun = ratio / 2 - 1
    sun = (1 + 1 / planet_over_sun) / planets
    wheels = planet_over_sun * (1 + planet_over_sun)
    ring = ring_share * (1 + planet_over_sun) * (ratio - 1) ** 2 / planets
    volume: Array = sun + wheels + ring
    return volume


def three_stage_mass(input_torque: Array) -> Array:
    """Three stages, whatever their ratio."""
    return _MASS_PER_INPUT_TORQUE * input_torque + _FIXED_MASS
