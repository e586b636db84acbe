"""Backtracking on the state-space tree, with or without a memo.

A node (i, s) has decided the first i items, and those that it took sum to s.
"""

import math
from collections.abc import Collection, Sequence

from enumplus._textbook.outcome import Emit, Outcome, Subset, ended, positions, stopped


def backtracking(
    items: Sequence[int],
    target: int,
    cuts: Collection[str] = ("over",),
    *,
    every: bool = False,
    memo: bool = False,
    budget: float = math.inf,
    emit: Emit | None = None,
) -> Outcome:
    """Depth first, take before skip, to the first solution or to `every` one.

    A node emits "root", "take" or "skip" when entered, and then how it ends. Work is nodes entered.

    >>> backtracking([3, 5, 6, 7], 15, ("next", "short"), every=True)
    Outcome(status='found', work=15, subsets=((0, 1, 3),), complete=True)
    """
    solutions: list[Subset] = []
    failed: set[tuple[int, int]] = set()
    nodes = 0
    # A stack stands in for recursion, which thousands of items would overflow.
    stack = [("root", 0, 0, sum(items), 0)]
    while stack:
        move, i, s, left, taken = stack.pop()
        if move == "back":
            if memo and not solutions:
                failed.add((i, s))
            if emit:
                emit("back", i, s)
            continue
        if nodes >= budget:
            return stopped(nodes, *solutions)
        nodes += 1
        if emit:
            emit(move, i, s)
        if s == target:
            end = "solution"
            solutions.append(positions(taken))
            if not every:
                stack.clear()
        elif cut := cut_at(items, target, cuts, i, s, left):
            end = cut
        elif i == len(items):
            end = "end"
        elif memo and (i, s) in failed:
            end = "hit"
        else:
            if memo or emit:
                stack.append(("back", i, s, left, taken))
            item = items[i]
            stack.append(("skip", i + 1, s, left - item, taken))
            stack.append(("take", i + 1, s + item, left - item, taken | 1 << i))
            continue
        if emit:
            emit(end, i, s)
    return ended(nodes, *solutions)


def cut_at(
    items: Sequence[int],
    target: int,
    cuts: Collection[str],
    i: int,
    s: int,
    left: int | None = None,
) -> str | None:
    """The cut that ends the node (i, s), if it is no solution. `left` is the sum of `items[i:]`."""
    if s > target and "over" in cuts:
        return "over"
    if s + (sum(items[i:]) if left is None else left) < target and "short" in cuts:
        return "short"
    if "next" in cuts and i < len(items) and s + items[i] > target:
        return "next"
    return None
