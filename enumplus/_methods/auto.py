"""From the methods' findings to a verified answer."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, replace
from itertools import compress, count
from math import gcd
from operator import attrgetter
from time import monotonic
from typing import TypeGuard

from enumplus._methods import dense
from enumplus._methods.leads import Finding, Lead
from enumplus._methods.plan import findings
from enumplus._problem.problem import Amount, Number, Problem
from enumplus._search import result as searching
from enumplus._search.options import Options
from enumplus._search.result import Result
from enumplus._search.search import Stats

# No new work starts after this long. The last stint can take a few seconds more.
SECONDS = 25
TAKE_OVER_SECONDS = 10


def solve(items: Iterable[Number], target: Number, options: Options) -> Result:
    """`run`, after a try at the short cut, which needs no `Problem` to be made."""
    if _many_integers(items) and type(target) is int and (positions := dense.find(items, target)):
        subset: list[Amount] = [items[i] for i in positions]
        _verify(subset, target, "descent")
        return searching.found(subset, positions, target, Stats(0, 0, 0, 0), "descent")
    return run(Problem.of(items, target), options)


def run(
    problem: Problem,
    options: Options,
    seconds: float = SECONDS,
    progress: Callable[[float], object] | None = None,
) -> Result:
    """The answer of the first method that has one. If none has, the method is "auto".

    `progress` is given the seconds used, between stints of work.
    """
    items, target, whole = problem.items, problem.target, sum(problem.items)
    if problem.given_target == 0 or not 0 < target < whole:
        return searching.run(problem, Options(max_expansions=0))  # which needs no expansion
    deadline = monotonic() + seconds
    unit = gcd(*items)
    in_units = items if unit == 1 else [item // unit for item in items]
    found: list[Finding] = []

    def hits(goal: int) -> bool:
        for finding in findings(in_units, goal, options, deadline):
            found.append(finding)
            if any(lead.total == goal for lead in finding.leads):
                return True
            left = deadline - monotonic()
            if finding.complete or left < 0:
                break
            if progress:
                progress(seconds - left)
        return False

    # A target between two multiples of the unit is no sum, and they are nearest if they are sums.
    floor, ceiling = target // unit, -(-target // unit)
    goals = [goal for goal in sorted({floor, ceiling}) if 0 < goal * unit < whole]
    if all(map(hits, goals)):
        method = found[-1].method if floor == ceiling else "common divisor"
    else:
        method = found[-1].method if found[-1].complete else "auto"

    leads = [lead for finding in found for lead in finding.leads]
    leads += Lead(0, lambda: bytes(len(items))), Lead(whole // unit, lambda: b"\1" * len(items))
    below = max((lead for lead in leads if lead.total <= floor), key=attrgetter("total"))
    above = min((lead for lead in leads if lead.total >= ceiling), key=attrgetter("total"))
    searches = [finding.stats for finding in found if finding.stats]
    stats = Stats(*map(sum, zip((0, 0, 0, 0), *map(astuple, searches), strict=True)))
    return _result(problem, unit, below, above, stats, method)


def take_over(problem: Problem, result: Result) -> Result:
    """The other methods' answer, if the search ran out of budget. The `stats` stay the search's."""
    if result.status != "undecided":
        return result
    return replace(run(problem, Options(max_expansions=0), TAKE_OVER_SECONDS), stats=result.stats)


def _many_integers(items: Iterable[Number]) -> TypeGuard[Sequence[int]]:
    many = isinstance(items, list | tuple) and len(items) >= dense.FEWEST_ITEMS
    return many and set(map(type, items)) == {int}


def _result(
    problem: Problem, unit: int, below: Lead, above: Lead, stats: Stats, method: str
) -> Result:
    def positions(lead: Lead) -> list[int]:
        subset = lead.subset()
        _verify(compress(problem.items, subset), lead.total * unit, method)
        return list(problem.indices(compress(count(1), subset)))

    if below.total * unit == problem.target:
        taken = positions(below)
        subset = [problem.given[i] for i in taken]
        return searching.found(subset, taken, problem.given_target, stats, method)
    return Result(
        "undecided" if method == "auto" else "none",
        subset=None,
        indices=None,
        below=problem.amount(below.total * unit),
        above=problem.amount(above.total * unit),
        below_subset=[problem.given[i] for i in positions(below)],
        above_subset=[problem.given[i] for i in positions(above)],
        proven=method != "auto",
        stats=stats,
        method=method,
    )


def _verify(parts: Iterable[Amount], total: int, method: str) -> None:
    if sum(parts) != total:
        raise AssertionError(f"A subset does not have the sum that {method} claimed.")
