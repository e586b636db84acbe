"""Questions on a lecturer's own items and target."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from enumplus import _limits
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.question import Question
from enumplus._counting.sparse import sum_counts
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem

# Each of these shows or asks for a whole search, so two on one target would answer each other.
_WHOLE_SEARCH = ("steps", "tables", "blocks", "bug")
_OTHER_TARGETS = 12


def read_problem(items: object, target: object) -> Problem:
    """Items that are few and small enough to work through by hand."""
    if items is None or target is None:
        raise InputError("Give both the items and the target, or neither.")
    words = re.findall(r"[^\s,;\[\](){}⟨⟩]+", str(items))
    if not 2 <= len(words) <= _limits.OWN_ITEMS:
        raise InputError(f"Give 2 to {_limits.OWN_ITEMS} items, not {len(words):,}.")
    sizes = [_limits.whole_number("An item", word, 1, _limits.OWN_TOTAL) for word in words]
    if sum(sizes) > _limits.OWN_TOTAL:
        raise InputError(f"The items may sum to {_limits.OWN_TOTAL:,} at most, not {sum(sizes):,}.")
    goal = _limits.whole_number("The target", target, 1, sum(sizes) - 1)
    return Problem.of(sorted(sizes, reverse=True), goal)


def pose(dice: Dice, level: int, problem: Problem, kinds: Sequence[str]) -> Question:
    """The question of the last of `kinds`, after those of the others.

    Whether there is one does not depend on the dice, and so not on the student.
    """
    kind, why = kinds[-1], "They leave no other target to ask about."
    earlier = len(set(kinds[:-1]) & set(_WHOLE_SEARCH)) if kind in _WHOLE_SEARCH else 0
    for each in _with_other_targets(problem, earlier) if earlier else [problem]:
        try:
            return KINDS[kind].pose(dice, level, each)
        except InputError as error:
            why = str(error)
    raise InputError(
        f"These items and this target do not suit “{KINDS[kind].title}” ({kind}). {why} "
        "Change them, or leave out that kind."
    )


def _with_other_targets(problem: Problem, share: int) -> Iterator[Problem]:
    """Targets that give different searches, dealt out in shares from 1, the longest first."""
    total = sum(problem.items)
    sums = sorted(sum_counts(problem.items, total) or ())
    gaps = [(low, high) for low, high in pairwise(sums) if high - low > 1]
    targets = [(low + high) // 2 for low, high in gaps if not low < problem.target < high]
    targets += [each for each in sums[1:-1] if each != problem.target]
    targets.sort(key=lambda target: (target in sums, abs(2 * target - total)))
    for target in targets[share - 1 :: len(_WHOLE_SEARCH) - 1][:_OTHER_TARGETS]:
        yield Problem.of(problem.items, target)
