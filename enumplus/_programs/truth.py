"""Subset-sum questions and their true answers, from tables of all the sums."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, TypeAlias

Items: TypeAlias = tuple[int, ...]

_TABLE_SUMS = 2**17


class TooHardError(Exception):
    """The items have too many sums to be listed."""


class Question(NamedTuple):
    """Which subsets of `left` sum to `residual`? Half an odd total is a fraction."""

    left: Items
    residual: int | Fraction

    def ways(self) -> int:
        """The number of subsets, by position."""
        few, many = _halves(self.left)
        return sum(ways * many.ways.get(self.residual - s, 0) for s, ways in few.ways.items())

    def nearest(self) -> tuple[int | None, int | None]:
        """The nearest sums on both sides, which are the residual itself if it is a sum."""
        few, many = _halves(self.left)
        lows, highs = [], []
        for part in few.sums:
            if at := bisect_right(many.sums, self.residual - part):
                lows.append(part + many.sums[at - 1])
            if (at := bisect_left(many.sums, self.residual - part)) < len(many.sums):
                highs.append(part + many.sums[at])
        return max(lows, default=None), min(highs, default=None)

    def subsets(self) -> Iterator[Items]:
        """Each solution in the order of `left`. Equal items make equal subsets."""
        if not self.ways():
            return
        if not self.left:
            yield ()
            return
        item, rest = self.left[0], self.left[1:]
        for others in Question(rest, self.residual - item).subsets():
            yield (item, *others)
        yield from Question(rest, self.residual).subsets()

    def solutions(self) -> Counter[Items]:
        """How often each solution occurs, with its items sorted."""
        if self.ways() > _TABLE_SUMS:
            raise TooHardError
        return _solutions(self)

    def accepts(self, subset: Items) -> bool:
        return sum(subset) == self.residual and not Counter(subset) - Counter(self.left)


@lru_cache(maxsize=4096)
def _solutions(question: Question) -> Counter[Items]:
    return Counter(tuple(sorted(subset)) for subset in question.subsets())


class _Table(NamedTuple):
    ways: dict[int | Fraction, int]
    sums: list[int]

    def plus(self, item: int) -> "_Table":
        ways = dict(self.ways)
        for total, count in self.ways.items():
            ways[total + item] = ways.get(total + item, 0) + count
        return _Table(ways, sorted(map(int, ways)))


@lru_cache(maxsize=1024)
def _halves(items: Items) -> tuple[_Table, _Table]:
    """The sums of two parts of the items. The first part is empty until the second is full."""
    if not items:
        return _Table({0: 1}, [0]), _Table({0: 1}, [0])
    few, many = _halves(items[1:])
    if len(many.sums) < _TABLE_SUMS:
        return few, many.plus(items[0])
    if len(few.sums) >= _TABLE_SUMS:
        raise TooHardError
    return few.plus(items[0]), many
