"""Recording someone's own recursive search from its calls and returns."""

import functools
import math
import numbers
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from enumplus._errors import InputError
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._search.events import Event
from enumplus._text import quoted
from enumplus._trace.recording import Recording

SetSum: TypeAlias = Callable[[int, int], Any]


class _Stop(BaseException):
    """Unwinds the recorded function, past its own `except Exception`."""


class Recorder:
    """Stands in for `set_sum(k, v)`, so that its recursive calls come through here."""

    def __init__(self, function: SetSum, items: Sequence[int], max_steps: int) -> None:
        if not all(isinstance(item, numbers.Integral) and item > 0 for item in items):
            raise InputError("A recorded search needs positive whole numbers as its items.")
        functools.update_wrapper(self, function)
        self._function, self._max_steps = function, max_steps
        self._items = [int(item) for item in items]
        self._sums = suffix_sums(self._items)
        self._events: list[Event] | None = None

    def __call__(self, k: int, v: int) -> Any:
        events = self._events
        if events is None:
            return self._function(k, v)
        if len(events) >= self._max_steps:
            raise _Stop(f"The search was still running after {self._max_steps:,} steps.")
        if not isinstance(k, numbers.Integral) or not isinstance(v, numbers.Integral):
            raise _Stop(f"The search was called with {quoted((k, v))}, not whole numbers.")
        events.append(Event("enter", int(k), int(v)))
        entered = len(events)
        returned = self._function(k, v)
        event = self._closing(int(k), int(v), returned, expanded=len(events) > entered)
        events.append(event)
        if event.kind == "solution":
            raise _Stop
        return returned

    def _record(self, target: int) -> Recording:
        if not isinstance(target, numbers.Integral):
            raise InputError("A recorded search needs a whole number as its target.")
        self._events = events = []
        error = None
        try:
            self(1, target)
        except _Stop as stop:
            error = str(stop) or None
        except (Exception, KeyboardInterrupt) as raised:
            error = f"The search raised {type(raised).__name__}: {raised}".rstrip(": .") + "."
        finally:
            self._events = None
        return Recording(Problem.in_order(self._items, int(target)), events, error=error)

    def _closing(self, k: int, v: int, returned: Any, *, expanded: bool) -> Event:
        try:
            low, high = map(_end, returned)
        except (TypeError, ValueError):
            raise _Stop(f"({k}, {v}) returned {quoted(returned)}, not a pair of ends.") from None
        if low == high == v:
            return Event("solution", k, v)
        whole, total = self._sums[1], self._sums[k] if 0 < k < len(self._sums) else 0
        # S and −S can stand for an open end, because no sum lies beyond them.
        if v > total and high is not None and high >= whole:
            high = None
        if v < 0 and low is not None and low <= -whole:
            low = None
        if expanded:
            return Event("store", k, v, low, high)
        return Event("hit" if 0 < v < total else "leaf", k, v, low, high)


def _end(value: Any) -> int | None:
    if value is None or value in (math.inf, -math.inf):
        return None
    if value != int(value):
        raise ValueError(value)
    return int(value)
