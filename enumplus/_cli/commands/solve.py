"""`enumplus solve`."""

import json
import sys
from dataclasses import asdict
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
from enumplus._text import plain


@click.command(context_settings=SETTINGS)
@problem_parameters
@click.option("--json", "as_json", is_flag=True, help="Print the result's fields as JSON.")
def solve(as_json: bool, **given: Any) -> None:
    """Find a subset with the target sum, or the nearest sums.

    Example: enumplus solve 52 40 30 16 --target 69
    """
    problem, options = read_search(**given)
    result = run_with_progress(problem, options)
    if as_json:
        click.echo(json.dumps(asdict(result), default=plain))
    else:
        click.echo(report(problem, result))
    sys.exit(UNDECIDED if result.status == "undecided" else 0)
