"""The `enumplus` command."""

import importlib
import io
import pkgutil
import sys

import click

from enumplus._cli import commands
from enumplus._cli.exits import BAD_INPUT
from enumplus._errors import InputError


def _load(name: str) -> click.Command:
    command: click.Command = getattr(importlib.import_module(f"{commands.__name__}.{name}"), name)
    return command


class _Commands(click.Group):
    """Loads a command only when it is asked for, so that none pays for another's imports."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return [module.name for module in pkgutil.iter_modules(commands.__path__)]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _load(cmd_name) if cmd_name in self.list_commands(ctx) else None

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
    epilog="Exit codes: 0 answered, 1 fault found, 2 bad input, 3 undecided, unfinished, unjudged.",
)
@click.version_option(package_name="enumplus", message="%(package)s %(version)s")
@click.pass_context
def main(ctx: click.Context) -> None:
    """See, debug and teach algorithms for subset sum. With no command, open the app."""
    # Windows redirects output in a legacy code page, which has no − or ∞.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if ctx.invoked_subcommand is None:
        ctx.invoke(_load("serve"))
