"""Running the app on loopback."""

import http.client
import os
import posixpath
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import IO, NamedTuple

import psutil

SERVE = (sys.executable, "-m", "enumplus", "serve", "--no-browser", "--port")


class Server(NamedTuple):
    url: str
    port: int
    process: psutil.Process


def streamlit_run(script: str) -> list[str]:
    """The command that serves a Streamlit script, less its port."""
    flags = ["--server.headless=true", "--browser.gatherUsageStats=false"]
    return [
        sys.executable,
        "-m",
        "streamlit",
        "run",
        script,
        *flags,
        "--server.address=127.0.0.1",
        "--server.port",
    ]


@contextmanager
def serving(
    command: Sequence[str] = SERVE, port: int | None = None, env: Mapping[str, str] | None = None
) -> Iterator[Server]:
    """A new server, started in an empty folder. Leaving fails if it has logged a traceback."""
    port, env = port or free_port(), {**os.environ, **(env or {})}
    base_path = env.get("STREAMLIT_SERVER_BASE_URL_PATH", "")
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen(
            [*command, str(port)],
            cwd=folder,
            env=env,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )
        try:
            wait_until_up(process, log, port, posixpath.join("/", base_path, "_stcore/health"))
            yield Server(f"http://127.0.0.1:{port}", port, psutil.Process(process.pid))
        finally:
            with suppress(psutil.NoSuchProcess):
                for child in psutil.Process(process.pid).children(recursive=True):
                    child.kill()
            process.kill()
            process.wait()
        log.seek(0)
        if "Traceback" in (text := log.read()):
            raise RuntimeError(f"The server logged an error:\n{text}")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def wait_until_up(process: subprocess.Popen[bytes], log: IO[str], port: int, path: str) -> None:
    """Wait for a server to answer at a path, or fail with its log."""
    deadline = time.monotonic() + 120
    while not _is_up(port, path):
        if process.poll() is not None or time.monotonic() > deadline:
            log.seek(0)
            raise RuntimeError(f"The server did not start:\n{log.read()}")
        time.sleep(0.1)


def _is_up(port: int, path: str) -> bool:
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=5)
    try:
        connection.request("GET", path)
        return connection.getresponse().status == 200
    except OSError:
        return False
    finally:
        connection.close()
