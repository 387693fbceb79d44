"""An ordinary OpenMDAO component or group as a step of a batch, run one point at a time."""

import dataclasses
from collections.abc import Mapping
from copy import deepcopy

import numpy as np
from openmdao.core.analysis_error import AnalysisError
from openmdao.core.problem import Problem
from openmdao.core.system import System

from drivecoe.errors import suggest
from drivecoe.maths import Array
from drivecoe.model.derivatives import row_by_row
from drivecoe.model.step import Values, pack, size_of, unpack
from drivecoe.model.variables import Input, Limit, Output, Range, Variable


class Foreign:
    """Runs a copy of `system` in a problem of its own, and uses the system's own derivatives.

    `names` gives a dotted name, or a whole declaration, for each variable that others may see.
    """

    batched = False

    def __init__(self, system: System, names: Mapping[str, str | Variable]) -> None:
        self.system = system
        self.inputs: dict[str, Variable] = {}
        self.outputs: dict[str, Variable] = {}
        self.limits: list[Limit] = []
        self._problem = Problem(reports=False)
        copy = self._problem.model.add_subsystem("foreign", deepcopy(system), promotes=["*"])
        self._problem.setup()
        self._problem.final_setup()

        found = {
            metadata["prom_name"]: (kind, metadata)
            for kind, side in ((Input, "input"), (Output, "output"))
            for metadata in copy.get_io_metadata(side).values()
        }
        for key, name in names.items():
            if key not in found:
                raise TypeError(f"{type(system).__name__} has no '{key}'.{suggest(key, found)}")
            kind, metadata = found[key]
            declared = kind(name, "", metadata["desc"]) if isinstance(name, str) else name
            if getattr(declared, "at_most", None) or getattr(declared, "at_least", None):
                raise TypeError(f"Put the limit on '{declared.name}' in a Component that reads it")
            variable = dataclasses.replace(
                declared, unit=metadata["units"] or "", size=int(metadata["size"])
            )
            (self.outputs if kind is Output else self.inputs)[key] = variable

    def evaluate(self, values: Values) -> dict[str, Array]:
        """The outputs by dotted name; NaN where the system's solver gives up."""
        rows = pack(values, self.inputs.values())
        return unpack(row_by_row(self._run, self._jacobian)(rows), self.outputs.values())

    def design_ranges(self, values: Values) -> dict[str, Range]:
        return {}

    def _run(self, point: Array) -> Array:
        failed = np.full(sum(map(size_of, self.outputs.values())), np.nan)
        if not np.isfinite(point).all():
            return failed  # NaN would stay in a solver's state and spoil later points
        values = unpack(point[np.newaxis], self.inputs.values())
        for key, variable in self.inputs.items():
            self._problem.set_val(key, values[variable.name])
        try:
            self._problem.run_model()
        except AnalysisError:
            return failed
        return np.concatenate([self._problem.get_val(key).ravel() for key in self.outputs])

    def _jacobian(self) -> Array:
        totals = self._problem.compute_totals(
            list(self.outputs), list(self.inputs), return_format="array"
        )
        return np.asarray(totals)
