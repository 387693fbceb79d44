"""WAsP's observed wind climate, the .tab file."""

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.records import Floats
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import (
    binned_record,
    centres_below,
    check_total,
    joint_shares,
)
from drivecoe.plugins.readers.climates.wasp_rows import row_runs, rows_from


def is_tab(source: Source) -> bool:
    return _position_row(source) is not None


def read_tab(source: Source, choice: Choice) -> SiteRecord:
    reading = Reading(source, choice)
    reading.refuse("column", "wave_column")
    (_, position), (_, shape), *bins = rows_from(source, _position_row(source))
    sectors, speed_factor = int(shape[0]), shape[1]
    if len(shape) > 3 and shape[3] != 0:
        reading.warnings.append(f"The variant flag, {shape[3]:g}, was ignored.")
    # Where the frequencies are counts, the row of sector frequencies may be left out.
    sector_shares = bins.pop(0)[1] if len(bins[0][1]) == sectors else None
    edges, counts = _bins(source, bins, sectors)
    if sector_shares is not None:
        counts = _weighted(reading, counts, sector_shares)
    size = speed_factor * reading.stated_size()
    return binned_record(
        reading,
        centres_below(edges) * size,
        counts.sum(axis=1),
        medium="wind",
        height=float(position[2]) if position[2] > 0 else None,
        are_counts=True,
    )


def _position_row(source: Source) -> int | None:
    """Which filled row has position and height, above those of the sectors."""
    for at, (position, shape, after) in row_runs(source, 3):
        sizes = len(position), len(shape), len(after)
        fits = sizes[0] == 3 and sizes[1] in (3, 4) and sizes[2] - shape[0] in (0, 1)
        # Rows that are all as long are an ordinary table.
        if fits and shape[0] >= 1 and shape[1] > 0 and len(set(sizes)) > 1:
            return at
    return None


def _bins(source: Source, rows: list[tuple[int, Floats]], sectors: int) -> tuple[Floats, Floats]:
    """The upper edge of each bin, and its frequency in each sector."""
    if not rows:
        raise source.fault("expected a row for each speed bin, but found none.")
    edge = -np.inf
    for line, row in rows:
        if len(row) != sectors + 1:
            message = f"expected a speed and {sectors} frequencies, found {len(row)} numbers."
            raise source.fault(message, line)
        if row[0] <= edge or (row < 0).any():
            raise source.fault("expected rising speeds and no negative number.", line)
        edge = row[0]
    values = np.array([row for _, row in rows])
    return values[:, 0], values[:, 1:]


def _weighted(reading: Reading, counts: Floats, sector_shares: Floats) -> Floats:
    """Frequencies within each sector as shares of the whole."""
    totals = counts.sum(axis=0)
    check_total(reading, float(sector_shares.sum()), "The sector frequencies")
    if (sector_shares < 0).any():
        raise reading.source.fault("expected no negative sector frequency.")
    if (used := totals[sector_shares > 0]).size:
        worst = used[np.argmax(np.abs(used - 1000))]
        check_total(reading, float(worst), "The frequencies of a sector")
    return joint_shares(counts, sector_shares)
