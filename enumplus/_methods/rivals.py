"""Each reduction as a rival of the search. Work is counted, not timed, so it repeats."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import compress

from enumplus._methods.reductions import Core, descent, differencing
from enumplus._rivals import Rival
from enumplus._rivals.outcome import Outcome

# numpy lists and merges this many sums in about the time that the search takes for a node.
_SUMS_A_STEP = 32


def _widening(
    reduce: Callable[[Sequence[int], int, Sequence[int]], Iterable[Core]],
    items: Sequence[int],
    target: int,
    budget: int,
) -> Outcome:
    """Meet in the middle on a core of 16, 20, 24… numbers, and in the end on all the items."""
    n, work = len(items), len(items)
    widest = min(n, 2 * (budget * _SUMS_A_STEP).bit_length())
    for core in reduce(items, target, [*range(16, widest, 4), widest]):
        width = len(core.numbers)
        work += (2 ** (width // 2) + 2 ** (width - width // 2)) // _SUMS_A_STEP
        if work > budget:
            break
        if (subset := core.solution()) is not None:
            return Outcome("found", work, tuple(compress(range(n), subset)))
        if width == n:
            return Outcome("none", work)
    return Outcome("undecided", budget)


REDUCING = (
    Rival("Core method", "step", partial(_widening, descent)),
    Rival("Differencing", "step", partial(_widening, differencing)),
)
