"""A subset-sum problem as it was given, and in the form that the search needs."""

import numbers
import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import accumulate
from typing import Any, Self, SupportsIndex, TypeAlias

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._text import counted, number, quoted

Amount: TypeAlias = int | Decimal
Number: TypeAlias = SupportsIndex | Decimal | float | str


@dataclass(frozen=True)
class Problem:
    """Items and a target.

    `given` and `given_target` are in the user's units and order. `items` and `target` are what
    is searched: scaled by 10**places, without zeros, and with each negative item −x turned into
    x and the target raised by x. `positions[i]` is where `items[i]` stands in `given`.
    """

    given: tuple[Amount, ...]
    given_target: Amount
    items: tuple[int, ...]
    target: int
    positions: Sequence[int] = field(compare=False)
    places: int = 0
    raised_by: int = 0

    @classmethod
    def of(cls, items: Iterable[Number], target: Number) -> Self:
        """Prepare a problem for the search, largest item first.

        >>> problem = Problem.of(["0.5", -3, 0, 9], 6)
        >>> problem.items, problem.target
        ((90, 30, 5), 90)
        """
        if isinstance(items, str | bytes) or not isinstance(items, Iterable):
            raise InputError("The items must be a list of numbers, such as [52, 40, 30, 16].")
        given: tuple[Any, ...] = tuple(items)
        places = 0
        if set(map(type, given)) - {int}:  # plain integers, the usual case, need no closer look
            given = tuple(
                x if type(x) is int else exact(x, f"Item {i}") for i, x in enumerate(given, 1)
            )
            places = max((_places(x) for x in given if isinstance(x, Decimal)), default=0)
        goal = exact(target, "The target")
        places = max(places, _places(goal)) if isinstance(goal, Decimal) else places
        scaled = [_scale(x, places) for x in given] if places else given
        sizes = list(map(abs, scaled))
        raised_by = (sum(sizes) - sum(scaled)) // 2
        positions = sorted(range(len(sizes)), key=sizes.__getitem__, reverse=True)
        del positions[len(sizes) - sizes.count(0) :]
        searched = tuple(map(sizes.__getitem__, positions))
        return cls(
            given, goal, searched, _scale(goal, places) + raised_by, positions, places, raised_by
        )

    @classmethod
    def in_order(cls, items: Sequence[int], target: int) -> Self:
        """The problem of someone else's search, which takes positive items as they stand."""
        return cls(tuple(items), target, tuple(items), target, range(len(items)))

    @property
    def unit(self) -> str:
        """What 1 in the search is worth, such as 0.01."""
        return number(Decimal(f"1e-{self.places}"))

    def amount(self, total: int) -> Amount:
        """A sum of the search, in the user's units."""
        whole = total - self.raised_by
        if not self.places:
            return whole
        sign, digits, _ = Decimal(whole).as_tuple()
        return Decimal((sign, digits, -self.places))

    def indices(self, levels: Iterable[int]) -> tuple[int, ...]:
        """The positions in the input of the subset that takes the items at these levels."""
        chosen = {self.positions[k - 1] for k in levels}
        if self.raised_by:
            chosen ^= {i for i, x in enumerate(self.given) if x < 0}
        return tuple(sorted(chosen))

    def notes(self) -> list[str]:
        """What was done to the input, in words."""
        notes = []
        if self.places:
            notes.append(f"searched in units of {self.unit}")
        if zeros := len(self.given) - len(self.items):
            notes.append(f"set aside {counted(zeros, 'zero')}")
        if self.raised_by:
            negatives = counted(sum(x < 0 for x in self.given), "negative item")
            raised = number(self.amount(2 * self.raised_by))
            notes.append(f"searched {negatives} as positive, with the target raised by {raised}")
        return notes


def suffix_sums(items: Sequence[int]) -> list[int]:
    """S_k at index k, for k from 1 to n + 1.

    >>> suffix_sums([52, 40, 30, 16])[1:]
    [138, 86, 46, 16, 0]
    """
    return [0, *reversed(list(accumulate(reversed(items), initial=0)))]


def exact(value: object, name: str) -> Amount:
    """A number as an int or a Decimal. A float counts as the decimal that it prints as."""
    if not isinstance(value, bool):
        if isinstance(value, numbers.Integral):
            return operator.index(value)
        if isinstance(value, Decimal | numbers.Real | str):
            try:
                decimal = Decimal(str(value))
            except ArithmeticError:
                decimal = Decimal("nan")
            if decimal.is_finite():
                if max(decimal.adjusted(), 0) + _places(decimal) >= _limits.DIGITS:
                    raise InputError(f"{name} has more than {_limits.DIGITS:,} digits.")
                return decimal if _places(decimal) else int(decimal)
    raise InputError(f"{name}, {quoted(value)}, is not a whole or decimal number.")


def _places(value: Decimal) -> int:
    return max(0, -int(value.as_tuple().exponent))


def _scale(value: Amount, places: int) -> int:
    # Decimal's own arithmetic would round to 28 digits.
    numerator, denominator = value.as_integer_ratio()
    unit: int = 10**places
    return numerator * unit // denominator
