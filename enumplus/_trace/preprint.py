"""Algorithm 2 exactly as the preprint prints it, faults and all."""

from collections import defaultdict
from collections.abc import Sequence

from enumplus._problem.problem import suffix_sums
from enumplus._trace.recorder import Recorder
from enumplus._trace.recording import Recording

_RECOGNISED_UP_TO = 100


def is_as_printed(recording: Recording) -> bool:
    """Whether the printed algorithm takes the very steps of this recording."""
    problem, events = recording.problem, recording.events
    if recording.options or not events or len(problem.items) > _RECOGNISED_UP_TO:
        return False
    printed = record_as_printed(problem.items, problem.target, len(events))
    return printed.events[: len(events)] == events


def record_as_printed(items: Sequence[int], target: int, max_steps: int = 10_000) -> Recording:
    """Record the printed algorithm on items that are sorted, largest first."""
    a, sums = (0, *items, 0, 0), suffix_sums(items)  # a_j is taken as 0 past the end
    stored: defaultdict[int, list[tuple[int, int]]] = defaultdict(list)

    def as_printed(k: int, v: int) -> tuple[int, int]:
        if v >= sums[k]:
            return sums[k], sums[1]
        if v <= 0:
            return -a[k + 1], 0
        for low, high in stored[k]:
            if low <= v <= high:
                return (v, v) if v in (low, high) else (low, high)
        if 2 * v < sums[k]:
            b3, b4 = set_sum(k + 1, v)
            b1, b2 = set_sum(k + 1, v - a[k])
        else:
            b1, b2 = set_sum(k + 1, v - a[k])
            b3, b4 = set_sum(k + 1, v)
        stored[k].append((max(b1 + a[k], b3), min(b2 + a[k], b4)))
        return stored[k][-1]

    set_sum = Recorder(as_printed, items, max_steps)
    return set_sum._record(target)
