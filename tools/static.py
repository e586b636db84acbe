"""A static web server on loopback, as careless as an LMS's may be."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: object) -> str:
        """It knows neither .mjs nor .wasm."""
        known = {".html": "text/html", ".js": "text/javascript"}
        return known.get(Path(str(path)).suffix, "application/octet-stream")

    def handle(self) -> None:
        with suppress(ConnectionError):  # a tab was closed during a download
            super().handle()

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextmanager
def serving_folder(folder: Path) -> Iterator[str]:
    """The URL of a folder, without a final slash."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
