"""Bellman's dynamic programme: as a table, in one row, and on the bits of an integer.

`can[i][s]` says whether a subset of the first i items sums to s. A write emits "true" or "false".
The traceback emits "found" or "none" at the last cell, then "take" or "skip" at each it leaves.
"""

import math
from collections.abc import Callable, Sequence

from enumplus._textbook.outcome import Emit, Outcome, Subset, ended, stopped

# Shifting this many bits takes Python about as long as visiting a node.
BLOCK_BITS = 4096


def rows(items: Sequence[int], target: int, emit: Emit | None = None) -> list[list[bool]]:
    """The filled table.

    >>> [[int(cell) for cell in row] for row in rows([2, 3], 5)]
    [[1, 0, 0, 0, 0, 0], [1, 0, 1, 0, 0, 0], [1, 0, 1, 1, 0, 1]]
    """
    can = [_first_row(target, emit)]
    for i, item in enumerate(items, 1):
        above, row = can[i - 1], list[bool]()
        for s in range(target + 1):
            row.append(above[s] or (s >= item and above[s - item]))
            if emit:
                emit("true" if row[s] else "false", i, s)
        can.append(row)
    return can


def table(items: Sequence[int], target: int, emit: Emit | None = None) -> Outcome:
    """Fill the table, and trace a subset back. Work is cells."""
    can = rows(items, target, emit)
    work = sum(map(len, can))
    if not _answer(target >= 0 and can[-1][target], len(items), target, emit):
        return ended(work)
    return ended(work, trace_back(items, target, lambda i, s: can[i][s], emit))


def one_row(items: Sequence[int], target: int, emit: Emit | None = None) -> Outcome:
    """The table's last row alone, swept downwards for each item. Work is cells written."""
    can = _first_row(target, emit)
    work = len(can)
    by: dict[int, int] = {}  # the item that first made each sum, since the rows above are gone
    for i, item in enumerate(items, 1):
        if emit and item > target >= 0:
            emit("idle", i, target)
        for s in range(target, item - 1, -1):
            work += 1
            if not can[s] and can[s - item]:
                can[s], by[s] = True, i
            if emit:
                emit("true" if can[s] else "false", i, s)
    if not _answer(target >= 0 and can[target], len(items), target, emit):
        return ended(work)
    subset, s = [], target
    while s:
        if emit:
            emit("take", by[s], s)
        subset.append(by[s] - 1)
        s -= items[by[s] - 1]
    return ended(work, tuple(reversed(subset)))


def swept_upwards(above: Sequence[int], item: int, target: int) -> list[int]:
    """The sums that one row holds if it is swept the wrong way, and so takes the item again.

    >>> swept_upwards([0, 2], 3, 8)
    [0, 2, 3, 5, 6, 8]
    """
    return sorted({s for start in above for s in range(start, target + 1, item)})


def bitset(items: Sequence[int], target: int, budget: float = math.inf) -> Outcome:
    """The table's answer and subset, a row at a time. Work is blocks of bits."""
    if not 0 <= target <= sum(items):
        return ended(0)
    can, work = [1], 0
    for item in items:
        if can[-1] >> target:
            break
        if item > target:
            can.append(can[-1])
            continue
        length = min(target + 1, can[-1].bit_length() + item)
        work += length // BLOCK_BITS + 1
        if work > budget:
            return stopped(work)
        can.append((can[-1] | can[-1] << item) & ((1 << length) - 1))
    if not can[-1] >> target:
        return ended(work)
    return ended(work, trace_back(items[: len(can) - 1], target, lambda i, s: can[i] >> s & 1))


def trace_back(
    items: Sequence[int], s: int, can: Callable[[int, int], object], emit: Emit | None = None
) -> Subset:
    """A subset that sums to s: from the last item up, take only those that cannot be skipped."""
    subset, i = [], len(items)
    while s:
        must_take = not can(i - 1, s)
        if emit:
            emit("take" if must_take else "skip", i, s)
        i -= 1
        if must_take:
            subset.append(i)
            s -= items[i]
    return tuple(reversed(subset))


def _first_row(target: int, emit: Emit | None) -> list[bool]:
    row = []
    for s in range(target + 1):
        row.append(s == 0)
        if emit:
            emit("true" if row[s] else "false", 0, s)
    return row


def _answer(is_made: bool, n: int, target: int, emit: Emit | None) -> bool:
    if emit and target >= 0:
        emit("found" if is_made else "none", n, target)
    return is_made
