"""A set of questions that a link fixes."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Self

from enumplus import _limits
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.question import Question
from enumplus._errors import InputError
from enumplus._problem.dice import Dice


@dataclass(frozen=True)
class Assignment:
    """The kinds take turns. With `vary`, each student's name gives other instances."""

    kinds: tuple[str, ...] = tuple(KINDS)
    level: int = 1
    count: int = len(KINDS)
    seed: int = 1
    vary: bool = False

    @classmethod
    def from_params(cls, params: Mapping[str, object]) -> Self:
        """Read a link, a result file's assignment, or the command line."""
        usual = cls()
        kinds = tuple(k.strip() for k in str(params.get("kinds", ",".join(KINDS))).split(","))
        for kind in kinds:
            _limits.one_of("A kind", kind, KINDS)
        level, count, seed, vary = (
            _limits.whole_number(name, params.get(name, int(getattr(usual, name))), least, most)
            for name, least, most in (
                ("level", 1, 3),
                ("count", 1, _limits.QUESTIONS),
                ("seed", 0, _limits.SEED),
                ("vary", 0, 1),
            )
        )
        return cls(kinds[: _limits.QUESTIONS], level, count, seed, bool(vary))

    @classmethod
    def from_link(cls, link: Mapping[str, object]) -> Self:
        """Read an address's parameters."""
        return cls.from_params(link)

    @classmethod
    def practice(cls, kind: object, level: object, seed: object) -> Self:
        """One question to practise on."""
        return cls.from_params({"kinds": kind, "level": level, "count": 1, "seed": seed})

    def params(self) -> dict[str, str]:
        """The parameters of the link."""
        numbers = {"level": self.level, "count": self.count, "seed": self.seed}
        params = {"kinds": ",".join(self.kinds)} | {k: str(v) for k, v in numbers.items()}
        return params | ({"vary": "1"} if self.vary else {})

    def kind(self, index: int) -> str:
        """The kind of a question, counted from 0."""
        return self.kinds[index % len(self.kinds)]

    def question(self, index: int, name: str = "") -> Question:
        """A question, the same however the name is spaced or capitalised."""
        student = student_of(name) if self.vary else ""
        return _question(self.kind(index), self.level, self.seed, index, student)


def clean_name(name: object) -> str:
    """A student's name with single spaces and nothing unprintable."""
    if not isinstance(name, str) or len(name) > _limits.NAME_CHARACTERS:
        raise InputError(f"A name is text of up to {_limits.NAME_CHARACTERS} characters.")
    # These categories are closed, so the result is the same under every Unicode version.
    return " ".join(
        "".join(" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in name).split()
    )


def student_of(name: str) -> str:
    """What all the ways of spacing and capitalising a name have in common."""
    return unicodedata.normalize("NFC", clean_name(name)).casefold()


@lru_cache(maxsize=1024)
def _question(kind: str, level: int, seed: int, index: int, student: str) -> Question:
    return KINDS[kind].make(Dice("exercise", kind, level, seed, index, student), level)
