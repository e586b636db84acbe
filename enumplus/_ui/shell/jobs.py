"""Running a page's work: from the cache, on the spot, or in a worker with a Cancel button."""

import hashlib
import pickle
import threading
import time
from collections.abc import Callable
from concurrent.futures import wait
from typing import Any, TypeVar, cast

import cachetools
import streamlit as st

from enumplus._errors import InputError
from enumplus._ui.shell.frame import say
from enumplus._ui.shell.workers import POLL_SECONDS, WorkerDiedError, workers

T = TypeVar("T")

CACHE_BYTES = 128 * 2**20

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
            while not future.done():
                status.text(f"{label}… {time.monotonic() - start:.0f} s")
                wait([future], POLL_SECONDS)
            result = future.result()
    except InputError:
        box.empty()
        raise
    box.empty()
    return result
