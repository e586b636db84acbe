"""Files on the command line, where - is standard input or output."""

import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import IO, Any, TypeVar

import click

from enumplus._files import opened, replacing

F = TypeVar("F", bound=Callable[..., Any])


def reading(name: str) -> AbstractContextManager[IO[bytes]]:
    return nullcontext(sys.stdin.buffer) if name == "-" else opened(name)


def writing(name: str) -> AbstractContextManager[IO[bytes]]:
    return nullcontext(sys.stdout.buffer) if name == "-" else replacing(name)


def output_option(what: str) -> Callable[[F], F]:
    return click.option("-o", "--output", required=True, metavar="FILE", help=what)
