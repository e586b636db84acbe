"""Rows that only add up others, known by their labels or by their amounts."""

import re
from itertools import pairwise
from typing import NamedTuple

from enumplus._input.cells import Row
from enumplus._input.numerals import CURRENCY
from enumplus._limits import COLUMNS
from enumplus._problem.problem import Amount

_SUBTOTAL = re.compile(r"(?i)sub.?total\b.*")
TOTAL = re.compile(rf"{_SUBTOTAL.pattern}|(?:grand )?(?:totaa?le?|sum|summe|gesamt):? ?{CURRENCY}?")
MAY_SUM = re.compile(r"(?i)total|gesamt|\b(?:sum|summe|due)\b")
# Target is also a shop, and Total a petrol station, so such a row is kept and pointed out.
_DOUBTFUL = re.compile(r"(?i)\b(?:total|sum|target|goal|budget|capacity|balance)\b")


class Entry(NamedTuple):
    """An item, with its row and its place there."""

    row: Row
    at: int
    amount: Amount

    @property
    def cell(self) -> str:
        return self.row.cells[self.at]

    @property
    def label(self) -> str:
        cells, at = self.row.cells, self.at
        return " ".join(filter(None, cells[:at] + cells[at + 1 :]))


def is_column(entries: list[Entry]) -> bool:
    """Whether each item has a row of its own. Only then can one be a total."""
    return not any(entry.row is below.row for entry, below in pairwise(entries))


def by_label(rows: list[Row], notes: list[str]) -> list[Row]:
    """The rows without their totals. One called Total may be an item, unless it ends the table."""
    total = TOTAL if any(map(TOTAL.fullmatch, rows[-1].cells[:COLUMNS])) else _SUBTOTAL
    lines = {row.line for row in rows[1:] if any(map(total.fullmatch, row.cells))}
    notes += [f"skipped the total on line {line}" for line in sorted(lines)[:20]]
    return [row for row in rows if row.line not in lines]


def by_amount(entries: list[Entry], notes: list[str]) -> tuple[list[Entry], Row | None]:
    """Leave out each row like `East total`, or last and unlabelled, that sums two or more above.

    The last such row is returned too.
    """
    kept: list[Entry] = []
    sums: list[Amount] = [0]  # of the first rows kept
    doubtful: list[Row] = []
    start, total = 0, None  # of the rows since the last total, and that total
    labels, last = [entry.label for entry in entries], entries[-1].row
    is_one_bare = len(labels) > 2 and labels.count("") == 1
    for entry, label in zip(entries, labels, strict=True):
        row, _, item = entry
        if len(kept) > 1 and item in (sums[-1], sums[-1] - sums[min(start, len(kept) - 2)]):
            if MAY_SUM.search(label) or (row is last and is_one_bare and not label):
                notes.append(f"skipped the total on line {row.line}")
                start, total = len(kept), row
                continue
            notes += ["the last item is the sum of those above"] if row is last and kept[2:] else []
        doubtful += [row] if _DOUBTFUL.search(label) or (is_one_bare and not label) else []
        kept.append(entry)
        sums.append(sums[-1] + item)
    notes += [f"kept {row} on line {row.line} as an item" for row in doubtful[:3]]
    notes += [f"kept {len(doubtful) - 3:,} more like these"] if doubtful[3:] else []
    return kept, total
