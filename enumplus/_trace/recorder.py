"""Recording someone's own recursive search from its calls and returns."""

import functools
import inspect
import math
import numbers
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from enumplus._errors import InputError
from enumplus._problem.problem import Problem, suffix_sums
from enumplus._search.events import Event, Kind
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
        self._unrecorded = 0  # steps after the first solution

    def __call__(self, k: int, v: int) -> Any:
        events = self._events
        if events is None:
            return self._function(k, v)
        if len(events) + self._unrecorded >= self._max_steps:
            raise _Stop(f"The search was still running after {self._max_steps:,} steps.")
        if _is_solved(events):
            self._unrecorded += 2
            return self._function(k, v)
        if not isinstance(k, numbers.Integral) or not isinstance(v, numbers.Integral):
            raise _Stop(f"The search was called with {quoted((k, v))}, not whole numbers.")
        events.append(Event("enter", int(k), int(v)))
        entered = len(events)
        returned = self._function(k, v)
        if len(events) == 1 and 0 < v < self._sums[1] and _calls_itself(self._function):
            raise _Stop(
                "Its recursive calls go past the recorder. Give the wrapped function the same "
                "name, as the decorator does, or use enumplus debug."
            )
        if not _is_solved(events):
            events.append(self._closing(int(k), int(v), returned, expanded=len(events) > entered))
        return returned

    def _record(self, target: int) -> Recording:
        if not isinstance(target, numbers.Integral):
            raise InputError("A recorded search needs a whole number as its target.")
        events: list[Event] = []
        self._events, self._unrecorded = events, 0
        error = None
        try:
            returned = self(1, target)
            if _is_solved(events) and _pair(returned) != (target, target):
                error = f"The search finally returns {quoted(returned)}, not ({target}, {target})."
        except (_Stop, KeyboardInterrupt) as stop:
            error = str(stop) if isinstance(stop, _Stop) else "The search raised KeyboardInterrupt."
            if _is_solved(events):
                events.pop()  # what it would have returned is unknown
        except Exception as raised:
            error = f"The search raised {type(raised).__name__}: {raised}".rstrip(": .") + "."
        finally:
            self._events = None
        if error and _is_solved(events):
            error = f"This solution is lost. {error}"
        return Recording(Problem.in_order(self._items, int(target)), events, error=error)

    def _closing(self, k: int, v: int, returned: Any, *, expanded: bool) -> Event:
        if (ends := _pair(returned)) is None:
            raise _Stop(f"({k}, {v}) returned {quoted(returned)}, not a pair of ends.")
        if ends == (v, v):
            return Event("solution", k, v)
        total = self._sums[k] if 0 < k < len(self._sums) else 0
        kind: Kind = "store" if expanded else "hit" if 0 < v < total else "leaf"
        return without_stand_ins(Event(kind, k, v, *ends), self._sums)


def without_stand_ins(event: Event, sums: Sequence[int]) -> Event:
    """S, −S or anything beyond can stand for an open end, because no sum lies beyond them."""
    _, k, v, low, high, _ = event
    if high is not None and high >= sums[1] and v > (sums[k] if 0 < k < len(sums) else 0):
        event = event._replace(high=None)
    return event._replace(low=None) if v < 0 and low is not None and low <= -sums[1] else event


def _is_solved(events: Sequence[Event]) -> bool:
    return bool(events) and events[-1].kind == "solution"


def _calls_itself(function: SetSum) -> bool:
    """Whether a function's own name still means the function, and not its recorder."""
    plain = inspect.unwrap(function)
    try:
        names = inspect.getclosurevars(plain)
    except (TypeError, ValueError):
        return False
    return any(value is function for value in (*names.globals.values(), *names.nonlocals.values()))


def _pair(returned: Any) -> tuple[int | None, int | None] | None:
    try:
        low, high = map(_end, returned)
    except (TypeError, ValueError):
        return None
    return low, high


def _end(value: Any) -> int | None:
    if value is None or value in (math.inf, -math.inf):
        return None
    if value != int(value):
        raise ValueError(value)
    return int(value)
