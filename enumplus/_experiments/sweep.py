"""Running an experiment on any executor."""

import gc
import signal
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor

import loky

from enumplus import _limits
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.measures import Case
from enumplus._experiments.summary import Row
from enumplus._files import csv_bytes

DEFAULT_RUNS = 9
DEFAULT_SEED = 1


def cases_of(name: str, runs: int, seed: int) -> list[Case]:
    """Every instance of a sweep, one seed after another, so that a whole curve shows early."""
    _limits.one_of("The experiment", name, EXPERIMENTS)
    _limits.whole_number("runs", runs, 1, _limits.RUNS_PER_POINT)
    _limits.whole_number("seed", seed, 0, _limits.SEED)
    seeds = range(seed, seed + runs)
    return [case._replace(seed=s) for s in seeds for case in EXPERIMENTS[name].cases]


def measure(name: str, case: Case) -> list[Row]:
    """The rows for one instance. This is what a worker runs."""
    found = EXPERIMENTS[name].measure(case)
    return [Row(*measurement, case.n, case.bits, case.seed) for measurement in found]


def sweep(
    name: str, cases: Iterable[Case], executor: Executor | None = None
) -> Iterator[list[Row]]:
    """Each case's rows, in the order of the cases. By default they run in local processes."""
    if executor is None:
        local = loky.ProcessPoolExecutor(initializer=_start_worker)
        try:
            yield from sweep(name, cases, local)
        finally:
            local.shutdown(kill_workers=True)
        return
    # Not `executor.map`: it cancels futures when abandoned, and loky then fails to kill workers.
    for future in [executor.submit(measure, name, case) for case in cases]:
        yield future.result()


def _start_worker() -> None:
    gc.set_threshold(200_000)  # a search makes many objects and hardly any garbage
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which stops us


def rows_csv(rows: Iterable[Row]) -> bytes:
    """Every run as a line."""
    return csv_bytes([Row._fields, *rows])
