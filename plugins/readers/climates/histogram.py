"""Plain tables of how often each speed occurs, alone or for each direction."""

import numpy as np
import pandas as pd

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.records import Floats, Mask
from drivecoe.data.table import Table, table_of
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.climates.bins import (
    SECTORS_ALIKE,
    Bins,
    are_within_sectors,
    bin_centres,
)
from drivecoe.plugins.readers.climates.histogram_columns import (
    RUNNING,
    edge_columns,
    is_share,
    sector_column,
    share_columns,
    speed_columns,
)
from drivecoe.plugins.readers.climates.tables import Columns, climate_record
from drivecoe.plugins.readers.roles import columns_of
from drivecoe.wording import abridged


def read_histogram(source: Source, choice: Choice) -> SiteRecord:
    table, reading = table_of(source), Reading(source, choice)
    table.check_aligned(len(table.names))
    reading.refuse("wave_column")
    shares = share_columns(table)
    edges = edge_columns(table)
    speeds = edges[:1] or speed_columns(table, shares)
    if choice.column is not None:
        asked = table.named(choice.column, "site.column")
        speeds, shares = ([asked], shares) if asked in speeds else (speeds, [asked])
    if labels.has(RUNNING, table.labels[shares[0]]):
        raise source.fault(
            f"'{table.names[shares[0]]}' is cumulative; expected each bin's own share."
        )
    if labels.stem(table.labels[shares[0]]) == "n" and table.find("s|e|w|nne|ne") is not None:
        raise source.fault(
            "expected a rose with a column for each of four or more sectors, and a rising speed "
            "or a range in each row.",
            table.header_line,
        )
    if not speeds:
        message = f"expected a column of speeds beside '{table.names[shares[0]]}'."
        raise source.fault(message, table.header_line)
    if table.headers and choice.column is None and not is_share(table.labels[shares[0]]):
        reading.warnings.append(
            f"Took '{table.names[shares[0]]}' as how often each speed and direction occurs; "
            "site.column names another."
        )
    label = table.labels[speeds[0]] or table.names[speeds[0]]
    size = reading.unit_size(label)

    def bins_of(reading: Reading, columns: Columns, rows: Mask) -> Bins:
        speed = columns["speed"]
        if edges:
            centres = (table.numbers(edges[0]) + table.numbers(edges[1])) / 2
        else:
            name = table.names[speed]
            centres = bin_centres(
                reading,
                table.cells(speed),
                table.labels[speed] or name,
                lambda cells: table.parse(cells, name),
            )
        weights = table.numbers(columns["frequency"])
        if (missing := np.isnan(centres + weights)).any():
            message = (
                "expected both a speed (or a range such as 4-5) and a frequency; "
                "write 0 for an empty bin."
            )
            raise source.fault(message, table.lines[missing.argmax()])
        return centres[rows] * size, _over_sectors(reading, table, columns, weights, rows)

    return climate_record(
        reading,
        table,
        _levels(reading, table, speeds, shares),
        bins_of,
        medium=labels.medium(label),
        are_counts=labels.has(
            "counts?|samples|records|observations|obs|anzahl|n", table.labels[shares[0]]
        ),
    )


def _levels(
    reading: Reading, table: Table, speeds: list[int], shares: list[int]
) -> dict[float | None, Columns]:
    """The speeds and frequencies at each height that the labels of either give."""
    levels: dict[float | None, Columns] = {}
    rivals = []
    height_of = {at: labels.height(table.labels[at]) for at in (*speeds, *shares)}
    for speed in speeds:
        for share in shares:
            heights = {height_of[speed], height_of[share]} - {None}
            if len(heights) > 1:
                continue
            taken = levels.setdefault(
                next(iter(heights), None), {"speed": speed, "frequency": share}
            )
            rivals += [at for at in (speed, share) if at not in taken.values()]
    if not levels:
        raise table.source.fault("the speeds and the frequencies are for different heights.")
    used = {at for columns in levels.values() for at in columns.values()}
    sector = sector_column(table)
    if names := [table.names[at] for at in dict.fromkeys(rivals) if at not in used | {sector}]:
        first = next(iter(levels.values()))
        reading.warnings.append(
            f"Took '{table.names[first['speed']]}' and '{table.names[first['frequency']]}', not "
            f"{abridged(names, 6)}; site.column chooses."
        )
    return levels


def _over_sectors(
    reading: Reading, table: Table, columns: Columns, weights: Floats, rows: Mask
) -> Floats:
    """Shares of the whole, where the table may give them within each sector."""
    found = columns_of(
        table, lambda label: labels.has(f"sector|{labels.DIRECTION}", label) and not is_share(label)
    )
    weights = weights[rows]
    if not found or columns["speed"] == found[0]:
        return weights
    sectors, names = pd.factorize(table.cells(found[0])[rows])
    if len(names) == len(weights) > 1:
        reading.warnings.append(
            "Each sector has one speed only. If these are means, they understate the energy: "
            "give each sector's Weibull A and k."
        )
    totals = np.bincount(sectors, weights).astype(float)
    if (own := sector_column(table)) is not None and own != columns["frequency"]:
        columns["sector frequency"] = own
        return weights / np.where(totals > 0, totals, 1)[sectors] * table.numbers(own)[rows]
    if are_within_sectors(totals):
        reading.warnings.append(SECTORS_ALIKE)
    return weights
