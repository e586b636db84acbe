"""Running nginx on loopback."""

import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tools.server import wait_until_up

# Debian keeps it outside an ordinary user's PATH.
NGINX = shutil.which("nginx", path=f"{os.environ.get('PATH', '')}{os.pathsep}/usr/sbin")

_TEMPORARY = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


@contextmanager
def proxying(sites: str, port: int, health: str) -> Iterator[None]:
    """nginx with these `server` blocks, once `health` answers on their port."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        paths = "".join(f"{name}_temp_path {name};" for name in _TEMPORARY)
        Path(folder, "nginx.conf").write_text(
            "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\n"
            f"http {{ access_log off; {paths}\n{sites}\n}}"
        )
        command = [NGINX or "nginx", "-p", folder, "-c", "nginx.conf"]
        with subprocess.Popen(command, stderr=log) as process:
            try:
                wait_until_up(process, log, port, health)
                yield
            finally:
                process.kill()
