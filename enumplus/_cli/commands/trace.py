"""`enumplus trace`."""

import json
import sys
from contextlib import nullcontext
from typing import IO, Any, NamedTuple

import click

from enumplus._cli.exits import UNDECIDED
from enumplus._cli.searching import (
    SETTINGS,
    problem_parameters,
    read_search,
    report,
    run_with_progress,
)
from enumplus._cli.streams import writing
from enumplus._problem.problem import Amount, Problem
from enumplus._run import format as run_format
from enumplus._run.recorded import count_steps
from enumplus._scene.run_answer import answer_of_run, work_in_words
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._text import counted, plain
from enumplus._textbook.recording import record_under
from enumplus._textbook.settings import ALGORITHMS, SORTS, Settings
from enumplus._trace import format as trace_format


class _Summary(NamedTuple):
    """`steps` are those of the file. The run is not `complete` if its budget ran out."""

    status: str
    subsets: list[list[Amount]]
    work: int
    steps: int
    complete: bool


@click.command(context_settings=SETTINGS)
@problem_parameters
@click.option(
    "--algorithm",
    type=click.Choice(list(ALGORITHMS)),
    default="enumplus",
    help="The paper's search, or one from the textbook.",
)
@click.option(
    "--cuts",
    metavar="none|over,short,next",
    help="Where backtracking and the memo stop early.  [default: over]",
)
@click.option(
    "--sort",
    type=click.Choice(SORTS),
    help="The items' order in a textbook algorithm.  [default: given]",
)
@click.option("--all", "every", is_flag=True, help="Backtrack to every solution.")
@click.option("--json", "as_json", is_flag=True, help="Print status, subsets, work and steps.")
@click.option(
    "-o", "--output", metavar="FILE", help="The file to write; - is stdout. Optional with --json."
)
def trace(
    output: str | None,
    algorithm: str,
    cuts: str | None,
    sort: str | None,
    every: bool,
    as_json: bool,
    **given: Any,
) -> None:
    """Run an algorithm, and write its steps to a file.

    Example: enumplus trace 52 40 30 16 --target 69 -o run.jsonl
    """
    if output is None and not as_json:
        raise click.UsageError("Missing option '-o' / '--output'.")
    settings = Settings.of(algorithm, cuts, sort, every)
    problem, options = read_search(**given)
    with nullcontext() if output is None else writing(output) as stream:
        if algorithm == "enumplus":
            summary, words = _search(problem, options, stream)
        else:
            summary, words = _textbook(problem, settings, options, stream)
    click.echo(
        json.dumps(summary._asdict(), default=plain) if as_json else words, err=output == "-"
    )
    sys.exit(0 if summary.complete or (summary.status != "undecided" and not every) else UNDECIDED)


def _search(problem: Problem, options: Options, stream: IO[bytes] | None) -> tuple[_Summary, str]:
    steps = 0

    def emit(event: Event) -> None:
        nonlocal steps
        steps += 1
        if stream:
            stream.write(trace_format.event_line(event))

    if stream:
        stream.write(trace_format.header_line(problem, options))
    result = run_with_progress(problem, options, emit)
    subsets = [] if result.subset is None else [result.subset]
    summary = _Summary(result.status, subsets, result.stats.nodes, steps, result.proven)
    return summary, report(problem, result)


def _textbook(
    problem: Problem, settings: Settings, options: Options, stream: IO[bytes] | None
) -> tuple[_Summary, str]:
    recorded = record_under(problem, settings, options)
    if stream:
        stream.writelines(run_format.lines(recorded))
    book, steps = recorded.textbook, count_steps(recorded)
    assert book
    subsets = [[problem.given[i] for i in subset] for subset in book.subsets]
    kept = f"the first {counted(steps, 'step')} kept" if book.cut else counted(steps, "step")
    words = f"{answer_of_run(recorded)}\n{work_in_words(book.work, settings.algorithm)}, {kept}"
    return _Summary(book.status, subsets, book.work, steps, book.complete), words
