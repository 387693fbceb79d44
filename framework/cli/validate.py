"""The comparison with published figures, as the terminal shows it."""

from collections.abc import Sequence

from drivecoe.cli import terminal
from drivecoe.units import quantity_text
from drivecoe.validation import Figure, Validation

_NAMED = 3  # figures that are named for each shared reason


def print_validation(validation: Validation) -> None:
    summary = validation.summary()
    terminal.heading(validation.study)
    terminal.paragraphs([validation.citation], indent=2)
    terminal.glossary(
        (
            title,
            f"{tally['agree']} of {tally['checked']} agree; "
            f"worst error {100 * tally['worst_error']:.3g} %",
        )
        for title, tally in (
            ("Independent checks", summary["independent"]),
            ("Fitted to", summary["fitted"]),
        )
        if tally["checked"]
    )
    fitted = dict.fromkeys(each.group for each in validation.figures if each.fitted)
    if fitted:
        terminal.paragraphs(
            [f"Constants were fitted to figures in: {'; '.join(fitted)}."], indent=2
        )
    if compared := validation.having("compared"):
        terminal.figures(["Figure", "Published", "Model", "Error, %", ""], map(_row, compared))
    _print_reasons("Inconsistent in the study, and not counted", validation.having("inconsistent"))
    _print_reasons("Known exceptions", validation.having("exception"))
    if failed := validation.having("disagrees"):
        terminal.figures(["Disagrees", "Published", "Model", "Error, %", ""], map(_row, failed))


def _row(figure: Figure) -> list[str]:
    numbers = (quantity_text(each, figure.unit) for each in (figure.published, figure.computed))
    return [
        f"{figure.group}: {figure.name}",
        *numbers,
        f"{100 * figure.error:+.1f}",
        "fitted" if figure.fitted else "",
    ]


def _print_reasons(title: str, figures: Sequence[Figure]) -> None:
    by_reason: dict[str, list[str]] = {}
    for figure in figures:
        by_reason.setdefault(figure.inconsistent or figure.exception, []).append(
            f"{figure.group}: {figure.name}"
        )
    if by_reason:
        terminal.paragraphs([f"{title} ({len(figures)}):"], indent=2)
    terminal.glossary(("  -", f"{_some(names)}. {reason}") for reason, names in by_reason.items())


def _some(names: Sequence[str]) -> str:
    further = f" and {len(names) - _NAMED} more" if len(names) > _NAMED else ""
    return "; ".join(names[:_NAMED]) + further
