"""Numbers in text, with either decimal mark and with or without thousands separators."""

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from drivecoe.data.layout import MISSING
from drivecoe.data.records import Floats
from drivecoe.data.source import Source

# Each matches a number that only makes sense with that decimal mark: not 1,500 or 1.500.
_PROOF = {
    mark: rf"[-+]?(?:[\d{other} ]*\{mark}(?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}|\d+\{other}\d{{3}})"
    rf"\{mark}\d+)(?:[eE][-+]?\d+)?"
    for mark, other in (".,", ",.")
}
_ORNAMENTS = "[ '\N{RIGHT SINGLE QUOTATION MARK}%$€£]"
_LARGEST = 1e50  # keeps cubes and sums finite


def proven_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that some cell leaves no doubt of."""
    cells = list(cells)
    proven = (mark for mark in ".," if any(re.fullmatch(_PROOF[mark], each) for each in cells))
    return next(proven, None)


def are_usable(values: Floats) -> bool:
    """Whether each value is missing or of a size that can be computed with."""
    return not (np.abs(values) > _LARGEST).any()


def parse_numbers(cells: pd.Series, name: str, usual_mark: str | None, source: Source) -> Floats:
    """Cells, indexed by line, as numbers: NaN where they are empty or marked as missing."""
    codes, distinct = pd.factorize(cells)
    text = pd.Series(distinct).str.normalize("NFKC")
    text = text.mask(text.str.lower().isin(MISSING))
    text = text.str.replace("\N{MINUS SIGN}", "-").str.replace(_ORNAMENTS, "", regex=True)

    def refuse(wrong: pd.Series, message: str) -> None:
        if wrong.any():
            row = int(np.argmax(codes == wrong.argmax()))
            found = f"'{cells.iat[row][:40]}' under '{name}'"
            raise source.fault(message.format(found), cells.index[row])

    commas = text.str.contains(",", regex=False, na=False)
    mark: str | None = "."
    if commas.any() or usual_mark == ",":
        proven = (each for each in ".," if text.str.fullmatch(_PROOF[each], na=False).any())
        mark = next(proven, usual_mark)
    if mark is None:
        refuse(
            commas,
            "the comma in {} may mark decimals or thousands. "
            "Save the numbers with decimal points and no separators.",
        )
    group, mark = (".", ",") if mark == "," else (",", ".")
    grouped = rf"[-+]?[1-9]\d{{0,2}}(?:\{group}\d{{3}})+(?:\{mark}\d*)?"
    text = text.mask(text.str.fullmatch(grouped, na=False), text.str.replace(group, ""))
    values = pd.to_numeric(text.str.replace(mark, "."), errors="coerce").astype(float)
    refuse(text.notna() & ~(values.abs() <= _LARGEST), "expected a number, found {}.")
    return np.asarray(values.to_numpy()[codes], dtype=float)


def number_rows(text: str) -> list[tuple[int, str, Floats | None]]:
    """Each filled line of a text that is not one table: its number, text and any values."""
    lines = [line.replace('"', "").strip(" \t,;") for line in text.split("\n")]
    with_commas = (line for line in lines if "," in line and re.fullmatch(r"[-+\d,;\seE]+", line))
    decimal_commas = any(re.search(r"\d[\s;]+[-+\d]", line) for line in with_commas)
    return [
        (at, line, _values(line.replace(",", ".") if decimal_commas and "." not in line else line))
        for at, line in enumerate(lines, start=1)
        if line.strip()
    ]


def _values(line: str) -> Floats | None:
    try:
        values = np.array([float(cell) for cell in re.split(r"[\s,;]+", line.strip())])
    except ValueError:
        return None
    return values if (np.abs(values) <= _LARGEST).all() else None
