"""Every use of a private name of OpenMDAO, so that a new release is checked in this file alone."""

from typing import Any, NamedTuple

import numpy as np
from openmdao.core.driver import Driver, RecordingDebugging
from openmdao.core.group import Group

from drivecoe.maths import Array


def added_subsystems(group: Group) -> int:
    """How many subsystems were added to a group before its setup."""
    return len(group._static_subsystems_allprocs)


def has_connections(group: Group) -> bool:
    """Whether `connect` was called on a group before its setup."""
    return bool(group._static_manual_connections)


def has_own_design_variables(group: Group) -> bool:
    """Whether design variables were added to a group before its setup."""
    return bool(group._static_design_vars)


def posed_on(group: Group) -> tuple[dict[str, Any], dict[str, Any]]:
    """The design variables and the responses that were added to a group, at any time."""
    return (
        group._static_design_vars | group._design_vars,
        group._static_responses | group._responses,
    )


class Bounds(NamedTuple):
    """The bounds on each element of a design variable or constraint; infinite if there is none."""

    lower: Array
    upper: Array
    equals: Array


class OpenDriver(Driver):
    """OpenMDAO's driver, with public names for what a subclass needs of it."""

    def declare_options(self) -> None:
        """Subclasses declare their options here."""

    def _declare_options(self) -> None:
        self.declare_options()

    def require_one_objective(self) -> None:
        """Raise an error if the problem has none, or several."""
        self._check_for_missing_objective()
        if (count := sum(each["size"] for each in self._objs.values())) > 1:
            raise RuntimeError(
                f"{type(self).__name__} takes one objective, but the problem has {count}."
            )

    def design_var_bounds(self, name: str) -> Bounds:
        """In the driver's scaling."""
        return self._bounds("design_var", name, self._designvars[name])

    def constraint_bounds(self, name: str) -> Bounds:
        """In the driver's scaling."""
        return self._bounds("constraint", name, self._cons[name])

    def scaled_totals(self, variables: list[str]) -> Array:
        """The derivatives of the objective and then the constraints, at the last run."""
        totals: Array = self._compute_totals(
            [*self._objs, *self._cons], variables, return_format="array"
        )
        return totals

    def run_at(self, point: Array) -> None:
        """Run the model at scaled design variables, and record the iteration."""
        self._vectors["design_var"].set_data(point, driver_scaling=True)
        self._set_design_vars(driver_scaling=True)
        with RecordingDebugging(self._get_name(), self.iter_count, self):
            self.iter_count += 1
            self._run_solve_nonlinear()

    def _bounds(self, kind: str, name: str, metadata: dict[str, Any]) -> Bounds:
        scaled = self._autoscaler.get_bounds_scaling(kind)[name]
        scaler = metadata["total_scaler"]
        sign = np.sign(1.0 if scaler is None else np.ravel(scaler)) * np.ones(metadata["size"])

        def side(values: Array | None, unbounded: Array) -> Array:
            return unbounded if values is None else np.where(np.isinf(values), unbounded, values)

        lower, upper = side(scaled.lower, -sign * np.inf), side(scaled.upper, sign * np.inf)
        # A negative scaler turns a lower bound into an upper one, but OpenMDAO does not swap them.
        lower, upper = np.where(sign > 0, (lower, upper), (upper, lower))
        return Bounds(lower, upper, side(scaled.equals, sign * np.inf))
