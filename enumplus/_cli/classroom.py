"""`enumplus worksheet`, `enumplus grade` and `enumplus experiment`."""

from contextlib import ExitStack
from pathlib import Path

import click
from tqdm import tqdm

from enumplus import _limits
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.grading import Gradebook
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.worksheet import moodle_quiz, printable
from enumplus._cli.streams import output_option, reading, writing
from enumplus._errors import InputError
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.sweep import DEFAULT_RUNS, cases_of, rows_csv, sweep
from enumplus._files import read_within
from enumplus._text import counted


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


@click.command()
@click.argument("results", nargs=-1, required=True)
@output_option("The CSV file to write; - is stdout.")
def grade(results: tuple[str, ...], output: str) -> None:
    """Mark students' result files again from their answers.

    A damaged file is named, gets a row with no marks, and does not stop the rest.
    """
    book = Gradebook()
    for name in results:
        try:
            with reading(name) as stream:
                book.add(name, read_within(stream, _limits.RESULT_BYTES))
        except InputError as error:
            book.damaged.append((name, str(error)))
    for name, why in book.damaged:
        click.echo(f"Not marked: {name}: {why}", err=True)
    if not book.marked:
        raise InputError("No file could be marked.")
    with writing(output) as stream:
        stream.write(book.to_csv())
    lines = [f"Marked {counted(len(book.marked), 'file')}.", *book.summary()]
    click.echo("\n".join(lines), err=output == "-")


@click.command(epilog="\b\n" + "\n".join(f"{n:<10} {e.title}" for n, e in EXPERIMENTS.items()))
@click.argument("name", type=click.Choice(list(EXPERIMENTS)), metavar="NAME")
@click.option("--runs", default=DEFAULT_RUNS, help="Instances for each point.")
@click.option("--seed", default=1, help="The first seed.")
@output_option("The CSV file to write; - is stdout.")
def experiment(name: str, runs: int, seed: int, output: str) -> None:
    """Test one of the preprint's claims on seeded instances. NAME is one of those below."""
    cases = cases_of(name, runs, seed)
    with writing(output) as stream:
        batches = tqdm(sweep(name, cases), total=len(cases), leave=False, disable=None)
        rows = [row for batch in batches for row in batch]
        stream.write(rows_csv(rows))
    about = EXPERIMENTS[name]
    report = f"Claim: {about.claim}\nMeasured: {about.finding(rows)}\nVerdict: {about.verdict}"
    click.echo(report, err=output == "-")
