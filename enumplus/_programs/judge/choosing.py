"""Which solvers a file has, and for each the start that its results speak for."""

from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._programs.judge.forms import Answer
from enumplus._programs.judge.subject import Subject
from enumplus._programs.language import Program
from enumplus._programs.start import plans
from enumplus._programs.start.keyboard import by_names
from enumplus._programs.start.names import HALVING
from enumplus._programs.start.plans import Plan

_MOST_SOLVERS = 5
_CLEAR_LEAD = 0.15


class Solver(NamedTuple):
    """A `bystander` is a function beside what the file runs, and may be a mere helper."""

    plan: Plan
    subject: Subject
    bystander: bool = False


def solvers_of(
    program: Program, call: str | None, stdin: str | None, answer: Answer | None
) -> tuple[list[Solver], list[str]]:
    """Those to judge, and the names of the functions that are left out."""
    if call is not None or stdin is not None:
        plan = plans.given_plan(program, call, stdin)
        return [Solver(plan, _best(program, plan, answer) or _first(program, plan, answer))], []
    own = plans.own_plans(program)[:_MOST_SOLVERS]
    tried = _tried(program, own, answer, is_only=False)
    tried = [solver for solver in tried if not _is_far_fetched(solver.subject)]
    found = [solver for solver in tried if _has_answers(solver.subject)]
    written = plans.written_plans(program)
    if found:
        covered = program.outline.reach(solver.plan.name for solver in found)
        written = [plan for plan in written if plan.name not in covered and _takes_a_target(plan)]
    # What a whole file calls is judged with it. Only if that is several, each may be a solver.
    is_whole = any(not solver.plan.name for solver in found)
    called = {site.function for site in program.outline.sites if is_whole}
    if sum(plan.name in called for plan in written) == 1:
        written = [plan for plan in written if plan.name not in called]
    others = _tried(
        program, written[:_MOST_SOLVERS], answer, is_only=not tried and len(written) == 1
    )
    if tried:  # the file's own call says more than ours, if ours never gets an answer
        used = {site.function for site in program.outline.sites}
        others = [s for s in others if s.subject.readings or s.plan.name not in used]
    is_crowd = bool(found) or len(others) > 1
    found += [s._replace(bystander=is_crowd) for s in others if _has_answers(s.subject)]
    found = [solver for solver in found if solver.subject.readings] or found
    if not found:
        found = (tried or others * (len(written) == 1))[:1]
    if not found:
        raise plans.refusal(program)
    judged = program.outline.reach([*called, *(solver.plan.name for solver in found)])
    left = [p.name for p in (*own, *written) if p.name not in judged and _takes_a_target(p)]
    return found, list(dict.fromkeys(filter(None, left)))


def _is_far_fetched(subject: Subject) -> bool:
    """A list with no target beside it is a partition's example only if something says so."""
    is_guess = subject.halves and subject.start.example and not subject.start.site
    return bool(is_guess and subject.mistakes() and not HALVING.search(subject.program.source))


def _takes_a_target(plan: Plan) -> bool:
    return not all(map(plans.halves, plan.starts)) or "partition" in plan.name.lower()


def _has_answers(subject: Subject) -> bool:
    """A crash is one too. A call that never returns anything gives none."""
    runs = subject.runs
    is_silent = all(run.root.result is None and not run.effects and not run.broke for run in runs)
    return not is_silent and any(subject.is_right(run) is not None for run in runs)


def _tried(
    program: Program, among: list[Plan], answer: Answer | None, *, is_only: bool
) -> list[Solver]:
    found = []
    for plan in among:
        try:
            subject = _best(program, plan, answer)
        except InputError as error:
            if is_only or str(error).startswith(f"{program.file}, line "):
                raise
            continue
        found += [Solver(plan, subject)] if subject else []
    return found


def _first(program: Program, plan: Plan, answer: Answer | None) -> Subject:
    if plan.starts[0].layout and len(plan.starts) > 1:
        raise plans.refusal(program)
    return Subject(program, plan.starts[0], answer)


def _best(program: Program, plan: Plan, answer: Answer | None) -> Subject | None:
    """The first start that is right. One that is wrong must be clearly ahead of the others."""
    subjects, refusal = [], None
    for start in plan.starts:
        try:
            subject = Subject(program, start, answer)
        except InputError as error:
            refusal = refusal or error
            continue
        if not subject.mistakes() and not subject.readings[0].form.foreign:
            return subject
        subjects.append(subject)
    if refusal and not subjects:
        raise refusal
    ranked = sorted(subjects, key=Subject.share_right, reverse=True)
    level = [s for s in ranked if s.share_right() > ranked[0].share_right() - _CLEAR_LEAD]
    if len(level) > 1 and level[0].start.layout:
        marks = {subject: by_names(program, subject.start) for subject in level}
        level = [subject for subject in level if marks[subject] == max(marks.values())]
    if len(level) == 1 or len({_roles(subject) for subject in level}) == 1:
        return level[0]
    is_always_broken = level and all(run.broke for subject in level for run in subject.runs)
    return subjects[0] if is_always_broken and not subjects[0].start.call else None


def _roles(subject: Subject) -> object:
    """Starts that differ only in where an index begins put the input in the same places."""
    start = subject.start
    places = [
        part for part in start.call.split(",") if "target" in part or part.strip(" )") == "items"
    ]
    at = [start.call.split(",").index(part) for part in places]
    return start.layout, start.example, tuple(at)
