"""Units: OpenMDAO's library, with the currencies and the watt-hour that it lacks."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from openmdao.utils.units import add_unit, unit_conversion, valid_units

# Units of each currency for one euro: the European Central Bank's means for 2024, rounded.
PER_EURO = {"EUR": 1.0, "USD": 1.08, "GBP": 0.847}
_CURRENCY = re.compile("|".join(PER_EURO))

for _name, _definition in {
    "Wh": "3600*J",
    **{code: f"{PER_EURO['USD'] / rate}*USD" for code, rate in PER_EURO.items() if code != "USD"},
}.items():
    if not valid_units(_name):  # a host model may have defined its own
        add_unit(_name, _definition)


def factor(source: str, target: str) -> float:
    """What to multiply by to go from one unit to another. Raises TypeError if there is none."""
    if source == target:
        return 1.0
    return float(unit_conversion(source or "unitless", target or "unitless")[0])


def currency_in(unit: str) -> str | None:
    """The currency that a unit counts in, if any."""
    found = _CURRENCY.search(unit)
    return found.group() if found else None


@dataclass(frozen=True)
class Money:
    """The currency that results are shown in, and the rates between all currencies."""

    currency: str = "EUR"
    per_euro: Mapping[str, float] = field(default_factory=lambda: PER_EURO)

    def rate(self, source: str, target: str) -> float:
        """Units of `target` for one of `source`."""
        return self.per_euro[target] / self.per_euro[source]

    def shown_unit(self, unit: str) -> str:
        """A model's unit as results state it."""
        return _CURRENCY.sub(self.currency, unit)

    def shown_factor(self, unit: str) -> float:
        """What takes a value from a model's unit to `shown_unit`."""
        currency = currency_in(unit)
        return self.rate(currency, self.currency) if currency else 1.0


def quantity_text(value: float, unit: str) -> str:
    """A value for a message, to four figures or whole, with its unit."""
    number = f"{value:,.0f}".replace(",", " ") if 1e4 <= abs(value) < 1e12 else f"{value:.4g}"
    return f"{number} {unit}".strip()
