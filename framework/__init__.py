"""Find the wind or tidal turbine drive train with the lowest cost of energy."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"

# Names are imported on first use, so that the command line starts without OpenMDAO.
_HOMES = {
    "api": ("build", "build_drivetrain", "run"),
    "drivers.base": ("Driver",),
    "drivers.search": ("Search", "Solution"),
    "errors": ("InputError",),
    "hooks": ("hookimpl",),
    "model.chain": ("Chain",),
    "model.component": ("Component", "Results"),
    "model.plant": ("Plant",),
    "model.topology": ("Topology",),
    "model.variables": (
        "ANY",
        "DesignVariable",
        "Input",
        "Option",
        "Output",
        "Overridable",
        "POSITIVE",
        "Parameter",
        "Range",
        "SHARE",
        "assumed",
        "calibrated",
        "given_or",
        "per_point",
        "sourced",
    ),
    "registry": ("register", "unregister"),
    "results.design": ("Design",),
    "results.result": ("Result",),
    "results.stored": ("load",),
    "results.windio": ("export_windio",),
    "studies.base": ("Study",),
    "studies.outcome": ("design_of",),
    "studies.work": ("Work",),
    "validation": ("Figure",),
}

if TYPE_CHECKING:
    from drivecoe.api import build, build_drivetrain, run
    from drivecoe.drivers.base import Driver
    from drivecoe.drivers.search import Search, Solution
    from drivecoe.errors import InputError
    from drivecoe.hooks import hookimpl
    from drivecoe.model.chain import Chain
    from drivecoe.model.component import Component, Results
    from drivecoe.model.plant import Plant
    from drivecoe.model.topology import Topology
    from drivecoe.model.variables import (
        ANY,
        POSITIVE,
        SHARE,
        DesignVariable,
        Input,
        Option,
        Output,
        Overridable,
        Parameter,
        Range,
        assumed,
        calibrated,
        given_or,
        per_point,
        sourced,
    )
    from drivecoe.registry import register, unregister
    from drivecoe.results.design import Design
    from drivecoe.results.result import Result
    from drivecoe.results.stored import load
    from drivecoe.results.windio import export_windio
    from drivecoe.studies.base import Study
    from drivecoe.studies.outcome import design_of
    from drivecoe.studies.work import Work
    from drivecoe.validation import Figure

__all__ = [
    "ANY",
    "POSITIVE",
    "SHARE",
    "Chain",
    "Component",
    "Design",
    "DesignVariable",
    "Driver",
    "Figure",
    "Input",
    "InputError",
    "Option",
    "Output",
    "Overridable",
    "Parameter",
    "Plant",
    "Range",
    "Result",
    "Results",
    "Search",
    "Solution",
    "Study",
    "Topology",
    "Work",
    "assumed",
    "build",
    "build_drivetrain",
    "calibrated",
    "design_of",
    "export_windio",
    "given_or",
    "hookimpl",
    "load",
    "per_point",
    "register",
    "run",
    "sourced",
    "unregister",
]


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"drivecoe.{home}"), name)
    raise AttributeError(f"module 'drivecoe' has no attribute '{name}'")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
