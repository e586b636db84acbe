"""Reading the numbers, bounds and cells that students give.

Stored answers are read again to mark them, so text that is read once must always be read alike.
"""

import re
from typing import TypeAlias

from enumplus._errors import InputError
from enumplus._text import quoted

Ends: TypeAlias = tuple[int | None, int | None]

_TYPOGRAPHY = str.maketrans("−–‐‑－，、；", "-----,,;", "\ufeff\u200b\u200e\u200f")
_OPEN_END = re.compile(r"[-+]?(?:∞|oo|inf(?:inity)?|none|null|open)")
_WHOLE = re.compile(r"[-+]?\d{1,30}")
_LABELLED = re.compile(
    rf"(?:(?:at )?(?:step|target) ?)?#?({_WHOLE.pattern})(?:st|nd|rd|th)?(?: (?:step|subsets?))?\.?"
)
_CELL = re.compile(r"can\[([0-9]{1,4})\]\[([0-9]{1,4})\]")
# A dash that touches the first end, or stands free after it, joins two ends. Any other is a sign.
_JOINER = re.compile(r"(?<=[\w∞])(?:-| +- )|\.\.+|\b(?:and|to)\b")


class WrongSignError(Exception):
    """A bound that starts at +∞ or ends at −∞. It is an answer, and never the right one."""


def _plain(text: str) -> str:
    return text.translate(_TYPOGRAPHY).lower()


def _words(text: str) -> list[str]:
    return re.findall(r"[^\s,;\[\](){}]+", text)


def read_number(text: str) -> int:
    """One whole number, with or without a label.

    >>> read_number("step 18"), read_number("W(12) = 3")
    (18, 3)
    """
    value = _plain(text).replace(":", " ").rpartition("=")[2]
    if not (match := _LABELLED.fullmatch(" ".join(_words(value)))):
        raise InputError(f"Give one whole number, not {quoted(text)}.")
    return int(match[1])


def read_numbers(text: str) -> list[int]:
    """Any number of whole numbers.

    >>> read_numbers("[3, 5] 8")
    [3, 5, 8]
    """
    words = _words(_plain(text))
    for word in words:
        if not _WHOLE.fullmatch(word):
            raise InputError(f"{quoted(word)} is not a whole number.")
    return [int(word) for word in words]


def read_problem(text: str) -> tuple[list[int], int]:
    """Items and a target, as the card joins its two fields.

    >>> read_problem("items 3, 5 and target 8")
    ([3, 5], 8)
    """
    items, _, target = text.removeprefix("items").partition("and target")
    if not (items.strip() and target.strip()):
        raise InputError("Give both the items and the target.")
    return read_numbers(items.translate(str.maketrans("⟨⟩", "  "))), read_number(target.strip())


def read_cells(text: str) -> set[tuple[int, int]]:
    """Cells of a table, each as its row and its column.

    >>> sorted(read_cells("can[2][9] can[2][4]"))
    [(2, 4), (2, 9)]
    """
    cells = [_CELL.fullmatch(word) for word in text.split()]
    if not cells or not all(cells):
        raise InputError("Click at least one cell of the table.")
    return {(int(cell[1]), int(cell[2])) for cell in cells if cell}


def read_bounds(text: str) -> list[Ends]:
    """Any number of bounds.

    >>> read_bounds("[16, 30] 46-inf"), read_bounds("empty")
    ([(16, 30), (46, None)], [])
    """
    words = _words(_JOINER.sub(" ", _plain(text).rpartition("=")[2]).strip().removesuffix("."))
    if words in (["empty"], ["none"]) or text.replace(" ", "") in ("[]", "{}"):
        return []
    for word in words:
        if not _WHOLE.fullmatch(word) and not _OPEN_END.fullmatch(word):
            raise InputError(f"{quoted(word)} is not a whole number. For an open end, write inf.")
    if not words or len(words) % 2:
        raise InputError("A bound has two ends, as in [16, 30].")
    ends = [int(word) if _WHOLE.fullmatch(word) else None for word in words]
    if any(end is None and words[i][0] == "+-"[i % 2] for i, end in enumerate(ends)):
        raise WrongSignError
    return list(zip(ends[::2], ends[1::2], strict=True))


def read_bound(text: str) -> Ends:
    """Exactly one bound."""
    bounds = read_bounds(text)
    if len(bounds) != 1:
        raise InputError("Give one bound, as in [16, 30].")
    return bounds[0]
