"""Lists in brackets, and the single numbers around the items: a target, a count or neither."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input.numerals import CURRENCY, is_numeral
from enumplus._text import quoted

_BRACKETS = r"\[\]{}()<>⟨⟩〈〉"
_START = rf"""["']?[-+]?(?:{CURRENCY}[ ]?)?\.?\d"""
_TOKEN = re.compile(
    rf"""(?x) (?P<list>[\[{{(⟨〈](?=\s*+{_START}|\]\B)(?!\d++\][ ]\w)[^{_BRACKETS}]*+[\]}})⟩〉]
        | <(?={_START})[^{_BRACKETS}]*+(?<!\n)>(?!\d))
    | (?P<numbers>(?:{_START}[^\s,;=:{_BRACKETS}]*+(?:[ ]{CURRENCY})?[ \t,;]*+)++)
    | [^\W\d]\w*+(?:\[[\w:. ]*+\]|<(?!\d)[\w:, ]++>)?  # A name keeps its numbers: w[1:5]."""
)
_MOST_TOKENS = 500  # A list is one token, so more than this is a table.
# np.int64(3), a console's length in (3) [4, 5, 6], and LaTeX's \}.
_WRAPPED = re.compile(r"\b(?:np\.\w++|Decimal)\('?(-?[\d.]++)'?\)|\((\d++)\)(?= \[)|\\(?=\})")
_LEAD = re.compile(r"(?:([^\n,;=:]*?) ?(<-|:?=|:)\s*+)?([^\n,;=:]*+)\Z")
_SUFFIX = re.compile(r"(?<=\d)(?:U?LL?|[n.])(?![^\s,;\]})])|(?<=\n)\t++")  # 5LL, 5n, 5., indents
_NO_NAME = re.compile(r"\[.*\]|::|[-=]>|: ?(?:int|float|number|[Ll]ist)\b")
_MAKES_LIST = re.compile(r"(?i)(?:\A|\bc|of|list|array|vector|set|tuple)\Z")
_COUNTS = ("n", "count", "size", "len", "length")
_LETTERS = "abcdefghklmnopqrstuvwxyz"  # i and j are counters
COUNT_FITS = "the text’s own count agrees"


class Value(NamedTuple):
    """A list or a number, with the words that lead to it. `is_named` if by = or :."""

    text: str
    name: str = ""
    is_named: bool = False
    is_after: bool = False
    is_list: bool = False

    def __str__(self) -> str:
        return quoted(f"{self.name}{' =' if self.is_named else ''} {self.text}".strip())

    def is_called(self, *names: str) -> bool:
        return any(word.lower() in names for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+", self.name))

    def rank(self) -> int:
        """How surely this would be the target, from 4 for one called so down to 0."""
        if self.is_named and re.match(r"[a-z]\w*+[ (]", self.text):  # a formula
            return 0
        if self.is_called("target", "goal", "capacity"):
            return 4 if self.name.lower().endswith("target") else 3
        if not self.name or self.is_called(
            "sum", "sums", "total", "amount", "budget", "limit", "weight"
        ):
            return 2
        return self.is_named and self.is_called(*_LETTERS)


def in_brackets(text: str, column: str | None) -> tuple[Value, list[Value]] | None:
    """The list that holds the items and the numbers around it, if the text has such a list."""
    tokens = list(islice(_TOKEN.finditer(_WRAPPED.sub(r"\1\2", text)), _MOST_TOKENS))
    values = list(_values([token for token in tokens if token.lastgroup]))
    if len(tokens) == _MOST_TOKENS or not (lists := [value for value in values if value.is_list]):
        return None
    if lists[1:] and not all(value.is_named for value in lists):
        raise InputError(f"There is a second list, {lists[1]}.")
    at = values.index(lists[choose_list([value.name for value in lists], column)])
    return values[at], [v._replace(is_after=i > at) for i, v in enumerate(values) if not v.is_list]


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
    counts = [v for v in others if (v.is_called(*_COUNTS) if v.name else v is not last)]
    if fits := next((value for value in counts if value.text == str(count)), None):
        others.remove(fits)
        notes.append(COUNT_FITS)
    best = max([1, *map(Value.rank, others)])
    targets = [value for value in others if value.rank() == best]
    target = targets[0] if len({value.text for value in targets}) == 1 else None
    for value in (other for other in others if other is not target):
        if not value.name or (value.is_after and not value.is_named and not value.rank()):
            raise InputError(f"{value} is no item, count or target.")
        notes.append(f"skipped {value}")
    return target


def _values(tokens: list[re.Match[str]]) -> Iterator[Value]:
    for token, end in zip(tokens, [0, *(token.end() for token in tokens)], strict=False):
        gap = token.string[max(end, token.start() - 80) : token.start()]
        leads = next(_LEAD.finditer(_NO_NAME.sub("", gap))).groups("")
        name, sign, lead = (part.strip(" \t\"'$\\(){}[]") for part in leads)
        text = _SUFFIX.sub("", token[0].rstrip(" \t,;?"))
        # Table [1] is a title, range(1, 9) is not two items, and (12.50) is a negative amount.
        is_cited = lead and not name and text[0] == "[" and text[1:-1].isdecimal()
        is_amount = is_numeral(text) and not (lead or (not tokens[1:] and (name or not gap)))
        is_call = text[0] == "(" and not _MAKES_LIST.search(lead)
        if token.lastgroup == "list" and not (is_cited or is_call or is_amount):
            yield Value(text[1:-1], name or lead, bool(name), is_list=True)
        elif name and (sign == "=" or not lead):
            yield Value(f"{lead} {text}".strip(), name, is_named=True)
        else:
            parts = re.split(r",?\s++(?=\d)|;", text, maxsplit=3)
            yield from (Value(part, f"{name} {lead}".strip()) for part in parts)
