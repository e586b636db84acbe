"""Layouts of standard input, such as "n target / items"."""

import re

from enumplus._errors import InputError
from enumplus._programs.truth import Question
from enumplus._text import quoted

EXAMPLE = '--stdin "n target / items"'

_NUMBER = re.compile(r"-?[0-9]+")
# "each" has the items one to a line, and "commas" and "list" are 3,4 and [3, 4].
_ITEMS = ("items", "each", "commas", "list")


def checked(layout: str) -> str:
    """A layout that someone gave, evenly spaced."""
    words = layout.replace("/", " / ").split()
    for word in words:
        if word not in ("/", "n", "target", *_ITEMS) and not _NUMBER.fullmatch(word):
            raise InputError(
                f"--stdin cannot have {quoted(word)}. It takes n, target, items, numbers, and / "
                f"for a line end, as in {EXAMPLE}."
            )
    if not set(words) & set(_ITEMS):
        raise InputError(f"--stdin must say where the items go, as in {EXAMPLE}.")
    return " ".join(words)


def typed(layout: str, question: Question) -> str:
    """What is typed for an input.

    >>> typed("1 / n target / items", Question((3, 4), 7))
    '1\\n2 7\\n3 4\\n'
    """
    items = list(map(str, question.left))
    texts = {
        "n": str(len(items)),
        "target": str(question.residual),
        "items": " ".join(items),
        "each": "\n".join(items),
        "commas": ",".join(items),
        "list": f"[{', '.join(items)}]",
    }
    lines = (" ".join(texts.get(word, word) for word in line.split()) for line in layout.split("/"))
    return "".join(f"{line}\n" for line in lines)
