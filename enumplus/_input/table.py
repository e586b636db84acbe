"""Finding the items among rows of cells: after a count, beside a target, or in one column."""

import re
from collections import Counter

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input.cells import SAMPLE_ROWS, Row, Value
from enumplus._input.numerals import CURRENCY, DATE, is_numberlike, is_numeral
from enumplus._input.sizing import check_count
from enumplus._limits import COLUMNS
from enumplus._text import counted, either, quoted

Picked = tuple[list[Value], list[Value]]

_SUBTOTAL = re.compile(r"sub.?total\b.*", re.I)
_TOTAL = re.compile(
    rf"(?i:(?:grand |sub.?)?(?:total|sum|summe|gesamt|totaal|totale)):? ?{CURRENCY}?"
)
_YEAR = re.compile(r"(?:19|20)\d\d")
_COUNTER = re.compile(r"|#|id|no\.?|nr\.?|row|index|line|[ijkn]|unnamed: 0", re.I)
_AMOUNTS_NAME = re.compile(r"(?i)amount|price|cost|value|weight|betrag|preis")
_WITH_UNIT = re.compile(r"Rs\.? ?\d[\d.,]*+|-?\d[\d.,']*+(?:-| ?[A-Za-z]{1,3})")
_CUT_LIST = re.compile(r"[\[{(⟨] ?-?\d[\d.]*+\Z|\A-?[\d.]++[\]}⟩]")
# A whole line that numbers a page, though it has the shape of a row: Week 3, May 3 2024.
_HEADING = re.compile(
    r"(?i:week|month|year|group|sheet|table|page|part|chapter|lesson|exercise|problem|example"
    r"|homework|question|task|account|invoice)[:, ]++[\d.]++"
    rf"|[A-Za-z]{{3,9}} \d\d?,? {_YEAR.pattern}"
)
# Other lines whose numbers are no amounts: dates, USD 2024, 2024 costs, 1st quarter, 3 examples.
_TITLE = re.compile(
    rf"(?i)\W*+(?:{_HEADING.pattern}|(?:budget|total|target|table|class)\b|(?:{DATE}(?:\D|\d\d?:[\d:]+)*+)++$"
    rf"|(?:[^\W\d].*?(?<![\d.,]))?{_YEAR.pattern}\b(?![.,]\d|-\d\d-| [a-z]{{1,3}}$)"
    r"|\d++(?:st|nd|rd|th|\.|-\d*+)[ -]?[a-z]{4}"
    r"|\d++ (?:example|exercise|problem|item|number|value|weight)s\b)"
)
_AMOUNT = re.compile(rf"\A\W*+\d|(?<![\d.])\d++[.,]\d\d(?![.\d])|{CURRENCY} ?\(?\d|\d ?[$€£]")
_SLIP = re.compile(r" [^\w\s]?\d\S*+$")  # a mistyped amount, as in `rent 12kg`
_NO_VALUE = re.compile(r"(?:n/?a|nan|-?inf(?:inity)?|null|none|tbd|[-?]|#[\w/]+[!?]?)\Z", re.I)
_LIST = re.compile(r"[\[{⟨][^\[{⟨\]\d]*+\d[\d.]*+[ ,;][^\[{⟨\]\d]*+\d|[=:] ?[\[{(]\W?\d")


def pick(rows: list[Row], column: str | None, skip: int, notes: list[str]) -> Picked:
    """The items' cells, and the numbers around them. Adds to `notes`."""
    rows = [row for row in rows if row.cells]
    if not rows or (len(rows) == 1 and column in (None, "all")):
        return _cells(rows), []
    header, body = _split(rows, column, notes)
    is_bare = len(header.cells) < 2 and _is_bare(body[:2])
    if is_bare and not skip and column in (None, "row") and (found := _beside(body, column)):
        return found
    lead = max(i for i in range(min(4, len(body))) if len(_cells(body[:i])) <= skip * is_bare)
    body, others = body[lead:], _cells(body[:lead])
    is_headed = sum(not is_numberlike(name) for name in header.cells if name) > 1
    if column == "all" or (len(body) == 1 and not is_headed and not column):
        return [cell for cell in _cells(body) if not re.fullmatch(CURRENCY, cell.text)], others
    items = _column(body, header, column, notes)
    if not (column or skip or (is_headed and not header.is_loose)) and _may_be_title(body, items):
        position = str(body[0].cells.index(items[0].text) + 1)
        choices = [Choice("skip", "1", "a title or header"), Choice("column", position, "an item")]
        raise AmbiguousError(f"What is {_named(body[:1])}, on line {body[0].line}?", choices)
    return items, others


def _split(rows: list[Row], column: str | None, notes: list[str]) -> tuple[Row, list[Row]]:
    """The header, which may be empty, and the rows of data without their totals."""
    # A row called Total may be an item, unless the table ends with one.
    total = _TOTAL if any(map(_TOTAL.fullmatch, rows[-1].cells)) else _SUBTOTAL
    start = _data_start(rows[: min(SAMPLE_ROWS, len(rows) - (total is _TOTAL)) or 1])
    name = column if column and (_YEAR.fullmatch(column) or not column.isdecimal()) else None
    start += bool(rows[start + 1 :] and name in rows[start].cells)
    if name and not any(name.casefold() in map(str.casefold, row.cells) for row in rows[:start]):
        # The named column may belong to a second table, below a summary.
        below = (i for i, row in enumerate(rows[:-1][:SAMPLE_ROWS], 1) if name in row.cells[1:])
        start = next(below, start)
    totals = {row.line for row in rows[start + 1 :] if any(map(total.fullmatch, row.cells))}
    notes += [f"skipped {_named(rows[:start])} above the numbers"] if start else []
    notes += [f"skipped the total on line {line}" for line in sorted(totals)[:20]]
    body = [row for row in rows[start:] if row.line not in totals]
    header = rows[start - 1] if start else Row(0, [])
    if header.is_loose and len(header.cells) != (width := max(len(row.cells) for row in body)):
        is_named = width == 1 and name in (
            *filter(_YEAR.match, header.cells),
            " ".join(header.cells),
        )
        header = Row(0, [name] if name and is_named else [])  # Its words line up with no column.
    return header, body


def _data_start(rows: list[Row]) -> int:
    """The index of the first row that looks like data, be it readable or not."""
    counts = [sum(map(is_numberlike, row.cells)) for row in rows]
    body = [row for row, count in zip(rows, counts, strict=True) if count] or rows
    width, numeric = _usual_width(body), _numeric_columns(body[len(body) // 2 :])
    priced = [row.is_loose and re.fullmatch(CURRENCY, row.cells[0]) for row in rows[1:]]
    fills = [all(map(row.at, numeric)) and (width < 2 or row.cells[1:]) for row in rows]
    headers = [i for i in range(len(rows) - 1) if (fills[i] or priced[i]) and not counts[i]]
    last = max((i for i in headers if i < 4), default=0)
    for i, row in enumerate(rows):
        follows = i - 1 in headers and rows[i - 1].line + 1 == row.line
        is_line = row.is_loose or (len(row.cells) == 1 and not (follows and rows[i - 1].cells[1:]))
        text = " ".join(row.cells)
        if (is_line or not follows) and _is_heading(rows[i:]):
            is_above_row = _leads_to_numbers(rows, counts, i) and not priced[i]
            if not is_above_row or numeric[:1] != [len(row.cells) - 1]:
                continue
        values = [*map(row.at, numeric), *(row.cells[-1:] if row.is_loose else ())]
        is_list = counts[i] > (len(row.cells) // 2 if is_line else len(row.cells) - 1)
        if is_list or _LIST.search(text) or any(map(_NO_VALUE.match, values)):
            return i
        # A fact about the table, such as `Account,12345`, stands apart above its header.
        is_apart = len(row.cells) < len(rows[last].cells) or row.line + 1 < rows[last].line
        if i < last and (re.match(r"[^\W\d]|\S++ [^\W\d]{4}", text) if is_line else is_apart):
            continue
        fits = len(row.cells) == width or not row.is_loose
        if fits and any(is_numberlike(row.at(column)) for column in numeric):
            return i
        value = text if is_line else values[0] if len(values) == 1 else ""
        is_row = follows and (counts[i] or width > 1) and re.search(r"\d", text)
        is_title = is_line and _TITLE.match(text) and not (is_row and width > 1)
        is_slip = row.is_loose and width > 1 and not counts[i] and _SLIP.search(text)
        is_data = is_row or (is_slip and _leads_to_numbers(rows, counts, i))
        if (is_data or _AMOUNT.search(value) or re.match(DATE, text)) and not is_title:
            return i
    return 0


def _leads_to_numbers(rows: list[Row], counts: list[int], i: int) -> bool:
    return any(counts[i + 1 : i + 2]) and rows[i].line + 1 == rows[i + 1].line


def _is_heading(rows: list[Row]) -> bool:
    """Whether the first row is like `Week 3`, and the next are not."""
    first, *rest = (_HEADING.fullmatch(" ".join(row.cells)) for row in rows[:4])
    return bool(first and rest and not any(rest))


def _may_be_title(body: list[Row], items: list[Value]) -> bool:
    """Above `rent 12`, both `Group 4` and `name 2024` may be titles, or rows like the others."""
    if len(body[0].cells) < 2 or not items or items[0].line != body[0].line:
        return False
    first, *rest = (item.text for item in items[:SAMPLE_ROWS])
    heads_dates = [bool(re.match(DATE, row.at(0))) for row in body[:2]] == [False, True]
    stands_out = heads_dates or not any(re.fullmatch(r"\d{4}", cell) for cell in rest)
    return bool(_YEAR.fullmatch(first) and stands_out) or _is_heading(body)


def _beside(rows: list[Row], column: str | None) -> Picked | None:
    """Items below their count, or with a target on a line of its own, as judges give them."""
    widths = [len(row.cells) for row in rows]
    for start, end in ((1, len(rows) - 1), (1, len(rows)), (2, len(rows))):
        count, around = sum(widths[start:end]), _cells(rows[:start]) + _cells(rows[end:], True)
        is_apart = count > 1 and widths[start - 1] != widths[start] and widths[end - 1 :] != [1, 1]
        if is_apart and len(around) <= 2 and any(str(count) in row.cells for row in rows[:start]):
            return _cells(rows[start:end]), around
    if len(rows) != 2 or widths.count(1) != 1:
        return None
    lone = widths.index(1)
    if lone and column is None and rows[0].is_loose:  # It may be the end of a wrapped list.
        choices = [Choice("column", "row", "the target"), Choice("column", "all", "an item")]
        raise AmbiguousError(f"What is {_named(rows[1:])}, alone on the last line?", choices)
    return _cells([rows[1 - lone]]), _cells([rows[lone]], is_after=lone == 1)


def _column(body: list[Row], header: Row, column: str | None, notes: list[str]) -> list[Value]:
    check_count(width := max(len(row.cells) for row in body), COLUMNS, "columns")
    _refuse([row for row in body[:SAMPLE_ROWS] if any(map(_CUT_LIST.search, row.cells))])
    is_bare, usual = _is_bare(body), _usual_width(body)
    # Without delimiters, a word too many or too few moves numbers into other columns.
    _refuse([row for row in body if len(row.cells) != usual and row.is_loose and not is_bare])
    index = _find(column, header, width) if column else _choose(body, header) if width > 1 else 0
    blank = [row for row in body if not row.at(index)]
    # A row may lack its value, but a list or a lone amount among labelled rows is not such a row.
    is_stray = 2 * len(blank) >= len(body) and not header.at(index)
    lost = r"\d" if is_stray else rf"(?:\A|= ?|: )(?!{DATE})-?\d[\d.,]*+\Z"
    if not is_bare and (is_stray or not is_numberlike(body[0].at(0))):
        _refuse([row for row in blank if re.search(lost, row.at(0))])
    notes += [f"took {_title(header, index)}"] if width > 1 else []
    notes += [f"skipped {counted(len(blank), 'row')} with nothing in that column"] if blank else []
    return [Value(row.line, cell, _label(row, index)) for row in body if (cell := row.at(index))]


def _label(row: Row, column: int) -> str:
    return " ".join(cell for cell in row.cells[:column] + row.cells[column + 1 :] if cell)


def _choose(body: list[Row], header: Row) -> int:
    if not (samples := {c: [r.at(c) for r in body[:SAMPLE_ROWS]] for c in _numeric_columns(body)}):
        raise InputError(f"No column holds numbers. Line {body[0].line} is {_named(body[:1])}.")
    numbering = [str(i) for i in range(min(SAMPLE_ROWS, len(body)) + 1)]
    others = [c for c in samples if samples[c] not in (numbering[:-1], numbering[1:])]
    is_headed = (header.cells and _COUNTER.fullmatch(header.at(c)) for c in samples.keys() - others)
    if len(others) == 1 and all(is_headed):
        rivals = {c: cells for c, cells in _with_units(body).items() if c not in samples}
        if not rivals or _AMOUNTS_NAME.search(header.at(others[0])):
            return others[0]
        samples |= rivals
    shown = {c: [x[:20] for x in samples[c][:3]] + ["…"] * (len(body) > 3) for c in samples}
    ways = {str(c + 1): f"{_title(header, c)}: {'; '.join(shown[c])}" for c in samples}
    ways |= {"all": "every number is an item"} if _is_bare(body) else {}
    only_counters = "The only numbers look like row numbers. Are they the items?"
    question = "Several columns hold numbers. Which are the items?" if others else only_counters
    choices, top = [Choice("column", *way) for way in ways.items()], body[0].cells
    is_lead = str(len(body) - 1) in top or len(top) != len(body[len(body) > 1].cells)
    if is_lead and len(top) <= 2 and "all" in ways and not header.cells:
        choices.append(Choice("skip", str(len(top)), f"{_named(body[:1])} holds no items"))
    raise AmbiguousError(question, choices)


def _with_units(body: list[Row]) -> dict[int, list[str]]:
    """Columns such as `120.50 DR`, which cannot be read, but may well be the ones meant."""
    columns = {c: [row.at(c) for row in body[:SAMPLE_ROWS]] for c in range(len(body[0].cells))}
    return {c: cells for c, cells in columns.items() if all(map(_WITH_UNIT.fullmatch, cells))}


def _find(column: str, header: Row, width: int) -> int:
    # A position goes first, since the choices that `_choose` offers are positions.
    if column.isdecimal() and len(column) < 5 and 1 <= int(column) <= width:
        return int(column) - 1
    matches = [i for i, name in enumerate(header.cells) if name.casefold() == column.casefold()]
    if len(matches) == 1:
        return matches[0]
    known = [*(quoted(name) for name in header.cells if name), f"a position from 1 to {width}"]
    trouble = "Several columns are called" if matches else "There is no column"
    raise InputError(f"{trouble} {quoted(column)}. Use {either(known)}.")


def _usual_width(rows: list[Row]) -> int:
    return Counter(len(row.cells) for row in reversed(rows)).most_common(1)[0][0]


def _numeric_columns(rows: list[Row]) -> list[int]:
    """Columns in which at least half of the filled cells are numbers."""
    cells = [(c, x) for row in rows[:SAMPLE_ROWS] for c, x in enumerate(row.cells[:COLUMNS]) if x]
    filled, numbers = Counter(c for c, _ in cells), Counter(c for c, x in cells if is_numeral(x))
    return sorted(column for column in numbers if 2 * numbers[column] >= filled[column])


def _refuse(odd: list[Row]) -> None:
    if odd:
        raise InputError(f"Line {odd[0].line}, {_named(odd[:1])}, does not fit the other lines.")


def _is_bare(rows: list[Row]) -> bool:
    return all(is_numberlike(cell.text) for cell in _cells(rows[:SAMPLE_ROWS]))


def _cells(rows: list[Row], is_after: bool = False) -> list[Value]:
    return [Value(row.line, cell, is_after=is_after) for row in rows for cell in row.cells if cell]


def _title(header: Row, column: int) -> str:
    return f"column {quoted(header.at(column)) if header.at(column) else column + 1}"


def _named(rows: list[Row]) -> str:
    shown = ", ".join(quoted(" ".join(filter(None, row.cells[:20]))) for row in rows[:3])
    return shown + (f" and {counted(len(rows) - 3, 'more line')}" if len(rows) > 3 else "")
