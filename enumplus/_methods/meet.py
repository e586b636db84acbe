"""Meet in the middle (Horowitz and Sahni, 1974), in stints that each fit in memory."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from enumplus._methods import halves, ranges
from enumplus._methods.leads import Lead, Subset

# All the sums of this many numbers are 2**24 words, and half as many again while they merge.
_AT_ONCE = 46
_PYTHON_BYTES = 300 * 2**20
_START_SECONDS, _SUM_SECONDS = 6e-5, 2e-8


def seconds(numbers: Sequence[int]) -> float:
    """About how long `meet` takes. Long numbers are dearer, since they may begin alike."""
    in_words = sum(numbers).bit_length() <= halves.WORD_BITS
    sums = 2 * 2 ** (min(len(numbers), 200) / 2)
    return float(_START_SECONDS + sums * _SUM_SECONDS * (1 if in_words else 1.5))


def meet(numbers: Sequence[int], target: int, widest: int = _AT_ONCE) -> Iterator[list[Lead]]:
    """The leads of each stint. The nearest sum on each side of the target is among them all.

    >>> [(lead.total, list(lead.subset())) for lead in next(meet([52, 40, 30, 16], 69))]
    [(68, [1, 0, 0, 1]), (70, [0, 1, 1, 0])]
    """
    left, right = numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]
    finders: list[halves.Subsets] = []  # made on first use, and then shared by all leads

    def subset(x: int, y: int) -> Subset:
        if not finders:
            finders.extend(map(halves.Subsets, (left, right)))
        return next(finders[0].with_sum(x)) + next(finders[1].with_sum(y))

    for pairs in _stints(left, right, target, widest):
        if pairs is None:  # only Python's own integers tell these sums apart
            most = _widest_in_python(sum(numbers))
            if len(numbers) > most:
                yield from _in_passes(numbers, target, most)
                return
            pairs = halves.in_python(left, right, target)
        yield [Lead(x + y, partial(subset, x, y)) for x, y in pairs]


def _stints(
    left: Sequence[int], right: Sequence[int], target: int, widest: int
) -> Iterable[list[halves.Pair] | None]:
    total = sum(left) + sum(right)
    if not 0 < target < total:
        return [[(0, 0) if target <= 0 else (sum(left), sum(right))]]
    in_words = total.bit_length() <= halves.WORD_BITS
    if len(left) + len(right) > widest:
        return (ranges.in_words if in_words else ranges.by_leading_bits)(left, right, target)
    return [(halves.in_words if in_words else halves.by_leading_bits)(left, right, target)]


def _in_passes(numbers: Sequence[int], target: int, widest: int) -> Iterator[list[Lead]]:
    """A pass for each subset of the first numbers, beginning with the likeliest."""
    first, rest = numbers[:-widest], numbers[-widest:]
    ideal = target - sum(rest) // 2

    def subset(mask: int, lead: Lead) -> Subset:
        return halves.subset_of(mask, len(first)) + lead.subset()

    masks = {total: mask for mask, total in enumerate(halves.all_sums(first))}
    for total in sorted(masks, key=lambda total: abs(total - ideal)):
        for leads in meet(rest, target - total, widest):
            yield [Lead(total + x.total, partial(subset, masks[total], x)) for x in leads]


def _widest_in_python(total: int) -> int:
    bytes_each = 48 + total.bit_length() // 7
    return 2 * ((_PYTHON_BYTES // bytes_each // 2).bit_length() - 1)
