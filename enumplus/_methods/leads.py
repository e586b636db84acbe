"""What the methods hand back."""

from collections.abc import Callable, Sequence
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


def lead_with(values: Sequence[Amount], items: Sequence[int]) -> Lead:
    """The lead that takes these of the items, which are given in the items' own order."""
    taken, unseen = bytearray(len(items)), iter(enumerate(items))
    for value in values:
        taken[next(i for i, item in unseen if item == value)] = 1
    return Lead(sum(compress(items, taken)), lambda: bytes(taken))
