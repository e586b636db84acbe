"""Into sorted order and back with numpy. On a dense problem that is most of the work."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import cast

import numpy as np

from enumplus._methods.leads import Subset
from enumplus._problem.problem import Number, Problem


def problem_of(items: Iterable[Number], target: Number) -> Problem:
    """`Problem.of`, but quicker for positive integers that fit a word and a target in reach."""
    if isinstance(items, list | tuple) and type(target) is int and set(map(type, items)) == {int}:
        given = cast(tuple[int, ...], tuple(items))
        with suppress(OverflowError):
            sizes = np.fromiter(given, np.int64, len(given))
            order = (-sizes).argsort(kind="stable")
            if sizes.min() > 0 and 0 < target < sum(given):
                searched = tuple(sizes[order].tolist())
                return Problem(given, target, searched, target, cast(Sequence[int], order))
    return Problem.of(items, target)


def indices(problem: Problem, subset: Subset) -> list[int]:
    """`Problem.indices` for a subset of the items as searched."""
    chosen = np.zeros(len(problem.given), bool)
    chosen[np.asarray(problem.positions)] = np.frombuffer(subset, bool)
    if problem.raised_by:
        chosen ^= [x < 0 for x in problem.given]
    return chosen.nonzero()[0].tolist()
