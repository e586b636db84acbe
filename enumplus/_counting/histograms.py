"""W_k as bars to draw: exact, binned, or estimated, and labelled as which."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from enumplus._counting import exact
from enumplus._counting.exact import Array

_ESTIMATE_CELLS = 2**14
# A sum in a dictionary costs about this many cells of a table.
_SPARSE_COST = 20


@dataclass(frozen=True)
class Histogram:
    """Bar i counts the subsets with a sum from `starts[i]` up to `starts[i] + width − 1`.

    "exact" has one bar per sum. "binned" adds exact counts together. "estimate" is not exact.
    """

    kind: Literal["exact", "binned", "estimate"]
    starts: Sequence[int]
    width: int
    counts: list[int]


def suffix_histograms(
    items: Sequence[int], levels: Container[int], *, exact_bars: int, bins: int, cells: int
) -> Iterator[tuple[int, Histogram]]:
    """(k, W_k) for the wanted levels, from k = n down.

    More than `exact_bars` distinct sums go into `bins` bins. Counting stops being exact after
    work worth `cells` table cells.
    """
    n, whole = len(items), sum(items)
    table = exact.empty_table(n, whole) if exact.fits_table(n, whole, cells) else None
    counts, work, total = Counter({0: 1}), 0, 0
    estimate = None
    for k in range(n, 0, -1):
        item = items[k - 1]
        total += item
        if table is not None:
            exact.add_to_table(table, item, total)
            if k in levels:
                yield k, _from_table(table[: total + 1], exact_bars, bins)
        elif (work := work + _SPARSE_COST * len(counts)) <= cells:
            exact.add_to_counts(counts, item, total)
            if k in levels:
                yield k, _from_counts(counts, total, exact_bars, bins)
        else:
            estimate = estimate or _Estimate(items[k:])
            estimate.add(item)
            if k in levels:
                yield k, estimate.histogram(bins)


def histogram(items: Sequence[int], *, exact_bars: int, bins: int) -> Histogram:
    """W for some items, exact wherever a table or meeting in the middle can make it so."""
    total = sum(items)
    in_table = exact.fits_table(len(items), total, exact.TABLE_CELLS)
    if not in_table and 20 < len(items) <= (40 if total < 2**63 else 30):
        return _from_halves(items, bins)
    found = suffix_histograms(items, {1}, exact_bars=exact_bars, bins=bins, cells=exact.TABLE_CELLS)
    return next(found)[1]


def _starts(total: int, bins: int) -> range:
    return range(0, total + 1, total // bins + 1)


def _from_table(table: Array, exact_bars: int, bins: int) -> Histogram:
    (sums,) = np.nonzero(table)
    if len(sums) <= exact_bars:
        return Histogram("exact", sums.tolist(), 1, table[sums].tolist())
    starts = _starts(len(table) - 1, bins)
    return Histogram("binned", starts, starts.step, np.add.reduceat(table, starts).tolist())


def _from_counts(counts: Counter[int], total: int, exact_bars: int, bins: int) -> Histogram:
    if len(counts) <= exact_bars:
        sums = sorted(counts)
        return Histogram("exact", sums, 1, [counts[s] for s in sums])
    starts = _starts(total, bins)
    binned = [0] * len(starts)
    for s, ways in counts.items():
        binned[s // starts.step] += ways
    return Histogram("binned", starts, starts.step, binned)


def _from_halves(items: Sequence[int], bins: int) -> Histogram:
    def all_sums(half: Sequence[int]) -> Array:
        sums = np.zeros(1, dtype=np.int64 if sum(items) < 2**63 else object)
        for item in half:
            sums = np.concatenate([sums, sums + item])
        return np.sort(sums)

    left, right = all_sums(items[::2])[::-1], all_sums(items[1::2])
    starts = _starts(sum(items), bins)
    below = [int(np.searchsorted(right, start - left).sum()) for start in starts]
    counts = np.diff([*below, 2 ** len(items)]).tolist()
    return Histogram("binned", starts, starts.step, counts)


class _Estimate:
    """The share of subsets near each point of a grid, whose step doubles as the sums grow."""

    def __init__(self, items: Sequence[int]) -> None:
        self._shares = np.zeros(_ESTIMATE_CELLS)
        self._shares[0] = 1
        self._step, self._total, self._n = 1, 0, 0
        for item in reversed(items):
            self.add(item)

    def add(self, item: int) -> None:
        self._total += item
        self._n += 1
        while self._total // self._step >= _ESTIMATE_CELLS - 2:
            # A point that the coarser grid lacks is shared between its two neighbours.
            odd = self._shares[1::2] / 2
            coarse = np.zeros(_ESTIMATE_CELLS)
            coarse[: len(odd)] = self._shares[::2] + odd
            coarse[1 : len(odd) + 1] += odd
            self._shares, self._step = coarse, 2 * self._step
        shift, rest = divmod(item, self._step)
        half, beyond = self._shares / 2, rest / self._step
        self._shares = half.copy()
        self._shares[shift:] += half[: _ESTIMATE_CELLS - shift] * (1 - beyond)
        self._shares[shift + 1 :] += half[: _ESTIMATE_CELLS - shift - 1] * beyond

    def histogram(self, bins: int) -> Histogram:
        starts = _starts(self._total, bins)
        edges = [start / self._step for start in starts[1:]]
        below = np.interp(edges, np.arange(_ESTIMATE_CELLS) + 0.5, np.cumsum(self._shares))
        shares = np.diff([0, *below, 1]).clip(0)
        counts = [(round(share * 2**40) << self._n) >> 40 for share in shares.tolist()]
        return Histogram("estimate", starts, starts.step, counts)
