"""What a sweep of the magnet price says about doing without rare earths."""

from collections.abc import Iterator
from itertools import pairwise

from drivecoe.output.result import Result
from drivecoe.results.rare_earths import MAGNET_PRICE, RARE_EARTHS, cost_of_doing_without
from drivecoe.studies.continuation import is_sound
from drivecoe.studies.kept_outputs import OUTPUTS
from drivecoe.wording import listed


def rare_earth_findings(result: Result) -> Iterator[str]:
    """Sentences, if that price alone is swept and the case names the rare earths as an output."""
    swept = [axis["input"] for axis in result.details["axes"]]
    asked = RARE_EARTHS in (result.case.get(OUTPUTS.name) or ())
    if not (asked and swept == [MAGNET_PRICE] and (cost := cost_of_doing_without(result))):
        return
    yield cost
    free = {each.topology for each in result.designs if each.values.get(RARE_EARTHS) == 0}
    unit, winners = result.units[MAGNET_PRICE], result.details["winners"]
    prices = [row[MAGNET_PRICE] for row in winners]
    free_wins = [row["winner"] in free for row in winners if row["winner"]]
    takeovers = [
        row
        for row in result.details["break_even"]
        if row["above"] in free and row["below"] not in free
    ]
    if takeovers:
        row = takeovers[0]
        yield (
            f"It pays once magnets cost more than {row[MAGNET_PRICE]:.0f} {unit}, where "
            f"{row['above']} takes over from {row['below']}."
        )
    elif all(free_wins) or not any(free_wins):
        yield (
            f"It pays at {'every' if any(free_wins) else 'no'} magnet price from "
            f"{min(prices):.0f} to {max(prices):.0f} {unit}."
        )
    if len(crossings := dict(_overtaking_prices(result, free))) > 1:
        each = [f"{name} at about {float(f'{price:.2g}'):.0f}" for name, price in crossings.items()]
        yield (
            "Within the sweep, the best drive train without rare earths overtakes "
            f"{listed(each)} {unit}."
        )


def _overtaking_prices(result: Result, free: set[str]) -> list[tuple[str, float]]:
    """Where each topology with magnets gets dearer than the best without, between two points."""
    points = sorted(filter(is_sound, result.details["points"]), key=lambda row: row[MAGNET_PRICE])
    best_free: dict[float, float] = {}
    for row in sorted(points, key=lambda row: row["coe"]):
        if row["topology"] in free:
            best_free.setdefault(row[MAGNET_PRICE], row["coe"])
    gaps: dict[str, list[tuple[float, float]]] = {}
    for row in points:
        if row["topology"] not in free and (price := row[MAGNET_PRICE]) in best_free:
            gaps.setdefault(row["topology"], []).append((price, row["coe"] - best_free[price]))
    found = [
        (name, low + (high - low) * before / (before - after))
        for name, line in gaps.items()
        for (low, before), (high, after) in pairwise(line)
        if before < 0 <= after
    ]
    return sorted(found, key=lambda pair: pair[1])
