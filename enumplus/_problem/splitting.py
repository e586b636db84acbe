"""Cutting typed or saved text into rows of cells."""

import csv
import io
import re
from dataclasses import dataclass

from enumplus._errors import InputError
from enumplus._problem.numerals import CURRENCY, is_mistyped, is_numeral
from enumplus._problem.rows import Row, row_of

_LABEL = re.compile(r"\A\s*[^\W\d][\w \[\].]{0,30}?[=:][ \t]*(?=[-+\d$€£\[({<⟨〈])")
_BRACKETED = re.compile(r"(?:np\.)?(?:array)?\(?[\[({<⟨〈]([^\[\]{}()<>⟨⟩]*)[\])}>⟩〉]\)?;?")
_QUOTED = re.compile(r'"[^"]*"')
_PRICE = re.compile(rf"(?<!\d)[$€£] ?-?\.?\d[\d.,']*|\d ?{CURRENCY}(?!\S)")
_SPACED_GROUP = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3}(?!\d))+")
_LIST_MARKER = re.compile(r"^[ \t]*(?:[•*]|\d{1,6}[.)])[ \t]+(?=\S)", re.MULTILINE)


@dataclass(frozen=True)
class Layout:
    """Text that is ready to be split.

    `delimiter` is one that leaves no doubt, if there is one. `is_list` text is one list of
    items, however many lines it runs over.
    """

    text: str
    delimiter: str | None
    is_list: bool
    notes: tuple[str, ...]


def lay_out(text: str) -> Layout:
    """Take off what surrounds the numbers: comments, a label such as `A =`, brackets, bullets."""
    notes = []
    text, comments = re.subn(r"(?m)^[ \t]*(?:#(?=[ #])|//).*", "", text)
    if comments:
        notes.append("skipped comment lines")
    delimiter = None
    if declared := re.match(r'"?sep=(.)"?(?=\n)', text):
        delimiter, text = declared[1], text[declared.end() :]

    bare = _LABEL.sub("", text, count=1).strip()
    if inside := _BRACKETED.fullmatch(bare):
        text, is_list = inside[1], True
        if re.fullmatch(r"\s*(?:'[^']*'\s*,?\s*)+", text):
            text = text.replace("'", '"')
    else:
        lines = [line.rstrip() for line in text.split("\n") if line.strip()]
        if len(lines) == 1:
            text = bare
        elif len(_LIST_MARKER.findall(text)) >= max(2, len(lines) - 1):
            text = _LIST_MARKER.sub("", text)
            notes.append("skipped the list's own numbering or bullets")
        runs_on = all(line.endswith(",") for line in lines[:-1]) and not text.strip().endswith(",")
        is_list = len(lines) == 1 or (runs_on and not re.search(r"[^\W\d]", text))
    return Layout(text, delimiter or _sure_delimiter(text), is_list, tuple(notes))


def _sure_delimiter(text: str) -> str | None:
    # The last lines are data, whatever a title holds.
    tail = _QUOTED.sub("", "\n".join(text.strip().split("\n")[-20:])).split("\n")
    tail = [line for line in tail if line.strip()]
    for delimiter in "\t;|":
        if 2 * sum(delimiter in line for line in tail) >= max(1, len(tail)):
            return delimiter
    return None


def split(layout: Layout, style: str) -> tuple[list[Row], bool]:
    """The rows in one style of reading commas and spaces, and whether spaces parted the cells."""
    text, delimiter = layout.text, layout.delimiter
    if delimiter is None and style == "list" and "," in _QUOTED.sub("", text):
        delimiter = ","
    if delimiter is None and '"' in text and not layout.is_list:
        delimiter = "," if re.search(r'",|,"', text) else "\t"
    if delimiter is None:
        if style == "spaces":
            text = _SPACED_GROUP.sub(lambda group: group[0].replace(" ", "'"), text)
        lines = enumerate(_close_up_prices(text).split("\n"), 1)
        return [_words(number, line, layout.is_list) for number, line in lines], True
    rows = _delimited(text, delimiter)
    if layout.is_list:
        rows = [Row(row.line, [p for cell in row.cells for p in _parts(cell)]) for row in rows]
    return rows, False


def _delimited(text: str, delimiter: str) -> list[Row]:
    # The added blank line comes back as an empty row, unless an open quote swallows it.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    try:
        for cells in reader:
            rows.append(row_of(reader.line_num, cells))
    except csv.Error:
        pass
    else:
        rows.pop()
        if not cells:
            return rows
    raise InputError(f"Line {rows[-1].line + 1 if rows else 1} has an open quote or a huge cell.")


def _close_up_prices(text: str) -> str:
    """Join each currency sign to one number, though it stands between two as in `12 € 13 €`."""
    return _PRICE.sub(lambda price: price[0].replace(" ", ""), text)


def _parts(cell: str) -> list[str]:
    """A list may mix its separators, as in `1, 2 3; 4`. Digits in groups of three stay whole."""
    if cell.isdecimal() or _SPACED_GROUP.search(cell):
        return [cell]
    return _words(0, _close_up_prices(cell), True).cells


def _words(number: int, line: str, is_list: bool) -> Row:
    words = [word.removesuffix(",").strip('"') for word in line.split()]
    if is_list or len(words) == 1:
        return row_of(number, words)
    is_number = [is_numeral(word) or is_mistyped(word) for word in words]
    if not any(is_number):
        return row_of(number, words)
    # A label of several words is one cell, so that the numbers beside labels line up.
    cells: list[str] = []
    for i, word in enumerate(words):
        if i and not is_number[i] and not is_number[i - 1]:
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return row_of(number, cells)
