"""`enumplus check`."""

import json
import sys

import click

from enumplus._check.checker import Checker
from enumplus._cli.exits import OF_VERDICT
from enumplus._cli.streams import reading
from enumplus._scene.answer import answer_of_trace, with_units
from enumplus._trace import format as trace_format


@click.command()
@click.argument("trace")
@click.option("--json", "as_json", is_flag=True, help="Print ok, status, step and message as JSON.")
def check(trace: str, as_json: bool) -> None:
    """Verify every step of a trace, and name the first false one.

    TRACE is an EnumPlus trace from any program; - is stdin.
    """
    with reading(trace) as stream:
        head, events = trace_format.scan(stream)
        checker = Checker(head.problem)
        verdict = checker.verify(events, head.error)
    if as_json:
        click.echo(json.dumps({"ok": verdict.ok} | vars(verdict)))
    elif verdict.ok:
        click.echo(f"{verdict.message} {answer_of_trace(head.problem, checker.answer, 40)}")
    else:
        lead = f"Step {verdict.step} is false. " if verdict.status == "fault" else ""
        click.echo(lead + with_units(verdict, head.problem))
    sys.exit(OF_VERDICT[verdict.status])
