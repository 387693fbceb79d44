"""Which results a table of many designs keeps, as ``study.outputs`` says."""

from collections.abc import Collection

from drivecoe.assembly.plant import Plant
from drivecoe.errors import suggest
from drivecoe.model.variables import Option
from drivecoe.results.plots import read_plots
from drivecoe.settings.settings import Settings
from drivecoe.studies.designs import shown_units

OUTPUTS = Option(
    "", "The results to keep at each point: a list of names, 'main' or 'all'", name="study.outputs"
)
MAIN_OUTPUTS = (
    *("coe", "aep", "availability", "capex", "opex"),
    *("drivetrain.cost", "drivetrain.mass", "drivetrain.efficiency", "nacelle.mass"),
    *("gearbox.ratio", "gearbox.mass", "generator.mass", "generator.magnet_mass"),
)
FEW_DESIGNS = 200  # a table of no more rows keeps every result


def scalar_names(plants: Collection[Plant]) -> set[str]:
    """The inputs and results that are one number."""
    return {
        name
        for plant in plants
        for name in shown_units(plant)
        if plant.batch.variables[name].size == 1
    }


def read_outputs(settings: Settings, plants: Collection[Plant], designs: int) -> list[str]:
    """The names to keep in a table of so many designs: the objective, then those asked for."""
    known = scalar_names(plants)
    chosen = [name for plant in plants for name in plant.variables]
    main = [name for name in (*MAIN_OUTPUTS, *chosen) if name in known]
    results = known & {name for plant in plants for name in plant.outputs}
    groups = {"main": main, "all": [*main, *sorted(results)]}
    names = groups["all" if designs <= FEW_DESIGNS else "main"]
    if entry := settings.entry(OUTPUTS.name):
        names = []
        for written in entry.value if isinstance(entry.value, list) else [entry.value]:
            if (name := str(written).strip().lower()) not in known | groups.keys():
                problem = f"'{name}' is not a single number that the model gives."
                settings.fault(entry, problem + suggest(name, known))
            names += groups.get(name, [name])
    plotted = [name for plot in read_plots(settings) for name in (plot.x, *plot.y) if name in known]
    return list(dict.fromkeys([next(iter(plants)).goal.objective, *names, *plotted]))
