"""`enumplus worksheet`."""

from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path

import click

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import NEWEST, USUAL
from enumplus._classroom.moodle import moodle_quiz
from enumplus._classroom.worksheet import printable
from enumplus._cli.assignment import assignment_options, read_assignment
from enumplus._cli.streams import output_option, writing
from enumplus._errors import InputError

_WRITERS: dict[str, Callable[[Assignment], bytes]] = {"html": printable, "xml": moodle_quiz}


@click.command()
@assignment_options
@output_option("A printable sheet (.html), or a Moodle quiz (.xml); - is stdout.")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(_WRITERS), case_sensitive=False),
    help="[default: the name's ending; for stdout html]",
)
@click.option("--key", metavar="FILE", help="Also write the answers to this .html file.")
def worksheet(output: str, form: str | None, key: str | None, **params: object) -> None:
    """Write exercises to print, or to import into Moodle.

    Without --edition or --items, a seed gives the questions of edition 1.

    Example: enumplus worksheet --edition 2 --seed 7 --count 10 -o sheet.html --key key.html
    """
    assignment = read_assignment(params, usual_edition=1)
    form = form or ("html" if output == "-" else Path(output).suffix.lower()[1:])
    if form not in _WRITERS:
        raise InputError("The file name must end in .html or .xml.")
    files = {output: _WRITERS[form](assignment)}
    if key:
        if Path(key).suffix.lower() != ".html" or Path(key).resolve() == Path(output).resolve():
            raise InputError("The key needs a name of its own, ending in .html.")
        files[key] = printable(assignment, key=True)
    # Neither file is replaced unless both can be written.
    with ExitStack() as stack:
        for name, data in files.items():
            stack.enter_context(writing(name)).write(data)
    if params["edition"] is None and assignment.edition < NEWEST and {*assignment.kinds} & {*USUAL}:
        better = f"--edition {NEWEST} gives questions whose answers are harder to guess"
        click.echo(f"These are edition 1's questions; {better}.", err=True)
