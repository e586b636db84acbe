"""The rows of a sweep, and their medians and spread."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

NOBODY = "all over budget"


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

    def __str__(self) -> str:
        return f"{'at least ' if self.is_lower_bound else ''}{self.median:,.0f}"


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


def winner_map(rows: Iterable[Row]) -> dict[tuple[int, int], tuple[str, dict[str, Point]]]:
    """For each (n, bits): the algorithm with the least median work, and every algorithm's."""
    cells = defaultdict(list)
    for row in rows:
        cells[row.n, row.bits].append(row)
    found = {}
    for cell, members in cells.items():
        points = {name: curve[0] for name, curve in curves(members, "map").items()}
        finished = {name: p.median for name, p in points.items() if not p.is_lower_bound}
        found[cell] = (min(finished, key=finished.__getitem__, default=NOBODY), points)
    return found


def wins(rows: Iterable[Row]) -> Counter[str]:
    """How many cells of the map each algorithm wins."""
    return Counter(winner for winner, _ in winner_map(rows).values())
