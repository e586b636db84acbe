"""Finding the items among rows of cells: past titles and headers, and in the right column."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._problem.numerals import is_mistyped, is_numeral
from enumplus._text import counted, either, quoted

NO_ITEMS = "There are no items. Give some numbers, such as 52, 40, 30, 16."

_SAMPLE_ROWS = 200
_TOTAL = re.compile(r"(?:grand |sub-?)?(?:total|sum|summe|gesamt|totaal|totale):?", re.IGNORECASE)
_COUNTER = re.compile(r"|#|id|no\.?|nr\.?|row|index|line|[ijkn]|unnamed: 0", re.IGNORECASE)


class Row(NamedTuple):
    """A line that is not blank, without its trailing empty cells."""

    line: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass
class Picked:
    """The cells that hold the items, each with its line, and what was passed over."""

    cells: list[tuple[int, str]]
    notes: list[str] = field(default_factory=list)


def row_of(line: int, cells: Sequence[str]) -> Row:
    """A row with its cells trimmed."""
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Row(line, trimmed)


def pick(rows: Sequence[Row], column: str | None, *, loose: bool = False) -> Picked:
    """The cells that are items.

    `column` is a header's name, a position from 1, or "all". `loose` rows were split at spaces,
    so the words of a title can look like cells.
    """
    rows = [row for row in rows if row.cells]
    if not rows:
        raise InputError(NO_ITEMS)
    start = _first_data_row(rows, loose)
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

    names = Row(0, header)
    index = _choose(body, names, width) if column is None else _find(column, names, width)
    if width > 1:
        notes.append(f"took {_title(names, index)}")
    cells = [(row.line, row.at(index)) for row in body if row.at(index)]
    # Without delimiters, a missing cell moves its neighbours into other columns.
    if loose and width > 1 and (short := [row for row in body if len(row.cells) < width]):
        raise InputError(f"Line {short[0].line}, {_named(short[:1])}, lacks a column.")
    if blank := len(body) - len(cells):
        notes.append(f"skipped {counted(blank, 'row')} with nothing in that column")
    return Picked(cells, notes)


def _first_data_row(rows: Sequence[Row], loose: bool) -> int:
    with_numbers = [row for row in rows[:_SAMPLE_ROWS] if any(map(is_numeral, row.cells))]
    if not with_numbers:
        return 0
    width = Counter(len(row.cells) for row in reversed(with_numbers)).most_common(1)[0][0]
    last_words = max((i for i, row in enumerate(rows[:-1][:4]) if _is_words(row)), default=-1)
    numeric = _numeric_columns(with_numbers[len(with_numbers) // 2 :])
    for i, row in enumerate(rows):
        numbers = [is_numeral(cell) or is_mistyped(cell) for cell in row.cells]
        if all(numbers):
            return i
        if loose:
            is_title = len(row.cells) != width or i < last_words
            # A title has a number or two among words. More is a list with a slip in it.
            if sum(numbers) > max(1, len(numbers) // 2):
                return i
        else:
            is_title = i < last_words and _is_heading(row, rows[last_words])
        if not is_title and any(numbers[c] for c in numeric if c < len(numbers)):
            return i
    return 0


def _is_words(row: Row) -> bool:
    return not any(is_numeral(cell) or is_mistyped(cell) for cell in row.cells)


def _is_heading(row: Row, header: Row) -> bool:
    return len(row.cells) < len(header.cells) or row.line + 1 < header.line


def _numeric_columns(rows: Sequence[Row]) -> list[int]:
    """Columns in which at least half of the filled cells are numbers."""
    filled: Counter[int] = Counter()
    numbers: Counter[int] = Counter()
    for row in rows[:_SAMPLE_ROWS]:
        for column, cell in enumerate(row.cells[: _limits.COLUMNS]):
            filled[column] += bool(cell)
            numbers[column] += is_numeral(cell)
    return sorted(c for c in filled if numbers[c] and 2 * numbers[c] >= filled[c])


def _choose(body: Sequence[Row], names: Row, width: int) -> int:
    if width == 1:
        return 0
    numeric = _numeric_columns(body)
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
    if all(is_numeral(cell) for row in body[:_SAMPLE_ROWS] for cell in row.cells if cell):
        choices.append(Choice("column", "all", "every number is an item"))
    only_counters = "The only numbers look like row numbers. Are they the items?"
    question = "Several columns hold numbers. Which are the items?" if others else only_counters
    raise AmbiguousError(question, choices)


def _counts_rows(body: Sequence[Row], column: int) -> bool:
    cells = [row.at(column).rstrip(".") for row in body[:_SAMPLE_ROWS]]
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
