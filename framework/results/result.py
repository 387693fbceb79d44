"""The result of a study, and its JSON form."""

import dataclasses
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from drivecoe.errors import suggest
from drivecoe.results.design import Design

FORMAT = 1


@dataclass(frozen=True)
class Result:
    """Designs, best first, and whatever else the study found.

    Attributes:
        study: The kind of study.
        units: The unit of each dotted name; "" for none.
        exchange: Units of each currency for one euro, as used.
        findings: The conclusions, in sentences.
        case: The case by dotted key, with every change applied.
        details: The study's own figures. JSON has each of its keys at the top.
    """

    study: str
    name: str
    preset: str
    objective: str
    maximise: bool
    currency: str
    price_year: int
    exchange: dict[str, float]
    units: dict[str, str]
    designs: list[Design]
    findings: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    case: dict[str, Any] = field(default_factory=dict)
    details: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, topology: str) -> Design:
        for design in self.designs:
            if design.topology == topology:
                return design
        hint = suggest(topology, [each.topology for each in self.designs])
        raise KeyError(f"'{topology}' is not in the result.{hint}")

    @property
    def best(self) -> Design | None:
        """The best design that keeps every limit and converged, if there is one."""
        return next((design for design in self.designs if design.sound), None)

    @property
    def complete(self) -> bool:
        """Whether every topology that was optimised has a feasible, converged design."""
        return all(design.sound for design in self.designs if design.converged is not None)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, with None for any number that is not finite."""
        data: dict[str, Any] = plain(self)
        details = data.pop("details")
        return {"format": FORMAT, **data, **details}

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, allow_nan=False)


def plain(value: Any) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if dataclasses.is_dataclass(value):
        value = {each.name: getattr(value, each.name) for each in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return value if isinstance(value, str | int | None) else str(value)
