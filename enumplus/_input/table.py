"""Finding the items among rows of cells: after a count, beside a target, or in one column."""

import re
from collections import Counter

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input.cells import HEADING, SAMPLE_ROWS, Row, Value
from enumplus._input.numerals import CURRENCY, is_numberlike, is_numeral
from enumplus._input.sizing import check_count
from enumplus._limits import COLUMNS
from enumplus._text import counted, either, quoted

Picked = tuple[list[Value], list[Value]]

_SUBTOTAL = re.compile(r"sub.?total\b.*", re.I)
_TOTAL = re.compile(r"(?:grand |sub.?)?(?:total|sum|summe|gesamt|totaal|totale):?", re.I)
_YEAR = re.compile(r"(?:19|20)\d\d")
_CODE = re.compile(CURRENCY)
_COUNTER = re.compile(r"|#|id|no\.?|nr\.?|row|index|line|[ijkn]|unnamed: 0", re.I)
_CUT_LIST = re.compile(r"[\[{(⟨] ?-?\d[\d.]*+\Z|\A-?[\d.]++[\]}⟩]")
_DATE = re.compile(r"\d{1,4}([-./])\d\d?\1\d{1,4}\b|(?:19|20)\d\d[-/ ]Q?\d")
# Numbers that titles hold: a date, Exercise 2.10, USD 2024, 3 examples.
_TITLE = re.compile(
    rf"(?i:{_DATE.pattern}|\W*+(?:week|group|exercise|problem|example|budget|total|target)\b"
    r"|[^\W\d].*?(?<![\d.,])(?:19|20)\d\d\b(?![.,]\d)"
    r"|[*=# ]*+(?:\d++(?:st|nd|rd|th|\.|(?=-))|(?:19|20)\d\d)[ -]++[a-z]{4}"
    r"|[*=# ]*+\d++ (?:example|exercise|problem|item|number|value|weight)s\b)"
)
_WORDY = re.compile(r"[^\W\d]|\d++ [a-z]{4}", re.I)
_AMOUNT = re.compile(rf"\A\W*+\d|(?<![\d.])\d++[.,]\d\d(?![.\d])|{CURRENCY} ?\(?\d|\d ?[$€£]")
_NO_VALUE = re.compile(r"(?:n/?a|nan|-?inf(?:inity)?|null|none|tbd|[-?]|#[\w/]+[!?]?)\Z", re.I)
_LIST = re.compile(r"[\[{⟨][^\[{⟨\]\d]*+\d[\d.]*+[ ,;][^\[{⟨\]\d]*+\d|[=:] ?[\[{(]\W?\d")


def pick(rows: list[Row], column: str | None, skip: int, notes: list[str]) -> Picked:
    """The items' cells, and the numbers around them. Adds to `notes`."""
    rows = [row for row in rows if row.cells]
    if not rows or (len(rows) == 1 and column in (None, "all")):
        return _cells(rows), []
    # A row called Total may be an item, unless the table ends with one.
    total = _TOTAL if any(map(_TOTAL.fullmatch, rows[-1].cells)) else _SUBTOTAL
    start = _data_start(rows[: min(SAMPLE_ROWS, len(rows) - (total is _TOTAL)) or 1])
    is_name = column and (_YEAR.fullmatch(column) or not column.isdecimal())
    start += bool(is_name and rows[start + 1 :] and column in rows[start].cells)
    totals = {row.line for row in rows[start + 1 :] if any(map(total.fullmatch, row.cells))}
    notes += [f"skipped {_named(rows[:start])} above the numbers"] if start else []
    notes += [f"skipped the total on line {line}" for line in sorted(totals)[:20]]
    body = [row for row in rows[start:] if row.line not in totals]
    header = rows[start - 1] if start else Row(0, [])
    if header.is_loose and len(header.cells) != max(len(row.cells) for row in body):
        header = Row(0, [])
    if is_name and column not in header.cells and any(column in row.cells for row in rows[:start]):
        column = None  # It names the title.
    is_bare = len(header.cells) < 2 and _is_bare(body[:2])
    if is_bare and not skip and column in (None, "row") and (found := _beside(body, column)):
        return found
    lead = max(i for i in range(min(4, len(body))) if len(_cells(body[:i])) <= skip * is_bare)
    body, others = body[lead:], _cells(body[:lead])
    if column == "all" or (len(body) == 1 and sum(map(bool, header.cells)) < 2 and not column):
        return [cell for cell in _cells(body) if not _CODE.fullmatch(cell.text)], others
    items = _column(body, header, column, notes)
    if not (column or skip) and _is_heading(body):
        _ask_if_title(body[0], items)
    return items, others


def _ask_if_title(row: Row, items: list[Value]) -> None:
    """Above `rent 12`, `Group 4` may be a title or a fare."""
    if items[1:] and items[0].line == row.line and all(is_numberlike(x.text) for x in items[:9]):
        position = str(row.cells.index(items[0].text) + 1)
        choices = [Choice("skip", "1", "a title"), Choice("column", position, "an item")]
        raise AmbiguousError(f"What is {_named([row])}, on line {row.line}?", choices)


def _is_heading(rows: list[Row]) -> bool:
    """Whether the first row is like `Week 3`, and the next are not."""
    found = [HEADING.fullmatch(" ".join(row.cells[:9])) for row in rows[:4]]
    return len(found) > 1 and bool(found[0]) and not any(found[1:])


def _data_start(rows: list[Row]) -> int:
    """The index of the first row that looks like data, be it readable or not."""
    counts = [sum(map(is_numberlike, row.cells)) for row in rows]
    body = [row for row, count in zip(rows, counts, strict=True) if count] or rows
    width, numeric = _usual_width(body), _numeric_columns(body[len(body) // 2 :])
    fills = [all(map(row.at, numeric)) or row.cells[-1][-1] == ":" for row in rows]
    priced = {i for i, row in enumerate(rows[1:]) if _CODE.fullmatch(row.cells[0])}
    headers = [i for i in range(len(rows) - 1) if (fills[i] or i in priced) and not counts[i]]
    last = max((i for i in headers if i < 4), default=0)
    for i, row in enumerate(rows):
        text, is_line = " ".join(row.cells), row.is_loose or len(row.cells) == 1
        values = [*map(row.at, numeric), *(row.cells[-1:] if row.is_loose else ())]
        if _is_heading(rows[i : i + 4]):
            is_like_next = counts[i + 1] and row.line + 1 == rows[i + 1].line and i not in priced
            if not is_like_next:
                continue
        if counts[i] == len(row.cells) or any(map(_NO_VALUE.match, values)) or _LIST.search(text):
            return i
        is_list = counts[i] > max(1, len(row.cells) // 2)
        # A fact about the table, such as `Account,12345`, stands apart above its header.
        is_apart = len(row.cells) < len(rows[last].cells) or row.line + 1 < rows[last].line
        is_title = not is_list and (_WORDY.match(text) or _TITLE.match(text))
        if i < last and (is_title if is_line else is_apart):
            continue
        fits = len(row.cells) == width or not row.is_loose
        if is_list or (fits and any(is_numberlike(row.at(column)) for column in numeric)):
            return i
        value = text if is_line else values[0] if len(values) == 1 else ""
        follows = i - 1 in headers and rows[i - 1].line + 1 == row.line
        is_dated = not is_line and 0 not in numeric and _DATE.match(text)
        if (_AMOUNT.search(value) or (follows and counts[i])) and not _TITLE.match(value):
            return i
        if is_dated or (follows and not is_line and re.search(r"\d", text)):
            return i
    return 0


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
    if widths[0] == 1:
        return _cells(rows[1:]), _cells(rows[:1])
    if column is None and rows[0].is_loose:  # It may be the end of a list that was wrapped.
        choices = [Choice("column", "row", "the target"), Choice("column", "all", "an item")]
        raise AmbiguousError(f"What is {_named(rows[1:])}, alone on the last line?", choices)
    return _cells(rows[:1]), _cells(rows[1:], True)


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
    lost = r"\d" if is_stray else r"(?:\A|= ?|: )-?\d[\d.,]*+\Z"
    if not is_bare and (is_stray or not is_numberlike(body[0].at(0))):
        _refuse([row for row in blank if re.search(lost, row.at(0))])
    notes += [f"took {_title(header, index)}"] if width > 1 else []
    notes += [f"skipped {counted(len(blank), 'row')} with nothing in that column"] if blank else []
    return [Value(row.line, cell) for row in body if (cell := row.at(index))]


def _choose(body: list[Row], header: Row) -> int:
    if not (samples := {c: [r.at(c) for r in body[:SAMPLE_ROWS]] for c in _numeric_columns(body)}):
        raise InputError(f"No column holds numbers. Line {body[0].line} is {_named(body[:1])}.")
    numbering = [str(i) for i in range(min(SAMPLE_ROWS, len(body)) + 1)]
    others = [c for c in samples if samples[c] not in (numbering[:-1], numbering[1:])]
    is_headed = (header.cells and _COUNTER.fullmatch(header.at(c)) for c in samples.keys() - others)
    if len(others) == 1 and all(is_headed):
        first, *rest = samples[others[0]]
        if header.cells or not _YEAR.fullmatch(first) or 4 in map(len, rest):
            return others[0]
        ways = {first: f"{first} is the column’s name", str(others[0] + 1): f"{first} is an item"}
        question = f"Line {body[0].line} may be a header."
    else:
        shown = {c: "; ".join(x[:20] for x in samples[c][:3]) for c in samples}
        ways = {
            str(c + 1): f"{_title(header, c)}: {shown[c]}{'; …' * (len(body) > 3)}" for c in samples
        }
        ways |= {"all": "every number is an item"} if _is_bare(body) else {}
        only_counters = "The only numbers look like row numbers. Are they the items?"
        question = "Several columns hold numbers. Which are the items?" if others else only_counters
    choices, top = [Choice("column", *way) for way in ways.items()], body[0].cells
    is_lead = str(len(body) - 1) in top or len(top) != len(body[len(body) > 1].cells)
    if is_lead and len(top) <= 2 and "all" in ways and not header.cells:
        choices.append(Choice("skip", str(len(top)), f"{_named(body[:1])} holds no items"))
    raise AmbiguousError(question, choices)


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
