"""Running heavy work in processes of its own, so that it can be stopped and stalls nobody."""

import hashlib
import os
import pickle
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, wait
from contextlib import contextmanager
from typing import Any, TypeVar, cast

import cachetools
import loky
import streamlit as st

from enumplus._errors import InputError
from enumplus._ui.frame import say
from enumplus._ui.work import be_polite

T = TypeVar("T")

JOBS_AT_ONCE = 3
CACHE_BYTES = 128 * 2**20

_POLL_SECONDS = 0.1
_slots = threading.BoundedSemaphore(JOBS_AT_ONCE)
# Results are kept pickled: their size is then known, and no user can change another's.
_cache: cachetools.LRUCache[str, bytes] = cachetools.LRUCache(CACHE_BYTES, getsizeof=len)
_cache_lock = threading.Lock()


def run(
    label: str, function: Callable[..., T], *args: Any, light: Callable[[], bool] = bool
) -> T | None:
    """`function(*args)`, or `None` if the user cancelled it. `light` work needs no process."""
    pickled = (arg if isinstance(arg, bytes) else pickle.dumps(arg) for arg in args)
    key = hashlib.sha256(b"\0".join([function.__name__.encode(), *pickled])).hexdigest()
    with _cache_lock:
        known = _cache.get(key)
    if known is not None:
        return cast(T, pickle.loads(known))

    stopped = st.session_state.setdefault("stopped_jobs", {})
    if stopped.get(label, ("", ""))[0] != key:
        try:
            result = function(*args) if light() else _in_worker(label, key, function, args)
        except WorkerDiedError as death:
            stopped[label] = (key, str(death))
        else:
            if len(kept := pickle.dumps(result)) <= CACHE_BYTES // 2:
                with _cache_lock:
                    _cache[key] = kept
            return result
    say(stopped[label][1], "error")
    st.button("Try again", key=f"again {label}", on_click=stopped.pop, args=(label, None))
    return None


class WorkerDiedError(InputError):
    """A worker process ended without an answer."""


def _in_worker(label: str, key: str, function: Callable[..., T], args: tuple[Any, ...]) -> T:
    def cancel() -> None:
        st.session_state["stopped_jobs"][label] = (key, f"{label}: cancelled.")

    box = st.empty()
    row = box.container(horizontal=True, vertical_alignment="center")
    row.button("Cancel", key=f"cancel {label}", on_click=cancel)
    status, start = row.empty(), time.monotonic()
    try:
        with workers(1, status.text) as executor:
            future = executor.submit(function, *args)
            # Streamlit can interrupt a script only while it draws, so this keeps drawing.
            while not wait([future], _POLL_SECONDS).done:
                status.text(f"{label}… {time.monotonic() - start:.0f} s")
            result = future.result()
    except InputError:
        box.empty()
        raise
    box.empty()
    return result


@contextmanager
def workers(count: int, report: Callable[[str], object]) -> Iterator[Executor]:
    """Processes for one user's job. They are killed on leaving, as when a rerun interrupts."""
    while not _slots.acquire(timeout=_POLL_SECONDS):
        report("Waiting for other users’ work to finish…")
    try:
        # Unlike multiprocessing, loky does not run the page's script again in each worker.
        executor = loky.ProcessPoolExecutor(min(count, os.cpu_count() or 1), initializer=be_polite)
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
