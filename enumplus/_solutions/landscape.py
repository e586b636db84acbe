"""One problem seen whole: W for each A_k, the heuristic's way down, and the cost of each target."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from enumplus._counting import exact
from enumplus._counting.histograms import Histogram, suffix_histograms
from enumplus._errors import InputError
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._search.options import Options
from enumplus._search.result import run
from enumplus._search.search import search
from enumplus._search.subsets import first_subsets

SUBSETS_LISTED = 5

_EVERY_TARGET_UP_TO = 600
_SAMPLED_TARGETS = 60
_BUDGET_PER_TARGET = 4_000
_BUDGET = 200_000
_RIDGES = 12


class Cost(NamedTuple):
    target: int
    expansions: int
    status: str


@dataclass(frozen=True)
class Landscape:
    """W and the search's cost for A_k. `problem` is A_k with the first descent's residual."""

    problem: Problem
    histogram: Histogram
    nearest: list[int]
    costs: list[Cost]


class Ridge(NamedTuple):
    """W_k, and the residual with which the first descent reaches level k."""

    k: int
    total: int
    residual: int
    histogram: Histogram


@dataclass(frozen=True)
class Subsets:
    """`count` is `None` if it is too hard to get exactly."""

    target: int
    count: int | None
    listed: list[list[int]]


def first_descent(problem: Problem) -> list[int]:
    """The residual at levels 1 to n if the heuristic's first branch is always followed."""
    sums, residuals = suffix_sums(problem.items), [problem.target]
    for k, item in enumerate(problem.items[:-1], 1):
        v = residuals[-1]
        residuals.append(v - item if 2 * v >= sums[k] else v)
    return residuals


def landscape(whole: Problem, options: Options, k: int) -> Landscape:
    problem = Problem.in_order(whole.items[k - 1 :], first_descent(whole)[k - 1])
    items, total = problem.items, sum(problem.items)
    result = run(problem, Options(max_expansions=_BUDGET))
    sides = (result.below, result.above) if result.status == "none" else ()
    targets = (
        range(total + 1)
        if total <= _EVERY_TARGET_UP_TO
        else [total * i // _SAMPLED_TARGETS for i in range(_SAMPLED_TARGETS + 1)]
    )
    brief = replace(options, max_expansions=_BUDGET_PER_TARGET + len(items))
    halts = ((target, search(items, target, brief)) for target in targets)
    return Landscape(
        problem,
        exact.histogram(items, exact_bars=600, bins=150),
        [int(side) for side in sides if side is not None],
        [Cost(target, halt.stats.expansions, halt.status) for target, halt in halts],
    )


def ridges(problem: Problem) -> list[Ridge]:
    """A dozen levels at most, closer together near the bottom, where the shape changes fastest."""
    n, sums, descent = len(problem.items), suffix_sums(problem.items), first_descent(problem)
    sizes = (
        range(1, n + 1)
        if n <= _RIDGES
        else (round(n ** (i / (_RIDGES - 1))) for i in range(_RIDGES))
    )
    levels = {n + 1 - size for size in sizes}
    found = suffix_histograms(problem.items, levels, exact_bars=64, bins=60, cells=5_000_000)
    return [Ridge(k, sums[k], descent[k - 1], bars) for k, bars in found]


def subsets_in(items: tuple[int, ...], least: int, most: int) -> Subsets:
    """The subsets for one sum from `least` to `most`: one near the middle, if there is any."""
    target = (least + most) // 2
    if least < most:
        result = run(Problem.in_order(items, target), Options(max_expansions=_BUDGET))
        sums = [
            int(s) for s in (result.below, result.above) if s is not None and least <= s <= most
        ]
        target = sums[0] if sums else target
    problem = Problem.in_order(items, target)
    try:
        count = exact.count(problem)
    except InputError:
        count = None
    wanted = SUBSETS_LISTED if count is None else min(count, SUBSETS_LISTED)
    listed = first_subsets(problem, wanted, 2 * _BUDGET)
    return Subsets(target, count, [[items[k - 1] for k in levels] for levels in listed])
