"""The pairs of sums, one from each half of the numbers, that come nearest to a target."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress, count, islice, repeat
from operator import eq, sub
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from enumplus._methods.leads import Subset

Pair: TypeAlias = tuple[int, int]
Keys: TypeAlias = NDArray[np.int64]

# Sums of this many bits still fit numpy's integers when they are doubled and subtracted.
WORD_BITS = 61
_BLOCK = 2**13
_MOST_CLOSE = 2_000
# The sums of the first few numbers come from one product, with a row for each subset.
_AT_ONCE = 9
_TAKEN = np.arange(2**_AT_ONCE)[:, None] >> np.arange(_AT_ONCE) & 1


def in_words(left: Sequence[int], right: Sequence[int], target: int) -> list[Pair]:
    """The nearest pair on each side, for numbers whose sum has up to `WORD_BITS` bits."""
    keys = _keys(left, right, target)
    # Outside the range of the odd keys, only their two neighbours can be of use.
    start, stop = keys.searchsorted([2 * (target - sum(right)) + 1, 2 * target + 2]).tolist()
    return nearest(keys[max(0, start - 1) : stop + 1], target)


def by_leading_bits(left: Sequence[int], right: Sequence[int], target: int) -> list[Pair] | None:
    """The same for longer numbers, or `None` if their leading bits do not tell sums apart."""
    short = Shortened(left, right, target)
    return short.nearest(_keys(short.left, short.right, short.goal))


def in_python(left: Sequence[int], right: Sequence[int], target: int) -> list[Pair]:
    """The same for any numbers, at many times the cost."""

    def sorted_sums(half: Sequence[int]) -> list[int]:
        sums = [0]
        for number in half:
            sums += [total + number for total in sums]
            sums.sort()
        return sums

    return _walk(sorted_sums(left), sorted_sums(right), target)


class Shortened:
    """Halves cut to their leading bits. Those pick out the few sums to compare in full."""

    def __init__(self, left: Sequence[int], right: Sequence[int], target: int) -> None:
        self._halves, self._target = (left, right), target
        self._shift = (sum(left) + sum(right)).bit_length() - WORD_BITS
        self.left, self.right = ([x >> self._shift for x in half] for half in self._halves)
        self.goal = target >> self._shift
        self.error = len(left) + len(right) + 1  # each number and the target lose less than 1

    def distance(self, pairs: Iterable[Pair]) -> int:
        """How far apart the keys of a nearest pair can be, given some pairs of short sums."""
        return 2 * (self._reach(pairs) + self.error) + 1

    def nearest(self, keys: Keys) -> list[Pair] | None:
        """The nearest pairs in full, from keys that include all those within `distance`."""
        short_pairs = nearest(keys, self.goal)
        close = _close_keys(keys, self.distance(short_pairs))
        if close is None:
            return None

        def in_full(half: Sequence[int], short: Sequence[int], totals: list[int]) -> list[int]:
            subsets = islice(chain.from_iterable(map(Subsets(short).with_sum, totals)), _MOST_CLOSE)
            return sorted(sum(compress(half, subset)) for subset in subsets)

        left, right = self._halves
        xs = in_full(left, self.left, [key // 2 for key in close if not key % 2])
        ys = in_full(right, self.right, [self.goal - key // 2 for key in close if key % 2])
        pairs = _walk(xs, ys, self._target)
        # Every pair within reach was compared, so a pair that lies within it is the nearest.
        reach = self._reach(short_pairs) << self._shift
        misses = [miss for x, y in pairs if abs(miss := x + y - self._target) <= reach]
        whole = max(len(xs), len(ys)) < _MOST_CLOSE
        return pairs if 0 in misses or (whole and len(misses) == 2) else None

    def _reach(self, pairs: Iterable[Pair]) -> int:
        least: dict[bool, int] = {}  # the least miss on each side
        for x, y in pairs:
            miss = x + y - self.goal
            least[miss > 0] = min(abs(miss), least.get(miss > 0, abs(miss)))
        return max(least.values(), default=0) + self.error


class Subsets:
    """Finds the subsets of a half that have a given sum, by meeting in the middle once more."""

    def __init__(self, half: Sequence[int]) -> None:
        self._size, self._cut = len(half), len(half) // 2
        self._lower, self._upper = all_sums(half[: self._cut]), all_sums(half[self._cut :])
        self._known = set(self._lower)

    def with_sum(self, total: int) -> Iterator[Subset]:
        rests = map(sub, repeat(total), self._upper)
        for high in compress(count(), map(self._known.__contains__, rests)):
            rest = total - self._upper[high]
            for low in compress(count(), map(eq, repeat(rest), self._lower)):
                yield subset_of(high << self._cut | low, self._size)


def all_sums(numbers: Sequence[int]) -> list[int]:
    """The sum of each subset, at the index that is its mask."""
    sums = [0]
    for number in numbers:
        sums += [total + number for total in sums]
    return sums


def subset_of(mask: int, size: int) -> Subset:
    """The subset that takes number i if bit i is set."""
    return bytes([mask >> i & 1 for i in range(size)])


def _keys(left: Sequence[int], right: Sequence[int], target: int) -> Keys:
    """2x for each sum x of `left`, and 2(target − y) + 1 for each sum y of `right`, in order.

    Then x + y is nearest to the target where an even key and an odd one are closest neighbours.
    """
    cut = 1 << len(left)
    keys = np.empty(cut + (1 << len(right)), np.int64)
    list_sums(keys[:cut], left, 0)
    list_sums(keys[cut:], right, 2 * (target - sum(right)) + 1)  # by the numbers left out
    keys.sort(kind="stable")  # which merges two runs in linear time
    return keys


def list_sums(keys: Keys, half: Sequence[int], least: int) -> None:
    """Fill `keys` with `least` + 2x for each subset sum x, in order."""
    steps = sorted(2 * number for number in half)
    first = steps[:_AT_ONCE]
    size, greatest = 1 << len(first), least + sum(first)
    np.add(_TAKEN[:size, : len(first)] @ np.array(first, np.int64), least, out=keys[:size])
    keys[:size].sort()
    for step in steps[_AT_ONCE:]:
        # Sums are symmetric about their centre, so merge only those below it, and mirror them.
        greatest += step
        lower = keys[:size]
        without = lower.searchsorted((least + greatest) // 2, "right")
        np.add(lower[: size - without], step, out=lower[without:])
        lower.sort(kind="stable")
        np.subtract(least + greatest, lower[::-1], out=keys[size : 2 * size])
        size *= 2


def _blocks(keys: Keys) -> list[Keys]:
    """Pieces that fit the processor's cache, and between them hold all neighbours."""
    return [keys[start : start + _BLOCK + 1] for start in range(0, len(keys) - 1, _BLOCK)]


def _least_odd_step(block: Keys) -> int:
    """Only an odd step joins keys of two kinds. Its last bit, as a sign, puts it first."""
    steps = block[1:] - block[:-1]
    steps *= 1 - 2**63  # which overflows to `steps | steps << 63`, in one pass
    return int(steps.min()) + 2**63


def nearest(keys: Keys, target: int) -> list[Pair]:
    """The nearest pair on each side, among the neighbours in some keys of `_keys`."""
    best: dict[int, tuple[int, int]] = {}  # the least step up from an even key, and an odd one
    blocks = _blocks(keys)
    if len(blocks) > 1:
        blocks.sort(key=_least_odd_step)
    for block in blocks:
        if len(best) == 2 and _least_odd_step(block) >= max(best.values())[0]:
            break
        steps = block[1:] - block[:-1]
        odd = block & 1
        turns = odd[1:] - odd[:-1]
        # Read as unsigned, the greatest of these is the negative one nearest to 0.
        signed = steps * turns
        for turn, i in (
            (1, (-signed).view(np.uint64).argmax()),
            (-1, signed.view(np.uint64).argmax()),
        ):
            if turns[i] == turn:
                found = int(steps[i]), int(block[i])
                best[turn] = min(found, best.get(turn, found))
    ends = ((key, key + step)[::turn] for turn, (step, key) in best.items())
    return [(even // 2, target - odd // 2) for even, odd in ends]


def close_steps(keys: Keys, distance: int) -> list[int] | None:
    """The keys whose next is of the other kind and within this distance, unless there are many."""
    found: list[int] = []
    for block in _blocks(keys):
        steps = np.diff(block)
        found += block[:-1][(steps <= distance) & (steps & 1 == 1)].tolist()
        if len(found) > _MOST_CLOSE:
            return None
    return found


def _close_keys(keys: Keys, distance: int) -> set[int] | None:
    """All keys within this distance of one of the other kind, or `None` if there are many."""
    if (centres := close_steps(keys, distance)) is None:
        return None
    close: set[int] = set()
    for key in centres:
        ends = max(key - distance, keys[0]), min(key + distance, keys[-1])
        start, stop = keys.searchsorted(ends[0]), keys.searchsorted(ends[1], "right")
        if len(close) + stop - start > _MOST_CLOSE:
            return None
        close.update(keys[start:stop].tolist())
    return close


def _walk(xs: Sequence[int], ys: Sequence[int], target: int) -> list[Pair]:
    """Walk up one sorted list and down the other, as Horowitz and Sahni do."""
    best: dict[bool, tuple[int, Pair]] = {}
    i, j = 0, len(ys) - 1
    while i < len(xs) and j >= 0:
        miss = xs[i] + ys[j] - target
        over = miss > 0
        if over not in best or abs(miss) < best[over][0]:
            best[over] = abs(miss), (xs[i], ys[j])
        if over:
            j -= 1
        else:
            i += 1
    return [pair for _, pair in best.values()]
