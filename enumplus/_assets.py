"""Where app.py, pages/ and assets/ are: inside an installed wheel, or beside the package."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
APP_ROOT = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent
ASSETS = APP_ROOT / "assets"


def read_asset(name: str) -> str:
    """The text of a file under assets/."""
    return (ASSETS / name).read_text(encoding="utf-8")
