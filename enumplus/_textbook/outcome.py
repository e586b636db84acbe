"""What a textbook algorithm reports, at its end and on the way."""

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeAlias

Subset: TypeAlias = tuple[int, ...]
# What happened, and the (i, s) at which it did.
Emit: TypeAlias = Callable[[str, int, int], object]


class Outcome(NamedTuple):
    """Each subset holds positions in the items. It is not `complete` if the budget ran out."""

    status: Literal["found", "none", "undecided"]
    work: int
    subsets: tuple[Subset, ...] = ()
    complete: bool = True


def ended(work: int, *subsets: Subset) -> Outcome:
    return Outcome("found" if subsets else "none", work, subsets)


def stopped(work: int, *subsets: Subset) -> Outcome:
    return Outcome("found" if subsets else "undecided", work, subsets, complete=False)


def positions(mask: int) -> Subset:
    """The set bits of a mask."""
    return tuple(i for i in range(mask.bit_length()) if mask >> i & 1)
