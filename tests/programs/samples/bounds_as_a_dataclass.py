from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Bound:
    low: float
    high: float
    found: bool = False


def search(items: list[int], v: int) -> Bound:
    if v in (0, sum(items)):
        return Bound(v, v, found=True)
    if v < 0:
        return Bound(-1e18, 0)
    if v > sum(items):
        return Bound(sum(items), 1e18)
    skip, take = search(items[1:], v), search(items[1:], v - items[0])
    if skip.found or take.found:
        return Bound(v, v, found=True)
    return Bound(max(skip.low, take.low + items[0]), min(skip.high, take.high + items[0]))
