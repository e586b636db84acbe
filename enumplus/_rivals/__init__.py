"""Other ways to solve subset sum, behind one interface."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from enumplus._rivals.exact import bitset, branch_and_bound, enumplus_search, horowitz_sahni
from enumplus._rivals.outcome import Outcome


class Rival(NamedTuple):
    """`solve(items, target, budget)` takes positive items, largest first."""

    name: str
    unit: str
    solve: Callable[[Sequence[int], int, int], Outcome]


EXACT = (
    Rival("EnumPlus", "node", enumplus_search),
    Rival("Branch and bound", "node", branch_and_bound),
    Rival("Bitset DP", "block", bitset),
    Rival("Horowitz–Sahni", "sum", horowitz_sahni),
)
