"""Finding the layout of standard input, from what a program does with the numbers."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from enumplus._programs.events import Run, Touch, Whole
from enumplus._programs.language import Program, Start
from enumplus._programs.start import names
from enumplus._programs.start.layouts import typed
from enumplus._programs.truth import Question
from enumplus._programs.values import is_numbers

_ONE_CASE = [
    "n target / items",
    "n / items / target",
    "n / target / items",
    "target n / items",
    "target / n / items",
    "items / target",
    "target / items",
    "n / each / target",
    "n target / each",
    "n / target / each",
    "target / n / each",
    "target n / each",
    "n / items",
    "n / each",
    "items",
    "n items / target",
    "n target items",
    "commas / target",
    "target / commas",
    "n / commas / target",
    "list / target",
    "target / list",
    "commas",
    "list",
]
LAYOUTS = (*_ONE_CASE, *(f"1 / {layout}" for layout in _ONE_CASE[:16]))

# No item is the count or the target, and the total is even for a partition.
PROBE = Question((7, 9, 6, 8), 15)
_CALLS_SEEN = 8
_FEW = 4


def layouts_for(program: Program, start: Start, among: tuple[str, ...] = LAYOUTS) -> list[Start]:
    """The layouts that the program takes best. Only its results can tell those apart."""
    for layouts in (program.outline.layouts if among is LAYOUTS else (), among):
        runs = {
            each: run
            for each in (replace(start, layout=layout) for layout in layouts)
            if _is_taken(run := program.run(each, PROBE, "answer"))
            and _counts_cases(program, each, run)
        }
        if runs:
            break
    if len(runs) > 1:
        runs = {each: program.run(each, PROBE, "events") for each in runs}
    marks = {
        each: (_holds_items(run), not run.unread or bool(run.broke)) for each, run in runs.items()
    }
    best = [each for each, mark in marks.items() if mark == max(marks.values())]
    sound = [each for each in best if not runs[each].broke]
    best = list(dict.fromkeys(sound + best))[: max(_FEW, len(sound))]
    # A program that reads word by word sees no difference between some layouts.
    distinct = {tuple(typed(each.layout, PROBE).split()): each for each in reversed(best)}
    return [each for each in best if each in distinct.values()]


def by_names(program: Program, start: Start) -> int:
    """How well the program's variables suit what they hold."""
    held = {
        (name, value)
        for name, value in _variables(program.run(start, PROBE, "events"))
        if type(value) is int and value in (PROBE.residual, len(PROBE.left))
    }
    return sum(
        1 if (value == PROBE.residual) != names.is_size(name) else -1
        for name, value in held
        if names.is_size(name) or names.target_rank(name) < 2
    )


def _is_taken(run: Run) -> bool:
    return not (run.broke and run.broke.kind == "input")


def _counts_cases(program: Program, start: Start, run: Run) -> bool:
    """A 1 that comes first must be the number of cases: with a 2, the program wants another."""
    if not start.layout.startswith("1 /") or run.broke:
        return True
    twice = program.run(replace(start, layout=f"2{start.layout[1:]}"), PROBE, "answer")
    return bool(twice.broke) or len(twice.printed.split()) >= 2 * len(run.printed.split())


def _variables(run: Run) -> Iterator[tuple[str, Any]]:
    for call in islice(run.root.walk(), _CALLS_SEEN):
        yield from (call.seen | call.locals).items()


def _holds_items(run: Run) -> bool:
    """Whether some list of the program's has just the items."""
    cells: dict[str, dict[object, Any]] = {}
    for event in run.events:
        if type(event) is Touch:
            cells.setdefault(event.name, {}).setdefault((event.act, event.key), event.value)
    lists = [value for _, value in _variables(run)]
    lists += [event.value for event in run.events if type(event) is Whole]
    lists += [list(each.values()) for each in cells.values()]
    return any(is_numbers(each) and set(each) - {0} == set(PROBE.left) for each in lists)
