"""Every subset of some positive items that has a given sum, one after another.

Where the sums are small, a bitset for each level says which residuals can still be made, so no
step is wasted. Otherwise the smallest items meet in the middle, once for each residual that the
larger ones leave.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import compress
from typing import NamedTuple, TypeAlias

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import suffix_sums

_BITSET_BITS = 2**31
_HALF_SUMS = 2**20
_HALF_WORK = 2**22
# In look-ups, which is how patience is measured.
_NODE_COST = 100


class TooHardError(InputError):
    """The next subset, or the proof that there is none, is out of reach."""


class _Item(NamedTuple):
    size: int
    level: int


# A question about a node: how many items are decided, and the residual.
_NodeTest: TypeAlias = Callable[[int, int], bool]


def enumerate_levels(items: Sequence[int], target: int, patience: int) -> Iterator[list[int]]:
    """Each subset once, as levels. The items come largest first.

    Raises TooHardError after `patience` look-ups in a row that lead to no subset.

    >>> list(enumerate_levels([5, 4, 3, 2, 1], 6, 1000))
    [[1, 5], [2, 4], [3, 4, 5]]
    """
    total = sum(items)
    if 2 * target > total:
        levels = set(range(1, len(items) + 1))
        for others in enumerate_levels(items, total - target, patience):
            yield sorted(levels.difference(others))
        return
    unit = math.gcd(*(size for size in items if size <= target)) or 1
    if target < 0 or target % unit:
        return
    usable = [_Item(size // unit, k) for k, size in enumerate(items, 1) if size <= target]
    target //= unit
    # For few items, listing the sums of each half is less work than a bitset.
    if len(usable) * target <= min(_BITSET_BITS, 2 ** (len(usable) // 2 + 12)):
        yield from _by_bitsets(usable, target)
    else:
        yield from _by_halves(usable, target, patience)


def _paths(
    items: Sequence[_Item], target: int, enters: _NodeTest, takes_first: _NodeTest | None = None
) -> Iterator[tuple[list[int], int]]:
    """Each way through all the items that `enters` allows: the levels taken, and the residual."""
    levels = [0, *(item.level for item in items)]
    taken = [False] * len(levels)
    stack = [(0, target, False)]
    while stack:
        depth, v, take = stack.pop()
        if not enters(depth, v):
            continue
        taken[depth] = take
        if depth == len(items):
            yield list(compress(levels, taken)), v
            continue
        children = [(depth + 1, v, False), (depth + 1, v - items[depth].size, True)]
        stack += children if not takes_first or takes_first(depth, v) else reversed(children)


def _by_bitsets(items: Sequence[_Item], target: int) -> Iterator[list[int]]:
    sums, within, rows = 1, (2 << target) - 1, [b"\1"]
    for item in reversed(items):
        sums |= sums << item.size & within
        rows.append(sums.to_bytes(sums.bit_length() // 8 + 1, "little"))
    rows.reverse()

    def can_make(depth: int, v: int) -> bool:
        return 0 <= v >> 3 < len(rows[depth]) and rows[depth][v >> 3] >> (v & 7) & 1 == 1

    return (levels for levels, _ in _paths(items, target, can_make))


class _Half:
    """Some items, and for each of their sums how many of the smallest it takes to reach it."""

    def __init__(self) -> None:
        self.items: list[_Item] = []
        self.sums = {0: 0}

    def add(self, item: _Item, target: int) -> None:
        self.items.append(item)
        for total in [s + item.size for s in self.sums if s + item.size <= target]:
            self.sums.setdefault(total, len(self.items))

    def subsets(self, total: int) -> Iterator[list[int]]:
        n = len(self.items)

        def can_make(depth: int, v: int) -> bool:
            return self.sums.get(v, n + 1) <= n - depth

        return (levels for levels, _ in _paths(self.items[::-1], total, can_make))


def _split(items: Sequence[_Item], target: int) -> tuple[list[_Item], _Half, _Half]:
    """The largest items, and two halves with as many of the others as memory allows."""
    head, halves, work = list(items), (_Half(), _Half()), 0
    most = _limits.scaled_for(_HALF_SUMS, target)
    while head and work <= _HALF_WORK:
        half = min(halves, key=lambda half: len(half.sums))
        if 2 * len(half.sums) > most:
            break
        work += len(half.sums)
        half.add(head.pop(), target)
    return head, *halves


def _by_halves(items: Sequence[_Item], target: int, patience: int) -> Iterator[list[int]]:
    head, left, right = _split(items, target)
    left_sums, sums = sorted(left.sums), suffix_sums([item.size for item in items])[1:]
    found = wasted = 0
    barren: set[tuple[int, int]] = set()
    latest: dict[int, tuple[int, int]] = {}

    def enters(depth: int, v: int) -> bool:
        nonlocal wasted
        # The node entered before at this depth is finished. If it gave nothing, it never will.
        if depth in latest and latest[depth][1] == found:
            barren.add((depth, latest[depth][0]))
        if not 0 <= v <= sums[depth] or (depth, v) in barren:
            return False
        wasted += _NODE_COST * (depth in latest)  # the first way down is free
        if wasted > patience:
            raise TooHardError("These items are too many and too large to list all their subsets.")
        latest[depth] = v, found
        return True

    right_total = sum(item.size for item in right.items)
    for levels, v in _paths(head, target, enters, lambda depth, v: 2 * v >= sums[depth]):
        candidates = left_sums[bisect_left(left_sums, v - right_total) : bisect_right(left_sums, v)]
        wasted += len(candidates)
        for part in (s for s in reversed(candidates) if v - s in right.sums):
            for from_left in left.subsets(part):
                for from_right in right.subsets(v - part):
                    found, wasted = found + 1, 0
                    yield levels + from_left + from_right
