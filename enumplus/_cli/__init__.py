"""The `enumplus` command."""

import io
import sys

import click

from enumplus._cli import classroom, searching, serving, traces
from enumplus._cli.exits import BAD_INPUT
from enumplus._errors import InputError


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(BAD_INPUT)


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"], "show_default": True},
    epilog="Exit codes: 0 answered, 1 a trace has a fault, 2 bad input, 3 undecided or unfinished.",
)
@click.version_option(package_name="enumplus", message="%(package)s %(version)s")
@click.pass_context
def main(ctx: click.Context) -> None:
    """See, debug and teach the EnumPlus subset-sum search. With no command, open the app."""
    # Windows redirects output in a legacy code page, which has no − or ∞.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if ctx.invoked_subcommand is None:
        ctx.invoke(serving.serve)


for _command in (
    serving.serve,
    searching.solve,
    searching.trace,
    traces.check,
    traces.export,
    classroom.worksheet,
    classroom.grade,
    classroom.experiment,
):
    main.add_command(_command)
