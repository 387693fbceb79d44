"""The chartered vessels: what each can do, and what it costs."""

from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

from drivecoe.components.maintenance.weather import NO_WIND_LIMIT
from drivecoe.model.variables import (
    NOT_NEGATIVE,
    POSITIVE,
    DesignVariable,
    Interval,
    Parameter,
    Source,
    assumed,
    sourced,
)

T = TypeVar("T")

WOMBAT = sourced("NREL's WOMBAT 0.13.5 library, at 1.08 USD/EUR")
DINWOODIE = sourced("Dinwoodie et al. 2015")
_ASSUMED = assumed()
_WHOLE_JOB = 1e5  # h, which no repair reaches


class Abilities(NamedTuple, Generic[T]):
    """What decides how soon a vessel gets its jobs done."""

    wave_limit: T
    wind_limit: T
    window: T
    move_time: T
    hold_time: T
    duty: T
    calls: T
    turbines_served: T
    mobilisation_time: T
    least_charter: T


_ABILITIES = Abilities[tuple[str, str, Interval]](
    ("m", "Highest significant waves in which it works", POSITIVE),
    ("m/s", "Strongest wind in which it works", POSITIVE),
    ("h", "Spell of good weather that it needs", NOT_NEGATIVE),
    ("h", "Moving to a turbine and setting up", NOT_NEGATIVE),
    ("h", "Longest stay for one job; the rest is done in day shifts without it", POSITIVE),
    ("", "Share of the day in which it works", (0.01, 1.0)),
    ("", "Calls for each job: 2 to fetch a nacelle and bring it back, 1 to swap it", (1.0, 10.0)),
    ("", "Most turbines that one vessel serves", POSITIVE),
    ("d", "From the call to its arrival, for a spot hire", NOT_NEGATIVE),
    ("d", "Shortest spot hire", NOT_NEGATIVE),
)


class Vessel(NamedTuple):
    """A kind of vessel, with the defaults of its parameters."""

    role: str
    """"lift" or "support"."""
    abilities: Abilities[tuple[float, Source]]
    day_rate: float
    """EUR, for the smallest class."""
    mobilisation_hire: float
    """Days."""
    class_masses: Sequence[float] = ()
    class_heights: Sequence[float] = ()
    class_multiples: Sequence[float] = ()

    @property
    def heading(self) -> str:
        return f"maintenance.{self.role}_vessel"

    def parameters(self) -> list[Parameter]:
        """The declarations of its `Abilities`, in their order."""
        rows = zip(Abilities._fields, _ABILITIES, self.abilities, strict=True)
        return [
            Parameter(f"{self.heading}.{name}", unit, meaning, default, source, limits=limits)
            for name, (unit, meaning, limits), (default, source) in rows
        ]

    def terms(self, strategy: str) -> list[Parameter]:
        """The design variable of a charter strategy, if it has one."""
        terms: dict[str, Parameter] = {
            "batch": DesignVariable(
                f"{self.heading}.batch_threshold",
                "",
                "Jobs that must wait before the vessel is called",
                3.0,
                limits=(1, 100),
                bounds=(1, 6),
            ),
            "annual": DesignVariable(
                f"{self.heading}.annual_charter",
                "d",
                "Days booked each year",
                30.0,
                limits=(1, 364),
                bounds=(14, 300),
            ),
        }
        return [terms[strategy]] if strategy in terms else []


JACK_UP = Vessel(
    "lift",
    Abilities(
        wave_limit=(2.0, DINWOODIE),
        wind_limit=(10.0, DINWOODIE),
        window=(12.0, _ASSUMED),
        move_time=(12.0, _ASSUMED),
        hold_time=(120.0, sourced("Windpower Monthly, article 1214101")),
        duty=(1.0, DINWOODIE),
        calls=(1.0, _ASSUMED),
        turbines_served=(100.0, _ASSUMED),
        mobilisation_time=(45.0, _ASSUMED),
        least_charter=(14.0, _ASSUMED),
    ),
    day_rate=90e3,
    mobilisation_hire=3.0,
    class_masses=(100e3, 350e3, 1000e3),
    class_heights=(120.0, 175.0, 250.0),
    class_multiples=(2.57, 4.12, 6.43),
)
FIELD_SUPPORT = Vessel(
    "support",
    Abilities(
        wave_limit=(2.0, WOMBAT),
        wind_limit=(NO_WIND_LIMIT, WOMBAT),
        window=(12.0, _ASSUMED),
        move_time=(1.0, _ASSUMED),
        hold_time=(_WHOLE_JOB, _ASSUMED),
        duty=(0.5, _ASSUMED),
        calls=(1.0, _ASSUMED),
        turbines_served=(100.0, _ASSUMED),
        mobilisation_time=(15.0, WOMBAT),
        least_charter=(4.0, WOMBAT),
    ),
    day_rate=28.4e3,
    mobilisation_hire=0.0,
)
RETRIEVAL = Vessel(
    "lift",
    Abilities(
        wave_limit=(2.0, _ASSUMED),
        wind_limit=(15.0, _ASSUMED),
        window=(12.0, _ASSUMED),
        move_time=(2.0, _ASSUMED),
        hold_time=(8.0, _ASSUMED),
        duty=(1 / 3, assumed("slack water")),
        calls=(2.0, _ASSUMED),
        turbines_served=(25.0, _ASSUMED),
        mobilisation_time=(21.0, assumed("with the wait for neaps")),
        least_charter=(3.0, _ASSUMED),
    ),
    day_rate=35e3,
    mobilisation_hire=2.0,
    class_masses=(80e3, 400e3),
    class_multiples=(3.25, 6.6),
)
