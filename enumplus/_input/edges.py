"""At the top or the bottom, a row may be a title, a total or the target instead. Then we ask."""

import re
from collections.abc import Callable, Sequence
from itertools import product, takewhile
from typing import NamedTuple

from enumplus._errors import AmbiguousError, Choice
from enumplus._input import lines
from enumplus._input.cells import SAMPLE_ROWS, Row, shown
from enumplus._input.numerals import DATE, as_flag
from enumplus._input.titles import has_number
from enumplus._input.totals import Entry, by_amount

_DEEPEST = 3  # rows from an edge
_TARGET = re.compile(
    r"(?i)(?:target[ _]?(?:sum|value|amount|total)?|goal|capacity|budget|limit|sum|total) ?[-:=]?"
)
_LETTER = re.compile(r"[A-Za-z] ?[:=]")


class Doubt(NamedTuple):
    """Rows that may be no items, from an edge inwards; those that may be the target; and why."""

    entries: Sequence[Entry]
    targets: Sequence[Entry] = ()
    reason: str = ""


def settled(
    entries: list[Entry],
    last: Row,
    every: Callable[[], set[int]],
    is_given: Callable[[str], bool] | None,
    notes: list[str],
) -> tuple[list[Entry], Entry | None]:
    """A column's items, and the row that holds the target that `is_given`. Or else a question.

    `last` is the table's last row, and `every` gives the lines that are read at all.
    """
    is_closed, taken = entries[-1].row.line < last.line, None
    kept, total = by_amount(entries, remarks := list[str]())
    doubts = _doubts(kept, total, is_closed=is_closed)
    if is_given and (taken := next((x for x in _may_be_targets(doubts) if is_given(x.cell)), None)):
        kept, total = by_amount([x for x in entries if x is not taken], remarks := [])
        doubts = _doubts(kept, total, is_closed=is_closed)
    if doubts:
        targets = [] if is_given else _may_be_targets(doubts)
        raise _question(doubts, targets, every() - {taken.row.line if taken else 0})
    notes += remarks
    return kept, taken


def _doubts(entries: list[Entry], total: Row | None, *, is_closed: bool) -> list[Doubt]:
    """What is doubtful at each edge. `total` is the last one that was skipped for its amount."""
    labels = [entry.label for entry in entries[:SAMPLE_ROWS] + entries[SAMPLE_ROWS:][-_DEEPEST:]]
    has_signs = 2 * sum(label.endswith((":", "=")) for label in labels) >= len(labels)
    letters = list(filter(_LETTER.fullmatch, labels))

    def is_named(entry: Entry) -> bool:
        """Whether it has a target's name, or is written as the other rows are not."""
        is_apart = (entry.label.endswith((":", "=")) and not has_signs) or letters == [entry.label]
        return bool(is_apart or _TARGET.fullmatch(entry.label)) and labels.count(entry.label) == 1

    upper = entries[:-1][:_DEEPEST]
    named = list(takewhile(is_named, upper))
    first = named or (upper[:1] if upper and _may_be_title(entries) else [])
    top = Doubt(first and [*first, *takewhile(_has_own_number, upper[len(first) :])], named)
    lower = entries[len(top.entries) + 1 :][::-1]
    named = list(takewhile(is_named, lower[:_DEEPEST]))
    bottom = Doubt(named, named)
    if total and (below := [entry for entry in lower if entry.row.line > total.line]):
        bottom = Doubt(
            below, below[-_DEEPEST:], f"Line {total.line} is the total, but rows follow. "
        )
    elif is_closed or total or not lower:
        bottom = Doubt([])
    elif not bottom.entries and _may_be_total(entries, labels):
        bottom = Doubt(lower[:1], reason="The last amount is the sum of those above. ")
    elif not bottom.entries and _may_be_footer(lower[0]):
        bottom = Doubt(lower[:1])
    return [doubt for doubt in (top, bottom) if doubt.entries]


def _question(doubts: list[Doubt], targets: list[Entry], every: set[int]) -> AmbiguousError:
    """A choice for each target, and for each place at which the items may start and end."""
    distinct = {as_flag(x.cell): x.row for x in targets}
    choices = [Choice("target", flag, f"{row} is the target") for flag, row in distinct.items()]
    cuts = ([len(d.entries), *range(min(len(d.entries), _DEEPEST))[::-1]] for d in doubts)
    for counts in product(*cuts):
        pairs = [(d.entries[:n], d.entries[n:]) for d, n in zip(doubts, counts, strict=True)]
        out, kept = ([x.row for part in side for x in part] for side in zip(*pairs, strict=True))
        means = [f"leave out {shown(out)}"] if out else []
        means += [f"keep {shown(kept)} among the items"] if kept else []
        choices.append(Choice("lines", lines.without(out, every), "; ".join(means)))
    asked = ", and what is ".join(
        f"{d.entries[0].row}, on line {d.entries[0].row.line}" for d in doubts
    )
    return AmbiguousError(f"{doubts[-1].reason}What is {asked}?", choices)


def _may_be_targets(found: list[Doubt]) -> list[Entry]:
    return [x for doubt in found for x in doubt.targets]


def _may_be_title(entries: list[Entry]) -> bool:
    """It reads like one, or its number is a title's own and either set apart or small."""
    first, second, *below = entries[:3]
    gap = second.row.line - first.row.line
    is_apart = any(entry.row.line - second.row.line < gap for entry in below)
    is_small = re.fullmatch(r"\d\d?", first.cell) and " " in first.label
    is_odd = is_apart or (is_small and not _has_own_number(second))
    return first.row.is_prose or bool(is_odd and _has_own_number(first))


def _has_own_number(entry: Entry) -> bool:
    """As `Costs in 2024` and `Notes for week 3` have."""
    return not has_number(" ".join(entry.row.cells))


def _may_be_total(entries: list[Entry], labels: list[str]) -> bool:
    """A sum is likely a total below a gap or a rule, or under a word that no other row has."""
    *above, last = entries
    if len(above) < 2 or last.amount != sum(entry.amount for entry in above):
        return False
    first, second, third = (entry.row.line for entry in entries[-3:])
    *others, words = (re.findall(r"[^\W\d]{2,}", label) for label in labels)
    is_new = words and words not in others and not re.search(DATE, last.label)
    return bool(is_new) or third - second > second - first


def _may_be_footer(entry: Entry) -> bool:
    """As `Showing 3 results` and `Page 1 of 2` are."""
    return entry.row.is_prose and not has_number(entry.label)
