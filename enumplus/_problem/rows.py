"""Rows of cells, and what can be told about their columns."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from enumplus import _limits
from enumplus._problem.numerals import is_numeral

# Enough rows to tell a table's shape by.
SAMPLE_ROWS = 200


class Row(NamedTuple):
    """A line that is not blank, without its trailing empty cells."""

    line: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def row_of(line: int, cells: Sequence[str]) -> Row:
    """A row with its cells trimmed."""
    trimmed = [cell.strip() for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Row(line, trimmed)


def usual_width(rows: Sequence[Row]) -> int:
    return Counter(len(row.cells) for row in reversed(rows)).most_common(1)[0][0]


def numeric_columns(rows: Sequence[Row]) -> list[int]:
    """Columns in which at least half of the filled cells are numbers."""
    filled: Counter[int] = Counter()
    numbers: Counter[int] = Counter()
    for row in rows[:SAMPLE_ROWS]:
        for column, cell in enumerate(row.cells[: _limits.COLUMNS]):
            filled[column] += bool(cell)
            numbers[column] += is_numeral(cell)
    return sorted(c for c in filled if numbers[c] and 2 * numbers[c] >= filled[c])
