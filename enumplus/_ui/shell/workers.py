"""Worker processes. Each job has its own, so stopping one job, or its death, touches no other."""

import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager

import loky

from enumplus._errors import InputError
from enumplus._ui.shell.work import start_worker

JOBS_AT_ONCE = 3
POLL_SECONDS = 0.4

_slots = threading.BoundedSemaphore(JOBS_AT_ONCE)
_spare: list[loky.ProcessPoolExecutor] = []
_spare_lock = threading.Lock()


class WorkerDiedError(InputError):
    """A worker process ended without an answer."""


def _executor(count: int) -> loky.ProcessPoolExecutor:
    # Unlike multiprocessing, loky does not run the page's script again in each worker.
    return loky.ProcessPoolExecutor(min(count, os.cpu_count() or 1), initializer=start_worker)


def keep_one_ready() -> None:
    """Start a worker before it is needed, which saves the next job half a second."""
    with _spare_lock:
        if not _spare:
            _spare.append(_executor(1))
            _spare[0].submit(int)


@contextmanager
def workers(count: int, report: Callable[[str], object]) -> Iterator[Executor]:
    """Processes for one job. They are killed on leaving, as when a rerun interrupts the script."""
    while not _slots.acquire(timeout=POLL_SECONDS):
        report("Waiting for other users’ work to finish…")
    try:
        with _spare_lock:
            executor = _spare.pop() if _spare and count == 1 else _executor(count)
        try:
            yield executor
        except (BrokenExecutor, MemoryError):
            raise WorkerDiedError(
                "The worker process stopped before it finished, perhaps for lack of memory."
            ) from None
        finally:
            executor.shutdown(kill_workers=True)
    finally:
        _slots.release()
