"""Break the program: give an input on which one of our faulty programs is wrong."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from enumplus import _limits
from enumplus._classroom.answers import read_number, read_problem
from enumplus._classroom.kinds.faulty import BY_LEVEL, Faulty
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Trial
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._text import listing
from enumplus._textbook.tables import rows

_TEXT = (
    "This program should say whether some of the items, each used at most once, sum to the "
    "target. It has one bug."
)
_OF_A_RECURSION = ("state", "found", "over", "short", "next", "end", "branch", "memo")
_OF_A_TABLE = ("cell", "recurrence", "sweep")
_LARGEST = 12
# How many items a student may give, and how large a number. Stored answers depend on both.
_MOST_ITEMS = 6
_MOST = 40


def draw(dice: Dice, level: int, edition: int) -> Question:
    """One item is prescribed, so that an answer cannot be passed on or used again."""
    program, needed = dice.pick(BY_LEVEL[level]), dice.between(3, _LARGEST)
    while True:
        items = [dice.between(1, _LARGEST) for _ in range(dice.between(2, 3))]
        items.insert(dice.between(0, len(items)), needed)
        if _is_wrong_for_a_few(program, items):
            break
    fewer = _fewest(program, items, needed)
    example = Trial(program.source, fewer, _failures(program, fewer)[0])

    def trial(text: str) -> Trial:
        given, target = read_problem(text)
        if not 1 <= len(given) <= _MOST_ITEMS:
            raise InputError(f"Give 1 to {_MOST_ITEMS} items.")
        for item in given:
            _limits.whole_number("An item", item, 1, _MOST)
        if needed not in given:
            raise InputError(f"One of the items must be {needed}.")
        return _trial(program, given, target)

    prompt = f"Give items and a target on which it is wrong. One of the items must be {needed}."
    answer = f"items {listing(example.items)} and target {example.target}"
    part = _part(program, prompt, answer, example, trial)
    written = [Blank(f"Items that include {needed}, and a target:", [f"for example, {answer}"])]
    # A quiz cannot run a program, so it gives the items.
    label = f"With the items {listing(items)}, a target up to {_MOST} that does"
    blank = Blank(label, _failures(program, items))
    return _question(program, part, Paper("Find an input that shows it.", [blank], written=written))


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    items = problem.items
    for programs in (BY_LEVEL[level], *BY_LEVEL.values()):
        for program in dice.sample(programs, len(programs)):
            if _is_wrong_for_a_few(program, items):
                return _on_given_items(program, items)
    raise InputError(f"None of our programs is wrong for a few targets to {_MOST}.")


def _on_given_items(program: Faulty, items: Sequence[int]) -> Question:
    targets = _failures(program, items)
    prompt = f"With the items {listing(items)}, give a target up to {_MOST} for which it is wrong."
    example = Trial(program.source, items, targets[0])
    part = _part(
        program,
        prompt,
        str(example.target),
        example,
        lambda text: _trial(program, items, read_number(text)),
    )
    part = replace(part, form="text", example="a whole number")
    return _question(program, part, Paper(prompt, [Blank("Target", targets)]))


def _question(program: Faulty, part: Part, paper: Paper) -> Question:
    rules = _OF_A_RECURSION if "def f(" in program.source else _OF_A_TABLE
    return Question(_TEXT, [part], paper, rules=rules, code=program.source)


def _trial(program: Faulty, items: Sequence[int], target: int) -> Trial:
    _limits.whole_number("The target", target, 1, _MOST)
    return Trial(program.source, items, target)


def _part(
    program: Faulty, prompt: str, answer: str, example: Trial, trial: Callable[[str], Trial]
) -> Part:
    # Each of our programs errs in one direction only.
    falsely = program.says(example.items, example.target)

    def mistake(text: str) -> Mistake | None:
        tried = trial(text)
        said = program.says(tried.items, tried.target)
        if said != rows(tried.items, tried.target)[-1][-1]:
            return None
        right = f"For ⟨{listing(tried.items)}⟩ and {tried.target} it returns {said}, rightly."
        if said != falsely:
            why = "Follow the run, and look for a step that could go wrong on other numbers."
            return Mistake("Gave an input that the bug does not spoil", f"{right} {why}", tried)
        if said:
            name, why = "Looked for a false no, where the bug gives a false yes", "no subset makes"
        else:
            name, why = "Looked for a false yes, where the bug gives a false no", "a subset makes"
        return Mistake(name, f"{right} This bug shows only on a target that {why}.", tried)

    return Part(
        prompt,
        answer,
        mistake,
        program.hint,
        example,
        form="problem",
        reason=f"Line {program.line} {program.cause}",
        unique=False,
        trial=trial,
        rule=program.rule,
    )


def _failures(program: Faulty, items: Sequence[int], most: int = _MOST) -> list[int]:
    """The targets for which the program is wrong."""
    truth = rows(items, most)[-1]
    return [e for e in range(1, len(truth)) if program.says(items, e) != truth[e]]


def _is_wrong_for_a_few(program: Faulty, items: Sequence[int]) -> bool:
    """Whether there are targets to find up to the items' sum, but too few to guess."""
    most = min(sum(items), _MOST)
    return 0 < len(_failures(program, items, most)) <= most // 3


def _fewest(program: Faulty, items: list[int], needed: int) -> list[int]:
    """Leave out items for as long as the program can still be wrong."""
    for index in range(len(items)):
        fewer = items[:index] + items[index + 1 :]
        if needed in fewer and _failures(program, fewer):
            return _fewest(program, fewer, needed)
    return items
