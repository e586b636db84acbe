"""From a program to the verdict on it, with the run that shows it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from enumplus._errors import InputError
from enumplus._programs.judge.choosing import Solver, solvers_of
from enumplus._programs.judge.experiments import is_read_by_chance, passing_edit
from enumplus._programs.judge.forms import Answer
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.inputs import halved
from enumplus._programs.judge.repeats import never_hits
from enumplus._programs.judge.report import Report
from enumplus._programs.judge.study import Study
from enumplus._programs.judge.subject import Subject
from enumplus._programs.judge.wording import amount
from enumplus._programs.language import MOST_ITEMS, Program, Start
from enumplus._programs.start import plans
from enumplus._programs.start.examples import question_of, written_in
from enumplus._programs.start.python.program import PythonProgram
from enumplus._programs.truth import Question
from enumplus._programs.values import LANGUAGE
from enumplus._run.recorded import Judgement, Recorded

_WORST_FIRST = ("fault", "unfinished", "correct", "unjudged")


@dataclass(frozen=True)
class Request:
    """What the user says: how to start the program, what it answers, and on which input."""

    call: str | None = None
    items: Sequence[int] | None = None
    target: int | Fraction | None = None
    stdin: str | None = None
    answer: Answer | None = None


def debug(
    source: str,
    file: str = "program.py",
    call: str | None = None,
    items: Sequence[int] | None = None,
    target: int | Fraction | None = None,
    stdin: str | None = None,
    answer: Answer | None = None,
) -> Recorded:
    """The verdict on a Python program, which is run in this process."""
    return verdict(PythonProgram(source, file), Request(call, items, target, stdin, answer))


def replay_on(source: str, items: Sequence[int], target: int) -> Recorded:
    """One judged run of `solve(items, target)` in a program of our own. Any thread may do this."""
    program = PythonProgram(source, "program.py", apart=False)
    subject = Subject(program, Start(call="solve(items, target)"), None)
    run = subject.watch(Question(tuple(items), target))
    return Report(Hunter(subject), run, experiments=False).recorded()


def verdict(program: Program, request: Request) -> Recorded:
    """Judge each solver of a program. Without items, hunt for some that it gets wrong.

    InputError says why a program cannot be started.
    """
    if request.items is None and request.target is not None:
        raise InputError("There is a target but no items. Give both, or neither for a hunt.")
    token = LANGUAGE.set(program.language)
    try:
        return _of_all_solvers(program, request)
    finally:
        LANGUAGE.reset(token)


def _of_all_solvers(program: Program, request: Request) -> Recorded:
    solvers, left_out = solvers_of(program, request.call, request.stdin, request.answer)
    verdicts = [
        (solver.plan.name or "the whole file", _judged(solver, request)) for solver in solvers
    ]
    verdicts.sort(key=lambda named: _WORST_FIRST.index(named[1].judgement.status))
    (_, first), *others = verdicts
    notes = [f"For {name}: {each.judgement.message.splitlines()[0]}" for name, each in others]
    if left_out:
        notes.append(f"Not judged: {', '.join(left_out)}. To judge one, name it with --call.")
    *lines, started = first.judgement.message.split("\n")
    message = "\n".join([*lines, *notes, started])
    return replace(first, judgement=replace(first.judgement, message=message))


def _judged(solver: Solver, request: Request) -> Recorded:
    subject = solver.subject
    if request.items is not None:
        run = subject.watch(_question(subject, request.items, request.target))
        return Report(Hunter(subject), run, bystander=solver.bystander).recorded()
    is_wrong = any(subject.is_right(run) is False for run in subject.runs)
    if is_wrong and (held := _held_to_its_example(subject)):
        return held
    return _hunted(solver)


def _hunted(solver: Solver) -> Recorded:
    subject, hunter = solver.subject, Hunter(solver.subject)
    question = hunter.hunt()
    if question and _is_misread(hunter, question):
        hunter = Hunter(subject)
        question = hunter.hunt()
    run = subject.watch(question) if question else hunter.leak(solver.plan.again)
    if run is None and subject.meaning:
        run = subject.watch(subject.inputs.repetitive())
        if not (subject.is_right(run) and never_hits(Study(run, subject.meaning))):
            run = None
    if run is None:
        shown = [*hunter.own_example(), subject.inputs.example(), *hunter.order()[::-1]]
        run = subject.watch(next(q for q in shown if subject.is_right(subject.run(q))))
    return Report(hunter, run, hunted=True, bystander=solver.bystander).recorded()


def _is_misread(hunter: Hunter, failing: Question) -> bool:
    """Numbers that are seldom right may be counts or sums. An edit that passes shows which."""
    subject = hunter.subject
    if not (subject.readings and is_read_by_chance(subject)):
        return False
    source, form, _ = subject.readings[0]
    is_numeric = any(type(source.value(run)) is int for run in subject.runs)
    mending = passing_edit(hunter, failing, 0) if is_numeric and not subject.answer else None
    if mending is None or any(reading.form == form for reading in mending.readings):
        return False
    subject.readings, subject.rivals = mending.readings, []
    return True


def _held_to_its_example(subject: Subject) -> Recorded | None:
    """A file that writes out its example's size or target again cannot be tried on others."""
    program, example = subject.program, subject.start.example
    constants, (items, target) = written_in(program.outline, example), question_of(example)
    if not (example and constants):
        return None
    inputs = replace(
        subject.inputs,
        length=len(items) * ("size" in constants),
        target=int(target) * ("target" in constants),
    )
    held = Subject(program, subject.start, subject.answer, inputs)
    if held.share_right() <= subject.share_right():
        return None
    recorded = _hunted(Solver(plans.Plan("", (subject.start,)), held))
    which = [f"{inputs.length} items"] * bool(inputs.length)
    which += [f"the target {inputs.target}"] * bool(inputs.target)
    line = min(constant.line for constant in constants.values())
    note = (
        f"Only inputs with {' and '.join(which)} were tried: it fails on others, and line {line} "
        "seems to have that number written in."
    )
    judgement = recorded.judgement
    *lines, started = judgement.message.split("\n")
    if judgement.status == "correct":
        judgement = Judgement("unjudged", "")
    return replace(
        recorded, judgement=replace(judgement, message="\n".join([*lines, note, started]))
    )


def _question(subject: Subject, items: Sequence[int], target: int | Fraction | None) -> Question:
    if len(items) > MOST_ITEMS:
        raise InputError(f"A program is run on up to {MOST_ITEMS} items.")
    if (length := subject.inputs.length) not in (0, len(items)):
        raise InputError(f"The program always reads {length} items, so give that many.")
    if not subject.halves:
        if target is None or target % 1:
            raise InputError("Give a whole number as the target, as in --target 69.")
        return Question(tuple(items), int(target))
    question = halved(items)
    if target not in (None, question.residual, sum(items) // 2):
        raise InputError(
            f"It takes no target, so it is taken as equal partition, whose target is "
            f"{amount(question.residual)}. Leave out --target, or use it in --call."
        )
    return question
