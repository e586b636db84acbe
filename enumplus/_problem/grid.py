"""Finding the items among rows of cells: a plain list, or one column of a table."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._problem.headers import data_start
from enumplus._problem.numerals import is_numeral
from enumplus._problem.rows import SAMPLE_ROWS, Row, numeric_columns, usual_width
from enumplus._text import counted, either, quoted

NO_ITEMS = "There are no items. Give some numbers, such as 52, 40, 30, 16."

_TOTAL = re.compile(r"(?:grand |sub-?)?(?:total|sum|summe|gesamt|totaal|totale):?", re.IGNORECASE)
_YEAR = re.compile(r"(?:19|20)\d\d")
_COUNTER = re.compile(r"|#|id|no\.?|nr\.?|row|index|line|[ijkn]|unnamed: 0", re.IGNORECASE)


@dataclass
class Picked:
    """The cells that hold the items, each with its line, and what was passed over."""

    cells: list[tuple[int, str]]
    notes: list[str] = field(default_factory=list)


def pick(rows: Sequence[Row], column: str | None, *, loose: bool = False) -> Picked:
    """The cells that are items.

    `column` is a header's name, a position from 1, or "all". `loose` rows were split at spaces,
    so the words of a title can look like cells.
    """
    rows = [row for row in rows if row.cells]
    if not rows:
        raise InputError(NO_ITEMS)
    start = data_start(rows, loose=loose)
    if column and _YEAR.fullmatch(column) and column in rows[start].cells and rows[start + 1 :]:
        start += 1
    above, body = rows[:start], list(rows[start:])
    notes = [f"skipped {_named(above)} above the numbers"] if above else []
    if len(body) > 1 and any(_TOTAL.fullmatch(cell) for cell in body[-1].cells):
        notes.append(f"skipped the total on line {body.pop().line}")

    width = max(len(row.cells) for row in body)
    header = above[-1].cells if above else []
    if loose and len(header) != width:
        header = []
    is_list = len(body) == 1 and sum(map(bool, header)) < 2 and column is None
    if is_list or column == "all":
        return Picked([(row.line, cell) for row in body for cell in row.cells if cell], notes)
    if width > _limits.COLUMNS:
        raise InputError(f"A table may have {_limits.COLUMNS} columns; this one has {width:,}.")

    if loose:
        _check_aligned(body)
    names = Row(0, header)
    index = _choose(body, names, width) if column is None else _find(column, names, width)
    if column is None and width > 1 and not header:
        _check_not_a_year(body, index)
    if width > 1:
        notes.append(f"took {_title(names, index)}")
    cells = [(row.line, row.at(index)) for row in body if row.at(index)]
    if blank := len(body) - len(cells):
        notes.append(f"skipped {counted(blank, 'row')} with nothing in that column")
    return Picked(cells, notes)


def _check_aligned(rows: Sequence[Row]) -> None:
    """Without delimiters, a word too many or too few moves numbers into other columns."""
    usual = usual_width(rows)
    odd = [row for row in rows if len(row.cells) != usual]
    if odd and not all(is_numeral(cell) for row in rows[:SAMPLE_ROWS] for cell in row.cells):
        raise InputError(f"Line {odd[0].line}, {_named(odd[:1])}, does not fit the other lines.")


def _check_not_a_year(rows: Sequence[Row], column: int) -> None:
    """A header such as `name,2024` looks just like a row of data."""
    first, *rest = (row.at(column) for row in rows[:SAMPLE_ROWS])
    if _YEAR.fullmatch(first) and not any(len(cell) == len(first) for cell in rest):
        choices = [
            Choice("column", first, f"{first} is the column’s name"),
            Choice("column", str(column + 1), f"{first} is an item"),
        ]
        raise AmbiguousError(f"Line {rows[0].line} may be a header.", choices)


def _choose(body: Sequence[Row], names: Row, width: int) -> int:
    if width == 1:
        return 0
    numeric = numeric_columns(body)
    if not numeric:
        raise InputError(f"No column holds numbers. Line {body[0].line} is {_named(body[:1])}.")
    counters = [c for c in numeric if _counts_rows(body, c)]
    others = [c for c in numeric if c not in counters]
    named_counters = names.cells and all(_COUNTER.fullmatch(names.at(c)) for c in counters)
    if len(others) == 1 and (not counters or named_counters):
        return others[0]
    choices = [
        Choice("column", str(c + 1), f"{_title(names, c)}: {_sample(body, c)}") for c in numeric
    ]
    if all(is_numeral(cell) for row in body[:SAMPLE_ROWS] for cell in row.cells if cell):
        choices.append(Choice("column", "all", "every number is an item"))
    only_counters = "The only numbers look like row numbers. Are they the items?"
    question = "Several columns hold numbers. Which are the items?" if others else only_counters
    raise AmbiguousError(question, choices)


def _counts_rows(body: Sequence[Row], column: int) -> bool:
    cells = [row.at(column).rstrip(".") for row in body[:SAMPLE_ROWS]]
    return any(cells == [str(i + first) for i in range(len(cells))] for first in (0, 1))


def _find(column: str, names: Row, width: int) -> int:
    # A position goes first, since the choices that `_choose` offers are positions.
    if column.isdecimal() and len(column) < 5 and 1 <= int(column) <= width:
        return int(column) - 1
    matches = [i for i, name in enumerate(names.cells) if name.casefold() == column.casefold()]
    if len(matches) == 1:
        return matches[0]
    known = [*(quoted(name) for name in names.cells if name), f"a position from 1 to {width}"]
    trouble = "Several columns are called" if matches else "There is no column"
    raise InputError(f"{trouble} {quoted(column)}. Use {either(known)}.")


def _title(names: Row, column: int) -> str:
    return f"column {quoted(names.at(column)) if names.at(column) else column + 1}"


def _sample(body: Sequence[Row], column: int) -> str:
    return "; ".join(row.at(column)[:20] for row in body[:3]) + ("; …" if len(body) > 3 else "")


def _named(rows: Sequence[Row]) -> str:
    shown = ", ".join(quoted(" ".join(filter(None, row.cells[:20]))) for row in rows[:3])
    return shown + (f" and {counted(len(rows) - 3, 'more line')}" if len(rows) > 3 else "")
