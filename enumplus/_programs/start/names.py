"""What people call things. Names only rank the choices, and runs have the last word."""

import re

_TARGET = re.compile(r"(?i).*(target|goal|desired|required|wanted|given).*|tar|tgt")
_AMOUNT = re.compile(
    r"(?i).*(sum|total|amount|capacity|rem|need|budget|limit).*|[kstmxewcdvb]|val(ue)?|num(ber)?"
)
_SIZE = re.compile(r"(?i)n|size|length|len\w*|\w+(len|length|size)|n(um)?_\w+|num[A-Z]\w+|count")
_INDEX = re.compile(r"(?i)[ij]|idx|ind|index|pos|start|level|depth|\w+_?(idx|index)")
_ITEMS = re.compile(
    r"(?i).*(arr|list|items|nums|numbers|values|weights|set|seq|coins|candidates|elements).*"
    r"|ls?t?|xs|a"
)
_BOUND = re.compile(r"(?i).*(max|mod|inf).*")

HALVING = re.compile(
    r"(?i)partition|half|halves|(sum|tot|\b[st]\b)\w*(\([^)]*\))?\)? *(//?=?|%|>>=?|&) *[12]\b"
)
COUNTING = re.compile(
    r"(?i)(?<![a-z])count|[a-z](?-i:Count)|ways|num(ber)?[_ ]?(of|sub)|how_?many|perfect_?sum"
)
PRINTS_A_COUNT = re.compile(r"(?i)(print|cout|write)([^\n\"']*\b|.*\{)(count|cnt|ways)\b")


def target_rank(name: str) -> int:
    """From 0 for a name that says target, to 3 for one that says size or index."""
    if _TARGET.fullmatch(name):
        return 0
    if is_size(name) or is_index(name):
        return 3
    return 1 if _AMOUNT.fullmatch(name) and not _BOUND.fullmatch(name) else 2


def is_size(name: str) -> bool:
    return bool(_SIZE.fullmatch(name))


def is_index(name: str) -> bool:
    return bool(_INDEX.fullmatch(name))


def is_items(name: str) -> bool:
    return bool(_ITEMS.fullmatch(name))
