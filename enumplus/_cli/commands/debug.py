"""`enumplus debug`."""

import json
import os
import sys
import tempfile
import webbrowser
from fractions import Fraction
from pathlib import Path
from typing import Any

import click

from enumplus import _limits
from enumplus._cli.exits import OF_VERDICT
from enumplus._cli.searching import SETTINGS, input_parameters, read_numbers
from enumplus._cli.streams import reading, writing
from enumplus._errors import InputError
from enumplus._files import decode, read_within
from enumplus._programs.child import debug_apart
from enumplus._programs.judge.inputs import whole_items
from enumplus._run import format as program_format
from enumplus._run.recorded import Recorded

_SOURCE_BYTES = 2**20


@click.command(context_settings=SETTINGS)
@click.argument("program", metavar="FILE")
@click.option(
    "--call",
    metavar="EXPR",
    help="How to call it, with the names items and target.  [default: the evident entry point]",
)
@input_parameters
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    help="Write the run, and open nothing: .html is the player, and .jsonl is for the app’s Open.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the verdict as JSON; open nothing.")
def debug(program: str, call: str | None, output: str | None, as_json: bool, **given: Any) -> None:
    """Find where your own Python program for subset sum first goes wrong, and replay it.

    This runs FILE. Without ITEMS, it hunts for the smallest input that the program gets wrong.

    Example: enumplus debug mine.py --call "has_sum(items, len(items), target)"
    """
    with reading(program) as stream:
        source = decode(read_within(stream, _SOURCE_BYTES))
    suffix = Path(output).suffix.lower() if output else ".html"
    _limits.one_of("The output’s ending", suffix, (".html", ".jsonl"))
    if output:
        writing(output)  # refuses an input, before the wait
    recorded = debug_apart(source, program, call, *_input(given))
    judgement = recorded.judgement
    click.echo(json.dumps(_summary(recorded)) if as_json else _report(recorded))
    if output:
        with writing(output) as stream:
            stream.write(_file(recorded, suffix))
    elif not as_json and recorded.nodes:
        _open(_file(recorded, suffix))
    sys.exit(OF_VERDICT[judgement.status])


def _input(given: dict[str, Any]) -> tuple[list[int] | None, Fraction | None]:
    if not (given["items"] or given["file"]):
        if given["target"] is not None:
            raise InputError("There is a target but no items. Give both, or neither for a hunt.")
        return None, None
    items, target = read_numbers(**given)
    return whole_items(items), None if target is None else Fraction(target)


def _summary(recorded: Recorded) -> dict[str, object]:
    status, message, step, line, _ = vars(recorded.judgement).values()
    return {
        "status": status,
        "message": " ".join(message.split("\n")),
        "items": recorded.items,
        "target": json.loads(recorded.target or "null"),
        "step": step,
        "line": line,
    }


def _report(recorded: Recorded) -> str:
    """The message, with the line that it names set under that part of it."""
    judgement, lines = recorded.judgement, recorded.judgement.message.split("\n")
    if judgement.line:
        code = recorded.source.split("\n")[judgement.line - 1].strip()
        lines.insert(2, f"    {code}")
    return "\n".join(lines)


def _file(recorded: Recorded, suffix: str) -> bytes:
    if suffix == ".jsonl":
        return b"".join(program_format.lines(recorded))
    from enumplus._export.html import show_page  # loads Jinja
    from enumplus._scene.run import run_show, run_title

    return show_page(run_title(recorded), run_show(recorded)).encode(errors="replace")


def _open(page: bytes) -> None:
    with tempfile.NamedTemporaryFile(prefix="enumplus-", suffix=".html", delete=False) as file:
        file.write(page)
    click.echo(f"The replay is in {file.name}", err=True)
    # Without a display, Python would start a text browser in this terminal.
    if sys.platform != "linux" or os.environ.keys() & {"DISPLAY", "WAYLAND_DISPLAY", "BROWSER"}:
        webbrowser.open(Path(file.name).as_uri())
