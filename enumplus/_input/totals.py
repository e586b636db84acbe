"""Rows that only add up others, known by their labels or by their amounts."""

import re
from itertools import pairwise

from enumplus._errors import InputError
from enumplus._input.cells import Cell, Row
from enumplus._input.numerals import CURRENCY
from enumplus._limits import COLUMNS
from enumplus._problem.problem import Amount

_SUBTOTAL = re.compile(r"(?i)sub.?total\b.*")
_TOTAL = re.compile(
    rf"{_SUBTOTAL.pattern}|(?:grand )?(?:totaa?le?|sum|summe|gesamt):? ?{CURRENCY}?"
)
_MAY_SUM = re.compile(r"(?i)total|gesamt|\b(?:sum|summe|due)\b")
# Target is also a shop, and Total a petrol station, so such a row is kept and pointed out.
_DOUBTFUL = re.compile(r"(?i)\b(?:total|sum|target|goal|budget|capacity|balance)\b")


def by_label(rows: list[Row], notes: list[str]) -> list[Row]:
    """The rows without their totals. One called Total may be an item, unless it ends the table."""
    total = _TOTAL if any(map(_TOTAL.fullmatch, rows[-1].cells[:COLUMNS])) else _SUBTOTAL
    lines = {row.line for row in rows[1:] if any(map(total.fullmatch, row.cells))}
    notes += [f"skipped the total on line {line}" for line in sorted(lines)[:20]]
    return [row for row in rows if row.line not in lines]


def by_amount(picked: list[Cell], items: list[Amount], notes: list[str]) -> list[Amount]:
    """Leave out each row like `East total`, or last and unlabelled, that sums two or more above."""
    if any(row is below for (row, _), (below, _) in pairwise(picked)):
        return items  # Only a column has totals.
    kept: list[Amount] = []
    sums: list[Amount] = [0]  # of the first rows kept
    doubtful: list[Row] = []
    start = 0  # of the rows since the last total
    labels, last = [_label(*cell) for cell in picked], picked[-1][0]
    is_one_bare = len(labels) > 2 and labels.count("") == 1
    for (row, _), label, item in zip(picked, labels, items, strict=True):
        if kept[1:2] and item in (sums[-1], sums[-1] - sums[min(start, len(kept) - 2)]):
            if _TOTAL.fullmatch(label) and row is not last:
                raise InputError(f"Line {row.line} is the total, but rows follow. Remove them.")
            if _MAY_SUM.search(label) or (row is last and is_one_bare and not label):
                notes.append(f"skipped the total on line {row.line}")
                start = len(kept)
                continue
            notes += ["the last item is the sum of those above"] if row is last and kept[2:] else []
        doubtful += [row] if _DOUBTFUL.search(label) or (is_one_bare and not label) else []
        kept.append(item)
        sums.append(sums[-1] + item)
    notes += [f"kept {row} on line {row.line} as an item" for row in doubtful[:3]]
    notes += [f"kept {len(doubtful) - 3:,} more like these"] if doubtful[3:] else []
    return kept


def _label(row: Row, amount: str) -> str:
    at = row.cells.index(amount)
    return " ".join(filter(None, row.cells[:at] + row.cells[at + 1 :]))
