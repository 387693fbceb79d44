"""The rows of one station, bin or level, where a series holds several in turn."""

from dataclasses import replace

import numpy as np
import pandas as pd

from drivecoe.data.records import Mask, Times
from drivecoe.errors import InputError
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import MOST_LEVELS, Reading
from drivecoe.plugins.readers.cleaning import column_heights
from drivecoe.plugins.readers.time_series.sheets import Column, Sheet
from drivecoe.wording import abridged

_SHARED_STAMPS = 0.25


def _repeated_share(times: Times | None, rows: Mask | slice) -> float:
    """The share of the rows whose stamp an earlier one has."""
    if times is None or not len(stamps := times[rows]) or (np.diff(stamps).astype(int) > 0).all():
        return 0.0
    return 1 - len(pd.unique(stamps)) / len(stamps)


def share_stamps(times: Times | None, rows: Mask | slice) -> bool:
    """Whether so many rows have the same time that they must differ in station or level."""
    return _repeated_share(times, rows) > _SHARED_STAMPS


def _narrowed(rows: Mask | slice, mask: Mask) -> Mask:
    return mask if isinstance(rows, slice) else rows & mask


def one_place(
    reading: Reading, sheet: Sheet, times: Times | None
) -> tuple[Mask | slice, tuple[Column, ...]]:
    """The rows of one station, or of the group that `site.column: bin 4` asks for."""
    asked = labels.words(reading.choice.column or "")
    if asked not in map(labels.words, sheet.names):
        for column in sheet.with_role("group"):
            for name in (labels.words(column.name), labels.words(column.label)):
                if asked.startswith(f"{name} "):
                    mask = _rows_of(reading, sheet, column, asked[len(name) + 1 :])
                    reading.choice = replace(reading.choice, column=None)
                    return one_group(reading, sheet, times, mask, (column,), cells=False)
    return one_group(reading, sheet, times, slice(None), (), cells=False)


def _rows_of(reading: Reading, sheet: Sheet, column: Column, value: str) -> Mask:
    cells = sheet.texts(column.at)
    offered = cells.unique()[:MOST_LEVELS]
    same = [each for each in offered if labels.words(each) in (value, f"{value}.0")]
    if not same:
        message = f"site.column: there is no {reading.choice.column}, only {abridged(offered)}."
        raise sheet.source.fault(message)
    return np.asarray(cells.isin(same))


def one_group(
    reading: Reading,
    sheet: Sheet,
    times: Times | None,
    rows: Mask | slice,
    groups: tuple[Column, ...],
    cells: bool,
) -> tuple[Mask | slice, tuple[Column, ...]]:
    """Where rows share their stamps, keep the first station or, with `cells`, the middle cell."""
    for column in sheet.with_role("group"):
        if labels.has("b|bin|cell", column.label) != cells:
            continue
        texts = np.asarray(sheet.texts(column.at), dtype=object)
        offered = [each for each in pd.unique(texts[rows]) if each]
        if not 1 < len(offered) <= min(MOST_LEVELS, len(texts) / 2):
            continue
        if cells:
            offered.sort(key=lambda each: (len(each), each))
        wanted = offered[len(offered) // 2 if cells else 0]
        mask, shared = _narrowed(rows, texts == wanted), _repeated_share(times, rows)
        kind = "depth bins" if cells else f"rows for '{column.name}'"
        example = f"site.column picks one, as in '{column.label.lower()} {wanted}'"
        if shared > _SHARED_STAMPS and _repeated_share(times, mask) < shared:
            rows, groups = mask, (*groups, column)
            reading.warnings.append(
                f"The file has {kind} {abridged(offered)}. Took {wanted}; {example}."
            )
        elif not cells and not labels.has(r"lat\w*|lon\w*", column.label):
            reading.warnings.append(
                f"The file has {kind} {abridged(offered)}. All were kept; {example}."
            )
    return rows, groups


def row_levels(
    reading: Reading, sheet: Sheet, times: Times | None, rows: Mask | slice
) -> list[tuple[Column, float, Mask]]:
    """Where a column gives the height of each row: that column, each height and its rows."""
    for column in sheet.with_role("level"):
        try:
            heights = column_heights(sheet.numbers(column.at), column.label)
        except InputError:
            spelt = sheet.texts(column.at).str.replace(",", ".").str.extract(r"^-?([0-9.]+) ?m$")[0]
            heights = np.asarray(pd.to_numeric(spelt, errors="coerce"), dtype=float)
        offered = np.unique(heights[rows][heights[rows] > 0])
        in_turn = share_stamps(times, rows) or times is None
        sure = labels.has(r"heights?|z|\w*höhe|hoogte|hauteur", column.label)
        several = 1 < len(offered) <= min(MOST_LEVELS, len(heights) / 2)
        if (several and (in_turn or (sure and len(offered) < 10))) or (sure and len(offered) == 1):
            return [(column, float(each), _narrowed(rows, heights == each)) for each in offered]
        if len(offered) != 1:
            reading.warnings.append(
                f"'{column.name}' was not taken as the height of the speeds, since it does not "
                "mark a few fixed levels."
            )
    return []
