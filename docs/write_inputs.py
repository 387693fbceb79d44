"""Write the input reference from the components' declarations."""

from itertools import groupby
from pathlib import Path

from drivecoe.case.reference import Term, plants_of, terms_in

PAGE = Path(__file__).with_name("inputs.md")
INTRODUCTION = """# Inputs

Every key of the presets `offshore` and `tidal`, written by `make docs` from the declarations.
A bare number takes the unit given here. A default of *optimised* marks a design variable, and
*computed* a result that a case may give instead. `drivecoe describe NAME` adds the limits of a
name, and covers results and the other presets. For the keys of `study`, see [Studies](studies.md).
"""
WORDS = {"design variable": "*optimised*", "result, or input if given": "*computed*"}


def default(term: Term) -> str:
    return term.default_text or WORDS.get(term.role, "")


def row(name: str, offshore: Term | None, tidal: Term | None) -> str:
    term = offshore or tidal
    assert term is not None
    value = default(term) if offshore else f"tidal: {default(term)}"
    if offshore and tidal and default(tidal) != value:
        value += f"; tidal: {default(tidal)}"
    choices = term.facts().get("Choices")
    meaning = term.declared.meaning + (f" ({choices})" if choices else "")
    unit = f"`{term.unit}`" if term.unit else ""
    return f"| `{name}` | {meaning} | {unit} | {value} | {term.origin} |"


def page() -> str:
    offshore, tidal = (
        {name: term for name, term in terms_in(plants_of(preset)).items() if term.settable}
        for preset in ("offshore", "tidal")
    )
    names = sorted(name for name in offshore | tidal if not name.startswith("study."))
    lines = [INTRODUCTION]
    for heading, group in groupby(names, lambda name: name.partition(".")[0]):
        lines += [
            f"## {heading}\n",
            "| Name | Meaning | Unit | Default | Origin |",
            "|---" * 5 + "|",
        ]
        lines += [*(row(name, offshore.get(name), tidal.get(name)) for name in group), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
