"""From the methods' findings to a verified answer."""

from collections.abc import Callable
from dataclasses import astuple, replace
from itertools import compress
from math import gcd
from operator import attrgetter
from time import monotonic

from enumplus._methods.leads import Finding, Lead
from enumplus._methods.plan import findings
from enumplus._methods.positions import indices
from enumplus._problem.problem import Amount, Problem
from enumplus._search import result as searching
from enumplus._search.options import Options
from enumplus._search.result import Result
from enumplus._search.search import Stats

# No new work starts after this long. The last stint can take a few seconds more.
SECONDS = 25
TAKE_OVER_SECONDS = 10


def run(
    problem: Problem,
    options: Options,
    seconds: float = SECONDS,
    progress: Callable[[], object] | None = None,
) -> Result:
    """The answer of the first method that has one. If none has, the method is "auto".

    `progress` is called between stints of work.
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
            if finding.complete or monotonic() > deadline:
                break
            if progress:
                progress()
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


def _result(
    problem: Problem, unit: int, below: Lead, above: Lead, stats: Stats, method: str
) -> Result:
    def verified(lead: Lead) -> tuple[list[int], list[Amount]]:
        """A lead's positions in the input and its values, once they are seen to add up."""
        subset, given = lead.subset(), problem.given
        if sum(compress(problem.items, subset)) != lead.total * unit:
            raise AssertionError(f"A subset does not have the sum that {method} claimed.")
        positions = indices(problem, subset)
        return positions, [given[i] for i in positions]

    positions, subset = verified(below)
    if below.total * unit == problem.target:
        total = problem.given_target
        return Result(
            "found", subset, positions, total, total, subset[:], subset[:], True, stats, method
        )
    return Result(
        "undecided" if method == "auto" else "none",
        subset=None,
        indices=None,
        below=problem.amount(below.total * unit),
        above=problem.amount(above.total * unit),
        below_subset=subset,
        above_subset=verified(above)[1],
        proven=method != "auto",
        stats=stats,
        method=method,
    )
