"""Cutting text into cells, in each way that its commas and spaces allow."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._input.numerals import CURRENCY, is_numberlike, is_numeral
from enumplus._text import quoted

SAMPLE_ROWS = 200  # enough to tell a table's shape by
_COMMENT = re.compile(r"^(?:[ \t]*+(?:#[ #]|//).*|```\w*+$)", re.M)
_PROGRAM = re.compile(r"(?:\A|=) ?[\[{]\s*+-?\d")
_IN_PROGRAM = re.compile(rf"{_COMMENT.pattern}|(?<!\S)(?:# |//|Output:|Explanation:).*", re.M)
_BULLET = re.compile(r"^[ \t]*+(?:[•*]|-(?=[^;|\t\na-z]*+$)|\d{1,6}[.)])[ \t]++(?=\S)", re.M)
_QUOTED = re.compile(r""""[^"\n]*+"|(?<!\w)'[^'\n]*+'(?!\w)""")
# A currency sign joins one number, though it stands between two as in `12 € 13 €`.
_PRICE = re.compile(rf"(?<!\w)(?!\d){CURRENCY} ?-?\.?\d[\d.,']*+|\d {CURRENCY}(?![^\s,)]|,\d)")
# In a row USD is a label, which must not take the sign of -USD 5 with it.
_CODE = re.compile(rf"(?<![^\s,])([-(]?)(?![\d$€£])({CURRENCY}) (?=-?\d)")
_SPACED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3}(?!\d))+")
# A comma that can hardly part two numbers: 1,05 and 12,400.50 and 1.250,00 and $1,200.
_INNER_COMMA = re.compile(
    rf"\d,0\d|\d,\d{{3}}\.\d|\.\d{{3}},\d++(?!\.)|{CURRENCY} ?\(?\d++,\d|\d,\d++ ?{CURRENCY}"
)
# A word with a comma in it, without its brackets or unit.
_WITH_COMMA = re.compile(r"(?<!\S)\(?([^\s,]*+,[^\s,]\S*?)[A-Za-z%]{0,3}\)?[,:]?(?!\S)")
_MILLIONS = re.compile(r"\.\d{3}\.\d{3},\s|,\s\W{0,3}\d++\.\d{3}\.")  # no decimal, as 1.125 is
_TITLES = re.compile(r"\A(?:[^\W\d].*+\n){0,3}(?:[^\d\n]*+\n)++")
_BETWEEN_PRICES = re.compile(rf"(\d ?{CURRENCY}\)?),(?=\S)|(?<=\d),(?=[-(]?{CURRENCY})")


class Row(NamedTuple):
    """A line's cells, without the empty ones at its end. Mere spaces part them if `is_loose`."""

    line: int
    cells: list[str]
    is_loose: bool = False

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Value(NamedTuple):
    """One number or several, with the words that lead to them. `is_named` if by = or :."""

    line: int
    text: str
    name: str = ""
    is_named: bool = False
    is_bracketed: bool = False
    is_after: bool = False

    def __str__(self) -> str:
        return quoted(f"{self.name}{' =' if self.is_named else ''} {self.text}".strip())


class Source(NamedTuple):
    """Rows in any style, the styles to try with the likeliest first, and the numbers beside."""

    rows: Callable[[str], list[Row]]
    styles: Sequence[str] = ("point", "comma")
    others: Sequence[Value] = ()
    name: str = ""


def row_of(line: int, given: Iterable[str]) -> Row:
    cells = list(given)
    while cells and not cells[-1]:
        cells.pop()
    return Row(line, cells)


def bare(text: str) -> tuple[str, list[str]]:
    """The text without comments, fences and bullets, and a note on these."""
    text, comments = (_IN_PROGRAM if _PROGRAM.search(text) else _COMMENT).subn("", text)
    marked, bullets = _BULLET.subn("•", text)
    if bullets > 1 and not re.search(r"(?m)^[ \t]*+-?\d\S*+$", marked):
        return _BULLET.sub("", text), ["skipped the list's own numbering or bullets"]
    return text, ["skipped comments"] if comments else []


def source(value: Value, others: Sequence[Value] = ()) -> Source:
    """One line is a list, as are lines in brackets or with commas between. Others are a table."""
    text, body = "\n" * (value.line - 1) + value.text, value.text.strip()
    if declared := re.match(r'"?sep=(.)"?(?=\n)', text):
        return Source(partial(_table, text[declared.end() :], declared[1]))
    # The last lines are data, whatever a title holds.
    tail = [_QUOTED.sub("", line) for line in body.rsplit("\n", 20)[-20:] if line.strip()]
    sure = next((d for d in "\t;|" if 2 * sum(d in x for x in tail) >= max(1, len(tail))), "")
    has_rows = "\n" in body and re.search(r"[^\W\d]|[^,\s][ \t]*+\n|,\Z", body)
    is_list = value.is_bracketed or not has_rows
    if is_list and sure == ";" and re.match(r"(?s)(?!.*(?:[.,]|\b\d\d? \d|\d 0)).*\d \d{3}", body):
        return source(value._replace(text=body.replace(";", ", ")), others)  # to ask about 200 300
    text = _BETWEEN_PRICES.sub(r"\1, ", text) if is_list and not sure else text
    styles = ["point", "comma"] if "," in text or "." in text else ["point"]
    if not sure:
        styles = _list_styles(text, styles, value) if is_list else _table_styles(text, styles)
    return Source(partial(_list if is_list else _table, text, sure), styles, others, value.name)


def _list_styles(text: str, inside: list[str], value: Value) -> list[str]:
    """Whether commas part the items, or are `inside` them, or may be either."""
    tight = len(re.findall(r"\d,(?=\d)", text := text.strip()))
    if "," in text and _SPACED.search(text):
        return [*(inside if tight else ["point"]), "spaces"]
    is_code = (value.is_bracketed or value.name) and not re.search(rf"\S +\S|,0\d|{CURRENCY}", text)
    if is_code or ("," in text and not tight):
        return ["list", "comma"] if _MILLIONS.search(text) else ["list"]
    if not tight or (_INNER_COMMA.search(text) and _may_be_inside(text)):
        return inside
    if len(_QUOTED.sub("", text).split()) > tight + ("." not in text):
        return [*inside, "list"]  # Among spaces, one comma is likelier a slip than a separator.
    return ["list", *(inside if re.search(r"\s", text) else ["point"] if tight == 1 else [])]


def _table_styles(text: str, inside: list[str]) -> list[str]:
    """Whether commas part the columns, or are `inside` numbers, or may be either."""
    lines = text.strip().split("\n", SAMPLE_ROWS)[:SAMPLE_ROWS]
    commas = [line.count(",") for line in lines if re.search(r"\d", line)] or [0]
    is_headed = any(x.count(",") == commas[-1] and not re.search(r"\d|, ", x) for x in lines[:10])
    if (commas[-1] and is_headed) or (", " in text and not re.search(r"[^\W\d]|,\d", text)):
        return ["list", "comma"] if _MILLIONS.search(text) else ["list"]
    inside = [*inside, "spaces"] if _SPACED.search(text) else inside
    data = _TITLES.sub("", "\n".join(lines))
    is_regular = len(set(commas)) == 1 and not re.search(rf"\A\n\n|{CURRENCY}", text)
    if "," not in data or (_INNER_COMMA.search(data) and _may_be_inside(data) and not is_regular):
        return inside
    # `tea 3,50` is hardly the label `tea 3` and the item 50.
    is_labelled = not all(map(is_numeral, re.findall(r"(?m)^.*\d,\d.*", data)))
    return [*inside, "list"] if is_labelled and _may_be_inside(data) else ["list", *inside]


def _may_be_inside(text: str) -> bool:
    """Whether each comma within a word could be a number's own, as in `tea 3,50` and `1,200kg`."""
    return all(map(is_numeral, _WITH_COMMA.findall(text)[:SAMPLE_ROWS]))


def _list(text: str, separator: str, style: str) -> list[Row]:
    """A list may mix its separators, as in `1, 2 3; 4`."""
    separator = separator or ("," if style == "list" and "," in text else "")
    cells = [] if separator else _words(text, style)
    # `3 400` is one number, except between commas that have no spaces after them.
    keeps_spaces = separator != "," or ", " in text or _SPACED.match(text.strip())
    for part in re.findall(rf"(?:{_QUOTED.pattern}|[^\n{separator}])++", text) if separator else ():
        whole = part.strip(" \t\"'")
        words = [whole] if keeps_spaces and is_numeral(whole) else _words(part, style)
        cells += words if all(map(is_numberlike, words)) else [whole]
    return [row_of(0, cells)]


def _table(text: str, delimiter: str, style: str) -> list[Row]:
    if not delimiter and style == "list" and "," in _QUOTED.sub("", text):
        delimiter = ","
    if not delimiter and '"' in text:
        delimiter = "," if re.search(r'",|,"', text) else "\t"
    if not delimiter:
        lines = enumerate(_CODE.sub(r"\2  \1", text).split("\n"), 1)
        return [Row(number, _labelled(_words(line, style)), True) for number, line in lines]
    # The added blank line comes back as an empty row, unless an open quote swallows it.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    with suppress(csv.Error):
        rows += (row_of(reader.line_num, map(str.strip, cells)) for cells in reader)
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
