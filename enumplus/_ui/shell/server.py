"""Starting Streamlit on the app."""

import importlib
import os

import click
from streamlit import net_util
from streamlit.web import cli

from enumplus._assets import APP_ROOT
from enumplus._ui.shell import network, workers

# Streamlit itself imports the first two when it first draws a component and an icon.
_FIRST_PAGE = (
    "pandas",
    "PIL.PngImagePlugin",
    "enumplus._ui.problem.problem_bar",
    "enumplus._ui.replay.share",
)


def run_server(host: str, port: int, *, open_browser: bool) -> None:
    """Serve until interrupted. Other settings are in .streamlit/config.toml."""
    # To vet a foreign origin, Streamlit would look for this machine's addresses on the internet.
    net_util.get_external_ip = lambda: None  # type: ignore[assignment]
    net_util.get_internal_ip = lambda: next(iter(network.addresses(host)), None)
    _warm_up()
    click.echo(greeting(host, port, os.environ.get("STREAMLIT_SERVER_BASE_URL_PATH", "")))
    flags = {
        "server.address": host,
        "server.port": port,
        "server.headless": not open_browser,
        "logger.hideWelcomeMessage": True,
    }
    arguments = [f"--{name}={value}" for name, value in flags.items()]
    cli.main(["run", str(APP_ROOT / "app.py"), *arguments], prog_name="streamlit")


def _warm_up() -> None:
    """Do now what the first visitor would otherwise wait for."""
    workers.keep_one_ready()
    for module in _FIRST_PAGE:
        importlib.import_module(module)


def greeting(host: str, port: int, base_path: str) -> str:
    """Where the app is, and where students find it if they can."""
    if host not in network.EVERY_INTERFACE:
        return f"enumplus is at {network.url(host, port, base_path)}  (Ctrl+C stops it)"
    for_others = [
        f"For others on the network {interface}: {network.url(address, port, base_path)}"
        for address, interface in network.addresses(host).items()
    ]
    alone = "This computer is on no network, so nobody else can reach the app yet."
    return "\n".join([greeting("localhost", port, base_path), *(for_others or [alone])])
