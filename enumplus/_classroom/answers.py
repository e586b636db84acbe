"""Reading the numbers and bounds that students type."""

import re
from typing import TypeAlias

from enumplus._errors import InputError
from enumplus._problem.numerals import plain_marks
from enumplus._text import quoted

Ends: TypeAlias = tuple[int | None, int | None]

_OPEN_END = re.compile(r"[-+]?(?:∞|oo|inf(?:inity)?|none|null|open)")
_WHOLE = re.compile(r"[-+]?\d{1,30}")


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s,;\[\](){}]+", plain_marks(text).lower())


def read_number(text: str) -> int:
    """One whole number."""
    words = _words(text)
    if len(words) != 1 or not _WHOLE.fullmatch(words[0]):
        raise InputError(f"Give one whole number, not {quoted(text)}.")
    return int(words[0])


def read_bounds(text: str) -> list[Ends]:
    """Any number of bounds.

    >>> read_bounds("[16, 30] [46, inf]"), read_bounds("empty")
    ([(16, 30), (46, None)], [])
    """
    words = [word for word in _words(text) if word != "and"]
    if words in (["empty"], ["none"]) or text.replace(" ", "") in ("[]", "{}"):
        return []
    for word in words:
        if not _WHOLE.fullmatch(word) and not _OPEN_END.fullmatch(word):
            raise InputError(f"{quoted(word)} is not a whole number. For an open end, write inf.")
    if not words or len(words) % 2:
        raise InputError("A bound has two ends, as in [16, 30].")
    ends = [int(word) if _WHOLE.fullmatch(word) else None for word in words]
    return list(zip(ends[::2], ends[1::2], strict=True))


def read_bound(text: str) -> Ends:
    """Exactly one bound."""
    bounds = read_bounds(text)
    if len(bounds) != 1:
        raise InputError("Give one bound, as in [16, 30].")
    return bounds[0]
