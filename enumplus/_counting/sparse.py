"""W kept only for the sums that occur, which suits few or large items."""

from collections import Counter
from collections.abc import Sequence

_MOST_SUMS = 2**20
_MOST_WORK = 2**23


def add_to_counts(counts: Counter[int], item: int, largest_sum: int) -> None:
    """Add an item, updating the sums up to `largest_sum`."""
    counts.update({s + item: ways for s, ways in counts.items() if s + item <= largest_sum})


def sum_counts(items: Sequence[int], largest_sum: int) -> Counter[int] | None:
    """W up to `largest_sum`, or `None` if the distinct sums are too many."""
    counts, work = Counter({0: 1}), 0
    for item in items:
        work += len(counts)
        if len(counts) >= _MOST_SUMS or work > _MOST_WORK:
            return None
        add_to_counts(counts, item, largest_sum)
    return counts
