"""Rows that only add up others, which their amounts give away where their labels cannot."""

import re
from collections.abc import Sequence

from enumplus._errors import InputError
from enumplus._input.cells import Value
from enumplus._problem.problem import Amount

_SUMS_UP = re.compile(r"(?i)total|gesamt|\bsum(?:me)?\b|\A\Z")
_CLOSES = re.compile(r"(?i)(?:grand )?total:?")


def without_totals(rows: Sequence[Value], items: list[Amount], notes: list[str]) -> list[Amount]:
    """Leave out each row like `East total`, or with no label, that sums two or more above it."""
    if not any(row.name for row in rows[:2]):
        return items
    kept: list[Amount] = []
    sums: list[Amount] = [0]  # of the first rows kept
    start = 0  # of the rows since the last total
    for row, item in zip(rows, items, strict=True):
        is_last = row is rows[-1]
        may_sum = (row.name or is_last) and _SUMS_UP.search(row.name)
        totals = (sums[-1] - sums[first] for first in (0, start) if len(kept) - first > 1)
        if not (may_sum and item in totals):
            kept.append(item)
            sums.append(sums[-1] + item)
        elif _CLOSES.fullmatch(row.name) and not is_last:
            raise InputError(f"Line {row.line} is the total, but rows follow. Keep only the items.")
        else:
            notes.append(f"skipped the total on line {row.line}")
            start = len(kept)
    return kept
