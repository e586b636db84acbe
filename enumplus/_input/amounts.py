"""From a text's layout to its amounts, in one style of commas and spaces."""

import re
from contextlib import suppress
from functools import partial

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input import edges, lines, table, totals, values
from enumplus._input.cells import Cell, Row, called
from enumplus._input.hints import Hints, Reading, Source
from enumplus._input.layout import Layout
from enumplus._input.numerals import STYLES, Stored, is_numeral, parse_numeral, plain_marks
from enumplus._input.sizing import check_count
from enumplus._input.strays import StrayError
from enumplus._input.totals import Entry
from enumplus._problem.problem import Amount
from enumplus._text import counted, number, quoted

_OCTAL = re.compile(r"-?0++[1-7][0-7]++")


def read_in_style(source: Layout, style: str, notes: list[str], hints: Hints, last: int) -> Reading:
    """The items and the target of a text that ends on line `last`."""
    column = None if called([source.name], hints.column) else hints.column
    rows = [row for row in source.rows(style) if row.cells]
    if not source.is_list and table.is_only_header(rows):
        raise InputError(f"The table has the header {rows[-1]} but no rows.")
    notes += [f"skipped {counted(hints.skip, 'leading number')}"] if hints.skip else []
    lead = min(hints.skip, sum(not value.is_after for value in source.others))
    skip, asks = hints.skip - lead, hints.asks or hints.lines is None
    picked, around = table.pick(rows, source.start, column, skip, notes)
    check_count(len(picked), hints.most, "items")
    entries = _entries(picked, style)
    is_given = partial(_equals, _given(hints, style), style) if hints.target else None
    if (is_column := totals.is_column(entries)) and asks and source.has_lines:
        every = partial(lines.chosen, hints.lines, last)
        entries, taken = edges.settled(entries, rows[-1], every, is_given, notes)
        around += [values.Value(taken.cell, "target", True, True)] if taken else []
    elif is_column:
        entries, _ = totals.by_amount(entries, notes)
    items, marks = [entry.amount for entry in entries], "".join(entry.cell for entry in entries)
    notes += [STYLES[style]] if style == "spaces" or ("," in marks and style != "list") else []
    read = Reading(items, notes, style if "," in marks or "." in marks else None)
    counts = {len(items), len(items) + skip}
    others = values.without_count([*source.others[lead:], *around], counts, notes)
    is_total = partial(_equals, sum(items) if others else None, style)
    if target := values.target_of(others, is_total, is_given, notes):
        read.target = read_target(target.text, read, hints.numbers)
    listed = [entry.cell for entry in entries] if source.is_list else []
    if octal := next(filter(_OCTAL.fullmatch, listed + [x.text for x in others]), None):
        notes.append(f"read {quoted(octal)} as decimal, though in C it is octal")
    read.source = Source(style, entries, target)
    return read


def read_target(text: str, items: Reading, numbers: str | None = None) -> Amount:
    """Read a target, in the style of its items where they showed one."""
    cell = re.sub(r"\A[^\W\d]\w*+\s*+[=:]", "", plain_marks(text).strip()).strip()
    if not (cell := text if isinstance(text, Stored) else cell.strip("\"'").removesuffix(".")):
        raise InputError("There is no target. Give one number, such as 69.")
    styles = filter(None, (numbers, items.style, "point", "comma"))
    if not (ways := {s: x for s in styles if (x := parse_numeral(cell, s)) is not None}):
        raise InputError(f"The target {quoted(text.strip())} is not a number.")
    style, first = next(iter(ways.items()))
    is_whole = all(isinstance(x, int) for x in (first, *items.items))
    if style in (numbers, items.style) or len(set(ways.values())) == 1 or is_whole:
        return first
    choices = [Choice("numbers", style, number(value)) for style, value in ways.items()]
    raise AmbiguousError(f"The target {quoted(cell)} can be read in two ways.", choices)


def _entries(picked: list[Cell], style: str) -> list[Entry]:
    if not picked:
        raise InputError("There are no items. Give some numbers, such as 52, 40, 30, 16.")
    entries: list[Entry] = []
    for position, (row, at) in enumerate(picked, 1):
        if (item := parse_numeral(row.cells[at], style)) is None:
            where = f" (line {row.line})" if row.line else ""
            trouble = f"Item {position}{where}, {quoted(row.cells[at])}, is not a number."
            raise StrayError(trouble, _strays(picked))
        entries.append(Entry(row, at, item))
    return entries


def _strays(picked: list[Cell]) -> list[Row]:
    """The rows with no number in the items' column, if at least as many have one."""
    is_column = len({row.line for row, _ in picked}) == len(picked)
    rows = [row for row, at in picked if not is_numeral(row.cells[at])] if is_column else []
    return rows if 2 * len(rows) <= len(picked) else []


def _given(hints: Hints, style: str) -> Amount | None:
    with suppress(InputError):
        return read_target(hints.target or "", Reading([], [], style), hints.numbers)
    return None


def _equals(amount: Amount | None, style: str, cell: str) -> bool:
    return amount is not None and parse_numeral(cell, style) == amount
