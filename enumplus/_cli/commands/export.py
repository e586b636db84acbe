"""`enumplus export`."""

from pathlib import Path

import click

from enumplus._cli.streams import output_option, reading, writing
from enumplus._export import formats
from enumplus._trace import format as trace_format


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
    """Turn a trace into a web page, a figure or a graph.

    Example: enumplus export run.jsonl -o run.html
    """
    with reading(trace) as stream:
        recording = trace_format.read(stream)
    if output == "-":
        form = form or ("pdf" if slides else "html")
    suffix = f".{form}" if form else Path(output).suffix
    data = formats.export(recording, suffix, step, slides=slides)
    with writing(output) as stream:
        stream.write(data)
