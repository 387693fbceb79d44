"""From the points of a rotor's curve, in any format, to a checked record."""

import numpy as np

from drivecoe.data import RotorCurve, RotorTable, Source
from drivecoe.data.records import Floats

KILOWATT = 1e3  # W

_BETZ = 16 / 27
_FASTEST = 100.0  # m/s


def curve_record(
    source: Source, speeds: Floats, power: Floats | None = None, coefficients: Floats | None = None
) -> RotorCurve:
    """The complete points, at rising speeds. Power is in W."""
    given = {"power": power, "Cp": coefficients}
    curves = {name: each for name, each in given.items() if each is not None}
    if any(len(each) != len(speeds) for each in curves.values()):
        raise source.fault(f"expected a value for each of the {len(speeds)} speeds.")
    curves = {name: each for name, each in curves.items() if (each > 0).any()}
    if not curves:
        raise source.fault("the curve never rises above zero.")
    notes, warnings = [], []
    points = np.array([speeds, *curves.values()])
    complete = ~np.isnan(points).any(axis=0)
    if not complete.all():
        warnings.append(f"Dropped {np.sum(~complete)} of {len(speeds)} points, which lack a value.")
    points = points[:, complete]
    # A curve may draw its steps at cut-in and cut-out as two points; keep the running one.
    points = points[:, np.lexsort((-points[1], points[0]))]
    distinct, first = np.unique(points[0], return_index=True)
    repeats = points.shape[1] - len(first)
    if repeats > 2:
        raise source.fault(f"{repeats} points repeat a speed; expected a single curve.")
    if repeats:
        notes.append("Where a speed is repeated, the higher value was kept.")
    if len(distinct) < 2 or distinct[0] < 0 or distinct[-1] > _FASTEST:
        raise source.fault(f"expected at least two points, at 0 to {_FASTEST:g} m/s.")
    if (points[1:] < 0).any():
        notes.append("Negative values were taken as zero.")
    curves = dict(zip(curves, points[1:, first].clip(0), strict=True))
    if not all(each.any() for each in curves.values()):
        raise source.fault("the complete points never rise above zero.")
    if "Cp" in curves:
        warnings += _check_peak(source, curves["Cp"])
    return RotorCurve(
        speeds=distinct,
        power=curves.get("power"),
        power_coefficients=curves.get("Cp"),
        notes=tuple(notes),
        warnings=tuple(warnings),
    )


def table_record(
    source: Source, ratios: Floats, pitches: Floats, coefficients: Floats
) -> RotorTable:
    """Power coefficients with a row for each tip-speed ratio, put in rising order."""
    for name, values, fewest in (("tip-speed ratios", ratios, 2), ("pitch angles", pitches, 1)):
        if not fewest <= len(np.unique(values)) == len(values):
            raise source.fault(f"expected {fewest} or more {name}, with none repeated.")
    if ratios.min() < 0:
        raise source.fault("expected no negative tip-speed ratio.")
    rows, columns = np.argsort(ratios), np.argsort(pitches)
    return RotorTable(
        tip_speed_ratios=ratios[rows],
        pitches=pitches[columns],
        power_coefficients=coefficients[np.ix_(rows, columns)],
        warnings=tuple(_check_peak(source, coefficients)),
    )


def _check_peak(source: Source, coefficients: Floats) -> list[str]:
    peak = coefficients.max()
    if not 0 < peak < 1:
        raise source.fault(
            f"Cp peaks at {peak:g}; expected between 0 and 1. A column in per cent needs a '%'."
        )
    return [f"Cp peaks at {peak:.3g}, above the Betz limit."] if peak > _BETZ else []
