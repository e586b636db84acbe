"""W(E): read it off a histogram (level 1), derive it from W_2 (level 2), or count it (level 3)."""

from collections.abc import Sequence
from itertools import combinations

from enumplus._classroom.answers import read_number
from enumplus._classroom.kinds.instances import standard_run
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._problem.dice import Dice
from enumplus._text import listing


def make(dice: Dice, level: int) -> Question:
    while True:
        items = sorted(dice.sample(range(1, 7 + 2 * level), 5 if level < 3 else 6), reverse=True)
        counts, later = _counts(items), _counts(items[1:])
        # The first item must matter: some subsets take it and some skip it.
        targets = [
            e for e in counts if e in later and e - items[0] in later and 2 * e != sum(items)
        ]
        targets = [e for e in targets if counts[e] > min(level, 2)]
        if targets:
            break
    target = dice.pick(targets)
    named = f"Items ⟨{listing(items)}⟩."
    text, bars, hint = {
        1: (f"{named} The histogram shows W.", counts, f"Find the bar that stands at {target}."),
        2: (
            f"{named} The histogram shows W₂, which counts the subsets without {items[0]}.",
            later,
            f"A subset skips {items[0]} or takes it: add W₂({target}) and W₂({target - items[0]}).",
        ),
        3: (named, {}, f"Count the subsets that take {items[0]}, then those that skip it."),
    }[level]
    mirror = sum(items) - target
    parts = [
        _part(items, target, hint),
        _part(items, mirror, f"What is left over from a subset with the sum {target}?"),
    ]
    blanks = [Blank(f"W({e})", [counts[e]]) for e in (target, mirror)]
    paper = Paper("W(E) is the number of subsets whose sum is E. Give these counts.", blanks)
    return Question(text, parts, paper, bars)


def _subsets(items: Sequence[int]) -> list[tuple[int, ...]]:
    return [subset for size in range(len(items) + 1) for subset in combinations(items, size)]


def _counts(items: Sequence[int]) -> dict[int, int]:
    sums = [sum(subset) for subset in _subsets(items)]
    return {total: sums.count(total) for total in sorted(sums)}


def _part(items: Sequence[int], target: int, hint: str) -> Part:
    subsets = [subset for subset in _subsets(items) if sum(subset) == target]
    taking = sum(items[0] in subset for subset in subsets)

    def mistake(text: str) -> Mistake | None:
        given = read_number(text)
        if given == len(subsets):
            return None
        if given and given in (taking, len(subsets) - taking):
            way = "take" if given == taking else "skip"
            return Mistake(
                "Counted only one branch’s subsets",
                f"That many {way} {items[0]}, but W counts the other subsets too.",
            )
        if given > len(subsets):
            return Mistake(
                "Counted too many subsets",
                "Too many. Each item is used at most once, and order does not matter.",
            )
        return Mistake("Counted too few subsets", "Too few. W counts every subset with that sum.")

    spelled = "; ".join(" + ".join(map(str, subset)) for subset in subsets)
    return Part(
        f"What is W({target}), the number of subsets with the sum {target}?",
        str(len(subsets)),
        mistake,
        hint,
        Still(standard_run(items, target), 1),
        example="a whole number",
        reason=f"The subsets with the sum {target}: {spelled}.",
    )
