"""`enumplus serve`."""

import os
import socket

import click

from enumplus import _limits
from enumplus._errors import InputError

_FIRST_PORT = 8501


@click.command()
@click.option("--host", default="127.0.0.1", help="The address to listen on; 0.0.0.0 is all.")
@click.option("--port", type=click.IntRange(1, 65535), help="[default: the first free from 8501]")
@click.option("--no-browser", is_flag=True, help="Do not open a browser.")
def serve(host: str, port: int | None, no_browser: bool) -> None:
    """Open the app. It has no log-in, so by default only this computer can reach it."""
    from enumplus._ui.shell.server import run_server

    _limits.replay_steps()  # a bad setting should stop the server, not each page
    ports = [port] if port else range(_FIRST_PORT, _FIRST_PORT + 100)
    for candidate in ports:
        if not (trouble := _cannot_listen(host, candidate)):
            run_server(host, candidate, open_browser=not no_browser)
            return
    raise InputError(f"Cannot listen on {host}, port {ports[0]}: {trouble}.")


def _cannot_listen(host: str, port: int) -> str | None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except (OSError, TypeError) as error:
        code = getattr(error, "errno", None)
        return os.strerror(code) if code and code > 0 else "no such address"
    return None
