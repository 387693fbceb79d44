"""How much of the flow's power a rotor takes: by a law, or by the user's curve or table."""

from dataclasses import dataclass

import numpy as np

from drivecoe.components.rotor.points import flow_for, sweep_of
from drivecoe.data import RotorCurve, RotorTable
from drivecoe.data.records import STANDARD_DENSITY
from drivecoe.errors import InputError
from drivecoe.maths import Array, piecewise, smooth_max

BETZ_LIMIT = 16 / 27
THRUST_COEFFICIENT = 0.8  # calibrated on the IEA 15 MW and NREL 5 MW rotors
_REAL_OVER_IDEAL = 0.94  # likewise
_BLADES, _LIFT_OVER_DRAG = 3, 100.0  # assumed
_LEAST_COEFFICIENT = 0.01  # keeps the torque positive beyond the end of a table
_PLATEAU = 0.995  # share of its highest power from which a curve counts as rated
# The share of the rating below which a curve has left it. Small coefficients are coarsely rounded.
_FALLEN_POWER, _FALLEN_COEFFICIENT = 0.98, 0.8
_FALLING_CELLS = 10


def peak_coefficient(
    ratio: Array, blades: Array | float = _BLADES, lift_over_drag: Array | float = _LIFT_OVER_DRAG
) -> Array:
    """The best power coefficient of a rotor designed for a tip-speed ratio (Wilson et al. 1976)."""
    tip_loss = (1.32 + ((ratio - 8) / 20) ** 2) / blades ** (2 / 3)
    drag_loss = 0.57 * ratio**2 / (lift_over_drag * (ratio + 1 / (2 * blades)))
    coefficient: Array = BETZ_LIMIT * ratio / (ratio + tip_loss) - drag_loss
    return coefficient


def thrust(sweep: Array, flow: Array) -> Array:
    """The force on a running rotor. `sweep` is half the fluid's density times the swept area."""
    return THRUST_COEFFICIENT * sweep * flow**2


@dataclass(frozen=True, eq=False)
class Fall:
    """Where a curve falls from its rating in high winds, as by storm control or stall."""

    starts: Array  # m/s, of each cell; the last ends at the cut-out
    flows: Array  # m/s, in the middle of each
    shares: Array  # of the rated power


class Aerodynamics:
    """The built-in law. `sweep` is half the fluid's density times the swept area.

    `design_ratio` is the tip-speed ratio that the blades are made for, and `off_design` the
    running ratio over it.
    """

    fall: Fall | None = None

    def sweep(self, density: Array, diameter: Array) -> Array:
        """What `power` and `flow` take as their `sweep`."""
        return sweep_of(density, diameter)

    def coefficient(self, design_ratio: Array, off_design: Array) -> Array:
        # The fall from the peak is calibrated on the IEA 15 MW rotor.
        return _REAL_OVER_IDEAL * peak_coefficient(design_ratio) * (3 - off_design - 1 / off_design)

    def power(self, flow: Array, sweep: Array, design_ratio: Array, off_design: Array) -> Array:
        """Shaft power below the rating."""
        return sweep * self.coefficient(design_ratio, off_design) * flow**3

    def flow(self, power: Array, sweep: Array, design_ratio: Array, off_design: Array) -> Array:
        """The speed of flow that gives a shaft power."""
        return flow_for(power, sweep, self.coefficient(design_ratio, off_design))


class Fixed(Aerodynamics):
    """One power coefficient at every point."""

    def __init__(self, coefficient: Array) -> None:
        self._coefficient = coefficient

    def coefficient(self, design_ratio: Array, off_design: Array) -> Array:
        return self._coefficient


class Tabulated(Aerodynamics):
    """The coefficient at each tip-speed ratio, with the blades at their best pitch."""

    def __init__(self, table: RotorTable) -> None:
        from scipy.interpolate import PchipInterpolator

        self._spline = PchipInterpolator(
            table.tip_speed_ratios, table.power_coefficients.max(axis=1)
        )

    def coefficient(self, design_ratio: Array, off_design: Array) -> Array:
        tabulated = piecewise(design_ratio * off_design, self._spline)
        return smooth_max(tabulated, _LEAST_COEFFICIENT, _LEAST_COEFFICIENT / 2)


class Measured(Aerodynamics):
    """A curve against flow speed. From its rated point to the rating, the last coefficient holds.

    Power coefficients scale with the rotor. A curve of power alone does not: it is moved from its
    own `density` to the site's along the speed, by the cube root of their ratio (IEC 61400-12-1).
    """

    def __init__(self, curve: RotorCurve, density: float = STANDARD_DENSITY) -> None:
        from scipy.interpolate import PchipInterpolator

        self.scales = curve.power_coefficients is not None
        power = (
            curve.power
            if curve.power_coefficients is None
            else curve.power_coefficients * curve.speeds**3
        )
        assert power is not None
        self._density = density
        if curve.power is None:
            self.fall = _fall(curve.speeds, power, _FALLEN_COEFFICIENT)
        else:
            self.fall = _fall(curve.speeds, curve.power, _FALLEN_POWER)
        # The cube root of power is nearly straight, and reverses as easily as it interpolates.
        rising = (power > np.maximum.accumulate(np.append(0, power[:-1]))) & (curve.speeds > 0)
        rising &= np.maximum.accumulate(power) < _PLATEAU * power.max()
        if rising.sum() < 2:
            raise InputError(
                "turbine.rotor_file: the curve needs two or more points below its rating."
            )
        speeds, roots = curve.speeds[rising], np.cbrt(power[rising])
        beyond = np.array([1.001, 2, 20])
        speeds, roots = (np.concatenate([[0], each, each[-1] * beyond]) for each in (speeds, roots))
        self._root, self._speed = PchipInterpolator(speeds, roots), PchipInterpolator(roots, speeds)

    def sweep(self, density: Array, diameter: Array) -> Array:
        return sweep_of(density, diameter) if self.scales else density / self._density

    def power(self, flow: Array, sweep: Array, design_ratio: Array, off_design: Array) -> Array:
        if self.scales:
            return sweep * piecewise(flow, self._root) ** 3
        return piecewise(flow * sweep ** (1 / 3), self._root) ** 3

    def flow(self, power: Array, sweep: Array, design_ratio: Array, off_design: Array) -> Array:
        if self.scales:
            return piecewise((power / sweep) ** (1 / 3), self._speed)
        return piecewise(power ** (1 / 3), self._speed) / sweep ** (1 / 3)


def _fall(speeds: Array, power: Array, fallen: float) -> Fall | None:
    """Equal cells from where the curve leaves its rating to its last working point, if it does."""
    speeds, shares = speeds[power > 0], power[power > 0] / power.max()
    low = np.flatnonzero((shares < fallen) & (np.arange(len(shares)) > shares.argmax()))
    if not len(low):
        return None
    start = speeds[: low[0]][shares[: low[0]] >= (1 + fallen) / 2][-1]
    edges = np.linspace(start, speeds[-1], _FALLING_CELLS + 1)
    flows = (edges[:-1] + edges[1:]) / 2
    return Fall(edges[:-1], flows, np.interp(flows, speeds, shares))
