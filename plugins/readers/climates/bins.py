"""From the bins or the Weibull laws of any wind or current climate to a record."""

from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from drivecoe.data import SiteRecord
from drivecoe.data.records import Floats
from drivecoe.data.site import Medium
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.air import shear_between
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import check_mean

Bins = tuple[Floats, Floats]  # speeds in m/s, and how often each occurs

WEIBULL_SCALES, WEIBULL_SHAPES = (0.1, 25), (0.5, 20)
SECTORS_ALIKE = (
    "Each sector adds up to a whole, and the file does not say how often each sector occurs, so "
    "all count alike."
)

_RANGE = r"^[(\[]?([\d.,]+) ?(?:-|" "\N{EN DASH}" r"|to|, ) ?([\d.,]+)[)\]]?$"
_OPEN_RANGE = r"^(?:>=? ?([\d.,]+)|[(\[]?([\d.,]+) ?(?:[+<>]|(?:-|,) ?inf[)\]]?))$"
_WHOLES = (1, 100, 1000, 8760)  # shares, per cent, per mille, hours
_FASTEST = 150.0  # m/s
_MOST_UNEVEN_BINS = 60
_EDGES = np.arange(0, 60.1, 0.25)  # m/s, of the bins that stand in for Weibull laws
_SLOW_SCALE = 3.0  # m/s; laws below it, as of currents, get bins a fifth as wide


def binned_record(
    reading: Reading,
    centres: Floats,
    shares: Floats,
    *,
    medium: Medium | None,
    height: float | None = None,
    columns: dict[str, str] | None = None,
    are_counts: bool = False,
) -> SiteRecord:
    """Bins at speeds in m/s. Those at one speed, as in several directions, are added up."""
    reading.settle_height(height)
    if not (shares >= 0).all() or not shares.sum() > 0:
        raise reading.source.fault("expected frequencies of zero or more, and not all zero.")
    if not 0 <= centres.min() <= centres.max() <= _FASTEST:
        raise reading.source.fault(
            f"the bins run from {centres.min():g} to {centres.max():g} m/s; "
            f"expected 0 to {_FASTEST:g} m/s. Check site.unit."
        )
    if not are_counts:
        check_total(reading, float(shares.sum()), "The frequencies")
    speeds, bins = np.unique(centres, return_inverse=True)
    weights = np.bincount(bins, shares / shares.sum()).astype(float)
    check_mean(reading, float(weights @ speeds), medium)
    steps = np.diff(speeds)
    width = float(np.median(steps)) if len(steps) else None
    if width is None:
        reading.warnings.append(f"The file gives one speed only, {speeds[0]:g} m/s.")
    elif np.ptp(steps) > 0.05 * width:
        if len(speeds) > _MOST_UNEVEN_BINS or steps.min() < 0.1 * steps.max():
            width = None
            reading.notes.append("The speeds are scattered, so they count as weighted samples.")
        else:
            reading.notes.append("The bins differ in width. Each counts at its centre.")
    return SiteRecord(
        speeds=speeds,
        weights=weights,
        medium=medium,
        bin_width=width,
        height=height,
        heights=(height,) if height else (),
        columns=columns or {},
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def layered_record(
    reading: Reading,
    heights: Iterable[float],
    bins_at: Callable[[Reading, float], Bins],
    *,
    medium: Medium | None,
    columns: Callable[[float], dict[str, str]] = lambda height: {},
    are_counts: bool = False,
) -> SiteRecord:
    """One level of a climate that is given at several, with the shear that the others show."""
    offered = sorted(set(heights))
    in_water = (medium or reading.choice.medium) == "current"
    height = reading.pick_height(offered, in_water)
    bins = bins_at(reading, height)

    def ratio_at(other: float) -> float | None:
        here, there = _mean(bins), _mean(bins_at(reading.unheard(), other))
        return there / here if here > 0 and there > 0 else None

    shear = None if in_water else shear_between(reading, height, offered, ratio_at)
    record = binned_record(
        reading, *bins, medium=medium, height=height, columns=columns(height), are_counts=are_counts
    )
    return replace(record, heights=tuple(offered), shear=shear)


def _mean(bins: Bins) -> float:
    speeds, shares = bins
    return float(speeds @ shares / shares.sum()) if shares.sum() > 0 else 0.0


def weibull_bins(
    scales: Floats, shapes: Floats, shares: Floats, fault: Callable[[str, str], Exception]
) -> Bins:
    """Narrow bins for a mixture of Weibull laws. `fault` words what is wrong with A, k or f."""
    if not (shares >= 0).all() or not shares.any():
        raise fault("f", "expected frequencies of zero or more, and not all zero.")
    scales, shapes, shares = (each[shares > 0] for each in (scales, shapes, shares))
    for key, values, (low, high) in (("A", scales, WEIBULL_SCALES), ("k", shapes, WEIBULL_SHAPES)):
        if len(wrong := values[~((values >= low) & (values <= high))]):
            raise fault(key, f"expected {low} to {high}, found {wrong[0]:g}.")
    edges = _EDGES / 5 if scales.max() < _SLOW_SCALE else _EDGES
    above = np.array([shares @ np.exp(-((edge / scales) ** shapes)) for edge in edges])
    return (edges[1:] + edges[:-1]) / 2, np.abs(np.diff(above))


def are_alike(values: Floats) -> bool:
    return bool(np.ptp(values) <= 0.03 * values.max())


def are_within_sectors(totals: Floats) -> bool:
    """Whether sectors with these totals each add up to a whole of their own."""
    used = totals[totals > 0]
    return len(used) > 1 and are_alike(used) and is_whole(used[0])


def joint_shares(within: Floats, sector_shares: Floats, axis: int = 0) -> Floats:
    """Shares of the whole, from how often each speed, along `axis`, occurs within its sector."""
    totals = within.sum(axis=axis, keepdims=True)
    joint: Floats = within / np.where(totals > 0, totals, 1) * sector_shares
    return joint


def bin_centres(
    reading: Reading, cells: pd.Series, label: str, parse: Callable[[pd.Series], Floats]
) -> Floats:
    """The centres of bins that are written as ranges, as edges or as centres."""
    ranges = cells.str.replace("^<=? ?", "0-", regex=True).str.extract(_RANGE)
    if ranges[0].notna().any():
        # An open last bin, such as ">25", is taken to be as wide as the others.
        open_ended = cells.str.extract(_OPEN_RANGE)
        lower = ranges[0].fillna(open_ended[0]).fillna(open_ended[1]).fillna("")
        low, high = parse(lower), parse(ranges[1].fillna(""))
        widths = high - low
        return low + np.nan_to_num(widths, nan=np.nanmax(widths, initial=0)) / 2
    values = parse(cells)
    levels, bins = np.unique(values, return_inverse=True)
    if labels.has(r"upper|max", label):
        return centres_below(levels)[bins]
    if labels.has(r"lower|min|from", label) and len(levels) > 1:
        return (levels + np.diff(levels, append=2 * levels[-1] - levels[-2]) / 2)[bins]
    reading.notes.append(f"Took '{label}' as bin centres; 'lower' or 'upper' in it marks edges.")
    return values


def centres_below(upper_edges: Floats) -> Floats:
    """The centres of bins that start at zero and are known by their rising upper edges."""
    return upper_edges - np.diff(upper_edges, prepend=0) / 2


def is_whole(total: float) -> bool:
    return any(abs(total / whole - 1) < 0.02 for whole in _WHOLES)


def check_total(reading: Reading, total: float, subject: str) -> None:
    """Doubt frequencies that do not make a whole, since rows may have been lost."""
    if not is_whole(total):
        reading.warnings.append(f"{subject} add up to {total:.4g}. They were scaled to a whole.")
