"""A program's surroundings while it runs: real text streams, in front of the recorder."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any


class Keyboard(io.RawIOBase):
    """Gives a line at a time, so that what is left shows what the program did not ask for.

    `reached` is called when the program goes past the text `before`.
    """

    def __init__(self, before: str, text: str, reached: Callable[[], None]) -> None:
        self._rest = io.BytesIO((before + text).encode())
        self._mark, self._reached = len(before) or -1, reached

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._rest.tell() == self._mark:
            self._reached()
        line = self._rest.readline(len(buffer))
        buffer[: len(line)] = line
        return len(line)

    @property
    def has_more(self) -> bool:
        return bool(self._rest.getvalue()[self._rest.tell() :].strip())


class Screen(io.RawIOBase):
    def __init__(self, show: Callable[[str], None]) -> None:
        self._show = show

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self._show(bytes(data).decode(errors="replace"))
        return len(data)


@contextmanager
def streams(keyboard: Keyboard, screen: Screen) -> Iterator[None]:
    before = sys.stdin, sys.stdout, sys.stderr
    # The program may wrap these anew, and drop its wrapper: that would close what we still hold.
    ours = (
        io.TextIOWrapper(io.BufferedReader(keyboard), "utf-8"),
        io.TextIOWrapper(screen, "utf-8", "replace", "\n", write_through=True),  # type: ignore[type-var]
        io.TextIOWrapper(io.BytesIO(), "utf-8", "replace"),
    )
    sys.stdin, sys.stdout, sys.stderr = ours
    try:
        yield
    finally:
        theirs, (sys.stdin, sys.stdout, sys.stderr) = sys.stdout, before
        with suppress(BaseException):
            theirs.flush()


@contextmanager
def fresh_logging() -> Iterator[None]:
    """Handlers hold on to a run's streams, so each run starts with none."""
    import logging

    def loggers() -> list[logging.Logger]:
        named = logging.root.manager.loggerDict.values()
        return [logging.root, *(each for each in named if isinstance(each, logging.Logger))]

    before = {logger: logger.handlers[:] for logger in loggers()}
    level, logging.root.handlers = logging.root.level, []
    try:
        yield
    finally:
        logging.root.setLevel(level)
        for logger in loggers():
            logger.handlers = before.get(logger, [])
