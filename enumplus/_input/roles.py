"""A text with each of its numbers marked as item, target or skipped, and a user's corrections.

The reader works on cells, which have lost their quotes and spaces but never a digit. So a cell is
found again in the text by its runs of digits.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._input.hints import Hints, Reading, Source
from enumplus._input.numerals import CURRENCY, DATE, parse_numeral
from enumplus._input.reader import plain_text, read_items
from enumplus._input.sizing import check_count
from enumplus._problem.problem import Amount
from enumplus._text import counted, plain

ITEM, TARGET, SKIPPED = "i", "t", "s"
_MOST = 100_000  # numbers in a text
_DIGITS = re.compile(r"0[xX][0-9a-fA-F]++|(?<!int)(?<!float)(?<!\d)\d++")  # not of int64
_BEFORE = re.compile(rf"(?:(?<![\w)])[-+])?(?:{CURRENCY} ?)?-?\.?\Z")
_WHEN = rf"{DATE}|\d\d?:\d\d(?::\d\d)?"
_ONE = rf"(?<![\w.])-?(?:{CURRENCY} ?)?(?:0[xX]\w++|\.?\d++(?:[.'~]\d++)*+(?:[eE]\d++)?)"
_NUMBER = re.compile(rf"{_WHEN}|({_ONE.replace('~', ',')})")
# Where commas part the cells, only a number in quotes can hold one.
_IN_LIST = re.compile(rf"""{_WHEN}|((?<="){_ONE.replace("~", ",")}(?=")|{_ONE.replace("~", "")})""")


class Mark(NamedTuple):
    start: int
    end: int
    role: str
    amount: Amount


class Marked(NamedTuple):
    """A text and its numbers, in order."""

    text: str
    marks: list[Mark]

    def pieces(self) -> list[str]:
        """The text cut so that every second piece is a number."""
        cuts = [0, *(at for mark in self.marks for at in mark[:2]), len(self.text)]
        return [self.text[a:b] for a, b in pairwise(cuts)]

    def roles(self) -> str:
        return "".join(mark.role for mark in self.marks)


def marked(text: str, hints: Hints) -> Marked:
    """The roles that the reader gives. In a text that it cannot read, all are skipped."""
    text, read = plain_text(text), None
    with suppress(InputError):
        read = read_items(text, hints)
    runs = _Runs(text)
    if not read:
        is_list = not re.search(r"[;\t]|\d,\d\d\b(?!,)|\d,\d{3}\.", text)
        return Marked(
            text, _with_others(text, [], hints.numbers or ("list" if is_list else "point"))
        )
    marks = _item_marks(runs, read.source, by_line=True) or _item_marks(runs, read.source)
    if not marks:  # as for JSON's 1e3, which was stored as 1000
        target = "" if read.target is None else f"\ntarget = {plain(read.target)}"
        return marked(f"[{', '.join(map(plain, read.items))}]{target}", Hints(most=hints.most))
    marks = sorted([*marks, *_target_mark(runs, read, marks)])
    return Marked(text, _with_others(text, marks, read.source.style))


def corrected(text: str, hints: Hints, roles: str) -> Reading:
    """The reading in which the numbers have these roles, one letter for each."""
    found = marked(text, hints)
    if not re.fullmatch(f"[{ITEM}{SKIPPED}]*+{TARGET}?[{ITEM}{SKIPPED}]*+", roles):
        raise InputError("The roles must be letters i and s, and one t at most.")
    if len(roles) != len(found.marks):
        raise InputError("The text has changed since its numbers were marked.")
    pairs = list(zip(roles, found.marks, strict=True))
    if not (items := [mark.amount for role, mark in pairs if role == ITEM]):
        raise InputError("No number is marked as an item.")
    check_count(len(items), hints.most, "items")
    target = next((mark.amount for role, mark in pairs if role == TARGET), None)
    changes = sum(role != mark.role for role, mark in pairs)
    style = None
    with suppress(InputError):
        style = read_items(text, hints).style
    return Reading(items, [f"you marked {counted(changes, 'number')}"], style, target)


class _Runs:
    """A text's runs of digits."""

    def __init__(self, text: str) -> None:
        check_count(sum(1 for _ in re.finditer(r"\d[\d.]*+", text)), _MOST, "numbers to mark")
        self.text, self.found = text, list(_DIGITS.finditer(text))
        self.digits, self.starts = [x[0] for x in self.found], [x.start() for x in self.found]
        self._lines = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def on_lines(self, first: int, last: int) -> range:
        ends = (self._lines[min(line, len(self._lines) - 1)] for line in (first - 1, last))
        return range(*(bisect_left(self.starts, end) for end in ends))

    def places(self, wanted: Sequence[str], within: Sequence[int]) -> list[int]:
        """The first places at which these runs come in order, or none."""
        left = iter(within)
        found = [next((at for at in left if self.digits[at] == x), -1) for x in wanted]
        return [] if -1 in found else found

    def tightest(self, wanted: Sequence[str], within: range) -> list[int]:
        """The same, but as close together as they come, so that a count is not taken for one."""
        if not (first := self.places(wanted, within)):
            return []
        starts = [at for at in range(first[0], within.stop) if self.digits[at] == wanted[0]]
        ways = (self.places(wanted, range(at, within.stop)) for at in starts[:8])
        return min(filter(None, ways), key=lambda w: self.starts[w[-1]] - self.starts[w[0]])

    def mark(self, places: Sequence[int], cell: str, role: str, amount: Amount) -> Mark:
        """The mark on a cell's digits, and on its sign and currency."""
        start, end = self.starts[places[0]], self.found[places[-1]].end()
        lead = (
            _BEFORE.search(self.text, max(0, start - 6), start) if not cell[0].isdigit() else None
        )
        return Mark(lead.start() if lead else start, end, role, amount)


def _item_marks(runs: _Runs, source: Source, *, by_line: bool = False) -> list[Mark]:
    """A mark for each item, or none if one is not found. JSON's rows are not lines."""
    marks: list[Mark] = []
    rows = [list(group) for _, group in groupby(source.entries, lambda entry: id(entry.row))]
    done = 0
    for entries in rows:
        row = entries[0].row
        cells = [_DIGITS.findall(cell) for cell in row.cells]
        wanted, rest = [run for cell in cells for run in cell], range(done, len(runs.found))
        if by_line and row.line:  # From the end, since a line may start with its own number.
            line = runs.on_lines(row.first_line, row.line)
            places = runs.places(wanted[::-1], line[::-1])[::-1]
        else:
            places = (runs.places if rows[1:] else runs.tightest)(wanted, rest)
        if not places:
            return []
        done, starts = places[-1] + 1, [0, *accumulate(map(len, cells))]
        marks += (
            runs.mark(places[starts[x.at] : starts[x.at + 1]], x.cell, ITEM, x.amount)
            for x in entries
        )
    return marks


def _target_mark(runs: _Runs, read: Reading, items: list[Mark]) -> list[Mark]:
    """The number that equals the target and is no item: the one after its name, if several do."""
    if not (value := read.source.target) or read.target is None:
        return []
    wanted, starts = _DIGITS.findall(value.text), [mark.start for mark in items]
    marks = [
        runs.mark(range(at, at + len(wanted)), value.text, TARGET, read.target)
        for at, run in enumerate(runs.digits)
        if run == wanted[0] and runs.digits[at : at + len(wanted)] == wanted
    ]
    free = [
        x for x in marks if not (i := bisect_left(starts, x.end)) or items[i - 1].end <= x.start
    ]
    name = re.compile(rf"(?i){re.escape(value.name[-8:])}\W*\Z")
    named = [
        x for x in free if value.name and name.search(runs.text, max(0, x.start - 20), x.start)
    ]
    return named[:1] or free[-1:]


def _with_others(text: str, marks: list[Mark], style: str) -> list[Mark]:
    def skipped(start: int, end: int) -> Iterator[Mark]:
        for number in (_IN_LIST if style == "list" else _NUMBER).finditer(text, start, end):
            with suppress(InputError):
                ways = (parse_numeral(number[1] or "", s) for s in (style, "point", "comma"))
                if (amount := next((way for way in ways if way is not None), None)) is not None:
                    yield Mark(*number.span(), SKIPPED, amount)

    every, done = [], 0
    for mark in marks:
        every += [*skipped(done, mark.start), mark._replace(start=max(done, mark.start))]
        done = mark.end
    return [*every, *skipped(done, len(text))]
