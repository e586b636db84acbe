"""Several problems in one text, as a judge's files and a task's examples have them."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise, product

from enumplus._errors import AmbiguousError, Choice
from enumplus._input.cells import Row
from enumplus._input.titles import has_number
from enumplus._text import quoted

_OFFERED = 12
# How many numbers lead a case, which of them is its count, and how many follow its items.
_FORMS = ((2, 0, 0), (2, 1, 0), (1, 0, 1), (1, 0, 0))


class CasesError(AmbiguousError):
    """The text holds several problems, and each choice is the lines of one."""


def among_rows(rows: list[Row]) -> CasesError | None:
    """The question to ask, if the rows are runs of items that each follow their count."""
    if len({len(row.cells) for row in rows}) == 1:
        return None
    numbers = [cell for row in rows for cell in row.cells]
    row_at = {at: i for i, at in enumerate(accumulate((len(r.cells) for r in rows), initial=0))}
    for start, form in product((1, 0), _FORMS):
        ends = _ends(numbers, row_at, start, *form)
        if ends[2:] and (not start or numbers[0] == str(len(ends) - 1)):
            cases = (rows[a:b] for a, b in pairwise(ends[: _OFFERED + 1]))
            # A case of one item on lines of one number would be read as a plain column.
            spans = [(i, c) for i, c in enumerate(cases, 1) if any(row.cells[1:] for row in c)]
            choices = [
                _choice(i, c[0].line, c[-1].line, " / ".join(map(_text, c[:4]))) for i, c in spans
            ]
            question = f"These are {len(ends) - 1:,} test cases. Which is the one to read?"
            return CasesError(question, choices) if choices else None
    return None


def around_lists(text: str, starts: Sequence[int], trouble: str) -> CasesError:
    """The question to ask of a text whose lines `starts` each begin a problem's list."""
    lines = text.split("\n")
    held = [at for at, x in enumerate(lines, 1) if has_number(x) or re.search(r"[\[\]{}]", x)]
    places = [sum(at < start for at in held) for start in (*starts[: _OFFERED + 1], starts[-1])]
    lead = max(0, min(places[0], places[1] - places[0] - (len(held) - places[-1])))
    firsts = [*(place - lead for place in places[:-1]), len(held)][: _OFFERED + 1]
    cases = (held[a:b] for a, b in pairwise(firsts))
    choices = [
        _choice(i, case[0], case[-1], " / ".join(lines[at - 1] for at in case[:4]))
        for i, case in enumerate(cases, 1)
        if case
    ]
    return CasesError(f"{trouble} Which case is the one to read?", choices)


def _ends(
    numbers: list[str], row_at: dict[int, int], at: int, lead: int, place: int, tail: int
) -> list[int]:
    """The rows at which cases of one form start and end, if they take up all the numbers."""
    ends = []
    while at in row_at:
        ends.append(row_at[at])
        if len(numbers) - at <= 2 and not any(x.strip("0") for x in numbers[at:]):  # as `0 0`
            return ends
        count = "".join(numbers[at + place : at + place + 1])
        if not count.isdecimal() or at + lead not in row_at or not int(count):
            break
        if (at := at + lead + int(count)) not in row_at:
            break
        at += tail
    return []


def _choice(case: int, first: int, last: int, text: str) -> Choice:
    span = f"{first}-{last}" if last > first else str(first)
    return Choice("lines", span, f"case {case}: {quoted(text)}")


def _text(row: Row) -> str:
    return " ".join(row.cells[:20])
