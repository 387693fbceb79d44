"""The search for the point that breaks its limits least."""

import numpy as np

from drivecoe.drivers.search import TOLERANCE, Search
from drivecoe.maths import Array


def elastic_search(search: Search, point: Array, slack: Array, kept: Array) -> Search | None:
    """Minimise the total breach of the margins in the mask `slack`, and keep those in `kept`.

    Each breach is a further variable, after the search's own, which is added to its margin. None
    if `point` breaks none of them.
    """
    margins = search.at(point)[1:]
    breach = np.nan_to_num(search.breaches(margins), nan=1.0)[slack]
    if not (breach > TOLERANCE).any():
        return None
    size, scale, equal = len(point), np.maximum(breach, 1.0), search.equal[slack]

    def function(rows: Array) -> Array:
        margins, slacks = search.function(rows[:, :size])[:, 1:], rows[:, size:]
        eased = margins[:, slack] / scale
        objective = 1 + slacks.sum(axis=1)
        return np.column_stack(
            [objective, slacks + eased, (slacks - eased)[:, equal], margins[:, kept]]
        )

    inequalities = np.zeros(len(breach) + equal.sum(), dtype=bool)
    equalities = np.append(inequalities, search.equal[kept])
    return Search(
        function,
        lower=np.append(search.lower, np.zeros_like(breach)),
        start=np.append(point, breach / scale),
        upper=np.append(search.upper, np.full_like(breach, np.inf)),
        whole=np.zeros(size + len(breach), dtype=int),
        equal=equalities,
        soft=np.zeros_like(equalities),
    )
