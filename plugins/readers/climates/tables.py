"""What the plain tables of a climate have in common: levels, a title and columns left over."""

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from drivecoe.data import SiteRecord
from drivecoe.data.layout import HEIGHT_ROW
from drivecoe.data.records import Mask
from drivecoe.data.site import Medium
from drivecoe.data.table import Table
from drivecoe.plugins.readers import air, labels, titles
from drivecoe.plugins.readers.choosing import MOST_LEVELS, Reading
from drivecoe.plugins.readers.cleaning import column_heights
from drivecoe.plugins.readers.climates.bins import Bins, binned_record, layered_record
from drivecoe.plugins.readers.roles import columns_of, role_of

Columns = dict[str, int]  # the position of the column for each quantity


def climate_record(
    reading: Reading,
    table: Table,
    levels: dict[float | None, Columns],
    bins_of: Callable[[Reading, Columns, Mask], Bins],
    *,
    medium: Medium | None,
    are_counts: bool,
) -> SiteRecord:
    """The record at one of the heights that the labels, a column or the title give.

    `levels` has the columns for each height in the labels, or for None.
    """
    title = titles.title_lines(table.preamble)
    every_row = np.ones(len(table.lines), dtype=bool)
    found = {height: (columns, every_row) for height, columns in levels.items() if height}
    level = next(
        iter(columns_of(table, lambda label: HEIGHT_ROW.fullmatch(labels.stem(label)))), None
    )
    if not found and level is not None:
        heights = column_heights(table.numbers(level), table.labels[level])
        if not (heights > 0).all() or len(set(heights)) > MOST_LEVELS:
            message = f"expected one of a few heights in each row of '{table.names[level]}'."
            raise table.source.fault(message, table.header_line)
        found = {
            float(each): (levels[None] | {"rows": level}, heights == each) for each in set(heights)
        }
    if not found and len(stated := titles.heights_in(title)) == 1:
        found = {stated.pop(): (levels[None], every_row)}

    def names(columns: Columns) -> dict[str, str]:
        return {key: table.names[at] for key, at in columns.items()}

    if found:
        record = layered_record(
            reading,
            found,
            lambda reading, height: bins_of(reading, *found[height]),
            medium=medium,
            columns=lambda height: names(found[height][0]),
            are_counts=are_counts,
        )
    else:
        bins = bins_of(reading, levels[None], every_row)
        record = binned_record(
            reading, *bins, medium=medium, columns=names(levels[None]), are_counts=are_counts
        )
    return _with_the_rest(reading, table, record, title)


def _with_the_rest(
    reading: Reading, table: Table, record: SiteRecord, title: list[str]
) -> SiteRecord:
    """Add the density and shear that the table states, and name what was left."""
    columns = dict(record.columns)

    def mean_of(role: str, stated: float | None) -> float | None:
        for at in columns_of(table, lambda label: role_of(label) == role)[:1]:
            values = table.numbers(at)
            if record.medium != "current" and not np.isnan(values).all():
                columns[role] = table.names[at]
                return float(np.nanmean(values))
        return stated

    shear, stated = record.shear, mean_of("shear", titles.shear_in(title))
    shear = air.checked_shear(reading, stated, "the file") if shear is None else shear
    density = air.checked_density(reading, mean_of("density", titles.density_in(title)))
    _warn_of_unused(reading, table, columns.values())
    return replace(
        record,
        shear=shear,
        density=density,
        columns=columns,
        left=tuple(name for name in table.names if name not in columns.values()),
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
    )


def _warn_of_unused(reading: Reading, table: Table, used: Collection[str]) -> None:
    for at, name in enumerate(table.names):
        matters = role_of(table.labels[at]) in ("flag", "group") or labels.has(
            r"roughness|z 0", table.labels[at]
        )
        counts_bins = labels.has("b|bin", table.labels[at])
        if matters and not counts_bins and name not in used and table.cells(at).nunique() > 1:
            reading.warnings.append(f"'{name}' was not used: all rows were added up.")
