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
from enumplus._export.html import show_page
from enumplus._export.trace_file import trace_of_search
from enumplus._methods.auto import take_over
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._rivals import RIVALS
from enumplus._rivals.outcome import Outcome
from enumplus._run import format as program_format
from enumplus._scene import shows
from enumplus._scene.comparison import comparison_of
from enumplus._scene.run import run_show, run_title
from enumplus._scene.shows import Part
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._trace import format as trace_format
from enumplus._trace.preprint import record_as_printed

RIVAL_BUDGET = 600_000

_LIGHT_ITEMS = 30
_LIGHT_EXPANSIONS = 600
_LIGHT_BYTES = 100_000


class Search(NamedTuple):
    """A search that has yet to be run."""

    problem: Problem
    options: Options


class TraceFile(NamedTuple):
    """A trace, or a program's run that `enumplus debug` recorded."""

    name: str
    data: bytes


Source: TypeAlias = Search | TraceFile


def start_worker() -> None:
    """Let the server's pages go first, and collect seldom: a search makes hardly any garbage."""
    gc.set_threshold(200_000)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which stops us
    if sys.platform != "win32":
        os.nice(3)


def is_light(*sources: Source) -> bool:
    """Whether these take less time than starting a worker would."""
    return all(map(_is_light, sources))


def _is_light(source: Source) -> bool:
    if isinstance(source, TraceFile):
        return len(source.data) <= _LIGHT_BYTES and len(header_of(source).items) <= _LIGHT_ITEMS
    problem, options = source
    trial = replace(options, max_expansions=_LIGHT_EXPANSIONS)
    few = len(problem.items) <= _LIGHT_ITEMS
    return few and search(problem.items, problem.target, trial).status != "undecided"


def is_program(source: Source) -> bool:
    return isinstance(source, TraceFile) and program_format.is_program(source.data)


def header_of(file: TraceFile) -> Problem:
    """The problem of a trace file."""
    if is_program(file):
        head = program_format.head(file.data)
        return Problem.of(head.items, head.target)
    return trace_format.scan(io.BytesIO(file.data))[0].problem


def as_printed() -> TraceFile:
    """The preprint's Algorithm 2, as printed, on its own example."""
    recording = record_as_printed(*gallery()["paper"].instance)
    return TraceFile("Algorithm 2 as printed", b"".join(trace_format.lines(recording)))


def _part(source: Source) -> Part:
    if is_program(source):
        raise InputError("This is the run of a program, which only the Replay page can show.")
    if isinstance(source, TraceFile):
        return Part.of_file(io.BytesIO(source.data))
    recording = Part.of_search(*source).recording
    result = recording.result and take_over(source.problem, recording.result)
    return Part.of(replace(recording, result=result))


def replay(source: Source) -> str:
    if isinstance(source, TraceFile) and is_program(source):
        return shows.encode(run_show(program_format.read(source.data)))
    return shows.encode(shows.replay_of(_part(source)))


def comparison(*sources: Source) -> str:
    titles = [source.name if isinstance(source, TraceFile) else "" for source in sources]
    parts = []
    for source, title in zip(sources, titles, strict=True):
        try:
            parts.append(_part(source))
        except InputError as error:
            raise InputError(f"{title}: {error}" if title else str(error)) from None
    return shows.encode(comparison_of(parts[0], parts[1], titles))


def exported(source: Source, suffix: str, step: int | None, slides: bool) -> bytes:
    """An export. A trace is not cut to the steps that a replay holds."""
    if suffix == ".html" and isinstance(source, TraceFile) and is_program(source):
        recorded = program_format.read(source.data)
        page = show_page(run_title(recorded), run_show(recorded), step or None)
        return page.encode(errors="replace")
    if suffix != ".jsonl":
        return export(_part(source), suffix, step, slides=slides)
    if isinstance(source, TraceFile):
        return source.data
    return trace_of_search(source.problem, shows.within_budget(*source))


def rivals(problem: Problem) -> list[Outcome]:
    budget = _limits.scaled_for(RIVAL_BUDGET, max(sum(problem.items), 1 << len(problem.items)))
    return [rival.solve(problem.items, problem.target, budget) for rival in RIVALS]


def gradebook(files: Sequence[tuple[str, bytes]]) -> Gradebook:
    if len(files) > _limits.RESULT_FILES:
        raise InputError(f"The app marks up to {_limits.RESULT_FILES:,} files at once.")
    book = Gradebook()
    for name, data in files:
        book.add(name, data)
    return book
