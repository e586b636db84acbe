"""Finding what a table's cells mean: which items a row has, and which sum a column is.

Structure comes first: a write reads a cell that differs from its own by the row's item. Values
alone mislead when it matters most, since a faulty table may be nearly all false.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from statistics import fmean
from typing import Any, Literal, NamedTuple, TypeAlias

from enumplus._programs.events import Run
from enumplus._programs.judge.forms import BEST, Form
from enumplus._programs.judge.meaning import share
from enumplus._programs.judge.tables.filling import (
    Filling,
    Frame,
    Place,
    is_lit,
)
from enumplus._programs.judge.tables.following import filling_of
from enumplus._programs.judge.tables.frames import frames_in
from enumplus._programs.truth import Items, Question

Holds: TypeAlias = Literal["truth", "count", "best"]

_ORDERS: dict[str, Callable[[Items], Iterable[int]]] = {
    "": tuple,
    " from the last": reversed,
    " in rising order": sorted,
    " in falling order": lambda items: sorted(items, reverse=True),
}
_SAYS = {
    "truth": "whether a subset of them sums to",
    "count": "how many subsets of them sum to",
    "best": "the largest sum that they make up to",
}


class TableMeaning(NamedTuple):
    """Row r has the first r + `shift` items in some `order`, or those from r − `shift` on.

    The latter is a `suffix`. If it is `flipped`, a column is the target less the sum.
    `fit` is the share of cells that were right.
    """

    frame: Frame
    order: str = ""
    shift: int = 0
    suffix: bool = False
    flipped: bool = False
    holds: Holds = "truth"
    fit: float = 0

    def __str__(self) -> str:
        sum_ = "the target less its column" if self.flipped else "its column"
        return (
            f"A row of {self.frame.name} has its own item and those "
            f"{'below' if self.suffix else 'above'}. A cell says {_SAYS[self.holds]} {sum_}."
        )

    def above(self, row: int) -> int:
        """The row with one item less."""
        return row + 1 if self.suffix else row - 1

    def last_row(self, whole: Question) -> int:
        return self.shift if self.suffix else len(whole.left) - self.shift

    def items(self, row: int, whole: Question) -> Items | None:
        ordered = tuple(_ORDERS[self.order](whole.left))
        cut = row - self.shift if self.suffix else row + self.shift
        if row < 0 or not 0 <= cut <= len(ordered):
            return None
        return ordered[cut:] if self.suffix else ordered[:cut]

    def item(self, row: int, whole: Question) -> int | None:
        """The item that a row adds."""
        items = self.items(row, whole)
        return items[0 if self.suffix else -1] if items else None

    def column(self, amount: int, whole: Question) -> int:
        """The column of a sum, and also the sum of a column."""
        return int(whole.residual) - amount if self.flipped else amount

    def question(self, place: Place, whole: Question) -> Question | None:
        items, amount = self.items(place[0], whole), self.column(place[1], whole)
        return None if items is None or min(place[1], amount) < 0 else Question(items, amount)

    def truth(self, question: Question) -> int:
        if self.holds == "best":
            return question.nearest()[0] or 0
        return question.ways() if self.holds == "count" else bool(question.ways())

    def excess(self, value: Any, question: Question) -> int:
        """1 if a value says too much, −1 if too little, and 0 if it is right."""
        is_number = self.holds != "truth" and isinstance(value, int | float)
        held, true = value if is_number else is_lit(value), self.truth(question)
        return int(held > true) - int(held < true)


def find_table(runs: Sequence[Run], form: Form | None, recursive: set[str]) -> TableMeaning | None:
    """The best guess, unless even that has little to speak for it."""
    kinds: list[Holds] = ["truth", "best"]
    if form and (form is BEST or form.kind == "count"):
        kinds = ["best" if form is BEST else "count"]
    best, most = None, 0.0
    for frame in frames_in(runs, recursive):
        fillings = [(filling_of(run, frame), run.question) for run in runs]
        structures = {guess: _structure(guess, fillings) for guess in _guesses(frame)}
        top = max(map(_worth, structures.values()))
        likely = [guess for guess, marks in structures.items() if _worth(marks) > top - 0.5]
        for guess, holds in product(likely, kinds if frame.style == "cells" else kinds[:1]):
            takes, skips, shape = marks = structures[guess]
            fit = _fit(guess := guess._replace(holds=holds), fillings)
            score = _worth(marks) + 2 * fit + 0.2 * (not frame.loop)
            if frame.style == "set":  # unlike a turn's new sums, a row has the empty subset's
                score += 0.01 * all(is_lit(each.value((1, 0))) for each, _ in fillings)
            is_built_so = takes >= 0.5 or (skips >= 0.8 and shape >= 0.7)
            is_row = frame.style in ("set", "bits") and shape >= 0.7 and fit > 0.52
            if score > most and (is_built_so or is_row or fit >= 0.8):
                best, most = guess._replace(fit=fit), score
    return best


def _worth(marks: tuple[float, float, float]) -> float:
    takes, skips, shape = marks
    return 2 * takes + skips + shape


def _guesses(frame: Frame) -> Iterator[TableMeaning]:
    orders = [order for order in _ORDERS if frame.loop or order != " from the last"]
    for parts in product(orders, (0, 1), (False, True)[: 1 if frame.loop else 2], (False, True)):
        yield TableMeaning(frame, *parts)


def _structure(
    guess: TableMeaning, fillings: Sequence[tuple[Filling, Question]]
) -> tuple[float, float, float]:
    """The shares of reads that take the row's item and that skip it, and of fitting shapes."""
    takes, skips, shapes = [], [], []
    sign = -1 if guess.flipped else 1
    for filling, whole in fillings:
        rows = {stroke.place[0] for stroke in filling.strokes if stroke.reads}
        items = {row: guess.item(row, whole) for row in rows}
        for (row, column), _, _, reads, _, joins in filling.strokes:
            for (read_row, read_column), *_ in () if joins else reads:
                if read_column != column:
                    takes.append(sign * (column - read_column) == items[row])
                elif read_row != row:
                    skips.append(read_row == guess.above(row))
        if guess.frame.loop:
            shapes.append(filling.rows - 1 == guess.last_row(whole))
        elif rows:
            end = min(rows) if guess.suffix else max(rows)
            shapes.append(end == guess.last_row(whole))
    return share(takes), share(skips), share(shapes)


def _fit(guess: TableMeaning, fillings: Sequence[tuple[Filling, Question]]) -> float:
    """The share of right cells, with equal weight on those whose sum can be made."""
    verdicts: dict[bool, list[bool]] = {True: [], False: []}
    for filling, whole in fillings:
        rows = filling.rows if guess.frame.loop else len(whole.left) + 1
        for row, amount in product(range(rows), range(1, int(whole.residual) + 1)):
            place = row, guess.column(amount, whole)
            if question := guess.question(place, whole):
                is_right = not guess.excess(filling.value(place), question)
                verdicts[bool(question.ways())].append(is_right)
    return fmean(map(share, verdicts.values()))
