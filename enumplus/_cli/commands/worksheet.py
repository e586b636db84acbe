"""`enumplus worksheet`."""

from contextlib import ExitStack
from pathlib import Path

import click

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.worksheet import moodle_quiz, printable
from enumplus._cli.streams import output_option, writing
from enumplus._errors import InputError


@click.command()
@click.option("--seed", default=1, help="The same seed gives the same questions.")
@click.option("--count", default=len(KINDS), help="How many questions.")
@click.option("--level", default=1, help="1, 2 or 3.")
@click.option("--kinds", default=",".join(KINDS), help="The kinds, which take turns.")
@output_option("A printable sheet (.html), or a Moodle quiz (.xml).")
@click.option("--key", metavar="FILE", help="Also write the answers to this .html file.")
def worksheet(output: str, key: str | None, **params: object) -> None:
    """Write exercises to print, or to import into Moodle.

    Example: enumplus worksheet --seed 7 --count 10 -o sheet.html --key key.html
    """
    assignment = Assignment.from_params(params)
    suffix = Path(output).suffix.lower()
    if suffix not in (".html", ".xml"):
        raise InputError("The file name must end in .html or .xml.")
    files = {output: moodle_quiz(assignment) if suffix == ".xml" else printable(assignment)}
    if key:
        if Path(key).suffix.lower() != ".html" or Path(key).resolve() == Path(output).resolve():
            raise InputError("The key needs a name of its own, ending in .html.")
        files[key] = printable(assignment, key=True)
    # Neither file is replaced unless both can be written.
    with ExitStack() as stack:
        for name, data in files.items():
            stack.enter_context(writing(name)).write(data)
