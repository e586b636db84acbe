"""What an algorithm reports."""

from typing import Literal, NamedTuple


class Outcome(NamedTuple):
    """Only "none" says that no subset exists. `subset` holds positions in the items."""

    status: Literal["found", "none", "undecided", "missed", "unavailable"]
    work: int
    subset: tuple[int, ...] = ()


def positions(mask: int) -> tuple[int, ...]:
    """The set bits of a mask."""
    return tuple(i for i in range(mask.bit_length()) if mask >> i & 1)
