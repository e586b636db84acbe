"""Which ways of reading commas and spaces are plausible for a text."""

import re

from enumplus._problem.numerals import CURRENCY
from enumplus._problem.splitting import Layout

# Signs that a comma sits inside a number: 1,05 and 12,400.50 and 1.250,00 and $1,200.
_COMMA_INSIDE = re.compile(
    rf"\d,0\d|\d,\d{{3}}\.\d|\.\d{{3}},\d+(?![.\d])|{CURRENCY} ?\d+,\d|\d,\d+ ?{CURRENCY}"
)
_GROUPED_BY_SPACES = re.compile(r"(?<![\d.,])[1-9]\d{0,2} \d{3}(?!\d)")


def styles_for(layout: Layout, original: str) -> list[str]:
    """The styles worth trying, likeliest first. A "?style" is only a last resort."""
    text = layout.text
    spaces = ["spaces"] if _GROUPED_BY_SPACES.search(text) else []
    if "." not in text and "," not in text:
        return ["point", *([] if layout.is_list or layout.delimiter else spaces)]
    if layout.delimiter:
        return ["point", "comma"]
    if layout.is_list:
        tight = re.findall(r"\d,(?=\d)", text)
        is_literal = text.strip() != original.strip() and " " not in text.strip()
        if not tight and "," in text:
            return ["list"]
        if is_literal and not re.search(rf"\d,0\d|{CURRENCY}", text):
            return ["list"]
        if len(text.split()) == 1 and tight and not _COMMA_INSIDE.search(text):
            return ["list", "point"] if len(tight) == 1 else ["list"]
    commas = [line.count(",") for line in text.split("\n", 200)[:200] if re.search(r"\d", line)]
    is_table = len(set(commas)) == 1 and not layout.is_list
    if commas and _has_comma_header(text, commas[-1]):
        return ["list"]
    if _COMMA_INSIDE.search(text) and not (is_table and not re.search(CURRENCY, text)):
        return ["point", "comma", *spaces, "?list"]
    return ["list", "point", "comma", *([] if layout.is_list else spaces)]


def _has_comma_header(text: str, commas: int) -> bool:
    first_lines = text.split("\n", 10)[:10]
    return commas > 0 and any(
        line.count(",") == commas and not re.search(r"\d|, ", line) for line in first_lines
    )
