"""The box of a search's free variables, as a unit cube to draw from and breed in."""

import numpy as np

from drivecoe.drivers.search import Search
from drivecoe.errors import InputError
from drivecoe.maths import Array

# Past this ratio of its bounds, a lower bound is taken to mean "positive", not to give a scale.
_WIDEST_RATIO = 1e3


class Genome:
    """Maps genes, each from 0 to 1, to points. Whole numbers are rounded on the way.

    With `logarithmic`, equal steps in a gene scale a positive variable by equal factors. That
    straightens the valleys of a model made of power laws.

    Attributes:
        size: The number of genes, one for each free variable.
        start: The genes of the search's start.
    """

    def __init__(self, search: Search, logarithmic: bool = True) -> None:
        self._search = search
        self._free = free = search.free
        lower, upper = search.lower[free], search.upper[free]
        if not np.isfinite([lower, upper]).all():
            raise InputError(
                "A search from random points needs a lower and an upper bound on every variable."
            )
        self._whole = whole = search.whole[free] > 0
        self._lower = np.where(whole, np.ceil(lower), lower)
        self._upper = np.where(whole, np.floor(upper), upper)
        # Half a step more at each end gives the end values their full share.
        lower, upper = self._lower - whole / 2, self._upper + whole / 2
        self._logarithmic = logarithmic & (lower > 0) & (upper <= _WIDEST_RATIO * lower)
        self._origin = self._warped(lower)
        self._span = self._warped(upper) - self._origin
        self.size = len(lower)
        start = self._warped(search.start[free]) - self._origin
        self.start = np.clip(start / np.where(self._span > 0, self._span, np.inf), 0, 1)

    def points(self, genes: Array) -> Array:
        """The point for each row of genes."""
        values = self._origin + self._span * genes
        np.exp(values, out=values, where=self._logarithmic)
        np.rint(values, out=values, where=self._whole)
        points = np.tile(self._search.start.astype(float), (len(genes), 1))
        points[:, self._free] = np.clip(values, self._lower, self._upper)
        return points

    def sample(self, count: int, random: np.random.Generator) -> Array:
        """The genes of the start, then a Latin hypercube: `count` rows in all."""
        strata = random.permuted(np.tile(np.arange(count - 1), (self.size, 1)), axis=1).T
        return np.vstack([self.start, (strata + random.random(strata.shape)) / len(strata)])

    def _warped(self, values: Array) -> Array:
        return np.log(values, out=values.astype(float), where=self._logarithmic)
