"""Problems that have a structure, each from a seed. A docstring is its row's title."""

from enumplus._problem import families
from enumplus._problem.dice import Dice
from enumplus._problem.families import Instance, uniform


def _drawn(n: int, least: int, most: int, seed: int) -> list[int]:
    dice = Dice("benchmark", n, most, seed)
    return [dice.between(least, most) for _ in range(n)]


def cents(seed: int) -> Instance:
    """200 amounts in cents, and the greatest small target that no subset makes:"""
    items, sums = _drawn(200, 500, 50_000, seed), 1
    for item in items:
        sums |= sums << item
    return items, next(total for total in range(20_000, 0, -1) if not sums >> total & 1)


def dollars(seed: int) -> Instance:
    """200 amounts, all but three in whole dollars, and a target with other cents:"""
    items = [100 * item for item in _drawn(200, 1, 500, seed)]
    items[:3] = items[0] + 25, items[1] + 50, items[2] + 99
    return items, sum(items) // 1_000 * 100 + 13


def thirds(seed: int) -> Instance:
    """1,000 items, all but one multiples of 3, and a target of 2 modulo 3:"""
    items = [3 * item for item in uniform(1_000, 20, seed)[0]]
    return [items[0] + 1, *items[1:]], sum(items) // 6 * 3 + 2


def three(seed: int) -> Instance:
    """The sum of 3 among 200 items of 48 bits:"""
    items = uniform(200, 48, seed)[0]
    return items, sum(items[:3])


def four(seed: int) -> Instance:
    """The sum of 4 among 200 items of 48 bits:"""
    items = uniform(200, 48, seed)[0]
    return items, sum(items[:4])


def pthree(seed: int) -> Instance:
    """pthree, 1,000 items up to 1,000:"""
    return _drawn(1_000, 1, 10**3, seed), 1_000 * 10**3 // 4


def psix(seed: int) -> Instance:
    """psix, 1,000 items up to 1,000,000:"""
    return _drawn(1_000, 1, 10**6, seed), 1_000 * 10**6 // 4


def evenodd(seed: int) -> Instance:
    """evenodd, 1,000 even items up to 1,000 and an odd target:"""
    return families.even_odd(1_000, 0, seed)[0], 1_000 * 10**3 // 4 + 1


def avis(_seed: int) -> Instance:
    """avis, 1,000 items n(n + 1) + j:"""
    n = 1_000
    items = [n * (n + 1) + j for j in range(1, n + 1)]
    return items, n * (n + 1) * ((n - 1) // 2) + n * (n - 1) // 2


def todd(seed: int) -> Instance:
    """todd, 41 to 45 items:"""
    return families.todd(40 + seed, 0, seed)


PISINGER = (pthree, psix, evenodd, avis, todd)
