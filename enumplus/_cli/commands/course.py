"""`enumplus course`."""

from functools import partial
from pathlib import Path

import click

from enumplus._classroom.kinds import NEWEST
from enumplus._cli.assignment import assignment_options, read_assignment
from enumplus._cli.streams import writing
from enumplus._course.output import write_folder, zipped
from enumplus._course.runtime import fetched, supplied
from enumplus._course.site import site_files
from enumplus._errors import InputError
from enumplus._text import counted


@click.command()
@assignment_options
@click.option("--vary", is_flag=True, help="Give each student, and each attempt, other numbers.")
@click.option(
    "-o", "--output", required=True, metavar="FOLDER|FILE.zip", help="A zip is for an LMS."
)
@click.option("--runtime", metavar="DIR", help="Take Pyodide from this folder, and not from npm.")
@click.option(
    "--replaces",
    metavar="OLD.zip",
    type=Path,
    help="An earlier package with the same questions, whose attempts the LMS is to keep.",
)
def course(
    output: str, runtime: str | None, replaces: Path | None, vary: bool, **params: object
) -> None:
    """Write the course as a static site or a SCORM 1.2 package.

    Without --edition, a seed gives the questions of the newest edition.

    Example: enumplus course -o week3.zip --seed 7 --count 6 --vary
    """
    assignment = read_assignment(params | {"vary": int(vary)}, NEWEST)
    is_zip = _names_a_zip(output)
    say = partial(click.echo, err=True)
    python = fetched(say) if runtime is None else supplied(Path(runtime))
    files = site_files(assignment, python, replaces)
    if is_zip:
        with writing(output) as stream:
            stream.write(zipped(files))
        use = "Upload it to an LMS as a SCORM package, or unpack it on a web server."
    else:
        write_folder(Path(output), files)
        use = "Put the folder on a web server, and give students the link to exercises.html."
    say(f"Wrote {output}, with {counted(assignment.count, 'question')}. {use}")
    if caution := assignment.caution():
        say(caution)


def _names_a_zip(output: str) -> bool:
    path = Path(output)
    if output == "-" or path.suffix.lower() == ".zip":
        return True
    looks_like_a_file = path.suffix[1:].isalpha() and not output.endswith(("/", "\\"))
    if not output or (not path.is_dir() and (path.exists() or looks_like_a_file)):
        raise InputError("The output is a folder, or a file whose name ends in .zip.")
    return False
