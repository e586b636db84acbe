"""Starting Streamlit on the app."""

import click
from streamlit import net_util
from streamlit.web import cli

from enumplus._assets import APP_ROOT


def run_server(host: str, port: int, *, open_browser: bool) -> None:
    """Serve until interrupted. Other settings are in .streamlit/config.toml."""
    # Streamlit would ask a public service for this machine's address to vet foreign origins.
    net_util.get_external_ip = lambda: None  # type: ignore[assignment]
    shown = (net_util.get_internal_ip() or "localhost") if host in ("0.0.0.0", "::") else host
    address = f"[{shown}]" if ":" in shown else shown
    click.echo(f"enumplus is at http://{address}:{port}  (Ctrl+C stops it)")
    flags = {
        "server.address": host,
        "server.port": port,
        "server.headless": not open_browser,
        "logger.hideWelcomeMessage": True,
    }
    arguments = [f"--{name}={value}" for name, value in flags.items()]
    cli.main(["run", str(APP_ROOT / "app.py"), *arguments], prog_name="streamlit")
