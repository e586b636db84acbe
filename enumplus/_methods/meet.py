"""Meet in the middle (Horowitz and Sahni, 1974), in passes that each fit in memory."""

from collections.abc import Iterator, Sequence
from functools import partial

from enumplus._methods import halves
from enumplus._methods.leads import Lead, Subset

# One pass over this many numbers holds 2**25 words, and half as many again while it merges.
WIDEST_PASS = 48
_PYTHON_BYTES = 300 * 2**20


def meet(numbers: Sequence[int], target: int, widest: int = WIDEST_PASS) -> Iterator[list[Lead]]:
    """The leads of each pass. The nearest sum on each side of the target is among them all.

    >>> [(lead.total, list(lead.subset())) for lead in next(meet([52, 40, 30, 16], 69))]
    [(68, [1, 0, 0, 1]), (70, [0, 1, 1, 0])]
    """
    if len(numbers) > widest:
        yield from _in_passes(numbers, target, widest)
        return
    left, right = numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]
    total = sum(numbers)
    if not 0 < target < total:
        pairs = [(0, 0) if target <= 0 else (sum(left), sum(right))]
    elif total.bit_length() <= halves.WORD_BITS:
        pairs = halves.in_words(left, right, target)
    elif close := halves.by_leading_bits(left, right, target):
        pairs = close
    elif len(numbers) <= _widest_in_python(total):
        pairs = halves.in_python(left, right, target)
    else:
        yield from _in_passes(numbers, target, _widest_in_python(total))
        return

    finders: list[halves.Subsets] = []  # made on first use, and then shared by both leads

    def subset(x: int, y: int) -> Subset:
        if not finders:
            finders.extend(map(halves.Subsets, (left, right)))
        return next(finders[0].with_sum(x)) + next(finders[1].with_sum(y))

    yield [Lead(x + y, partial(subset, x, y)) for x, y in pairs]


def _in_passes(numbers: Sequence[int], target: int, widest: int) -> Iterator[list[Lead]]:
    """A pass for each subset of the first numbers, beginning with the likeliest."""
    first, rest = numbers[:-widest], numbers[-widest:]
    sums, ideal = halves.all_sums(first), target - sum(rest) // 2

    def subset(mask: int, lead: Lead) -> Subset:
        return halves.subset_of(mask, len(first)) + lead.subset()

    masks = {total: mask for mask, total in enumerate(sums)}
    for total in sorted(masks, key=lambda total: abs(total - ideal)):
        for leads in meet(rest, target - total, widest):
            yield [Lead(total + x.total, partial(subset, masks[total], x)) for x in leads]


def _widest_in_python(total: int) -> int:
    bytes_each = 48 + total.bit_length() // 7
    return 2 * ((_PYTHON_BYTES // bytes_each // 2).bit_length() - 1)
