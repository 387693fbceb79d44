"""Modules of earlier releases under their old names, for old programs, pickles and checkpoints."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Old and new names below `drivecoe`. A package takes its modules along.
MOVED = {
    "case.entries": "settings.entries",
    "case.options": "settings.options",
    "case.quantity": "settings.quantity",
    "case.settings": "settings.settings",
    "case.yaml_file": "yaml_file",
    "components.daneels2012": "plugins.published.daneels2012.models",
    "components.drivetrain.overspeed": "components.shared.overspeed",
    "components.drivetrain.part": "components.shared.part",
    "components.gearbox.options": "components.shared.gearbox_options",
    "components.hart2019": "plugins.published.hart2019.models",
    "components.jimmy2019": "plugins.published.jimmy2019.models",
    "components.maintenance.costs": "components.maintenance.opex",
    "components.prices": "components.shared.prices",
    "components.touimi2020": "plugins.published.touimi2020.models",
    "components.turbine": "components.shared.turbine",
    "components.upwind": "plugins.published.upwind.models",
    "drivers.arena": "drivers.scoring",
    "model.bare": "assembly.drivetrain_only",
    "model.chain": "assembly.chain",
    "model.foreign": "model.wrapped_system",
    "model.goal": "assembly.goal",
    "model.plant": "assembly.plant",
    "model.space": "assembly.design_space",
    "model.topology": "assembly.topology",
    "plugins.readers.bins": "plugins.readers.climates.bins",
    "plugins.readers.curves": "plugins.readers.turbines.curves",
    "plugins.readers.histogram": "plugins.readers.climates.histogram",
    "plugins.readers.ndbc": "plugins.readers.services.ndbc",
    "plugins.readers.noaa": "plugins.readers.services.noaa",
    "plugins.readers.open_meteo": "plugins.readers.services.open_meteo",
    "plugins.readers.rosco": "plugins.readers.turbines.rosco",
    "plugins.readers.sam": "plugins.readers.services.sam",
    "plugins.readers.samples": "plugins.readers.time_series.samples",
    "plugins.readers.series": "plugins.readers.time_series.series",
    "plugins.readers.wasp": "plugins.readers.climates.wasp_tab",
    "plugins.readers.windio_resource": "plugins.readers.arrays.windio_resource",
    "plugins.readers.windio_turbine": "plugins.readers.turbines.windio_turbine",
    "report.folder": "output.folder",
    "results.result": "output.result",
    "results.stored": "output.stored",
    "results.windio": "output.windio",
    "running.shipping": "running.plugin_transfer",
    "studies.held": "studies.fixed_design",
    "studies.monte_carlo": "studies.uncertain.monte_carlo",
    "studies.outcome": "studies.designs",
    "studies.robust": "studies.uncertain.robust",
    "studies.sampled": "studies.uncertain.base",
    "studies.sensitivity": "studies.uncertain.sensitivity",
    "studies.series": "studies.continuation",
    "studies.sweep_axes": "studies.sweep.axes",
    "studies.sweep_grid": "studies.sweep.grid",
    "studies.sweep_plan": "studies.sweep.plan",
    "studies.sweep_text": "studies.sweep.text",
    "studies.uncertainty": "studies.uncertain.scatter",
    "studies.work": "running.work",
}
# For a module in `MOVED`, the classes that its successor lacks, and where they are.
RENAMED = {
    "components.maintenance.costs": {
        "CharterCost": "components.maintenance.charter_cost:CharterCost"
    },
    "drivers.arena": {"Arena": "drivers.scoring:Scorer"},
    "model.bare": {"BareDriveTrain": "assembly.drivetrain_only:DriveTrainOnly"},
    "running.shipping": {"Shipment": "running.plugin_transfer:PluginBundle"},
    "studies.sweep_grid": {"GridReader": "studies.sweep.grid_reader:GridReader"},
}


class _OldNames:
    """An import finder and loader that gives the module of today under an old name."""

    def find_spec(self, name: str, *context: object) -> ModuleSpec | None:
        for old, new in MOVED.items() if name.startswith("drivecoe.") else ():
            if f"{name}.".startswith(f"drivecoe.{old}."):
                return ModuleSpec(name, self, loader_state=name.replace(old, new, 1))  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes a blank module, which `exec_module` replaces."""

    def exec_module(self, blank: ModuleType) -> None:
        assert blank.__spec__
        sys.modules[blank.__name__] = module = import_module(blank.__spec__.loader_state)
        for old, new in RENAMED.get(blank.__name__.removeprefix("drivecoe."), {}).items():
            home, _, name = new.partition(":")
            setattr(module, old, getattr(import_module(f"drivecoe.{home}"), name))


def keep_old_names() -> None:
    # First, or Python would find the files of a moved package and run them a second time.
    sys.meta_path.insert(0, _OldNames())
