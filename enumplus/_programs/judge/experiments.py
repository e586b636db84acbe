"""What is claimed only after an experiment: that a fault is real, and that a change passes."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._programs.events import PRINTED, Run
from enumplus._programs.judge.forms import BEST
from enumplus._programs.judge.hunting import Hunter
from enumplus._programs.judge.readings import Reading
from enumplus._programs.judge.subject import Subject
from enumplus._programs.language import SWITCHED_OFF, Edit
from enumplus._programs.truth import Question

_EDITS, _PASSING = 3.0, 2.0
_LEAST_PASSED = 120
_RERUNS = 2
_CHANCE = 0.6
_FAR = 100
_FRACTION = re.compile(r"\d*\.\d+(e-?\d+)?|0x[0-9a-f]+")


class Rerun(NamedTuple):
    """Whether the program without probes `shows` a fault too, and whether its result `varies`."""

    shows: bool
    varies: bool


def rerun(subject: Subject, run: Run) -> Rerun:
    def outcome(each: Run) -> object:
        return each.broke and each.broke.kind, each.root.result, _FRACTION.sub("", each.printed)

    if run.earlier or (run.broke and run.broke.kind in ("limit", "deep")):
        return Rerun(True, False)  # without probes, nothing might stop it
    plain = [subject.program.run(subject.start, run.question, "plain") for _ in range(_RERUNS)]
    reading = subject.reading_of(run)
    if run.broke and not (reading and reading.is_signalled(run)):
        # An index out of range need not crash a compiled program.
        return Rerun(run.broke.kind == "range" or any(each.broke for each in plain), False)
    assert reading
    is_unseen = reading.source.effect not in (None, PRINTED) or reading.source.needs_calls
    if is_unseen or (plain[0].root.result is None and subject.start.site):
        said = {_FRACTION.sub("", each.printed) for each in (run, *plain)}
        return Rerun(len(said) == 1, False)
    verdicts = [reading.right(each) for each in plain]
    return Rerun(
        False in verdicts, len(set(verdicts)) > 1 or outcome(plain[0]) != outcome(plain[1])
    )


class Mending(NamedTuple):
    """An edit, and the readings by which the program is then right."""

    edit: Edit
    readings: list[Reading]


def passing_edit(
    hunter: Hunter, failing: Question, line: int, reach: float = math.inf, *, is_vague: bool = False
) -> Mending | None:
    """A small change with which the whole hunt finds nothing, as near to a line as may be."""
    subject = hunter.subject
    spans = [constant.span for constant, _ in subject.start.example]
    edits = [
        edit
        for edit in subject.program.edits()
        if abs(edit.line - line) <= reach
        and (reach == math.inf or edit.cause != SWITCHED_OFF)  # no mend for a known slip
        and not any(first < edit.span[1] and edit.span[0] < last for first, last in spans)
    ]

    # The fault of a call may lie in a helper that it asks.
    around = " ".join(subject.program.source.split("\n")[max(0, line - 2) : line])
    functions = (f for f in subject.program.outline.functions if f.name not in subject.recursive)
    helpers = [f for f in functions if f"{f.name}(" in around and not f.first <= line <= f.last]

    def remoteness(edit: Edit) -> float:
        """Taking something away is the likelier mend, and more so with no line to go by."""
        is_cut = edit.text in subject.program.source[slice(*edit.span)]
        is_in_helper = any(helper.first <= edit.line <= helper.last for helper in helpers)
        distance = 0.25 if is_in_helper else abs(edit.line - line)
        if edit.cause == SWITCHED_OFF:
            return distance + 2 * _FAR  # that hides a fault in whatever it guards
        return distance + (not is_cut) * (_FAR if is_vague else 0.5)

    edits.sort(key=remoteness)
    every = dict.fromkeys([failing, *subject.inputs.survey(), *hunter.order()])
    questions = [question for question in every if question not in hunter.too_large]
    is_plain = all(type(run.root.result) is bool for run in subject.runs)
    is_unclear = is_read_by_chance(subject) and not (is_plain or subject.is_forced)
    rounds = [(edit, False) for edit in edits if subject.readings]
    for edit, anew in subject.within(
        _EDITS, rounds + [(edit, True) for edit in edits if is_unclear]
    ):
        with suppress(InputError):
            readings = _read_anew(subject, edit, failing) if anew else subject.readings
            if readings and (readings := _right_by(subject, edit, readings, questions)):
                return Mending(edit, readings)
    return None


def is_read_by_chance(subject: Subject) -> bool:
    """Whether the answers are so seldom right that they show little of their form."""
    is_by_calls = any(reading.source.needs_calls for reading in subject.readings)
    return not is_by_calls and subject.share_right() <= _CHANCE


def _read_anew(subject: Subject, edit: Edit, failing: Question) -> list[Reading]:
    seen = []
    for question in (failing, *subject.inputs.probes()[:2]):
        if (run := subject.run(question, edit=edit)).broke:
            return []
        seen.append((run.root.result, run.printed, run.collected, len(run.effects)))
    if seen[1] == seen[2]:
        return []  # one probe has a solution, and the other has none
    edited = Subject(subject.program, subject.start, subject.answer, subject.inputs, edit)
    return [r for r in edited.readings if r.form.kind != "other" or r.form is BEST]


def _right_by(
    subject: Subject, edit: Edit, readings: list[Reading], questions: list[Question]
) -> list[Reading]:
    """The input that stops one change is the likeliest to stop the next, so it moves up."""
    readings = readings + [rival for rival in subject.rivals if rival.form.kind == "distinct"]
    for place, question in enumerate(subject.within(_PASSING, questions, _LEAST_PASSED)):
        run = subject.run(question, edit=edit)
        if place and subject.is_too_large(run):
            continue
        readings = [reading for reading in readings if reading.right(run)]
        if not readings or (subject.shown and subject.shown.right(run) is False):
            questions.insert(min(place, 1), questions.pop(place))
            return []
    return readings
