"""Lists in brackets, and the single numbers around the items: a target, a count or neither."""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import islice
from typing import NamedTuple

from enumplus._errors import AmbiguousError, Choice, InputError
from enumplus._input.cells import called
from enumplus._input.numerals import CURRENCY, as_flag, is_numberlike, is_numeral
from enumplus._text import counted, quoted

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
_SUMS = ("sum", "sums", "total", "amount", "budget", "limit", "weight")
_TYPE = re.compile(r"\A(?:(?:const|final|static|let|var|val|unsigned|long|int|auto|double|the) )*+")
COUNT_FITS = "the text’s own count agrees"


class Value(NamedTuple):
    """A list or a number, with the words that lead to it. `is_named` if by = or :."""

    text: str
    name: str = ""
    is_named: bool = False
    is_after: bool = False
    is_list: bool = False
    line: int = 0

    def __str__(self) -> str:
        return quoted(f"{self.name}{' =' if self.is_named else ''} {self.text}".strip())

    def is_called(self, *names: str) -> bool:
        return any(word.lower() in names for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+", self.name))

    def plain_name(self) -> str:
        return _TYPE.sub("", self.name).lower()

    def rank(self) -> int:
        """How surely this would be the target: 2 to 4 for a plain name or none, 1 for any other."""
        if self.is_named and re.match(r"[a-z]\w*+[ (]", self.text):  # a formula
            return 0
        if self.is_called("target", "goal", "capacity"):
            return 4 if self.name.lower().endswith("target") else 3
        if not self.is_named:
            return 2 * (not self.name or self.is_called(*_SUMS))
        if self.plain_name() in _SUMS:
            return 2
        is_start = self.text == "0" or self.plain_name() in ("i", "j")  # of a counter
        return is_numberlike(self.text) and not is_start

    def is_likely(self) -> bool:
        """Whether its name is one that problems give to a target or a count."""
        return self.rank() > 1 or (len(self.plain_name()) == 1 and self.rank() > 0)


def in_brackets(text: str) -> list[Value]:
    """The lists and the numbers around them, if the text has a list in brackets."""
    tokens = list(islice(_TOKEN.finditer(_WRAPPED.sub(r"\1\2", text)), _MOST_TOKENS))
    values = list(_values([token for token in tokens if token.lastgroup]))
    return values if len(tokens) < _MOST_TOKENS and any(v.is_list for v in values) else []


def choose_list(names: list[str], column: str | None) -> int:
    """Which of several named lists holds the items."""
    if found := called(names, column) or called(names, "items") or [0] * (len(names) == 1):
        return found[0]
    choices = [Choice("column", name, f"the list {quoted(name)}") for name in names[:50]]
    raise AmbiguousError("There are several lists. Which holds the items?", choices)


def without_count(others: list[Value], counts: Collection[int], notes: list[str]) -> list[Value]:
    """The numbers around the items, less their count, which must be among `counts`."""
    texts, last = set(map(str, counts)), others[-1] if others and others[-1].is_after else None
    named = [value for value in others if value.is_called(*_COUNTS)]
    bare = [value for value in others if not value.name and value is not last]
    # A number under any name may be the count, but a lone k is likelier the target.
    is_alone = sum(value.rank() > 0 for value in others) == 1
    unknown = [v for v in others if v.rank() == 1 and not (is_alone and v.is_likely())]
    fits = next((value for value in named + bare + unknown if value.text in texts), None)
    stated = [v for v in named if v.plain_name() in _COUNTS and v.is_named and v.rank()]
    # A constant is the room in an array, which may be larger.
    if (
        stated
        and fits not in named
        and stated[0].text.isdecimal()
        and "const" not in stated[0].name
    ):
        found = counted(min(counts), "item")
        mend = "Correct it, or call it target if it is that."
        raise InputError(
            f"The count {stated[0]} disagrees with the list, which has {found}. {mend}"
        )
    notes += [COUNT_FITS] if fits else []
    return [value for value in others if value is not fits]


def target_of(
    others: list[Value],
    is_total: Callable[[str], bool],
    is_given: Callable[[str], bool] | None,
    notes: list[str],
) -> Value | None:
    """The target among the numbers around the items. The rest go into `notes`."""
    able = [v for v in others if v.rank() > 1 or (v.rank() and not v.is_called(*_COUNTS))]
    able = [v for v in able if not (v.is_called("total") and is_total(v.text))] or able
    # A formula for the target is not worked out, and no other number stands in for it.
    best = max([1, *(v._replace(text="1").rank() for v in others if v in able or not v.rank())])
    targets = {value.text: value for value in reversed(able) if value.rank() == best}
    if len(targets) > 1 and is_given:
        targets = {text: value for text, value in targets.items() if is_given(text)}
    elif len(targets) > 1 and all(value.name for value in targets.values()):
        choices = [Choice("target", as_flag(x), str(v)) for x, v in reversed(targets.items())]
        raise AmbiguousError("Which of these is the target, unless you give another?", choices[:12])
    target = next(iter(targets.values())) if len(targets) == 1 else None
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
            line = token.string.count("\n", 0, token.start()) + 1
            yield Value(text[1:-1], name or lead, bool(name), is_list=True, line=line)
        elif name and (sign == "=" or not lead):
            yield Value(f"{lead} {text}".strip(), name, is_named=True)
        else:
            parts = re.split(r",?\s++(?=\d)|;", text, maxsplit=3)
            yield from (Value(part, f"{name} {lead}".strip()) for part in parts)
