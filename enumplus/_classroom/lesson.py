"""The lesson: the stops in assets/lesson.toml, each with the search that it shows."""

import tomllib
from functools import cache
from typing import Any

from enumplus._assets import read_asset
from enumplus._problem.gallery import instance_of
from enumplus._problem.problem import Problem
from enumplus._scene.shows import encode, replay_of
from enumplus._search.options import Options
from enumplus._trace.recording import Recording, record


def stops() -> list[dict[str, Any]]:
    """The stops, in order."""
    return list(tomllib.loads(read_asset("lesson.toml"))["stop"])


def run_of(stop: dict[str, Any]) -> Recording:
    """The search that a stop shows."""
    return record(Problem.of(*instance_of(stop["run"])), Options.of(**stop.get("options", {})))


@cache
def lesson_json() -> str:
    """What assets/player/lesson.js takes."""
    every = stops()
    shows = [replay_of(run_of(stop)) for stop in every]
    return encode({"stops": every, "shows": shows})
