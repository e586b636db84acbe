"""What follows from how many items a subset can have. The items are largest first."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from math import comb

import numpy as np
from numpy.typing import NDArray

from enumplus._methods.leads import Lead, lead_at

# Sums are compared by their remainders, which fit a word however long the items are.
_MODULUS = 2**59 - 55
_MOST_MATCHES = 100


def gap(items: Sequence[int], target: int) -> list[Lead]:
    """The nearest sums, if any k items are too few and any k + 1 too many. Otherwise no leads.

    >>> [lead.total for lead in gap([13, 12, 11, 10], 30)]
    [25, 33]
    """
    n, k = len(items), bisect_right(list(accumulate(items)), target)
    if sum(items[n - k - 1 :]) < target:
        return []
    return [lead_at(range(k), items), lead_at(range(n - k - 1, n), items)]


def exactly(k: int, items: Sequence[int], target: int) -> list[Lead]:
    """A lead of k items that meets the target, or none, which proves nothing.

    The sums of k // 2 items are matched with those of the rest.

    >>> [list(lead.subset()) for lead in exactly(3, [52, 40, 30, 16], 98)]
    [[1, 0, 1, 1]]
    """
    words = np.array([item % _MODULUS for item in items], np.int64)
    sums, others = _sums_of(k - k // 2, words), _sums_of(k // 2, words)
    wanted = (target % _MODULUS - others) % _MODULUS
    both = np.concatenate([2 * sums, 2 * wanted + 1])
    both.sort()
    for match in both[1:][both[1:] ^ both[:-1] == 1][:_MOST_MATCHES] // 2:
        for i in np.flatnonzero(sums == match)[:_MOST_MATCHES].tolist():
            for j in np.flatnonzero(wanted == match)[:_MOST_MATCHES].tolist():
                lead = lead_at({*_positions(k - k // 2, i), *_positions(k // 2, j)}, items)
                if lead.total == target:  # which it is not if the two share an item
                    return [lead]
    return []


def _sums_of(k: int, words: NDArray[np.int64]) -> NDArray[np.int64]:
    """The sum of every k words. Those of the first j words come first, for each j."""
    sums = words if k else np.zeros(1, np.int64)
    for size in range(1, k):
        sums = np.concatenate([sums[: comb(j, size)] + word for j, word in enumerate(words)])
    return sums % _MODULUS


def _positions(k: int, index: int) -> list[int]:
    """Which k words have their sum at this index of `_sums_of`."""
    if not k:
        return []
    last = bisect_right(range(index + k + 1), index, key=lambda j: comb(j, k)) - 1
    return [*_positions(k - 1, index - comb(last, k)), last]
