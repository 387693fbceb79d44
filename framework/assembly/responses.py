"""What a search sees of a design: the objective, and the room left in each limit."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import DTypeLike

from drivecoe.assembly.plant import Plant
from drivecoe.maths import Array
from drivecoe.model.step import Values
from drivecoe.model.variables import Limit


class Responses:
    """The one order of the columns, on which searches and shadow prices both rely.

    Attributes:
        limits: The model's own limits, then those in `asked`.
        asked: The user's limits, then any further ones.
        names: The results that the table needs.
    """

    def __init__(self, plant: Plant, further: Sequence[Limit] = ()) -> None:
        self._goal, self.asked = plant.goal, [*plant.goal.limits, *further]
        self._own = [limit.margin_name for limit in plant.limits]
        self.limits = [*plant.limits, *self.asked]
        self.names = [plant.goal.objective, *self._own, *(limit.name for limit in self.asked)]

    def margins(self, results: Values) -> list[Array]:
        """The room that is left in each of `limits`."""
        asked = (limit.margin(results[limit.name], float(limit.bound)) for limit in self.asked)
        return [*(results[name] for name in self._own), *map(np.asarray, asked)]

    def rooms(self, results: Values) -> list[Array]:
        """The margins with every breach negative, on whichever side of an equality it lies."""
        pairs = zip(self.limits, self.margins(results), strict=True)
        return [-np.abs(margin) if limit.sense == "equals" else margin for limit, margin in pairs]

    def table(self, results: Values, rows: int, dtype: DTypeLike = float) -> Array:
        """A row for each design: the objective to minimise, then the margins.

        A hopeless limit is given as met, so that a search leaves it aside.
        """
        columns = [self._goal.sign * results[self._goal.objective], *self.margins(results)]
        for limit in self._goal.hopeless:
            columns[1 + self.limits.index(limit)] = np.asarray(limit.sense != "equals", float)
        table = np.empty((rows, len(columns)), np.result_type(dtype, *columns))
        for index, column in enumerate(columns):
            table[:, index : index + 1] = column
        return table
