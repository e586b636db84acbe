"""One problem seen whole: W for each A_k, the heuristic's way down, and the cost of each target.

Sums are the search's own: a problem's `amount` turns them into the user's numbers.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from enumplus._counting import exact
from enumplus._counting.histograms import Histogram, suffix_histograms
from enumplus._methods import auto
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._search.options import Options
from enumplus._search.result import Result, run
from enumplus._search.search import search
from enumplus._solutions.subsets import Tally, list_subsets

_EVERY_TARGET_UP_TO = 600
_SAMPLED_TARGETS = 60
_BUDGET_PER_TARGET = 4_000
_BUDGET = 200_000
_RIDGES = 12
_SUBSETS = 1_000
_SUBSET_CELLS = 500_000
_PATIENCE = 2**24
_LISTING_SECONDS = 3


class Cost(NamedTuple):
    target: int
    expansions: int
    status: str


@dataclass(frozen=True)
class Landscape:
    """W and the search's cost for one problem. `nearest` is empty unless no subset exists."""

    problem: Problem
    histogram: Histogram
    nearest: list[int]
    costs: list[Cost]


class Ridge(NamedTuple):
    """W_k. `problem` is A_k, with the residual that the first descent brings to level k."""

    k: int
    problem: Problem
    histogram: Histogram


@dataclass(frozen=True)
class Subsets:
    """The first subsets of a problem, as positions. If none is listed, `result` may say why."""

    problem: Problem
    listed: list[list[int]]
    tally: Tally
    result: Result | None


def first_descent(problem: Problem) -> list[int]:
    """The residual at levels 1 to n if the heuristic's first branch is always followed."""
    sums, residuals = suffix_sums(problem.items), [problem.target]
    for k, item in enumerate(problem.items[:-1], 1):
        v = residuals[-1]
        residuals.append(v - item if 2 * v >= sums[k] else v)
    return residuals


def from_level(whole: Problem, k: int) -> Problem:
    """A_k as the user gave it, zeros and signs included, with the first descent's residual.

    >>> part = from_level(Problem.of([2, 0, 9, -3], 8), 2)
    >>> part.given, part.given_target
    ((2, 0, -3), -1)
    """
    decided = set(whole.positions[: k - 1])
    left = [item for i, item in enumerate(whole.given) if i not in decided]
    # This zero has the whole problem's decimal places, so the part is scaled as the whole is.
    part = Problem.of(left, whole.amount(whole.raised_by))
    return _aimed_at(part, first_descent(whole)[k - 1]) if decided else whole


def landscape(problem: Problem, options: Options) -> Landscape:
    items, total = problem.items, sum(problem.items)
    bars = exact.histogram(items, exact_bars=600, bins=150)
    if total <= _EVERY_TARGET_UP_TO:
        targets = set(range(total + 1))
    else:
        targets = {total * i // _SAMPLED_TARGETS for i in range(_SAMPLED_TARGETS + 1)}
        # Where sums are rare, a sample would miss them all.
        if bars.kind == "exact":
            targets.update(bars.starts[:: len(bars.starts) // (_SAMPLED_TARGETS + 5) + 1])
    brief = replace(options, max_expansions=_BUDGET_PER_TARGET + len(items))
    halts = ((target, search(items, target, brief)) for target in sorted(targets))
    costs = [Cost(target, halt.stats.expansions, halt.status) for target, halt in halts]
    result = _solve(Problem.in_order(items, problem.target))
    nearest = _nearest(result) if result.status == "none" else []
    return Landscape(problem, _with_zeros(bars, problem), nearest, costs)


def ridges(problem: Problem) -> list[Ridge]:
    """A dozen levels at most, closer together near the bottom, where the shape changes fastest."""
    n = len(problem.items)
    sizes = (
        range(1, n + 1)
        if n <= _RIDGES
        else (round(n ** (i / (_RIDGES - 1))) for i in range(_RIDGES))
    )
    levels = {n + 1 - size for size in sizes}
    found = suffix_histograms(problem.items, levels, exact_bars=64, bins=60, cells=5_000_000)
    return [Ridge(k, from_level(problem, k), _with_zeros(bars, problem)) for k, bars in found]


def subsets_in(problem: Problem, least: int, most: int) -> Subsets:
    """The subsets for one sum from `least` to `most`: one near the middle, if there is any."""
    target = (least + most) // 2
    if least < most:
        sums = _nearest(_solve(Problem.in_order(problem.items, target)))
        target = next((s for s in sums if least <= s <= most), target)
    problem = _aimed_at(problem, target)
    listed: list[list[int]] = []
    limit = min(_SUBSETS, _SUBSET_CELLS // len(problem.given))
    tally = list_subsets(
        problem, limit, listed.append, patience=_PATIENCE, seconds=_LISTING_SECONDS
    )
    result = None if listed else auto.take_over(problem, _solve(problem))
    return Subsets(problem, listed, tally, result)


def _aimed_at(problem: Problem, target: int) -> Problem:
    if target == problem.target:
        return problem
    return replace(problem, target=target, given_target=problem.amount(target))


def _solve(problem: Problem) -> Result:
    return run(problem, Options(max_expansions=_BUDGET))


def _nearest(result: Result) -> list[int]:
    return [int(side) for side in (result.below, result.above) if side is not None]


def _with_zeros(bars: Histogram, problem: Problem) -> Histogram:
    """Each zero, which the search sets aside, doubles every count."""
    zeros = len(problem.given) - len(problem.items)
    return replace(bars, counts=[count << zeros for count in bars.counts])
