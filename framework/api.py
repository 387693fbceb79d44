"""The two ways in from Python: run a case, or build its OpenMDAO group."""

from collections.abc import Mapping
from os import W_OK, PathLike, access
from pathlib import Path
from typing import Any

from drivecoe.case.case import Case, CaseSource
from drivecoe.errors import InputError
from drivecoe.files import write_atomically
from drivecoe.model.plant import Plant
from drivecoe.results.result import Result
from drivecoe.running.checkpoint import Checkpoint, identity
from drivecoe.studies.base import Study
from drivecoe.studies.work import Work


def run(
    case: CaseSource,
    changes: Mapping[str, Any] | None = None,
    *,
    output: str | PathLike[str] | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Result:
    """Run the study of a case: a path, the name of a bundled case, or a dict.

    Args:
        changes: Values that override the case's, by dotted key, as ``--set`` gives them.
        output: A folder for the result. A run that was cut short resumes from what it left there.
        jobs: The number of local processes to work in.
        scheduler: The address of a Dask scheduler to work on instead.

    Raises:
        InputError: For bad input.
    """
    study = Study.of(Case.load(case, changes))
    checkpoint = None if output is None else _checkpoint(study, Path(output))
    with Work(jobs, scheduler, checkpoint) as work:
        result = study.run(work)
    if checkpoint:
        write_atomically(checkpoint.path.with_name("result.json"), result.to_json())
        checkpoint.remove()
    return result


def build(
    case: CaseSource, topology: str | None = None, changes: Mapping[str, Any] | None = None
) -> Plant:
    """The whole plant of a case as an OpenMDAO group, for `topology` or else the case's first."""
    loaded = Case.load(case, changes)
    if topology is not None and topology.lower() not in loaded.topologies:
        loaded = Case.load(case, {**(changes or {}), "topology": topology})
    plants = Study.of(loaded).plants
    return plants[topology.lower() if topology else loaded.topologies[0]]


def _checkpoint(study: Study, folder: Path) -> Checkpoint:
    """The checkpoint in the output folder, which is tried now and not after hours of work."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"-o {folder}: cannot make this folder: {error.strerror}.") from None
    if not access(folder, W_OK):
        raise InputError(f"-o {folder}: cannot write in this folder.")
    case = study.case
    readers = [case.settings, *(plant.settings for plant in study.plants.values())]
    values = {key: entry.value for key, entry in case.preset.entries.items()} | case.as_written()
    return Checkpoint(folder, identity(values, (path for each in readers for path in each.files)))
