"""What a column's label says: its quantity, its unit and its height."""

import re
from functools import lru_cache

from drivecoe.data.site import Medium

FOOT = 0.3048
# Each unit's size in m/s, and its spellings. Longer spellings come first.
SPEED_UNITS = {
    "cm/s": (0.01, r"cm ?/ ?s(ec)?|cm[ .]?s\W*1|cm s|cmps|cms|centimet\w+ ?(/|per) ?sec(ond)?"),
    "mm/s": (0.001, r"mm ?/ ?s(ec)?|mm[ .]?s\W*1|mm s|millimet\w+ ?(/|per) ?sec(ond)?"),
    "dm/s": (0.1, r"dm ?/ ?s(ec)?|dm[ .]?s\W*1"),
    "km/h": (1 / 3.6, r"km ?/ ?(hr?|u)|km[ .]?h(\W*1)?|kph|kmph"),
    "knots": (1852 / 3600, r"kn|kts?|knots?|knoten|sknt"),
    "mph": (0.44704, r"mph|sped|mp/h|mi(les)? ?(/|per) ?h(r|our)?"),
    "ft/s": (FOOT, r"f(ee)?t ?[/ ] ?s(ec)?|fps"),
    "m/s": (1.0, r"m ?/ ?s(ec)?|m[ .]?s(\W*[1¹])?|mps|met(er|re)s? ?(/|per) ?sec(ond)?"),
}
_FRACTIONS = {
    0.1: r"(?<![\d.,])0?[.,]1(?![\d.,]) ?(?!m\b(?! ?[/s]))[a-z°]|1 ?/ ?10(?!\d)|tenths?|zehntel"
    r"|dixi[eè]mes?|tiende|/s ?[*x] ?10(?!\d)",
    0.01: r"(?<![\d.,])0?[.,]01(?![\d.,]) ?[a-z°]|1 ?/ ?100(?!\d)|hundredths?|/s ?[*x] ?100(?!\d)",
}

SPEED = (
    r"\w*speed(?:s|ms)?|sped|w?spd|ws|wsp|wdsp|wspeed|windspd|vel|velocity|\w*geschwindigkeit"
    r"|vitesse|vhub|vhm(?= [1-9])|velocidade?|velocit[àa]|\w*snelheid|\w*hastigh?ed|\w*hastighet"
    r"|anem\w*|sknt|sfc ?wind"
)
_BARE_SPEED = (
    r"(\d+ ?m? )?(wind|current|cup|cs|ff|si|vent|viento|vind|[uv](hor|mag)?)"
    r"( avg| mean| ave| hor\w*)?"
    r"( at)?(\W*\d+([.,]\d+)? ?m?)?( avg| mean| ave)?"
)
DIRECTION = (
    r"\w*direction|w?dir|winddir|wd|wddir|drct|dd|vane|heading|\w*richtung|\w*richting|\w*riktning"
    r"|direcci[oó]n"
)
_WAVES = r"(sig\w* )?wave ?(height|ht)s?|hs|hm ?0|h s|hsig|swh|wvht|vhm ?0|wellenh\w+|waves?"
FLAG = (
    r"\w*flags?|flg|qc|qf|qa|qual|quality|kvalitet|qualit[äé]t?|status|valid(ity)?|invalid"
    r"|disabled|excluded?|availability|avail"
)
NOT_A_MEAN = (
    r"gusts?|gst|peak|max\w*|std\w*|sd|sigma|dev\w*|var\w*|ti|turb(ulen\w*)?"
    r"|(?<!\b[125] )(?<!\b[13]0 )(?<!\b15 )min|minim\w*"
    r"|dispersion|count|err|error|ok|uncert\w*|source|shear|b[oö]e\w*|\w*spitze|\w*stoot|rafale"
    rf"|{FLAG}"
)
_NOT_THE_FLOW = (
    r"rotor|generator|shaft|rpm|tip|ship|vessel|boat|sound|soundspeed|sos|friction|u ?star|u\*"
    r"|vert\w*|up(ward)?|east\w*|north\w*|zonal|meridional|component|[xy]|(?<!m )w|z(?! ?=? ?\d)"
    r"|waves?|swell|stokes|radial|rws|vhm(?! [1-9])|ice|fall|intensity|correlation|amplitude|signal"
    r"|[cs]nr"
)
_TWINS = {"u": "v", "east": "north", "eastward": "northward", "zonal": "meridional", "x": "y"}
_TWINS |= {"ueast": "vnorth", "eas": "nor"}
_TWINS |= {"e": "n", "ve": "vn", "vx": "vy", "ux": "uy", "eastern": "northern"}
_TWINS |= {f"u{end}": f"v{end}" for end in ("o", "a", "as", "grd", "wnd", "wind", "cur", "vel")}
# The side of the mast on which a sensor stands follows its height.
_BOOM = r"(?:(?<=\d m)|(?<=ws \d\d)|(?<=ws \d{3})) (?:(?:north|south|east|west|w)[- ]?){1,2}\b"
_NUMBER = r"\d+(?:[.,]\d+)?"


@lru_cache(maxsize=4096)
def words(label: str) -> str:
    """A label in lower case, with spaces between its words: WindSpeed_80m is wind speed 80 m."""
    spaced = re.sub(
        r"(?<=[a-z]{2})(?=[A-Z])|(?<=[a-zA-Z])(?=/?\d|Std|Max|Min|Avg|SD|UID)|(?<=\d)(?=[a-zA-Z])",
        " ",
        _with_decimal_point(label),
    )
    return " ".join(re.sub(r"_| /(?=\d+ m\b)| /(?=\d+$)", " ", spaced).lower().split())


def _with_decimal_point(label: str) -> str:
    """Names of columns spell 82.5 m as 82_5m or 82p5, but Ch2_80m and WS_1_80m count sensors."""
    counted = r"(?<!ch)(?<!bin)(?<!cell)(?<!ch_)(?<!bin_)(?<!cell_)(?<![#\d.])"
    decimals = r"(\d+)[_p](\d|0\d)|([3-9]\d|\d{3})[_p]([27]5|[1-9]0)(?=_?m)"
    return re.sub(
        rf"(?i){counted}(?:{decimals})(?=_?m(?!in|ax)|_av|$)",
        lambda found: f"{found[1] or found[3]}.{found[2] or found[4]}",
        re.sub(r"(\d\d)(?:-(\d)m|m(\d))(?![\w/])", r"\1.\2\3m", label),
    )


def has(pattern: str, label: str) -> bool:
    """Whether whole words of the label match."""
    return re.search(rf"(?<![\w/])(?:{pattern})(?![\w/])", words(label)) is not None


def stem(label: str) -> str:
    """The words of a label that come before its unit."""
    return re.sub(r"[(\[].*|\w*/.*", "", words(label)).strip()


def is_speed(label: str) -> bool:
    """Whether the column is named as the mean speed of the flow."""
    named = has(SPEED, label) or re.fullmatch(_BARE_SPEED, stem(label)) is not None
    return named and _may_be_speed(label)


def has_speed_unit(label: str) -> bool:
    """Whether the unit, if not the name, is that of the flow's mean speed."""
    spelt_out = re.search(r"/|\bper\b|-1|\b(knots|mph|mps)\b", words(label)) is not None
    return spelt_out and speed_unit(label) is not None and _may_be_speed(label)


def _may_be_speed(label: str) -> bool:
    others = f"{NOT_A_MEAN}|{_NOT_THE_FLOW}|{DIRECTION}"
    return not has(others, re.sub(_BOOM, " ", words(label)))


def northward_twin(label: str) -> str | None:
    """For the eastward part of a flow, the words that its northward part would have."""
    twin = re.sub(r"[a-z]+", lambda word: _TWINS.get(word[0], word[0]), words(label))
    if twin == words(label) or has(f"{NOT_A_MEAN}|{DIRECTION}|stress|stokes|flux", label):
        return None
    # Positions and the booms of a mast are east and north too.
    plain = has("|".join(each for each in _TWINS if each[0] in "uvz"), label)
    flowing = has(f"{SPEED}|wind|currents?", label) or speed_unit(label) is not None
    return twin if plain or flowing or stem(label) in ("eas", "east", "eastward") else None


def is_direction(label: str) -> bool:
    return has(DIRECTION, label) and not has(f"{NOT_A_MEAN}|waves?|swell", label)


def is_wave_height(label: str) -> bool:
    """Whether the column holds the significant height of the whole sea."""
    others = f"{NOT_A_MEAN}|{DIRECTION}|period|swell|power|energy|length|radiation|flux"
    # ERA5 spells out "combined wind waves and swell".
    whole = has("combined", label) and not has(f"{NOT_A_MEAN}|period", label)
    named = has(f"{_WAVES}|significant height", label)
    return named and (whole or not has(f"{others}|wind", label))


def medium(label: str) -> Medium | None:
    if has(r"currents?|cur|curr|tid(e|al)|water|stream|strömung\w*|[uv](o|cur)|adcp", label):
        return "current"
    wind = r"wind\w*|vind\w*|vent|viento|wspd|ws|wsp|wdsp|anem\w*|sknt|[uv](wnd|wind|grd|as)"
    return "wind" if has(wind, label) or re.match(r"[uv] 100?( m)?\b", words(label)) else None


def speed_unit(label: str) -> str | None:
    """The key of `SPEED_UNITS` that the label spells."""
    return next((unit for unit, (_, spelt) in SPEED_UNITS.items() if has(spelt, label)), None)


def fraction(label: str) -> float:
    """The part of its unit in which the label counts: 0.1 for tenths, and usually 1."""
    return next((size for size, spelt in _FRACTIONS.items() if re.search(spelt, label.lower())), 1)


def speed_size(label: str) -> float:
    """The size in m/s of the unit that the label spells, or 1."""
    return SPEED_UNITS[speed_unit(label) or "m/s"][0] * fraction(label)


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
    stated = stated_height(label)
    if stated is not None:
        return stated or None
    # A single digit more likely counts the sensors.
    number = bare_number(label)
    return number if number and (number >= 10 or number % 1) else None


def stated_height(label: str) -> float | None:
    """A height in metres that is marked as one, by its unit or by a word such as `z=`."""
    text = words(label)
    unit = r"m(?:[nsew]{1,3}|[ab]|ag|agl|asl|sl)?|met(?:er|re)s?|ft|feet"
    for found in re.finditer(rf"(?<![\d.,/])({_NUMBER})[ -]?({unit})\b(?! ?/| per | s\W+1)", text):
        return _as_number(found[1]) * length_unit(found[2])
    marked = re.search(rf"(?:\b(?:height|depth|level|[hz]|at)|@) ?[=:]? ?({_NUMBER})\b(?!:)", text)
    return _as_number(marked[1]) if marked and _as_number(marked[1]) < 500 else None


def bare_number(label: str) -> float | None:
    """The number that stands beside the name of a speed or a direction, with no unit."""
    name = rf"(?:{SPEED}|{DIRECTION}|wind|current|ff|si|[uv](?:wnd|hor)?)"
    number = r"(\d{1,3}(?:[.,]\d+)?)(?![\d.,/])(?! ?(?:min|mn|s|sec|hr?|hz|m ?/ ?s|%)\b)"
    between = r"(?: (?:avg|mean|ave|hor\w*|[ab]|ms|[(\[][a-z/ ]+[)\]])){0,2}[ .:;|(\[-]+"
    text = words(label)
    found = re.search(rf"\b{name}{between}{number}", text) or re.match(rf"{number} {name}\b", text)
    return _as_number(found[1]) if found and not re.match(r"0[.,]", found[1]) else None


def _as_number(text: str) -> float:
    return float(text.replace(",", "."))
