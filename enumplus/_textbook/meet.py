"""Meeting in the middle (Horowitz and Sahni, 1974)."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from typing import TypeVar

from enumplus._textbook.outcome import Emit, Outcome, Subset, ended, stopped
from enumplus._textbook.tables import trace_back

T = TypeVar("T")


def halves(items: Sequence[T]) -> tuple[Sequence[T], Sequence[T]]:
    """The first half has the odd item."""
    middle = (len(items) + 1) // 2
    return items[:middle], items[middle:]


def meet(
    items: Sequence[int],
    target: int,
    emit: Emit | None = None,
    *,
    listed: Callable[[int, list[int]], object] | None = None,
    trim: bool = False,
    budget: float = math.inf,
) -> Outcome:
    """List each half's sums in order, then walk up one list and down the other. Work is sums.

    `listed` gets a half's number and its list, each time that it grows. The walk emits "small",
    "large" or "met" with its two places. `trim` drops repeated sums, and those over the target.

    >>> meet([3, 5, 6, 7], 15)
    Outcome(status='found', work=8, subsets=((0, 1, 3),), complete=True)
    """
    work = 2  # each list starts with the empty subset
    lists: list[list[list[int]]] = []
    for side, half in enumerate(halves(items)):
        sums = [0]
        lists.append([sums])
        if listed:
            listed(side, sums)
        for item in half:
            work += len(sums)
            if work > budget:
                return stopped(work)
            fitting = sums[: bisect_right(sums, target - item)] if trim else sums
            # Sorting two sorted runs merges them.
            sums = sorted(sums + [s + item for s in fitting])
            if trim:
                sums = list(dict.fromkeys(sums))
            lists[side].append(sums)
            if listed:
                listed(side, sums)

    left, right = lists[0][-1], lists[1][-1]
    p, q = 0, len(right) - 1
    while p < len(left) and q >= 0:
        total = left[p] + right[q]
        if emit:
            emit("small" if total < target else "large" if total > target else "met", p, q)
        if total < target:
            p += 1
        elif total > target:
            q -= 1
        else:
            first, second = halves(items)
            rest = (len(first) + i for i in _subset(second, right[q], lists[1]))
            return ended(work, (*_subset(first, left[p], lists[0]), *rest))
    return ended(work)


def _subset(half: Sequence[int], total: int, lists: list[list[int]]) -> Subset:
    def holds(i: int, s: int) -> bool:
        place = bisect_left(lists[i], s)
        return lists[i][place : place + 1] == [s]

    return trace_back(half, total, holds)
