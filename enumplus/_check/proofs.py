"""Sums that carry their subsets, so that the checker can show why a claim is false."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from enumplus._text import bound, equation, number

_BRUTE_FORCE_ITEMS = 16


class Sum(NamedTuple):
    """A subset sum: the items at the `taken` levels, and those of `rest`."""

    total: int
    taken: range = range(0)
    rest: "Sum | None" = None

    def plus(self, k: int, item: int) -> "Sum":
        """This sum with a_k added, in constant time."""
        return Sum(self.total + item, range(k, k + 1), self)

    def levels(self) -> Iterator[int]:
        """The levels of the subset's items."""
        part: Sum | None = self
        while part is not None:
            yield from part.taken
            part = part.rest

    def spelled(self, items: Sequence[int]) -> str:
        """The sum with its parts, such as '46 = 30 + 16'."""
        parts = [items[k - 1] for k in self.levels()]
        if len(parts) < 2:
            return f"{number(self.total)} ({'one item' if parts else 'the empty subset'})"
        return equation(self.total, parts, 12)


class Gap(NamedTuple):
    """Two neighbouring sums. `None` is an open end."""

    low: Sum | None
    high: Sum | None

    @property
    def ends(self) -> tuple[int | None, int | None]:
        low, high = (None if end is None else end.total for end in self)
        return low, high


def is_inside(value: int, low: int | None, high: int | None) -> bool:
    """Whether a value lies strictly between two ends."""
    return (low is None or low < value) and (high is None or value < high)


def disproof(
    items: Sequence[int], k: int, low: int | None, high: int | None, true: Gap | None
) -> str:
    """A sentence that shows [low, high] is no gap of A_k, or nothing if none is cheap to find."""
    known = [end for end in true or () if end is not None]
    small = len(items) - k < _BRUTE_FORCE_ITEMS
    if small:
        every = [Sum(0)]
        for level in range(len(items), k - 1, -1):
            every += [part.plus(level, items[level - 1]) for part in every]
        known += every
    for part in known:
        if is_inside(part.total, low, high):
            return f" The sum {part.spelled(items)} lies inside {bound(low, high)}."
    totals = {part.total for part in known}
    for end in (low, high):
        if (
            end is not None
            and end not in totals
            and (small or (true and is_inside(end, *true.ends)))
        ):
            return f" No subset of the items left sums to {number(end)}."
    return ""
