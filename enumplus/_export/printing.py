"""One of our pages as a PDF, printed by a browser that is on this computer."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from enumplus._errors import InputError

# The headless shell is first, since it opens a page for under half the processor time.
_BROWSERS = (
    *("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "microsoft-edge"),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
_FLAGS = ("--headless", "--no-pdf-header-footer", "--disable-background-networking")
_SECONDS = 120
_INSTEAD = "Write an .html file instead, open it, and press “Print, or save as PDF”."


def browser() -> str | None:
    """The one that CHROMIUM names, or the first that is installed."""
    return next(filter(None, map(shutil.which, (os.environ.get("CHROMIUM", ""), *_BROWSERS))), None)


def printed(page: str) -> bytes:
    if not (program := browser()):
        raise InputError(f"A PDF needs Chrome, Chromium or Edge, and none was found. {_INSTEAD}")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        source, pdf = Path(folder, "page.html"), Path(folder, "page.pdf")
        source.write_text(page, encoding="utf-8")
        flags = [*_FLAGS, f"--user-data-dir={Path(folder, 'profile')}", f"--print-to-pdf={pdf}"]
        # Chromium does not start as root with its sandbox on, and this page is our own.
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            flags.append("--no-sandbox")
        try:
            command = [program, *flags, source.as_uri()]
            subprocess.run(command, capture_output=True, timeout=_SECONDS, check=True)
            return pdf.read_bytes()
        except (OSError, subprocess.SubprocessError):
            raise InputError(f"{program} did not print the slides. {_INSTEAD}") from None
