"""Joining the player's modules into one script, so that nobody needs a JavaScript build."""

import posixpath
import re
from functools import cache

from enumplus._assets import ASSETS, read_asset

_IMPORT = re.compile(r'^import (\{[^}]*\}) from "([^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:function|class|const) (\w+))", re.MULTILINE)
# Comments that have their lines to themselves are a quarter of the source.
_COMMENT = re.compile(r"^ *(?://.*|/\*\*(?:[^*]|\*(?!/))*\*/)\n", re.MULTILINE)


@cache
def script(entry: str) -> str:
    """One module with `entry` and all that it imports, each in a scope of its own.

    It knows the two forms that the player uses: `import { a, b } from "./x.js"`, and `export`
    before a declaration.
    """
    linked: dict[str, str] = {}

    def resolve(name: str) -> str:
        def imported(match: re.Match[str]) -> str:
            path = posixpath.normpath(posixpath.join(posixpath.dirname(name), match[2]))
            if path not in linked:
                source = resolve(path)
                exports = ", ".join(_EXPORT.findall(source))
                body = f"{_EXPORT.sub('', source)}return {{ {exports} }};"
                linked[path] = f'modules["{path}"] = (() => {{\n{body}\n}})();'
            return f'const {match[1]} = modules["{path}"];'

        return _IMPORT.sub(imported, _COMMENT.sub("", read_asset(f"player/{name}")))

    main = resolve(entry)
    return "\n".join(["const modules = {};", *linked.values(), main])


@cache
def styles() -> str:
    """All of the player's style sheets, the theme first."""
    sheets = sorted((ASSETS / "player").rglob("*.css"), key=lambda s: (s.stem != "theme", s.name))
    return "\n".join(sheet.read_text(encoding="utf-8") for sheet in sheets)
