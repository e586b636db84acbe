"""Any command as a `language.Program`. All that is known of it is what it prints."""

import os
import shlex
import shutil
import signal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from enumplus._errors import InputError
from enumplus._programs.compiled import process
from enumplus._programs.events import Run
from enumplus._programs.facts import Function, Outline
from enumplus._programs.language import Detail, Edit, Role, Start
from enumplus._programs.start.layouts import typed
from enumplus._programs.truth import Question
from enumplus._programs.watch.recorder import Recorder
from enumplus._text import quoted

_SHELL_WORDS = {"|", "||", "&&", "&", ";", "<", ">", ">>", "2>", "2>&1"}
_START_SECONDS = 3  # for an interpreter or a virtual machine


@contextmanager
def opened(command: str, file: str, source: str) -> Iterator["Command"]:
    """`source` is shown beside the verdict, and may be empty."""
    with process.workspace() as folder:
        yield Command(_words(command), file or command, source, folder)


def _words(command: str) -> list[str]:
    try:
        words = shlex.split(command.replace("\\", "\\\\") if os.name == "nt" else command)
    except ValueError:
        raise InputError(f"--run has a quote that is not closed: {quoted(command)}.") from None
    if not words:
        raise InputError('--run needs a command, such as --run "node search.js".')
    if sign := next(
        (word for word in command.split() if word in _SHELL_WORDS and word in words), ""
    ):
        raise InputError(f"--run uses no shell, so it cannot have “{sign}”. Put that in a script.")
    if not shutil.which(words[0]):
        raise InputError(f"--run cannot find a program called {quoted(words[0])}.")
    return words


class Command:
    language = "other"
    can_follow = False
    seconds = 0.0
    notes: Sequence[str] = ()
    outline = Outline(runs=True, reads_input=True)

    def __init__(self, words: Sequence[str], file: str, source: str, folder: Path) -> None:
        self.file, self.source, self._words, self._folder = file, source, words, folder

    def written(self, function: Function, roles: Sequence[Role]) -> str:
        raise InputError("A command has no functions to call.")

    def edits(self) -> Sequence[Edit]:
        return ()

    def run(
        self,
        start: Start,
        question: Question,
        detail: Detail,
        *,
        edit: Edit | None = None,
        earlier: Question | None = None,
    ) -> Run:
        if start.call:
            raise InputError("--call and --run do not go together. Use --stdin with --run.")
        limits = process.limits_for(len(question.left))
        limits = replace(limits, seconds=limits.seconds + _START_SECONDS)
        try:
            ended = process.run(
                self._words, self._folder, limits, typed(start.layout, question), cwd=Path.cwd()
            )
        except OSError as error:
            raise InputError(f"Cannot run {quoted(self._words[0])}: {error.strerror}.") from None
        self.seconds += ended.seconds
        recorder = Recorder(question)
        if ended.limit:
            recorder.broke("limit", process.at_limit(ended.limit, limits))
        elif ended.code < 0:
            recorder.broke("crashed", f"is ended by a signal ({signal.strsignal(-ended.code)})")
        elif ended.code and (ended.errors.strip() or not ended.printed):
            recorder.broke("crashed", f"ends with exit code {ended.code}{_complaint(ended.errors)}")
        if ended.printed and not ended.limit:
            recorder.printed(ended.printed.decode(errors="replace").replace("\r\n", "\n"))
        return recorder.finish()


def _complaint(errors: str) -> str:
    """The line that names an error, or else the last."""
    lines = [line.strip() for line in errors.splitlines() if line.strip()]
    naming = [line for line in lines if "error:" in line.lower() or "Exception" in line]
    return f", saying {quoted((naming[:1] or lines)[-1], 160)}" if lines else ""
