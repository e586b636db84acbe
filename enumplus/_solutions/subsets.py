"""All the subsets with the target sum, in the user's own numbers."""

import math
import time
from collections import Counter
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal, TypeAlias

from enumplus._counting import exact
from enumplus._errors import InputError
from enumplus._files import csv_bytes
from enumplus._methods import auto
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._solutions.enumeration import TooHardError, enumerate_levels
from enumplus._text import equation, listing

Ending: TypeAlias = Literal["complete", "limit", "too hard"]

PATIENCE = 2**27
_LOOK_UPS_A_SECOND = 2**23


def each_subset(problem: Problem, patience: int = PATIENCE) -> Generator[list[int], None, None]:
    """The positions in the input of each subset. Those without zeros come first.

    >>> list(each_subset(Problem.of([0, 3, -1, 2], 2)))
    [[1, 2], [3], [0, 1, 2], [0, 3]]
    """
    zeros = [i for i, x in enumerate(problem.given) if x == 0]
    without_zeros = []
    for positions in _without_zeros(problem, patience):
        if zeros:
            without_zeros.append(positions)
        yield list(positions)
    if without_zeros:
        for size in range(1, len(zeros) + 1):
            for chosen in combinations(zeros, size):
                yield from (sorted(positions + chosen) for positions in without_zeros)


def _without_zeros(problem: Problem, patience: int) -> Iterator[tuple[int, ...]]:
    levels = None
    try:
        for levels in enumerate_levels(problem.items, problem.target, patience):
            yield problem.indices(levels)
    except TooHardError:
        if levels is not None:
            raise
        # Methods that seek only one subset reach further, and may prove that there is none.
        searched = Problem.in_order(problem.items, problem.target)
        result = auto.run(searched, Options(max_expansions=0), patience / _LOOK_UPS_A_SECOND)
        if result.indices is not None:
            yield problem.indices(i + 1 for i in result.indices)
        if result.status != "none":
            raise


@dataclass(frozen=True)
class Tally:
    """How a list ended. `count` is W(E), or `None` if that is too hard to get exactly."""

    listed: int
    count: int | None
    ending: Ending

    def headline(self, name: str) -> str:
        """What is known of the count, which is called `name`."""
        if self.count is not None:
            return f"{name} = {self.count:,}"
        least = f", and is at least {self.listed:,}" if self.listed else ""
        return f"{name} is too hard to count exactly{least}"


def list_subsets(
    problem: Problem,
    limit: int,
    emit: Callable[[list[int]], object],
    *,
    patience: int = PATIENCE,
    seconds: float = math.inf,
) -> Tally:
    """Hand `emit` up to `limit` subsets, and count them all.

    The list also ends `seconds` after its first subset, in CPU time since servers get busy.
    """
    subsets, deadline = each_subset(problem, patience), math.inf
    listed = 0
    ending: Ending = "limit"
    try:
        while listed < limit and time.thread_time() < deadline:
            emit(next(subsets))
            listed += 1
            deadline = min(deadline, time.thread_time() + seconds)
    except StopIteration:
        return Tally(listed, listed, "complete")
    except TooHardError:
        ending = "too hard"
    subsets.close()  # frees its tables for the count's
    try:
        count = exact.count(problem)
    except InputError:
        count = None
    return Tally(listed, count, "complete" if count == listed else ending)


def describe(problem: Problem, positions: Sequence[int], most: int | None = None) -> str:
    """A subset as a sum. If it has an item that repeats, places in the input say which is meant.

    >>> describe(Problem.of([2, 5, 2], 7), [1, 2])
    '7 = 5 + 2 (items 2, 3)'
    """
    values, copies = [problem.given[i] for i in positions], Counter(problem.given)
    text = equation(problem.given_target, values, most)
    if any(copies[value] > 1 for value in values):
        places = listing([i + 1 for i in positions], most or len(positions))
        return f"{text} (item{'s' * (len(positions) > 1)} {places})"
    return text


def subsets_csv(problem: Problem, subsets: Sequence[Sequence[int]]) -> bytes:
    """A row for each subset and a column for each item, so that every row adds up to the target."""
    header = [f"item {i}" for i in range(1, len(problem.given) + 1)]
    rows = (
        [item if i in chosen else "" for i, item in enumerate(problem.given)]
        for chosen in map(set, subsets)
    )
    return csv_bytes([header, *rows])
