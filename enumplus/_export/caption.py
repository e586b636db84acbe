"""The lines of text over a figure."""

import re
import textwrap
from typing import NamedTuple

from enumplus._export.sheet import Sheet

_LEADING = 1.4
_MEAN_LETTER = 0.6  # of the type size, in the widest font that stands in for Helvetica
_BOUND = re.compile(r"\[[^\[\]]*\]")


class Line(NamedTuple):
    words: str
    size: int
    colour: str


def height_of(caption: list[Line]) -> float:
    return _LEADING * sum(line.size for line in caption)


def write(sheet: Sheet, caption: list[Line], width: int) -> None:
    top = 0.0
    for words, size, colour in caption:
        sheet.write((0, top), (width, _LEADING * size), words, size, colour)
        top += _LEADING * size


def wrapped(paragraph: Line, width: int) -> list[Line]:
    """Lines that break inside no number and no bound."""
    lines = textwrap.wrap(
        _BOUND.sub(lambda bound: bound[0].replace(" ", "\N{NO-BREAK SPACE}"), paragraph.words),
        round(width / (_MEAN_LETTER * paragraph.size)),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [paragraph._replace(words=line) for line in lines]
