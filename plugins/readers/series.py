"""Tables with a row for each time, whose header says what the columns hold."""

from collections.abc import Callable

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.records import Floats
from drivecoe.data.site import Medium
from drivecoe.data.table import Table
from drivecoe.data.times import table_times
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.samples import series_record, without_codes


def is_table(source: Source) -> bool:
    return not source.is_json and bool(source.table.first_rows)


def read_series(source: Source, choice: Choice, medium: Medium | None = None) -> SiteRecord:
    source.table.check_aligned()
    return read_table(Reading(source, choice), source.table, medium)


def read_table(
    reading: Reading, table: Table, medium: Medium | None, usual_unit: str = "m/s"
) -> SiteRecord:
    """The record in a table of speeds, with any times, waves and directions beside them."""
    column, speeds = _speeds(reading, table)
    label = table.labels[column] or table.names[column]
    height = labels.height(label)
    columns = {"speed": table.names[column]}
    waves = headings = None
    if (at := _wave_column(reading, table)) is not None:
        columns["waves"] = table.names[at]
        size = labels.length_unit(table.labels[at])
        waves = without_codes(table.numbers(at), size if size < 0.1 else 1) * size
    if (at := _direction_column(table, label)) is not None:
        columns["direction"] = table.names[at]
        headings = table.numbers(at)
        if labels.has("rad|radians", table.labels[at]):
            headings = np.degrees(headings)
    return series_record(
        reading,
        speeds,
        unit_size=reading.unit_size(label, usual_unit),
        columns=columns,
        medium=labels.medium(label) or medium,
        height=height,
        times=table_times(table, reading.notes),
        waves=waves,
        headings=headings,
    )


def _columns(table: Table, holds: Callable[[str], bool]) -> list[int]:
    return [at for at, label in enumerate(table.labels) if holds(label)]


def _speeds(reading: Reading, table: Table) -> tuple[int, Floats]:
    """The column of speeds, and its values."""
    if reading.choice.column is not None:
        column = table.named(reading.choice.column, "site.column")
        return column, table.numbers(column)
    found = _columns(table, labels.is_speed) if table.headers or len(table.names) > 1 else [0]
    if not found:
        raise table.source.fault(
            f"no column is named as a speed. Set site.column to one of: {', '.join(table.names)}.",
            table.header_line,
        )
    # Downloads keep the columns of heights for which there are no data.
    found = [at for at in found if len(found) == 1 or _has_data(table, at)] or found
    heights = {at: height for at in found if (height := labels.height(table.labels[at]))}
    if heights:
        height = reading.pick_height(heights.values())
        found = [at for at in heights if heights[at] == height] + [
            at for at in found if at not in heights
        ]
    if len(found) > 1:
        first, *others = (f"'{table.names[at]}'" for at in found)
        reading.warnings.append(f"Took {first}, not {' or '.join(others)}; site.column chooses.")
    return found[0], table.numbers(found[0])


def _has_data(table: Table, column: int) -> bool:
    return not np.isnan(without_codes(table.numbers(column))).all()


def _wave_column(reading: Reading, table: Table) -> int | None:
    if reading.choice.wave_column is not None:
        return table.named(reading.choice.wave_column, "site.wave_column")
    found = _columns(table, labels.is_wave_height)
    if len(found) > 1:
        reading.notes.append(f"Took '{table.names[found[0]]}' as waves; site.wave_column chooses.")
    return found[0] if found else None


def _direction_column(table: Table, speed_label: str) -> int | None:
    """The direction in degrees of the same flow, at the nearest height."""
    medium, height = labels.medium(speed_label), labels.height(speed_label) or 0
    found = [
        at
        for at in _columns(table, labels.is_direction)
        if labels.medium(table.labels[at]) in (None, medium)
        and not any(
            row[at : at + 1] in (["N"], ["E"], ["S"], ["W"], ["SW"], ["NW"], ["NE"], ["SE"])
            for row in table.first_rows
        )
    ]
    return min(
        found, key=lambda at: abs((labels.height(table.labels[at]) or 0) - height), default=None
    )
