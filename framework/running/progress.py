"""A progress bar on standard error, if that is a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def progress(title: str, done: int, total: int) -> Iterator[Callable[[], None]]:
    """Gives a function to call after each task. The bar is wiped at the end."""
    if done == total or sys.stderr is None or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import Progress

    # Tasks may take minutes, and rich's estimate looks back half a minute unless told otherwise.
    with Progress(
        *Progress.get_default_columns(),
        "left",
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        refresh_per_second=2,
        speed_estimate_period=3600,
    ) as bar:
        task = bar.add_task(title, completed=done, total=total)
        yield lambda: bar.advance(task)
