"""Complete algorithms. Each gives up, as undecided, when its work would pass the budget."""

from collections.abc import Sequence

from enumplus._problem.problem import Problem
from enumplus._rivals.outcome import Outcome
from enumplus._search.options import Options
from enumplus._search.result import run
from enumplus._textbook import outcome, tables
from enumplus._textbook.meet import meet
from enumplus._textbook.tree import backtracking


def enumplus_search(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Our own search. Each expansion makes two nodes."""
    result = run(Problem.in_order(items, target), Options(max_expansions=budget // 2))
    work = budget if result.status == "undecided" else result.stats.nodes
    return Outcome(result.status, work, tuple(result.indices or ()))


def branch_and_bound(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Backtracking that cuts only where the residual is out of reach."""
    return _within(budget, backtracking(items, target, ("over", "short"), budget=budget))


def bitset(items: Sequence[int], target: int, budget: int) -> Outcome:
    """The table, with each row in one integer."""
    return _within(budget, tables.bitset(items, target, budget))


def horowitz_sahni(items: Sequence[int], target: int, budget: int) -> Outcome:
    """Meet in the middle, on every other item. The two empty subsets cost nothing."""
    order = [*range(0, len(items), 2), *range(1, len(items), 2)]
    met = meet([items[i] for i in order], target, trim=True, budget=budget + 2)
    subsets = tuple(tuple(sorted(order[i] for i in subset)) for subset in met.subsets)
    return _within(budget, met._replace(work=met.work - 2, subsets=subsets))


def _within(budget: int, ended: outcome.Outcome) -> Outcome:
    return Outcome(ended.status, min(ended.work, budget), *ended.subsets)
