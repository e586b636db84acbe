"""Finding and starting Chromium. `python -m tools.browser` installs it where there is none."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, BrowserContext, sync_playwright

from enumplus._export import printing

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_ARGUMENTS = [*_QUIET, "--host-resolver-rules=MAP *.test 127.0.0.1"]


@contextmanager
def chromium(*flags: str) -> Iterator[Browser]:
    """The system's Chromium, or else Playwright's own. Every name under .test is loopback."""
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=printing.browser(), args=[*_ARGUMENTS, *flags]
        )


def with_profile(browser: Browser, folder: Path, *flags: str, **settings: Any) -> BrowserContext:
    """Another such browser, which keeps the scripts that it has fetched and compiled."""
    return browser.browser_type.launch_persistent_context(
        folder, executable_path=printing.browser(), args=[*_ARGUMENTS, *flags], **settings
    )


def install() -> None:
    if printing.browser():
        return
    with sync_playwright() as playwright:
        if Path(playwright.chromium.executable_path).exists():
            return
    # On Debian the package also brings the libraries and fonts that a bare server lacks.
    is_debian = shutil.which("apt-get") and "\nID=debian" in Path("/etc/os-release").read_text()
    if is_debian and os.geteuid() == 0:
        subprocess.run(["apt-get", "update"], check=True)
        subprocess.run(["apt-get", "install", "--yes", "chromium-headless-shell"], check=True)
    else:
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    install()
