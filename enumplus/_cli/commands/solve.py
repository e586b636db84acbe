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
from enumplus._problem.problem import Problem
from enumplus._scene.answer import TRY_AUTO
from enumplus._search.options import METHODS, Options
from enumplus._search.result import Result
from enumplus._text import plain


@click.command(context_settings=SETTINGS)
@problem_parameters
@click.option(
    "--method",
    type=click.Choice(METHODS),
    default=METHODS[0],
    help="The paper's search, or whichever exact method suits the problem, for about 30 s at most.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the result's fields as JSON.")
def solve(method: str, as_json: bool, **given: Any) -> None:
    """Find a subset with the target sum, or the nearest sums.

    Example: enumplus solve 52 40 30 16 --target 69
    """
    problem, options = read_search(**given)
    result = (_run_auto if method == "auto" else run_with_progress)(problem, options)
    if as_json:
        click.echo(json.dumps(vars(result) | {"stats": asdict(result.stats)}, default=plain))
        if result.status == "undecided" and method != "auto":
            click.echo(TRY_AUTO, err=True)
    else:
        click.echo(report(problem, result))
    sys.exit(UNDECIDED if result.status == "undecided" else 0)


def _run_auto(problem: Problem, options: Options) -> Result:
    """In a terminal, a run that lasts shows how much of its time it has used."""
    from tqdm import tqdm

    from enumplus._methods import auto  # which loads numpy

    layout = "Time used: {percentage:3.0f}%|{bar}|"
    with tqdm(total=auto.SECONDS, bar_format=layout, delay=0.5, leave=False, disable=None) as bar:
        return auto.run(problem, options, progress=lambda seconds: bar.update(seconds - bar.n))
