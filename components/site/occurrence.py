"""The share of the year that the rotor spends at each operating point."""

from typing import Any, Self

import numpy as np
from scipy.special import gamma

from drivecoe.maths import Array, last, piecewise
from drivecoe.model.component import Component, Results
from drivecoe.model.variables import (
    Input,
    Option,
    Output,
    Overridable,
    Parameter,
    assumed,
    per_point,
    sourced,
)

_REVIEW = sourced("NREL Cost of Wind Energy Review, fixed-bottom farm")
_BLUR = 0.7  # of a bin's width; enough to give a histogram smooth derivatives
_KNOTS_PER_BIN = 8


def weibull_below(speed: Array, scale: Array, shape: Array) -> Array:
    """The share of the time below a speed."""
    share: Array = 1 - np.exp(-((speed / scale) ** shape))
    return share


def weibull_mean(shape: Array) -> Array:
    """The mean of a Weibull law over its scale."""
    ratio: Array = gamma(1 + 1 / shape)
    return ratio


class Shear(Component):
    """The wind at the hub over the wind where the site is stated, by a power law."""

    hub_height = Input("turbine.hub_height", "m")
    height = Parameter(
        "site.height", "m", "Height at which the wind is stated", 132.0, _REVIEW, limits=(1, 1000)
    )
    exponent = Parameter(
        "site.shear",
        "",
        "Exponent of the wind's rise with height",
        0.11,
        assumed("open sea"),
        limits=(-0.2, 0.6),
    )
    gain = Output("site.hub_gain", "", "Speed at the hub over speed at the stated height")

    def equations(self, x: Self) -> Results:
        return {"gain": (x.hub_height / x.height) ** x.exponent}


class _Occurrence(Component):
    sheared = Option(False, "Whether the speeds are stated away from the hub")

    edges = Input("rotor.flow_edges", "m/s", size=lambda self: self.points + 1)
    hub_gain = Input("site.hub_gain", "", when=lambda self: self.sheared)
    speed_scale = Parameter(
        "site.speed_scale",
        "",
        "Factor on all speeds, for the error of a resource estimate",
        1.0,
        assumed(),
        limits=(0.1, 10),
    )

    weights = Output(
        "site.weights", "", "Share of the year at each operating point", size=per_point
    )
    hub_mean = Output("site.hub_mean_speed", "m/s", "Mean undisturbed speed at the hub")

    def _gain(self, x: Any) -> Array:
        gain: Array = x.speed_scale * x.hub_gain if self.sheared else x.speed_scale
        return gain


class WeibullOccurrence(_Occurrence):
    """Speeds that follow a Weibull law."""

    wind = Option(False, "Whether this is the wind that vessels wait on")
    current = Option(False, "Whether this is a current, which the site's top speed cuts off")

    mean = Parameter(
        "site.mean_speed",
        "m/s",
        "Mean speed of the wind or current",
        9.1,
        _REVIEW,
        limits=(0.05, 30),
    )
    shape = Parameter(
        "site.weibull_shape", "", "Shape of the Weibull law", 2.07, _REVIEW, limits=(0.5, 12)
    )

    scale = Overridable(
        "site.weibull_scale", "m/s", "Scale of the Weibull law", limits=(0.05, 35), replaces=mean
    )
    hub_scale = Output(
        "site.hub_wind_scale",
        "m/s",
        "Weibull scale of the wind at the hub",
        when=lambda self: self.wind,
    )
    hub_shape = Output(
        "site.hub_wind_shape",
        "",
        "Weibull shape of the wind at the hub",
        when=lambda self: self.wind,
    )
    cut_off = Output(
        "site.share_above_top_speed",
        "",
        "Share of the time that the law puts above the site's highest flow",
        when=lambda self: self.current,
        valid=(0, 0.05),
        caution="That time yields nothing. Set site.top_speed to the site's highest flow, and "
        "site.weibull_shape to suit.",
    )

    def equations(self, x: Self) -> Results:
        mean_over_scale = weibull_mean(x.shape)
        scale = x.mean / mean_over_scale if x.scale is None else x.scale
        hub_scale = scale * self._gain(x)
        below = weibull_below(x.edges, hub_scale, x.shape)
        return {
            "mean": scale * mean_over_scale,
            "scale": scale,
            "weights": np.diff(below),
            "cut_off": 1 - last(below),
            "hub_mean": hub_scale * mean_over_scale,
            "hub_scale": hub_scale,
            "hub_shape": x.shape,
        }


class Histogram:
    """Shares of the time in bins of speed, each blurred over its neighbours."""

    def __init__(self, speeds: Array, weights: Array, width: float, binned: bool) -> None:
        from scipy.interpolate import CubicHermiteSpline

        self.mean = float(weights @ speeds)
        if not binned:
            weights = np.bincount((speeds / width).round().astype(int), weights)
            speeds = width * np.arange(len(weights))
        knots = np.linspace(
            0,
            speeds.max() + 10 * width,
            min(_KNOTS_PER_BIN * round(speeds.max() / width + 10), 4000),
        )
        steps = np.tanh((knots[:, np.newaxis] - speeds) / (_BLUR * width))
        self._below = CubicHermiteSpline(
            knots, (1 + steps) @ weights / 2, (1 - steps**2) @ weights / (2 * _BLUR * width)
        )

    def below(self, speed: Array) -> Array:
        """The share of the time below a speed."""
        return piecewise(speed, self._below)


class RecordedOccurrence(_Occurrence):
    """Speeds as a measured series or histogram has them."""

    histogram = Option[Any](None, "The record, as a `Histogram`")
    wind_law = Option[Any](None, "Weibull scale and shape of the wind that vessels wait on")

    mean = Output("site.mean_speed", "m/s", "Mean speed of the record")
    hub_scale = Output(
        "site.hub_wind_scale",
        "m/s",
        "Weibull scale of the wind at the hub",
        when=lambda self: bool(self.wind_law),
    )
    hub_shape = Output(
        "site.hub_wind_shape",
        "",
        "Weibull shape of the wind at the hub",
        when=lambda self: bool(self.wind_law),
    )

    def equations(self, x: Self) -> Results:
        gain = self._gain(x)
        scale, shape = self.wind_law or (0.0, 0.0)
        return {
            "weights": np.diff(self.histogram.below(x.edges / gain)),
            "mean": np.float64(self.histogram.mean),
            "hub_mean": self.histogram.mean * gain,
            "hub_scale": scale * gain,
            "hub_shape": np.float64(shape),
        }


class FixedAxis(Component):
    """The best heading for a tidal rotor that cannot yaw, as found in the site's record."""

    axis = Option[Any](None, "The `Axis` that was found")

    heading = Output("site.axis_heading", "deg", "Heading of the best fixed axis")
    yaw_gain = Output("site.yaw_gain", "", "Energy in the flow that turning into it would add")

    def equations(self, x: Self) -> Results:
        return {
            "heading": np.float64(self.axis.heading),
            "yaw_gain": np.float64(self.axis.yaw_gain),
        }
