"""The map of which algorithm is fastest where, from counted work."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from typing import NamedTuple, TypeAlias

from enumplus._experiments.summary import Point, Row, curves
from enumplus._methods.rivals import REDUCING
from enumplus._rivals import EXACT

OURS = "EnumPlus"
ENTRANTS = (*EXACT, *REDUCING)

Cell: TypeAlias = tuple[int, int]


class Pace(NamedTuple):
    """An algorithm's time in EnumPlus nodes: `start`, and one more for each `units` of its work."""

    start: int
    units: int


# Rounded from CPU times over the whole map, in CPython 3.11. Counting alone would flatter
# EnumPlus, whose nodes are the dearest unit, and numpy, whose first call is.
PACES = {
    OURS: Pace(25, 1),
    "Branch and bound": Pace(5, 8),
    "Bitset DP": Pace(5, 4),
    "Horowitz–Sahni": Pace(5, 5),
    "Core method": Pace(80, 2),
    "Differencing": Pace(80, 2),
}


class Race(NamedTuple):
    """Each algorithm's work on one size of instance."""

    work: dict[str, Point]

    def time(self, name: str) -> float:
        """The median, in EnumPlus nodes."""
        start, units = PACES[name]
        return start + self.work[name].median / units

    def winners(self) -> list[str]:
        """Those with the least time; none if all went over budget."""
        times = {name: self.time(name) for name, p in self.work.items() if not p.is_lower_bound}
        return [name for name, time in times.items() if time == min(times.values())]


def races(rows: Iterable[Row], among: Container[str] = PACES) -> dict[Cell, Race]:
    """The race at each (n, bits)."""
    cells = defaultdict(list)
    for row in rows:
        if row.series in among:
            cells[row.n, row.bits].append(row)
    return {
        cell: Race({name: curve[0] for name, curve in curves(members, "map").items()})
        for cell, members in cells.items()
    }


def wins(found: Iterable[Race]) -> Counter[str]:
    """How many cells each algorithm wins, alone or in a tie."""
    return Counter(name for race in found for name in race.winners())
