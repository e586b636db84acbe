"""What the methods hand back."""

from collections.abc import Callable, Iterable, Sequence
from itertools import compress
from typing import NamedTuple, TypeAlias

from enumplus._problem.problem import Amount
from enumplus._search.search import Stats

# A subset has one byte for each item: 1 if it is taken, and 0 if it is skipped.
Subset: TypeAlias = bytes


class Lead(NamedTuple):
    """A subset sum. Its subset is worked out only on demand, since most leads are bettered."""

    total: int
    subset: Callable[[], Subset]


class Finding(NamedTuple):
    """The outcome of one short stint of work.

    `complete` says that the leads so far include the nearest sum on each side of the target.
    `stats` are there if the work was EnumPlus's search.
    """

    method: str
    leads: Sequence[Lead]
    complete: bool = False
    stats: Stats | None = None


def lead_at(positions: Iterable[int], items: Sequence[int]) -> Lead:
    """The lead that takes the items at these positions."""
    taken = bytearray(len(items))
    for position in positions:
        taken[position] = 1
    return Lead(sum(compress(items, taken)), lambda: bytes(taken))


def lead_with(values: Sequence[Amount], items: Sequence[int]) -> Lead:
    """The lead that takes these of the items, which are given in the items' own order."""
    unseen = iter(enumerate(items))
    return lead_at((next(i for i, item in unseen if item == value) for value in values), items)


def complement(lead: Lead, whole: int) -> Lead:
    """The lead that takes what this one skips, of items whose sum is `whole`."""
    return Lead(whole - lead.total, lambda: bytes(1 - side for side in lead.subset()))
