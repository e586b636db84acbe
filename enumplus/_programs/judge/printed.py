"""Reading answers out of what a program prints."""

import re
from collections.abc import Sequence
from functools import lru_cache

from enumplus._programs.events import PRINTED, Effect, Run

_NUMBER = re.compile(r"(?<![\w.])-?\d{1,400}(?:\.0)?(?!\.*+\w)")
_BRACKETS = re.compile(r"[\[({]([^\[\](){}]*)[\])}]")
_PROMPT = re.compile(r"(?i)\b(enter|type in|please|how many (\w+ )?(elem|item|numb))[^:?>]*[:?>]*")
_CASE = re.compile(r"(?i)^\s*((test ?)?(case|test) *#?|#)\d+:?")
_TIMING = re.compile(r"(?i)\b(time|took|elapsed|runtime|duration|seconds|ms)\b|\d\.\d{3}|\de-\d")
_WORD = re.compile(r"[^\W\d_]+|[\[({]")
_NO = re.compile(
    r"(?i)(?<![a-z])(no\b(?!\.? of)|not\b|not(?=found|poss)|none\b|nope|false|impossible|cannot"
    r"|fail|unsolv|infeas|unreach|unable|absent)|n['’]t"
)
_YES = re.compile(
    r"(?i)yes|true|found|possible|exist|success|solution|solved|done|\bcan\b|reachable|feasible"
    r"|present|there is|is a\b"
)
_VERDICT = re.compile(r"(?i)(?:^|[\s:=?>])(true|false|yes|no)\W*$")
_PLAIN_ANSWER = re.compile(
    r"(?i)^\W*(yes|no|true|false)\W*$|\b(subsets?|solutions?|found|(im)?possible|exists?)\b"
)
_HEDGE = re.compile(r"(?i)\b(if|unless|means|more|other|further|else|above|all|done|end)\b")


def yes_or_no_in(text: str) -> bool | None:
    """What a sentence says, if it says either.

    >>> [yes_or_no_in(t) for t in ("Not found", "Subset exists: False", "Is it or not? Yes", "7")]
    [False, False, True, None]
    """
    if last := _VERDICT.search(text):
        return last[1].lower() in ("true", "yes")
    return False if _NO.search(text) else True if _YES.search(text) else None


@lru_cache(maxsize=256)
def lines_of(run: Run) -> list[Effect]:
    """Each line with the call that began it, without prompts, cases' numbers and timings."""
    lines: list[Effect] = []
    is_open = False
    for call, line, piece in run.effects.get(PRINTED, ()):
        for part in piece.splitlines(keepends=True):
            if is_open:
                begun = lines[-1].value[:10_000]
                is_prompt = begun.rstrip().endswith(":") and not _PROMPT.sub("", begun).strip()
                first = Effect(call, line, "") if is_prompt else lines[-1]
                lines[-1] = first._replace(value=begun + part)
            else:
                lines.append(Effect(call, line, part))
            is_open = not part.endswith("\n")
    texts = ((line, _CASE.sub("", _PROMPT.sub("", line.value)).strip()) for line in lines)
    return [line._replace(value=text) for line, text in texts if text and not _TIMING.search(text)]


def wording_of(line: str) -> str:
    """A line's words and brackets, which are the same wherever one statement prints it."""
    return " ".join(dict.fromkeys(_WORD.findall(line)))


def constant_lines(runs: Sequence[Run]) -> set[str]:
    """Headings and the like: lines that all the runs print, whatever their input."""
    printed = [{line.value for line in lines_of(run)} for run in runs]
    return set.intersection(*printed) if printed else set()


def has_forced_answer(runs: Sequence[Run]) -> bool:
    """Whether all end with one answer, even those that first say more, as if `else` is missing.

    It is no farewell, since the runs for which it is true say nothing of their own.
    """
    outputs = [[line.value for line in lines_of(run)] for run in runs]
    if not all(outputs) or len({wording_of(lines[-1]) for lines in outputs}) != 1:
        return False
    last = outputs[0][-1]
    answer = yes_or_no_in(last)
    if answer is None or _HEDGE.search(last) or not _PLAIN_ANSWER.search(last):
        return False
    wordings: dict[bool, set[str]] = {True: set(), False: set()}
    for run, lines in zip(runs, outputs, strict=True):
        if any(number != run.question.residual for number in numbers_in(lines[-1])):
            return False
        wordings[bool(run.question.ways()) is answer].update(map(wording_of, lines))
    return bool(wordings[True]) and wordings[True] < wordings[False]


def numbers_in(text: str) -> list[int]:
    return [int(found.removesuffix(".0")) for found in _NUMBER.findall(text)]


def written_in(text: str) -> list[list[int]] | None:
    """The subsets in a text, unless it is a sentence: only a label may have words.

    >>> written_in("Subset: 3 + 4; 7"), written_in(""), written_in("7 is out of reach")
    ([[3, 4], [7]], [], None)
    """
    lines = re.split(r"[\n;|]", text)
    if any(c.isalpha() for line in lines for c in line.rpartition(":")[2]):
        return None
    return [numbers for line in lines for numbers in lists_in(line)]


def lists_in(line: str) -> list[list[int]]:
    """The lists of numbers in a line, without its label or its total.

    >>> lists_in("Solution 1: 3 + 4 = 7"), lists_in("7 is made by [[3, 4], [7]]")
    ([[3, 4]], [[3, 4], [7]])
    >>> lists_in("The subset with sum 7 is 3 4"), lists_in("Subsets with sum 7: []")
    ([[3, 4]], [])
    """
    groups = _BRACKETS.findall(line)
    lists = [numbers_in(group) for group in groups]
    if not any(lists):
        sides = re.split(r"=|->|\b(?:is|are)\b", line.rpartition(":")[2])
        is_empty = line.endswith("=") or (groups and not any(map(str.strip, groups)))
        lists = [] if is_empty else [max(map(numbers_in, reversed(sides)), key=len)]
    return [numbers for numbers in lists if numbers]
