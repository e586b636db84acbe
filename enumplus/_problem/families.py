"""Seeded families of instances."""

from collections.abc import Callable
from typing import TypeAlias

from enumplus._problem.dice import Dice

Instance: TypeAlias = tuple[list[int], int]


def uniform(n: int, bits: int, seed: int) -> Instance:
    """Items uniform on 1…2**bits, with the target ⌊S/2⌋."""
    dice = Dice("uniform", n, bits, seed)
    items = [dice.between(1, 2**bits) for _ in range(n)]
    return items, sum(items) // 2


def planted(n: int, bits: int, seed: int) -> Instance:
    """Uniform items, with the sum of a random half of them as the target."""
    return _plant(uniform(n, bits, seed)[0], Dice("planted", n, bits, seed))


def even_odd(n: int, _bits: int, seed: int) -> Instance:
    """Even items up to 1,000 and an odd target near S/2, so that no subset exists."""
    dice = Dice("even-odd", n, seed)
    items = [2 * dice.between(1, 500) for _ in range(n)]
    return items, sum(items) // 2 | 1


def todd(n: int, _bits: int, _seed: int) -> Instance:
    """Todd's items, built to defeat plain branch and bound."""
    k = n.bit_length() - 1
    items = [2 ** (k + n + 1) + 2 ** (k + j) + 1 for j in range(1, n + 1)]
    return items, sum(items) // 2


def superincreasing(n: int, _bits: int, seed: int) -> Instance:
    """Each item is larger than all smaller ones together; the target is planted."""
    dice = Dice("superincreasing", n, seed)
    items, total = [], 0
    for _ in range(n):
        items.append(total + dice.between(1, 9))
        total += items[-1]
    return _plant(items, dice)


def _plant(items: list[int], dice: Dice) -> Instance:
    return items, sum(dice.sample(items, (len(items) + 1) // 2))


FAMILIES: dict[str, Callable[[int, int, int], Instance]] = {
    "uniform": uniform,
    "planted": planted,
    "even/odd": even_odd,
    "Todd": todd,
    "superincreasing": superincreasing,
}
