"""Finding the items among rows of cells: after a count, beside a target, or in one column."""

import re
from itertools import takewhile, zip_longest
from statistics import mode

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input import cases, labels, totals
from enumplus._input.cells import SAMPLE_ROWS, Cell, Row, called
from enumplus._input.numerals import CURRENCY, DATE, YEAR, is_numberlike, is_numeral
from enumplus._input.sizing import check_count
from enumplus._input.strays import misfit
from enumplus._input.titles import HEADING, has_number
from enumplus._input.values import Value
from enumplus._limits import COLUMNS
from enumplus._text import counted, either, quoted

_CODE = re.compile(CURRENCY)
_COUNTER = re.compile(r"(?i)|#|id|no\.?|nr\.?|row|index|line|[ijkn]|unnamed: 0")
_LABELS = re.compile(r"(?i)(?:item|name|date|month|category|description|product|expense)s?")
_AMOUNTS = re.compile(r"(?i)amount|price|cost|paid|value|weight|betrag|preis")
_UNIT = re.compile(rf"(?:in )?(?:{CURRENCY}|(?i:[kmc]?[gml]|lbs?|oz|number|int|float)|[(\[].*|%)?")
_LONE_AMOUNT = re.compile(rf"(?:\A|= ?|: )(?!{DATE})-?\d[\d.,]*+\Z")
Picked = tuple[list[Cell], list[Value]]


def pick(rows: list[Row], start: int, column: str | None, skip: int, notes: list[str]) -> Picked:
    """The items' cells from line `start` on, and the numbers around them. Adds to `notes`."""
    above = _above(rows, start, column)
    shown = ", ".join(map(str, above[:3])) + (" and more" if above[3:] else "")
    notes += [f"skipped {shown} above the numbers"] if above else []
    if not (rows := rows[len(above) :]):
        return [], []
    rows = totals.by_label(rows, notes)
    if column != "all":
        rows = labels.aligned(rows, [Row(0, []), *above][-1], column, notes)
    width = max(len(row.cells) for row in rows)
    wide = [row for row in above if len(row.cells) >= width]
    named = [row for row in wide if row.columns_called(column)]
    header = [Row(0, []), *above[-1:], *wide, *named][-1]
    if header.is_loose and len(header.cells) != width:  # Its words line up with no columns.
        names = [" ".join(header.cells), *filter(str.isdecimal, header.cells)]
        header = Row(0, [names[at] for at in called(names, column)[:1] if width == 1])
    elif header.is_loose and not column and any(re.match(r"\W*\d", x) for x in header.cells):
        header = Row(0, [])  # Trip, May 2024
    is_bare = len(header.cells) < 2 and _is_bare(rows[:2])
    left = skip
    while is_bare and rows[1:] and len(rows[0].cells) <= left <= 4:
        left -= len(rows.pop(0).cells)
    if is_bare and not left and column in (None, "row") and (found := _beside(rows, column)):
        return found
    is_headed = sum(not is_numberlike(name) for name in header.cells if name) > 1
    if column == "all" or (len(rows) == 1 and not is_headed and not column):
        return [(row, at) for row, at in _cells(rows) if not _CODE.fullmatch(row.at(at))][left:], []
    index = _column(rows, header, column, skip, notes)
    is_settled = column or skip or (is_headed and not header.is_loose)
    if not is_settled and (titles := _titles(rows, index)):
        if rows[titles:] and (name := rows[titles].at(index)) and not has_number(name):
            choice = Choice("column", name, f"a title above the header {rows[titles]}")
            raise AmbiguousError(f"What is {rows[0]}, on line {rows[0].line}?", [choice])
        rows = [row._replace(is_prose=True) for row in rows[:titles]] + rows[titles:]
    return [(row, index) for row in rows if row.at(index)][left:], []


def is_only_header(rows: list[Row]) -> bool:
    """Whether there are only words, and the last are a header and not one mistyped number."""
    cells = [cell for row in rows[:3] for cell in row.cells[:COLUMNS]]
    if not rows or rows[3:] or any(map(has_number, cells)) or any(map(is_numberlike, cells)):
        return False
    words = rows[-1].at(0).split()
    return bool(rows[-1].cells[1:]) or any(_LABELS.fullmatch(x) or _AMOUNTS.match(x) for x in words)


def _above(rows: list[Row], start: int, column: str | None) -> list[Row]:
    """The titles and the header. Below `name,cost`, `Pens,x` is data, though `unit,kg` is not."""
    above = [row for row in rows[:SAMPLE_ROWS] if 0 < row.line < start]
    if len(above) == len(rows):
        return above
    for at in reversed(range(1, len(above))):
        header, row = above[at - 1 : at + 1]
        is_header = any(_LABELS.fullmatch(cell) or _AMOUNTS.search(cell) for cell in row.cells)
        if is_header or row.columns_called(column) or row.is_loose or row.line > header.line + 1:
            break
        if _lacks_amount(row, header, rows[len(above)], column):
            return above[:at]
    return above


def _lacks_amount(row: Row, header: Row, data: Row, column: str | None) -> bool:
    """Whether a labelled row has a word, and no unit, where `data` has the header's amount."""
    is_labelled = sum(cell.lower() not in ("", "unit", "units") for cell in row.cells) > 1
    called = header.columns_called(column)
    meant = (c for c, x in enumerate(header.cells[:COLUMNS]) if c in called or _AMOUNTS.match(x))
    return is_labelled and any(
        is_numeral(data.at(c)) and not _UNIT.fullmatch(row.at(c)) for c in meant
    )


def _titles(rows: list[Row], column: int) -> int:
    """How many rows may be titles, as `Group 4` and `name 2024` may be above `rent 12`."""
    dated = list(takewhile(lambda r: r.cells[1:] and re.fullmatch(YEAR, r.at(column)), rows[:3]))
    years = [row.at(column) for row in dated]
    is_alone = not any(re.fullmatch(r"\d{4}", row.at(column)) for row in rows[1:SAMPLE_ROWS])
    is_named = any(_LABELS.fullmatch(word) for row in dated for word in row.at(0).split()[:1])
    if dated and (is_alone or is_named or len(set(years)) < len(years)):
        return len(dated)
    first, *rest = (HEADING.fullmatch(" ".join(row.cells)) for row in rows[:3])
    return bool(first and not any(rest))


def _beside(rows: list[Row], column: str | None) -> Picked | None:
    """Items below their count, or with a target on a line of its own, as judges give them."""
    widths, items = [len(row.cells) for row in rows], None
    for start, end in ((2, len(rows)), (1, len(rows)), (1, len(rows) - 1)):
        count = sum(widths[start:end])
        is_apart = count > 1 and widths[start - 1] != widths[start] and widths[end - 1 :] != [1, 1]
        is_apart |= column == "row" and count > 0 and widths[0] == 2 and len(rows) == 2
        is_counted = sum(widths) - count <= 2 and any(str(count) in r.cells for r in rows[:start])
        items = slice(start, end) if is_apart and is_counted else items
    if not items and len(rows) == 2 and widths.count(1) == 1:
        if widths[1] == 1 and not column and rows[0].is_loose:  # It may end a wrapped list.
            choices = [Choice("column", "row", "the target"), Choice("column", "all", "an item")]
            raise AmbiguousError(f"What is {rows[1]}, alone on the last line?", choices)
        items = slice(0, 1) if widths[1] == 1 else slice(1, 2)
    if not items:
        return None
    around = _cells(rows[: items.start] + rows[items.stop :])
    return _cells(rows[items]), [Value(row.at(at), is_after=row is rows[-1]) for row, at in around]


def _column(rows: list[Row], header: Row, column: str | None, skip: int, notes: list[str]) -> int:
    check_count(width := max(len(row.cells) for row in rows), COLUMNS, "columns")
    is_bare, usual = _is_bare(rows), mode(len(row.cells) for row in reversed(rows))
    for row in () if is_bare else (row for row in rows if len(row.cells) != usual):
        # Without delimiters, a word too many or too few moves numbers into other columns.
        is_lone = len(row.cells) == 1 and not is_numberlike(rows[0].at(0))
        if row.is_loose or usual == 1 or (is_lone and _LONE_AMOUNT.search(row.at(0))):
            raise misfit(row)
    index = _find(column, header, width) if column else _choose(rows, header, skip)
    for row in (row for row in rows if len(row.cells) > max(usual, len(header.cells))):
        if header.cells[1:] and re.fullmatch(r"\d{3}(?:\.\d+)?", row.at(index + 1)):  # 1,200.00
            raise InputError(f"Line {row.line}, {row}, has a cell too many. Quote its amount.")
    blank = sum(not row.at(index) for row in rows)
    # Words that only spaces part may be a title, such as a shop's name.
    is_plain = any(_LABELS.fullmatch(x) or _AMOUNTS.search(x) for x in header.cells)
    is_header = is_plain or not header.is_loose or header.columns_called(column)
    notes += [f"took {(header if is_header else Row(0, [])).title(index)}"] if width > 1 else []
    notes += [f"skipped {counted(blank, 'row')} with nothing in that column"] if blank else []
    return index


def _choose(rows: list[Row], header: Row, skip: int) -> int:
    """The only column of mostly numbers, not counting row numbers that are headed as such."""
    columns = dict(enumerate(zip_longest(*(row.cells for row in rows[:SAMPLE_ROWS]), fillvalue="")))
    if len(columns) == 1:
        return 0
    numbers = {c: [is_numeral(cell) for cell in cells if cell] for c, cells in columns.items()}
    if not (numeric := [c for c in columns if 0 < len(numbers[c]) <= 2 * sum(numbers[c])]):
        raise InputError(f"No column holds numbers. Line {rows[0].line} is {rows[0]}.")
    numbering = tuple(map(str, range(len(columns[0]) + 1)))
    others = [c for c in numeric if columns[c] not in (numbering[:-1], numbering[1:])]
    is_headed = (header.cells and _COUNTER.fullmatch(header.at(c)) for c in {*numeric} - {*others})
    # A column headed as the amounts is the one meant, though `120.50 DR` cannot be read.
    named = (c for c in columns if header.cells[1:] and _AMOUNTS.search(header.at(c)))
    meant = [c for c in named if has_number(rows[0].at(c))]
    if len(others) == 1 and all(is_headed) and (not meant or others[0] in meant):
        return others[0]
    shown = {c: "; ".join(x[:20] for x in columns[c][:3] if x) for c in sorted(numeric + meant)}
    choices = [Choice("column", str(c + 1), f"{header.title(c)}: {shown[c]}") for c in shown]
    if _is_bare(rows):
        if several := cases.among_rows(rows):
            every = Choice("column", "all", "every number is an item")
            raise cases.CasesError(several.question, [*several.choices, every])
        top, is_ragged = rows[0].cells, len({len(row.cells) for row in rows[:3]}) > 1
        choices.append(Choice("column", "all", "every number is an item"))
        if len(top) <= 2 and (is_ragged or str(len(rows) - 1) in top):
            choices.insert(0, Choice("skip", str(skip + len(top)), f"{rows[0]} holds no items"))
    doubt = "Several columns hold numbers" if others else "The only numbers look like row numbers"
    raise AmbiguousError(f"{doubt}. Which are the items?", choices)


def _find(column: str, header: Row, width: int) -> int:
    # A position goes first, since the choices that `_choose` offers are positions.
    if column.isdecimal() and len(column) < 5 and 1 <= int(column) <= width:
        return int(column) - 1
    matches = header.columns_called(column)
    if len(matches) == 1:
        return matches[0]
    if column == "last" and not matches:
        return width - 1
    known = [*(quoted(name) for name in header.cells if name), f"a position from 1 to {width}"]
    trouble = "Several columns are called" if matches else "There is no column"
    raise InputError(f"{trouble} {quoted(column)}. Use {either(known)}.")


def _is_bare(rows: list[Row]) -> bool:
    return all(is_numberlike(row.cells[at]) for row, at in _cells(rows[:SAMPLE_ROWS]))


def _cells(rows: list[Row]) -> list[Cell]:
    return [(row, at) for row in rows for at, cell in enumerate(row.cells) if cell]
