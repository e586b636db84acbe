"""A search with all its steps."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from enumplus._problem.problem import Problem
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._search.result import Result, run


@dataclass(frozen=True)
class Recording:
    """The events of one search.

    `options` is `None` for someone else's search, and `error` says why such a search broke off.
    `result` is there when our solver has just run. `omitted` counts events that were not kept.
    """

    problem: Problem
    events: list[Event] = field(repr=False)
    options: Options | None = None
    error: str | None = None
    omitted: int = 0
    result: Result | None = field(default=None, compare=False)


def record(problem: Problem, options: Options, max_steps: int | None = None) -> Recording:
    """Run the search to its end or its budget, keeping the first `max_steps` events."""
    events: list[Event] = []
    omitted = 0

    def keep_first(event: Event) -> None:
        nonlocal omitted
        if len(events) == max_steps:
            omitted += 1
        else:
            events.append(event)

    with no_collection():
        result = run(problem, options, events.append if max_steps is None else keep_first)
    return Recording(problem, events, options, omitted=omitted, result=result)


@contextmanager
def no_collection() -> Iterator[None]:
    """Events and nodes are all kept, yet scanning them for garbage takes a quarter of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
