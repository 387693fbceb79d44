"""What the lines above a table say of its columns."""

import re
from collections.abc import Sequence

from drivecoe.data.layout import Row
from drivecoe.plugins.readers import labels

_NUMBER = r"(\d{1,4}(?:[.,]\d+)?)"
_HEIGHT = r"(?:height|^level|h[öo]e?he|hoogte|hauteur|altura)"
_UNIT = r"(m|met(?:er|re)s?|ft|feet)\b(?! ?/)"
_OF_THE_FLOW = r"wind|speed|velocity|current|measur|anemo|sensor|gemessen|rose"
_STATED_HEIGHTS = (
    rf"{_HEIGHT}(?: above (?:the )?\w+(?: level)?| of(?: [a-z]+){{0,3}}| is| agl)?"
    rf"\W*(?:[(\[]?(m|ft)\b)?[^\w-]*{_NUMBER}(?![\d/:-]) ?(?:{_UNIT})?",
    rf"(?:(?:{_OF_THE_FLOW}).*(?:\bat|@|\bin|\bop)|speeds?\W*|\bz ?=) ?(){_NUMBER} ?{_UNIT}"
    r"(?! (?:of )?(?:water|depth|deep|resol|grid))",
    rf"(){_NUMBER} ?{_UNIT} (?:height|above (?:the )?(?:ground|surface|seabed|bed)|a\.?g\.?l|wind)",
)
_OTHER_HEIGHTS = (
    r"elev|altitude|station.?(height|h[öo]e?he)|terrain|displacement|wave|temperat|pressure|humid"
    r"|barom|tower height|mast height|roughness|cloud|boundary|window|direction"
)
_LISTED_HEIGHTS = (
    r"(?i)(?:\w+ )?(?:altitudes|heights|levels|depths) ?(?:[(\[](m|ft)[)\]])?[ =:]+"
    r"(\d[\d.]*(?:[ ,;]+\d[\d.]*)+)"
)
_IMPERIAL = r"(?i)\W*(\w+ )?(units|unit system)\W+(english|imperial|us customary)\b"
_LONGEST_LINE = 400


def title_lines(preamble: Sequence[Row]) -> list[str]:
    """Each filled line, with any keys paired with the values in the row below them."""
    lines = []
    for row, below in zip(preamble, [*preamble[1:], []], strict=False):
        paired = len(row) == len(below) > 2 and not re.search(r"\d", " ".join(row))
        if paired:
            lines += [f"{key}: {value}" for key, value in zip(row, below, strict=True)]
        elif row:
            lines.append(" ".join(row))
    return [line.lstrip("# ")[:_LONGEST_LINE] for line in lines]


def legend(lines: Sequence[str]) -> dict[str, str]:
    """What lines such as `FH = mean speed (0.1 m/s)` say, by the name in lower case."""
    entry = r"(?:\d+-\d+ )?([A-Za-z][\w.]{0,30}) ?(?:[=:]| -| )[ -]*(\S.*)"
    found = (re.fullmatch(entry, line) for line in lines)
    # What follows the unit, or the first sentence, tends to speak of other things.
    return {
        each[1].lower(): re.split(r"(?<=[)\]])[ .;]|[.;] ", each[2])[0] for each in found if each
    }


def counts_in_feet(lines: Sequence[str]) -> bool:
    """Whether a line such as `Units: English` says that bare lengths are in feet."""
    return any(re.match(_IMPERIAL, line) for line in lines)


def heights_in(lines: Sequence[str], bare_unit: str = "m") -> set[float]:
    """The heights, in metres, that the lines give for the measurement."""
    bare_unit = "ft" if counts_in_feet(lines) else bare_unit
    heights = set()
    for line in lines:
        for part in re.split(r"[;|]|, ", line.lower().replace("_", " ")):
            if re.search(_OTHER_HEIGHTS, part) and not labels.has(labels.SPEED, part):
                continue
            for found in (each for form in _STATED_HEIGHTS for each in re.finditer(form, part)):
                if not re.search(rf"(?:{_OTHER_HEIGHTS})\w*\W*$", part[: found.start() + 1][:-1]):
                    size = labels.length_unit(found[1] or found[3] or bare_unit)
                    heights.add(float(found[2].replace(",", ".")) * size)
    return {each for each in heights if 0 < each <= 1000}


def listed_heights(lines: Sequence[str]) -> list[float]:
    """The heights of numbered levels, in metres, from a line such as `Altitudes (m) = 40 60 80`."""
    for line in lines:
        if found := re.fullmatch(_LISTED_HEIGHTS, line):
            size = labels.length_unit(found[1] or "")
            return [float(each) * size for each in re.findall(r"\d+(?:\.\d+)?", found[2])]
    return []


def unit_in(cells: Sequence[str]) -> str | None:
    """The one unit of speed that these texts name, if any."""
    named = {(labels.speed_unit(each), labels.fraction(each)) for each in set(cells)}
    units = {unit if part == 1 else f"{part:g} {unit}" for unit, part in named if unit}
    return units.pop() if len(units) == 1 else None


def shear_in(lines: Sequence[str]) -> float | None:
    """The exponent that a line such as `Shear exponent: 0.2` states."""
    form = r"(?i)(?:shear(?:[ _](?:exponent|coefficient|alpha))?|power.law exponent)\W+(0[.,]\d+)"
    stated = {found[1] for line in lines if (found := re.search(form, line))}
    return float(stated.pop().replace(",", ".")) if len(stated) == 1 else None


def density_in(lines: Sequence[str]) -> float | None:
    """The density of air that a line such as `Air density: 1.18 kg/m3` states."""
    form = r"(?i)(?:density|dichte|\brho)(?:\W*kg\W*m\W*3)?\D{0,12}([01][.,]\d+)"
    stated = {found[1] for line in lines if (found := re.search(form, line))}
    return float(stated.pop().replace(",", ".")) if len(stated) == 1 else None
