"""The speeds of the wind or the current at a site, as a file gives them."""

import math
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from drivecoe.data.records import Floats, Record, Times

Medium = Literal["wind", "current"]

CALM_WAVES = 1.5  # m, the usual limit of a crew vessel


@dataclass(frozen=True, kw_only=True, eq=False)
class SiteRecord(Record):
    """A series of speeds in time order, or the centres of bins, each with its share of the time.

    Waves and headings line up with the speeds and are NaN where they are missing.
    """

    speeds: Floats  # m/s
    weights: Floats
    medium: Medium | None = None
    bin_width: float | None = None  # m/s; None for a series
    height: float | None = None  # m, as the file states it
    times: Times | None = None
    waves: Floats | None = None  # significant height, m
    headings: Floats | None = None  # degrees
    columns: dict[str, str] = field(default_factory=dict)  # the file's name for each quantity

    @property
    def samples(self) -> int:
        return len(self.speeds)

    @property
    def mean_speed(self) -> float:
        return float(self.weights @ self.speeds)

    @property
    def mean_cubed_speed(self) -> float:
        return float(self.weights @ self.speeds**3)

    def weibull(self) -> tuple[float, float]:
        """Scale and shape of the Weibull law with the same mean speed and the same energy."""
        pattern = math.log(self.weights @ (self.speeds / self.mean_speed) ** 3)
        shapes = np.geomspace(50, 0.3, 2000)
        patterns = [math.lgamma(1 + 3 / each) - 3 * math.lgamma(1 + 1 / each) for each in shapes]
        shape = float(np.interp(pattern, patterns, shapes))
        return self.mean_speed / math.gamma(1 + 1 / shape), shape

    def summary(self) -> dict[str, Any]:
        """What was understood, ready for JSON."""
        scale, shape = self.weibull()
        return {
            "format": self.format,
            "medium": self.medium,
            "period": self._period(),
            "columns": dict(self.columns),
            "height": self.height,
            "samples": self.samples,
            "bin_width": self.bin_width,
            "mean_speed": self.mean_speed,
            "mean_cubed_speed": self.mean_cubed_speed,
            "max_speed": float(self.speeds.max()) if self.bin_width is None else None,
            "weibull": {"scale": scale, "shape": shape},
            "waves": self._wave_summary(),
            "notes": list(self.notes),
            "warnings": list(self.warnings),
        }

    def _period(self) -> dict[str, str] | None:
        if self.times is None:
            return None
        start, end = np.datetime_as_string(self.times[[0, -1]], unit="m").tolist()
        return {"start": start, "end": end}

    def _wave_summary(self) -> dict[str, float] | None:
        if self.waves is None:
            return None
        waves = self.waves[~np.isnan(self.waves)]
        return {
            "samples": len(waves),
            "mean_height": float(waves.mean()),
            "calm_share": float(np.mean(waves < CALM_WAVES)),
        }
