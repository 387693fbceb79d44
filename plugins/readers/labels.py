"""What a column's label says: its quantity, its unit and its height."""

import re

from drivecoe.data.site import Medium

FOOT = 0.3048
# Each unit's size in m/s, and its spellings. Longer spellings come first.
SPEED_UNITS = {
    "cm/s": (0.01, r"cm ?/ ?s(ec)?|cm[ .]?s\W*1|cm s|cmps|cms"),
    "mm/s": (0.001, r"mm ?/ ?s(ec)?|mm[ .]?s\W*1|mm s"),
    "km/h": (1 / 3.6, r"km ?/ ?hr?|km[ .]?h(\W*1)?|kph|kmph"),
    "knots": (1852 / 3600, r"kn|kts?|knots?|knoten"),
    "mph": (0.44704, r"mph|mp/h|mi(les)? ?(/|per) ?h(r|our)?"),
    "ft/s": (FOOT, r"f(ee)?t ?[/ ] ?s(ec)?|fps"),
    "m/s": (1.0, r"m ?/ ?s(ec)?|m[ .]?s(\W*[1¹])?|mps|met(er|re)s? ?(/|per) ?sec(ond)?"),
}

_SPEED = r"\w*speeds?|w?spd|ws|vel|velocity|\w*geschwindigkeit|vitesse|velocidade?|vhub"
_BARE_SPEED = r"(wind|current|ff|[uv])( avg| mean)?( ?\d+ ?m?)?"
_DIRECTION = r"\w*direction|w?dir|winddir|wd|heading|\w*richtung"
_WAVES = r"(sig\w* )?wave ?(height|ht)s?|hs|hm ?0|h s|hsig|swh|wvht|vhm ?0|wellenh\w+|waves?"
_NOT_A_MEAN = (
    r"gusts?|gst|max\w*|min(?<!\d min)(imum)?|std\w*|sd|sigma|dev\w*|var\w*|ti|turbulence|flag"
    r"|qc|quality|status|count|error|uncertainty|shear"
)
_NOT_THE_FLOW = (
    r"rotor|generator|shaft|rpm|tip|ship|vessel|sound|friction|vert\w*|up(ward)?|east\w*|north\w*"
    r"|component|[xyzw]|waves?|swell"
)


def words(label: str) -> str:
    """A label in lower case, with spaces between its words: WindSpeed_80m is wind speed 80 m."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[a-zA-Z])(?=\d)|(?<=\d)(?=[a-zA-Z])", " ", label)
    return " ".join(spaced.replace("_", " ").lower().split())


def has(pattern: str, label: str) -> bool:
    """Whether whole words of the label match."""
    return re.search(rf"(?<![\w/])(?:{pattern})(?![\w/])", words(label)) is not None


def is_speed(label: str) -> bool:
    """Whether the column holds the mean speed of the flow."""
    name = re.sub(r"[(\[].*|\w*/.*", "", words(label)).strip()
    named = has(_SPEED, label) or re.fullmatch(_BARE_SPEED, name) is not None
    return named and not has(f"{_NOT_A_MEAN}|{_NOT_THE_FLOW}|{_DIRECTION}", label)


def northward_twin(label: str) -> str | None:
    """For the eastward part of a flow, the words that its northward part would have."""
    pairs = {"u": "v", "east": "north", "eastward": "northward", "uo": "vo", "ugrd": "vgrd"}
    parts = words(label).split()
    twin = [pairs.get(part, part) for part in parts]
    return " ".join(twin) if twin != parts and not has(_NOT_A_MEAN, label) else None


def is_direction(label: str) -> bool:
    return has(_DIRECTION, label) and not has(f"{_NOT_A_MEAN}|waves?|swell", label)


def is_wave_height(label: str) -> bool:
    """Whether the column holds the significant height of the whole sea."""
    others = f"{_NOT_A_MEAN}|{_DIRECTION}|period|swell|wind|power|energy|length"
    return has(f"{_WAVES}|significant height", label) and not has(others, label)


def medium(label: str) -> Medium | None:
    if has(r"currents?|tid(e|al)|water|stream", label):
        return "current"
    return "wind" if has(r"wind\w*|wspd|ws", label) else None


def speed_unit(label: str) -> str | None:
    """The key of `SPEED_UNITS` that the label spells."""
    return next((unit for unit, (_, spelt) in SPEED_UNITS.items() if has(spelt, label)), None)


def bracketed(label: str) -> str | None:
    """What stands in the label's last brackets, which is usually its unit."""
    found = re.findall(r"[(\[]([^()\[\]]+)[)\]]", label)
    return found[-1].strip() if found else None


def length_unit(label: str) -> float:
    """The size in metres of the unit of length that the label names."""
    sizes = {"ft|feet": FOOT, "cm": 0.01, "mm": 0.001}
    return next((size for spelt, size in sizes.items() if has(spelt, label)), 1.0)


def height(label: str) -> float | None:
    """The height in metres in a label such as `wind speed at 100m`, `Spd80mN` or `WS_120`."""
    text = words(label)
    if stated := re.search(
        r"(\d+(?:[.,]\d+)?) ?(m[nsewab]?|met(?:er|re)s?|ft|feet)\b(?! ?/)", text
    ):
        return float(stated[1].replace(",", ".")) * length_unit(stated[2])
    # A single digit more likely counts the sensors.
    bare = re.search(rf"\b(?:{_SPEED}|{_DIRECTION}|wind|[uv]) ([1-9]\d\d?)\b(?! ?min)", text)
    return float(bare[1]) if bare else None
