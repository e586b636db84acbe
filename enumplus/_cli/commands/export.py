"""`enumplus export`."""

from pathlib import Path

import click

from enumplus._cli.streams import output_option, reading, writing
from enumplus._export import formats
from enumplus._trace import format as trace_format


@click.command()
@click.argument("trace")
@output_option("A name that ends in .html, .svg, .png, .pdf, .dot or .graphml.")
@click.option("--step", type=int, help="The step to show.  [default: the last; HTML the first]")
@click.option("--slides", is_flag=True, help="A PDF with one page for each step.")
def export(trace: str, output: str, step: int | None, slides: bool) -> None:
    """Turn a trace into a web page, a figure or a graph.

    Example: enumplus export run.jsonl -o run.html
    """
    with reading(trace) as stream:
        recording = trace_format.read(stream)
    data = formats.export(recording, Path(output).suffix, step, slides=slides)
    with writing(output) as stream:
        stream.write(data)
