"""The site's LICENSES.txt. Check assets/course/notice.txt against any new version of Pyodide."""

import sysconfig
from importlib import metadata
from pathlib import Path

from enumplus._assets import APP_ROOT, ASSETS, read_asset
from enumplus._course.runtime import VERSION


def licences() -> str:
    """A list of all that the site carries, and then the texts of the licences."""
    python = Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    paths = [*sorted((ASSETS / "course/licences").iterdir()), *[python] * python.is_file()]
    theirs = [path for path in metadata.files("sortedcontainers") or [] if path.name == "LICENSE"]
    parts = [
        read_asset("course/notice.txt").format(version=VERSION),
        "enumplus\n\n" + (APP_ROOT / "LICENSE").read_text(encoding="utf-8"),
        *(path.read_text(encoding="utf-8") for path in theirs),
        *(path.read_text(encoding="utf-8") for path in paths),
    ]
    return f"\n{'-' * 79}\n\n".join(parts)
