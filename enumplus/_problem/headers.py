"""Telling where titles and headers end and the data begin."""

import re
from collections.abc import Sequence

from enumplus._problem.numerals import is_mistyped, is_numeral
from enumplus._problem.rows import SAMPLE_ROWS, Row, numeric_columns, usual_width

_NO_VALUE = re.compile(r"n/?a|nan|-?inf(?:inity)?|null|none|tbd|[-?]|#[\w/]+[!?]?", re.IGNORECASE)
_DIGIT = re.compile(r"\d")


def data_start(rows: Sequence[Row], *, loose: bool) -> int:
    """The index of the first row of data. `loose` rows were split at spaces."""
    return _include_bad_rows(rows, _first_data_row(rows, loose), loose)


def _first_data_row(rows: Sequence[Row], loose: bool) -> int:
    with_numbers = [row for row in rows[:SAMPLE_ROWS] if any(map(is_numeral, row.cells))]
    if not with_numbers:
        return 0
    width = usual_width(with_numbers)
    last_words = max((i for i, row in enumerate(rows[:-1][:4]) if _is_words(row)), default=-1)
    numeric = numeric_columns(with_numbers[len(with_numbers) // 2 :])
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


def _include_bad_rows(rows: Sequence[Row], start: int, loose: bool) -> int:
    """Move the start up over rows that hold a bad value, lest they pass for part of the header."""
    numeric = numeric_columns(rows[start:])
    for i, row in enumerate(rows[:start]):
        if any(_NO_VALUE.fullmatch(row.at(column)) for column in numeric):
            return i
        follows = i > 0 and _is_words(rows[i - 1]) and rows[i - 1].line + 1 == row.line
        fills = follows and all(rows[i - 1].at(column) for column in numeric)
        is_last = i == start - 1
        if fills and not _is_words(row) and (is_last or not loose):
            return i
        if (
            fills
            and not loose
            and len(rows[i - 1].cells) > 1
            and any(map(_DIGIT.search, row.cells))
        ):
            return i
    return start


def _is_words(row: Row) -> bool:
    return not any(is_numeral(cell) or is_mistyped(cell) for cell in row.cells)


def _is_heading(row: Row, header: Row) -> bool:
    return len(row.cells) < len(header.cells) or row.line + 1 < header.line
