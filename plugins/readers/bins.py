"""From the bins of any wind or current climate to a record."""

import numpy as np

from drivecoe.data import SiteRecord
from drivecoe.data.records import Floats
from drivecoe.data.site import Medium
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.samples import check_mean

_WHOLES = (1, 100, 1000, 8760)  # shares, per cent, per mille, hours
_FASTEST = 150.0  # m/s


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
    reading.check_height(height)
    if (shares < 0).any() or not shares.sum() > 0:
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
        reading.notes.append("The bins differ in width. Each counts at its centre.")
    return SiteRecord(
        speeds=speeds,
        weights=weights,
        medium=medium,
        bin_width=width,
        height=height,
        columns=columns or {},
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def centres_below(upper_edges: Floats) -> Floats:
    """The centres of bins that start at zero and are known by their rising upper edges."""
    return upper_edges - np.diff(upper_edges, prepend=0) / 2


def check_total(reading: Reading, total: float, subject: str) -> None:
    """Doubt frequencies that do not make a whole, since rows may have been lost."""
    if not any(abs(total / whole - 1) < 0.02 for whole in _WHOLES):
        reading.warnings.append(f"{subject} add up to {total:.4g}. They were scaled to a whole.")
