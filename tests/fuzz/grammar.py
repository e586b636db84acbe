"""Seeded generators of what users bring: well formed at first, and then damaged."""

import json
import re
from pathlib import Path

FIXTURES = Path(__file__).parents[1] / "fixtures"

NUMBERS = re.split(
    " ", "0 3 12 -7 100 200 1,200 1.250,50 12.50 1e3 1e999 0x1f (5) $5 5€ 4O ５ −3 2024"
)
WORDS = re.split(
    " ", "n k target sum Total items Week kg USD np.array w[1:5] vector<int> n/a inf to and"
)
MARKS = [*" \t\n,;|=:\"'[]{}()<>⟨⟩#.-+$\\\0\u00a0²“”", ", ", "\r\n", "//", "1. ", "sep=;\n", "```"]
ODD_VALUES = [
    None,
    True,
    -1,
    0,
    1,
    2,
    10**30,
    1.5,
    "",
    "x",
    "1",
    "\ud800",
    [],
    [[]],
    [1],
    {},
    {"": 1},
]


def items(dice):
    def some(separator, most=5, cells=NUMBERS):
        return separator.join(dice.choices(cells, k=dice.randint(1, most)))

    def bracketed():
        left, right = dice.choice(["[]", "{}", "()", "<>"])
        return left + some(dice.choice([", ", ",", " ", ",\n"])) + right

    def named():
        value = dice.choice([bracketed(), some(" "), some("", 1)])
        return dice.choice(WORDS) + dice.choice([" = ", ": ", " "]) + value

    delimiter = dice.choice(",;\t| ")
    line = dice.choice([bracketed, named, lambda: some(delimiter, 3, NUMBERS * 2 + WORDS)])
    records = [{dice.choice(WORDS): dice.choice(ODD_VALUES)} for _ in range(dice.randint(0, 3))]
    if dice.random() < 0.15:
        return json.dumps({"items": dice.choice([records, [1, 2]]), "target": 3})
    return "\n".join(dice.choice([line, line, named])() for _ in range(dice.randint(1, 5)))


def answer(dice):
    forms = ["[{}, {}]", "{}-{}", "{}..{}", "step {}", "W({}) = {}", "[{}, {}] and [16, inf]"]
    return dice.choice(forms).format(*dice.choices([*NUMBERS, "inf", "-∞"], k=2))


def link(dice):
    names = (
        "items target example preset order pruning max_expansions step "
        "seed count level kinds vary edition"
    )
    values = [*NUMBERS, "1", "2", "1,2,3", "paper", "figure1", "steps,count", items(dice)]
    return {name: dice.choice(values) for name in dice.sample(names.split(), dice.randint(1, 4))}


def trace(dice, name="trace"):
    lines = dice.choice(sorted(FIXTURES.glob(f"{name}-v*"))).read_text("utf-8").splitlines()
    at = dice.choice([0, dice.randrange(len(lines))])
    lines[at] = json.dumps(changed(dice, json.loads(lines[at])))
    return "\n".join(lines)


def program(dice):
    return trace(dice, "program")


def link_answers(dice):
    tries = [None, True, answer(dice), "3"]
    parts = [[dice.choices(tries, k=dice.randint(1, 2))] for _ in range(dice.randint(1, 3))]
    return json.dumps(changed(dice, parts))


def result(dice):
    path = dice.choice(sorted(FIXTURES.glob("result-*")))
    return json.dumps(changed(dice, json.loads(path.read_text("utf-8"))))


def changed(dice, value):
    """JSON with one part, at any depth, replaced."""
    if not value or not isinstance(value, dict | list) or dice.random() < 0.1:
        return dice.choice([*ODD_VALUES, answer(dice)])
    key = dice.choice(list(value) if isinstance(value, dict) else range(len(value)))
    value[key] = changed(dice, value[key])
    return value


def damaged(dice, text):
    """The text with up to three of its tokens dropped, replaced or joined by others."""
    tokens = re.findall(r"\w+|.", text, re.DOTALL) or [""]
    for _ in range(dice.choice([0, 0, 1, 2, 3])):
        at, stray = dice.randrange(len(tokens)), dice.choice([*MARKS, *NUMBERS, *WORDS])
        tokens[at] = dice.choice(["", stray, tokens[at] + stray])
    return "".join(tokens)


def pumped(dice, text, length):
    """The text with one short stretch repeated, which is what makes a pattern backtrack."""
    start = dice.randrange(len(text) + 1)
    stretch = text[start : start + dice.randint(1, 8)] or " "
    return text[:start] + stretch * (length // len(stretch)) + dice.choice(MARKS) + text[start:]
