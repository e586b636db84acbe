"""What the commands that search share: their flags, their progress bar and their report."""

import os
import re
import sys
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache
from typing import Any

import click

from enumplus import _limits
from enumplus._cli.streams import F, reading
from enumplus._errors import InputError
from enumplus._files import read_within
from enumplus._input.numerals import STYLES
from enumplus._input.reader import Hints, read_file, read_items, read_target
from enumplus._problem.problem import Amount, Problem
from enumplus._scene.answer import TRY_AUTO, answer_of_result
from enumplus._search.events import Event
from enumplus._search.options import ORDERS, PRESETS, PRUNINGS, Options
from enumplus._search.result import Result, run
from enumplus._text import counted, sentence

# A negative item looks like an option, so unknown options are sorted out by `_read`.
SETTINGS = {"ignore_unknown_options": True}
_INPUT = (
    click.argument("items", nargs=-1),
    click.option("-t", "--target", help="The sum to reach. The items’ text may hold it instead."),
    click.option("-f", "--file", help="Items from text, CSV, TSV, JSON or xlsx; - is stdin."),
    click.option("--column", help="The items’ column: a name, a position, last, all or row."),
    click.option(
        "--skip",
        type=click.IntRange(0, _limits.ITEMS),
        default=0,
        metavar="N",
        help="Pass over the first N numbers, such as a count or a capacity.",
    ),
    click.option("--lines", metavar="2-5,8", help="Read only these lines, or rows of a sheet."),
    click.option("--sheet", help="The sheet of a workbook."),
    click.option(
        "--numbers",
        type=click.Choice(list(STYLES)),
        help="; ".join(f"{name}: {meaning}" for name, meaning in STYLES.items()) + ".",
    ),
)
_OPTIONS = (
    click.option(
        "--preset",
        type=click.Choice(PRESETS),
        default=PRESETS[0],
        help="Algorithm 2 corrected, or the paper's walk-through.",
    ),
    click.option(
        "--order",
        type=click.Choice(ORDERS),
        help="Which branch goes first.  [default: heuristic; skip-first under figure1]",
    ),
    click.option(
        "--pruning",
        type=click.Choice(PRUNINGS),
        default=PRUNINGS[0],
        help="Block bounds, an ordinary memo, or nothing.",
    ),
    click.option(
        "--max-expansions",
        type=int,
        default=_limits.EXPANSIONS,
        help="The search’s budget, past which it gives up.",
    ),
)


def input_parameters(command: F) -> F:
    """The arguments of `read_problem`."""
    for parameter in reversed(_INPUT):
        command = parameter(command)
    return command


def problem_parameters(command: F) -> F:
    """The arguments of `read_search`."""
    for parameter in reversed(_OPTIONS):
        command = parameter(command)
    return input_parameters(command)


def read_search(
    preset: str, order: str | None, pruning: str, max_expansions: int, **given: Any
) -> tuple[Problem, Options]:
    return read_problem(**given), Options.of(preset, order, pruning, max_expansions)


def read_problem(**given: Any) -> Problem:
    items, target, notes = _read(**given)
    if target is None:
        raise InputError("There is no target. Give one, as in --target 69.")
    problem = Problem.of(items, target)
    _say(items, [*notes, *problem.notes()])
    return problem


def read_numbers(**given: Any) -> tuple[list[Amount], Amount | None]:
    """The items as they stand, and the target if there is one."""
    items, target, notes = _read(**given)
    _say(items, notes)
    return items, target


def _say(items: list[Amount], notes: list[str]) -> None:
    if notes:
        click.echo(sentence([f"read {counted(len(items), 'item')}", *notes]), err=True)


def _read(
    items: tuple[str, ...],
    target: str | None,
    file: str | None,
    column: str | None,
    sheet: str | None,
    numbers: str | None,
    skip: int,
    lines: str | None,
) -> tuple[list[Amount], Amount | None, list[str]]:
    for word in items:
        if re.match(r"--|-[A-Za-z]", word):
            known = [o for p in click.get_current_context().command.params for o in p.opts]
            raise click.NoSuchOption(word, possibilities=known)
    if items and file:
        raise InputError("Give the items as arguments or with --file, not both.")
    if len(items) == 1 and re.search(r"\.[A-Za-z]{2}", items[0]) and os.path.isfile(items[0]):  # noqa: PTH113
        raise InputError(f"To read the items from that file, write --file {items[0]}")
    hints = Hints(numbers, column, sheet, skip, lines=lines, target=target)
    if file:
        with reading(file) as stream:
            read = read_file(read_within(stream, _limits.FILE_BYTES), hints)
    else:
        read = read_items(" ".join(items), hints)
    goal = read.target if target is None else read_target(target, read, numbers)
    return read.items, goal, read.notes_for(goal)


def run_with_progress(
    problem: Problem, options: Options, emit: Callable[[Event], object] | None = None
) -> Result:
    """Search. In a terminal, a search that lasts shows how much of its budget it has used."""

    @cache
    def bar() -> Any:
        from tqdm import tqdm  # takes longer to load than most searches take

        looks: dict[str, Any] = {"unit": " expansions", "unit_scale": True, "leave": False}
        shown = tqdm(desc="Budget used", total=options.max_expansions, delay=0.5, **looks)
        return stack.enter_context(shown)

    def advance(done: int) -> None:
        if done and sys.stderr.isatty():
            bar().update(done - bar().n)

    with ExitStack() as stack:
        return run(problem, options, emit, advance)


def report(problem: Problem, result: Result) -> str:
    stats = result.stats
    work = ((stats.nodes, "node"), (stats.expansions, "expansion"), (stats.hits, "hit"))
    counts = ", ".join(counted(*pair) for pair in work)
    lines = [answer_of_result(problem, result)]
    if stats.nodes:  # --method auto may answer without the search
        lines.append(f"{counts}, {stats.stored:,} stored")
    if result.status == "undecided" and result.method == "enumplus":
        lines.append(TRY_AUTO)
    return "\n".join(lines)
