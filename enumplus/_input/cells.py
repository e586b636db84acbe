"""Cutting text into cells, in each way that its commas and spaces allow."""

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._input.numerals import CURRENCY, is_numberlike, is_numeral
from enumplus._text import quoted

SAMPLE_ROWS = 200  # enough to tell a table's shape by
QUOTED = re.compile(r""""[^"\n]*+"|(?<!\w)'[^'\n]*+'(?!\w)""")
# A currency joins one number, though it stands between two as in `12 € 13 €`.
_PRICE = re.compile(rf"(?<!\w)(?!\d){CURRENCY} ?-?\.?\d[\d.,']*+|\d {CURRENCY}(?![^\s,)]|,\d)")
# In a row USD is a label, which must not take the sign of -USD 5 with it.
_CODE = re.compile(rf"(?<![^\s,])([-(]?)(?![\d$€£])({CURRENCY}) (?=-?\d)")
_SPACED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3}(?!\d))+")
_GROUPING = re.compile(rf"\b\d\d? \d{{3}}|{CURRENCY}")  # Two show that spaces group thousands.
# A comma that can hardly part two numbers: 1,05 and 12,400.50 and 1.250,00 and $1,200.
_INNER = re.compile(
    rf"\d,0\d|\d,\d{{3}}\.\d|\.\d{{3}},\d++(?!\.)|{CURRENCY} ?\(?\d++,\d|\d,\d++ ?{CURRENCY}"
)
# Where commas part the cells, only "2,5" or 1.200.000 speaks for a decimal comma.
_COMMA_STYLE = re.compile(r'"[^",\n]*+(?<=\d),(?!\d{3}\b)\d|"[^\w"]*+(?:0|\d{4,}+),|\.\d{3}\.\d')
_WITH_COMMA = re.compile(r"(?<!\S)\(?([^\s,]*+,[^\s,]\S*?)[A-Za-z%]{0,3}\)?[,:]?(?!\S)")


class Row(NamedTuple):
    """A line's cells, without the empty ones at its end. Mere spaces part them if `is_loose`.

    It `is_prose` if it reads like a title, as when its words and numbers mingle.
    """

    line: int
    cells: list[str]
    is_loose: bool = False
    is_prose: bool = False

    @property
    def first_line(self) -> int:
        """A quoted cell may have begun on an earlier line."""
        return self.line - "".join(self.cells).count("\n")

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def columns_called(self, name: str | None) -> list[int]:
        return called(self.cells, name)

    def title(self, column: int) -> str:
        return f"column {quoted(self.at(column)) if self.at(column) else column + 1}"

    def __str__(self) -> str:
        return quoted(" ".join(filter(None, self.cells[:20])))


Cell = tuple[Row, int]  # a row, and a place in it


def called(names: Sequence[str], column: str | None) -> list[int]:
    """Which of some names --column means."""
    wanted = column.strip().casefold() if column else None
    return [i for i, name in enumerate(names) if name.casefold() == wanted]


def shown(rows: Sequence[Row]) -> str:
    first, *others = sorted(rows)
    if others[1:]:
        return f"{first} and {len(others):,} more"
    return " and ".join(map(str, [first, *others]))


def row_of(line: int, cells: list[str]) -> Row:
    while cells and not cells[-1]:
        cells.pop()
    return Row(line, cells)


def delimiter_of(lines: Sequence[str], marks: str = "\t;|") -> str:
    """The first of the marks that half of the lines hold."""
    return next((d for d in marks if 2 * sum(d in x for x in lines) >= max(1, len(lines))), "")


def cut(text: str, delimiter: str) -> list[str]:
    """The cells that are not empty, without their quotes."""
    parts = re.findall(rf"(?:{QUOTED.pattern}|[^\n{re.escape(delimiter)}])++", text)
    return [cell for part in parts if (cell := part.strip(" \t\"'"))]


def styles_of(text: str, is_list: bool, is_parted: bool, may_be_columns: bool = False) -> list[str]:
    """The styles to try, likeliest first. Brackets or a header may show that it `is_parted`."""
    bare = QUOTED.sub("", text)
    spaces = ["spaces"] if _SPACED.search(bare) and ("," in bare or not is_list) else []
    inside, tight = ["point", "comma", *spaces], len(re.findall(r"\d,(?=\d)", bare))
    is_spaced_list = is_list and spaces and len(_GROUPING.findall(bare)) < 2
    if is_spaced_list or ("," not in bare and not is_parted):
        return inside if tight or "," not in bare else ["point", *spaces]
    if is_parted or not tight:
        last = text.rstrip().rpartition("\n")[2]
        may_be_mark = _COMMA_STYLE.search(text) or re.search(r'(?<! )"[^",]*+,\d', last)
        return ["list", "comma"] if may_be_mark else ["list"]
    may_be_inside = all(map(is_numeral, _WITH_COMMA.findall(bare)[:SAMPLE_ROWS]))
    if may_be_inside and _INNER.search(bare) and not may_be_columns:
        return inside
    if is_list and not re.search(r"\s", bare):
        return ["list", "point"] if tight == 1 else ["list"]
    # Among spaces a comma is likelier a decimal mark or a slip: `tea 3,50` is hardly two cells.
    is_loose = len(bare.split()) > tight + (is_list and "." not in bare)
    return [*inside, "list"] if is_loose and (is_list or may_be_inside) else ["list", *inside]


def list_row(text: str, separator: str, style: str) -> Row:
    """A list may mix its separators, as in `1, 2 3; 4`."""
    separator = separator or ("," if style == "list" and "," in text else "")
    cells = [] if separator else _words(text, style)
    # `3 400` is one number, except between commas that have no spaces after them.
    keeps_spaces = separator != "," or ", " in text or _SPACED.match(text)
    for part in cut(text, separator) if separator else ():
        is_whole = part.isdecimal() or (keeps_spaces and is_numeral(part))
        words = [] if is_whole else _words(part, style)
        cells += words if words and all(map(is_numberlike, words)) else [part]
    return Row(0, cells)


def table_rows(text: str, delimiter: str, has_commas: bool, style: str) -> list[Row]:
    delimiter = delimiter or ("," if style == "list" and has_commas else "")
    if not delimiter and not re.search(r'(?<![^\s,])"', text):  # 27" opens no quote.
        lines = enumerate(_CODE.sub(r"\2  \1", text).split("\n"), 1)
        return [Row(number, _labelled(_words(line, style)), True) for number, line in lines]
    delimiter = delimiter or ("," if re.search(r'",|, ?"', text) else "\t")
    # The added blank line comes back as an empty row, unless an open quote swallows it.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    with suppress(csv.Error):
        rows += (row_of(reader.line_num, list(map(str.strip, cells))) for cells in reader)
        if not rows.pop().cells and not text.rstrip().endswith('\n"'):
            return rows
    raise InputError(f"Line {rows[-1].line + 1 if rows else 1} has an open quote or a huge cell.")


def _words(text: str, style: str) -> list[str]:
    if style == "spaces":
        text = _SPACED.sub(lambda group: group[0].replace(" ", "'"), text)
    words = _PRICE.sub(lambda price: price[0].replace(" ", ""), text).split()
    return [cell for word in words if (cell := word.rstrip(",;").strip("\"'"))]


def _labelled(words: list[str]) -> list[str]:
    """A label of several words is one cell, so that the numbers beside labels line up."""
    if len(words) < 2 or not any(map(is_numberlike, words)):
        return words
    runs = groupby(words, is_numberlike)
    return [cell for numbers, run in runs for cell in (run if numbers else [" ".join(run)])]
