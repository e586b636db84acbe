"""The lesson: the stops in assets/lesson.toml, and the searches that they show."""

import tomllib
from functools import cache
from typing import Any

from enumplus._assets import read_asset
from enumplus._classroom.lesson_marks import MARKS
from enumplus._classroom.rules import HEURISTIC
from enumplus._problem.gallery import instance_of
from enumplus._problem.problem import Problem
from enumplus._scene.shows import Show, encode, excerpt_of, replay_of
from enumplus._search.options import Options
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
        stop
        | {
            "pictures": [_picture(picture) for picture in stop["pictures"]],
            "after": _picture(stop["pictures"][-1] | stop["after"]) if "after" in stop else None,
            # JavaScript would put keys that look like numbers in an order of its own.
            "choices": list(stop["choices"].items()),
        }
        for stop in _source()["stop"]
    ]


@cache
def lesson_json() -> str:
    """What `mountLesson` takes. Stops that show the same search share it."""
    return encode({"stops": stops(), "shows": {name: _show(name) for name in _source()["run"]}})


def _picture(entry: dict[str, Any]) -> dict[str, Any]:
    view = dict(entry)
    run, caption = view.pop("run"), view.pop("caption")
    if method := view.pop("method", None):
        view["marks"] = MARKS[method](run_named(run))
    views = [view]
    if k := view.pop("row", None):
        views.append(_ROW | {"step": view["step"], "levels": [k, k]})
    return {"run": run, "caption": caption, "views": views}


def _show(name: str) -> Show:
    run = run_named(name)
    if _source()["run"][name].get("unjudged"):
        return excerpt_of(run, len(run.events), unjudged=True)
    return replay_of(run)
