"""Columns of whole numbers, which travel as arithmetic runs where that is shorter."""

from collections.abc import Sequence
from typing import TypeAlias

Ints: TypeAlias = list[int] | dict[str, list[int]]


def packed(numbers: Sequence[int]) -> Ints:
    """As a list, or as the first number, the stride and the length of each run.

    >>> packed([5, 6, 7, 8, 9, -1, -1, -1])
    {'runs': [5, 1, 5, -1, 0, 3]}
    """
    runs: list[int] = []
    start, count = 0, len(numbers)
    while start < count and len(runs) < count:
        end = start + 1
        stride = numbers[end] - numbers[start] if end < count else 0
        while end < count and numbers[end] - numbers[end - 1] == stride:
            end += 1
        runs += numbers[start], stride, end - start
        start = end
    return {"runs": runs} if len(runs) < count else list(numbers)


def unpacked(ints: Ints) -> list[int]:
    if isinstance(ints, list):
        return ints
    runs = ints["runs"]
    triples = zip(runs[::3], runs[1::3], runs[2::3], strict=True)
    return [first + stride * i for first, stride, length in triples for i in range(length)]
