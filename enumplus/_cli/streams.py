"""Files on the command line, where - is standard input or output.

What a command has read, it cannot write over.
"""

import os
import stat
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from pathlib import Path
from typing import IO, Any, TypeVar

import click

from enumplus._errors import InputError
from enumplus._files import opened, replacing

F = TypeVar("F", bound=Callable[..., Any])


def protect(name: str) -> None:
    """Make `writing` refuse this file, by any path or link that leads to it."""
    with suppress(OSError):
        status = os.fstat(sys.stdin.fileno()) if name == "-" else Path(name).stat()
        if stat.S_ISREG(status.st_mode):
            _inputs().append(status)


def reading(name: str) -> AbstractContextManager[IO[bytes]]:
    protect(name)
    return nullcontext(sys.stdin.buffer) if name == "-" else opened(name)


def writing(name: str) -> AbstractContextManager[IO[bytes]]:
    if name == "-":
        return nullcontext(sys.stdout.buffer)
    with suppress(OSError):
        # Resolved as `replacing` resolves it, which takes missing/../a.csv for a.csv.
        status = Path(os.path.realpath(name)).stat()
        if any(os.path.samestat(status, read) for read in _inputs()):
            raise InputError(f"{name} is an input, and would be lost. Give the output a new name.")
    return replacing(name)


def output_option(what: str) -> Callable[[F], F]:
    return click.option("-o", "--output", required=True, metavar="FILE", help=what)


def _inputs() -> list[os.stat_result]:
    inputs: list[os.stat_result] = click.get_current_context().meta.setdefault(__name__, [])
    return inputs
