"""`enumplus slides`."""

from pathlib import Path
from typing import Any

import click

from enumplus._classroom.lectures import unit
from enumplus._cli.searching import SETTINGS, input_parameters, read_problem
from enumplus._cli.streams import output_option, writing
from enumplus._errors import InputError
from enumplus._export.html import slides_page
from enumplus._export.printing import printed


@click.command(context_settings=SETTINGS)
@input_parameters
@click.option(
    "--lecture", type=click.Choice(list(unit.TITLES)), default="enumplus", help="Which lecture."
)
@output_option("A page to open and print (.html), or a .pdf, which needs Chrome, Chromium or Edge.")
def slides(lecture: str, output: str, **given: Any) -> None:
    """Write a lecture as slides.

    Each answer is on the page after its question. The lectures on backtracking and tables use your
    items and target, if you give them.

    Example: enumplus slides 5 10 12 13 15 18 --target 30 --lecture backtracking -o week1.html
    """
    suffix = ".html" if output == "-" else Path(output).suffix.lower()
    if suffix not in (".html", ".pdf"):
        raise InputError("The file name must end in .html or .pdf.")
    has_numbers = given["items"] or given["file"] or given["target"] is not None
    if has_numbers and lecture not in unit.STOPS:
        raise InputError(
            "The lecture on EnumPlus keeps its own numbers. For yours, add "
            "--lecture backtracking or --lecture tables."
        )
    content = unit.lecture(lecture, read_problem(**given) if has_numbers else None)
    page = slides_page(content["title"], content)
    data = printed(page) if suffix == ".pdf" else page.encode()
    with writing(output) as stream:
        stream.write(data)
    for stop in content["stops"]:
        if stop["note"]:
            click.echo(f"{stop['title']}: {stop['note']}", err=True)
