"""From a program's text to the verdict on it, with the run that shows it."""

from collections.abc import Sequence
from fractions import Fraction

from enumplus._errors import InputError
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.inputs import halved
from enumplus._programs.judge.report import Report, never_hits
from enumplus._programs.judge.study import Study
from enumplus._programs.start.calls import evident_entry
from enumplus._programs.start.python.loading import Program
from enumplus._programs.start.python.outline import Outline
from enumplus._programs.truth import Question
from enumplus._programs.watch.python.watching import MOST_ITEMS, watch
from enumplus._programs.wording import amount
from enumplus._run.recorded import Recorded


def debug(
    source: str,
    file: str = "program.py",
    call: str | None = None,
    items: Sequence[int] | None = None,
    target: int | Fraction | None = None,
) -> Recorded:
    """Run and judge a program, in this process. Without items, hunt for some that it gets wrong.

    InputError says why a program cannot be started.
    """
    outline = Outline(source, file)
    hunter = Hunter(Program(outline, call)) if call is not None else evident_entry(outline)
    program = hunter.program
    if items is not None:
        return Report(hunter, watch(program, _question(program, items, target))).recorded()
    if target is not None:
        raise InputError("There is a target but no items. Give both, or neither for a hunt.")
    run = hunter.hunt()
    if run is None:
        run = watch(program, hunter.inputs.repetitive())
        if not (hunter.is_right(run) and never_hits(hunter, Study(run, hunter.meaning))):
            run = watch(program, hunter.inputs.example())
    return Report(hunter, run, hunted=True).recorded()


def _question(program: Program, items: Sequence[int], target: int | Fraction | None) -> Question:
    if len(items) > MOST_ITEMS:
        raise InputError(f"A program is run on up to {MOST_ITEMS} items.")
    if not program.halves:
        if target is None or target % 1:
            raise InputError("Give a whole number as the target, as in --target 69.")
        return Question(tuple(items), int(target))
    question = halved(items)
    if target not in (None, question.residual, sum(items) // 2):
        raise InputError(
            f"The call {program.call} has no target, so it is taken as equal partition, whose "
            f"target is {amount(question.residual)}. Leave out --target, or use it in --call."
        )
    return question
