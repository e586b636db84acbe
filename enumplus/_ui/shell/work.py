"""What pages ask workers to do. Arguments and results cross between processes."""

import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from enumplus import _limits
from enumplus._classroom.grading import Gradebook
from enumplus._errors import InputError
from enumplus._export.formats import export
from enumplus._export.trace_file import trace_of_search
from enumplus._links import Choice
from enumplus._methods.auto import take_over
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._run import format as run_format
from enumplus._run.recorded import Recorded
from enumplus._scene import shows
from enumplus._scene.comparison import comparison_of
from enumplus._scene.run import run_show
from enumplus._scene.shows import Part
from enumplus._scene.stores import stores_show
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._textbook import recording
from enumplus._textbook.running import outcome
from enumplus._textbook.settings import Settings
from enumplus._trace import format as trace_format
from enumplus._trace.preprint import record_as_printed

_LIGHT_ITEMS = 30
_LIGHT_EXPANSIONS = 600
_LIGHT_WORK = 3_000
_LIGHT_BYTES = 100_000
_TABLES = ("table", "one-row")


class Search(NamedTuple):
    """A search that has yet to be run."""

    problem: Problem
    options: Options


class TextbookRun(NamedTuple):
    """The same for one of the textbook's algorithms."""

    problem: Problem
    settings: Settings


class TraceFile(NamedTuple):
    """A trace, or the saved run of a program or of a textbook algorithm."""

    name: str
    data: bytes


Source: TypeAlias = Search | TextbookRun | TraceFile


def start_worker() -> None:
    """Let the server's pages go first, and collect seldom: a search makes hardly any garbage."""
    gc.set_threshold(3_000_000)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which stops us
    if sys.platform != "win32":
        os.nice(3)


def is_light(*sources: Source) -> bool:
    """Whether these take less time than starting a worker would."""
    return all(map(_is_light, sources))


def _is_light(source: Source) -> bool:
    if isinstance(source, TraceFile):
        return len(source.data) <= _LIGHT_BYTES and len(problem_in(source).items) <= _LIGHT_ITEMS
    if len(source.problem.items) > _LIGHT_ITEMS:
        return False
    if isinstance(source, TextbookRun):
        is_narrow = source.problem.target < _LIGHT_WORK or source.settings.algorithm not in _TABLES
        return is_narrow and outcome(*source, _LIGHT_WORK).work < _LIGHT_WORK
    problem, options = source
    trial = replace(options, max_expansions=_LIGHT_EXPANSIONS)
    return search(problem.items, problem.target, trial).status != "undecided"


def source_of(problem: Problem, choice: Choice) -> Search | TextbookRun:
    return Search(problem, choice) if isinstance(choice, Options) else TextbookRun(problem, choice)


def _is_run(source: Source) -> bool:
    """Whether it is made of calls and cells, where a trace is made of EnumPlus's events."""
    if isinstance(source, TraceFile):
        return run_format.is_program(source.data)
    return isinstance(source, TextbookRun)


def problem_in(source: Source) -> Problem:
    """Of a file, only the header is read."""
    if not isinstance(source, TraceFile):
        return source.problem
    if _is_run(source):
        return recording.problem_of(run_format.head(source.data))
    return trace_format.scan(io.BytesIO(source.data))[0].problem


def as_printed() -> TraceFile:
    """The preprint's Algorithm 2, as printed, on its own example."""
    printed = record_as_printed(*gallery()["paper"].instance)
    return TraceFile("Algorithm 2 as printed", b"".join(trace_format.lines(printed)))


def _recorded(source: Source) -> Part | Recorded:
    if isinstance(source, TextbookRun):
        return recording.record(*source, budget=_limits.APP_NODES)
    if isinstance(source, TraceFile):
        data = source.data
        return recording.read_run(data) if _is_run(source) else Part.of_file(io.BytesIO(data))
    searched = Part.of_search(*source).recording
    result = searched.result and take_over(source.problem, searched.result)
    return Part.of(replace(searched, result=result))


def replay(source: Source) -> str:
    run = _recorded(source)
    return shows.encode(shows.replay_of(run) if isinstance(run, Part) else run_show(run))


def comparison(*sources: Source) -> str:
    titles = [source.name if isinstance(source, TraceFile) else "" for source in sources]
    runs = []
    for source, title in zip(sources, titles, strict=True):
        try:
            runs.append(run := _recorded(source))
            if isinstance(run, Recorded) and not run.textbook:
                raise InputError("This is a program’s run, which only the Replay page can show.")
        except InputError as error:
            raise InputError(f"{title}: {error}" if title else str(error)) from None
    return shows.encode(comparison_of(runs[0], runs[1], titles))


def stores(problem: Problem) -> str:
    return shows.encode(stores_show(problem))


def exported(source: Source, suffix: str, step: int | None, slides: bool) -> bytes:
    """An export. A trace is not cut to the steps that a replay holds."""
    if suffix == ".jsonl" and isinstance(source, TraceFile):
        return source.data
    if suffix == ".jsonl" and isinstance(source, Search):
        return trace_of_search(source.problem, shows.within_budget(*source))
    run = _recorded(source)
    if suffix == ".html" and isinstance(run, Recorded):
        step = step or None  # a program's run then opens where it goes wrong
    return export(run, suffix, step, slides=slides)


def gradebook(files: Sequence[tuple[str, bytes]]) -> Gradebook:
    if len(files) > _limits.RESULT_FILES:
        raise InputError(f"The app marks up to {_limits.RESULT_FILES:,} files at once.")
    book = Gradebook()
    for name, data in files:
        book.add(name, data)
    return book
