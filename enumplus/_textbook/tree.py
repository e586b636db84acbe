"""Backtracking on the state-space tree, with or without a memo.

A node (i, s) has decided the first i items, and those that it took sum to s.
"""

import math
from collections.abc import Collection, Sequence

from enumplus._problem.problem import suffix_sums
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
    n, nodes, lefts = len(items), 0, suffix_sums(items)[1:]
    uncut = [_uncut(items, target, cuts, i, left) for i, left in enumerate(lefts)]
    # A stack stands in for recursion, which thousands of items would overflow.
    stack = [("root", 0, 0, 0)]
    while stack:
        move, i, s, taken = stack.pop()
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
        low, high = uncut[i]
        if s == target:
            solutions.append(positions(taken))
            if emit:
                emit("solution", i, s)
            if not every:
                break
        elif not low <= s <= high or i == n:
            if emit:
                emit(cut_at(items, target, cuts, i, s, lefts[i]) or "end", i, s)
        elif memo and (i, s) in failed:
            if emit:
                emit("hit", i, s)
        else:
            if memo or emit:
                stack.append(("back", i, s, taken))
            stack.append(("skip", i + 1, s, taken))
            stack.append(("take", i + 1, s + items[i], taken | 1 << i))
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
    low, high = _uncut(items, target, cuts, i, sum(items[i:]) if left is None else left)
    return "short" if s < low else "next" if s > high else None


def _uncut(
    items: Sequence[int], target: int, cuts: Collection[str], i: int, left: int
) -> tuple[int, float]:
    """The least and the greatest sum that no cut ends, with i items decided."""
    low = target - left if "short" in cuts else 0
    if "next" in cuts and i < len(items):
        return low, target - items[i]
    return low, target if "over" in cuts else math.inf
