"""Telling titles and headers from the data below them, before anything is cut into cells."""

import re
from itertools import pairwise
from statistics import mode

from enumplus._input.cells import called, cut, delimiter_of
from enumplus._input.labels import sign_of
from enumplus._input.numerals import CURRENCY, DATE, YEAR, is_numeral

_ENOUGH = 1000  # characters of a line
_NUMBERED = (
    "(?i:week|month|year|group|class|sheet|table|page|part|chapter|section|lesson|exercise"
    "|problem|example|homework|question|task|account|invoice|budget)"
)
HEADING = re.compile(rf"{_NUMBERED}[:, ]++[\d.]++[a-z]?|[A-Za-z]{{3,9}} \d\d?,? {YEAR}")
_NO_AMOUNT = re.compile(
    rf"""(?xi) \b{DATE} | \b\d\d?:\d\d\b(?::\d\d)? | \b{_NUMBERED}:?[ ]{CURRENCY}?[\d.]++
    | (?<=[a-z])(?:[ ]\d\d?)?,?[ ]{YEAR}\b(?![-/.,]\d)              # Sales 2024, May 3, 2024
    | ^(?:{YEAR}|\d++(?:st|nd|rd|th|\.|-\d*+))(?=[ -]?[a-z]{{4}})   # 2024 costs, 1st quarter
    | ^\d++(?=[ ](?:{_NUMBERED}|item|number|value|weight)s\b)       # 3 examples
    | ^(?:total|sum):?[ ][^\w\[]*+\d\S*+(?:[ ]{CURRENCY})?$         # Total: $17"""
)
_NO_VALUE = r"(?i:n/?a|nan|-?inf(?:inity)?|null|none|tbd|[-?]|\#[\w/]+[!?]?)"
_AMOUNT = re.compile(
    rf"^(?:\W*+|ca\. ?|about )\d|^(?:- )?{_NO_VALUE}(?:,|$)| \d++ ?(?:k?g|[CD]R)$"
    rf"|(?<![\d.])\d++[.,]\d\d(?![.\d])|{CURRENCY} ?\(?\d|\d ?[$€£]"
)
_LIST = re.compile(r"\b\d[\d.]*+[\s,;]++-?\d|[=:] ?[\[{(]|[\[{⟨]\W?\d++[^\]]|(?:[=\[{]|\d,)$")
_REMARK = re.compile(r"(?<=\d) [^\d,;|\t]{1,40}+$")  # Rent 180 paid
_TOKEN = re.compile(
    rf"(?P<t>{DATE})|(?P<n>[^\w\s,;|]{{0,2}}\d(?:[^\s,;|:]|[,:]\d)*+|(?<!\w){_NO_VALUE}(?![^\s,;]))"
    rf"|(?P<c>(?=[A-Z]{{3}}){CURRENCY}\b)|(?P<w>[^\W\d])[^\s,;|=:]*+|[\t,;|=:]"
)


def has_number(line: str) -> bool:
    """Whether a line holds a number that is not a title's own, as in `Week 3` and `Q1`."""
    return bool(re.search(r"\b\d", _NO_AMOUNT.sub(" x", line[:_ENOUGH])))


def data_start(lines: dict[int, str], column: str | None) -> int:
    """The number of the first of these lines that looks like data, be it readable or not."""
    lines = {at: text[:_ENOUGH] for at, text in lines.items()}
    numbered = list(filter(has_number, lines.values())) or list(lines.values()) or [""]
    sample = numbered[len(numbered) // 2 :]  # The lower half is data, whatever stands above it.
    mark, shape = delimiter_of(sample, "\t;|,"), mode(map(_shape, reversed(sample)))
    name = column if column and (re.fullmatch(YEAR, column) or not column.isdecimal()) else ""
    places = {_place(line, mark) for line in sample} - {""}

    def is_like_rows(at: int) -> bool:
        """Whether a line has the rows' shape, or an amount where they hold theirs."""
        text = lines[at]
        if not has_number(text) and (at + 1 not in lines or re.search(rf"\d,? {YEAR}$", text)):
            return _shape(text) == shape
        return _shape(text) == shape or _place(text, mark) in places

    header, width = -1, 0  # of an early line of words alone, which could name every column
    for i, ((at, text), (_, below)) in enumerate(pairwise(lines.items())):
        names = cut(text, mark if mark and mark in text else " ")
        rest = [text.replace(names[place], "x") for place in called(names, name)[:1]]
        if rest and has_number(below) and not has_number(rest[0]):
            return at + 1
        if header == at - 1 and is_like_rows(at) and has_number(text):
            break
        is_words = "n" not in _shape(_NO_AMOUNT.sub(" x", text)) and not is_like_rows(at)
        if i < 4 and is_words and len(names) >= len(re.findall("[tnw]", shape)):
            header, width = at, len(names)
    for at, text in lines.items():
        cells = cut(plain := _NO_AMOUNT.sub(" x", text), mark)
        follows, fits = at - 1 == header and (cells[1:] or at + 1 in lines), is_like_rows(at)
        if at < header and (header - 1 not in lines or len(cells) < max(2, width)):
            is_title = bool(re.search(r"[a-z]{4}|^[A-Z]\w", text))  # as Account,12345 set apart
        else:
            is_title = bool(HEADING.fullmatch(text)) and not (fits and (follows or at + 1 in lines))
        may_be_row = follows or re.match(DATE, text) or (text.islower() and "w" in shape)
        is_row = fits or (may_be_row and has_number(text)) or any(map(_AMOUNT.search, cells))
        if (is_row and not is_title) or (_LIST.search(plain) and not (is_title and cells[1:])):
            return at
    return max(lines, default=0)


def _place(line: str, mark: str) -> str:
    """Where a line holds amounts, whatever its labels hold. It is empty if it lacks either."""
    if (sign := sign_of(line)) is None and (remark := _REMARK.search(line)) and has_number(line):
        sign = sign_of(line[: remark.start()])
    if sign is not None:
        return f"{'t' if re.match(DATE, line) else 'w'}{sign}"
    kinds = "".join("n" if is_numeral(cell) else "w" for cell in cut(line, mark))
    return re.sub("w+", "w", kinds) if "n" in kinds and "w" in kinds else ""


def _shape(line: str) -> str:
    """Dates, numbers, delimiters and runs of words: both `tea 3,50` and `Week 3` are `wn`."""
    kinds = (token.lastgroup or token[0] for token in _TOKEN.finditer(line))
    return re.sub("c?w[wc]*(?::(?=n))?", "w", "".join(kinds)).removesuffix("c")
