"""What three methods know about each row of a small problem, as the player's `Marks`."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from enumplus._classroom.lectures.case import subsets
from enumplus._text import counted, listing
from enumplus._trace.recording import Recording

ByLevel: TypeAlias = dict[int, dict[str, Any]]


def _table(run: Recording) -> ByLevel:
    items, target = run.problem.items, run.problem.target
    return {
        k: {
            "note": counted(target + 1, "cell"),
            "filled": str(target),
            "sums": _texts(total for total in _sums(items[k - 1 :]) if total <= target),
        }
        for k in range(1, len(items) + 1)
    }


def _halves(run: Recording) -> ByLevel:
    items = run.problem.items
    middle = len(items) // 2
    return {
        k: {"note": f"the sums of {listing(half)}", "sums": _texts(_sums(half))}
        for k, half in ((1, items[:middle]), (middle + 1, items[middle:]))
    }


def _gaps(run: Recording) -> ByLevel:
    stored = Counter(event.k for event in run.events if event.kind == "store")
    return {k: {"note": counted(stored[k], "gap")} for k in range(1, len(run.problem.items) + 1)}


def _sums(items: Sequence[int]) -> list[int]:
    return sorted(set(map(sum, subsets(items))))


def _texts(values: Iterable[int]) -> list[str]:
    return [str(value) for value in values]


MARKS = {"table": _table, "halves": _halves, "gaps": _gaps}
