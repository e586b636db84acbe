"""What an algorithm reports."""

from typing import Literal, NamedTuple


class Outcome(NamedTuple):
    """Only "none" says that no subset exists. `subset` holds positions in the items."""

    status: Literal["found", "none", "undecided", "missed", "unavailable"]
    work: int
    subset: tuple[int, ...] = ()
