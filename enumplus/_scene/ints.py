"""Columns of whole numbers, which travel as arithmetic runs where that is shorter."""

from collections.abc import Sequence
from typing import TypeAlias

Ints: TypeAlias = list[int] | dict[str, list[int]]

_FROM_ZERO = bytes(range(ord("0"), 256)).ljust(256, b"\xff")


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


def spelt(numbers: Sequence[int]) -> str:
    """Numbers from 0 to 79 as a character each, which is many times quicker to encode than a list.

    >>> spelt([0, 1, 1, 17])
    '011A'
    """
    return bytes(numbers).translate(_FROM_ZERO).decode("ascii")


def unpacked(ints: Ints) -> list[int]:
    if isinstance(ints, list):
        return ints
    runs = ints["runs"]
    triples = zip(runs[::3], runs[1::3], runs[2::3], strict=True)
    return [first + stride * i for first, stride, length in triples for i in range(length)]
