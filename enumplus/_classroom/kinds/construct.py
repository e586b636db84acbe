"""Construct a target that makes the search behave in a given way. Any such target is right."""

from collections.abc import Sequence

from enumplus._classroom.answers import read_number
from enumplus._classroom.kinds.instances import at_end, draw_items, standard_run
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question
from enumplus._problem.dice import Dice
from enumplus._search.options import Options
from enumplus._search.search import Stats, search
from enumplus._text import counted, listing, number


def make(dice: Dice, level: int) -> Question:
    rival = dice.pick(("skip-first", "take-first")) if level > 1 and dice.between(0, 1) else None
    while True:
        items = draw_items(dice, level)
        targets = range(1, sum(items))
        valid = [target for target in targets if _works(items, target, level, rival)]
        # There must be a few answers, but too few to find by guessing.
        if 3 <= len(valid) <= len(targets) // 4:
            break
    if rival:
        prompt = f"Find a target for which the heuristic needs more expansions than {rival}."
        hint = (
            "The order only matters when there is a solution. Pick a subset that "
            f"{rival} reaches early, and whose first branch the heuristic leaves for last."
        )
    else:
        prompt = f"Find a target for which EnumPlus has at least {counted(level, 'hit')}."
        hint = (
            "A hit needs two residuals at one level in the same gap. Try a target near S/2 that "
            "is no sum, so that the search cannot stop early."
        )
    example = min(valid, key=lambda target: abs(2 * target - sum(items)))
    part = Part(
        prompt,
        str(example),
        lambda text: _mistake(items, read_number(text), level, rival),
        hint,
        at_end(standard_run(items, example)),
        example="a whole number",
        reason=f"In all, {len(valid)} targets work.",
    )
    return Question(f"Items ⟨{listing(items)}⟩.", [part], Paper(prompt, [Blank("Target", valid)]))


def _stats(items: Sequence[int], target: int, order: str = "heuristic") -> Stats:
    return search(items, target, Options(order=order)).stats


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
