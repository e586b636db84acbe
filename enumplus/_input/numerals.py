"""One number, as people write it."""

import re
from decimal import Decimal

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import Amount, exact
from enumplus._text import quoted

# The ways to read the marks in and between numbers.
STYLES = {
    "list": "commas separate items",
    "point": "commas group thousands",
    "comma": "the comma is the decimal mark",
    "spaces": "spaces group thousands",
}
CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₩₽₺₪]|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|PLN|kr\.?|zł)"
DATE = r"\d{1,4}(?:-\d\d?-|\.\d\d?\.|/\d\d?/)\d{1,4}\b"

_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("−–‐‑－", "-")
    | dict.fromkeys("，、", ",")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f")
    | {"；": ";", "．": ".", "’": "'", "‘": "'"}
)
# Only a pair on one line is a quotation. A lone mark would swallow the rows that follow it.
_CURLY_QUOTED = re.compile(r"“([^“”\n]*)”")
# A space that cannot break, between groups of digits, belongs to the number.
_NARROW_GROUP = re.compile(r"(?<=\d)[\u00a0\u2007\u2009\u202f](?=\d{3}(?!\d))")
# Accountants put a negative amount in brackets, around or after its currency.
_NUMERAL = re.compile(
    rf"(?P<outer>\()?'?(?P<before>[-+])? ?(?:{CURRENCY} ?)?(?P<inside>-|(?P<inner>\())?"
    rf"(?P<body>[.,]?\d(?:[\d.,'_ ]*\d)?)(?:[eE](?P<exponent>[-+]?\d{{1,4}}))?"
    rf"(?(inner)\))(?: ?{CURRENCY})?(?P<after>-)?(?(outer)\))"
)
_NUMBERLIKE = re.compile(r"[-+]?(?=[OoIlS.,]*+\d)(?:[\dOoIlS]++(?:[.,][\dOoIlS]++)?|0[xX]\w+)")
_HEXADECIMAL = re.compile(r"-?0[xX][0-9a-fA-F]{1,830}")  # as many as the limit on digits allows


def _body(groups: str, mark: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+|[1-9]\d?(?:[{groups}]\d\d)+[{groups}]\d{{3}}"
    return re.compile(rf"(?P<whole>{grouped}|\d*)(?:[{mark}](?P<fraction>\d+))?")


_POINT = _body(",'_ ", ".")
_BODIES = {"comma": _body(".'_ ", ","), "spaces": _body("'_ ", ".,")}


class Stored(str):
    """A cell that its file stores as a number, so that its point is surely a decimal point."""


def plain_marks(text: str) -> str:
    """Replace typographic signs and spaces by their plain forms."""
    if text.isascii():
        return text
    return _CURLY_QUOTED.sub(r'"\1"', _NARROW_GROUP.sub("'", text)).translate(_PLAIN_MARKS)


def is_numeral(cell: str) -> bool:
    """Whether a cell is a decimal number in some style."""
    numeral = _NUMERAL.fullmatch(cell)
    return bool(numeral and any(b.fullmatch(numeral["body"]) for b in (_POINT, _BODIES["comma"])))


def is_numberlike(cell: str) -> bool:
    """Whether a cell is a number, though it be hexadecimal or mistyped as 4O is."""
    return cell.isdecimal() or is_numeral(cell) or bool(_NUMBERLIKE.fullmatch(cell))


def parse_numeral(cell: str, style: str) -> Amount | None:
    """The exact value of a cell in one style, or `None` if it is not a number in that style."""
    if len(cell) > _limits.DIGITS and sum(map(str.isdecimal, cell)) > _limits.DIGITS:
        raise InputError(f"A number has more than {_limits.DIGITS:,} digits.")
    if cell.isdecimal():
        return int(cell)
    if _HEXADECIMAL.fullmatch(cell):
        return int(cell, 16)
    marks = _POINT if isinstance(cell, Stored) else _BODIES.get(style, _POINT)
    if not (numeral := _NUMERAL.fullmatch(cell)) or not (body := marks.fullmatch(numeral["body"])):
        return None
    if len(signs := "".join(filter(None, numeral.group("outer", "before", "inside", "after")))) > 1:
        return None
    exponent, fraction = int(numeral["exponent"] or 0), body["fraction"] or ""
    if fraction and exponent >= max(11, len(fraction) + 1):
        raise InputError(f"{quoted(cell)} looks rounded by a spreadsheet. Give all its digits.")
    sign, whole = "-" if signs in ("-", "(") else "", re.sub(r"\D", "", body["whole"]) or "0"
    return exact(Decimal(f"{sign}{whole}{fraction}e{exponent - len(fraction)}"), "A number")
