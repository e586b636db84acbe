"""The lines that a user chooses, written as `2-5,8`."""

import re
from collections.abc import Iterable
from itertools import groupby

from enumplus._errors import InputError
from enumplus._input.cells import Row
from enumplus._text import counted, quoted

_RANGE = re.compile(r" *+([1-9]\d{0,8}) *+(?:(-) *+([1-9]\d{0,8})? *+)?")


def chosen(lines: str | None, last: int) -> set[int]:
    """The numbers of these lines, or of all, in a text that ends on line `last`.

    >>> sorted(chosen("2-3,8-", 9))
    [2, 3, 8, 9]
    """
    ranges = []
    for part in ("1-" if lines is None else lines).split(","):
        found = _RANGE.fullmatch(part)
        if not found or (found[3] and int(found[3]) < int(found[1])):
            raise InputError(f"Give the lines as in 2-5,8, not as {quoted(lines)}.")
        if (first := int(found[1])) > last:
            raise InputError(f"There is no line {first}: the text has {counted(last, 'line')}.")
        ranges.append((first, min(last, int(found[3] or last)) if found[2] else first))
    numbers: set[int] = set()
    done = 0
    for first, end in sorted(ranges):
        numbers.update(range(max(first, done + 1), end + 1))
        done = max(done, end)
    return numbers


def written(numbers: Iterable[int]) -> str:
    """The reverse of `chosen`.

    >>> written([2, 3, 4, 8])
    '2-4,8'
    """
    runs = groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0])
    spans = ([line for _, line in run] for _, run in runs)
    return ",".join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)


def without(rows: Iterable[Row], every: set[int]) -> str:
    """All lines but those of some rows, as `chosen` reads them."""
    return written(every.difference(*(range(row.first_line, row.line + 1) for row in rows)))


def last_of(text: str) -> int:
    return text.removesuffix("\n").count("\n") + 1


def only(text: str, lines: str | None) -> str:
    """The text with all other lines left blank, so that each keeps its number."""
    if lines is None:
        return text
    kept = chosen(lines, last_of(text))
    return "\n".join(line if at in kept else "" for at, line in enumerate(text.split("\n"), 1))
