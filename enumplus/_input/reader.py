"""The one reader of items and targets, for fields, uploads, links and the command line."""

from dataclasses import replace
from functools import partial

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._files import decode
from enumplus._input import furniture, layout, lines, sizing, stored, strays, values
from enumplus._input.amounts import read_in_style, read_target
from enumplus._input.cases import CasesError
from enumplus._input.cells import Row
from enumplus._input.hints import Hints, Reading
from enumplus._input.numerals import STYLES, plain_marks
from enumplus._text import counted, listing

__all__ = [
    "Hints",
    "Reading",
    "is_workbook",
    "plain_text",
    "read_file",
    "read_items",
    "read_target",
]


_NONE = Hints()


def read_items(text: str, hints: Hints = _NONE) -> Reading:
    """Read typed or pasted items, such as `52, 40, 30` or `A = {9, 4, 21}, E = 13`."""
    sizing.check_text(text, hints.most, is_json=bool(stored.JSON_START.match(text)))
    text = plain_text(text)
    try:
        return strays.offering(partial(_read_text, text), hints, lines.last_of(text))
    except AmbiguousError:
        # Alone, `2 30 / 6 8` may be a table. Among the text's other test cases it is one of them.
        if hints.lines and not hints.column and _is_case(text, hints):
            return _read_text(text, replace(hints, column="row"))
        raise


def plain_text(text: str) -> str:
    return plain_marks(text.replace("\r\n", "\n").replace("\r", "\n"))


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\3\4")


def read_file(data: bytes, hints: Hints = _NONE) -> Reading:
    """Read the items from a text, CSV, TSV, JSON or xlsx file, known by its contents."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or locked Excel file. Save it as plain xlsx or CSV.")
    if is_workbook(data):
        rows, notes = stored.of_workbook(data, hints.sheet)
        last = rows[-1].line if rows else 1
        return strays.offering(partial(_read_sheet, rows, notes, last), hints, last)
    return read_items(decode(data), hints)


def _read_sheet(rows: list[Row], notes: list[str], last: int, hints: Hints) -> Reading:
    kept = lines.chosen(hints.lines, last)
    rows = [row for row in rows if row.line in kept]
    return _read(layout.of_rows(rows, hints.column), notes, hints, last)


def _read_text(text: str, hints: Hints) -> Reading:
    last, text = lines.last_of(text), furniture.without_keys(lines.only(text, hints.lines))
    text, notes = (text, []) if stored.JSON_START.match(text) else furniture.cleared(text)
    if stored.JSON_START.match(text):
        return _read(stored.of_json(text, hints.column, hints.most), notes, hints, last)
    return _read(layout.of_text(text, hints.column), notes, hints, last)


def _is_case(text: str, hints: Hints) -> bool:
    try:
        _read_text(text, replace(hints, lines=None))
    except InputError as error:
        return isinstance(error, CasesError)
    return False


def _read(source: layout.Layout, notes: list[str], hints: Hints, last: int) -> Reading:
    """The reading on which all styles that work agree. The text ends on line `last`."""
    outcomes: dict[object, tuple[str, Reading | AmbiguousError]] = {}
    errors: list[InputError] = []
    gists, idle = dict.fromkeys(STYLES, "a table of numbers"), set()
    for style in [hints.numbers] if hints.numbers else source.styles:
        if style in idle or (style == "list" and errors and not outcomes):
            continue  # "list" may not win where likelier styles fail.
        try:
            reading = read_in_style(source, style, notes.copy(), hints, last)
            outcomes.setdefault((*reading.items, reading.target), (style, reading))
            gists[style] = f"{counted(len(reading.items), 'item')} ({listing(reading.items, 4)})"
            idle |= {"comma"} if style == "point" and not reading.style else set()
            idle |= {"spaces"} if values.COUNT_FITS in reading.notes else set()  # 5 100 is no 5100.
        except AmbiguousError as question:
            outcomes.setdefault(str(question), (style, question))
            idle |= {"spaces"} if isinstance(question, CasesError) else set()
        except InputError as error:
            errors.append(error.with_traceback(None))  # whose frames would keep all the rows
    if len(found := dict(outcomes.values())) > 1:
        means = STYLES | {"point": "spaces separate numbers"} if [*found][1] == "spaces" else STYLES
        choices = [Choice("numbers", s, f"{means[s]}: {gists[s]}") for s in found]
        raise AmbiguousError("These numbers can be read in more than one way.", choices)
    if isinstance(outcome := next(iter(found.values() or errors)), InputError):
        is_stuck = isinstance(outcome, strays.StrayError) and not source.has_lines
        raise InputError(str(outcome)) if is_stuck else outcome
    return outcome
