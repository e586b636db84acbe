"""A student's answers. Marks are never stored: they are worked out from these each time."""

import json
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import chain
from typing import Self, TypeAlias

from enumplus import _limits
from enumplus._classroom.answers import WrongSignError
from enumplus._classroom.assignment import Assignment, clean_draw, clean_name
from enumplus._classroom.question import Mistake, Part, Question
from enumplus._errors import InputError
from enumplus._files import check_size, decode, parse_json
from enumplus._text import either, quoted

FORMAT = "enumplus-result"
VERSION = 3
TRIES = 3

_WRONG_SIGN = Mistake(
    "Infinity with the wrong sign",
    "An open low end is −∞, and an open high end is +∞.",
    rule="bound",
)

# The tries at one part, in order. `None` is a request to see the answer.
Tries: TypeAlias = list[str | None]


def mistake_in(part: Part, answer: str) -> Mistake | None:
    """What is wrong with an answer. Raises InputError if it is not an answer to this part."""
    if len(answer) > _limits.ANSWER_CHARACTERS:
        raise InputError(f"An answer has at most {_limits.ANSWER_CHARACTERS} characters.")
    picked = answer.split() if part.form == "several" else [answer]
    if part.choices and not (picked and set(picked) <= set(part.choices)):
        raise InputError(f"Choose from {either(part.choices)}.")
    try:
        return part.mistake(answer)
    except WrongSignError:
        return _WRONG_SIGN


def is_right(part: Part, answer: str | None) -> bool:
    """Whether a try is right."""
    return answer is not None and mistake_in(part, answer) is None


def verdict(part: Part, answer: str | None) -> str:
    """A try, in the words that the lecturer reads."""
    if answer is None:
        return "Asked for the answer"
    mistake = mistake_in(part, answer)
    return mistake.name if mistake else "Right"


def is_closed(part: Part, tries: Tries) -> bool:
    """Whether a part was answered rightly, revealed, or tried too often."""
    return bool(tries) and (len(tries) >= TRIES or tries[-1] is None or is_right(part, tries[-1]))


@dataclass
class Progress:
    """`answers[question][part]` lists the tries, for the parts reached so far.

    Where questions vary, the name and the `draw` together fix their numbers.
    """

    assignment: Assignment
    name: str = ""
    answers: list[list[Tries]] = field(default_factory=list)
    draw: str = ""

    def __post_init__(self) -> None:
        self.answers += [[] for _ in range(self.assignment.count - len(self.answers))]

    def question(self, index: int) -> Question:
        return self.assignment.question(index, self.name, self.draw)

    def open_part(self, index: int) -> int | None:
        """The part that a question has reached, or `None` once it is finished."""
        given, parts = self.answers[index], self.question(index).parts
        if given and not is_closed(parts[len(given) - 1], given[-1]):
            return len(given) - 1
        return len(given) if len(given) < len(parts) else None

    def is_name_fixed(self) -> bool:
        """Where questions vary by name, the first answer fixes it."""
        return self.assignment.vary and any(self.answers)

    def is_finished(self, index: int) -> bool:
        return bool(self.answers[index]) and self.open_part(index) is None

    def tries(self, index: int, part: int) -> Tries:
        return self.answers[index][part] if part < len(self.answers[index]) else []

    def attempts(self, index: int) -> list[tuple[Part, Tries]]:
        """The parts that were attempted, with their tries. It makes no question that was not."""
        given = self.answers[index]
        return list(zip(self.question(index).parts, given, strict=False)) if given else []

    def submit(self, index: int, answer: str | None) -> None:
        """Add a try at a question's open part."""
        part = self.open_part(index)
        if part is None:
            raise InputError(f"Question {index + 1} is finished.")
        if answer is not None:
            mistake_in(self.question(index).parts[part], answer)
        if part == len(self.answers[index]):
            self.answers[index].append([])
        self.answers[index][part].append(answer)

    def follows(self, other: Self, index: int) -> bool:
        """Whether these tries at a question are another's, and perhaps some more."""
        ours, theirs = (list(chain(*each.answers[index])) for each in (self, other))
        return self.draw == other.draw and ours[: len(theirs)] == theirs

    def mark(self, index: int) -> Fraction:
        """The share of a question's parts that were right at the first try."""
        right = sum(is_right(part, tries[0]) for part, tries in self.attempts(index))
        return Fraction(right, len(self.question(index).parts)) if right else Fraction(0)

    def score(self) -> Fraction:
        """Each question is worth one point."""
        return sum(map(self.mark, range(self.assignment.count)), Fraction(0))

    def to_file(self) -> bytes:
        """The result file that a student hands in."""
        fields = {
            "assignment": self.assignment.params(),
            "name": self.name,
            "answers": self.answers,
        } | ({"draw": self.draw} if self.draw else {})
        # An older reader would overlook the draw or the edition, and mark against other questions.
        version = 3 if self.draw else 2 if self.assignment.edition > 1 else 1
        return json.dumps({"format": FORMAT, "version": version} | fields).encode() + b"\n"

    @classmethod
    def from_file(cls, data: bytes) -> Self:
        """Read a result file."""
        check_size(len(data), _limits.RESULT_BYTES)
        try:
            fields = parse_json(decode(data))
        except json.JSONDecodeError as error:
            raise InputError(
                f"Line {error.lineno} is not valid JSON. Ask for the file again."
            ) from None
        if not isinstance(fields, dict) or fields.get("format") != FORMAT:
            raise InputError("This is not an enumplus result file.")
        if _limits.whole_number("version", fields.get("version"), 1, 10**6) > VERSION:
            raise InputError(f"It has the newer version {fields['version']}. Upgrade enumplus.")
        assignment = fields.get("assignment")
        if (
            not isinstance(assignment, dict)
            or not Assignment().params().keys() <= assignment.keys()
        ):
            raise InputError("Its assignment is missing or incomplete.")
        name, draw = clean_name(fields.get("name")), clean_draw(fields.get("draw", ""))
        progress = cls(Assignment.from_params(assignment), name, draw=draw)
        progress.replay(fields.get("answers"))
        return progress

    def replay(self, answers: object) -> None:
        """Submit stored answers again, so that only what a student could have done gets in."""
        if not isinstance(answers, list) or len(answers) > self.assignment.count:
            raise InputError("The answers do not fit the assignment.")
        for index, parts in enumerate(answers):
            try:
                self._replay_question(index, parts)
            except InputError:
                raise InputError(
                    f"The answers to question {index + 1} do not fit it: {quoted(parts)}."
                ) from None

    def _replay_question(self, index: int, parts: object) -> None:
        if not isinstance(parts, list):
            raise InputError
        for number, tries in enumerate(parts):
            if not isinstance(tries, list) or not tries:
                raise InputError
            for answer in tries:
                if not isinstance(answer, str | None) or self.open_part(index) != number:
                    raise InputError
                self.submit(index, answer)
            # Version 0.1.0 took an infinity of either sign as right, and went on to the next part.
            went_on = number + 1 < len(parts) and self.open_part(index) == number
            if went_on and mistake_in(self.question(index).parts[number], tries[-1]) is _WRONG_SIGN:
                self.submit(index, None)
