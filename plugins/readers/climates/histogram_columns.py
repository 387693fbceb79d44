"""Whether a table is a histogram, and which of its columns hold the speeds and their shares."""

import re
from collections import Counter

import numpy as np

from drivecoe.data import Source
from drivecoe.data.records import Floats
from drivecoe.data.table import Table, is_table, table_of
from drivecoe.data.times import has_times, stamp_column
from drivecoe.errors import InputError
from drivecoe.plugins.readers import labels
from drivecoe.plugins.readers.climates.bins import is_whole
from drivecoe.plugins.readers.roles import columns_of, role_of

_SHARES = (
    r"prob\w*|freq\w*|occurr?ences?|pdf|h[aä]e?ufigkeit|fréquence|frecuencia|weights?|weighting|wgt"
    r"|gewicht\w*|anteil|likelihood"
)
_COUNTS = (
    r"counts?|hours|hrs|hr?/yr?|h/a|stunden|samples|records"
    r"|observations|obs|duration|anzahl"
)
_PLAIN_SHARES = r"share|fraction|percent\w*|pct|proportion|number|minutes|days|f|n|wt"
# The others may as well be a pressure or a humidity, so their values must bear them out.
_LOOSE_SHARES = rf"{_PLAIN_SHARES}|%|p|w|h"
_NOT_A_SHARE = (
    r"hz|precip\w*|temp\w*|rain|humid\w*|rh|ti|turb\w*|avail\w*|cloud\w*|exceed\w*|energy|power"
)
_FEW_ROWS = 5  # whose weights may well rise by chance
RUNNING = r"cum\w*|cdf|exceed\w*"
_LOWER, _UPPER = r"lower|low|from|min|start", r"upper|high|to|max|end"


def is_histogram(source: Source) -> bool:
    if not is_table(source):
        return False
    table = table_of(source)
    shares = share_columns(table)
    # "Time (%)" is a share of the time, and not a stamp.
    if not shares or (has_times(table) and stamp_column(table) != shares[0]):
        return False
    speeds = edge_columns(table) or speed_columns(table, shares)
    label = table.labels[shares[0]]
    if labels.has(_SHARES, label) or (table.headers and not is_share(label)):
        return bool(speeds) or not columns_of(table, labels.northward_twin)
    try:
        values = table.numbers(shares[0])
        leading = [re.findall(r"\d+(?:[.,]\d+)?", cell)[0] for cell in table.first_cells(speeds[0])]
    except (IndexError, InputError):
        return False
    if np.isnan(values).all():
        return False
    rising = bool((np.diff([float(each.replace(",", ".")) for each in leading]) > 0).all())
    if not table.headers:  # the second column could as well be a power curve
        return rising and is_whole(float(np.nansum(values)))
    if not rising and _counts_on(values):
        return False
    if re.fullmatch(_PLAIN_SHARES, labels.stem(label)) and not (values < 0).any():
        return True
    varied = np.nanstd(values) > 0.3 * np.nanmean(values)
    repeating = varied and len(set(leading)) <= len(leading) / 2
    return rising or repeating or labels.has(_COUNTS, label) or is_whole(float(np.nansum(values)))


def _counts_on(values: Floats) -> bool:
    """Whether these are the hours or the numbers of a series' rows, or never change."""
    steps = np.diff(values)
    if len(steps) > _FEW_ROWS:
        return bool(np.mean(steps >= 0) > 0.9)
    return bool(len(steps) and steps[0] >= 0 and (steps == steps[0]).all())


def is_share(label: str) -> bool:
    return _is_share(label, f"{_SHARES}|{_COUNTS}|{_LOOSE_SHARES}")


def sector_column(table: Table) -> int | None:
    """The frequency of each row's sector, where that of its speed stands beside it."""
    found = columns_of(table, lambda label: _is_share(label, _SHARES))
    of_sectors = [at for at in found if labels.has(f"sector|{labels.DIRECTION}", table.labels[at])]
    return of_sectors[0] if of_sectors and len(found) > len(of_sectors) else None


def _is_share(label: str, pattern: str) -> bool:
    return labels.has(pattern, label) and not labels.has(f"{_NOT_A_SHARE}|{RUNNING}", label)


def share_columns(table: Table) -> list[int]:
    """The columns that are most plainly named as shares of the time."""
    if not table.headers:
        return [1] if len(table.names) == 2 and not has_times(table) else []
    for pattern in (_SHARES, _COUNTS, _LOOSE_SHARES):
        found = [
            at
            for at, label in enumerate(table.labels)
            if _is_share(label, pattern)
            and not labels.speed_unit(label)
            and not (pattern == _LOOSE_SHARES and labels.is_speed(label))
        ]
        if found:
            of_sectors = sector_column(table)
            return sorted(found, key=lambda at: at == of_sectors)
    return columns_of(table, lambda label: labels.has(RUNNING, label))[:1] or _unnamed_shares(table)


def _unnamed_shares(table: Table) -> list[int]:
    """The last unknown column beside a grid of speeds and directions, whatever its name."""
    speeds, directions = (
        columns_of(table, test) for test in (labels.is_speed, labels.is_direction)
    )
    unknown = columns_of(table, lambda label: role_of(label) in (None, "density"))
    if not (speeds and directions and unknown) or has_times(table):
        return []
    down, across = (table.first_cells(each[0]) for each in (speeds, directions))
    # A series does not meet each of its speeds once in each of its directions.
    counts = [set(Counter(cells).values()) for cells in (down, across[: -len(set(down))] or across)]
    is_grid = (
        len(set(zip(down, across, strict=False))) == len(down)
        and len(down) > 3
        and max(counts[0]) - min(counts[0]) <= 1
    )
    return unknown[-1:] if is_grid and min(counts[0] | counts[1]) > 1 else []


def speed_columns(table: Table, shares: list[int]) -> list[int]:
    if not table.headers:
        return [0]
    tests = (labels.is_speed, labels.speed_unit, lambda label: labels.has("bins?|class", label))
    found = ([at for at in columns_of(table, test) if at not in shares] for test in tests)
    speeds = next(filter(None, found), [])
    return [at for at in speeds if not labels.is_direction(table.labels[at])]


def edge_columns(table: Table) -> list[int]:
    """The columns of lower and upper edges, if there are both."""
    edges = [
        at
        for pattern in (_LOWER, _UPPER)
        for at in [at for at, label in enumerate(table.labels) if _is_edge(label, pattern)][:1]
    ]
    return edges if len(set(edges)) == 2 else []


def _is_edge(label: str, pattern: str) -> bool:
    return labels.has(pattern, label) and not labels.has(f"sector|{labels.DIRECTION}", label)
