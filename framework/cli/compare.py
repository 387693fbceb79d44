"""Two results side by side, as the terminal shows them."""

import math
from pathlib import Path
from typing import Any

from drivecoe.cli import terminal
from drivecoe.cli.options import print_json
from drivecoe.model.interval_text import value_text
from drivecoe.output.stored import load, refusing_damage
from drivecoe.results.changes import Comparison
from drivecoe.results.tables import Row
from drivecoe.results.titles import title_of_line
from drivecoe.results.verdict import chances, percent
from drivecoe.wording import like_objective, listed, number

_COLUMNS = 6  # topologies that fit beside the cost lines
_MOST_MOVES = 4  # for each design


def compare_files(a: Path, b: Path, as_json: bool) -> None:
    results = load(a), load(b)
    with refusing_damage(f"{a} or {b}"):
        comparison = Comparison(*results)
        tables = comparison.to_dict()
    if as_json:
        print_json(tables)
    else:
        print_comparison(comparison, a, b)


def print_comparison(comparison: Comparison, a: Path, b: Path) -> None:
    terminal.paragraphs(
        f"{side}: {result.name} ({path}): {result.study}, preset {result.preset}"
        for side, result, path in (("A", comparison.a, a), ("B", comparison.b, b))
    )
    terminal.paragraphs(f"Warning: {text}" for text in comparison.warnings)
    terminal.paragraphs(["", _winners(comparison)])
    _print_inputs(comparison)
    _print_ranking(comparison)
    _print_cost_lines(comparison)
    _print_designs(comparison)


def _winners(comparison: Comparison) -> str:
    results = (comparison.a, comparison.b)
    winners = [result.best.topology if result.best else "" for result in results]
    a, b = (comparison.titles.keyed(name) if name else "none" for name in winners)
    if a == b:
        return f"The best drive train is the same in both: {a}."
    first, second = (
        f", with a chance of {percent(odds[name])} %" if name in (odds := chances(result)) else ""
        for name, result in zip(winners, results, strict=True)
    )
    return f"The best drive train changes. A: {a}{first}. B: {b}{second}."


def _text(value: Any, unit: str) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_text(item, '') for item in value)}] {unit}".strip()
    return value_text(value, unit) if isinstance(value, float) else str(value) or "none"


def _from_to(row: Row) -> str:
    a, b = (_text(row[side], row["unit"]) for side in "ab")
    if a == b:  # the difference lies beyond the usual figures
        a, b = (f"{row[side]} {row['unit']}".strip() for side in "ab")
    return f"{a} -> {b}"


def _print_inputs(comparison: Comparison) -> None:
    if not comparison.inputs:
        terminal.paragraphs(["No input differs."])
    for title, given in (("Inputs that differ", True), ("Defaults that differ", False)):
        if rows := [row for row in comparison.inputs if row["given"] == given]:
            terminal.heading(f"{title} (A -> B)")
            terminal.paragraphs((_input_line(comparison, row) for row in rows), indent=2)


def _input_line(comparison: Comparison, row: Row) -> str:
    name = row["input"]
    label = comparison.titles.keyed(name) if name in comparison.units else name
    some = f", for {listed(row['topologies'])}" if row["topologies"] else ""
    return f"{label}: {_from_to(row)}{some}"


def _like(comparison: Comparison) -> float:
    """The number whose figures the objective and its changes are shown with."""
    values = (row[side] for row in comparison.ranking for side in "ab")
    return like_objective(next((each for each in values if each and math.isfinite(each)), 1.0))


def _print_ranking(comparison: Comparison) -> None:
    objective, like = comparison.a.objective, _like(comparison)
    odds = any(row[f"probability_{side}"] for row in comparison.ranking for side in "ab")
    unit = comparison.units.get(objective, "")
    terminal.heading(
        f"Ranking by {comparison.titles.inline(objective)}" + (unit and f", in {unit}")
    )
    rows = []
    for row in comparison.ranking:
        a, b = (math.nan if row[side] is None else row[side] for side in "ab")
        ranks = (row[f"rank_{side}"] or row[f"status_{side}"] or "-" for side in "ab")
        chances = (row[f"probability_{side}"] for side in "ab")
        rows.append(
            [
                comparison.titles.keyed(row["topology"]),
                " -> ".join(map(str, ranks)),
                *(number(a, like), number(b, like), number(b - a, like, "+")),
                *[" -> ".join("-" if each is None else f"{100 * each:.0f}" for each in chances)]
                * odds,
            ]
        )
    terminal.figures(["Drive train", "Rank", "A", "B", "Change", *["Odds, %"] * odds], rows)


def _print_cost_lines(comparison: Comparison) -> None:
    changes: dict[str, dict[str, float]] = {}
    for row in comparison.cost_lines:
        changes.setdefault(row["topology"], {})[row["line"]] = row["change"]
    like = _like(comparison)

    def cell(change: float) -> str:
        text = number(change, like, "+")
        return text if text.strip("+-0.") else ""

    moved = [name for name, lines in changes.items() if any(map(cell, lines.values()))]
    if moved:
        terminal.heading("Cost lines that made the change")
    for first in range(0, len(moved), _COLUMNS):
        shown = {name: changes[name] for name in moved[first : first + _COLUMNS]}
        lines = {
            line: [each.get(line, 0.0) for each in shown.values()]
            for name in shown
            for line in shown[name]
        }
        by_size = sorted(lines, key=lambda line: -max(map(abs, lines[line])))
        rows = [[title_of_line(line), *map(cell, lines[line])] for line in by_size]
        totals = ["In all", *(number(sum(each.values()), like, "+") for each in shown.values())]
        terminal.paragraphs([""] if first else [])
        unit = comparison.units.get(comparison.a.objective, "")
        terminal.figures([unit, *shown], [*(row for row in rows if any(row[1:])), totals])


def _print_designs(comparison: Comparison) -> None:
    moves: dict[str, list[Row]] = {}
    for row in comparison.designs:
        moves.setdefault(row["topology"], []).append(row)
    if moves:
        terminal.heading(f"How the designs moved (the {_MOST_MOVES} largest moves; --json has all)")
    terminal.glossary(
        ("" if at else topology, f"{comparison.titles(row['name'])}: {_from_to(row)}")
        for topology, rows in moves.items()
        for at, row in enumerate(sorted(rows, key=_largest_first)[:_MOST_MOVES])
    )


def _largest_first(row: Row) -> float:
    return -float(abs(row["b"] - row["a"]) / max(abs(row["a"]), abs(row["b"])))
