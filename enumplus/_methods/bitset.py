"""Bellman's dynamic programme on the bits of an integer, for small sums."""

from collections.abc import Sequence
from functools import partial
from math import inf, isqrt

from enumplus._methods.leads import Lead, Subset, complement, lead_with

_MOST_BITS = 3 * 2**30
_BIT_SECONDS = 2e-10


def least_seconds(target: int) -> float:
    """A quick lower bound on `seconds`, for a target of at most S/2."""
    return 8 * target * _BIT_SECONDS if target <= _MOST_BITS else inf


def seconds(items: Sequence[int], target: int) -> float:
    """About how long `nearest` takes: for ever, if it would need over half a gigabyte."""
    small, length = _table(items, min(target, sum(items) - target))
    rows = 2 * isqrt(len(small)) + 2
    return len(small) * length * _BIT_SECONDS if rows * length <= _MOST_BITS else inf


def nearest(items: Sequence[int], target: int) -> list[Lead]:
    """Leads that include the nearest sums. The items are largest first, and 0 < target < S.

    >>> [lead.total for lead in nearest([52, 40, 30, 16], 69)]
    [68, 70]
    """
    whole = sum(items)
    if 2 * target > whole:  # the items left out have the smaller sum, and so the shorter table
        return [complement(lead, whole) for lead in nearest(items, whole - target)]
    small, length = _table(items, target)
    every_bit = (1 << length) - 1

    def rows_from(row: int, start: int) -> list[int]:
        """Bit s of a row says whether the small items so far can make s."""
        rows = [row]
        for item in small[start : start + stride]:
            rows.append((rows[-1] | rows[-1] << item) & every_bit)
        return rows

    # Only one row in √n is kept. The others are made again when a subset is wanted.
    stride = isqrt(len(small)) + 1
    kept, last = {}, 1
    for start in range(0, len(small), stride):
        kept[start], last = last, rows_from(last, start)[-1]
        if last >> target & 1:
            break

    def subset(total: int) -> Subset:
        taken = bytearray(len(items))
        for start in reversed(kept):
            rows = rows_from(kept[start], start)[:-1]
            for i in reversed(range(start, start + len(rows))):
                if not rows.pop() >> total & 1:
                    taken[-1 - i] = 1
                    total -= small[i]
        return bytes(taken)

    totals = [(last & ((2 << target) - 1)).bit_length() - 1]
    if over := last >> target + 1:
        totals.append(target + (over & -over).bit_length())
    leads = [Lead(total, partial(subset, total)) for total in totals]
    if large := len(items) - len(small):
        leads.append(lead_with([items[large - 1]], items))
    return leads


def _table(items: Sequence[int], target: int) -> tuple[list[int], int]:
    """The items up to the target, smallest first, and the bits that their nearest sums need."""
    small = [item for item in reversed(items) if item <= target]
    return small, target + max(small, default=0) + 1
