"""Tables and paragraphs that fit a terminal, and show users' text as it is."""

import shutil
from collections.abc import Iterable, Sequence

import click
from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table

WIDTH = 100


def console() -> Console:
    width = min(shutil.get_terminal_size((WIDTH, 24)).columns, WIDTH)
    return Console(width=max(width, 60), markup=False, highlight=False, emoji=False)


def show(content: RenderableType) -> None:
    """Print without the spaces that pad each line, which would go into a copy."""
    screen = console()
    with screen.capture() as captured:
        screen.print(content)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()))


def heading(text: str) -> None:
    console().print(f"\n{text}", style="bold")


def paragraphs(lines: Iterable[str], indent: int = 0) -> None:
    for line in lines:
        show(Padding(line, (0, 0, 0, indent), expand=False) if indent else line)


def figures(headers: Sequence[str], rows: Iterable[Sequence[str]], labels: int = 1) -> None:
    """A table whose first `labels` columns are names and whose others are numbers."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 0, 0, 1))
    for index, header in enumerate(headers):
        table.add_column(header, justify="left" if index < labels else "right", overflow="fold")
    for row in rows:
        table.add_row(*row)
    show(table)


def glossary(rows: Iterable[Sequence[str]]) -> None:
    """Names, each with text that wraps beside it."""
    table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    table.add_column(no_wrap=True)
    for row in rows:
        table.add_row(*row)
    show(table)
