"""Meet in the middle with four lists, after Schroeppel and Shamir (1981), in little memory.

Each half is cut in two, and its sums are never all held. They are made a range at a time.
"""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush

import numpy as np

from enumplus._methods import halves
from enumplus._methods.halves import Keys, Pair

# A half has one long list and one short one, so that a range is a few long slices.
_LONG_LIST = 22
_RANGE_KEYS = 2**18


def in_words(left: Sequence[int], right: Sequence[int], target: int) -> Iterator[list[Pair]]:
    """The nearest pairs of each range, for numbers whose sum has up to `WORD_BITS` bits."""
    for keys in _Lists(left, right, target).ranges():
        yield halves.nearest(keys, target)


def by_leading_bits(
    left: Sequence[int], right: Sequence[int], target: int
) -> Iterator[list[Pair] | None]:
    """The same for longer numbers. `None` says that their leading bits do not tell sums apart."""
    short = halves.Shortened(left, right, target)
    lists = _Lists(short.left, short.right, short.goal)
    close = np.empty(0, np.int64)  # the keys so far that may belong to a nearest pair
    for keys in lists.ranges():
        pairs = halves.nearest(keys, short.goal) + halves.nearest(close, short.goal)
        distance = short.distance(pairs)
        centres = halves.close_steps(keys, distance)
        if centres is None:
            yield None
            return
        around = [lists.between(key - distance, key + distance + 1) for key in centres]
        close = np.unique(np.concatenate([close, *around]))
        may_hit = any(abs(x + y - short.goal) <= short.error for x, y in pairs)
        yield (short.nearest(close) or []) if around and may_hit else []
    yield short.nearest(close)


class _Half:
    """The keys `least` + 2x, for each subset sum x of some numbers."""

    def __init__(self, numbers: Sequence[int], least: int) -> None:
        cut = max(0, len(numbers) - _LONG_LIST)
        self._shifts = 2 * np.unique(np.array(halves.all_sums(numbers[:cut]), np.int64))
        keys = np.empty(1 << len(numbers) - cut, np.int64)
        halves.list_sums(keys, numbers[cut:], least)
        self._keys = keys[np.diff(keys, prepend=least - 1) > 0]
        self.least, self.greatest = least, least + 2 * sum(numbers)

    def places(self, key: int) -> Keys:
        """For each shift, how many of its keys lie under this one."""
        return self._keys.searchsorted(key - self._shifts)

    def last(self, low: int, high: int) -> int:
        """The greatest key under `high`, or `low` if that is greater."""
        places = self.places(high)
        return int((self._keys[places - 1] + self._shifts)[places > 0].max(initial=low))

    def slices(self, starts: Keys, stops: Keys) -> Iterator[Keys]:
        """The keys between two `places`, and the next of each shift, which may be a neighbour."""
        for shift, start, stop in zip(self._shifts, starts.tolist(), stops.tolist(), strict=True):
            yield self._keys[start : stop + 1] + shift


class _Lists:
    """The keys that `halves.in_words` would hold at once."""

    def __init__(self, left: Sequence[int], right: Sequence[int], target: int) -> None:
        self._halves = _Half(left, 0), _Half(right, 2 * (target - sum(right)) + 1)

    def between(self, low: int, high: int) -> Keys:
        """In order, the keys from `low` to under `high`, the next one, and a few beyond."""
        slices = (half.slices(half.places(low), half.places(high)) for half in self._halves)
        keys = np.concatenate([keys for each in slices for keys in each])
        keys.sort()
        return keys

    def ranges(self) -> Iterator[Keys]:
        """Runs of keys that between them hold all neighbours, the likeliest to meet first."""
        even, odd = self._halves
        ends = min(even.least, odd.least), max(even.greatest, odd.greatest) + 1
        waiting = [(0.0, *ends)]
        while waiting:
            _, low, high = heappop(waiting)
            counts = self._counts(low, high)
            if sum(counts) <= _RANGE_KEYS or high - low == 1:
                yield self.between(low, high)
            elif min(counts):
                middle = (low + high) // 2
                for start, stop in ((low, middle), (middle, high)):
                    evens, odds = self._counts(start, stop)
                    heappush(waiting, (-evens * odds / (stop - start) ** 2, start, stop))
            else:  # of keys that are all of one kind, only the last has a neighbour of the other
                yield self.between(max(half.last(low, high) for half in self._halves), high)

    def _counts(self, low: int, high: int) -> list[int]:
        return [int((half.places(high) - half.places(low)).sum()) for half in self._halves]
