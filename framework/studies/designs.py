"""From a plant and a choice of its variables to the design that a result holds."""

from collections.abc import Iterator
from typing import cast

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.drivers.search import TOLERANCE
from drivecoe.model.interval_text import interval_text, value_text
from drivecoe.model.step import Values
from drivecoe.model.variables import ANY, Interval, Limit
from drivecoe.results.design import Choice, Constraint, Design

_BINDING = 1e-4  # a share of the bound, or of the range between two


def shown_units(plant: Plant) -> dict[str, str]:
    """The unit that results give for each of the plant's names."""
    return {name: plant.shown_unit(name) for name in plant.batch.variables if _is_shown(name)}


def design_of(plant: Plant, changes: Values | None = None) -> Design:
    """Evaluate the plant with some inputs changed, and check the outcome against every limit."""
    results = plant.evaluate(changes)
    settings, variables = plant.settings, plant.batch.variables
    factors = {name: plant.shown_factor(name) for name in variables}
    shown = {
        name: np.ravel(results[name] * factors[name])
        for name in sorted(variables)
        if _is_shown(name)
    }
    constraints = [
        _constraint(limit, results, factors[limit.name], own)
        for limits, own in ((plant.goal.limits, False), (plant.limits, True))
        for limit in limits
    ]
    values = {name: float(value[0]) for name, value in shown.items() if variables[name].size == 1}
    options = {
        name: value
        for name, (_, value) in settings.options.items()
        if not name.startswith("study.")
    }
    counts = {name: float(value) for name, value in options.items() if type(value) is int}
    models = {
        key: entry.value
        for key, entry in settings.entries.items()
        if key.startswith("models.") and entry in settings.used
    }
    return Design(
        topology=plant.topology_name,
        feasible=all(each.satisfied for each in constraints)
        and bool(np.isfinite(results[plant.goal.objective]).all()),
        values=counts | values,
        constraints=constraints,
        warnings=[*settings.warnings, *outside_valid_ranges(plant, results)],
        variables=[
            _choice(name, values[name], *(np.array(span) * factors[name]).tolist())
            for name, span in plant.variables.items()
        ],
        arrays={name: value.tolist() for name, value in shown.items() if name not in values},
        options=options | models,
        parts=list(plant.drivetrain.parts),
        known_parts=[
            name for name, item in plant.inputs.items() if getattr(item, "known_part", False)
        ],
    )


def case_warnings(plant: Plant) -> list[str]:
    """The warnings that hold whatever the optimiser chooses."""
    moved = {*plant.variables, *plant.batch.following(plant.variables).outputs}
    steady = {name: value for name, value in plant.evaluate().items() if name not in moved}
    return [*plant.settings.warnings, *outside_valid_ranges(plant, steady)]


def _is_shown(name: str) -> bool:
    return not name.startswith("margins.")


def _constraint(limit: Limit, results: Values, factor: float, own: bool) -> Constraint:
    value = np.asarray(results[limit.name]).item()
    bound = np.asarray(results[limit.bound]).item() if isinstance(limit.bound, str) else limit.bound
    with np.errstate(all="ignore"):
        margin = float(limit.margin(np.float64(value), bound))
    if limit.sense == "equals":
        margin = -abs(margin)
    satisfied = margin >= -TOLERANCE
    # A ban on something of which the design holds none does not shape it.
    idle = not own and limit.sense == "max" and value == bound == 0
    return Constraint(
        limit.name,
        limit.sense,
        bound * factor,
        value * factor,
        margin,
        satisfied,
        satisfied and margin < _BINDING and not idle,
        own,
    )


def _choice(name: str, value: float, lower: float, start: float, upper: float) -> Choice:
    near = _BINDING * (upper - lower)
    side = "min" if value <= lower + near else "max" if value >= upper - near else None
    return Choice(name, value, lower, upper, start, side)


def outside_valid_ranges(plant: Plant, results: Values) -> Iterator[str]:
    # A name may be declared by several components, each with a range of its own.
    ranged = {
        (item.name, item.valid): item
        for step in plant.batch.steps
        for item in (*step.inputs.values(), *step.outputs.values())
        if item.valid != ANY
        and item.name in results
        and item.unit == plant.batch.variables[item.name].unit
    }
    warnings: dict[str, list[str]] = {}
    for item in ranged.values():
        lower, upper = cast(Interval, item.valid)
        values = np.ravel(results[item.name])
        outside = values[
            (values < lower - 1e-9 * abs(lower)) | (values > upper + 1e-9 * abs(upper))
        ]
        if len(outside):
            breach = (
                f"{item.name} is {value_text(outside[0], item.unit)}; the model is meant for "
                f"{interval_text((lower, upper), item.unit)}."
            )
            caution = item.caution
            caution = caution if isinstance(caution, str) else caution[int(outside[0] > upper)]
            warnings.setdefault(item.name, [breach]).append(caution)
    for sentences in warnings.values():
        yield " ".join(filter(None, dict.fromkeys(sentences)))
