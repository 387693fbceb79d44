"""One turbine with one drive train, from its site to its cost of energy."""

from collections.abc import Sequence
from typing import Any
from warnings import warn

import numpy as np

from drivecoe.assembly.chain import Chain
from drivecoe.assembly.design_space import DesignSpace
from drivecoe.assembly.goal import Goal
from drivecoe.assembly.topology import Topology
from drivecoe.errors import InputError, suggest
from drivecoe.maths import Array
from drivecoe.model.batch import label
from drivecoe.model.openmdao_internals import has_own_design_variables, posed_on
from drivecoe.model.step import Values
from drivecoe.model.variables import Limit, Parameter
from drivecoe.settings.settings import Settings

SLOTS_BEFORE = ("rotor", "site")
SLOTS_AFTER = ("nacelle", "support", "balance", "maintenance", "energy", "finance", "materials")
"""The slots on each side of the drive train, in the order of filling. Any may be left out."""
_SIDES = {"max": "upper", "min": "lower", "equals": "equals"}


class Plant(Chain):
    """The whole model as an OpenMDAO group, with every variable promoted to its dotted name.

    As the model of a `Problem` it poses the case's optimisation, unless design variables were
    added by hand. Inside a larger model, `add_optimisation` poses it on the host.

    Attributes:
        drivetrain: The topology's group, which the slots after it may look at.
        built_in: The keys that shaped the wiring, so that another value needs another plant.
        values: Every input: as the case gives it, or else its default or starting value.
        variables: The bounds and start of each input that an optimiser is to choose.
        goal: The objective and the user's limits.
        limits: The model's own limits.
    """

    drivetrain: Topology

    def __init__(self, settings: Settings, topology: type[Topology], topology_name: str) -> None:
        self.topology, self.topology_name = topology, topology_name
        super().__init__(settings)
        self.built_in = {key for key, entry in settings.entries.items() if entry in settings.used}
        self._refuse_missing_inputs()
        self.limits: list[Limit] = [limit for step in self.batch.steps for limit in step.limits]
        self.goal = Goal.read(settings, self.batch.variables)
        self.space = DesignSpace(self.batch, settings, self._unfreed_results)
        self.values, self.variables = self.space.start()
        self._state_conversions()
        if slow := [label(step) for step in self.batch.steps if not step.batched]:
            settings.warn(f"{', '.join(slow)} cannot take a batch, so it runs point by point.")

    def wire(self) -> None:
        self._fill_chosen(SLOTS_BEFORE)
        self.drivetrain = self.add_chain(self.topology(self.settings, self.points))
        self._fill_chosen(SLOTS_AFTER)

    def evaluate(self, changes: Values | None = None) -> dict[str, Array]:
        """Every value, with some inputs changed. A column of shape (n, 1) makes a batch of n."""
        return self.batch.run({**self.values, **(changes or {})})

    def shown_factor(self, name: str) -> float:
        """What takes a value from the model's unit to the one that results state."""
        return self.settings.money.shown_factor(self.batch.variables[name].unit)

    def shown_unit(self, name: str) -> str:
        return self.settings.money.shown_unit(self.batch.variables[name].unit)

    def add_optimisation(self, objective: bool = False) -> None:
        """Add the design variables and limits, and the objective if asked, to the host's problem.

        They are added to this group, so OpenMDAO finds their names under any parent and promotion.
        Whole numbers are relaxed. What was added to this group by hand stays as it is.
        """
        # Every limit, since the host's variables may move those that ours do not.
        self._pose(self.limits, objective)

    def setup(self) -> None:
        for name, variable in self.inputs.items():
            self.set_input_defaults(
                name, np.atleast_1d(self.values[name]), units=variable.unit or None
            )
        if not self.pathname and not has_own_design_variables(self):
            movable = self.batch.following(self.variables).outputs
            self._pose([limit for limit in self.limits if limit.margin_name in movable], True)

    def _pose(self, limits: Sequence[Limit], objective: bool) -> None:
        # A host that asks in its own setup asks again each time that the problem is set up.
        chosen, responses = posed_on(self)
        for name, span in self.variables.items():
            if name not in chosen:
                width = span.upper - span.lower
                scale = abs(span.start) or (width if 0 < width < np.inf else 1.0)
                unit = self.inputs[name].unit or None
                self.add_design_var(name, span.lower, span.upper, ref=scale, units=unit)
        goal = self.goal
        if objective and not any(each["type"] == "obj" for each in responses.values()):
            # A hundredth, since the cost of energy moves by a few per cent at most.
            scale = (abs(float(self.evaluate()[goal.objective])) or 1.0) / 100
            self.add_objective(goal.objective, ref=goal.sign * scale)
        bounds: dict[str, dict[str, Any]] = {limit.margin_name: {"lower": 0.0} for limit in limits}
        for limit in goal.limits:
            sides = bounds.setdefault(limit.name, {"ref": abs(float(limit.bound)) or 1.0})
            sides[_SIDES[limit.sense]] = limit.bound
        for name, sides in bounds.items():
            if "equals" in sides:
                sides = {key: sides[key] for key in ("equals", "ref")}
            if objective and name == goal.objective:
                warn(f"OpenMDAO cannot limit the objective: check {name} yourself.", stacklevel=3)
            elif name not in responses:
                self.add_constraint(name, **sides)

    def _fill_chosen(self, slots: Sequence[str]) -> None:
        for slot in slots:
            if f"models.{slot}" in self.settings.entries:
                self.fill(slot)

    def _refuse_missing_inputs(self) -> None:
        missing = {
            wanted.name: f"{self.topology_name}: {label(step)} needs '{wanted.name}', "
            f"which none of the chosen models gives.{suggest(wanted.name, self.outputs)}"
            for step in reversed([*self.drivetrain.batch.steps, *self.batch.steps])
            for wanted in step.inputs.values()
            if wanted.name in self.inputs and not isinstance(self.inputs[wanted.name], Parameter)
        }
        if missing:
            raise InputError(*self.settings.faults, *reversed(missing.values()))

    def _state_conversions(self) -> None:
        money = self.settings.money
        rates = ", ".join(
            f"{rate:g} {code}" for code, rate in money.per_euro.items() if code != "EUR"
        )
        for year, slots in self.settings.conversions.items():
            self.settings.warn(
                f"Prices of {year} in the {' and '.join(sorted(slots))} model are converted to "
                f"{money.base} of {money.year}, at {100 * money.inflation:g} % inflation a year "
                f"and {rates} to the euro (the keys under 'exchange')."
            )

    def _unfreed_results(self) -> Values:
        """What the model computes for the results that the study takes over as variables."""
        unfreed = self.settings.without("study.variables")
        return Plant(unfreed, self.topology, self.topology_name).evaluate()
