"""An algorithm's answer and its work, without its steps."""

from collections.abc import Sequence

from enumplus import _limits
from enumplus._problem.problem import Problem
from enumplus._textbook.meet import halves, meet
from enumplus._textbook.outcome import Outcome
from enumplus._textbook.settings import Settings, arranged
from enumplus._textbook.tables import bitset
from enumplus._textbook.tree import backtracking

UNITS = {"backtracking": "node", "memo": "node", "table": "cell", "one-row": "cell", "meet": "sum"}
TREES = ("backtracking", "memo")
# A table of this many blocks of bits takes 128 MB.
MOST_BLOCKS = 2**18


def outcome(problem: Problem, settings: Settings, budget: int = _limits.EXPANSIONS) -> Outcome:
    """Subsets are positions in the `arranged` items.

    A tree that is not `complete` has done `budget` of its work. That of the others depends on the
    input's size alone, so it is always given in full, even when they are undecided.
    """
    items, target = arranged(problem, settings).items, problem.target
    if settings.algorithm in TREES:
        memo = settings.algorithm == "memo"
        return backtracking(
            items, target, settings.cuts, every=settings.all, memo=memo, budget=budget
        )
    if settings.algorithm == "meet":
        work = sum(2 ** len(half) for half in halves(items))
        return meet(items, target, budget=budget if work <= budget else 0)._replace(work=work)
    return bitset(items, target, MOST_BLOCKS)._replace(work=_cells(items, target, settings))


def _cells(items: Sequence[int], target: int, settings: Settings) -> int:
    width = max(0, target + 1)
    if settings.algorithm == "table":
        return (len(items) + 1) * width
    return width + sum(max(0, width - item) for item in items)
