"""Debugging in a process of its own, which a program can hang or kill without harm."""

import gc
import json
import os
import pickle
import signal
import subprocess
import sys
import tempfile
import traceback
from contextlib import suppress
from pathlib import Path
from types import FrameType

from enumplus._errors import InputError
from enumplus._programs.debugging import Request, verdict
from enumplus._programs.start.python.program import PythonProgram
from enumplus._programs.watch.python.hooks import WATCH
from enumplus._run import format as program_format
from enumplus._run.recorded import Judgement, Recorded

SECONDS = 90

_IDLE_SECONDS = 6
_RUN_SECONDS = 20
_MEMORY = 4 * 2**30
_START = f"import sys; sys.path[:] = sys.argv[2:]; import {__name__} as child; child.main()"


def debug_apart(source: str, file: str, request: Request) -> Recorded:
    """The verdict on a Python program. It can import the modules beside `file`."""
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder, "answer")
        try:
            ended = subprocess.run(
                [sys.executable, "-B", "-c", _START, str(answer), *sys.path],
                input=pickle.dumps((source, file, request)),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                env=os.environ | {"PYTHONHASHSEED": "0"},
                timeout=SECONDS,
                check=False,
            )
            last_words = ended.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200]
            why = f"ended its process with exit code {ended.returncode}. {last_words}".rstrip()
        except subprocess.TimeoutExpired:
            why = f"was still running after {SECONDS} seconds, and could not be interrupted."
        data = answer.read_bytes() if answer.exists() else None
    if data is None:
        judgement = Judgement("unfinished", f"The program {why}")
        items, target = list(request.items or ()), str(request.target or "")
        return Recorded(file, source, request.call or "", items, target, judgement)
    if not program_format.is_program(data):
        raise InputError(json.loads(data))
    return program_format.read(data)


class _Watchdog:
    """Stops a run that sleeps, or loops inside a builtin, where no turn is counted."""

    def __init__(self) -> None:
        self._watch: object = None
        self._turns = self._idle = self._seconds = 0

    def __call__(self, number: int, frame: FrameType | None) -> None:
        frames = (each for each, _ in traceback.walk_stack(frame))
        watch = next((f.f_globals[WATCH] for f in frames if WATCH in f.f_globals), None)
        if watch is not self._watch:
            self._watch, self._idle, self._seconds = watch, 0, 0
        if watch is not None:
            self._idle = self._idle + 1 if watch.turns_left == self._turns else 0
            self._turns, self._seconds = watch.turns_left, self._seconds + 1
            if self._idle >= _IDLE_SECONDS or self._seconds >= _RUN_SECONDS:
                watch.stop(f"was still running after {self._seconds} seconds")


def _confine() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
        signal.signal(signal.SIGALRM, _Watchdog())
        signal.setitimer(signal.ITIMER_REAL, 1, 1)


def main() -> None:
    """The child's side. It has its parent's import path, and the program's folder last."""
    answer = Path(sys.argv[1])
    source, file, request = pickle.load(sys.stdin.buffer)
    sys.path.append(str(Path(file).resolve().parent))
    sys.argv = [file]
    gc.set_threshold(200_000)  # a large tree of calls is no garbage
    _confine()
    try:
        recorded = verdict(PythonProgram(source, file), request)
        data = b"".join(program_format.lines(recorded))
    except InputError as error:
        data = json.dumps(str(error)).encode()
    answer.write_bytes(data)
    os._exit(0)  # without waiting for the program's threads
