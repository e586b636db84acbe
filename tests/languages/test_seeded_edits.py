"""No false verdict on a sample with a seeded edit. FUZZ_ROUNDS=11 edits every sample.

`fault` comes only with an input on which the plain program is wrong, and `correct` never when brute
force finds such an input among up to six small items.
"""

import json
import os
import random
import re
from itertools import combinations

import pytest

from enumplus._errors import InputError
from enumplus._programs.compiled.edits import changes
from enumplus._programs.compiled.program import CompiledProgram
from enumplus._programs.compiled.source import Source
from enumplus._programs.debugging import Request, verdict
from enumplus._programs.language import Start
from enumplus._programs.truth import Question
from tests.languages.compilers import LANGUAGES, expected, needs, program, samples, source_of

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "1"))
CASES = [
    pytest.param(names[turn % len(names)], turn, marks=needs(language))
    for language in LANGUAGES
    for names in [samples(language)]
    for turn in range(ROUNDS)
]


def edited(name, seed):
    code = source_of(name)
    made = list(changes(Source(code, name.rpartition(".")[2])))
    _, (start, end), text, _ = random.Random(f"{name} {seed}").choice(made)
    return code[:start] + text + code[end:]


def start_of(compiled, truth):
    if "example" not in truth:
        return Start(layout=truth.get("stdin", ""), call=truth.get("call", ""))
    roles = {value: role for role, value in truth["example"].items()}
    return Start(
        example=tuple(
            (each, "items" if isinstance(each.value, tuple) else roles[each.value])
            for each in compiled.outline.constants
            if isinstance(each.value, tuple) or each.value in roles
        )
    )


def is_wrong(compiled, truth, items, target):
    if truth["answer"] == "partition":
        target = sum(items) / 2
    run = compiled.run(start_of(compiled, truth), Question(tuple(items), target), "plain")
    subsets = [each for size in range(len(items) + 1) for each in combinations(items, size)]
    solutions = [tuple(sorted(each)) for each in subsets if sum(each) == target]
    if run.broke:
        return True
    if truth["answer"] == "all":
        groups = (re.findall(r"-?\d+", part) for part in re.split(r"[\]\n]", run.printed))
        return {tuple(sorted(map(int, each))) for each in groups if each} != set(solutions)
    if truth["answer"] in ("exists", "partition"):
        says_yes = run.root.result if "call" in truth else truth["no"] not in run.printed
        return bool(says_yes) != bool(solutions) or not (run.printed or "call" in truth)
    given = (
        [run.root.result] if "call" in truth else list(map(int, re.findall(r"-?\d+", run.printed)))
    )
    best = max(total for total in map(sum, subsets) if total <= target)
    return given != [best if truth["answer"] == "best" else len(solutions)]


def small_inputs(most):
    dice = random.Random(most)
    for _ in range(60):
        items = [dice.randint(1, 7) for _ in range(dice.randint(1, most))]
        yield items, dice.randint(1, min(16, sum(items) + 1))


@pytest.mark.parametrize(("name", "seed"), CASES)
def test_no_verdict_is_false(name, seed, monkeypatch):
    monkeypatch.setattr(CompiledProgram, "edits", lambda self: ())
    truth = expected(name)["truth"]
    with program(name, edited(name, seed)) as compiled:
        try:
            recorded = verdict(compiled, Request())
        except InputError:
            compiled.check()  # every edit compiles; a refusal is no verdict
            return
        status, message = recorded.judgement.status, recorded.judgement.message
        if status == "fault":
            target = json.loads(recorded.target)
            # Memory that was never set holds something else in the second run.
            assert any(is_wrong(compiled, truth, recorded.items, target) for _ in "12"), message
        if status == "correct":
            inputs = small_inputs(truth.get("most", 6))
            assert not any(is_wrong(compiled, truth, *each) for each in inputs), message
