"""One drive train with all its figures, in the units that the result states."""

from dataclasses import dataclass, field
from typing import Any, Literal

from drivecoe.errors import suggest


@dataclass(frozen=True)
class Constraint:
    """A limit and how the design stands to it.

    Attributes:
        margin: The room left as a share of the bound; negative where the limit is broken.
        own: Whether the limit is the model's, not the user's.
    """

    name: str
    sense: Literal["max", "min", "equals"]
    bound: float
    value: float
    margin: float
    satisfied: bool
    binding: bool
    own: bool


@dataclass(frozen=True)
class Choice:
    """A variable that the study was free to choose. `at_bound` is "min", "max" or None."""

    name: str
    value: float
    min: float
    max: float
    start: float
    at_bound: str | None


@dataclass(frozen=True)
class Design:
    """The outcome for one topology.

    Attributes:
        converged: None where nothing was optimised.
        values: Every input and result that is one number, by dotted name.
        arrays: Those that are several, such as one for each operating point.
        options: The choices that shaped the model, and the model in each slot.
        parts: The parts of the drive train, in the order in which power passes.
        known_parts: The names whose values are a supplier's, not the model's.
        search: The driver, its count of evaluations and its history.
        case: The ``evaluate`` case that gives this design again, by dotted key.
    """

    topology: str
    feasible: bool
    values: dict[str, float]
    constraints: list[Constraint] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    converged: bool | None = None
    variables: list[Choice] = field(default_factory=list)
    arrays: dict[str, list[float]] = field(default_factory=dict)
    options: dict[str, Any] = field(default_factory=dict)
    parts: list[str] = field(default_factory=list)
    known_parts: list[str] = field(default_factory=list)
    search: dict[str, Any] = field(default_factory=dict)
    case: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, name: str) -> float:
        if name not in self.values:
            raise KeyError(f"{self.topology} has no value '{name}'.{suggest(name, self.values)}")
        return self.values[name]

    @property
    def broken(self) -> list[Constraint]:
        """The limits that it breaks, the worst first."""
        unmet = (each for each in self.constraints if not each.satisfied)
        return sorted(unmet, key=lambda each: each.margin)

    @property
    def chosen_options(self) -> dict[str, Any]:
        """The options that the case left to the search, as it chose them."""
        tried = self.search.get("tried") or [{}]
        return {name: self.options[name] for name in tried[0] if name in self.options}

    @property
    def sound(self) -> bool:
        """Whether it keeps every limit and, if it was optimised, converged."""
        return self.feasible and self.converged is not False

    @property
    def failed(self) -> bool:
        """Whether it was optimised and is not sound. A design that was only evaluated never is."""
        return self.converged is not None and not self.sound

    @property
    def status(self) -> str:
        """How it came about, and whether it is sound, in a few words."""
        if not self.sound:
            return "not converged" if self.feasible else "infeasible"
        if self.converged:
            return "converged"
        return "at starting values, where not given" if self.variables else "evaluated as given"
