"""The errors that users are meant to read."""

import re
from collections.abc import Sequence
from typing import NamedTuple


class InputError(ValueError):
    """Input that cannot be used. The message names the cause."""


class Choice(NamedTuple):
    """One way to read ambiguous input: give `option` this `value`."""

    option: str
    value: str
    meaning: str


class AmbiguousError(InputError):
    """Input with several readings, between which only its author can choose."""

    def __init__(self, question: str, choices: Sequence[Choice]) -> None:
        super().__init__(question, choices)
        self.question = question
        self.choices = tuple(choices)

    def __str__(self) -> str:
        # Double quotes are the ones that every shell understands.
        flags = [
            f"--{option} {value}" if re.fullmatch(r"\w[\w.-]*", value) else f'--{option} "{value}"'
            for option, value, _ in self.choices
        ]
        width = max(map(len, flags))
        ways = (f"\n  {f:{width}}  {c.meaning}" for f, c in zip(flags, self.choices, strict=True))
        return f"{self.question} Choose with:{''.join(ways)}"
