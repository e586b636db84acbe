"""Driving Firefox through WebDriver BiDi. Playwright can drive only a build of its own."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from websockets.sync.client import ClientConnection, connect

_PATIENCE_SECONDS = 180
_PREFERENCES = {
    # With no names and no proxy, it cannot call home.
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    # It would start a dozen processes that one tab has no use for.
    "dom.ipc.processPrelaunch.enabled": False,
    "browser.newtab.preload": False,
    "browser.newtabpage.enabled": False,
    "fission.autostart": False,
}


def find_firefox() -> str | None:
    names = (os.environ.get("FIREFOX", ""), "firefox-esr", "firefox")
    return next(filter(None, map(shutil.which, names)), None)


class FirefoxTab:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        self._ask("session.new", capabilities={})
        self._context = self._ask("browsingContext.create", type="tab")["context"]

    def goto(self, url: str) -> None:
        self._ask("browsingContext.navigate", context=self._context, url=url, wait="complete")

    def evaluate(self, script: str) -> Any:
        """The value of a script, if that is a string, a number or a boolean."""
        target = {"context": self._context}
        outcome = self._ask("script.evaluate", expression=script, target=target, awaitPromise=True)
        if outcome["type"] == "exception":
            raise RuntimeError(outcome["exceptionDetails"]["text"])
        return outcome["result"].get("value")

    def wait_for(self, condition: str) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not self.evaluate(f"Boolean({condition})"):
            if time.monotonic() > deadline:
                raise TimeoutError(f"{condition}\n{self.evaluate('document.body.innerText')}")
            time.sleep(0.1)

    def _ask(self, method: str, **params: object) -> Any:
        self._socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        reply = json.loads(self._socket.recv(_PATIENCE_SECONDS))
        if reply["type"] == "error":
            raise RuntimeError(f"{method}: {reply['message']}")
        return reply["result"]


@contextmanager
def firefox_tab() -> Iterator[FirefoxTab]:
    """A tab of the system's Firefox, with a new profile."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        lines = (f'user_pref("{name}", {json.dumps(to)});\n' for name, to in _PREFERENCES.items())
        Path(profile, "user.js").write_text("".join(lines))
        flags = ["--headless", "--no-remote", "--remote-debugging-port=0", "--profile", profile]
        command, quiet = [find_firefox() or "firefox", *flags], subprocess.DEVNULL
        with subprocess.Popen(command, stdout=quiet, stderr=quiet) as process:
            try:
                with connect(_session_url(Path(profile)), proxy=None, open_timeout=60) as socket:
                    yield FirefoxTab(socket)
            finally:
                process.terminate()


def _session_url(profile: Path) -> str:
    """Firefox notes its port in the profile once it listens."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while time.monotonic() < deadline:
        with suppress(OSError, ValueError):
            server = json.loads((profile / "WebDriverBiDiServer.json").read_bytes())
            return f"ws://127.0.0.1:{server['ws_port']}/session"
        time.sleep(0.1)
    raise TimeoutError("Firefox did not start.")
