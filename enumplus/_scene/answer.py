"""The answer of a search, as a sentence."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from enumplus._problem.problem import Amount, Problem
from enumplus._scene.zero import zero_answer
from enumplus._search.result import Result
from enumplus._text import counted, equation, number

if TYPE_CHECKING:
    from enumplus._check.checker import Verdict
    from enumplus._check.proofs import Sum

Sums = Sequence[tuple[Amount, Sequence[Amount]]]

TRY_AUTO = "Other methods may decide it: try enumplus solve with --method auto."
ITEMS_IN_ANSWER = 40

_TWO_LINES = 160
_METHODS = {
    "descent": "the heuristic’s descent and a meet in the middle",
    "differencing": "differencing and a meet in the middle",
    "meet in the middle": "a meet in the middle",
    "bitset": "a bitset of all sums",
    "lattice": "lattice reduction",
    "common divisor": "the items’ common divisor",
    "remainders": "a look at the items’ remainders",
    "count of items": "a count of the items that fit",
    "few items": "trying a few items at a time",
}


def answer_of_result(problem: Problem, result: Result, most: int | None = None) -> str:
    """Our solver's answer, with up to `most` items in each sum."""
    sides = ((result.below, result.below_subset), (result.above, result.above_subset))
    sums = [(total, subset or []) for total, subset in sides if total is not None]
    spent = counted(result.stats.expansions, "expansion")
    if result.status == "undecided":
        seen = _nearest(sums, most)
        others = "" if result.method == "enumplus" else ", and by the other methods too"
        return f"Undecided after {spent}{others}. Nearest sums seen so far, unproven: {seen}."
    if result.method == "enumplus":
        return answer_of_sums(problem, sums, most)
    answer = answer_of_sums(problem, sums, most, _METHODS[result.method])
    return f"EnumPlus was undecided after {spent}. {answer}" if result.stats.nodes else answer


def answer_of_trace(problem: Problem, answer: Sequence[Sum], most: int | None = None) -> str:
    """The answer that the checker derived from a trace."""
    sums = [
        (problem.amount(end.total), [problem.given[i] for i in problem.indices(end.levels())])
        for end in answer
    ]
    return answer_of_sums(problem, sums, most)


def with_units(verdict: Verdict, problem: Problem) -> str:
    """The checker speaks of the file's whole numbers, where the user's have a decimal point."""
    if verdict.ok or not problem.places:
        return verdict.message
    return f"Counting in units of {problem.unit}, as the file does: {verdict.message}"


def answer_of_sums(problem: Problem, sums: Sums, most: int | None, method: str = "") -> str:
    """The target's sum, or else the nearest. `method` names what found them, unless EnumPlus."""
    if problem.given_target == 0:
        return zero_answer(problem, list(sums[0][1]), most)
    if sums[0][0] == problem.given_target:
        return f"Found{method and f' by {method}'}: {equation(*sums[0], most)}."
    nearest = _nearest(sums, most)
    proof = method and f", as {method} shows"
    return f"No subset sums to {number(problem.given_target)}{proof}. Nearest: {nearest}."


def _nearest(sums: Sums, most: int | None) -> str:
    """Where a long subset would push the second sum out of sight, both come first."""
    equations = ", ".join(equation(*side, most) for side in sums)
    if len(sums) < 2 or len(equations) <= _TWO_LINES:
        return equations
    return f"{' and '.join(number(total) for total, _ in sums)}. {equations}"
