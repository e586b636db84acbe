"""Running a command within limits, so that no process of it is left behind."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

import psutil

Limit: TypeAlias = Literal["time", "waiting", "memory", "output"]

_FEW_ITEMS = 13
_LOOK_SECONDS = 0.05
_MOST_LOOKS = 400
_IDLE_SECONDS = 5
_LAST_WORDS_SECONDS = 10
_PATIENCE = 30  # how many times longer than its CPU time a run may take on a busy machine


@dataclass(frozen=True)
class Limits:
    """Seconds of CPU time, and bytes, for a process together with all that it starts."""

    seconds: int = 2
    memory: int = 2**31
    output: int = 2**22


def limits_for(item_count: int, is_watched: bool = False) -> Limits:
    """A hunt's inputs are small, and an endless loop should not hold it up."""
    return Limits((1 if item_count <= _FEW_ITEMS else 20) + is_watched)


@contextmanager
def workspace() -> Iterator[Path]:
    """A temporary folder. While it is there, being told to terminate cleans up as Ctrl+C does."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
            stack.callback(signal.signal, signal.SIGTERM, before)
        yield Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="enumplus-")))


class Ended(NamedTuple):
    """`code` is negative for a signal. `limit` is the one at which the process was stopped."""

    code: int
    printed: bytes
    errors: str
    limit: Limit | None
    seconds: float


class Process:
    """A command in a process group of its own.

    If it `has_last_words`, it is aborted at a limit before it is killed, and can say where it was.
    """

    def __init__(
        self, command: Sequence[str], has_last_words: bool = False, **options: Any
    ) -> None:
        self._has_last_words = has_last_words
        self.popen = subprocess.Popen(command, start_new_session=True, **options)
        self.limit: Limit | None = None
        self._family: set[psutil.Process] = set()

    @contextmanager
    def within(self, limits: Limits, outputs: Sequence[Path]) -> Iterator[None]:
        """While the body waits for the process, end it at the first limit that it reaches."""
        done = threading.Event()
        guard = threading.Thread(target=self._guard, args=(limits, outputs, done))
        guard.start()
        try:
            yield
        finally:
            done.set()
            guard.join()

    def seconds(self) -> float:
        """The processor time of the command itself, while it runs."""
        with suppress(psutil.Error):
            return sum(psutil.Process(self.popen.pid).cpu_times()[:2])
        return 0

    def _wants_a_processor(self) -> bool:
        """On a busy machine, a process that gets no time is not one that waits."""
        with suppress(psutil.Error):
            return psutil.Process(self.popen.pid).status() != psutil.STATUS_SLEEPING
        return False

    def _usage(self) -> tuple[float, int]:
        """The CPU seconds and the bytes of memory that it and its descendants use."""
        with suppress(psutil.Error):
            head = psutil.Process(self.popen.pid)
            self._family |= {head, *head.children(recursive=True)}
        seconds, memory = 0.0, 0
        for member in list(self._family):
            with suppress(psutil.Error):
                seconds += sum(member.cpu_times()[:4])
                memory += member.memory_info().rss
        return seconds, memory

    def end(self) -> None:
        """Kill the group, and any descendant that was seen to leave it."""
        if sys.platform != "win32":
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self.popen.pid, signal.SIGKILL)
        self.popen.kill()
        for member in list(self._family):
            with suppress(psutil.Error):
                member.kill()
        self.popen.wait()

    def _guard(self, limits: Limits, outputs: Sequence[Path], done: threading.Event) -> None:
        began = active = time.monotonic()
        spent = before = None
        # A look goes through every process on the machine, so a long job gets fewer a second.
        while not done.wait(max(_LOOK_SECONDS, limits.seconds / _MOST_LOOKS)):
            (seconds, memory), now = self._usage(), time.monotonic()
            if spent is None or before is None:
                spent = before = seconds  # what earlier runs used; and most runs end before this
            if seconds > before + _LOOK_SECONDS or self._wants_a_processor():
                before, active = seconds, now
            reached: dict[Limit, bool] = {
                "output": _too_long(outputs, limits),
                "memory": memory > limits.memory,
                "time": seconds - spent > limits.seconds,
                "waiting": now - active > _IDLE_SECONDS or now - began > _PATIENCE * limits.seconds,
            }
            self.limit = next((name for name, is_reached in reached.items() if is_reached), None)
            if self.limit:
                if self._has_last_words and sys.platform != "win32":
                    self.popen.send_signal(signal.SIGABRT)
                    done.wait(_LAST_WORDS_SECONDS)
                self.end()
                return


def run(
    command: Sequence[str],
    folder: Path,
    limits: Limits,
    typed: str = "",
    environment: Mapping[str, str] | None = None,
    cwd: Path | None = None,
    has_last_words: bool = False,
) -> Ended:
    """Run a command to its end, with no shell. Its three streams are files in `folder`."""
    stdin, stdout, stderr = (folder / name for name in ("stdin", "stdout", "stderr"))
    stdin.write_text(typed, "utf-8")
    began = _seconds_of_children()
    with stdin.open("rb") as source, stdout.open("wb") as sink, stderr.open("wb") as errors:
        process = Process(
            command,
            has_last_words,
            stdin=source,
            stdout=sink,
            stderr=errors,
            cwd=cwd or folder,
            env={**os.environ, **(environment or {})},
        )
    try:
        _outlive_nobody(process.popen.pid, limits)
        with process.within(limits, (stdout, stderr)):
            process.popen.wait()
    finally:
        process.end()
    limit = "output" if _too_long((stdout, stderr), limits) else process.limit
    said = read(stderr, limits).decode(errors="replace")
    seconds = _seconds_of_children() - began
    return Ended(process.popen.returncode, read(stdout, limits), said, limit, seconds)


def read(path: Path, limits: Limits) -> bytes:
    """As much of an output as the limit allows."""
    with path.open("rb") as stream:
        return stream.read(limits.output)


def at_limit(limit: Limit, limits: Limits) -> str:
    """It completes "The program …"."""
    return {
        "time": f"is still running after {limits.seconds} s of processor time",
        "waiting": "waits, and does not end",
        "memory": f"uses more than {limits.memory // 2**20:,} MB of memory",
        "output": f"prints more than {limits.output // 2**20} MB",
    }[limit]


def _seconds_of_children() -> float:
    """Windows does not count them, so there it is the time on the wall."""
    return time.monotonic() if sys.platform == "win32" else sum(os.times()[2:4])


def _too_long(outputs: Sequence[Path], limits: Limits) -> bool:
    return any(path.exists() and path.stat().st_size > limits.output for path in outputs)


def _outlive_nobody(pid: int, limits: Limits) -> None:
    """Have the kernel end an endless loop too, should we be killed before we can."""
    if sys.platform == "linux":
        import resource

        seconds = limits.seconds + _LAST_WORDS_SECONDS
        with suppress(OSError, ValueError):
            resource.prlimit(pid, resource.RLIMIT_CPU, (seconds, seconds))
            resource.prlimit(pid, resource.RLIMIT_CORE, (0, 0))
