"""Construct a target that makes the search behave in a given way. Any such target is right."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import chain, groupby, islice

from enumplus._classroom.answers import read_number
from enumplus._classroom.kinds.instances import at_end, draw_items, standard_run
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Scratch
from enumplus._counting.sparse import sum_counts
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._search.search import Stats, search
from enumplus._text import counted, listing, number

_RIVALS = ("skip-first", "take-first")
_OPTIONS = {order: Options(order=order) for order in ("heuristic", *_RIVALS)}


def draw(dice: Dice, level: int, edition: int) -> Question:
    rival = dice.pick(_RIVALS) if level > 1 and dice.between(0, 1) else None
    while True:
        items = draw_items(dice, level)
        if edition > 1 and any(_works(items, e, level, rival) for e in _middle(items)):
            continue
        # There must be a few answers, but too few to find by guessing.
        most = (sum(items) - 1) // (4 if edition == 1 else 6)
        valid = _valid(items, level, rival, most + 1)
        if 3 <= len(valid) <= most:
            return _question(items, level, rival, valid)


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    return _hardest(problem.items)


@lru_cache(maxsize=64)
def _hardest(items: tuple[int, ...]) -> Question:
    """The goal that fewest targets meet: the most hits there can be, or beating the heuristic."""
    most = max(_stats(items, target).hits for target in range(sum(items)))
    goals = [(most, rival) for rival in ((None,) if most else ()) + _RIVALS]
    possible = [(goal, valid) for goal in goals if (valid := _valid(items, *goal))]
    if not possible:
        raise InputError("No target causes a hit or misleads the heuristic.")
    goal, valid = min(possible, key=lambda each: (sum(items) // 2 in each[1], len(each[1])))
    return _question(items, *goal, valid)


def _middle(items: Sequence[int]) -> range:
    """Half the total, and what would be guessed in its place."""
    total = sum(items)
    return range(total // 2 - 2, (total + 1) // 2 + 3)


def _valid(
    items: Sequence[int], hits: int, rival: str | None, most: int | None = None
) -> list[int]:
    """All the targets in one gap have the same counts in any order, so one stands for them."""
    sums = sum_counts(items, sum(map(abs, items)))
    assert sums  # an exercise has few items
    groups = groupby(range(1, sum(items)), lambda target: target in sums and target)
    alike = (list(targets) for is_sum, targets in groups if is_sum or not rival)
    valid = (targets for targets in alike if _works(items, targets[0], hits, rival))
    return list(islice(chain.from_iterable(valid), most))


def _question(items: Sequence[int], hits: int, rival: str | None, valid: list[int]) -> Question:
    if rival:
        prompt = f"Find a target for which the heuristic needs more expansions than {rival}."
        hint = (
            "The order only matters when there is a solution. Pick a subset that "
            f"{rival} reaches early, and whose first branch the heuristic leaves for last."
        )
    else:
        prompt = f"Find a target for which EnumPlus has at least {counted(hits, 'hit')}."
        hint = (
            "A hit needs two residuals at one level in the same gap. Two items that are close in "
            "size leave two such residuals. A target that is no sum cannot stop the search early."
        )
    example = min(valid, key=lambda target: abs(2 * target - sum(items)))
    part = Part(
        prompt,
        str(example),
        lambda text: _mistake(items, read_number(text), hits, rival),
        hint,
        at_end(standard_run(items, example)),
        example="a whole number",
        reason=f"In all, {len(valid)} targets work."
        if len(valid) > 1
        else "No other target works.",
        unique=len(valid) == 1,
        worked_for=lambda text: at_end(standard_run(items, read_number(text))),
        rule="expand" if rival else "hit",
    )
    paper = Paper(prompt, [Blank("Target", valid)])
    return Question(f"Items ⟨{listing(items)}⟩.", [part], paper, scratch=Scratch(items))


def _stats(items: Sequence[int], target: int, order: str = "heuristic") -> Stats:
    return search(items, target, _OPTIONS[order]).stats


def _works(items: Sequence[int], target: int, hits: int, rival: str | None) -> bool:
    ours = _stats(items, target)
    return ours.expansions > _stats(items, target, rival).expansions if rival else ours.hits >= hits


def _mistake(items: Sequence[int], target: int, hits: int, rival: str | None) -> Mistake | None:
    if _works(items, target, hits, rival):
        return None
    ours, lead = _stats(items, target), f"With the target {number(target)},"
    if rival:
        name = "Chose a target that does not mislead the heuristic"
        theirs = _stats(items, target, rival).expansions
        why = f"the heuristic needs {counted(ours.expansions, 'expansion')} and {rival} {theirs}"
    else:
        name = "Chose a target with too few hits"
        why = f"the search has {counted(ours.hits, 'hit')}"
    return Mistake(name, f"{lead} {why}.", at_end(standard_run(items, target)))
