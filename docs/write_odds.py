"""Rewrites the table of how exact the odds are. It takes minutes, so `make docs` leaves it out."""

import runpy

from sections import DOCS, rewrite, table

from drivecoe._version import MODEL_REVISION

BENCHMARK = runpy.run_path(str(DOCS.parent / "benchmarks" / "odds.py"))
HEADERS = [
    "Case",
    "Odds, points",
    "Gap at a break-even, %",
    "Cost at a slider's end, %",
    "Lead at a slider's end, % of the cost",
    "Time added, s",
]


def worst(errors, digits):
    sizes = [size for size, _ in errors]
    if not sizes:
        return "none in range"
    least = 10**-digits
    return f"under {least:g}" if max(sizes) < least else f"{max(sizes):.{digits}f}"


def row(case):
    (without, _), (seconds, result) = (BENCHMARK["timed"](case, odds) for odds in (False, True))
    costs, leads = zip(*BENCHMARK["slider_errors"](case, result), strict=True)
    return [
        f"`{case}`",
        worst(BENCHMARK["odds_errors"](case, result), 1),
        worst(BENCHMARK["break_even_errors"](case, result), 3),
        worst(costs, 2),
        worst(leads, 2),
        f"{seconds - without:.1f}",
    ]


if __name__ == "__main__":
    errors = table(HEADERS, map(row, BENCHMARK["CASES"]))
    rewrite("odds.md", errors=f"{errors}\n\nMeasured on revision {MODEL_REVISION} of the model.")
