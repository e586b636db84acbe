"""`enumplus grade`."""

from collections.abc import Iterator

import click

from enumplus import _limits
from enumplus._classroom.grading import Gradebook
from enumplus._cli.streams import output_option, reading, writing
from enumplus._errors import InputError
from enumplus._files import read_within
from enumplus._text import counted


@click.command()
@click.argument("results", nargs=-1, required=True)
@output_option("The CSV file to write; - is stdout.")
def grade(results: tuple[str, ...], output: str) -> None:
    """Mark students' result files again from their answers.

    A damaged file is named, gets a row with no marks, and does not stop the rest. Duplicates
    and files of another assignment are flagged, and come after the class.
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
    click.echo("\n".join(_report(book)), err=output == "-")


def _report(book: Gradebook) -> Iterator[str]:
    groups = book.groups()
    yield f"Marked {counted(len(book.marked), 'file')}."
    for group in groups:
        yield from (f"Flagged: {r.file}: {r.flag}" for r in group.results if r.flag)
    for group in groups:
        yield from group.summary()
        if mistakes := group.common_mistakes():
            yield "Commonest mistakes, each with an address in the app that shows it:"
        for name, students, times, address in mistakes:
            yield f"  {name}: {counted(students, 'student')}, {counted(times, 'time')}"
            yield f"    {address}"
