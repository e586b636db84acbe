"""What the commands that search share: their flags, their progress bar and their report."""

import re
from collections.abc import Callable
from typing import Any

import click
from tqdm import tqdm

from enumplus import _limits
from enumplus._cli.streams import F, reading
from enumplus._errors import InputError
from enumplus._files import read_within
from enumplus._problem.numerals import STYLES
from enumplus._problem.problem import Problem
from enumplus._problem.reader import Hints, read_file, read_items, read_target
from enumplus._scene.answer import answer_of_result
from enumplus._search.events import Event
from enumplus._search.options import ORDERS, PRESETS, PRUNINGS, Options
from enumplus._search.result import Result, run
from enumplus._text import counted, sentence

# A negative item looks like an option, so unknown options are sorted out by `read_search`.
SETTINGS = {"ignore_unknown_options": True}
_PARAMETERS = (
    click.argument("items", nargs=-1),
    click.option("-t", "--target", help="The sum to reach. A JSON file may give it instead."),
    click.option("-f", "--file", help="Items from text, CSV, TSV, JSON or xlsx; - is stdin."),
    click.option("--column", help="The column with the items: a name, a position, or all."),
    click.option("--sheet", help="The sheet of a workbook."),
    click.option(
        "--numbers",
        type=click.Choice(list(STYLES)),
        help="; ".join(f"{name}: {meaning}" for name, meaning in STYLES.items()) + ".",
    ),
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
        help="Give up, as undecided, after this many.",
    ),
)


def problem_parameters(command: F) -> F:
    for parameter in reversed(_PARAMETERS):
        command = parameter(command)
    return command


def read_search(
    items: tuple[str, ...],
    target: str | None,
    file: str | None,
    column: str | None,
    sheet: str | None,
    numbers: str | None,
    **options: Any,
) -> tuple[Problem, Options]:
    for word in items:
        if re.match(r"--|-[A-Za-z]", word):
            known = [o for p in click.get_current_context().command.params for o in p.opts]
            raise click.NoSuchOption(word, possibilities=known)
    if items and file:
        raise InputError("Give the items as arguments or with --file, not both.")
    hints = Hints(numbers, column, sheet)
    if file:
        with reading(file) as stream:
            read = read_file(read_within(stream, _limits.FILE_BYTES), hints)
    else:
        read = read_items(" ".join(items), hints)
    goal = read.target if target is None else read_target(target, read, numbers)
    if goal is None:
        raise InputError("There is no target. Give one, as in --target 69.")
    problem = Problem.of(read.items, goal)
    if notes := [*read.notes, *problem.notes()]:
        click.echo(sentence([f"read {counted(len(read.items), 'item')}", *notes]), err=True)
    return problem, Options.of(**options)


def run_with_progress(
    problem: Problem, options: Options, emit: Callable[[Event], object] | None = None
) -> Result:
    # `disable=None` shows the bar only in a terminal.
    with tqdm(
        desc="Budget used",
        total=options.max_expansions,
        unit=" expansions",
        unit_scale=True,
        delay=0.5,
        leave=False,
        disable=None,
    ) as bar:
        return run(problem, options, emit, lambda done: bar.update(done - bar.n))


def report(problem: Problem, result: Result) -> str:
    stats = result.stats
    work = ((stats.nodes, "node"), (stats.expansions, "expansion"), (stats.hits, "hit"))
    counts = ", ".join(counted(*pair) for pair in work)
    return f"{answer_of_result(problem, result)}\n{counts}, {stats.stored:,} stored"
