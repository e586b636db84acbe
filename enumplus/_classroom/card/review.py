"""A student's own mistakes, to go through once the set is finished."""

from collections.abc import Iterator
from typing import NamedTuple

from enumplus import _limits
from enumplus._classroom.card.pictures import explaining
from enumplus._classroom.card.views import Json, answer_in_words
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress, mistake_in, verdict
from enumplus._classroom.question import Mistake
from enumplus._classroom.rules import RULES
from enumplus._errors import InputError


class _Entry(NamedTuple):
    question: int
    part: int
    given: str | None
    mistake: Mistake


def review_view(progress: Progress, chosen: object) -> Json:
    """The list, and one entry in full. It tells answers, so every question must be finished."""
    if not all(map(progress.is_finished, range(progress.assignment.count))):
        raise InputError("The review opens when every question is finished.")
    if not (entries := list(_entries(progress))):
        raise InputError("You made no mistake, so there is nothing to review.")
    at = _limits.whole_number("The mistake", chosen, 0, len(entries) - 1)
    index, number, given, mistake = entries[at]
    question = progress.question(index)
    part = question.parts[number]
    rule = RULES[key := mistake.rule or part.rule]
    return {
        "entries": [[_place(progress, entry), entry.mistake.name] for entry in entries],
        "chosen": at,
        "title": KINDS[progress.assignment.kind(index)].title,
        "text": question.text,
        "prompt": part.prompt,
        "given": given,
        "feedback": mistake.feedback,
        "answer": answer_in_words(part),
        "rule": [rule.term, rule.rest],
        "lesson": {"lecture": rule.lecture, "rule": key},
        "picture": explaining(question, mistake.shown_by or part.worked),
    }


def _entries(progress: Progress) -> Iterator[_Entry]:
    """Each part's different mistakes. A part that was given up at once counts as one."""
    for index in range(progress.assignment.count):
        for number, (part, tries) in enumerate(progress.attempts(index)):
            if tries[0] is None:
                yield _Entry(index, number, None, Mistake(verdict(part, None), ""))
            named = set()
            for given in filter(None, tries):
                if (mistake := mistake_in(part, given)) and mistake.name not in named:
                    named.add(mistake.name)
                    yield _Entry(index, number, given, mistake)


def _place(progress: Progress, entry: _Entry) -> str:
    has_parts = len(progress.question(entry.question).parts) > 1
    return f"Q{entry.question + 1}" + f", part {entry.part + 1}" * has_parts
