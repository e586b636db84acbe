"""The one reader of items and targets, for fields, uploads, links and the command line."""

import re
from dataclasses import dataclass

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._files import decode
from enumplus._input import layout, lines, sizing, stored, table, totals, values
from enumplus._input.numerals import STYLES, Stored, parse_numeral, plain_marks
from enumplus._problem.problem import Amount
from enumplus._text import counted, listing, number, quoted


@dataclass(frozen=True)
class Hints:
    """The user's answers to what was ambiguous, and the limit on items."""

    numbers: str | None = None
    column: str | None = None
    sheet: str | None = None
    skip: int = 0
    most: int = _limits.ITEMS
    lines: str | None = None
    target: str | None = None


@dataclass
class Reading:
    """Items as read. `style` is set if their marks showed one; `target` if the text held one."""

    items: list[Amount]
    notes: list[str]
    style: str | None = None
    target: Amount | None = None

    def notes_for(self, target: Amount | None) -> list[str]:
        """The notes, and what became of the text's own target."""
        use = f"{'took' if target == self.target else 'passed over'} the text’s target"
        return self.notes + ([] if self.target is None else [f"{use}, {number(self.target)}"])


def read_items(text: str, hints: Hints = Hints()) -> Reading:
    """Read typed or pasted items, such as `52, 40, 30` or `A = {9, 4, 21}, E = 13`."""
    is_json = stored.JSON_START.match(text)  # which may spread one item over several lines
    sizing.check_text(text, _limits.CELLS if is_json else hints.most)
    text = lines.only(plain_marks(text.replace("\r\n", "\n").replace("\r", "\n")), hints.lines)
    text, notes = (text, []) if is_json else layout.bare(text)
    if stored.JSON_START.match(text):
        return _read(stored.of_json(text, hints.column, hints.most), notes, hints)
    return _read(layout.of_text(text, hints.column), notes, hints)


def read_file(data: bytes, hints: Hints = Hints()) -> Reading:
    """Read the items from a text, CSV, TSV, JSON or xlsx file, known by its contents."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or locked Excel file. Save it as plain xlsx or CSV.")
    if data.startswith(b"PK\3\4"):
        rows, notes = stored.of_workbook(data, hints.sheet)
        kept = lines.chosen(hints.lines, rows[-1].line if rows else 1)
        rows = [row for row in rows if row.line in kept]
        return _read(layout.of_rows(rows, hints.column), notes, hints)
    return read_items(decode(data), hints)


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


def _read(source: layout.Layout, notes: list[str], hints: Hints) -> Reading:
    """The reading on which all styles that work agree."""
    outcomes: dict[object, tuple[str, Reading | AmbiguousError]] = {}
    errors: list[InputError] = []
    gists, idle = dict.fromkeys(STYLES, "a table of numbers"), set()
    for style in [hints.numbers] if hints.numbers else source.styles:
        if style in idle or (style == "list" and errors and not outcomes):
            continue  # "list" may not win where likelier styles fail.
        try:
            reading = _parse(source, style, notes.copy(), hints)
            outcomes.setdefault((*reading.items, reading.target), (style, reading))
            gists[style] = f"{counted(len(reading.items), 'item')} ({listing(reading.items, 4)})"
            idle |= {"comma"} if style == "point" and not reading.style else set()
            idle |= {"spaces"} if values.COUNT_FITS in reading.notes else set()  # 5 100 is no 5100.
        except AmbiguousError as question:
            outcomes.setdefault(str(question), (style, question))
        except InputError as error:
            errors.append(error.with_traceback(None))  # whose frames would keep all the rows
    if len(found := dict(outcomes.values())) > 1:
        means = STYLES | {"point": "spaces separate numbers"} if [*found][1] == "spaces" else STYLES
        choices = [Choice("numbers", s, f"{means[s]}: {gists[s]}") for s in found]
        raise AmbiguousError("These numbers can be read in more than one way.", choices)
    if isinstance(outcome := next(iter(found.values() or errors)), InputError):
        raise outcome
    return outcome


def _parse(source: layout.Layout, style: str, notes: list[str], hints: Hints) -> Reading:
    column = None if (hints.column or "").lower() == source.name.lower() else hints.column
    rows = [row for row in source.rows(style) if row.cells]
    notes += [f"skipped {counted(hints.skip, 'leading number')}"] if hints.skip else []
    lead = min(hints.skip, sum(not value.is_after for value in source.others))
    picked, around = table.pick(rows, source.start, column, hints.skip - lead, notes)
    sizing.check_count(len(picked), hints.most, "items")
    if not picked:
        raise InputError("There are no items. Give some numbers, such as 52, 40, 30, 16.")
    items = []
    for position, (row, cell) in enumerate(picked, 1):
        if (item := parse_numeral(cell, style)) is None:
            where = f" (line {row.line})" if row.line else ""
            raise InputError(f"Item {position}{where}, {quoted(cell)}, is not a number.")
        items.append(item)
    items = totals.by_amount(picked, items, notes)
    marks = "".join(cell for _, cell in picked)
    notes += [STYLES[style]] if style == "spaces" or ("," in marks and style != "list") else []
    read = Reading(items, notes, style if "," in marks or "." in marks else None)
    if target := values.explain([*source.others[lead:], *around], len(items), notes):
        read.target = read_target(target.text, read, hints.numbers)
    return read
