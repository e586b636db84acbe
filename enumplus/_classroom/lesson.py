"""The lecture on EnumPlus: the stops in assets/lesson.toml, and the searches that they show."""

import tomllib
from functools import cache
from typing import Any

from enumplus._assets import read_asset
from enumplus._classroom.lesson_marks import MARKS
from enumplus._classroom.rules import HEURISTIC
from enumplus._problem.gallery import instance_of
from enumplus._problem.problem import Problem
from enumplus._scene.run import run_show
from enumplus._scene.shows import Show, excerpt_of, replay_of
from enumplus._scene.stores import stores_show
from enumplus._search.options import Options
from enumplus._textbook import recording as textbook
from enumplus._textbook.settings import Settings
from enumplus._trace.preprint import record_as_printed
from enumplus._trace.recording import Recording, record

_ROW = {"only": "rows", "zoom": 1, "centre": False}


@cache
def _source() -> dict[str, Any]:
    return tomllib.loads(read_asset("lesson.toml").replace("{heuristic}", HEURISTIC))


@cache
def run_named(name: str) -> Recording:
    """One of the lesson's searches."""
    entry = _source()["run"][name]
    if entry.get("printed"):
        return record_as_printed(*instance_of(entry))
    return record(Problem.of(*instance_of(entry)), Options.of(**entry.get("options", {})))


@cache
def stops() -> list[dict[str, Any]]:
    """The stops in the order taught, as assets/player/lesson/types.js describes them."""
    return [
        {"rules": [], "note": ""}
        | stop
        | {
            "pictures": [_picture(picture) for picture in stop["pictures"]],
            "after": _picture(stop["pictures"][-1] | stop["after"]) if "after" in stop else None,
            # JavaScript would put keys that look like numbers in an order of its own.
            "choices": list(stop["choices"].items()),
        }
        for stop in _source()["stop"]
    ]


@cache
def shows() -> dict[str, Show]:
    """By name. Stops that show the same search share it."""
    return {name: _show(name) for name in _source()["run"]}


def _picture(entry: dict[str, Any]) -> dict[str, Any]:
    view = dict(entry)
    picture = {key: view.pop(key) for key in ("run", "caption", "blank", "legend") if key in view}
    if method := view.pop("method", None):
        view["marks"] = MARKS[method](run_named(entry["run"]))
    views = [view]
    if k := view.pop("row", None):
        views.append(_ROW | {"step": view["step"], "levels": [k, k]})
    return picture | {"views": views}


def _show(name: str) -> Show:
    entry = _source()["run"][name]
    if entry.get("stores"):
        return stores_show(Problem.of(*instance_of(entry)))
    if algorithm := entry.get("algorithm"):
        return run_show(textbook.record(Problem.of(*instance_of(entry)), Settings.of(algorithm)))
    run = run_named(name)
    if entry.get("unjudged"):
        return excerpt_of(run, len(run.events), unjudged=True)
    return replay_of(run)
