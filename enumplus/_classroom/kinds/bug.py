"""Find the first false step in the run of a program with one slip."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

from enumplus import _limits
from enumplus._check.checker import FROM_ONE, check
from enumplus._check.proofs import is_inside
from enumplus._classroom.answers import Ends, read_number
from enumplus._classroom.kinds.instances import NOTATION, draw_run, stated
from enumplus._classroom.kinds.mistakes import combined
from enumplus._classroom.question import Blank, Mistake, Paper, Part, Question, Still
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._search.events import WITH_BOUND, Event
from enumplus._text import bound, number
from enumplus._trace.recorder import Recorder
from enumplus._trace.recording import Recording

_HINTS = {
    "leaf": "Check each leaf against the sum of the items left at its level.",
    "residual": "Check that each take subtracts the item of its parent’s level.",
    "forgot": "Check each stored bound: was the item added to take’s bound?",
    "swapped": "Check each stored bound: is it the larger low and the smaller high?",
    "level": "Check each hit: was its bound stored at that very level?",
}
_RULES = {"leaf": "leaf", "residual": "node", "forgot": "store", "swapped": "store", "level": "hit"}
_SLIPS = {
    1: ("leaf", "residual"),
    2: ("forgot", "swapped", "residual"),
    3: ("forgot", "swapped", "level"),
}
_MOST_STEPS = {1: 22, 2: 30, 3: 42}
_CHANCES = 4


def draw(dice: Dice, level: int, edition: int) -> Question:
    slip = dice.pick(_SLIPS[level])
    while True:
        problem = draw_run(dice, level, lambda result: result.status == "none").problem
        if question := _question(problem, slip, dice.between(1, _CHANCES), _MOST_STEPS[level]):
            return question


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    for slips in (_SLIPS[level], tuple(_HINTS)):
        ways = list(product(slips, range(1, _CHANCES + 1)))
        for slip, chance in dice.sample(ways, len(ways)):
            if question := _question(problem, slip, chance, _limits.OWN_FAULTY_STEPS):
                return question
    raise InputError(
        f"No slip shows in the middle of a run of up to {_limits.OWN_FAULTY_STEPS} steps."
    )


def _question(problem: Problem, slip: str, chance: int, most_steps: int) -> Question | None:
    """A question, if the slip shows neither at once nor at the very end."""
    run = _faulty_run(problem.items, problem.target, slip, chance)
    verdict = check(run)
    fault, steps = verdict.step or 0, len(run.events)
    if verdict.status != "fault" or not 5 <= fault < steps <= most_steps:
        return None

    def mistake(text: str) -> Mistake | None:
        step = read_number(text)
        if not 1 <= step <= steps:
            raise InputError(f"The steps run from 1 to {steps}.")
        if step < fault:
            return Mistake("Blamed a true step", f"Nothing is false at step {step}, or before it.")
        if step > fault:
            return Mistake(
                "Overlooked the first false step",
                f"Something has already gone wrong before step {step}.",
            )
        return None

    prompt = "Which step is the first false one?"
    part = Part(
        prompt,
        str(fault),
        mistake,
        _HINTS[slip],
        Still(run, fault),
        Still(run, steps),
        example="a step number",
        reason=verdict.message.removesuffix(f" {FROM_ONE}"),
        rule=_RULES[slip],
    )
    paper = Paper(prompt, [Blank("Step", [fault])], lines=[_line(event) for event in run.events])
    text = f"{stated(problem)} This run is by a faulty program."
    return Question(text, [part], paper, suspect=True, notation=NOTATION)


def _line(event: Event) -> str:
    returned = f" {bound(event.low, event.high)}" if event.kind in WITH_BOUND else ""
    return f"{event.kind} ({event.k}, {number(event.v)}){returned}"


def _faulty_run(items: Sequence[int], target: int, slip: str, chance: int) -> Recording:
    """A search that makes `slip` at its `chance`-th opportunity, and carries on from there."""
    stored: defaultdict[int, list[Ends]] = defaultdict(list)

    def slips(kind: str) -> bool:
        nonlocal chance
        chance -= kind == slip
        return kind == slip and chance == 0

    def faulty(k: int, v: int) -> Ends:
        total = sum(items[k - 1 :])
        if v in (0, total) or any(v in ends for ends in stored[k]):
            return v, v
        if v < 0:
            return None, 0
        if v > total:
            return sum(items[k:]) if slips("leaf") else total, None
        for level in (k, k + 1):
            for ends in stored[level]:
                if is_inside(v, *ends) and (level == k or slips("level")):
                    return ends
        item = items[k - 1]
        taken = items[k] if k < len(items) and slips("residual") else item
        order = (v, v - taken) if 2 * v < total else (v - taken, v)
        back = {residual: set_sum(k + 1, residual) for residual in order}
        added = 0 if slips("forgot") else item
        stored[k].append(combined(back[v], back[v - taken], added, swapped=slips("swapped")))
        return stored[k][-1]

    set_sum = Recorder(faulty, items, 1000)
    return set_sum._record(target)
