"""WAsP's generalised wind climate, the .lib file, as the Global Wind Atlas gives it."""

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import Bins, check_total, layered_record, weibull_bins
from drivecoe.plugins.readers.climates.wasp_rows import row_runs, rows_from
from drivecoe.wording import abridged

_MOST = (10, 20, 72)  # roughness classes, heights and sectors
_WATER = 0.0002  # m, the roughness that WAsP writes as zero


def is_lib(source: Source) -> bool:
    return _counts_row(source) is not None


def read_lib(source: Source, choice: Choice) -> SiteRecord:
    reading = Reading(source, choice)
    reading.refuse("column", "wave_column")
    (_, counts), *rows = rows_from(source, _counts_row(source))
    classes, levels, sectors = map(int, counts)
    # Old files wrap their rows, so only the order of the numbers counts.
    numbers = np.concatenate([[], *(values for _, values in rows)])
    expected = classes + levels + classes * (1 + 2 * levels) * sectors
    if len(numbers) != expected:
        raise source.fault(
            f"expected {expected:,} numbers for {classes} roughness lengths, {levels} heights and "
            f"{sectors} sectors, found {len(numbers):,}."
        )
    lengths, heights, tables = np.split(numbers, [classes, classes + levels])
    if not (np.diff(heights, prepend=0) > 0).all() or (lengths < 0).any():
        raise source.fault("expected rising heights, and no negative roughness length.")
    shares, *laws = tables.reshape(classes, -1, sectors)[_pick_class(reading, lengths.tolist())]
    check_total(reading, float(shares.sum()), "The sector frequencies")
    size = reading.stated_size()

    def bins_at(reading: Reading, height: float) -> Bins:
        at = 2 * heights.tolist().index(height)
        return weibull_bins(
            laws[at] * size,
            laws[at + 1],
            shares,
            lambda key, problem: source.fault(f"{key} at {height:g} m: {problem}"),
        )

    return layered_record(reading, heights.tolist(), bins_at, medium="wind", are_counts=True)


def _pick_class(reading: Reading, lengths: list[float]) -> int:
    """The roughness length nearest to that of the site, by ratio; else the smoothest."""
    wanted = reading.choice.roughness or 0
    distances = np.abs(np.log(np.maximum(lengths, _WATER) / max(wanted, _WATER)))
    at = int(distances.argmin())
    listed = abridged(f"{each:g}" for each in lengths)
    water = ", which is open water" if lengths[at] <= _WATER else ""
    reading.warnings.append(
        f"The climate is for flat ground of roughness {listed} m. Took {lengths[at]:g} m{water}; "
        "site.roughness picks the nearest to another."
    )
    return at


def _counts_row(source: Source) -> int | None:
    """Which filled row counts the roughness lengths, heights and sectors."""
    for at, (counts, lengths, heights, shares) in row_runs(source, 4):
        are_counts = (
            len(counts) == 3 and ((counts % 1 == 0) & (counts >= 1) & (counts <= _MOST)).all()
        )
        fits = are_counts and (len(lengths), len(heights)) == tuple(counts[:2])
        if fits and 3 < len(shares) <= counts[2]:
            return at
    return None
