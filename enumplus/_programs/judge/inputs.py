"""The inputs that a program is tried on. All are positive, where no conventions differ."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import permutations, product

from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Amount
from enumplus._programs.truth import Items, Question
from enumplus._text import number

# Small enough for the fixed tables that people write.
_MOST_ITEMS = 8
_MOST_TARGET = 99
_DRAWS = 700
_SURVEYED = 36
_EVERY = {False: {1: 6, 2: 6, 3: 4, 4: 3}, True: {1: 6, 2: 6, 3: 6, 4: 5, 5: 3}}


def halved(items: Iterable[int]) -> Question:
    """The question of equal partition."""
    total = sum(items := tuple(items))
    return Question(items, Fraction(total, 2) if total % 2 else total // 2)


def whole_items(items: Iterable[Amount]) -> list[int]:
    """The items that someone gave, to run a program on."""
    for item in (items := list(items)):
        if item != int(item):
            raise InputError(f"A program is run on whole numbers, and {number(item)} is not whole.")
    return list(map(int, items))


def size(question: Question) -> tuple[object, ...]:
    return len(question.left), sum(question.left), question.residual, question.left


class Inputs:
    """With `halves` the target is half the total, and with `even` that is always whole."""

    def __init__(self, *, halves: bool, even: bool) -> None:
        self._halves, self._even = halves, even

    def of(self, items: Iterable[int], target: int | Fraction) -> Question:
        return halved(items) if self._halves else Question(tuple(items), target)

    def allows(self, question: Question) -> bool:
        is_positive = min(question.left, default=0) > 0 and question.residual > 0
        return is_positive and not (self._even and question.residual % 1)

    def probes(self) -> list[Question]:
        """Each solution has several items, and they are at different ends of the list."""
        if self._halves:
            lists = "13 17 30, 13 17 22, 30 13 17, 13 17 22 26, 13 17 22 30, 22 13 26 17, 13 17 56"
            return [halved(map(int, items.split())) for items in lists.split(",")]
        return [Question((13, 17, 22, 29), target) for target in (30, 90, 81, 5, 51, 45, 39)]

    def survey(self) -> list[Question]:
        """A few of every size, with repeats and with several solutions."""
        drawn = _drawn(self._halves)[: 2 * _SURVEYED]
        return [q for q in drawn if self.allows(q) and len(q.left) <= 6][:_SURVEYED]

    def smallest_first(self) -> list[Question]:
        return list(filter(self.allows, _smallest_first(self._halves)))

    def example(self) -> Question:
        """A run to show when nothing is wrong."""
        return self.of((6, 2, 4, 3, 5), 14)

    def repetitive(self) -> Question:
        """No solution, and many subproblems that come up again."""
        return self.of((2, 4, 6, 8, 10, 12, 14, 18), 37)

    def pairs(self) -> Iterator[tuple[Question, Question]]:
        """Inputs to run one after the other, with other answers.

        First they share their length and target, and then their items.
        """
        solvable: dict[tuple[object, ...], Question] = {}
        paired: set[object] = set()
        for question in self.smallest_first():
            shape = len(question.left), question.residual
            other = solvable.get((*shape, not question.ways()))
            solvable.setdefault((*shape, bool(question.ways())), question)
            if other and shape not in paired and len(paired) < 30:
                paired.add(shape)
                yield from ((other, question), (question, other))
        if not self._halves:
            for items in ((2,), (2, 4), (2, 4, 6)):
                yield from permutations([Question(items, t) for t in (2, 3, sum(items))], 2)

    def smaller(self, question: Question) -> Iterator[Question]:
        """The inputs one small step down."""
        items, target = question
        steps: list[tuple[Items, int | Fraction]] = []
        for i, item in enumerate(items):
            for lower in (0, item // 2, item - 2, item - 1):
                rest = items[:i] + (lower,) * (lower > 0) + items[i + 1 :]
                steps += [(rest, target), (rest, target - item + max(lower, 0))]
        steps.append((items, target - 1))
        questions = {self.of(*step) for step in steps}
        return iter(sorted(filter(self.allows, questions), key=size))


@cache
def _drawn(halves: bool) -> list[Question]:
    dice = Dice("programs")
    drawn: list[Question] = []
    while len(drawn) < _DRAWS:
        largest = dice.pick([4, 9, 20])
        items = [dice.between(1, largest) for _ in range(dice.between(2, _MOST_ITEMS))]
        items[0] += sum(items) % 2 * halves
        target = dice.between(1, min(sum(items) + 1, _MOST_TARGET))
        drawn.append(halved(items) if halves else Question(tuple(items), target))
    return drawn


@cache
def _smallest_first(halves: bool) -> list[Question]:
    every = set(_drawn(halves))
    for count, largest in _EVERY[halves].items():
        for items in product(range(1, largest + 1), repeat=count):
            targets = range(1, sum(items) + 2)
            every.update([halved(items)] if halves else (Question(items, t) for t in targets))
    return sorted(every, key=size)
