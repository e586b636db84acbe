"""The site's files. Each page holds the whole site, and so opens from disk too."""

import hashlib
from pathlib import Path

import sortedcontainers

from enumplus import _limits
from enumplus._assets import ASSETS, read_asset
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.respond import respond
from enumplus._classroom.lectures.unit import unit
from enumplus._course.in_browser.replay import replay
from enumplus._course.licences import licences
from enumplus._course.manifest import manifest
from enumplus._course.output import Files, zipped
from enumplus._export import bundle
from enumplus._export.html import fill
from enumplus._fields import AS_PRINTED
from enumplus._problem.gallery import gallery
from enumplus._scene.shows import encode
from enumplus._textbook.settings import ALGORITHMS

PAGES = {"index": "Replay", "lesson": "Lesson", "exercises": "Exercises", "code": "Your code"}

_PROGRAMS = {"memo": "A memo", "table": "A table", "script": "A script with input"}
_NOT_IN_A_BROWSER = (
    *("_app", "_cli", "_experiments", "_export", "_methods", "_solutions", "_ui"),
    "_programs/compiled",
)


def site_files(assignment: Assignment, runtime: Files, replaces: Path | None = None) -> Files:
    """Everything that goes to the web server or the LMS. See `manifest` for `replaces`."""
    # Some servers send .mjs with a type that no browser will run.
    files = {name.replace(".mjs", ".js"): data for name, data in runtime.items()}
    files["worker.js"] = read_asset("course/worker.js").encode()
    files["enumplus.zip"] = zipped(_python_files())
    files["LICENSES.txt"] = licences().encode()
    build = hashlib.sha256(files["worker.js"] + files["enumplus.zip"]).hexdigest()[:12]
    shared = {
        "pages": PAGES,
        "content": encode(_content(assignment) | {"build": build}),
        "script": bundle.script("../course/site.js"),
        "styles": bundle.styles() + read_asset("course/site.css") + read_asset("course/replay.css"),
    }
    pages = {f"{page}.html": fill("course.html.jinja", page=page, **shared) for page in PAGES}
    files = {name: text.encode() for name, text in pages.items()} | files
    return {"imsmanifest.xml": manifest(assignment, files, replaces)} | files


def _content(assignment: Assignment) -> dict[str, object]:
    """What the pages show before Python is up. assets/course/types.js describes it."""
    examples = [(name, example.title, example.shows) for name, example in gallery().items()]
    return {
        "replay": replay({"link": {}}),
        "examples": [*examples, ("preprint", *AS_PRINTED)],
        "algorithms": ALGORITHMS,
        "lesson": unit({}),
        "assignment": assignment.params(),
        "firstView": respond({"link": assignment.params()}),
        "longestName": _limits.NAME_CHARACTERS,
        "programs": [
            (title, read_asset(f"course/{name}.py.txt")) for name, title in _PROGRAMS.items()
        ],
    }


def _python_files() -> Files:
    """The browser's site-packages, laid out as the wheel is."""
    assets = ("gallery.toml", "lesson.toml")
    files = {f"enumplus/_app/assets/{name}": (ASSETS / name).read_bytes() for name in assets}
    for folder in (Path(__file__).parents[1], Path(sortedcontainers.__file__).parent):
        for path in sorted(folder.rglob("*.py")):
            if not any(path.is_relative_to(folder / part) for part in _NOT_IN_A_BROWSER):
                files[path.relative_to(folder.parent).as_posix()] = path.read_bytes()
    return files
