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
    if fits_table(len(items), target, _TABLE_CELLS):
        table = np.zeros(target + 1, dtype=np.int64 if len(items) < 63 else object)
        table[0] = 1
        for item in items:
            table[item:] += table[:-item].copy()
        return int(table[target])
    left, right = sum_counts(items[::2], target), sum_counts(items[1::2], target)
    if left is None or right is None:
        raise InputError(
            f"{len(items):,} items this large are too many to count exactly. The limit is "
            "40 items of any size, or 200 items with a target of about 300,000."
        )
    return sum(ways * right[target - total] for total, ways in left.items())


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
