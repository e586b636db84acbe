"""No false verdict: seeded edits of the samples, against the plain program and brute force."""

import os
import random
import re
from itertools import product

import pytest

from enumplus._programs.debugging import debug
from tests.programs.collection import PROGRAMS
from tests.programs.plainly import outcome

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "1"))
PLAIN = [name for name, program in PROGRAMS.items() if "plain" in program]
SLIPS = [
    (" <= ", " < "),
    (" < ", " <= "),
    (" >= ", " > "),
    (" > ", " >= "),
    (" == ", " >= "),
    (" == ", " <= "),
    (" or ", " and "),
    (" and ", " or "),
    (r" \+ 1\b", ""),
    (r" - 1\b", ""),
    (r" \+ 1\b", " + 2"),
    (r" - (?=[a-z])", " + "),
    (r" \+= ", " = "),
    (r" \|= ", " = "),
    (r"\bTrue\b", "False"),
    (r"\bFalse\b", "True"),
    (r"(?<=[\[( ])0\b", "1"),
    (r"range\(1, ", "range("),
]
_dice = random.Random(6)
SMALL = [
    (items, target)
    for count, largest in ((1, 3), (2, 3))
    for items in product(range(1, largest + 1), repeat=count)
    for target in range(1, sum(items) + 2)
] + [
    (items := [_dice.randint(1, 6) for _ in range(count)], _dice.randint(1, sum(items)))
    for count in (3, 4, 5, 6)
    for _ in range(25)
]


def edited(name, turn):
    """The program with one slip, and its line. The example and the input's lines stay whole."""
    source, plain = PROGRAMS[name]["source"], PROGRAMS[name]["plain"]
    kept = [*plain.get("example", ()), "__name__", "input(", "data["]
    slips = [
        (found, new)
        for old, new in SLIPS
        for found in re.finditer(old, source)
        if not any(k in source.split("\n")[source.count("\n", 0, found.end())] for k in kept)
    ]
    random.Random(name).shuffle(slips)
    found, new = slips[turn % len(slips)]
    line = source.count("\n", 0, found.end()) + 1
    return source[: found.start()] + new + source[found.end() :], line


def is_wrong(name, source, items, target):
    program = PROGRAMS[name]
    right, given = (
        outcome(s, program["plain"], items, target) for s in (program["source"], source)
    )
    assert right != "fails"
    if "whether" in program["gives"] and "call" in program["plain"] and given != "fails":
        return bool(right) != bool(given)
    return right != given


@pytest.mark.parametrize(("name", "turn"), list(product(PLAIN, range(ROUNDS))))
def test_a_verdict_on_a_seeded_edit_is_true(name, turn, quick_edits):
    source, _ = edited(name, turn)
    recorded = debug(source)
    if recorded.judgement.status == "correct":
        assert not any(is_wrong(name, source, *question) for question in SMALL)
    else:
        assert recorded.judgement.status in ("fault", "unfinished")
        assert is_wrong(name, source, recorded.items, int(recorded.target))
