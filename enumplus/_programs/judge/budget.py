"""Time limits that hold on a busy machine too."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from enumplus._programs.language import Program

T = TypeVar("T")

# In a browser Python is slower, and its only clock is the wall's.
_PATIENCE = 5 if sys.platform == "emscripten" else 1
_WAITING = 10


class Budget:
    """Counts processor time. A program may sleep, so waiting counts a little too."""

    def __init__(self, program: Program) -> None:
        self._clocks: list[Callable[[], float]] = [
            lambda: time.process_time() + program.seconds,
            lambda: time.monotonic() / _WAITING,
        ]

    def __call__(self, seconds: float, values: Iterable[T], least: int = 1) -> Iterator[T]:
        """As many of the values as are used within the time, and at `least` a few.

        The first is free, since a compiler may have to run for it.
        """
        ends: list[tuple[Callable[[], float], float]] = []
        for number, value in enumerate(values):
            if number >= least and any(clock() > end for clock, end in ends):
                return
            yield value
            ends = ends or [(clock, clock() + seconds * _PATIENCE) for clock in self._clocks]
