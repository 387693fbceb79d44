"""The speeds that a sheet offers, whole or as components and at each level, and the one to take."""

from dataclasses import dataclass, replace

import numpy as np

from drivecoe.data.records import Floats, Mask, Times
from drivecoe.data.site import Medium
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.choosing import Reading
from drivecoe.plugins.readers.cleaning import without_codes
from drivecoe.plugins.readers.time_series.row_groups import (
    one_group,
    one_place,
    row_levels,
    share_stamps,
)
from drivecoe.plugins.readers.time_series.sheets import Column, Sheet, family
from drivecoe.wording import abridged

_MOST_PAIRS = 100
_SLOWEST_WIND = 2.5  # m/s; a profile that averages less is taken to be of a current


@dataclass(frozen=True, eq=False)
class Flow:
    """One column of speeds, or the eastward and northward parts, in some or all of the rows."""

    parts: tuple[Column, ...]
    height: float | None
    rows: Mask | slice
    chosen_by: tuple[Column, ...] = ()

    @property
    def name(self) -> str:
        return " and ".join(part.name for part in self.parts)

    @property
    def label(self) -> str:
        return self.parts[0].label

    @property
    def medium(self) -> Medium | None:
        return labels.medium(self.label) or labels.medium(self.parts[0].name)

    def read(self, sheet: Sheet, unit_size: float) -> tuple[Floats, Floats | None]:
        """Speeds in m/s and, from components, the headings towards which they point."""
        values = [
            without_codes(sheet.numbers(each.at)[self.rows], unit_size) for each in self.parts
        ]
        if len(values) == 1:
            return values[0] * unit_size, None
        east, north = values
        return np.hypot(east, north) * unit_size, np.degrees(np.arctan2(east, north))


def offered_flows(reading: Reading, sheet: Sheet) -> list[Flow]:
    """Every flow in the wanted medium, whole speeds before pairs of components."""
    pairs = _pairs(sheet)
    paired = {part for pair in pairs for part in pair}
    free = [each for each in sheet.columns if each not in paired]
    named = [each for each in free if each.role == "speed"]
    by_unit = [each for each in free if each.role is None and labels.has_speed_unit(each.label)]
    whole = named + [each for each in by_unit if each.height or not (named or pairs)]
    flows = [
        Flow(parts, parts[0].height, slice(None)) for parts in [(each,) for each in whole] + pairs
    ]
    if len(flows) > 1:
        empty = sheet.empty(each.parts[0] for each in flows)
        flows = [each for each in flows if each.parts[0] not in empty] or flows
    wanted = reading.choice.medium or next((each.medium for each in flows if each.medium), None)
    matching = [each for each in flows if each.medium == wanted]
    unnamed = [each for each in flows if each.medium is None and each not in matching]
    others = [each for each in flows if each.medium not in (None, wanted)]
    if others and not (reading.choice.medium or reading.choice.column):
        reading.warnings.append(
            f"The file holds both wind and current. Took the {wanted}, not '{others[0].name}'; "
            "the preset or site.column chooses."
        )
    if wanted == "current" or others:
        return matching or unnamed or flows
    return [each for each in flows if each in matching or each in unnamed]


def _pairs(sheet: Sheet) -> list[tuple[Column, ...]]:
    pairs: dict[Column, tuple[Column, ...]] = {}
    for spelling in (sheet.names, sheet.labels):
        by_words = {labels.words(spelling[each.at]): each for each in reversed(sheet.columns)}
        for east in sheet.columns:
            north = by_words.get(labels.northward_twin(spelling[east.at]) or "\0")
            if (
                north is None
                or {east.role, north.role} - {"speed", None}
                or not sheet.labels[east.at]
            ):
                continue
            # Cups on the east and north booms of a mast are never negative.
            booms = east.role == "speed" and labels.has("e|east", east.label) and east.height
            if not booms or any((sheet.top(each.at) < 0).any() for each in (east, north)):
                pairs[east] = (east, north)
    return list(pairs.values()) or _lettered_pairs(sheet)


def _lettered_pairs(sheet: Sheet) -> list[tuple[Column, ...]]:
    """Where nothing is named as a speed: columns such as uobs and vobs that both change sign."""
    if sheet.with_role("speed"):
        return []
    unknown = {each.name.lower(): each for each in sheet.columns if each.role is None}
    pairs = [
        (east, unknown[f"v{name[1:]}"])
        for name, east in unknown.items()
        if name.startswith("u") and f"v{name[1:]}" in unknown
    ]
    return [
        pair
        for pair in pairs[:_MOST_PAIRS]
        if all((without_codes(sheet.top(each.at)) < 0).any() for each in pair)
    ]


def choose_flow(reading: Reading, sheet: Sheet, times: Times | None) -> tuple[Flow, list[Flow]]:
    """The flow to read, and all that the sheet offers in its medium."""
    rows, groups = one_place(reading, sheet, times)
    flows = offered_flows(reading, sheet)
    asked = _asked_flow(reading, sheet)
    if asked is None and not flows:
        remedy = f" Set site.column to one of: {abridged(sheet.names)}." if sheet.names else ""
        message = f"no column is named as a speed.{remedy}"
        raise sheet.source.fault(message, sheet.header_line)
    levels = row_levels(reading, sheet, times, rows)
    if not levels:
        rows, groups = one_group(reading, sheet, times, rows, groups, cells=True)

    def placed(flow: Flow) -> list[Flow]:
        if not levels:
            return [replace(flow, rows=rows, chosen_by=groups)]
        return [Flow(flow.parts, height, mask, (*groups, by)) for by, height, mask in levels]

    every = [each for flow in flows for each in placed(flow)]
    chosen = _pick(reading, sheet, every if asked is None else placed(asked))
    if reading.choice.height and not chosen.height and share_stamps(times, chosen.rows):
        raise sheet.source.fault(
            "site.height: many rows share a time, as if they were for several levels, but no "
            "column gives their heights. Call that column 'height'.",
            sheet.header_line,
        )
    return chosen, [each for each in every if asked is None or each.medium == chosen.medium]


def _asked_flow(reading: Reading, sheet: Sheet) -> Flow | None:
    if reading.choice.column is None:
        return None
    column = sheet.named(reading.choice.column, "site.column")
    parts = next((pair for pair in _pairs(sheet) if column in pair), (column,))
    return Flow(parts, column.height, slice(None))


def _pick(reading: Reading, sheet: Sheet, flows: list[Flow]) -> Flow:
    """One of several flows: by its height, and then that of the hub or else the first."""
    heights = [each.height for each in flows if each.height]
    in_water = len(flows) > 1 and are_in_water(reading, sheet, flows)
    if heights:
        height = reading.pick_height(heights, in_water)
        flows = [each for each in flows if each.height == height] + [
            each for each in flows if not each.height
        ]
    # A speed that stands beside its own components is no rival to them.
    flows = [
        each
        for each in flows
        if len(each.parts) == len(flows[0].parts) or each.height != flows[0].height
    ]
    numbered = len({family(each.name) for each in flows}) == 1 < len(flows)
    if numbered and not heights and reading.choice.height is not None:
        raise sheet.source.fault(
            f"site.height: the file does not say which of {abridged(each.name for each in flows)} "
            f"is at {reading.choice.height:g} m. Name it in site.column.",
            sheet.header_line,
        )
    alike = (each for each in flows if each.height == flows[0].height)
    chosen = next((each for each in alike if labels.has("hub", each.label)), flows[0])
    if numbered and in_water and not heights:
        chosen = flows[len(flows) // 2]
    if others := [f"'{each.name}'" for each in flows if each is not chosen][:5]:
        reading.warnings.append(
            f"Took '{chosen.name}', not {' or '.join(others)}; site.column chooses."
        )
    return chosen


def are_in_water(reading: Reading, sheet: Sheet, flows: list[Flow]) -> bool:
    """Whether these are currents: by their names, by the case, or else by their look."""
    if medium := flows[0].medium or reading.choice.medium:
        return medium == "current"
    said = " ".join([*sheet.title[-40:], *sheet.labels[:40]])
    if labels.has(r"adcp|currents?|depth|cells?|tidal", said):
        return True
    speeds = np.abs(without_codes(sheet.top(flows[-1].parts[0].at)))
    speeds = speeds[~np.isnan(speeds)] * labels.speed_size(reading.choice.unit or flows[-1].label)
    return len(flows) > 2 and len(speeds) > 0 and bool(speeds.mean() < _SLOWEST_WIND)
