"""Exact counts, from a table of all sums or by meeting in the middle."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from enumplus._errors import InputError
from enumplus._problem.problem import Problem

Array: TypeAlias = NDArray[Any]

TABLE_CELLS = 60_000_000
TABLE_LENGTH = 5_000_000
HALF_SUMS = 2**20
_HALF_WORK = 2**23


def count(problem: Problem) -> int:
    """W(E), counting subsets by position, so that each zero doubles it."""
    zeros = len(problem.given) - len(problem.items)
    return _count(problem.items, problem.target) << zeros


def _count(items: Sequence[int], target: int) -> int:
    target = min(target, sum(items) - target)  # W(E) = W(S − E)
    items = [item for item in items if item <= target]
    unit = math.gcd(*items) or 1
    if target < 0 or target % unit or target > sum(items):
        return 0
    items, target = [item // unit for item in items], target // unit
    if fits_table(len(items), target, TABLE_CELLS):
        table = empty_table(len(items), target)
        for item in items:
            add_to_table(table, item, target)
        return int(table[target])
    left, right = sum_counts(items[::2], target), sum_counts(items[1::2], target)
    if left is None or right is None:
        raise InputError(
            f"{len(items):,} items this large are too many to count exactly. The limit is "
            "40 items of any size, or 200 items with a target of about 300,000."
        )
    return sum(ways * right[target - total] for total, ways in left.items())


def fits_table(n: int, largest_sum: int, cells: int) -> bool:
    """Whether a table of sums is affordable. Counts get longer as items are added."""
    return largest_sum <= TABLE_LENGTH and n * largest_sum * (1 + n // 500) <= cells


def empty_table(n: int, largest_sum: int) -> Array:
    """W for no items, with cells that will hold the counts for n items."""
    table = np.zeros(largest_sum + 1, dtype=np.int64 if n < 63 else object)
    table[0] = 1
    return table


def add_to_table(table: Array, item: int, largest_sum: int) -> None:
    """Add an item, updating the sums up to `largest_sum`."""
    table[item : largest_sum + 1] += table[: largest_sum + 1 - item].copy()


def add_to_counts(counts: Counter[int], item: int, largest_sum: int) -> None:
    """The same for sums that are kept only where they occur."""
    counts.update({s + item: ways for s, ways in counts.items() if s + item <= largest_sum})


def sum_counts(items: Sequence[int], largest_sum: int) -> Counter[int] | None:
    """W up to `largest_sum`, or `None` if the distinct sums are too many."""
    counts, work = Counter({0: 1}), 0
    for item in items:
        work += len(counts)
        if len(counts) >= HALF_SUMS or work > _HALF_WORK:
            return None
        add_to_counts(counts, item, largest_sum)
    return counts
