"""Series, with a row for each time: choose the flow, then read what stands beside it."""

from dataclasses import dataclass, replace

import numpy as np

from drivecoe.data import Choice, SiteRecord, Source
from drivecoe.data.records import Floats
from drivecoe.data.site import Medium
from drivecoe.data.table import Table, table_of
from drivecoe.errors import InputError
from drivecoe.plugins.readers import labels, titles
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import without_codes
from drivecoe.plugins.readers.time_series.density import Density, air_columns, read_density
from drivecoe.plugins.readers.time_series.flags import flags_of, marked_bad, warn_of_switches
from drivecoe.plugins.readers.time_series.flows import Flow, are_in_water, choose_flow
from drivecoe.plugins.readers.time_series.samples import Samples, series_record
from drivecoe.plugins.readers.time_series.shear import read_shear
from drivecoe.plugins.readers.time_series.sheets import Column, Sheet, TableSheet
from drivecoe.wording import abridged

_CURVE_LENGTHS = range(8, 400)


@dataclass(frozen=True)
class Custom:
    """What a format implies where its file is silent."""

    medium: Medium | None = None
    unit: str = "m/s"
    doubtful_unit: bool = False
    height: float | None = None  # m


def read_series(source: Source, choice: Choice, medium: Medium | None = None) -> SiteRecord:
    table = table_of(source)
    table.check_aligned(len(table.names))
    return read_table(Reading(source, choice), table, Custom(medium))


def read_table(reading: Reading, table: Table, custom: Custom) -> SiteRecord:
    return read_sheet(reading, TableSheet(table), custom)


def read_sheet(reading: Reading, sheet: Sheet, custom: Custom) -> SiteRecord:
    """The record in columns of speeds, with any times, waves and directions beside them."""
    if custom.medium and not reading.choice.medium:
        reading.choice = replace(reading.choice, medium=custom.medium)
    times = sheet.times(reading.dating())
    flow, flows = choose_flow(reading, sheet, times)
    medium = flow.medium or custom.medium or reading.choice.medium
    direction, waves = _direction_column(sheet, flow), _wave_column(reading, sheet)
    in_water = are_in_water(reading, sheet, flows if flow in flows else [flow])
    of_the_air = [] if in_water else air_columns(sheet, flow)
    sheet.expect([*flow.parts, *filter(None, (direction, waves)), *of_the_air])

    size = _unit_size(reading, sheet, flow, custom)
    speeds, headings = flow.read(sheet, size)
    if times is None and len(sheet.columns) > 1:
        _check_not_a_curve(sheet, speeds)
    if len(flow.parts) == 2:
        reading.notes.append(f"Took {flow.name} as the eastward and northward parts of the flow.")
    elif direction and (headings := _headings(reading, sheet, flow, direction)) is None:
        direction = None
    flags, weight = flags_of(reading, sheet, flow), _weight_column(reading, sheet)
    warn_of_switches(reading, sheet)
    density = Density() if in_water else read_density(reading, sheet, flow, of_the_air)
    used = {
        "direction": [direction] if direction else [],
        "waves": [waves] if waves else [],
        "weight": [weight] if weight else [],
        "flags": flags,
        "density": list(density.columns),
        "rows": list(flow.chosen_by),
    }
    names = {key: " and ".join(each.name for each in found) for key, found in used.items() if found}

    samples = Samples(
        speeds,
        marked_bad(reading, sheet, flow, flags),
        None if times is None else times[flow.rows],
        headings,
        _wave_heights(sheet, flow, waves) if waves else None,
        sheet.numbers(weight.at)[flow.rows] if weight else None,
    )
    height = reading.settle_height(
        flow.height or _title_height(reading, sheet, size), custom.height
    )
    shear = None if in_water else read_shear(reading, sheet, flow, flows, times, size)
    record = series_record(reading, samples, medium, {"speed": flow.name} | names)
    read = {*flow.parts, *(each for found in used.values() for each in found)}
    return replace(
        record,
        height=height,
        heights=tuple(sorted({each.height for each in flows if each.height})),
        shear=shear,
        density=density.mean,
        density_height=density.height,
        left=tuple(each.name for each in sheet.columns if each not in read and each.role != "time"),
    )


def _unit_size(reading: Reading, sheet: Sheet, flow: Flow, custom: Custom) -> float:
    unit, doubtful = custom.unit, custom.doubtful_unit
    if not labels.speed_unit(flow.label) and (elsewhere := sheet.unit_elsewhere()):
        unit, doubtful = elsewhere, elsewhere != "m/s"
    return reading.unit_size(flow.label, unit, doubtful)


def _title_height(reading: Reading, sheet: Sheet, unit_size: float) -> float | None:
    heights = titles.heights_in(sheet.title)
    imperial = unit_size in (labels.speed_size("mph"), labels.FOOT)
    if imperial and heights != titles.heights_in(sheet.title, bare_unit="ft"):
        if reading.choice.height is not None:
            return None
        reading.warnings.append(
            "The title gives a height with no unit, which was taken as metres. If it is in feet, "
            "set site.height."
        )
    if len(heights) > 1 and reading.choice.height is None:
        listed = abridged(f"{each:g}" for each in sorted(heights))
        reading.warnings.append(
            f"The title names the heights {listed} m, so none was taken. Set site.height."
        )
    return heights.pop() if len(heights) == 1 else None


def _check_not_a_curve(sheet: Sheet, speeds: Floats) -> None:
    if len(speeds) in _CURVE_LENGTHS and (np.diff(speeds) > 0).all():
        raise sheet.source.fault(
            "the speeds only rise, as in a power curve or a histogram. A series needs times, and "
            "a histogram a column called 'probability', 'frequency' or 'hours'.",
            sheet.header_line,
        )


def _direction_column(sheet: Sheet, flow: Flow) -> Column | None:
    """The direction of the same flow, at the nearest height and then in the nearest column."""
    speed = flow.parts[0]

    def distance(column: Column) -> tuple[bool, float, int, bool]:
        apart = abs((column.height or 0) - (speed.height or 0))
        of_the_instrument = labels.stem(column.label) == "heading"
        return of_the_instrument, apart, abs(column.at - speed.at), column.at < speed.at

    found = sheet.with_role("direction") if len(flow.parts) == 1 else []
    same_flow = [each for each in found if labels.medium(each.label) in (None, flow.medium)]
    return min(same_flow, key=distance, default=None)


def _headings(reading: Reading, sheet: Sheet, flow: Flow, column: Column) -> Floats | None:
    try:
        headings = sheet.numbers(column.at)[flow.rows]
    except InputError:
        reading.notes.append(f"'{column.name}' is not all numbers, so it was not read.")
        return None
    if labels.has("rad|radians", column.label):
        return np.degrees(headings)
    return headings * 10 if labels.has("10 s deg|tens of deg\\w*", column.label) else headings


def _wave_column(reading: Reading, sheet: Sheet) -> Column | None:
    if reading.choice.wave_column is not None:
        return sheet.named(reading.choice.wave_column, "site.wave_column")
    found = sheet.with_role("waves")
    if len(found) > 1:
        reading.notes.append(f"Took '{found[0].name}' as waves; site.wave_column chooses.")
    return found[0] if found else None


def _wave_heights(sheet: Sheet, flow: Flow, column: Column) -> Floats:
    size = labels.length_unit(column.label)
    return without_codes(sheet.numbers(column.at)[flow.rows], size if size < 0.1 else 1) * size


def _weight_column(reading: Reading, sheet: Sheet) -> Column | None:
    """A count beside a series is more often of the logger's own samples than a weight."""
    taken = None
    for column in sheet.with_role("weight"):
        if taken is None and labels.has(r"weights?|prob\w*|duration", column.label):
            taken = column
            reading.notes.append(f"Each row counts by its '{column.name}'.")
        elif sheet.texts(column.at).nunique() > 1:
            reading.warnings.append(
                f"'{column.name}' was not used. If each row is to count by it, call it 'weight'."
            )
    return taken
