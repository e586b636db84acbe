"""The rows of a sweep, and their medians and spread."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple, Self

import numpy as np


class Row(NamedTuple):
    """One line of the CSV file: a measurement, and the instance that it was made on."""

    panel: str
    series: str
    x: float
    value: int
    over_budget: bool
    n: int
    bits: int
    seed: int


class Point(NamedTuple):
    """All runs at one x. `low` and `high` are the quartiles."""

    x: float
    median: float
    low: float
    high: float
    mean: float
    runs: int
    over_budget: int

    @property
    def is_lower_bound(self) -> bool:
        """Whether runs that were cut short decide the median."""
        return 2 * self.over_budget >= self.runs

    def is_below(self, other: Self) -> bool:
        """Whether this median is known to be the smaller one."""
        return not self.is_lower_bound and self.median < other.median

    def __str__(self) -> str:
        median = f"{self.median:,.1f}".removesuffix(".0")
        return f"at least {median}" if self.is_lower_bound else median


def curves(rows: Iterable[Row], panel: str) -> dict[str, list[Point]]:
    """The points of each series, by x. Runs over budget count with the work that they reached."""
    groups: defaultdict[str, defaultdict[float, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        if row.panel == panel:
            groups[row.series][row.x].append(row)
    return {name: [_point(x, by_x[x]) for x in sorted(by_x)] for name, by_x in groups.items()}


def _point(x: float, rows: list[Row]) -> Point:
    values = [row.value for row in rows]
    low, median, high = np.percentile(values, [25, 50, 75]).tolist()
    cut_short = sum(row.over_budget for row in rows)
    return Point(x, median, low, high, sum(values) / len(values), len(rows), cut_short)
