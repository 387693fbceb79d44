"""The answer in plain sentences: who wins, and why."""

from collections.abc import Mapping, Sequence

from drivecoe.results.breakdown import waterfall
from drivecoe.results.data import ResultData
from drivecoe.results.design import Design
from drivecoe.results.ranking import contenders
from drivecoe.wording import like_objective, listed, number

_WORDS = {"drivetrain": "drive train", "coe": "cost of energy", "soft": "soft costs"}
_WORTH_NAMING = 0.12  # of the largest step between two designs
_MOST_NAMED = 3


def words(name: str) -> str:
    """A dotted name as it reads in a sentence."""
    return _WORDS.get(name, name.replace("_", " ").replace(".", " "))


def headline(result: ResultData) -> str:
    sound, objective = contenders(result), result.objective
    if not sound:
        return "No design keeps every limit" + (
            " and converged." if any(each.feasible for each in result.designs) else "."
        )
    best = sound[0]
    size = number(best[objective], like_objective(best[objective]))
    value = f"{size} {result.units.get(objective, '')}".strip()
    titles = result.titles
    subject = titles.inline(objective, keyed=objective != "coe")
    if len(result.designs) == 1:
        return f"The {subject} of {titles.inline(best.topology, keyed=True)} is {value}."
    extreme = "highest" if result.maximise else "lowest"
    return f"{titles.keyed(best.topology)} has the {extreme} {subject}: {value}."


def out_of_the_running(result: ResultData) -> list[str]:
    """The designs that cannot win, and why."""
    unsound: dict[str, list[str]] = {}
    for design in result.designs:
        if not design.sound:
            unsound.setdefault(_fault(design), []).append(design.topology)
    return [f"{listed(names)} cannot win: {fault}." for fault, names in unsound.items()]


def _fault(design: Design) -> str:
    if design.broken:
        return f"the limit on {design.broken[0].name} is broken"
    return "the search did not converge" if design.feasible else "the model gave no result"


def reasons(result: ResultData, most: int = 3) -> dict[str, str]:
    """For the nearest rivals, where the winner gains on each and where it loses."""
    sound, found = contenders(result), {}
    unit = result.units.get(result.objective, "")
    for rival in sound[1 : 1 + most]:
        steps = waterfall(sound[0], rival, result.objective)
        if not any(steps.values()):
            continue
        like = like_objective(sound[0][result.objective])
        clauses: list[str] = []
        for verb, sign in (
            ("gains", -1) if result.maximise else ("saves", 1),
            ("loses", 1 if result.maximise else -1),
        ):
            named = [(sign * step, cause) for cause, step in _main_steps(steps) if sign * step > 0]
            amounts = [
                f"{number(size, like)}{'' if clauses or at else ' ' + unit} on {words(cause)}"
                for at, (size, cause) in enumerate(named)
            ]
            if amounts:
                clauses.append(f"{verb} {listed(amounts)}")
        found[rival.topology] = ", but ".join(clauses)
    return found


def _main_steps(steps: Mapping[str, float]) -> list[tuple[str, float]]:
    """The largest few each way, and the others together if to leave them out would mislead."""
    least = _WORTH_NAMING * max(map(abs, steps.values()))
    ranked = sorted(steps.items(), key=lambda pair: -abs(pair[1]))
    main = [
        pair
        for sign in (1, -1)
        for pair in [pair for pair in ranked if sign * pair[1] > least][:_MOST_NAMED]
    ]
    total = sum(steps.values())
    rest = total - sum(step for _, step in main)
    misleading = abs(rest) > least or (total - rest) * total < 0
    return [*main, ("the rest", rest)] if misleading else main


def merged_warnings(general: Sequence[str], by_topology: Mapping[str, Sequence[str]]) -> list[str]:
    """Each warning once. One that concerns only some topologies begins with their names."""
    holders: dict[str, list[str]] = {text: [] for text in general}
    for topology, warnings in by_topology.items():
        for text in warnings:
            holders.setdefault(text, []).append(topology)
    return [
        f"{', '.join(names)}: {text}" if 0 < len(names) < len(by_topology) else text
        for text, names in holders.items()
    ]
