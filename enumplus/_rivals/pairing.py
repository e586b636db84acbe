"""A pairing method after DenseSSP (Flaxman and Przydatek, STACS 2005), for sums modulo 2**m."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from enumplus._rivals.outcome import Outcome


class _Number(NamedTuple):
    """The sum of some items, less the low bits that are already settled."""

    value: int
    positions: tuple[int, ...]


def pairing(items: Sequence[int], target: int, bits: int) -> Outcome:
    """Look for a subset with the target sum modulo 2**bits. A miss proves nothing.

    Each round settles ⌊log₂(n)/2⌋ low bits and halves the numbers, so the work is linear.

    >>> pairing([3, 5, 6, 8], 2, bits=2).subset
    (2, 3)
    """
    width = max(1, (len(items).bit_length() - 1) // 2)
    numbers = [_Number(item, (i,)) for i, item in enumerate(items)]
    subset: list[int] = []
    work = 0
    for left in range(bits, 0, -width):
        modulus = 2 ** min(width, left)
        work += len(numbers)
        by_low_bits = defaultdict(list)
        for number in numbers:
            by_low_bits[number.value % modulus].append(number)
        if low := target % modulus:
            if not by_low_bits[low]:
                return Outcome("missed", work)
            used = by_low_bits[low].pop()
            subset += used.positions
            target -= used.value
        numbers, target = _pairs(by_low_bits, modulus), target // modulus
    return Outcome("found", work, tuple(sorted(subset)))


def _pairs(by_low_bits: defaultdict[int, list[_Number]], modulus: int) -> list[_Number]:
    """Pair off the numbers whose low bits cancel, and drop those bits."""
    pairs = []
    for low in range(modulus // 2 + 1):
        ones, others = by_low_bits[low], by_low_bits[-low % modulus]
        if ones is others:
            ones, others = ones[::2], ones[1::2]
        pairs += [
            _Number((one.value + other.value) // modulus, one.positions + other.positions)
            for one, other in zip(ones, others, strict=False)
        ]
    return pairs
