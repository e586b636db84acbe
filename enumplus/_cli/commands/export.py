"""`enumplus export`."""

import io
from pathlib import Path
from typing import IO

import click

from enumplus._cli.streams import output_option, reading, writing
from enumplus._export import formats
from enumplus._run.format import is_program
from enumplus._run.recorded import Recorded
from enumplus._textbook.recording import read_run
from enumplus._trace import format as trace_format
from enumplus._trace.recording import Recording


@click.command()
@click.argument("trace")
@output_option("A name that ends in one of the formats; - is stdout.")
@click.option(
    "--format",
    "form",
    type=click.Choice([suffix[1:] for suffix in formats.SUFFIXES], case_sensitive=False),
    help="[default: the name's ending; for stdout html, or pdf with --slides]",
)
@click.option("--step", type=int, help="The step to show.  [default: the last; HTML the first]")
@click.option("--slides", is_flag=True, help="A PDF with one page for each step.")
def export(trace: str, output: str, form: str | None, step: int | None, slides: bool) -> None:
    """Turn a trace or a run into a web page, a figure or a graph.

    Example: enumplus export run.jsonl -o run.html
    """
    with reading(trace) as stream:
        recording = _read(stream)
    if output == "-":
        form = form or ("pdf" if slides else "html")
    suffix = f".{form}" if form else Path(output).suffix
    data = formats.export(recording, suffix, step, slides=slides)
    with writing(output) as stream:
        stream.write(data)


def _read(stream: IO[bytes]) -> Recording | Recorded:
    data = stream.read()
    return read_run(data) if is_program(data) else trace_format.read(io.BytesIO(data))
