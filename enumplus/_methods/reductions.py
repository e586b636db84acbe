"""Reducing many items to a core of a few numbers.

Descent and differencing steer the excess 2v − S_k towards 0, where subsets are most plentiful.
Taking an item lowers the excess by that item, and skipping it raises the excess by as much.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from heapq import heapify, heappop, heapreplace
from itertools import accumulate, chain, compress, groupby
from math import exp, hypot, inf, ldexp, sqrt, tau
from operator import neg
from typing import NamedTuple

from enumplus._methods.leads import Lead, Subset
from enumplus._methods.meet import meet

NARROWEST = 16
# Sums that are spread this many bits more widely than there are subsets have next to no chance.
_HOPELESS_BITS = 16


class Core(NamedTuple):
    """A smaller problem. `lift` turns a subset of its numbers into one of the items.

    The lifted subset misses the items' target by just as much as the small one misses `target`.
    """

    numbers: Sequence[int]
    target: int
    lift: Callable[[Subset], Subset]

    def lifted(self, leads: Iterable[Lead], target: int) -> list[Lead]:
        """Leads of this core, as leads of the items that have this target."""

        def subset(lead: Lead) -> Subset:
            return self.lift(lead.subset())

        return [Lead(target + lead.total - self.target, partial(subset, lead)) for lead in leads]

    def solution(self) -> Subset | None:
        """A subset of the items that meets their target, if this core has one."""
        leads = chain.from_iterable(meet(self.numbers, self.target))
        return next((self.lift(x.subset()) for x in leads if x.total == self.target), None)

    def narrowed_to(self, inner: "Core") -> "Core":
        """A core of this core, as a core of the items."""
        return Core(inner.numbers, inner.target, lambda subset: self.lift(inner.lift(subset)))


def descent(items: Sequence[int], target: int, widths: Sequence[int]) -> list[Core]:
    """Follow EnumPlus's heuristic until only the last items are left: a core for each width.

    >>> [core[:2] for core in descent([52, 40, 30, 16], 69, [2, 3])]
    [([30, 16], 17), ([40, 30, 16], 17)]
    """
    excess, path = 2 * target - sum(items), bytearray()
    cores = []
    for width in reversed(widths):
        for item in items[len(path) : max(0, len(items) - width)]:
            if excess >= 0:
                path.append(1)
                excess -= item
            else:
                path.append(0)
                excess += item
        rest = items[len(path) :]
        cores.append(Core(rest, (excess + sum(rest)) // 2, bytes(path).__add__))
    return cores[::-1]


def likely_widths(items: Sequence[int], widest: int) -> range:
    """The widths at which the core of a descent is likely to hold a subset."""
    widths = range(NARROWEST, min(widest, len(items) - 1) + 1, 2)
    for i, width in enumerate(widths):
        if items[-width] >> width > 1:  # its sums are spread too widely, as is quick to see
            continue
        core = items[-width:]
        if expected_subsets(core, sum(core) // 2) >= 2 / 3:
            return widths[i:]
    return range(0)


def differencing(items: Sequence[int], target: int, widths: Sequence[int]) -> Iterator[Core]:
    """Karmarkar and Karp's method, with the excess as an added item: a core for each width.

    The two largest numbers give way to their difference, which commits them to opposite sides.
    Each number goes by the name of its larger part, and so in the end by an item's position.

    >>> [core[:2] for core in differencing([52, 40, 30, 16], 68, [2, 3])]
    [([14, 12], 12), ([30, 16, 12], 28)]
    """
    n, excess = len(items), 2 * target - sum(items)
    skipped, taken = n, n + 1  # two more names, whose sides are known
    opposites: list[tuple[int, int]] = []
    # A heap of plain integers is much quicker than one of pairs, so the low bits hold the name.
    shift = n.bit_length()
    name_bits = (1 << shift) - 1
    heap = [name - (item << shift) for name, item in enumerate(items)]
    heapify(heap)

    def lift(keys: Sequence[int], steps: int, subset: Subset) -> Subset:
        sides = bytearray(n) + b"\0\1"
        for key, side in zip(keys, subset, strict=True):
            sides[key & name_bits] = side
        for name, other in reversed(opposites[:steps]):
            sides[name] = not sides[other]
        return bytes(sides[:n])

    def key_of(excess: int) -> float:
        """With no excess both sides are alike, and a core would hold each solution twice."""
        return -abs(excess) << shift or -inf

    stages, key = [], key_of(excess)
    for width in reversed(widths):
        while len(heap) > width:
            first = heappop(heap)
            second = heap[0]
            if second >= key:  # the excess is one of the two largest
                opposites.append((first & name_bits, skipped if excess >= 0 else taken))
                excess += first >> shift if excess >= 0 else -(first >> shift)
                key = key_of(excess)
                continue
            name = second & name_bits
            opposites.append((name, first & name_bits))
            difference = first - second + name
            if difference < 0:
                heapreplace(heap, difference)
            else:
                heappop(heap)  # a difference of 0 would only take up a place in the core
        stages.append((heap[:], excess, len(opposites)))
    for keys, excess, steps in reversed(stages):
        keys.sort()
        numbers = [-(key >> shift) for key in keys]
        yield Core(numbers, (excess + sum(numbers)) // 2, partial(lift, keys, steps))


def spread(items: Sequence[int], target: int, width: int) -> Core:
    """A descent that keeps items of all sizes, for when the smallest are too much alike."""
    stride = max(1, len(items) // width)
    kept = range(len(items))[::stride][:width]
    order = [*(i for i in range(len(items)) if i not in kept), *kept]
    (core,) = descent([items[i] for i in order], target, [width])

    def lift(subset: Subset) -> Subset:
        taken = bytearray(len(items))
        for i in compress(order, core.lift(subset)):
            taken[i] = 1
        return bytes(taken)

    return core._replace(lift=lift)


def exchanges(items: Sequence[int], target: int) -> Core:
    """For items of nearly one size, where the target fixes how many a subset has.

    That many neighbours come close to it. Each is paired with an item across the nearer end of
    their run, and one of each pair is taken, so only the pair's difference counts.

    >>> exchanges([119, 114, 110, 107, 103, 100], 226)[:2]
    ([5, 3], 5)
    """
    n, sums = len(items), [0, *accumulate(items)]
    k = (2 * target * n + sums[n]) // (2 * sums[n])
    start = min(range(n - k + 1), key=lambda i: abs(sums[i + k] - sums[i] - target))
    end = start + k
    pairs = [(start - 1 - i, start + i) for i in range(min(start, k // 2))]
    pairs += [(end - 1 - i, end + i) for i in range(min(n - end, k - k // 2))]
    pairs = [(larger, smaller) for larger, smaller in pairs if items[larger] > items[smaller]]
    pairs.sort(key=lambda pair: items[pair[1]] - items[pair[0]])

    def lift(subset: Subset) -> Subset:
        taken = bytearray(start <= i < end for i in range(n))
        for (larger, smaller), side in zip(pairs, subset, strict=True):
            taken[larger], taken[smaller] = side, not side
        return bytes(taken)

    least = sum(compress(items, lift(bytes(len(pairs)))))
    return Core([items[larger] - items[smaller] for larger, smaller in pairs], target - least, lift)


def bundled(items: Sequence[int], target: int) -> Core:
    """Equal items in bundles of 1, 2, 4… and the rest. This core loses no sum.

    >>> bundled([9, 5, 5, 5, 5, 5, 5], 24).numbers
    [15, 10, 9, 5]
    """
    bundles: list[tuple[int, int, int]] = []  # the sum, the first position and the size
    start = 0
    for item, repeats in groupby(items):
        end, size = start + len(list(repeats)), 1
        while size := min(size, end - start):
            bundles.append((item * size, start, size))
            start, size = start + size, 2 * size
    bundles.sort(reverse=True)

    def lift(subset: Subset) -> Subset:
        taken = bytearray(len(items))
        for _, first, size in compress(bundles, subset):
            taken[first : first + size] = b"\1" * size
        return bytes(taken)

    return Core([total for total, _, _ in bundles], target, lift)


def trimmed(items: Sequence[int], target: int) -> Core:
    """Without the items that are too large to take, or to skip. This core loses no nearest sum.

    The smallest of them stays, since it alone may make the nearest sum on the far side.

    >>> [trimmed([52, 40, 30, 16], target)[:2] for target in (35, 103)]
    [([40, 30, 16], 35), ([40, 30, 16], 51)]
    """
    skipped = sum(items) - target
    large = max(0, bisect_left(items, -min(target, skipped), key=neg) - 1)
    path = bytes([target > skipped]) * large
    return Core(items[large:], target - sum(compress(items, path)), path.__add__)


def expected_subsets(numbers: Sequence[int], target: int) -> float:
    """How many subsets meet the target, if sums are spread as those of random numbers are.

    >>> round(expected_subsets(range(1, 21), 105))  # there are 15,272
    15617
    """
    total = sum(numbers)
    if not 0 <= target <= total or total >> len(numbers) >> _HOPELESS_BITS:
        return 0
    spread = hypot(*numbers) / 2 or 1
    density = exp(-(((target - total / 2) / spread) ** 2) / 2) / spread / sqrt(tau)
    return ldexp(density, len(numbers))
