"""`enumplus subsets`."""

import json
import sys
from functools import partial
from typing import Any

import click

from enumplus import _limits
from enumplus._cli.exits import UNDECIDED
from enumplus._cli.searching import SETTINGS, input_parameters, read_problem
from enumplus._problem.problem import Problem
from enumplus._solutions.subsets import Tally, describe, list_subsets
from enumplus._text import number, plain

_ENDINGS = {
    "complete": "",
    "limit": " Listed {:,}; raise --limit to go on.",
    "too hard": " Listed {:,}, and gave up looking for another.",
}


@click.command(context_settings=SETTINGS)
@input_parameters
@click.option("--limit", default=1000, help="List at most this many; 0 only counts them.")
@click.option("--json", "as_json", is_flag=True, help="Print the count and the subsets as JSON.")
def subsets(limit: int, as_json: bool, **given: Any) -> None:
    """List the subsets with the target sum, and count them.

    Example: enumplus subsets 1 2 3 4 5 --target 6
    """
    _limits.whole_number("--limit", limit, 0, sys.maxsize)
    problem = read_problem(**given)
    # Each zero doubles the count, which can so grow longer than Python will print.
    restore = partial(sys.set_int_max_str_digits, sys.get_int_max_str_digits())
    click.get_current_context().call_on_close(restore)
    sys.set_int_max_str_digits(0)
    tally = _print_json(problem, limit) if as_json else _print_text(problem, limit)
    sys.exit(UNDECIDED if tally.ending == "too hard" else 0)


def _print_text(problem: Problem, limit: int) -> Tally:
    tally = list_subsets(problem, limit, lambda subset: click.echo(describe(problem, subset)))
    headline = tally.headline(f"W({number(problem.given_target)})")
    ending = " No subset has this sum." if tally.count == 0 else _ENDINGS[tally.ending]
    click.echo(f"{headline}.{ending.format(tally.listed)}")
    return tally


def _print_json(problem: Problem, limit: int) -> Tally:
    found: list[list[int]] = []
    tally = list_subsets(problem, limit, found.append)
    fields = {
        "count": tally.count,
        "complete": tally.ending == "complete",
        "subsets": [[problem.given[i] for i in subset] for subset in found],
        "indices": found,
    }
    click.echo(json.dumps(fields, default=plain))
    return tally
