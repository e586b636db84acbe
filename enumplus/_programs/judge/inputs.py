"""The inputs that a program is tried on. All are positive, where no conventions differ."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations, count, islice, pairwise, permutations, product

from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Amount
from enumplus._programs.truth import Items, Question
from enumplus._text import number

_MOST_TARGET = 99
_SURVEYED = 30
# For each number of items: the largest item of which all lists are tried, and how many are drawn.
_EVERY = {False: {1: 5, 2: 4, 3: 3}, True: {1: 6, 2: 6, 3: 5, 4: 3}}
_DRAWN = {2: 20, 3: 70, 4: 130, 5: 130, 6: 110, 7: 40, 8: 16, 10: 4, 12: 2}
_SIZES = (3, 4, 5, 6, 7)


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
    """The one order on inputs: fewer items, a smaller total, a smaller target, then by item."""
    return len(question.left), sum(question.left), question.residual, question.left


@dataclass(frozen=True)
class Inputs:
    """With `halves` the target is half the total, and with `even` that is always whole.

    A `length` or a `target` holds all inputs to it.
    """

    halves: bool = False
    even: bool = False
    length: int = 0
    target: int = 0

    def of(self, items: Iterable[int], target: int | Fraction) -> Question:
        return halved(items) if self.halves else Question(tuple(items), self.target or target)

    def allows(self, question: Question) -> bool:
        is_positive = min(question.left, default=0) > 0 and question.residual > 0
        is_held = self.length in (0, len(question.left)) and self.target in (0, question.residual)
        return is_positive and is_held and not (self.even and question.residual % 1)

    def probes(self) -> list[Question]:
        """No item can be taken for a position or a count. Each solution has several items."""
        if self.length or self.target:
            return self.survey()
        if self.halves:
            lists = "6 7 13, 6 7 9, 13 6 7, 6 7 9 12, 6 7 9 10, 9 6 10 7, 6 7 21"
            return [halved(map(int, items.split())) for items in lists.split(",")]
        return [Question((6, 7, 9, 11), target) for target in (13, 34, 33, 5, 20, 19, 16)]

    def survey(self) -> list[Question]:
        """A few of every size, with repeats and with several solutions."""
        drawn = self._drawn("survey", (2, 3, 4, 5, 6), (3, 5, 9))
        return list(islice(drawn, _SURVEYED))

    def telling(self) -> list[Question]:
        """Small ones whose items all differ and are in no order, so that a table shows its way."""
        if self.length or self.target:
            return self.survey()[:4]
        given = [((5, 2, 9, 4), 10), ((3, 8, 1, 6), 9), ((4, 1, 7, 2, 6), 10), ((2, 5, 2, 3), 7)]
        return [self.of(*each) for each in given]

    def smallest_first(self) -> list[Question]:
        return _smallest_first(self)

    def further(self, most: int, sizes: Iterable[int] = _SIZES) -> Iterator[Question]:
        """More drawn ones, for a fault that few inputs show."""
        return islice(self._drawn("further", tuple(sizes), (4, 6, 9)), most)

    def example(self) -> Question:
        """A run to show when nothing is wrong."""
        return self.survey()[0] if self.length else self.of((6, 2, 4, 3, 5), 14)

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
            if other and shape not in paired and len(paired) < 20:
                paired.add(shape)
                yield from ((other, question), (question, other))
        if not self.halves:
            for items in ((2,), (2, 4), (2, 4, 6)):
                yield from permutations([Question(items, t) for t in (2, 3, sum(items))], 2)

    def smaller(self, question: Question) -> Iterator[Question]:
        """The inputs one small step down."""
        items, target = question
        steps: list[tuple[Items, int | Fraction]] = []
        for i, item in enumerate(items):
            for lower in (0, 1, item // 2, item - 2, item - 1):
                rest = items[:i] + (lower,) * (lower > 0) + items[i + 1 :]
                steps += [(rest, target), (rest, target - item + max(lower, 0))]
        for i, j in combinations(range(len(items)), 2):
            merged = (*items[:i], items[i] + items[j], *items[i + 1 : j], *items[j + 1 :])
            steps.append((merged, target))
        steps += [
            (tuple(sorted(items)), target),
            (items, target - 1),
            (tuple(max(1, x // 2) for x in items), target // 2),
        ]
        questions = {self.of(*step) for step in steps}
        allowed = (q for q in questions if self.allows(q) and size(q) < size(question))
        return iter(sorted(allowed, key=size))

    def in_order(self, length: int) -> Iterator[Question]:
        """All the inputs of so many items, from the smallest."""
        for total in count(length):
            cuts = combinations(range(1, total), length - 1)
            lists = [tuple(b - a for a, b in pairwise((0, *cut, total))) for cut in cuts]
            for target in range(1, 2 if self.halves or self.target else total + 2):
                yield from (self.of(items, target) for items in lists)

    def _drawn(self, seed: str, lengths: Items, largest: Items) -> Iterator[Question]:
        """Most have a solution, and as few as may be: a missed one then shows."""
        dice = Dice("programs", seed, *lengths)
        for turn in count():
            length = self.length or lengths[turn % len(lengths)]
            most = max(dice.pick(largest), 2 * self.target // length)
            items = [dice.between(1, most) for _ in range(length)]
            items[0] += sum(items) % 2 * (self.even or (self.halves and turn % 7 > 0))
            top = min(sum(items) + 1, _MOST_TARGET)
            drawn = [self.of(items, dice.between(1, top)) for _ in range(1 + 2 * (turn % 3 > 0))]
            yield min(drawn, key=lambda question: question.ways() or top)


@cache
def _smallest_first(inputs: Inputs) -> list[Question]:
    every: set[Question] = set()
    for length, many in _DRAWN.items():
        every.update(islice(inputs._drawn("hunt", (length,), (4, 7, 12, 20)), many))
    for length, largest in _EVERY[inputs.halves].items():
        for items in product(range(1, largest + 1), repeat=length):
            every.update(inputs.of(items, target) for target in range(1, sum(items) + 2))
    return sorted(filter(inputs.allows, every), key=size)
