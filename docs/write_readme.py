"""Rewrites the README's run and its table of errors, and the pictures of that run."""

import io
from contextlib import redirect_stdout

from sections import DOCS, rewrite, stamp, table

import drivecoe
from drivecoe.calibration.evidence import evidence
from drivecoe.cli.summary import print_result
from drivecoe.validation import by_quantity

QUOTED = (
    "Direct-drive generator mass",
    "Fast generator mass",
    "Gearbox mass",
    "Top mass on land",
    "Top mass at sea",
    "Geared generator efficiency",
    "Direct-drive generator efficiency",
    "Copper loss",
    "Converter efficiency",
)
SHOWN_DESIGNS = 6


def demo(result):
    """The top of the ranking, the verdict and the first decider, as the terminal has them."""
    with redirect_stdout(io.StringIO()) as printed:
        print_result(result)
    blocks = [block.splitlines() for block in printed.getvalue().split("\n\n")]
    ranking = next(block for block in blocks if block[1:] and block[1].startswith("Topology"))
    at = next(at for at, block in enumerate(blocks) if block[0] == "What decides it")
    title, first, *rest = blocks[at]
    continued = next(count for count, line in enumerate(rest) if not line.startswith("   "))
    lines = [*ranking[: 3 + SHOWN_DESIGNS], "...", "", *blocks[at - 1], ""]
    return "\n".join(["```text", *lines, title, first, *rest[:continued], "  ...", "```"])


def errors():
    found = {each["quantity"]: each for each in by_quantity(evidence())}

    def row(name):
        each = found[name]
        digits, unit = (0 if each["unit"] == "%" else 1), each["unit"]
        mean = round(each["mean"], digits) + 0
        return [
            name,
            each["number"],
            f"{mean:+.{digits}f} {unit}",
            f"{each['rms']:.{digits}f} {unit}",
        ]

    return table(["Quantity", "Machines", "Mean error", "Root mean square"], map(row, QUOTED))


if __name__ == "__main__":
    result = drivecoe.run("offshore-15mw")
    rewrite("../README.md", demo=demo(result), errors=errors())
    for name, file in (("ranking", "ranking"), ("section-pmg-2g", "section")):
        result.figure(name).savefig(DOCS / "images" / f"{file}.png", dpi=110)
    stamp(__file__)
