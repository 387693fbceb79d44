"""What a turbine file or a rotor's curve gives the case."""

import math

import numpy as np

from drivecoe.components.rotor.aerodynamics import Aerodynamics, Measured, Tabulated
from drivecoe.components.rotor.points import DENSITY
from drivecoe.data import RotorCurve, RotorTable, read_rotor, read_turbine
from drivecoe.data.records import STANDARD_DENSITY
from drivecoe.model.interval_text import value_text
from drivecoe.model.variables import Option
from drivecoe.settings.entries import Rank
from drivecoe.settings.settings import Settings

TURBINE_FILE = Option(
    "",
    "A windIO, WAsP, FLORIS or IEC 61400-16 turbine, for rating, rotor, hub height and speeds",
    name="turbine.file",
)
ROTOR_FILE = Option(
    "",
    "A power or Cp curve, or a ROSCO table, in place of the rotor's law",
    name="turbine.rotor_file",
)
SEA_WATER = 1025.0  # kg/m3, in which a tidal curve holds unless it states another

_RATING, _DIAMETER = "turbine.rated_power", "turbine.rotor_diameter"
_HUB_HEIGHT = "turbine.hub_height"
_SIZES = {_RATING: "W", _DIAMETER: "m", _HUB_HEIGHT: "m"}
# Electrical power beside the rotor's own Cp makes the diameter some 3 % too small.
_SAME_SIZE = 0.04


def supply_turbine(settings: Settings) -> None:
    """Add the figures of the turbine file, if there is one. The case's own stand."""
    if not (turbine := settings.data(TURBINE_FILE, read_turbine)):
        return
    settings.files += turbine.included
    figures = (
        "rated_power",
        "rotor_diameter",
        "hub_height",
        "blades",
        "tip_speed_ratio",
        "cut_in",
        "cut_out",
    )
    values = {f"turbine.{name}": getattr(turbine, name) for name in figures}
    if turbine.rated_speed:
        values["turbine.rated_speed"] = turbine.rated_speed
        if turbine.min_speed is not None:
            values["turbine.least_speed_share"] = min(turbine.min_speed / turbine.rated_speed, 0.95)
    else:
        values["turbine.tip_speed"] = turbine.max_tip_speed
    settings.supply(values, TURBINE_FILE.name)
    for name in _SIZES:
        _warn_if_overruled(settings, name, values[name], TURBINE_FILE)
    if turbine.has_curve and not settings.claims(ROTOR_FILE.name):
        settings.warn(
            f"{TURBINE_FILE.name} has a power curve, but the rotor follows the built-in law. To "
            f"follow that curve, name the file as {ROTOR_FILE.name} too."
        )


def read_aerodynamics(
    settings: Settings, usual_density: float = STANDARD_DENSITY
) -> Aerodynamics | None:
    """The rotor file's law, if there is one, with the figures that follow from it."""
    if not (rotor := settings.data(ROTOR_FILE, read_rotor)):
        return None
    settings.files += rotor.included
    if isinstance(rotor, RotorTable):
        coefficient, ratio, _ = rotor.peak()
        values = {"turbine.tip_speed_ratio": ratio, "turbine.power_coefficient": coefficient}
        settings.supply(values, ROTOR_FILE.name)
        return Tabulated(rotor)
    if DENSITY.name in settings.entries:
        rotor = rotor.nearest(float(settings.value(DENSITY)))
    density = rotor.density or usual_density
    law = Measured(rotor, density)
    running = _running_figures(rotor)
    settings.supply(running, ROTOR_FILE.name)
    _warn_if_overruled(settings, _RATING, running.get(_RATING), ROTOR_FILE)
    _supply_size(settings, rotor, density)
    settings.warn(
        "The rotor's curve is taken as shaft power. If it is electrical power, the drive train's "
        "losses below the rating count twice."
    )
    if not law.scales and _DIAMETER not in settings.entries:
        settings.warn(f"The rotor's curve does not give its diameter. Set {_DIAMETER}.")
    return law


def _warn_if_overruled(
    settings: Settings, name: str, stated: float | None, file: Option[str]
) -> None:
    """Say where a case's own figure makes another turbine of the file's. A sweep means to."""
    entry, unit = settings.entries.get(name), _SIZES[name]
    if stated and entry and entry.rank in (Rank.CASE, Rank.COMMAND):
        given = settings.quantity(entry, unit)
        if abs(given / stated - 1) > _SAME_SIZE:
            settings.warn(
                f"{name} is {value_text(given, unit)} as you gave it, and not the "
                f"{value_text(stated, unit)} of {file.name}. Leave it out to take the file's."
            )


def _running_figures(curve: RotorCurve) -> dict[str, float]:
    """The rating, and the speeds between which the rotor runs."""
    output = curve.power_coefficients if curve.power is None else curve.power
    assert output is not None
    working = curve.speeds[output > 0]
    values = {"turbine.cut_in": float(working[0])}
    if curve.power is not None:
        values[_RATING] = float(curve.power.max())
        # A curve that ends at its rated point says nothing of the cut-out.
        if working[-1] > 1.2 * curve.speeds[(curve.power >= 0.99 * curve.power.max()).argmax()]:
            values["turbine.cut_out"] = float(working[-1])
    return values


def _supply_size(settings: Settings, curve: RotorCurve, density: float) -> None:
    """Add the size of the curve's own turbine, unless the case or its turbine file gives one."""
    diameter = curve.rotor_diameter or _implied_diameter(curve, density)
    if diameter and not curve.rotor_diameter and _DIAMETER not in settings.entries:
        settings.warn(
            f"The curve's power and Cp give a rotor of {diameter:.4g} m, which was taken. That is "
            f"some 3 % too small if only the power has the drive train's losses; set {_DIAMETER}."
        )
    for name, value in ((_DIAMETER, diameter), (_HUB_HEIGHT, curve.hub_height)):
        entry = settings.entries.get(name)
        if entry is None or entry.rank < Rank.DATA_FILE:
            settings.supply({name: value}, ROTOR_FILE.name)
        elif value and name == _DIAMETER:
            given = settings.quantity(entry, "m")
            if abs(given / value - 1) > _SAME_SIZE:
                kept = "power" if curve.power_coefficients is None else "Cp"
                settings.warn(
                    f"{_DIAMETER} is {given:g} m, but the rotor's curve is that of a rotor of "
                    f"{value:.4g} m. Below the rating, your rotor is given the curve's {kept}."
                )


def _implied_diameter(curve: RotorCurve, density: float) -> float | None:
    """The diameter at which the power coefficients give the power."""
    if curve.power is None or curve.power_coefficients is None:
        return None
    ideal = density * math.pi / 8 * curve.power_coefficients * curve.speeds**3
    # Rounding matters least where both are large.
    large = (curve.power_coefficients > 0.7 * curve.power_coefficients.max()) & (ideal > 0)
    large &= curve.power > 0.1 * curve.power.max()
    return float(np.sqrt(np.median(curve.power[large] / ideal[large]))) if large.any() else None
