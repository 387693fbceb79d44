"""The moments and quantiles of any number of values, in constant memory."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from drivecoe.maths import Array


@dataclass
class Tally:
    """Counts the finite values that fall below each of some marks.

    With a trial sample as the marks, a quantile is exact to about one part in their number.

    Attributes:
        counts: For each mark, the values below it and those not above it.
        sums: Of the powers 0, 1 and 2 of the values' distances from `centre`.
    """

    marks: Array
    centre: float
    counts: Array
    sums: Array
    least: float = math.inf
    most: float = -math.inf

    @classmethod
    def over(cls, trial: Array) -> Self:
        """An empty tally for values like these."""
        marks = np.unique(trial[np.isfinite(trial)])
        centre = float(np.median(marks)) if len(marks) else 0.0
        return cls(marks, centre, np.zeros((len(marks), 2), dtype=int), np.zeros(3))

    def add(self, values: Array) -> None:
        values = np.sort(values[np.isfinite(values)])
        if len(values):
            self.counts[:, 0] += values.searchsorted(self.marks, "left")
            self.counts[:, 1] += values.searchsorted(self.marks, "right")
            distances = values - self.centre
            self.sums += len(values), distances.sum(), (distances**2).sum()
            self.least, self.most = min(self.least, values[0]), max(self.most, values[-1])

    def merge(self, other: Self) -> None:
        """Add the values of a tally with the same marks."""
        self.counts += other.counts
        self.sums += other.sums
        self.least, self.most = min(self.least, other.least), max(self.most, other.most)

    @property
    def count(self) -> int:
        return int(self.sums[0])

    @property
    def mean(self) -> float:
        return float(self.centre + self.sums[1] / self.count) if self.count else math.nan

    @property
    def sd(self) -> float:
        if self.count < 2:
            return math.nan
        squares = self.sums[2] - self.sums[1] ** 2 / self.count
        return math.sqrt(max(squares, 0.0) / (self.count - 1))

    def quantiles(self, shares: Array) -> Array:
        """The values that these shares of all fall below."""
        values, counts = self._cumulative()
        return np.interp(shares * self.count, counts, values)

    def histogram(self, edges: Array) -> Array:
        """The share of the values between each two edges."""
        values, counts = self._cumulative()
        return np.diff(np.interp(edges, values, counts)) / (self.count or math.nan)

    def _cumulative(self) -> tuple[Array, Array]:
        inside = (self.least <= self.marks) & (self.marks <= self.most)
        ends = (self.least, self.most) if self.count else (math.nan, math.nan)
        values = np.concatenate([ends[:1], self.marks[inside].repeat(2), ends[1:]])
        return values, np.concatenate([[0], self.counts[inside].ravel(), [self.count]])
