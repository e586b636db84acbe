"""W_k as bars to draw: exact, binned, or estimated, and labelled as which.

Scenes are also built in a browser's Python, so nothing here may need numpy.
"""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from itertools import compress
from operator import add
from typing import Literal

from enumplus._counting.estimate import Estimate
from enumplus._counting.sparse import add_to_counts

_TABLE_LENGTH = 5_000_000
_ESTIMATE_CELLS_PER_BIN = 16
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
    table = [1] if fits_table(n, whole, cells) else None
    counts, work, total = Counter({0: 1}), 0, 0
    estimate = None
    for k in range(n, 0, -1):
        item = items[k - 1]
        total += item
        if table is not None:
            table += [0] * item
            table[item:] = map(add, table[item:], table)
            if k in levels:
                yield k, _from_table(table, exact_bars, bins)
        elif (work := work + _SPARSE_COST * len(counts)) <= cells:
            add_to_counts(counts, item, total)
            if k in levels:
                yield k, _from_counts(counts, total, exact_bars, bins)
        else:
            estimate = estimate or Estimate(reversed(items[k:]), _ESTIMATE_CELLS_PER_BIN * bins)
            estimate.add(item)
            if k in levels:
                starts = bin_starts(total, bins)
                yield k, Histogram("estimate", starts, starts.step, estimate.counts(starts))


def fits_table(n: int, largest_sum: int, cells: int) -> bool:
    """Whether a table of sums is affordable. Counts get longer as items are added."""
    return largest_sum <= _TABLE_LENGTH and n * largest_sum * (1 + n // 500) <= cells


def bin_starts(total: int, bins: int) -> range:
    """Where up to `bins` equal bins begin, which cover the sums from 0 to `total`."""
    return range(0, total + 1, total // bins + 1)


def _from_table(table: list[int], exact_bars: int, bins: int) -> Histogram:
    if len(table) - table.count(0) <= exact_bars:
        sums = list(compress(range(len(table)), table))
        return Histogram("exact", sums, 1, [table[s] for s in sums])
    starts = bin_starts(len(table) - 1, bins)
    binned = [sum(table[start : start + starts.step]) for start in starts]
    return Histogram("binned", starts, starts.step, binned)


def _from_counts(counts: Counter[int], total: int, exact_bars: int, bins: int) -> Histogram:
    if len(counts) <= exact_bars:
        sums = sorted(counts)
        return Histogram("exact", sums, 1, [counts[s] for s in sums])
    starts = bin_starts(total, bins)
    binned = [0] * len(starts)
    for s, ways in counts.items():
        binned[s // starts.step] += ways
    return Histogram("binned", starts, starts.step, binned)
