"""The two ways in from Python: run a case, or build its OpenMDAO group."""

from collections.abc import Mapping
from typing import Any

from drivecoe.case.case import Case, CaseSource
from drivecoe.model.plant import Plant
from drivecoe.results.result import Result
from drivecoe.studies.base import Study
from drivecoe.studies.work import Work


def run(case: CaseSource, changes: Mapping[str, Any] | None = None) -> Result:
    """Run the study of a case: a path, the name of a bundled case, or a dict.

    `changes` override values by dotted key, as ``--set`` does. Bad input raises `InputError`.
    """
    return Study.of(Case.load(case, changes)).run(Work())


def build(
    case: CaseSource, topology: str | None = None, changes: Mapping[str, Any] | None = None
) -> Plant:
    """The whole plant of a case as an OpenMDAO group, for `topology` or else the case's first."""
    loaded = Case.load(case, changes)
    if topology is not None and topology.lower() not in loaded.topologies:
        loaded = Case.load(case, {**(changes or {}), "topology": topology})
    plants = Study.of(loaded).plants
    return plants[topology.lower() if topology else loaded.topologies[0]]
