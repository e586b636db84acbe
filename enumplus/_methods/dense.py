"""A short cut for many small items, where sorting them would take longer than the rest."""

from collections.abc import Sequence
from math import isqrt

import numpy as np

from enumplus._methods.reductions import descent, likely_widths

FEWEST_ITEMS = 400


def find(items: Sequence[int], target: int) -> list[int] | None:
    """The positions of a subset of positive integers, or `None`, which proves nothing.

    The items are taken as they come until the target is near. Only the smallest few are sorted,
    and a descent through those closes the gap.
    """
    n = len(items)
    try:
        sizes = np.fromiter(items, np.int64, n)
    except OverflowError:
        return None
    count = 3 * isqrt(n)  # of uniform items, enough to add up to several of the largest
    smallest = sizes.argpartition(count)[:count]
    smallest = smallest[sizes[smallest].argsort()[::-1]]
    few = sizes[smallest].tolist()
    if few[-1] <= 0 or sizes.max() >= 2**62 // n or not 0 < target < 2**62:
        return None

    sizes[smallest] = 0
    running = sizes.cumsum()
    end = running.searchsorted(target - sum(few) // 2)
    # Wider cores would cost more than sorting, and three misses are a sign of structure.
    widths = likely_widths(few, 2 * (4 * n).bit_length())[:3]
    for core in descent(few, target - (int(running[end - 1]) if end else 0), widths):
        if subset := core.solution():
            taken = np.zeros(n, bool)
            taken[:end] = True
            taken[smallest] = np.frombuffer(subset, bool)
            return taken.nonzero()[0].tolist()
    return None
