"""The best fixed axis for a tidal rotor that takes the flow from both sides."""

from dataclasses import dataclass

import numpy as np

from drivecoe.data import SiteRecord
from drivecoe.data.records import Floats
from drivecoe.errors import InputError


@dataclass(frozen=True, eq=False)
class Axis:
    """A heading from 0 to 180 degrees, and what a rotor fixed on it sees."""

    heading: float
    speeds: Floats  # m/s along the axis, one for each speed of the record
    yaw_gain: float  # the share of energy that turning into the flow would add


def best_axis(record: SiteRecord, cut_in: float) -> Axis:
    """The axis with the most energy above `cut_in`. A sample with no heading counts as aligned."""
    headings = record.headings
    if headings is None:
        raise InputError("site.file: the best axis needs a record with directions.")

    def along(heading: float) -> Floats:
        alignment = np.abs(np.cos(np.radians(headings - heading)))
        speeds: Floats = record.speeds * np.nan_to_num(alignment, nan=1.0)
        return speeds

    # A site that never reaches the cut-in speed still has a main direction.
    threshold = cut_in if record.speeds[record.weights > 0].max() > cut_in else 0.0

    def energy(speeds: Floats) -> float:
        return float(record.weights @ np.where(speeds >= threshold, speeds**3, 0.0))

    coarse = max(range(0, 180, 2), key=lambda heading: energy(along(heading)))
    best = max(coarse + np.arange(-20, 21) / 10, key=lambda heading: energy(along(heading)))
    speeds = along(best)
    return Axis(float(best % 180), speeds, energy(record.speeds) / energy(speeds) - 1)
