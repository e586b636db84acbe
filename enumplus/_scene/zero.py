"""The target 0. The empty subset always meets it, but whoever asks wants another."""

from enumplus._problem.problem import Amount, Problem
from enumplus._search.options import Options
from enumplus._search.result import run
from enumplus._text import equation

_EMPTY = "Found: the target 0 is met by the empty subset"
_BUDGET = 100_000


def zero_answer(problem: Problem, reached: list[Amount], most: int | None) -> str:
    """`reached` is the subset that the run itself came to."""
    if reached:
        return f"Found: {equation(0, reached, most)}."
    if min(problem.given, default=1) > 0:
        return f"{_EMPTY}."
    other = _non_empty(problem.given)
    if other is None:
        return f"{_EMPTY}. A short further search found no other, but there may be one."
    if not other:
        return f"{_EMPTY}, and by no other."
    return f"{_EMPTY}. A further search finds a non-empty one: {equation(0, other, most)}."


def _non_empty(given: tuple[Amount, ...]) -> list[Amount] | None:
    """Such a subset is a zero, or has a first negative item. `None` if the budget runs out."""
    if 0 in given:
        return [0]
    rest, budget, is_sure = list(given), _BUDGET, True
    for negative in sorted((x for x in given if x < 0), reverse=True):
        if (budget := budget - len(rest)) < 0:
            return None
        rest.remove(negative)
        # A Decimal’s own negation would round it.
        size = -negative if isinstance(negative, int) else negative.copy_abs()
        result = run(Problem.of(rest, size), Options(max_expansions=budget // 2))
        if result.subset:
            return [*result.subset, negative]
        budget -= result.stats.expansions
        is_sure &= result.status == "none"
    return [] if is_sure else None
