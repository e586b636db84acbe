"""From a text to its parts: named numbers, titles, and a list or a table."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._input import cells, titles
from enumplus._input.numerals import CURRENCY
from enumplus._input.values import Value, in_brackets
from enumplus._text import quoted

_COMMENT = re.compile(r"(?m)^(?:[ \t]*+(?:#[ #]|//).*|```\w*+$)")
_IN_PROGRAM = re.compile(rf"{_COMMENT.pattern}|(?<!\S)(?:# |//(?! ?\d++$)|Output:|Explanation:).*")
# Macros with other names size arrays. In C, (12) is not negative.
_DEFINE = re.compile(
    r"(?mi)^# ?define\s++(target(?:_?sum)?|goal|capacity)[ \t]++\(?(-?[\d.]++)[UL]*+\)?"
    r"[ \t]*+(?:/[/*].*)?$"
)
_RETURN = re.compile(r"\breturn [01];")
_BULLET = re.compile(r"(?m)^[ \t]*+(?:[•*]|-(?=[^;|\t\na-z]*+$)|\d{1,6}[.)])[ \t]++(?=\S)")
_NEXT_NAME = re.compile(r"(?<=\d)(?:[,;]| and)? (?=[A-Za-z]\w*+ ?= ?-?\d|(?i:target|sum): )")
_NAMED = re.compile(
    rf"""(?mix) ^[ ]*+([a-z][a-z_ ]{{,30}}+)([=:]|(?<=target[ ])|(?<=sum[ ]))
    (?:(?<=target:)\n?|(?<=target[ ]=)|(?![ ]?(?:\d{{3}}[ ,]){{2}}))  # A = 100 200 300 is a list.
    ([^\d\n\[{{⟨<]{{,6}}+\d[\d.']*+(?:[ ,]\d{{3}}\b)*+(?:[.,]\d++)?(?:[ ]?{CURRENCY})?\)?)
    (?:,(?!\s*+-?\d)|;)?[ ]*+$"""
)
_LABEL = re.compile(r"\A\s*+(?:([^\W\d][\w \[\].]{0,30}+)[=:][ \t]*+(?=\S))?")
# A line such as `Ink;5` shows that brackets elsewhere belong to a table's labels.
_ROW = re.compile(r'(?=[^=:\n\[\]{}()]*+$).*?(?:[a-z]"?[\t;,|]\W?\W?\d|\d[\t;,|]"?[A-Za-z])')
_CUT_LIST = re.compile(r"(?:[\[{⟨]|\w\()-?[\d.]++[, ]++-?\d|[, ]-?[\d.]++[\]}⟩]")
_BETWEEN_PRICES = re.compile(rf"(\d ?{CURRENCY}\)?),(?=\S)|(?<=\d),(?=[-(]?{CURRENCY})")


class Layout(NamedTuple):
    """Rows in any style, the styles to try with the likeliest first, and what stands around."""

    rows: Callable[[str], list[cells.Row]]
    styles: Sequence[str]
    start: int = 0  # the first line of data
    others: Sequence[Value] = ()
    name: str = ""


def bare(text: str) -> tuple[str, list[str]]:
    """The text without comments, fences and bullets, and a note on these."""
    is_program = re.search(r"(?:\A|=) ?[\[{]\s*+-?\d", text)
    text = _DEFINE.sub(r"\1 = \2", _RETURN.sub("", text)) if is_program else text
    text, comments = (_IN_PROGRAM if is_program else _COMMENT).subn("", text)
    marked, bullets = _BULLET.subn("•", text)
    if bullets > 1 and not re.search(r"(?m)^[ \t]*+-?\d\S*+$", marked):
        return _BULLET.sub("", text), ["skipped the list's own numbering or bullets"]
    return text, ["skipped comments"] if comments else []


def of_rows(rows: list[cells.Row], column: str | None) -> Layout:
    lines = {row.line: "\t".join(row.cells) for row in rows[: cells.SAMPLE_ROWS] if row.cells}
    return Layout(lambda _: rows, ["point", "comma"], titles.data_start(lines, column))


def of_text(text: str, column: str | None) -> Layout:
    """Below its titles, a text is a list in brackets, a list without them, or else a table."""
    declared = re.match(r'"?sep=(.)"?(?=\n)', text)
    text, others = _named_numbers(_NEXT_NAME.sub("\n", text[declared.end() if declared else 0 :]))
    filled = ((at, x.strip(" ")) for at, x in enumerate(text.split("\n"), 1) if x.strip("\t ,;"))
    start = titles.data_start(lines := dict(islice(filled, cells.SAMPLE_ROWS)), column)
    above = [cells.Row(at, [lines.pop(at)]) for at in list(lines) if at < start]
    body, sample = text.split("\n", max(0, start - 1))[-1], list(lines.values())
    is_table = any(map(_ROW.match, sample))
    if not is_table and (found := in_brackets("\n" * bool(above) + body, column)):
        return _list(found[0], above, sorted(found[1] + others, key=lambda value: value.is_after))
    unquoted = [cells.QUOTED.sub("", line) for line in sample]
    mark = declared[1] if declared else cells.delimiter_of(unquoted)
    for line, bare_line in zip(sample, unquoted, strict=True):
        if not mark and _CUT_LIST.search(bare_line):
            raise InputError(f"{quoted(line, 80)} is not a whole list of numbers.")
    _, name, items = _LABEL.split(body.rstrip(), maxsplit=1)
    # Several lines are one list if they hold no words, and all but the last end in a comma.
    runs_on = not re.search(r"[a-z]|[A-Z]\d|[^,\s][ \t]*+\n|,\Z", items)
    if runs_on if sample[1:] else name or not above:
        return _list(Value(items, (name or "").strip()), above, others)
    styles = _table_styles(body, unquoted, above[-1].at(0) if above else "")
    rows = partial(cells.table_rows, text, mark, any("," in line for line in unquoted))
    return Layout(rows, ["point", "comma"] if mark else styles, start, others)


def _table_styles(body: str, sample: list[str], header: str) -> list[str]:
    """Commas part the columns if the header has as many, unless it is like `Sales, 2024`."""
    commas = {line.count(",") for line in sample}
    is_title = re.search(r",\d", header) or (", " in header and ", " not in body)
    is_headed = header.count(",") in commas - {0} and not is_title
    may_be_columns = len(commas) == 1 and not header and not re.search(CURRENCY, body)
    return cells.styles_of(body, is_list=False, is_parted=is_headed, may_be_columns=may_be_columns)


def _list(items: Value, above: list[cells.Row], others: list[Value]) -> Layout:
    mark = cells.delimiter_of([cells.QUOTED.sub("", text := items.text.strip())])
    if mark == ";" and re.match(r"(?s)(?!.*(?:[.,]|\b\d\d? \d|\d 0)).*\d \d{3}", text):
        text, mark = text.replace(";", ", "), ""  # to ask about 200 300
    text = text if mark else _BETWEEN_PRICES.sub(r"\1, ", text)
    is_code = (items.is_list or items.name) and not re.search(rf"\S +\S|,0\d|{CURRENCY}", text)
    styles = ["point", "comma"] if mark else cells.styles_of(text, True, bool(is_code))
    start, row = above[-1].line + 1 if above else 0, partial(cells.list_row, text, mark)
    return Layout(lambda style: [*above, row(style)], styles, start, others, items.name)


def _named_numbers(text: str) -> tuple[str, list[Value]]:
    """Take lines such as `n = 3` and `Target: 9` out of a text, unless they are its items."""
    top = [x for x in text.split("\n", 40)[:40] if titles.has_number(x) and not _NAMED.match(x)]
    numbers, others = [x for x in top if re.search(r"^\W*+\d|\d\D++\d|[\[{]", x)], []
    for line in islice(_NAMED.finditer(text), 20):
        value = Value(line[3].strip(), line[1].strip(), is_named=True, is_after=True)
        is_total = top[1:] and line[2] != "=" and not text[line.end() :].strip()
        if (value.rank() > 2 and line[2]) or (value.rank() and numbers and not is_total):
            text = text[: line.start()] + re.sub(".", " ", line[0]) + text[line.end() :]
            others.append(value)
    return text, others
