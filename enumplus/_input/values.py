"""Lists and named values, as programs, judges and textbooks write them.

One pass cuts a text into tokens, and these into values: the items, and others to be explained.
"""

import re
from collections.abc import Iterator
from itertools import islice

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input.cells import Source, Value, source
from enumplus._input.numerals import CURRENCY, DATE, is_numeral
from enumplus._text import quoted

_BRACKETS = r"\[\]{}()<>⟨⟩〈〉"
_MORE = rf"[^\s,;|=:{_BRACKETS}]"
_START = rf"""["']?[-+]?(?:{CURRENCY} ?)?\.?\d"""
_NUMBERS = rf"{_START}{_MORE}*+(?:[ \t,;|]++(?:(?<=,)\n\s*+)?{_START}{_MORE}*+)*+"
_LINE = rf"{_NUMBERS}[ \t,;|]*+$"
_TOKEN = re.compile(
    rf"(?m)(?P<numbers>^[ \t]*+{_LINE}(?:\n\s*+{_LINE})*+|(?!^\d[\d-]*+\.? \w[a-z]{{3}}){_NUMBERS}"
    # What ends a line after a name is its value, though it hold a slip.
    rf"|(?<=[=:])(?=[^\n=:\d]*+\d)(?! *+\([^()\n]*+\)(?:[;,][ ;,\d]*+| *+)$)"
    rf"(?:[^\n=:{_BRACKETS}]++(?:(?<=,)\n)?|(?<!\w)\({CURRENCY}?[\d.,' ]++{CURRENCY}?\))++$)"
    r"|(?P<sign>(?<=\w) ?<-|:?=|(?<!:):(?!:))"
    rf"|(?P<list>(?:[\[{{(⟨〈]|<(?=[^{_BRACKETS}]*+>))"
    rf"(?=\s*+{_START}|\]\B)[^{_BRACKETS}]*+(?:[\]}})⟩〉]|(?<!\n)>(?!\d)))"
    # A name keeps its numbers, as in w[1:5], array<int, 5> and "Week 3:".
    rf"|(?P<word>{_MORE}++(?:(?<=\w)(?:\[[\w:. ]*+\]|<(?!\d)[\w:, ]++>| [\d.]++(?=[a-z ]*+:\D)))?)"
    rf"|(?P<bracket>[{_BRACKETS}])|(?P<end>\n|\Z)"
)
_MOST_TOKENS = 500  # A list or a block of numbers is one token, so more than this is a table.
_WRAPPED = re.compile(r"\b(?:np\.\w++|Decimal)\('?(-?[\d.]++)'?\)")
_BROKEN = re.compile(r"(?m)^(?=.*?(?:(?:[\[{⟨]|\w\()-?[\d.]++[, ]++-?\d|[, ]-?[\d.]++[\]}⟩])).*")
_IN_CODE = re.compile(r"(?<=\d)(?:U?LL?|n|\.)(?![^\s,])|(?<=\n)\t++")  # 5LL, 5n, 5. and indents
_SENTENCE_END = re.compile(r"(?<=\d)\. +[A-Z]")
_MAKES_LIST = re.compile(r"(?:\A|\bc|of|list|array|vector|set|tuple)\Z", re.I)
COUNT_FITS = "the text’s own count agrees"
_COUNT = {"n", "count", "size", "len", "length"}
_TARGET = {"target", "goal", "capacity"}
_SUM = {"sum", "total", "amount", "budget", "limit", "weight"}


def source_of(text: str, column: str | None) -> Source:
    """Explain a text as one list among single numbers. Failing that, it is taken whole."""
    code = _WRAPPED.sub(r"\1", text.replace("\\}", "}").rstrip())
    tokens = list(islice(_TOKEN.finditer(code), _MOST_TOKENS))
    values = list(_values(tokens)) if len(tokens) < _MOST_TOKENS else []
    lists = values if len(values) == 1 and values[0].is_named else list(filter(_is_list, values))
    if any(value.is_bracketed for value in lists):
        lists = [v for v in lists if v.is_bracketed or (v.is_named and not is_numeral(v.text))]
        if len(lists) > 1 and not all(value.is_named for value in lists):
            raise InputError(f"Line {lists[1].line} has a second list, {lists[1]}.")
    elif broken := _BROKEN.search(code):
        raise InputError(f"{quoted(broken[0], 80)} is not a whole list of numbers.")
    elif len(lists) != 1:
        return source(Value(1, text))
    items = lists[choose_list([value.name for value in lists], column)]
    at, others = values.index(items), []
    # Without brackets, a last line such as "Total: 17" belongs to the column above it.
    ranks = {1, 3, 4} if "\n" in items.text else {1, 2, 3, 4}
    for i, value in enumerate(values):
        is_fact = value.is_named and (_rank(value) in ranks or _words(value) & _COUNT)
        is_title = (
            items.is_named and i < at and value.line < min(items.line, 3 if value.text else 9)
        )
        if not (items.is_bracketed or i == at or is_fact or is_title):
            return source(Value(1, text))
        single = _IN_CODE.sub("", _SENTENCE_END.split(value.text)[0].rstrip(";"))
        parts = [single] if value.is_named else re.split(r",?\s++|;", value.text, maxsplit=3)
        others += [value._replace(text=x, is_after=i > at) for x in parts if value not in lists]
    inside = _IN_CODE.sub("", items.text) if items.is_bracketed else items.text
    return source(items._replace(text=inside), [value for value in others if value.text])


def choose_list(names: list[str], column: str | None) -> int:
    """Which of several named lists holds the items."""
    lowered = [name.lower() for name in names]
    for wanted in ("items", (column or "").lower(), *(lowered if len(names) == 1 else ())):
        if wanted in lowered:
            return lowered.index(wanted)
    choices = [Choice("column", name, f"the list {quoted(name)}") for name in names[:50]]
    raise AmbiguousError("There are several lists. Which holds the items?", choices)


def explain(others: list[Value], count: int, notes: list[str]) -> Value | None:
    """The target among the numbers around `count` items. The rest go into `notes`."""
    last = others[-1] if others and others[-1].is_after else None
    counts = [v for v in others if (_words(v) & _COUNT if v.name else v is not last)]
    if fits := next((value for value in counts if value.text == str(count)), None):
        others.remove(fits)
        notes.append(COUNT_FITS)
    best = max([1, *map(_rank, others)])
    targets = [value for value in others if _rank(value) == best]
    target = targets[0] if len({value.text for value in targets}) == 1 else None
    for value in (other for other in others if other is not target):
        if not value.name or (value.is_after and not value.is_named and not _rank(value)):
            raise InputError(f"On line {value.line}, {value} is no item, count or target.")
        notes.append(f"skipped {value}")
    return target


def _values(tokens: list[re.Match[str]]) -> Iterator[Value]:
    """Stray brackets, and words that lead to no number, come as values without text."""
    line, name, lead, last, whole = 1, "", "", "", tokens[0].string.strip()
    is_alone = sum(token.lastgroup in ("numbers", "list") for token in tokens) == 1
    for token in tokens:
        kind, text = token.lastgroup, token[0]
        if kind == "sign" and (name or lead):
            name = f"{name} {lead}".strip()
        elif kind == "numbers":
            label = "date" if not last and re.fullmatch(DATE, text) else f"{name} {lead}".strip()
            yield Value(line, text.strip(" ,;"), label, bool(name and not lead))
        elif kind == "list":
            # Table [1] is a title, range(1, 9) is not two items, and (12.50) is a negative amount.
            is_list = not (lead and not name and text[1:-1].isdecimal())
            is_whole = lead or last == "=" or (is_alone and last == ":") or text == whole
            if text[0] == "(":
                is_list = bool(_MAKES_LIST.search(lead) and (is_whole or not is_numeral(text)))
            inside = text[1:-1] if is_list else text if name or lead else ""
            yield Value(line, inside, name or lead, bool(name), is_list)
        elif kind in ("bracket", "sign") or (kind == "end" and lead):
            yield Value(line, "")
        name = "" if kind in ("numbers", "list") or (kind == "end" and lead) else name
        lead = f"{lead[-99:]} {text}".strip(" \"'") if kind == "word" else ""
        line, last = line + text.count("\n"), text


def _is_list(value: Value) -> bool:
    is_threes = re.match(r"\d{3}(?:[ ,]\d{3}){2}", value.text) and _rank(value) < 2
    is_plain = (value.is_named or not value.name) and re.search(r"\d€?[\s,;|]\D*+\d", value.text)
    return value.is_bracketed or bool(is_threes or (is_plain and not is_numeral(value.text)))


def _words(value: Value) -> set[str]:
    return {word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+", value.name)}


def _rank(value: Value) -> int:
    """How surely this would be the target, from 4 for one called so down to 0."""
    words = _words(value) - (set() if value.is_named else {"budget"})  # Budget 2024 is a title.
    if words & (_TARGET | _SUM) or not value.name:
        return 4 if value.name.lower().endswith("target") else 3 if words & _TARGET else 2
    return int(value.is_named and any(len(word) == 1 for word in words))
