"""A design's results at each operating point. An empty array stands for one that it lacks."""

import numpy as np
from numpy.typing import NDArray

from drivecoe.results.design import Design

Curve = NDArray[np.float64]
FLOW, EFFICIENCY = "rotor.flow", "drivetrain.efficiency"
_IDLE = 0.005  # of the most shaft power, below which an efficiency means nothing
_NOT_PER_POINT = ("rotor.flow_edges", "maintenance.")


def states(design: Design, name: str) -> Curve:
    """A row for each failure state, of which the last is the healthy one."""
    points, values = len(design.arrays.get(FLOW, ())), design.arrays.get(name, [])
    # One module also runs at its own rating, which is no operating point.
    if not points or len(values) < points or len(values) % points > 1:
        return np.empty((0, 0))
    if name.startswith(_NOT_PER_POINT):
        return np.empty((0, 0))
    return np.reshape(values[: len(values) - len(values) % points], (-1, points))


def curve(design: Design, name: str) -> Curve:
    """A value at each point, with nothing failed. The drive train's efficiency is one too."""
    if name == EFFICIENCY:
        shaft, grid = curve(design, "rotor.power"), curve(design, "drivetrain.power")
        if not shaft.size or not grid.size:
            return np.empty(0)
        return grid / np.where(shaft > _IDLE * shaft.max(), shaft, np.nan)
    rows = states(design, name)
    return rows[-1] if rows.size else np.empty(0)


def mean_efficiency(design: Design) -> float:
    """Energy to the grid over that on the shaft; NaN if the model does not give them."""
    weights = curve(design, "site.weights")
    shaft, grid = curve(design, "rotor.power"), curve(design, "drivetrain.power")
    if not (weights.size and shaft.size and grid.size and weights @ shaft > 0):
        return np.nan
    return float(weights @ grid / (weights @ shaft))


def losses(design: Design) -> dict[str, Curve]:
    """Each part's loss, in W. A part whose kinds of loss are known gives those, and the rest."""
    found: dict[str, Curve] = {}
    for part in design.parts:
        if not (whole := curve(design, f"{part}.loss")).size:
            continue
        kinds = {
            name.removesuffix("_loss"): values
            for name in design.arrays
            if name.startswith(f"{part}.") and name.endswith("_loss") and ".module_" not in name
            if (values := curve(design, name)).size
        }
        rest = whole - sum(kinds.values())
        if not kinds or rest.min() < -1e-6 * whole.max():  # some kinds are parts of others
            found[part] = whole
        else:
            found |= kinds | ({f"{part}.other": rest} if rest.max() > 1e-6 * whole.max() else {})
    return found
