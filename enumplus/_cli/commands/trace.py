"""`enumplus trace`."""

import sys
from typing import Any

import click

from enumplus._cli.exits import UNDECIDED
from enumplus._cli.searching import (
    SETTINGS,
    problem_parameters,
    read_search,
    report,
    run_with_progress,
)
from enumplus._cli.streams import output_option, writing
from enumplus._trace import format as trace_format


@click.command(context_settings=SETTINGS)
@problem_parameters
@output_option("The trace file to write; - is stdout.")
def trace(output: str, **given: Any) -> None:
    """Search, and write every step to a trace file.

    Example: enumplus trace 52 40 30 16 --target 69 -o run.jsonl
    """
    problem, options = read_search(**given)
    with writing(output) as stream:
        stream.write(trace_format.header_line(problem, options))
        result = run_with_progress(
            problem, options, lambda e: stream.write(trace_format.event_line(e))
        )
    click.echo(report(problem, result), err=output == "-")
    sys.exit(UNDECIDED if result.status == "undecided" else 0)
