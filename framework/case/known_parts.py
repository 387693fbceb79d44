"""What to doubt in the prices and the supplier's figures that a user gives."""

from collections.abc import Iterable

import numpy as np

from drivecoe.assembly.plant import Plant
from drivecoe.errors import InputError
from drivecoe.model.component import Given
from drivecoe.model.variables import Parameter
from drivecoe.units import money_power, quantity_text

_FAR = 20.0  # assumed; beyond any error of the model, and well short of tonnes taken for kg


def doubtful_figures(plants: Iterable[Plant]) -> list[str]:
    """A warning for each price, or figure of a known part, that is far from the model's own."""
    warnings: dict[str, str] = {}
    for plant in plants:
        for name, usual in (_usual_prices(plant) | _modelled_parts(plant)).items():
            value, unit = float(np.sum(plant.values[name])), plant.inputs[name].unit
            if value and usual > 0 and not 1 / _FAR < value / usual < _FAR:
                verb = "adds up to" if np.size(plant.values[name]) > 1 else "is given as"
                warnings.setdefault(
                    name,
                    f"{name} {verb} {quantity_text(value, unit)}, where the model has about "
                    f"{quantity_text(float(f'{usual:.2g}'), unit)}. Check its unit.",
                )
    return sorted(warnings.values())


def _usual_prices(plant: Plant) -> dict[str, float]:
    """The default of each sum of money that the user gave."""
    entries = plant.settings.entries
    return {
        name: float(np.asarray(item.default).sum())
        for name, item in plant.inputs.items()
        if isinstance(item, Parameter)
        and not isinstance(item, Given)
        and money_power(item.unit) > 0
        if name in entries and entries[name].from_user and name not in plant.variables
    }


def _modelled_parts(plant: Plant) -> dict[str, float]:
    """What the model would give for each known mass, price and sum of failure rates."""
    given = [
        name
        for name, item in plant.inputs.items()
        if getattr(item, "known_part", False)
        and name.endswith((".mass", ".cost", ".failure_rates"))
        and name in plant.space.given
    ]
    if not given:
        return {}
    try:
        settings = plant.settings.without(*given, "study.variables")
        modelled = Plant(settings, plant.topology, plant.topology_name).evaluate()
    except InputError:  # the chosen models cannot do without the figure
        return {}
    return {name: float(np.sum(modelled[name])) for name in given if name in modelled}


def unchecked_growth(plants: Iterable[Plant]) -> list[str]:
    """A warning for each part that an optimiser can oversize, as its mass or price is settled."""
    warnings = set()
    for plant in plants:
        given = plant.space.given
        for part in plant.drivetrain.parts:
            settled = " and ".join(sorted({f"{part}.mass", f"{part}.cost"} & given))
            sized = any(name.startswith(f"{part}.") for name in plant.variables)
            if settled and sized and f"{part}.efficiency" not in given:
                warnings.add(
                    f"With {settled} given, the {part} can grow at no cost and so looks too "
                    f"efficient. Give {part}.efficiency too, or fix the sizes."
                )
    return sorted(warnings)
