"""One number, as people write it."""

import re
from decimal import Decimal

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import Amount, exact

# The ways to read the marks in and between numbers.
STYLES = {
    "list": "commas separate items",
    "point": "commas group thousands",
    "comma": "the comma is the decimal mark",
    "spaces": "spaces group thousands",
}
CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₩₽₺₪]|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|PLN|kr\.?|zł)"

_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("−–‐‑－", "-")
    | dict.fromkeys("，、", ",")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f")
    | {"；": ";", "．": ".", "’": "'"}
)
# Only a pair on one line is a quotation. A lone mark would swallow the rows that follow it.
_CURLY_QUOTED = re.compile(r"“([^“”\n]*)”")
# A space that cannot break, between groups of digits, belongs to the number.
_NARROW_GROUP = re.compile(r"(?<=\d)[\u00a0\u2007\u2009\u202f](?=\d{3}(?!\d))")
_NUMERAL = re.compile(
    rf"'?(?P<before>[-+])? ?(?:{CURRENCY} ?)?(?P<inside>-)?"
    rf"(?P<body>[.,]?\d(?:[\d.,'_ ]*\d)?)(?:[eE](?P<exponent>[-+]?\d{{1,4}}))?"
    rf"(?: ?{CURRENCY})?(?P<after>-)?"
)
_DATE = re.compile(r"\d{1,2}\.\d{1,2}\.\d{2,4}|\d{4}\.\d{1,2}\.\d{1,2}")
_MISTYPED = re.compile(r"[-+]?[\dOoIlS.,]*+(?<=.)")


def _body(groups: str, mark: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{groups}]\d{{3}})+|[1-9]\d?(?:[{groups}]\d\d)+[{groups}]\d{{3}}"
    return re.compile(rf"(?P<whole>{grouped}|\d*)(?:[{mark}](?P<fraction>\d+))?")


_BODIES = {
    "list": _body(",'_ ", "."),
    "point": _body(",'_ ", "."),
    "comma": _body(".'_ ", ","),
    "spaces": _body("'_ ", ".,"),
}


def plain_marks(text: str) -> str:
    """Replace typographic signs and spaces by their plain forms."""
    if text.isascii():
        return text
    return _CURLY_QUOTED.sub(r'"\1"', _NARROW_GROUP.sub("'", text)).translate(_PLAIN_MARKS)


def is_numeral(cell: str) -> bool:
    """Whether a cell is a number in some style. A date is not."""
    return cell.isdecimal() or bool(_match(cell) and not _DATE.fullmatch(cell))


def is_mistyped(cell: str) -> bool:
    """Whether a cell is digits with look-alike letters among them, such as 4O."""
    return bool(_MISTYPED.fullmatch(cell) and re.search(r"\d", cell) and not _DATE.fullmatch(cell))


def parse_numeral(cell: str, style: str) -> Amount | None:
    """The exact value of a cell in one style, or `None` if it is not a number in that style.

    >>> parse_numeral("1.250,00 €", "comma"), parse_numeral("($12)", "point")
    (Decimal('1250.00'), -12)
    """
    if len(cell) > _limits.DIGITS and sum(map(str.isdecimal, cell)) > _limits.DIGITS:
        raise InputError(f"A number has more than {_limits.DIGITS:,} digits.")
    if cell.isdecimal():
        return int(cell)
    numeral = _match(cell)
    body = numeral and _BODIES[style].fullmatch(numeral["body"])
    if not numeral or not body:
        return None
    signs = [numeral["before"], numeral["inside"], numeral["after"], cell[0] == "(" and "-"]
    if sum(map(bool, signs)) > 1:
        return None
    exponent = int(numeral["exponent"] or 0)
    fraction = body["fraction"] or ""
    if fraction and exponent >= max(11, len(fraction) + 1):
        raise InputError(
            f"{cell} looks like a long number that a spreadsheet has rounded. Give all its digits."
        )
    whole = re.sub(r"\D", "", body["whole"]) or "0"
    sign = "-" if "-" in signs else ""
    return exact(Decimal(f"{sign}{whole}{fraction}e{exponent - len(fraction)}"), "A number")


def _match(cell: str) -> re.Match[str] | None:
    # Accountants put a negative amount in brackets.
    return _NUMERAL.fullmatch(cell[1:-1] if cell[:1] + cell[-1:] == "()" else cell)
