"""Clearing away what surrounds the data: comments, bullets, rules, and the syntax of code.

Every line keeps its number, except that a header moves down onto the rule below it.
"""

import re

from enumplus._input.cells import QUOTED
from enumplus._input.values import Value

_COMMENT = re.compile(r"(?m)^(?:[ \t]*+(?:#[ #]|//).*|```\w*+$)")
_IN_PROGRAM = re.compile(rf"{_COMMENT.pattern}|(?<!\S)(?:# |//(?! ?\d++$)|Output:|Explanation:).*")
# In C, (12) is not negative.
_DEFINE = re.compile(
    r"(?m)^# ?define[ \t]++(\w++)[ \t]++\(?(-?[\d.]++)[UL]*+\)?[ \t]*+(?:/[/*].*)?$"
)
_SIZES = ("n", "max", "maxn", "min", "count", "size", "len", "length", "inf", "mod")
_RETURN = re.compile(r"\breturn [01];")
_BULLET = re.compile(r"(?m)^[ \t]*+(?:[•*]|-(?=[^;|\t\na-z]*+$)|\d{1,6}[.)])[ \t]++(?=\S)")
_EMPHASIS = re.compile(r"(?<![\w*`)])(\*\*|`)(?! )([^|*`\n]++)\1(?![\w*`(])")  # of Markdown
_STROKES = "-=_─━═┄┈"
_RULE = rf"[{_STROKES}+|:,; \t\u2500-\u257f]++$"
_ROW_COUNT = r"(?:[(\[]\d++ (?:row|record)[\w ()]*+\]?|\d++ rows? (?:in set|selected|returned).*)"
# Except under a header, a lone -- may stand for a missing amount.
_AROUND_TABLE = re.compile(
    rf"(?m)^(?:(?=.*?(?:[{_STROKES}]{{3}}|[+|][ :]?-|─)){_RULE}| *+{_ROW_COUNT} *+$)"
)
_HEADER_AND_RULE = re.compile(rf"(?m)^([^\d\n]++)\n(?=.*?(?:[{_STROKES}]{{2}}|\|[ :]?-)){_RULE}")
_BORDERS = str.maketrans("│┃║", "|||")
_NAME, _AMOUNT = rf"(?:{QUOTED.pattern})", r"(-?\d[\d.]*+)"
_PAIR = re.compile(
    rf"(?:\b[A-Z]\w*+)?[(\[{{] ?(?:{_NAME}, ?{_AMOUNT}|{_AMOUNT}, ?(?=.[^\W\d]){_NAME}) ?[)\]}}]"
)
_ENTRY = re.compile(rf"({_NAME}) ?: ?{_AMOUNT}")
_DICTIONARY = re.compile(rf"\{{(?:\s*+{_ENTRY.pattern} *+,?){{2,}}+\s*+\}}")


def cleared(text: str) -> tuple[str, list[str]]:
    """The text without comments, fences, emphasis, rules and bullets, and notes on these."""
    amounts, pairs = _PAIR.subn(r"\1\2", text)
    text, notes = (amounts, ["skipped the names beside the amounts"]) if pairs > 1 else (text, [])
    is_program = re.search(r"(?:\A|=) ?[\[{]\s*+-?\d", text)
    text = _DEFINE.sub(_defined, _RETURN.sub("", text)) if is_program else text
    text, comments = (_IN_PROGRAM if is_program else _COMMENT).subn("", text)
    text = _EMPHASIS.sub(r"\2", text)
    text = _AROUND_TABLE.sub("", _HEADER_AND_RULE.sub(r"\n\1", text)).translate(_BORDERS)
    marked, bullets = _BULLET.subn("•", text)
    if bullets > 1 and not re.search(r"(?m)^[ \t]*+-?\d\S*+$", marked):
        return _BULLET.sub("", text), [*notes, "skipped the list's own numbering or bullets"]
    return text, notes + ["skipped comments"] * bool(comments)


def without_keys(text: str) -> str:
    """A lone dictionary of amounts as a list, unless a key marks one of them as the target."""
    start = text.find("{")
    if re.search(r"[\[\d]", text[:start]) or not (found := _DICTIONARY.match(text, start)):
        return text
    if any(Value("", key.strip("\"'"), True).rank() > 1 for key, _ in _ENTRY.findall(found[0])):
        return text
    return text[:start] + _ENTRY.sub(r"\2", found[0]) + text[found.end() :]


def _defined(macro: re.Match[str]) -> str:
    """A macro is a named number, unless it sizes an array."""
    return "" if Value("", macro[1]).is_called(*_SIZES) else f"{macro[1]} = {macro[2]}"
