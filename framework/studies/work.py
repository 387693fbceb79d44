"""Where the independent tasks of a study run."""

from collections.abc import Callable, Sequence
from typing import TypeVar

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")


class Work:
    """Runs tasks one after another."""

    def map(self, function: Callable[[Task], Outcome], tasks: Sequence[Task]) -> list[Outcome]:
        """The outcome of each task, in order. The function and the tasks must pickle."""
        return [function(task) for task in tasks]
