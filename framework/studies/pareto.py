"""The trade-off between two or three objectives, by the epsilon-constraint method."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from drivecoe.assembly.goal import MAXIMISE, OBJECTIVE
from drivecoe.case.case import Case
from drivecoe.errors import InputError, suggest
from drivecoe.model.variables import Limit, Option
from drivecoe.output.result import Result
from drivecoe.running.work import Work
from drivecoe.settings.entries import Entry, under
from drivecoe.studies import kept_outputs
from drivecoe.studies.base import Brief
from drivecoe.studies.continuation import Row, Series, is_sound
from drivecoe.studies.optimise import Optimise
from drivecoe.studies.text import brief_of, value_text

MOST_STEPS = 50
_SIGNS = {"min": 1, "max": -1}
_STEPS_FOR_THREE = 5
# The second objective, unless the case names one, is the first of these that the models give.
_SECONDS = ("nacelle.mass", "drivetrain.mass", "generator.mass", "coe", "capex")
# Share of its range by which the last level stops short of an objective's best. Without this
# room, the first objective could not be optimised there.
_SHORT = 0.002
_SAME = 1e-6  # relative gap below which two values of an objective count as one


class Leg(NamedTuple):
    """Optimise one objective under each set of bounds on the others in turn."""

    topology: str
    objective: str
    bounds: list[dict[str, float]]


@dataclass(frozen=True)
class Trade:
    """All that a worker needs. `signs` turn each objective so that less is better."""

    case: Case
    signs: Mapping[str, int]
    outputs: Sequence[str]

    def run(self, leg: Leg) -> list[Row]:
        goal = {OBJECTIVE.name: leg.objective, MAXIMISE.name: self.signs[leg.objective] < 0}
        designs = Series(self.case, leg.topology, goal, self.outputs)
        solved = []
        for bounds in leg.bounds:
            limits = [
                Limit(name, "max" if self.signs[name] > 0 else "min", bound)
                for name, bound in bounds.items()
            ]
            solved.append(designs.best({}, limits))
            if not solved[-1].optimum.solution.feasible:
                break  # the bounds only get tighter
        return [{"topology": leg.topology, **row} for row in designs.rows(solved)]

    def front(self, rows: Sequence[Row]) -> list[Row]:
        """The rows that no other matches or beats in every objective, best first."""
        kept: list[tuple[list[float], Row]] = []
        scored = [([row[name] * sign for name, sign in self.signs.items()], row) for row in rows]
        for scores, row in sorted(scored, key=lambda pair: pair[0]):
            if not any(_as_good(others, scores) for others, _ in kept):
                kept = [*(each for each in kept if not _as_good(scores, each[0])), (scores, row)]
        return [row for _, row in kept]


class Pareto(Optimise):
    """Trade two or three objectives against one another; by default COE against nacelle mass."""

    kind = "pareto"

    OUTPUTS = kept_outputs.OUTPUTS
    OBJECTIVES = Option(
        "",
        "Two or three results to minimise, or each with its direction: {coe: min, aep: max}",
        name="study.objectives",
    )
    STEPS = Option(9, "Levels of each objective after the first", name="study.steps")

    def prepare(self) -> None:
        super().prepare()
        settings, signs = self.case.settings, self._read_objectives()
        self._steps = settings.option(Pareto.STEPS, _STEPS_FOR_THREE if len(signs) > 2 else None)
        designs = len(self.plants) * self._steps ** (len(signs) - 1)
        if not 2 <= self._steps <= MOST_STEPS:
            size = f", which is {designs:,} designs" if self._steps > 1 else ""
            problem = f"expected 2 to {MOST_STEPS}, not {self._steps:,}{size}."
            settings.fault(settings.entries[Pareto.STEPS.name], problem)
        outputs = kept_outputs.read_outputs(settings, self.plants.values(), designs)
        self._trade = Trade(self.case, signs, list(dict.fromkeys([*signs, *outputs])))

    def run(self, work: Work) -> Result:
        designs, trade = self.optima(work), self._trade
        # No other objective makes a topology feasible, and a search that fails is the slowest.
        names = [design.topology for design in designs if design.feasible]
        alone = [Leg(name, objective, [{}]) for name in names for objective in trade.signs]
        ends = self._solved(work, alone, "Ends of the front")
        legs = [leg for name in self.plants for leg in self._legs(name, ends[name])]
        found = self._solved(work, legs, "Front")
        fronts = [row for name in self.plants for row in trade.front([*ends[name], *found[name]])]
        overall = {id(row) for row in trade.front(fronts)}
        result = self.result(
            designs,
            objectives=[
                {"name": name, "sense": "min" if sign > 0 else "max"}
                for name, sign in trade.signs.items()
            ],
            front=[row | {"overall": id(row) in overall} for row in fronts],
        )
        result.findings.extend(self._findings(result))
        return result

    @staticmethod
    def brief(result: Result) -> Sequence[Brief]:
        columns = ["topology", *(each["name"] for each in result.details["objectives"])]
        rows = _overall(result)
        return [brief_of(result, "Front over all topologies", rows, columns)] if rows else []

    def _read_objectives(self) -> dict[str, int]:
        settings, key = self.case.settings, Pareto.OBJECTIVES.name
        goal = next(iter(self.plants.values())).goal
        asked: dict[str, tuple[object, Entry | None]]
        if listed := settings.entry(key):
            names = listed.value if isinstance(listed.value, list) else [listed.value]
            asked = {str(name).strip().lower(): ("min", listed) for name in names}
        elif mapped := under(settings.entries, key):
            settings.use(mapped.values())
            asked = {name: (entry.value, entry) for name, entry in mapped.items()}
        else:
            second = self._second(goal.objective)
            asked = {goal.objective: ("max" if goal.maximise else "min", None)}
            asked[second] = ("min", None)
        signs = {}
        for name, (sense, entry) in asked.items():
            where = entry.where if entry else key
            if not 2 <= len(asked) <= 3:
                raise InputError(f"{where}: expected two or three, such as [coe, nacelle.mass].")
            if (sign := _SIGNS.get(str(sense).strip().lower()[:3])) is None:
                raise InputError(f"{where}: expected min or max, not '{sense}'.")
            for topology, plant in self.plants.items():
                if name not in (known := kept_outputs.scalar_names([plant])):
                    raise InputError(
                        f"{where}: '{name}' is not a single number that {topology} gives."
                        + suggest(name, known)
                    )
            signs[name] = sign
        return signs

    def _second(self, first: str) -> str:
        given = [kept_outputs.scalar_names([plant]) for plant in self.plants.values()]
        for name in _SECONDS:
            both_masses = name.endswith("mass") and first.endswith("mass")
            if name != first and not both_masses and all(name in names for names in given):
                return name
        raise InputError(
            f"{Pareto.OBJECTIVES.name}: these models give no mass to trade against {first}. "
            f"Name two or three results, such as [{first}, aep]."
        )

    def _solved(self, work: Work, legs: Sequence[Leg], title: str) -> dict[str, list[Row]]:
        """The sound designs of each topology."""

        def lost(leg: Leg, reason: str) -> list[Row]:
            self.warnings.append(f"Part of the front of {leg.topology} is missing: {reason}")
            return []

        found: dict[str, list[Row]] = {name: [] for name in self.plants}
        for leg, rows in zip(legs, work.map(self._trade.run, legs, lost, title), strict=True):
            found[leg.topology] += filter(is_sound, rows)
            if unsure := sum(row["feasible"] and not row["converged"] for row in rows):
                self.warnings.append(
                    f"{unsure} of the designs for the front of {leg.topology} did not converge, "
                    "and are left out."
                )
        return found

    def _legs(self, topology: str, ends: Sequence[Row]) -> Iterator[Leg]:
        """Bounds on the later objectives, from their worst among the ends to their best."""
        if not ends:
            return
        (first, _), *later = self._trade.signs.items()
        levels = {}
        for name, sign in later:
            factor = self.plants[topology].shown_factor(name)
            values = sorted((row[name] / factor for row in ends), reverse=sign < 0)
            best, worst = values[0], values[-1]
            spread = np.linspace(worst, best + _SHORT * (worst - best), self._steps).tolist()
            levels[name] = spread if abs(worst - best) > _SAME * abs(best) else [worst]
        *outer, inner = levels
        for fixed in product(*(levels[name] for name in outer)):
            held = dict(zip(outer, fixed, strict=True))
            yield Leg(topology, first, [held | {inner: level} for level in levels[inner]])

    def _findings(self, result: Result) -> Iterator[str]:
        if not (rows := _overall(result)):
            yield "No design keeps every limit, so there is no front."
            return
        signs = self._trade.signs
        if len(rows) == 1:
            yield f"There is no trade-off: one design of {rows[0]['topology']} is best in all."
            return
        for name, sign in signs.items():
            best = min(rows, key=lambda row: sign * row[name])
            cost = " and ".join(
                f"{each} {value_text(result, best, each)}" for each in signs if each != name
            )
            yield (
                f"The best {name} is {value_text(result, best, name)}, "
                f"with {best['topology']}, at {cost}."
            )
        if beaten := [name for name in self.plants if all(row["topology"] != name for row in rows)]:
            yield f"Nowhere on the front over all topologies: {', '.join(beaten)}."


def _as_good(scores: Sequence[float], others: Sequence[float]) -> bool:
    pairs = zip(scores, others, strict=True)
    return all(score <= other + _SAME * abs(other) for score, other in pairs)


def _overall(result: Result) -> list[Row]:
    first = result.details["objectives"][0]
    rows = (row for row in result.details["front"] if row["overall"])
    return sorted(rows, key=lambda row: row[first["name"]], reverse=first["sense"] == "max")
