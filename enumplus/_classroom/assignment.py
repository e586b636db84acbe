"""A set of questions that a link fixes."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Self

from enumplus import _limits
from enumplus._classroom.kinds import KINDS, NEWEST, USUAL
from enumplus._classroom.own import pose, read_problem
from enumplus._classroom.question import Question
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._text import counted, listing

# An address with any of these was made for edition 1, unless it names another.
_FIRST_EDITION = {"kinds", "level", "count", "seed", "vary", "name", "q", "answers"}


@dataclass(frozen=True)
class Assignment:
    """The kinds take turns. With `vary`, each student's name gives other instances.

    With the lecturer's `own` problem, the first question of each kind has its items.
    """

    kinds: tuple[str, ...] = USUAL
    level: int = 1
    count: int = len(USUAL)
    seed: int = 1
    vary: bool = False
    edition: int = 1
    own: Problem | None = None

    @classmethod
    def from_params(cls, params: Mapping[str, object]) -> Self:
        """Read a result file's assignment, a form or the command line."""
        usual = cls()
        kinds = tuple(k.strip() for k in str(params.get("kinds", ",".join(USUAL))).split(","))
        for kind in kinds:
            _limits.one_of("A kind", kind, KINDS)
        level, count, seed, vary, edition = (
            _limits.whole_number(name, params.get(name, int(getattr(usual, name))), least, most)
            for name, least, most in (
                ("level", 1, 3),
                ("count", 1, _limits.QUESTIONS),
                ("seed", 0, _limits.SEED),
                ("vary", 0, 1),
                ("edition", 1, NEWEST),
            )
        )
        given = (params.get("items"), params.get("target"))
        own = None if given == (None, None) else read_problem(*given)
        if own and edition == 1:
            raise InputError("Questions on your own items need edition 2.")
        assignment = cls(kinds[: _limits.QUESTIONS], level, count, seed, bool(vary), edition, own)
        # A problem that does not suit a kind is refused now, and not in front of a student.
        for index in filter(assignment.is_first_of_kind, range(count if own else 0)):
            assignment.question(index)
        return assignment

    @classmethod
    def from_link(cls, link: Mapping[str, object]) -> Self:
        """Read an address's parameters. A bare address has the newest edition."""
        return cls.from_params({"edition": 1 if link.keys() & _FIRST_EDITION else NEWEST, **link})

    @classmethod
    def practice(cls, kind: object, level: object, seed: object) -> Self:
        """One question to practise on."""
        params = {"kinds": kind, "level": level, "count": 1, "seed": seed, "edition": NEWEST}
        return cls.from_params(params)

    def params(self) -> dict[str, str]:
        """The parameters of the link."""
        params = {"kinds": ",".join(self.kinds), "level": self.level, "count": self.count}
        params |= {"seed": self.seed} | ({"vary": 1} if self.vary else {})
        if self.edition > 1:
            params["edition"] = self.edition
        if self.own:
            params |= {"items": ",".join(map(str, self.own.items)), "target": self.own.target}
        return {name: str(value) for name, value in params.items()}

    def label(self) -> str:
        """A few words that tell this assignment from others."""
        words = [f"seed {self.seed}", f"level {self.level}"]
        words += ["/".join(self.kinds)] if self.kinds != USUAL else []
        words += ["varied by name"] if self.vary else []
        words += [f"edition {self.edition}"] if self.edition > 1 else []
        words += (
            [f"items ⟨{listing(self.own.items)}⟩, target {self.own.target}"] if self.own else []
        )
        return ", ".join(words)

    def kind(self, index: int) -> str:
        """The kind of a question, counted from 0."""
        return self.kinds[index % len(self.kinds)]

    def question(self, index: int, name: str = "", draw: str = "") -> Question:
        """A question, the same however the name is spaced or capitalised.

        A `draw` gives the same name other numbers. An LMS makes one for each attempt.
        """
        student = student_of(name) + (f"\n{draw}" if draw else "")
        return _question(self, index, student if self.vary else "")

    def is_first_of_kind(self, index: int) -> bool:
        return self.kinds.index(self.kind(index)) == index

    def caution(self) -> str:
        """What the lecturer might wrongly expect of this assignment, if anything."""
        if not (self.vary and self.own):
            return ""
        alike = sum(map(self.is_first_of_kind, range(self.count)))
        return (
            f"Your own numbers are the same for every student, and they are in {alike} of the "
            f"{counted(self.count, 'question')}. Only a kind’s later questions vary by name."
        )


def clean_name(name: object) -> str:
    """A student's name with single spaces and nothing unprintable."""
    if not isinstance(name, str) or len(name) > _limits.NAME_CHARACTERS:
        raise InputError(f"A name is text of up to {_limits.NAME_CHARACTERS} characters.")
    # These categories are closed, so the result is the same under every Unicode version.
    return " ".join(
        "".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in name).split()
    )


def clean_draw(draw: object) -> str:
    """The text that tells one attempt's numbers from another's, which may be empty."""
    if not isinstance(draw, str) or not re.fullmatch("[0-9a-z]{0,32}", draw):
        raise InputError("A draw is up to 32 digits and small letters.")
    return draw


def student_of(name: str) -> str:
    """What all the ways of spacing and capitalising a name have in common."""
    return unicodedata.normalize("NFC", clean_name(name)).casefold()


@lru_cache(maxsize=1024)
def _question(assignment: Assignment, index: int, student: str) -> Question:
    kind, level, edition = assignment.kind(index), assignment.level, assignment.edition
    series = "exercise" if edition == 1 else f"edition {edition}"
    dice = Dice(series, kind, level, assignment.seed, index, student)
    if assignment.own and assignment.is_first_of_kind(index):
        return pose(dice, level, assignment.own, assignment.kinds[: index + 1])
    return KINDS[kind].draw(dice, level, edition)
