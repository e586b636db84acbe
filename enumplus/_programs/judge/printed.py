"""Reading answers out of what a program prints."""

import re
from functools import lru_cache

from enumplus._programs.calls import PRINTED, Effect, Run

_NUMBER = re.compile(r"(?<![\w.])-?\d{1,400}(?:\.0)?(?!\.*+\w)")
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")


@lru_cache(maxsize=64)
def lines_of(run: Run) -> list[Effect]:
    """Each line that is not blank, with the call that began it."""
    lines: list[Effect] = []
    is_open = False
    for call, line, piece in run.effects.get(PRINTED, ()):
        for part in piece.splitlines(keepends=True):
            if is_open:
                lines[-1] = lines[-1]._replace(value=lines[-1].value[:10_000] + part)
            else:
                lines.append(Effect(call, line, part))
            is_open = not part.endswith("\n")
    return [line._replace(value=line.value.strip()) for line in lines if line.value.strip()]


def numbers_in(text: str) -> list[int]:
    return [int(found.removesuffix(".0")) for found in _NUMBER.findall(text)]


def written_in(text: str) -> list[list[int]] | None:
    """The subsets in a text, unless it is a sentence: only a label may have words.

    >>> written_in("Subset: 3 + 4; 7"), written_in(""), written_in("7 is out of reach")
    ([[3, 4], [7]], [], None)
    """
    lines = re.split(r"[\n;|]", text)
    if any(c.isalpha() for line in lines for c in line.rpartition(":")[2]):
        return None
    return [numbers for line in lines for numbers in lists_in(line)]


def lists_in(line: str) -> list[list[int]]:
    """The lists of numbers in a line, without its label or its total.

    >>> lists_in("Solution 1: 3 + 4 = 7"), lists_in("7 is made by [[3, 4], [7]]")
    ([[3, 4]], [[3, 4], [7]])
    """
    groups = _BRACKETS.findall(line)
    lists = [numbers_in(group) for group in groups]
    if not any(lists):
        sides = re.split(r"[:=]|->", line.rpartition(":")[2])
        lists = [max(map(numbers_in, reversed(sides)), key=len)]
    return [numbers for numbers in lists if numbers]
