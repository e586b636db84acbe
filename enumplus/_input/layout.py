"""From a text to its parts: named numbers, titles, and a list or a table."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._input import cases, cells, labels, named, titles
from enumplus._input.numerals import CURRENCY
from enumplus._input.values import Value, choose_list, in_brackets
from enumplus._text import quoted

_LABEL = re.compile(r"\A\s*+(?:([^\W\d][\w \[\].]{0,30}+)[=:][ \t]*+(?=\S))?")
# A line such as `Ink;5` shows that brackets elsewhere belong to a table's labels.
_ROW = re.compile(
    r"(?=[^=:\n\[\]{}()]*+$)(?:\W?\d\S*, [A-Za-z]"
    r'|.*?(?:[a-z]"? ?[\t;,|]\W{0,3}\d|\d\W{0,3}(?:[\t;,|]|[;|] )"?[A-Za-z]))'
)
_BARE_COMMA = re.compile(r"[^a-z,]*+,[^a-z]*+$|.*,[^\d\s]|.*\D,\d")
_CUT_LIST = re.compile(r"(?:[\[{⟨]|\w\()-?[\d.]++[, ]++-?\d|[, ]-?[\d.]++[\]}⟩]")
_FULL_STOP = re.compile(r"(?<=[\d)$€£A-Z])\.\Z")
_BETWEEN_PRICES = re.compile(rf"(\d ?{CURRENCY}\)?),(?=\S)|(?<=\d),(?=[-(]?{CURRENCY})")


class Layout(NamedTuple):
    """Rows in any style, the styles to try with the likeliest first, and what stands around."""

    rows: Callable[[str], list[cells.Row]]
    styles: Sequence[str]
    start: int = 0  # the first line of data
    others: Sequence[Value] = ()
    name: str = ""
    is_list: bool = False  # by its brackets
    has_lines: bool = True  # whether a row's line is one that --lines can choose


def of_rows(rows: list[cells.Row], column: str | None) -> Layout:
    lines = {row.line: "\t".join(row.cells) for row in rows[: cells.SAMPLE_ROWS] if row.cells}
    return Layout(lambda _: rows, ["point", "comma"], titles.data_start(lines, column))


def of_text(text: str, column: str | None) -> Layout:
    """Below its titles, a text is a list in brackets, a list without them, or else a table."""
    declared = re.match(r'"?sep=(.)"?(?=\n)', text)
    whole = text[declared.end() if declared else 0 :]
    text, others, has_lines = named.take_out(whole)
    filled = ((at, x.strip(" ")) for at, x in enumerate(text.split("\n"), 1) if x.strip("\t ,;"))
    start = titles.data_start(lines := dict(islice(filled, cells.SAMPLE_ROWS)), column)
    above = [cells.Row(at, [lines.pop(at)]) for at in list(lines) if at < start]
    body, sample = text.split("\n", max(0, start - 1))[-1], list(lines.values())
    is_labelled = not declared and _is_labelled(sample)
    spaced = [re.sub(r"[\t;|]", " ", line) for line in sample]
    is_table = is_labelled or _is_labelled(spaced) or any(map(_ROW.match, sample))
    if not is_table and (found := in_brackets("\n" * (start - 1) + body)):
        items, around = _chosen(found, whole if has_lines else "", column)
        return _list(items, above, sorted(around + others, key=lambda value: value.is_after))
    unquoted = [cells.QUOTED.sub("", line) for line in sample]
    mark = declared[1] if declared else cells.delimiter_of(unquoted)
    for line, bare_line in zip(sample, unquoted, strict=True):
        if not mark and not is_labelled and _CUT_LIST.search(bare_line):
            raise InputError(f"{quoted(line, 80)} is not a whole list of numbers.")
    _, name, listed = _LABEL.split(body.rstrip(), maxsplit=1)
    # Several lines are one list if they hold no words, and all but the last end in a comma.
    runs_on = not re.search(r"[a-z]|[A-Z]\d|[^,\s][ \t]*+\n|,\Z", listed)
    if runs_on if sample[1:] else name or not above:
        return _list(Value(listed, (name or "").strip()), above, others)
    if is_labelled:  # Its commas belong to labels or to amounts.
        body, text = re.sub(r",(?!\d)", "", body), text.replace('"', "'")
    styles = _table_styles(body, unquoted, above[-1].at(0) if above else "")
    # Among words, a few commas belong to labels.
    has_commas = cells.delimiter_of(unquoted, ",") or any(map(_BARE_COMMA.match, unquoted))
    rows = partial(cells.table_rows, text, mark, bool(has_commas) and "," in body)
    return Layout(rows, ["point", "comma"] if mark else styles, start, others, has_lines=has_lines)


def _is_labelled(sample: list[str]) -> bool:
    """Whether the lines are labels and amounts, so that any brackets belong to the labels."""
    numbered = list(filter(titles.has_number, sample))
    bracketed = (line for line in sample if re.search(r"[\[{⟨]|\w\(", line))
    are_most = 2 * sum(map(labels.is_labelled, numbered)) > max(2, len(numbered))
    return are_most and all(map(labels.is_labelled, bracketed))


def _chosen(found: list[Value], text: str, column: str | None) -> tuple[Value, list[Value]]:
    """The list that holds the items, and the numbers around it."""
    first, *more = lists = [value for value in found if value.is_list]
    starts = sorted({value.line for value in lists if value.name == first.name})
    trouble = f"There is a second list, {more[0]}." if more else ""
    if starts[1:] and text:
        raise cases.around_lists(text, starts, trouble)
    if more and not all(value.is_named for value in lists):
        raise InputError(trouble)
    at = found.index(lists[choose_list([value.name for value in lists], column)])
    return found[at], [v._replace(is_after=i > at) for i, v in enumerate(found) if not v.is_list]


def _table_styles(body: str, sample: list[str], header: str) -> list[str]:
    """Commas part the columns if the header has as many, unless it is like `Sales, 2024`."""
    commas = {line.count(",") for line in sample}
    is_title = re.search(r",\d", header) or (", " in header and ", " not in body)
    is_headed = header.count(",") in commas - {0} and not is_title
    may_be_columns = len(commas) == 1 and not header and not re.search(CURRENCY, body)
    return cells.styles_of(body, is_list=False, is_parted=is_headed, may_be_columns=may_be_columns)


def _list(items: Value, above: list[cells.Row], others: list[Value]) -> Layout:
    text = _FULL_STOP.sub("", items.text.strip())
    mark = cells.delimiter_of([cells.QUOTED.sub("", text)])
    if mark == ";" and re.match(r"(?s)(?!.*(?:[.,]|\b\d\d? \d|\d 0)).*\d \d{3}", text):
        text, mark = text.replace(";", ", "), ""  # to ask about 200 300
    text = text if mark else _BETWEEN_PRICES.sub(r"\1, ", text)
    is_code = (items.is_list or items.name) and not re.search(rf"\S +\S|,0\d|{CURRENCY}", text)
    styles = ["point", "comma"] if mark else cells.styles_of(text, True, bool(is_code))
    start, row = above[-1].line + 1 if above else 0, partial(cells.list_row, text, mark)
    return Layout(
        lambda style: [*above, row(style)], styles, start, others, items.name, items.is_list
    )
