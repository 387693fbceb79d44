"""A supplier's mass or price that is far from the model's is most likely in the wrong unit."""

from collections.abc import Iterable

from drivecoe.errors import InputError
from drivecoe.model.plant import Plant
from drivecoe.units import quantity_text

_FAR = 20.0  # assumed; beyond any error of the model, and well short of tonnes taken for kg


def doubtful_figures(plants: Iterable[Plant]) -> list[str]:
    """A warning for each known mass or price that is far from what the model would give."""
    warnings: dict[str, str] = {}
    for plant in plants:
        given = {
            name: float(plant.values[name])
            for name, item in plant.inputs.items()
            if getattr(item, "known_part", False)
            and name.endswith((".mass", ".cost"))
            and name in plant.space.given
        }
        if not given:
            continue
        try:
            settings = plant.settings.without(*given, "study.variables")
            modelled = Plant(settings, plant.topology, plant.topology_name).evaluate()
        except InputError:  # the chosen models cannot do without the figure
            continue
        for name in given.keys() & modelled.keys():
            value, usual, unit = given[name], modelled[name].item(), plant.inputs[name].unit
            if value and usual and not 1 / _FAR < value / usual < _FAR:
                warnings.setdefault(
                    name,
                    f"{name} is given as {quantity_text(value, unit)}, where the model has about "
                    f"{quantity_text(float(f'{usual:.2g}'), unit)}. Check its unit.",
                )
    return sorted(warnings.values())
