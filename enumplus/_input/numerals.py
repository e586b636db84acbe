"""One number, as people write it."""

import re
from decimal import Decimal

from enumplus._errors import InputError
from enumplus._limits import DIGITS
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
DATE = r"(?!\d\.\d\.\d\b)\d{1,4}(?:-\d\d?-|\.\d\d?\.|/\d\d?/)\d{1,4}\b"
YEAR = r"(?:19|20)\d\d"
_PLAIN_MARKS = str.maketrans(
    "−–‐‑－，、；．’‘\u00a0\u2007\u2009\u202f\u3000", "-----,,;.''     ", "\ufeff\u200b\u200e\u200f"
)
# Accountants put a negative amount in brackets, around or after its currency.
_NUMERAL = re.compile(
    rf"(?P<outer>\()?'?(?P<before>[-+])? ?(?:{CURRENCY} ?)?(?P<inside>-|(?P<inner>\())?"
    rf"(?P<body>[.,]?\d(?:[\d.,'_ ]*\d)?)(?:[eE](?P<exponent>[-+]?\d{{1,4}}))?"
    rf"(?(inner)\))(?: ?{CURRENCY})?(?P<after>-)?(?(outer)\))"
)
_NUMBERLIKE = re.compile(r"[-+]?(?=[OoIlS.,]*+\d)(?:[\dOoIlS]++(?:[.,][\dOoIlS]++)?|0[xX]\w+)")
# The whole part, in threes or in India's twos or ungrouped, and the fraction. G groups, M marks.
_BODY = r"([1-9]\d{0,2}(?:[G'_ ]\d{3})+|[1-9]\d?(?:[G'_ ]\d\d)+[G'_ ]\d{3}|\d*)(?:[M](\d+))?"
_MARKS = {"list": (",", "."), "point": (",", "."), "comma": (".", ","), "spaces": ("", ".,")}
_BODIES = {s: re.compile(_BODY.replace("G", g).replace("M", m)) for s, (g, m) in _MARKS.items()}


class Stored(str):
    """A cell that its file stores as a number, so that its point is surely a decimal point."""


def plain_marks(text: str) -> str:
    """Replace typographic signs and spaces by their plain forms."""
    if text.isascii():
        return text
    # A space that cannot break, between groups of digits, belongs to the number.
    text = re.sub(r"(?<=\d)[\u00a0\u2007\u2009\u202f](?=\d{3}(?!\d))", "'", text)
    # Only a pair on one line is a quotation. A lone mark would swallow the rows that follow it.
    return re.sub(r"“([^“”\n]*)”", r'"\1"', text).translate(_PLAIN_MARKS)


def as_flag(cell: str) -> str:
    """A number as it can follow --target: without the $ that a shell would expand."""
    return re.sub(rf" ?{CURRENCY} ?", "", cell)


def is_numeral(cell: str) -> bool:
    """Whether a cell is a decimal number in some style."""
    numeral = _NUMERAL.fullmatch(cell)
    return bool(numeral and any(body.fullmatch(numeral["body"]) for body in _BODIES.values()))


def is_numberlike(cell: str) -> bool:
    """Whether a cell is a number, though it be hexadecimal or mistyped as 4O is."""
    return cell.isdecimal() or is_numeral(cell) or bool(_NUMBERLIKE.fullmatch(cell))


def parse_numeral(cell: str, style: str) -> Amount | None:
    """The exact value of a cell in one style, or `None` if it is not a number in that style."""
    if len(cell) > DIGITS and sum(map(str.isdecimal, cell)) > DIGITS:
        raise InputError(f"A number has more than {DIGITS:,} digits.")
    if cell.isdecimal() or re.fullmatch(r"-?0[xX][0-9a-fA-F]{1,830}", cell):  # under 1,000 digits
        return int(cell, 10 if cell.isdecimal() else 16)
    marks = _BODIES["point" if isinstance(cell, Stored) else style]
    if not (numeral := _NUMERAL.fullmatch(cell)) or not (body := marks.fullmatch(numeral["body"])):
        return None
    if len(signs := "".join(filter(None, numeral.group("outer", "before", "inside", "after")))) > 1:
        return None
    exponent, fraction = int(numeral["exponent"] or 0), body[2] or ""
    if fraction and exponent >= max(11, len(fraction) + 1):
        raise InputError(f"{quoted(cell)} looks rounded by a spreadsheet. Give all its digits.")
    sign, whole = "-" if signs in ("-", "(") else "", re.sub(r"\D", "", body[1]) or "0"
    return exact(Decimal(f"{sign}{whole}{fraction}e{exponent - len(fraction)}"), "A number")
