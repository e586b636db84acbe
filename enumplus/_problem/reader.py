"""The one reader of items and targets, for fields, uploads, links and the command line."""

import json
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from enumplus import _limits
from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._files import decode, parse_json
from enumplus._problem.grid import NO_ITEMS, Picked, pick
from enumplus._problem.numerals import STYLES, parse_numeral, plain_marks
from enumplus._problem.problem import Amount, exact
from enumplus._problem.rows import Row
from enumplus._problem.sizing import check_count, check_text
from enumplus._problem.splitting import lay_out, split
from enumplus._problem.styles import styles_for
from enumplus._problem.workbook import Stored, read_workbook
from enumplus._text import counted, listing, number, plain, quoted

_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
_HAS_MARK = re.compile(r"[.,]")


@dataclass(frozen=True)
class Hints:
    """The user's answers to what was ambiguous, and the limit on items."""

    numbers: str | None = None
    column: str | None = None
    sheet: str | None = None
    most: int = _limits.ITEMS


@dataclass(frozen=True)
class Reading:
    """Items as read. `style` is set if their marks showed one; `target` if a file held one."""

    items: list[Amount]
    notes: list[str]
    style: str | None = None
    target: Amount | None = None


def read_items(text: str, hints: Hints = Hints()) -> Reading:
    """Read typed or pasted items.

    >>> read_items("A = {9, 4, 21}").items
    [9, 4, 21]
    """
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = _FENCE.sub("", text) if "```" in text else text
    is_json = re.match(r'\s*(?:\{\s*"|\[\s*[\[{])', text)
    # JSON may spread one item over several lines.
    check_text(text, _limits.CELLS if is_json else hints.most)
    text = plain_marks(text)
    if is_json:
        return _read_json(text, hints)
    layout = lay_out(text)
    column = hints.column or ("all" if layout.is_list else None)

    def cells(style: str) -> Picked:
        rows, loose = split(layout, style)
        if layout.is_list and column == "all":
            return Picked([(0, cell) for row in rows for cell in row.cells if cell])
        return pick(rows, column, loose=loose)

    reading = _only_reading(cells, styles_for(layout, text), hints)
    return replace(reading, notes=[*layout.notes, *reading.notes])


def read_file(data: bytes, hints: Hints = Hints()) -> Reading:
    """Read the items from a text, CSV, TSV, JSON or xlsx file, known by its contents."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or locked Excel file. Save it as plain xlsx or CSV.")
    if data.startswith(b"PK\3\4"):
        rows, notes = read_workbook(data, hints.sheet)
        reading = _read_rows(rows, hints)
        return replace(reading, notes=[*notes, *reading.notes])
    return read_items(decode(data), hints)


def read_target(text: str, items: Reading, numbers: str | None = None) -> Amount:
    """Read a target, in the style of its items where they showed one."""
    cell = re.sub(r"\A[^\W\d]\w*\s*[=:]", "", plain_marks(text).strip()).strip()
    if not cell:
        raise InputError("There is no target. Give one number, such as 69.")
    values = {style: parse_numeral(cell, style) for style in STYLES}
    for style in (numbers, items.style):
        if style and (value := values[style]) is not None:
            return value
    point, comma = values["point"], values["comma"]
    if point is None and comma is None:
        raise InputError(f"The target {quoted(text.strip())} is not a number.")
    if point is None or comma is None or point == comma:
        return next(value for value in (point, comma) if value is not None)
    if isinstance(point, int) and all(isinstance(item, int) for item in items.items):
        return point
    choices = [Choice("numbers", "point", number(point)), Choice("numbers", "comma", number(comma))]
    raise AmbiguousError(f"The target {quoted(cell)} can be read in two ways.", choices)


def _only_reading(cells: Callable[[str], Picked], styles: Iterable[str], hints: Hints) -> Reading:
    """The reading on which all styles that work agree. A "?style" is only a last resort."""
    if hints.numbers:
        _limits.one_of("numbers", hints.numbers, STYLES)
        return _parse(cells(hints.numbers), hints.numbers, hints)
    outcomes: dict[str, Reading | AmbiguousError] = {}
    errors = []
    for style in styles:
        if style.startswith("?") and outcomes:
            break
        style = style.lstrip("?")
        try:
            outcome: Reading | AmbiguousError = _parse(cells(style), style, hints)
        except AmbiguousError as question:
            outcome = question
        except InputError as error:
            errors.append(error)
            continue
        if not any(_same(outcome, other) for other in outcomes.values()):
            outcomes[style] = outcome
    if not outcomes:
        raise errors[0]
    if len(outcomes) > 1:
        about_spaces = outcomes.keys() == {"point", "spaces"}
        meanings = STYLES | ({"point": "spaces separate numbers"} if about_spaces else {})
        raise AmbiguousError(
            "These numbers can be read in more than one way.",
            [Choice("numbers", s, f"{meanings[s]}: {_gist(o)}") for s, o in outcomes.items()],
        )
    (outcome,) = outcomes.values()
    if isinstance(outcome, AmbiguousError):
        raise outcome
    return outcome


def _same(one: Reading | AmbiguousError, other: Reading | AmbiguousError) -> bool:
    if isinstance(one, Reading) and isinstance(other, Reading):
        return one.items == other.items
    return str(one) == str(other)


def _gist(outcome: Reading | AmbiguousError) -> str:
    if isinstance(outcome, Reading):
        return f"{counted(len(outcome.items), 'item')} ({listing(outcome.items, 4)})"
    return "a table of numbers"


def _parse(picked: Picked, style: str, hints: Hints) -> Reading:
    check_count(len(picked.cells), hints.most)
    if not picked.cells:
        raise InputError(NO_ITEMS)
    items = []
    for position, (line, cell) in enumerate(picked.cells, 1):
        value = parse_numeral(cell, "point" if isinstance(cell, Stored) else style)
        if value is None:
            where = f"Item {position}" + (f" (line {line})" if line else "")
            raise InputError(f"{where}, {quoted(cell)}, is not a number.")
        items.append(value)
    marked = any(_HAS_MARK.search(cell) for _, cell in picked.cells)
    has_comma = any("," in cell for _, cell in picked.cells)
    notes = [STYLES[style]] if style == "spaces" or (has_comma and style != "list") else []
    return Reading(items, [*picked.notes, *notes], style if marked else None)


def _read_rows(rows: Sequence[Row], hints: Hints) -> Reading:
    picked = pick(rows, hints.column)
    return _only_reading(lambda _: picked, ["point", "comma"], hints)


def _read_json(text: str, hints: Hints) -> Reading:
    try:
        value = parse_json(text)
    except json.JSONDecodeError as error:
        raise InputError(f"Line {error.lineno} is not valid JSON: {error.msg}.") from None
    fields = {str(key).lower(): x for key, x in value.items()} if isinstance(value, dict) else {}
    if isinstance(value, dict):
        lists = {key: x for key, x in fields.items() if isinstance(x, list)}
        key = "items" if "items" in lists else (hints.column or "").lower()
        if key not in lists and len(lists) > 1:
            choices = [Choice("column", name, f"the list {quoted(name)}") for name in lists]
            raise AmbiguousError("The JSON has several lists. Which holds the items?", choices)
        if not lists:
            raise InputError('The JSON has no list of items, such as {"items": [52, 40, 30]}.')
        hints = replace(hints, column=None) if key in lists and key != "items" else hints
        value = lists[key] if key in lists else next(iter(lists.values()))
    check_count(len(value), hints.most)
    if value and all(isinstance(entry, dict) for entry in value):
        names = list(dict.fromkeys(name for entry in value for name in entry))
        if len(names) > _limits.COLUMNS:
            raise InputError(f"A table may have {_limits.COLUMNS} columns; this one has more.")
        value = [names, *([entry.get(name) for name in names] for entry in value)]
    if value and all(isinstance(entry, list) for entry in value):
        rows = [Row(line, [_json_cell(x) for x in entry]) for line, entry in enumerate(value, 1)]
        reading = _read_rows(rows, hints)
    else:
        picked = Picked([(0, _json_cell(entry) or "null") for entry in value])
        reading = _only_reading(lambda _: picked, ["point", "comma"], hints)
    if (target := _json_cell(fields.get("target"))) == "":
        return reading
    style = "point" if isinstance(target, Stored) else hints.numbers
    return replace(reading, target=read_target(target, reading, style))


def _json_cell(value: object) -> str:
    if isinstance(value, int | Decimal) and not isinstance(value, bool):
        return Stored(plain(exact(value, "A number")))
    return "" if value is None else str(value).strip()
