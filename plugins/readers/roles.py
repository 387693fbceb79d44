"""What a column holds, as far as its label tells."""

import re
from collections.abc import Callable
from typing import Literal

from drivecoe.data.layout import HEIGHT_ROW
from drivecoe.data.table import Table
from drivecoe.plugins.readers import labels

Role = Literal[
    "time", "speed", "direction", "waves", "flag", "weight", "level", "group",
    "density", "pressure", "temperature", "shear",
]  # fmt: skip

_LONGEST_DESCRIPTION = 200
_LEVEL = r"range( gate)?|distance|elevation|hgt|alt|h"
_GROUP = (
    r"(b|bin|cell|stn|stations?|site|location|buoy|mast|sensor|turbine|wtg|num poste|point)"
    r"( (id|no|nr|number|name|index))?|lat|latitude|lon|longitude"
)
_WEIGHT = r"weights?|prob\w*|freq\w*|occurr?ences?|duration|hours|counts?"
_GOOD_OR_BAD = (
    r"(.* )?(ok|err)|use|keep|good|bad( data)?|iced?|icing|suspect|reject\w*|error( code)?"
    r"|mask|filter\w*|q ff"
)
_PRESSURE = (
    r"pressure|pres|press|baro?\w*|bp|sp|psfc|ps|m?slp?|prmsl|\w*druck|[hk]pa|m(illi)?bars?|mb"
)
_TEMPERATURE = r"\w*temp(eratur\w*)?|atmp|tair|tas|dry.?bulb|t 2( m)?|2 t|celcius|celsius"
_NOT_THE_AIR = (
    r"m?dew\w*|water|sea(?!.level)|sst|soil|ground|m?wet|pod|cpu|panel|logger|internal|battery|skin"
    r"|potential|apparent|feels|module|cell|vapou?r|tendency|diff\w*|delta|dbar|power|ptemp"
)


def role_of(label: str) -> Role | None:
    stem = labels.stem(label)
    if labels.has(labels.FLAG, label) or re.fullmatch(rf"(is )?({_GOOD_OR_BAD})|qff|q \w+", stem):
        return "flag"
    if labels.is_speed(label):
        return "speed"
    if labels.is_direction(label):
        return "direction"
    if labels.is_wave_height(label):
        return "waves"
    if HEIGHT_ROW.fullmatch(stem) or re.fullmatch(_LEVEL, stem):
        return "level"
    if re.fullmatch(_GROUP, stem):
        return "group"
    if re.fullmatch(_WEIGHT, stem) and not labels.has("hz", label):
        return "weight"
    if re.fullmatch(r"(wind )?shear( exp\w*| coeff\w*)?|alpha", stem):
        return "shear"
    return _role_in_air(label)


def _role_in_air(label: str) -> Role | None:
    if labels.has(f"{labels.NOT_A_MEAN}|{_NOT_THE_AIR}", label):
        return None
    if labels.has(r"density|rho|\w*dichte", label) and not labels.has(r"w ?/ ?m\S*", label):
        return "density"
    with_height = re.fullmatch(r"([pt]) \d+(\.\d+)?( m)?( avg| mean)?", labels.stem(label))
    letter = with_height[1] if with_height else labels.stem(label)
    if labels.has(_PRESSURE, label) or letter == "p":
        return "pressure"
    in_degrees = re.search(r"(°|deg ?|avg )[cf]\b", labels.words(label))
    return "temperature" if labels.has(_TEMPERATURE, label) or letter == "t" or in_degrees else None


def with_legend(label: str, meaning: str | None) -> str:
    """A code means what the legend says; a name that is understood only gains unit and height."""
    if not meaning or not label:
        return label
    if role_of(label) is None or re.fullmatch(r"[A-Za-z]{1,2}", label):
        return meaning if role_of(meaning) or " " in meaning else label
    return f"{label} {meaning}" if role_of(meaning) == role_of(label) else label


def with_height_of(label: str, description: str) -> str:
    """A speed's label with the height that only another description of that speed gives."""
    description = description[:_LONGEST_DESCRIPTION]
    height = labels.stated_height(description)
    if not height or labels.height(label) or not all(map(labels.is_speed, (label, description))):
        return label
    return f"{label} at {height:g} m"


def columns_of(table: Table, holds: Callable[[str], object]) -> list[int]:
    """The columns whose labels pass a test."""
    return [at for at, label in enumerate(table.labels) if holds(label)]
