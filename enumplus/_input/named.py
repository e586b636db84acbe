"""Lines such as `n = 3` and `Target: 9`, which stand beside the items unless like them."""

import re
from itertools import islice
from statistics import mode

from enumplus._input.labels import sign_of
from enumplus._input.numerals import CURRENCY
from enumplus._input.titles import has_number
from enumplus._input.totals import TOTAL
from enumplus._input.values import Value

_MOST, _SAMPLE = 20, 40  # named numbers, and other lines
_NEXT_NAME = re.compile(r"(?<=\d)(?:[,;]| and)? (?=[A-Za-z]\w*+ ?= ?-?\d|(?i:target|sum): )")
_BREAK = "\n\0"  # between two names on one line
_NAMED = re.compile(
    rf"""(?mix) ^[ \0]*+([a-z][a-z_ ]{{,30}}+)([=:]|(?<=target[ ])|(?<=sum[ ]))
    (?:(?<=target:)\n?|(?<=target[ ]=)|(?![ ]?(?:\d{{3}}[ ,]){{2}}))  # A = 100 200 300 is a list.
    ([^\d\n\[{{⟨<|;]{{,6}}+\d[\d.']*+(?:[ ,]\d{{3}}\b)*+(?:[.,]\d++)?(?:[ ]?{CURRENCY})?\)?)
    (?:,(?!\s*+-?\d)|;)?[ ]*+$"""
)
_DATA = re.compile(r"^\W*+\d|\d[ ,;]++\W*+\d|[\[{⟨]|[,;\t|]\W*+\d|\d[,;\t|]")
_LIST = re.compile(r"(?:[^=:]*+[=:])?([^a-z]*+)$")
_INDEXED = re.compile(r"[\0 ]*+[A-Za-z_]++\[?\d++\]? ?[=:]")  # x1 = 3 and x2 = 4 are a list.


def take_out(text: str) -> tuple[str, list[Value], bool]:
    """The text without its named numbers; these; and whether its lines have kept their numbers."""
    text = re.sub(".+", _one_name_a_line, text) if _NEXT_NAME.search(text) else text
    found = list(islice(_NAMED.finditer(text), _MOST))
    if found := [line for line in found if not _is_short_list(line, found)]:
        filled = (line[0] for line in re.finditer(r"\S.*", _without(text, found)))
        data = [line for line in islice(filled, _SAMPLE) if has_number(line)]
        found = _beside_list(text, found, data) or _beside_rows(text, found, data)
        text = re.sub(r"(?m)^ *+(?:\n\0 *+$)*+\n\0|\n\0 *+$", "", _without(text, found))
    return text.replace(_BREAK, "\n"), list(map(_value, found)), _BREAK not in text


def _one_name_a_line(line: re.Match[str]) -> str:
    is_row = sign_of(line[0]) and not re.search(r"\d[,;]|\d \d", line[0].partition("=")[0])
    return line[0] if is_row else _NEXT_NAME.sub(_BREAK, line[0])  # Week 3 rent = 80


def _is_short_list(line: re.Match[str], found: list[re.Match[str]]) -> bool:
    """Whether it is like `Items: 571 644`, and no line like `Rent: 1 200` among other rows."""
    is_alone = all(_value(other).is_likely() for other in found if other is not line)
    is_named = line[1].strip().lower() in ("items", "weights", "numbers", "values")
    return bool(re.search(r"\d \d", line[3])) and (
        is_named or (is_alone and not _value(line).is_likely())
    )


def _beside_list(text: str, found: list[re.Match[str]], data: list[str]) -> list[re.Match[str]]:
    """Beside a list any name will do. Beside a table it must be a likely one."""
    rows = [line for line in data if sign_of(line) is not None]
    others = [line for line in data if line not in rows and _DATA.search(line)]
    if len(others) <= len(rows) and sum(bool(_INDEXED.match(line)) for line in data) < 2:
        return []
    listed = " ".join(part[1] for line in others if (part := _LIST.match(line)))
    is_list = len(re.findall(r"\d[\d.]*+", listed)) > 1
    outer = _outer(text, found) if is_list else []
    last = found[-1]
    is_total = data[1:] and last[2] != "=" and TOTAL.fullmatch(last[1].strip())
    return [
        line
        for line in (found[:-1] if is_total and not text[last.end() :].strip() else found)
        if _value(line).is_likely() or (line in outer and has_number(line[0]))
    ]


def _beside_rows(text: str, found: list[re.Match[str]], data: list[str]) -> list[re.Match[str]]:
    """Among labelled rows, a name needs a sign that they lack, and the top or the bottom."""
    signs = [sign for line in data if (sign := sign_of(line)) is not None]
    is_among = bool(signs or found[1:])
    usual, apart = mode(signs + [line[2] for line in found]) if is_among else "", []
    for line in found:
        is_target = _value(line).rank() > 2
        is_apart = line[2] not in ("", usual) and (is_target or (line[2] == "=" and is_among))
        apart += [line] if is_apart or (is_target and _BREAK in text) else []
    return _outer(text, apart)


def _outer(text: str, lines: list[re.Match[str]]) -> list[re.Match[str]]:
    """Those with no other numbers above them, or none below."""
    rest = _without(text, lines)
    numbered = (line for line in re.finditer(".+", rest) if has_number(line[0]))
    first = next((line.start() for line in numbered), len(rest))
    return [x for x in lines if x.end() <= first or not re.search(r"\d", rest[x.end() :])]


def _without(text: str, lines: list[re.Match[str]]) -> str:
    for line in lines:
        text = text[: line.start()] + re.sub("[^\n\0]", " ", line[0]) + text[line.end() :]
    return text


def _value(line: re.Match[str]) -> Value:
    return Value(line[3].strip(), line[1].strip(), is_named=True, is_after=True)
