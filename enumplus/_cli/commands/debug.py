"""`enumplus debug`."""

import json
import os
import sys
import tempfile
import webbrowser
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal, get_args

import click

from enumplus import _limits
from enumplus._cli.exits import OF_VERDICT
from enumplus._cli.searching import SETTINGS, input_parameters, read_numbers
from enumplus._cli.streams import reading, writing
from enumplus._errors import InputError
from enumplus._files import decode, read_within
from enumplus._programs.child import debug_apart
from enumplus._programs.debugging import Request, verdict
from enumplus._programs.judge.forms import Answer
from enumplus._programs.judge.inputs import whole_items
from enumplus._programs.start.python.source import text_of
from enumplus._run.recorded import Recorded

_SOURCE_BYTES = 2**20
_LANGUAGES: dict[str, Literal["c", "cpp", "java"]] = {
    ".c": "c",
    ".java": "java",
    **dict.fromkeys((".cpp", ".cc", ".cxx", ".c++"), "cpp"),
}


@click.command(context_settings=SETTINGS)
@click.argument("program", metavar="FILE", required=False)
@click.option(
    "--call",
    metavar="EXPR",
    help="How to call it, with the names items and target.  [default: as the file runs itself]",
)
@click.option(
    "--stdin",
    metavar="LAYOUT",
    help='What it reads, such as "n target / items", where / is a line end.  [default: found out]',
)
@click.option(
    "--answer",
    type=click.Choice(get_args(Answer)),
    help="What it gives: yes or no, a count, one subset, all, or the best sum up to the target.",
)
@click.option("--run", metavar="COMMAND", help="Judge a command in any language by what it prints.")
@click.option("--fix", is_flag=True, help="Print a small change that passes, if one was found.")
@input_parameters
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    help="Write the run, and open nothing: .html is the player, and .jsonl is for the app’s Open.",
)
@click.option("--json", "as_json", is_flag=True, help="Print the verdict as JSON; open nothing.")
def debug(program: str | None, output: str | None, as_json: bool, fix: bool, **given: Any) -> None:
    """Find where your subset-sum program goes wrong, and replay it.

    This runs FILE, which is Python, a notebook, C, C++ or Java. Without ITEMS, it hunts for the
    smallest input that the program gets wrong.

    Example: enumplus debug mine.py
    """
    command, data = given.pop("run"), b""
    if program is None and command is None:
        raise click.UsageError("Missing argument 'FILE'.")
    if program is not None:
        with reading(program) as stream:
            data = read_within(stream, _SOURCE_BYTES)
    suffix = Path(output).suffix.lower() if output else ".html"
    _limits.one_of("The output’s ending", suffix, (".html", ".jsonl"))
    if output:
        writing(output)  # refuses an input, before the wait
    call, stdin, answer = (given.pop(name) for name in ("call", "stdin", "answer"))
    recorded = _judged(program or "", data, command, Request(call, *_input(given), stdin, answer))
    judgement = recorded.judgement
    click.echo(json.dumps(_summary(recorded, fix)) if as_json else _report(recorded, fix))
    if output:
        with writing(output) as stream:
            stream.write(_file(recorded, suffix))
    elif not (as_json or command) and (recorded.nodes or recorded.accesses):
        _open(_file(recorded, suffix))
    sys.exit(OF_VERDICT[judgement.status])


def _judged(file: str, data: bytes, command: str | None, request: Request) -> Recorded:
    """Other languages run in processes of their own anyway. Their modules load tree-sitter."""
    if command is not None:
        from enumplus._programs.compiled import command as commands

        with commands.opened(command, file, decode(data)) as any_command:
            return verdict(any_command, request)
    if language := _LANGUAGES.get(Path(file).suffix.lower()):
        from enumplus._programs.compiled.program import opened

        with opened(decode(data), file, language) as compiled:
            return verdict(compiled, request)
    return debug_apart(text_of(data), file, request)


def _input(given: dict[str, Any]) -> tuple[list[int] | None, Fraction | None]:
    if not (given["items"] or given["file"]):
        if given["target"] is not None:
            raise InputError("There is a target but no items. Give both, or neither for a hunt.")
        return None, None
    items, target = read_numbers(**given)
    return whole_items(items), None if target is None else Fraction(target)


def _summary(recorded: Recorded, fix: bool) -> dict[str, object]:
    judgement = recorded.judgement
    summary = {
        "status": judgement.status,
        "message": " ".join(judgement.message.split("\n")),
        "items": recorded.items,
        "target": json.loads(recorded.target or "null"),
        "step": judgement.step,
        "line": judgement.line,
        "started": recorded.started,
    }
    return summary | {"fix": recorded.edit and vars(recorded.edit)} if fix else summary


def _report(recorded: Recorded, fix: bool) -> str:
    """The message, with the line that it names set under that part of it."""
    judgement, lines = recorded.judgement, recorded.judgement.message.split("\n")
    place = f"{recorded.file}, line {judgement.line}: "
    for number, line in enumerate(lines[:2], 1):
        if judgement.line and line.startswith(place):
            code = "".join(recorded.source.split("\n")[judgement.line - 1 : judgement.line])
            lines.insert(number, f"    {code.strip()}")
    if (edit := recorded.edit) and fix:
        lines += [
            f"This change to line {edit.line} passes:",
            f"  - {edit.before}",
            f"  + {edit.after}",
        ]
    elif edit:
        lines.append("--fix prints the change.")
    elif fix and judgement.status == "fault":
        lines.append("No small change was found that passes.")
    return "\n".join(lines)


def _file(recorded: Recorded, suffix: str) -> bytes:
    from enumplus._export.formats import export  # loads Jinja

    return export(recorded, suffix)


def _open(page: bytes) -> None:
    with tempfile.NamedTemporaryFile(prefix="enumplus-", suffix=".html", delete=False) as file:
        file.write(page)
    click.echo(f"The replay is in {file.name}", err=True)
    # Without a display, Python would start a text browser in this terminal.
    if sys.platform != "linux" or os.environ.keys() & {"DISPLAY", "WAYLAND_DISPLAY", "BROWSER"}:
        webbrowser.open(Path(file.name).as_uri())
