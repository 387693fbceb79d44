"""Wind roses as a grid: speeds down and sectors across, or the other way round."""

import re
from dataclasses import replace
from itertools import zip_longest

import numpy as np
import pandas as pd

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.decimals import parse_numbers, proven_mark
from drivecoe.data.layout import Row
from drivecoe.data.records import Floats
from drivecoe.data.table import table_of
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import (
    SECTORS_ALIKE,
    are_alike,
    are_within_sectors,
    bin_centres,
    binned_record,
    check_total,
    joint_shares,
)

_COMPASS = r"[nsewo]{1,3}|(north|south|east|west)[- ]?(east|west)?"
_ORNAMENT = r"(?i)\b(freq\w*|prob\w*|dir\w*|sector|sec|wd|deg\w*)|[(\[].*|[°%_ ]"
_ANGLE = r"(\d{1,3}(?:[.,]\d+)?)(?:-\d+(?:[.,]\d+)?)?"
_BIN = r"(?i)[<>=(\[ ]*\d[\d.,]*(e[-+]\d+)?"
_BIN += r"( ?(-|\N{EN DASH}|to|,) ?([\d.,]+|inf))?[)\]+<>]? ?(m/s|kn\w*|kts?)?"
_SECTOR_SHARES = r"(?i).*(freq|prob|share|%|total|all|sum).*|f"
_FEWEST_SECTORS, _FEWEST_BINS = 4, 3

Grid = tuple[list[Row], list[Row]]  # the title, and the rows from that of the sectors on


def is_rose(source: Source) -> bool:
    return not source.is_json and _grid(source) is not None


def read_rose(source: Source, choice: Choice) -> SiteRecord:
    reading = Reading(source, choice)
    reading.refuse("column", "wave_column")
    title, (header, *rows) = _grid(source) or ([], [[]])
    if source.text.count("\n") > len(table_of(source).rows):
        raise source.fault("expected a rose of a few dozen speed bins, but the table goes on.")
    sectors = _sector_cells(header)
    mark = proven_mark(cell for row in rows for cell in row[1:]) or "."

    def parse(cells: pd.Series) -> Floats:
        return parse_numbers(
            cells.set_axis([0] * len(cells)), header[0] or "the rose", mark, source
        )

    def values(row: Row) -> Floats:
        return np.nan_to_num(parse(pd.Series([row[at] if at < len(row) else "" for at in sectors])))

    bins = [row for row in rows if re.fullmatch(_BIN, row[0])]
    others = [row for row in rows if row not in bins]
    for row in others:
        if not re.fullmatch(_SECTOR_SHARES, row[0]) and not re.match(r"(?i)calms?\b", row[0]):
            reading.warnings.append(f"The row '{row[0][:40]}' is no speed bin, and was left out.")
    of_sectors = [values(row) for row in others if re.fullmatch(_SECTOR_SHARES, row[0])]
    shares = _over_sectors(reading, np.array([values(row) for row in bins]), of_sectors)
    names = pd.Series([re.sub(r"(?i) ?(m/s|kn\w*|kts?)$", "", row[0]) for row in bins])
    centres = bin_centres(reading, names, header[0] or "speed", parse)
    if calms := [values(row).sum() for row in others if re.match(r"(?i)calms?\b", row[0])]:
        centres, shares = np.append(centres, 0), np.append(shares, sum(calms))
    if (shares % 1).any():
        check_total(reading, float(shares.sum()), "The frequencies")
    lines = [*titles.title_lines(title), header[0]]
    said = f"{header[0]} {bins[0][0]}"
    heights = titles.heights_in(lines)
    record = binned_record(
        reading,
        centres * reading.unit_size(said, titles.unit_in(lines) or "m/s"),
        shares,
        medium=labels.medium(" ".join(lines)),
        height=heights.pop() if len(heights) == 1 else None,
        are_counts=True,
    )
    return replace(record, columns={"frequency": f"{len(sectors)} sectors"})


def _over_sectors(reading: Reading, counts: Floats, of_sectors: list[Floats]) -> Floats:
    """The share of each bin, where the grid may give shares within each sector."""
    if not are_within_sectors(counts.sum(axis=0)):
        return counts.sum(axis=1)
    shares = next((each for each in of_sectors if not are_alike(each)), None)
    if shares is None:
        shares = np.full(counts.shape[1], 1 / np.count_nonzero(counts.sum(axis=0)))
        reading.warnings.append(SECTORS_ALIKE)
    return joint_shares(counts, shares).sum(axis=1)


def _sector_cells(row: Row) -> list[int]:
    """The cells, after the first, that name sectors all round the compass; or none."""
    plain = {
        at: re.sub(_ORNAMENT, "", cell.replace("_", " ")).lower()
        for at, cell in enumerate(row)
        if at
    }
    named = [at for at, cell in plain.items() if re.fullmatch(_COMPASS, cell)]
    if len({plain[at] for at in named}) == len(named) >= max(_FEWEST_SECTORS, len(row) - 4):
        return named
    found = {at: angle[1] for at, cell in plain.items() if (angle := re.fullmatch(_ANGLE, cell))}
    if len(found) < max(_FEWEST_SECTORS, len(row) - 4):
        return []
    steps = np.diff([float(angle.replace(",", ".")) for angle in found.values()]) % 360
    numbered = (steps == 1).all() and all(re.match(r"(?i)sec", row[at]) for at in found)
    return list(found) if numbered or (abs(steps - 360 / len(found)) < 1).all() else []


def _grid(source: Source) -> Grid | None:
    rows = [row for row in table_of(source).rows if row]
    for at, row in enumerate(rows[:40]):
        if len(row) <= _FEWEST_BINS:
            continue
        below = [each for each in rows[at + 1 :] if len(each) > 1]
        # Where spaces divide the cells, an empty corner leaves no trace.
        cornerless = below and len(row) == len(below[0]) - 1
        header = ["", *row] if cornerless and re.fullmatch(f"(?i){_COMPASS}|0", row[0]) else row
        if _is_grid(grid := _speeds_first([header, *below])):
            return rows[:at], grid
        if _are_bins(header[1:]):
            turned = [list(each) for each in zip_longest(header, *below, fillvalue="")]
            if _is_grid(turned):
                return rows[:at], turned
    return None


def _speeds_first(rows: list[Row]) -> list[Row]:
    at = next((at for at, name in enumerate(rows[0]) if labels.is_speed(name[:100])), 0)
    return [[*row[at : at + 1], *row[:at], *row[at + 1 :]] for row in rows]


def _is_grid(rows: list[Row]) -> bool:
    return bool(_sector_cells(rows[0])) and _are_bins([row[0] for row in rows[1:]])


def _are_bins(cells: list[str]) -> bool:
    bins = [cell for cell in cells if len(cell) < 30 and re.fullmatch(_BIN, cell)]
    starts = [
        float(re.findall(r"(?i)\d+(?:[.,]\d+)?(?:e[-+]\d+)?", cell)[0].replace(",", "."))
        for cell in bins
    ]
    return (
        len(bins) >= max(_FEWEST_BINS, len(cells) - 6)
        and starts == sorted(starts)
        and starts[-1] < 300
    )
