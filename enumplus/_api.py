"""The public functions. Modules that are slow to load are imported when they are first needed."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING, Any, overload

from enumplus import _limits
from enumplus._check import checker
from enumplus._check.checker import Verdict
from enumplus._files import opened, replacing
from enumplus._problem.problem import Number, Problem
from enumplus._run import format as run_format
from enumplus._run.recorded import Recorded, count_steps
from enumplus._search.events import Event
from enumplus._search.options import METHODS, Options
from enumplus._search.result import Result, run
from enumplus._textbook.recording import record_under
from enumplus._textbook.settings import Settings
from enumplus._trace import format as trace_format
from enumplus._trace import recording
from enumplus._trace.recorder import Recorder, SetSum

if TYPE_CHECKING:
    import networkx as nx


class Trace:
    """A recorded search, from `record`, `load_trace` or `traced`. A notebook shows the player."""

    def __init__(self, _recording: recording.Recording) -> None:
        self._recording = _recording

    @property
    def items(self) -> tuple[int, ...]:
        """The items as searched: a_k is `items[k - 1]`."""
        return self._recording.problem.items

    @property
    def target(self) -> int:
        """The target as searched."""
        return self._recording.problem.target

    @property
    def events(self) -> Sequence[Event]:
        """Step s is `events[s - 1]`, with the fields kind, k, v, low, high and first."""
        return self._recording.events

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the trace file."""
        with replacing(path) as stream:
            stream.writelines(trace_format.lines(self._recording))

    def export(
        self, path: str | os.PathLike[str], *, step: int | None = None, slides: bool = False
    ) -> None:
        """Write .html, .svg, .png, .pdf, .dot or .graphml, as `enumplus export` does."""
        _export(self._recording, path, step, slides)

    def to_networkx(self) -> nx.DiGraph[int]:
        """The tree, with an edge from each hit to the node that stored its bound."""
        from enumplus._export.graph import to_networkx

        return to_networkx(self._recording)

    def _repr_html_(self) -> str:
        from enumplus._export.html import notebook_view

        return notebook_view(self._recording)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Trace) and self._recording == other._recording

    def __repr__(self) -> str:
        return f"<Trace of {len(self.items)} items, {len(self.events)} steps>"


class Run:
    """A textbook algorithm's steps, from `record`. A notebook shows the player."""

    def __init__(self, _recorded: Recorded) -> None:
        self._recorded = _recorded

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the run's file, which `enumplus export` and the app open."""
        with replacing(path) as stream:
            stream.writelines(run_format.lines(self._recorded))

    def export(
        self, path: str | os.PathLike[str], *, step: int | None = None, slides: bool = False
    ) -> None:
        """Write .html, .svg, .png, .pdf, .dot or .graphml, as `enumplus export` does."""
        _export(self._recorded, path, step, slides)

    def _repr_html_(self) -> str:
        from enumplus._export.html import run_notebook_view

        return run_notebook_view(self._recorded)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Run) and self._recorded == other._recorded

    def __repr__(self) -> str:
        return f"<Run of {len(self._recorded.items)} items, {count_steps(self._recorded)} steps>"


def _export(
    run: recording.Recording | Recorded,
    path: str | os.PathLike[str],
    step: int | None,
    slides: bool,
) -> None:
    from enumplus._export.formats import export

    data = export(run, Path(path).suffix, step, slides=slides)
    with replacing(path) as stream:
        stream.write(data)


class _Traced(Recorder):
    def record(self, target: int) -> Trace:
        """Call the function with (1, target), and return its trace however the call ends."""
        return Trace(self._record(target))


def solve(
    items: Iterable[Number],
    target: Number,
    *,
    preset: str = "standard",
    order: str | None = None,
    pruning: str = "bounds",
    max_expansions: int = _limits.EXPANSIONS,
    method: str = "enumplus",
) -> Result:
    """Find a subset of `items` that sums to `target`, or the nearest sums on both sides.

    `order` defaults to the preset's: "heuristic", or "skip-first" under "figure1". `method="auto"`
    brings in faster methods, and the other options then govern only its use of the search.

    >>> result = solve([52, 40, 30, 16], 69)
    >>> result.status, result.below, result.above
    ('none', 68, 70)
    """
    options = Options.of(preset, order, pruning, max_expansions)
    if _limits.one_of("method", method, METHODS) == "enumplus":
        return run(Problem.of(items, target), options)
    from enumplus._methods import auto

    return auto.solve(items, target, options)


@overload
def record(
    items: Iterable[Number],
    target: Number,
    *,
    preset: str = ...,
    order: str | None = ...,
    pruning: str = ...,
    max_expansions: int = ...,
) -> Trace: ...


@overload
def record(
    items: Iterable[Number],
    target: Number,
    *,
    algorithm: str,
    cuts: str | Iterable[str] | None = ...,
    sort: str | None = ...,
    all: bool = ...,
    max_expansions: int = ...,
) -> Trace | Run: ...


def record(
    items: Iterable[Number],
    target: Number,
    *,
    preset: str = "standard",
    order: str | None = None,
    pruning: str = "bounds",
    max_expansions: int = _limits.EXPANSIONS,
    algorithm: str = "enumplus",
    cuts: str | Iterable[str] | None = None,
    sort: str | None = None,
    all: bool = False,
) -> Trace | Run:
    """Search as `solve` does, and keep every step in memory: about six for each expansion.

    Another `algorithm` is one of the textbook's, and keeps the steps that a replay holds.

    >>> record([52, 40, 30, 16], 69)
    <Trace of 4 items, 26 steps>
    >>> record([3, 5, 6, 7], 15, algorithm="backtracking", cuts="next,short", all=True)
    <Run of 4 items, 30 steps>
    """
    options = Options.of(preset, order, pruning, max_expansions)
    settings = Settings.of(algorithm, cuts, sort, all)
    if settings.algorithm == "enumplus":
        return Trace(recording.record(Problem.of(items, target), options))
    return Run(record_under(Problem.of(items, target), settings, options))


def count_solutions(items: Iterable[Number], target: Number) -> int:
    """W(E), the exact number of subsets (by position) with this sum. InputError if too hard.

    >>> count_solutions([1, 2, 3, 4, 5], 6)
    3
    """
    from enumplus._counting.exact import count

    return count(Problem.of(items, target))


def subsets(items: Iterable[Number], target: Number) -> Iterator[list[int]]:
    """Every subset with this sum, once each, as positions in `items`. They are found lazily.

    The iterator raises InputError, and never just ends, if the next subset is out of reach.

    >>> sorted(subsets([-9, -4, -2, 6, 10], 0))
    [[], [1, 2, 3]]
    """
    from enumplus._solutions.subsets import each_subset

    return each_subset(Problem.of(items, target))


def load_trace(path: str | os.PathLike[str]) -> Trace:
    """Read a trace file."""
    with opened(path) as stream:
        return Trace(trace_format.read(stream))


def check(trace: Trace) -> Verdict:
    """Verify every step of a trace, without using the solver."""
    return checker.check(trace._recording)


def traced(items: Sequence[int], *, max_steps: int = 250_000) -> Callable[[SetSum], _Traced]:
    """Decorate your own recursive `set_sum(k, v) -> (low, high)`; then `set_sum.record(target)`.

    Levels count from 1, with a_k = items[k - 1]. Return (v, v) for a solution.
    """
    return lambda function: _Traced(function, items, max_steps)


def run_experiment(
    name: str, *, runs: int = 9, seed: int = 1, executor: Executor | None = None
) -> list[dict[str, Any]]:
    """The rows of `enumplus experiment`, from any executor; by default from local processes."""
    from enumplus._experiments.sweep import cases_of, sweep

    batches = sweep(name, cases_of(name, runs, seed), executor)
    return [row._asdict() for rows in batches for row in rows]
