"""What the card shows. Nothing here may tell the answer to a part that is still open."""

from typing import Any, Literal, TypeAlias

from enumplus._classroom.card.pictures import Picture, explaining, once_missed, while_asking
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress, is_right, mistake_in
from enumplus._classroom.question import Part
from enumplus._classroom.rules import rules_named

Json: TypeAlias = dict[str, Any]


def note(tone: Literal["error", "right", "note"], text: str) -> Json:
    return {"tone": tone, "text": text}


def overview(progress: Progress, index: int) -> Json:
    """The question list and the score, and the next unfinished question after `index`."""
    assignment = progress.assignment
    count = assignment.count
    states = [
        "finished" if progress.is_finished(i) else "started" if progress.answers[i] else "new"
        for i in range(count)
    ]
    later = ((index + ahead) % count for ahead in range(1, count))
    return {
        "name": progress.name,
        "nameFixed": progress.is_name_fixed(),
        "questions": [
            {
                "title": KINDS[assignment.kind(i)].title,
                "state": state,
                "full": progress.mark(i) == 1,
            }
            for i, state in enumerate(states)
        ],
        "index": index,
        "next": next((i for i in later if states[i] != "finished"), None),
        "score": float(progress.score()),
        "complete": all(state == "finished" for state in states),
    }


def turn_of(progress: Progress, index: int) -> str:
    """A name for the next try at a question."""
    return f"{progress.assignment.seed}.{index}.{sum(map(len, progress.answers[index]))}"


def question_view(progress: Progress, index: int, missed: int | None, refusal: str) -> Json:
    """A question at its open part, at a part that was just `missed`, or at its end."""
    question, reached = progress.question(index), progress.open_part(index)
    parts = question.parts
    number = missed if missed is not None else len(parts) - 1 if reached is None else reached
    part, tries = parts[number], progress.tries(index, number)
    asking = number == reached
    if asking:
        feedback = _while_asking(progress, index, number, refusal)
    else:
        feedback = _outcome(progress, index, number)
    return {
        "kind": progress.assignment.kind(index),
        "level": progress.assignment.level,
        "text": question.text,
        "notation": question.notation,
        "part": number,
        "parts": len(parts),
        "marks": [is_right(each, given[0]) for each, given in progress.attempts(index)[:reached]],
        "prompt": part.prompt,
        "facts": part.facts,
        "stage": "asking" if asking else "finished" if reached is None else "missed",
        "turn": turn_of(progress, index),
        "form": part.form,
        "choices": list(part.choices),
        "example": part.example,
        "tried": list(tries),
        "rules": [[rule.term, rule.rest] for rule in rules_named(question.rules)],
        "feedback": feedback,
        "picture": _picture(progress, index, number),
    }


def answer_in_words(part: Part) -> str:
    return f"{'The' if part.unique else 'One'} answer is {part.answer}. {part.reason}".strip()


def _picture(progress: Progress, index: int, number: int) -> Picture | None:
    question, reached = progress.question(index), progress.open_part(index)
    part, tries = question.parts[number], progress.tries(index, number)
    if number == reached:
        return while_asking(question, part, tries)
    if reached is not None:
        return once_missed(question, number)
    if (own := part.trial or part.worked_for) and (last := tries[-1]) and is_right(part, last):
        return explaining(question, own(last))
    return explaining(question, part.worked)


def _while_asking(progress: Progress, index: int, number: int, refusal: str) -> list[Json]:
    """A wrong answer gets feedback, and a second also a hint."""
    parts, tries = progress.question(index).parts, progress.tries(index, number)
    notes = []
    if refusal:
        notes.append(note("error", f"{refusal} That did not count as a try."))
    elif tries and (mistake := mistake_in(parts[number], tries[-1] or "")):
        notes.append(note("error", mistake.feedback))
    elif number and is_right(parts[number - 1], (before := progress.tries(index, number - 1))[-1]):
        when = " in the end" * (len(before) > 1)
        given = parts[number - 1].answer if parts[number - 1].unique else before[-1]
        notes.append(note("right", f"Part {number} was right{when}: {given}."))
    if len(tries) > 1:
        notes.append(note("note", f"Hint: {parts[number].hint}"))
    return notes


def _outcome(progress: Progress, index: int, number: int) -> list[Json]:
    part, last = progress.question(index).parts[number], progress.tries(index, number)[-1]
    mistake = None if last is None else mistake_in(part, last)
    if last is not None and not mistake:
        given = part.answer if part.unique else last
        return [note("right", f"Right: {given}. {part.reason}".strip())]
    answer = note("note", answer_in_words(part))
    return [note("error", mistake.feedback), answer] if mistake else [answer]
