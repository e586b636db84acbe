"""W(E): read it off a histogram (level 1), derive it from W_2 (level 2), or count it (level 3)."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from enumplus._classroom.answers import read_number
from enumplus._classroom.kinds.instances import standard_run
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._text import listing, number

# For each level of edition 2: how many items, the largest there can be, and the answers.
_SIZES = {1: (6, 9, range(5)), 2: (7, 11, range(2, 7)), 3: (6, 12, range(1, 5))}
_RULES = ("count", "mirror", "split")


class _Method(NamedTuple):
    """How to find one count."""

    rule: str
    hint: str
    working: str = ""


def draw(dice: Dice, level: int, edition: int) -> Question:
    return _with_mirror(dice, level) if edition == 1 else _with_two_answers(dice, level)


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    items, target = problem.items, problem.target
    counts = _counts(items)
    others = [e for e in range(1, sum(items)) if counts[e] != counts[target]]
    sums = [e for e in others if counts[e]]
    second = [dice.pick(sums or others)] if others else []
    return _asking(items, [target, *second], max(level, 2))


def _with_mirror(dice: Dice, level: int) -> Question:
    while True:
        items = sorted(dice.sample(range(1, 7 + 2 * level), 5 if level < 3 else 6), reverse=True)
        counts = _counts(items)
        targets = [
            e for e in _both_ways(items) if 2 * e != sum(items) and counts[e] > min(level, 2)
        ]
        if targets:
            break
    target = dice.pick(targets)
    text, bars = _givens(items, level)
    parts = {target: _method(items, target, level), sum(items) - target: _method(items, target, 1)}
    if level == 1:
        text, bars = f"{text} The histogram shows W.", dict(counts)
        parts[target] = _Method("count", f"Find the bar that stands at {target}.")
    return _question(items, text, bars, parts, hidden=list(parts) if level == 1 else [])


def _with_two_answers(dice: Dice, level: int) -> Question:
    """The answers are drawn first, so that none is more common than another."""
    size, largest, answers = _SIZES[level]
    wanted = dice.sample(answers, 2)
    while True:
        items = sorted(dice.sample(range(1, largest + 1), size), reverse=True)
        counts, total = _counts(items), sum(items)
        pool = {
            1: range(total // 2 + 1, total),
            2: _both_ways(items),
            3: range(items[0] + 1, total - items[0]),
        }[level]
        options = [[e for e in pool if counts[e] == answer] for answer in wanted]
        if all(options):
            return _asking(items, [dice.pick(targets) for targets in options], level)


def _asking(items: Sequence[int], targets: Sequence[int], level: int) -> Question:
    text, bars = _givens(items, level)
    if level == 1:
        total, counts = sum(items), _counts(items)
        text += f" They sum to {total}. The histogram shows W as far as {total // 2}."
        bars = {e: counts[e] for e in range(total // 2 + 1)}
    return _question(items, text, bars, {e: _method(items, e, level) for e in targets})


def _givens(items: Sequence[int], level: int) -> tuple[str, dict[int, int]]:
    named = f"Items ⟨{listing(items)}⟩."
    if level != 2:
        return named, {}
    text = f"{named} The histogram shows W₂, which counts the subsets without {_first(items)}."
    return text, dict(_counts(items[1:]))


def _method(items: Sequence[int], target: int, level: int) -> _Method:
    first, rest = _first(items), number(target - items[0])
    if level == 1:
        total = sum(items)
        mirrored = f"W({target}) = W({total} − {target}) = W({total - target})."
        return _Method(
            "mirror", f"What is left over from a subset with the sum {target}?", mirrored
        )
    hint = {
        2: f"A subset skips {first} or takes it: add W₂({target}) and W₂({rest}).",
        3: f"Count the subsets that take {first}, then those that skip it.",
    }[level]
    later = _counts(items[1:])
    terms = f"{later[target]} + {later[target - items[0]]}"
    return _Method("split", hint, f"W({target}) = W₂({target}) + W₂({rest}) = {terms}.")


def _question(
    items: Sequence[int],
    text: str,
    bars: dict[int, int],
    methods: dict[int, _Method],
    hidden: Sequence[int] = (),
) -> Question:
    """A question on each sum that has a method."""
    counts = _counts(items)
    blanks = [Blank(f"W({e})", [counts[e]]) for e in methods]
    task = "W(E) is the number of subsets whose sum is E. Give these counts."
    parts = [_part(items, e, method) for e, method in methods.items()]
    return Question(text, parts, Paper(task, blanks, hidden=hidden), bars, rules=_RULES)


def _first(items: Sequence[int]) -> str:
    return f"the first {items[0]}" if items[0] in items[1:] else str(items[0])


def _both_ways(items: Sequence[int]) -> list[int]:
    """The sums that some subsets reach with the first item, and some without it."""
    later = _counts(items[1:])
    return [e for e in later if e - items[0] in later]


def _subsets(items: Sequence[int]) -> list[tuple[int, ...]]:
    return [subset for size in range(len(items) + 1) for subset in combinations(items, size)]


def _counts(items: Sequence[int]) -> Counter[int]:
    return Counter(sorted(map(sum, _subsets(items))))


def _part(items: Sequence[int], target: int, method: _Method) -> Part:
    subsets = [subset for subset in _subsets(items) if sum(subset) == target]
    taking = _counts(items[1:])[target - items[0]]

    def mistake(text: str) -> Mistake | None:
        given = read_number(text)
        if given == len(subsets):
            return None
        if given and given in (taking, len(subsets) - taking):
            way = "take" if given == taking else "skip"
            return Mistake(
                "Counted only one branch’s subsets",
                f"That many {way} {_first(items)}, but W counts the other subsets too.",
                rule="split",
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
        method.hint,
        Still(standard_run(items, target), 1),
        example="a whole number",
        reason=f"{method.working} The subsets with the sum {target}: {spelled or 'none'}.".strip(),
        rule=method.rule,
    )
