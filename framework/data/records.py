"""What readers give back for rotors, turbines and prices."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]

STANDARD_DENSITY = 1.225  # kg/m3, of the air in which a curve holds unless it states another


@dataclass(frozen=True, kw_only=True, eq=False)
class Record:
    """The content of a file. Notes say what was dropped or assumed; warnings, what to doubt."""

    format: str = ""
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    included: tuple[Path, ...] = ()  # the other files that were read for it


@dataclass(frozen=True, kw_only=True, eq=False)
class RotorCurve(Record):
    """Power in W, power coefficient, or both, at rising flow speeds in m/s.

    The other figures are None where the file does not state them.
    """

    speeds: Floats
    power: Floats | None = None
    power_coefficients: Floats | None = None
    density: float | None = None  # kg/m3, at which the curve holds
    rotor_diameter: float | None = None  # m
    hub_height: float | None = None  # m
    at_other_densities: tuple["RotorCurve", ...] = ()

    def nearest(self, density: float) -> "RotorCurve":
        """Of the file's curves, that for the nearest density."""
        curves = (self, *self.at_other_densities)
        return min(curves, key=lambda curve: abs((curve.density or density) - density))


@dataclass(frozen=True, kw_only=True, eq=False)
class RotorTable(Record):
    """Power coefficients: a row for each rising tip-speed ratio, a column for each pitch (deg)."""

    tip_speed_ratios: Floats
    pitches: Floats
    power_coefficients: Floats

    def peak(self) -> tuple[float, float, float]:
        """The highest power coefficient, with its tip-speed ratio and pitch."""
        row, column = divmod(int(self.power_coefficients.argmax()), len(self.pitches))
        best = self.power_coefficients[row, column]
        return float(best), float(self.tip_speed_ratios[row]), float(self.pitches[column])


@dataclass(frozen=True, kw_only=True, eq=False)
class TurbineRecord(Record):
    """A turbine's main figures, each None where the file does not state it."""

    name: str | None = None
    rated_power: float | None = None  # W
    rotor_diameter: float | None = None  # m
    hub_height: float | None = None  # m
    blades: float | None = None
    tip_speed_ratio: float | None = None
    rated_speed: float | None = None  # rpm
    min_speed: float | None = None  # rpm
    max_tip_speed: float | None = None  # m/s
    cut_in: float | None = None  # m/s
    cut_out: float | None = None  # m/s
    has_curve: bool = False  # whether `read_rotor` finds a curve in the same file


@dataclass(frozen=True, kw_only=True, eq=False)
class PriceHistory(Record):
    """Positive prices or index values at rising times, in the unit that the file states."""

    name: str
    unit: str | None
    times: Times
    prices: Floats

    def volatility(self) -> float:
        """The standard deviation of the change in log price over a year, as a random walk."""
        days = np.diff(self.times) / np.timedelta64(1, "D")
        months = np.diff(self.times.astype("datetime64[M]")).astype(float)
        # Calendar months count as equal steps.
        years = months / 12 if days.min() >= 28 and months.min() >= 1 else days / 365.25
        return float(np.std(np.diff(np.log(self.prices)) / np.sqrt(years), ddof=1))
