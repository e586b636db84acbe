"""What a search reports as it goes."""

from typing import Literal, NamedTuple, TypeAlias

Kind: TypeAlias = Literal["enter", "expand", "choose", "leaf", "hit", "store", "return", "solution"]
Branch: TypeAlias = Literal["take", "skip"]

KINDS: tuple[Kind, ...] = (
    "enter",
    "expand",
    "choose",
    "leaf",
    "hit",
    "store",
    "return",
    "solution",
)
WITH_BOUND: frozenset[Kind] = frozenset(("leaf", "hit", "store", "return"))


class Event(NamedTuple):
    """One step at node (k, v). In a bound, `None` is an open end."""

    kind: Kind
    k: int
    v: int
    low: int | None = None
    high: int | None = None
    first: Branch | None = None
