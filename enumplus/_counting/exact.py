"""Exact counts for large problems, from a table of all sums or by meeting in the middle."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from enumplus._counting.histograms import Histogram, bin_starts, fits_table, suffix_histograms
from enumplus._counting.sparse import sum_counts
from enumplus._errors import InputError
from enumplus._problem.problem import Problem

_TABLE_CELLS = 60_000_000
_MACHINE_TABLE_LENGTH = 30_000_000
_BLOCK = 2**16


def count(problem: Problem) -> int:
    """W(E), counting subsets by position, so that each zero doubles it."""
    zeros = len(problem.given) - len(problem.items)
    return _count(problem.items, problem.target) << zeros


def histogram(items: Sequence[int], *, exact_bars: int, bins: int) -> Histogram:
    """W for some items, exact wherever a table or meeting in the middle can make it so."""
    total = sum(items)
    in_table = fits_table(len(items), total, _TABLE_CELLS)
    if not in_table and 20 < len(items) <= (40 if total < 2**63 else 30):
        return _from_halves(items, bins)
    found = suffix_histograms(items, {1}, exact_bars=exact_bars, bins=bins, cells=_TABLE_CELLS)
    return next(found)[1]


def _count(items: Sequence[int], target: int) -> int:
    target = min(target, sum(items) - target)  # W(E) = W(S − E)
    items = [item for item in items if item <= target]
    unit = math.gcd(*items) or 1
    if target < 0 or target % unit or target > sum(items):
        return 0
    items, target = [item // unit for item in items], target // unit
    n = len(items)
    # Below 63 items the counts fit machine integers, which are fast enough for a longer table.
    if n < 63 and target <= min(_MACHINE_TABLE_LENGTH, 2 ** (n // 2 + 6)):
        return _by_table(items, target, np.int64)
    if n >= 63 and fits_table(n, target, _TABLE_CELLS):
        return _by_table(items, target, object)
    left = sum_counts(items[::2], target)
    right = left and sum_counts(items[1::2], target)
    if left is None or right is None:
        raise InputError(
            f"{n:,} items this large are too many to count exactly. The limit is 40 items of any "
            "size, 62 with a target of 30,000,000, or 200 with a target of about 300,000."
        )
    return sum(ways * right[target - total] for total, ways in left.items())


def _by_table(items: Sequence[int], target: int, cell: type) -> int:
    table: NDArray[Any] = np.zeros(target + 1, dtype=cell)
    table[0], total = 1, 0
    for item in reversed(items):
        total += item
        # From the top down in blocks, since one overlapping addition would copy the table.
        for end in range(min(total, target) + 1, item, -_BLOCK):
            start = max(item, end - _BLOCK)
            table[start:end] += table[start - item : end - item]
    return int(table[target])


def _from_halves(items: Sequence[int], bins: int) -> Histogram:
    def all_sums(half: Sequence[int]) -> NDArray[Any]:
        sums = np.zeros(1, dtype=np.int64 if sum(items) < 2**63 else object)
        for item in half:
            sums = np.concatenate([sums, sums + item])
        return np.sort(sums)

    left, right = all_sums(items[::2])[::-1], all_sums(items[1::2])
    starts = bin_starts(sum(items), bins)
    below = [int(np.searchsorted(right, start - left).sum()) for start in starts]
    counts = np.diff([*below, 2 ** len(items)]).tolist()
    return Histogram("binned", starts, starts.step, counts)
