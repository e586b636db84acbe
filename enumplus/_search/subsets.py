"""Listing several subsets with one sum."""

from collections import deque

from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._search.result import run


def first_subsets(problem: Problem, most: int, budget: int) -> list[tuple[int, ...]]:
    """Up to `most` different subsets, as levels, or those found within `budget` expansions.

    Every other subset first departs from a known one at some item, so each item gives one
    smaller problem, and no two of these share a solution (Lawler's partition).
    """
    items = problem.items
    found: list[tuple[int, ...]] = []
    # A problem is a known subset, and the level at which to depart from it.
    pending: deque[tuple[tuple[int, ...], int]] = deque([((), 0)])
    while pending and len(found) < most and budget > 0:
        known, level = pending.popleft()
        fixed = [k for k in known if k < level] + ([level] if level and level not in known else [])
        rest = Problem.in_order(items[level:], problem.target - sum(items[k - 1] for k in fixed))
        result = run(rest, Options(max_expansions=budget))
        budget -= result.stats.nodes
        if result.indices is not None:
            found.append((*fixed, *(level + i + 1 for i in result.indices)))
            pending.extend((found[-1], k) for k in range(level + 1, len(items) + 1))
    return found
