"""Items that are nearly all multiples of one number, such as whole dollars among a few cents."""

from collections.abc import Callable, Sequence
from itertools import compress
from math import gcd
from typing import NamedTuple

from enumplus._methods.halves import subset_of
from enumplus._methods.leads import Lead, Subset
from enumplus._problem.dice import Dice

# Twelve samples of six, as fractions of the way through the items. Even strides would see a false
# divisor in items that rise evenly.
_DICE = Dice("remainders")
_SAMPLES = [[_DICE.between(0, 2**30 - 1) / 2**30 for _ in range(6)] for _ in range(12)]


class Goal(NamedTuple):
    """The items make `total` if some of `numbers` make `target`. `lift` gives their subset."""

    total: int
    numbers: Sequence[int]
    target: int
    lift: Callable[[Subset], Subset]

    def lifted(self, lead: Lead) -> Lead:
        """A lead that makes `target`, as a lead of the items."""
        return Lead(self.total, lambda: self.lift(lead.subset()))


def modulus_of(items: Sequence[int]) -> int:
    """A number that divides most items, as far as a sample shows. It is 1 if there is none.

    >>> modulus_of([7, *range(30, 300, 3)])
    3
    """
    divisors = [gcd(*[items[int(at * len(items))] for at in sample]) for sample in _SAMPLES]
    shared = (d for d in set(divisors) if sum(not other % d for other in divisors) >= 4)
    return max(shared, default=1)


def steps(items: Sequence[int], modulus: int) -> int:
    """The most steps that `goals` takes to list the remainders."""
    others = sum(1 for item in items if item % modulus)
    return len(items) + others * min(modulus, 1 << others)


def goals(items: Sequence[int], target: int, modulus: int) -> list[Goal]:
    """The nearest totals whose remainders some subset has: the target, or one on each side.

    No sum lies between them. The items that are not multiples supply a goal's remainder.

    >>> [goal[:3] for goal in goals([50, 40, 30, 11], 75, 10)]
    [(71, [5, 4, 3], 6), (80, [5, 4, 3], 8)]
    """
    odd_ones = [i for i, item in enumerate(items) if item % modulus]
    numbers = [item // modulus for item in items if not item % modulus]
    ideal = target - sum(numbers) * modulus // 2  # which would leave the multiples their centre
    sums = {0: (0, 0)}  # for each remainder, a sum of odd ones and the mask of its subset
    for bit, position in enumerate(odd_ones):
        for total, mask in list(sums.values()):
            total += items[position]
            known = sums.get(total % modulus)
            if not known or abs(total - ideal) < abs(known[0] - ideal):
                sums[total % modulus] = total, mask | 1 << bit

    def goal(total: int) -> Goal:
        part, mask = sums[total % modulus]
        taken = set(compress(odd_ones, subset_of(mask, len(odd_ones))))

        def lift(subset: Subset) -> Subset:
            sides = bytearray(subset)
            for position in odd_ones:
                sides.insert(position, position in taken)
            return bytes(sides)

        return Goal(total, numbers, (total - part) // modulus, lift)

    below = target - min((target - remainder) % modulus for remainder in sums)
    above = target + min((remainder - target) % modulus for remainder in sums)
    return [goal(total) for total in sorted({below, above})]
