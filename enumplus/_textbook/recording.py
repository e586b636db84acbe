"""A textbook algorithm's run: its first steps, and the answer to all of it."""

import math
from dataclasses import replace

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._run import format as run_format
from enumplus._run.recorded import Judgement, Recorded, Textbook, count_steps
from enumplus._search.options import CHOICES, Options
from enumplus._search.result import run
from enumplus._text import plain
from enumplus._textbook.meet import meet
from enumplus._textbook.outcome import Outcome
from enumplus._textbook.running import MOST_BLOCKS, outcome
from enumplus._textbook.settings import Settings, arranged
from enumplus._textbook.steps import first_steps
from enumplus._textbook.tables import bitset


def record(
    problem: Problem,
    settings: Settings,
    max_steps: int | None = None,
    budget: int = _limits.EXPANSIONS,
) -> Recorded:
    """Keep up to `max_steps`, or what a replay holds. Past `budget`, another method answers."""
    if len(problem.items) > _limits.APP_ITEMS:
        raise InputError(f"The textbook’s algorithms take up to {_limits.APP_ITEMS:,} items.")
    largest = max(sum(problem.items), abs(problem.target))
    if largest >= 10 ** (3 * _limits.DIGITS):
        raise InputError(f"A run holds numbers of up to {3 * _limits.DIGITS:,} digits.")
    if max_steps is None:
        max_steps = _limits.scaled_for(_limits.replay_steps(), largest)
    budget = _limits.scaled_for(budget, largest)
    ordered = arranged(problem, settings)
    steps = first_steps(ordered, settings, max_steps, budget)
    ended = steps.outcome or outcome(problem, settings, budget)
    status, by = ended.status, ""
    subsets = [list(ordered.indices(i + 1 for i in subset)) for subset in ended.subsets]
    if status == "undecided":
        (status, _, found, _), by = _other_answer(problem, budget)
        subsets = [list(problem.indices(i + 1 for i in subset)) for subset in found]
    textbook = Textbook(
        settings.link(),
        list(map(plain, problem.given)),
        plain(problem.given_target),
        status,
        ended.work,
        subsets,
        ended.complete,
        by,
        cut=not (steps.outcome and ended.complete),
    )
    return Recorded(
        file="",
        source="",
        call="",
        items=list(ordered.items),
        target=str(problem.target),
        judgement=Judgement("unjudged", ""),
        asks="all" if settings.all else "exists",
        nodes=steps.nodes,
        language="",
        tables=steps.tables,
        accesses=steps.accesses,
        textbook=textbook,
    )


def record_under(problem: Problem, settings: Settings, options: Options) -> Recorded:
    """For callers that also take EnumPlus's options, of which only the budget applies here."""
    for name in CHOICES:
        if getattr(options, name) != getattr(Options, name):
            raise InputError(f"{name} goes with enumplus, not with {settings.algorithm}.")
    return record(problem, settings, budget=options.max_expansions)


def settings_of(recorded: Recorded) -> Settings:
    """The settings of a textbook algorithm's run."""
    link = recorded.textbook.settings if recorded.textbook else {}
    return Settings.of(link.get("algorithm", "enumplus"), *map(link.get, ("cuts", "sort", "all")))


def problem_of(recorded: Recorded) -> Problem:
    """The problem of any run, as it was given."""
    if book := recorded.textbook:
        return Problem.of(book.given, book.given_target)
    return Problem.of(recorded.items, recorded.target)


def shortened(recorded: Recorded, most: int) -> Recorded:
    """A textbook algorithm's run with no more than so many steps, made afresh."""
    settings, book = settings_of(recorded), recorded.textbook
    if not book or settings.algorithm == "enumplus":
        raise InputError('"textbook" must name one of the textbook’s algorithms.')
    ordered = arranged(problem_of(recorded), settings)
    steps = first_steps(ordered, settings, most, math.inf)
    return replace(
        recorded,
        items=list(ordered.items),
        nodes=steps.nodes,
        tables=steps.tables,
        accesses=steps.accesses,
        textbook=replace(book, cut=steps.outcome is None),
    )


def read_run(data: bytes) -> Recorded:
    """Read a file. We explain a textbook algorithm's steps as true, so they must be its own."""
    recorded = run_format.read(data)
    if book := recorded.textbook:
        if shortened(recorded, count_steps(recorded)) != recorded:
            raise InputError("These steps are not those of the algorithm that the file names.")
        problem = problem_of(recorded)
        if bool(book.subsets) != (book.status == "found") or not all(
            _meets(problem, subset) for subset in book.subsets
        ):
            raise InputError('The file’s "subsets" do not meet its target.')
    return recorded


def _meets(problem: Problem, subset: list[int]) -> bool:
    chosen = set(subset)
    if len(chosen) < len(subset) or not all(0 <= i < len(problem.given) for i in chosen):
        return False
    pairs = zip(problem.positions, problem.items, strict=True)
    return sum(a for i, a in pairs if (i in chosen) != (problem.given[i] < 0)) == problem.target


def _other_answer(problem: Problem, budget: int) -> tuple[Outcome, str]:
    """The answer of the first method that has one, and that method's name."""
    items, target = problem.items, problem.target
    if (found := bitset(items, target, MOST_BLOCKS)).complete:
        return found, "a bitset of all sums"
    if (found := meet(items, target, trim=True, budget=budget)).complete:
        return found, "a meet in the middle"
    result = run(Problem.in_order(items, target), Options(max_expansions=budget // 4))
    subsets = () if result.indices is None else (tuple(result.indices),)
    return Outcome(result.status, 0, subsets), "EnumPlus"
