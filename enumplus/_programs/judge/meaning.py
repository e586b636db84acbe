"""Finding which question each call is asked: the items that it has left, and its residual.

Each guess is scored by how many of the edges it turns into legal moves, and by whether the first
call then asks the whole question.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from statistics import fmean
from typing import Literal, NamedTuple, TypeAlias

from enumplus._programs.events import Call, Run
from enumplus._programs.truth import Items, Question
from enumplus._programs.values import is_number, is_numbers

MoveKind: TypeAlias = Literal["skip", "take", "reuse", "stay", "wrong"]

_WHOLE = frozenset([int])
_CALLS_PER_RUN = 25
# Nearly as good as a take, or a shifted index would explain a reused item away.
_WORTH: dict[MoveKind, float] = {"skip": 1, "take": 1, "reuse": 0.6, "stay": 0, "wrong": 0}
_ROOT_WORTH = 0.2
_ENOUGH = 0.59


class Move(NamedTuple):
    """An edge. The residual falls by `taken`, and the `passed` items are left out."""

    kind: MoveKind
    taken: int | Fraction
    passed: Items


@lru_cache(maxsize=4096)
def _dropped(before: Items, after: Items) -> Items | None:
    gone = Counter(before)
    gone.subtract(after)
    return None if any(count < 0 for count in gone.values()) else tuple(gone.elements())


def move(parent: Question, child: Question) -> Move:
    """A legal move drops items, and lowers the residual by nothing or by one of them."""
    taken, dropped = parent.residual - child.residual, _dropped(parent.left, child.left)
    if dropped is None:
        return Move("reuse" if taken in child.left else "wrong", taken, ())
    if taken in dropped and (taken or dropped == (0,)):
        at = dropped.index(taken)
        return Move("take" if taken else "skip", taken, dropped[:at] + dropped[at + 1 :])
    if not taken:
        return Move("skip" if dropped else "stay", 0, dropped)
    return Move("reuse" if taken in child.left[:1] else "wrong", taken, dropped)


class Left(NamedTuple):
    """The items left: the list `holder`, or its part `before` or from `place + shift`.

    With no `holder`, it is the list that the program was given. The item that is next comes
    first, so a list that is used up from its end, which `before` says, is turned round.
    """

    holder: str | None
    place: str | None = None
    shift: int = 0
    before: bool = False

    @property
    def name(self) -> str:
        """The variable that changes as items are used up."""
        return self.place or self.holder or ""

    def of(self, call: Call, items: Items) -> Items | None:
        held = call.seen.get(self.holder) if self.holder else items
        if not isinstance(held, list | tuple):
            return None
        if not self.place:
            left = held
        elif type(at := call.seen.get(self.place)) is int:
            if (at := at + self.shift) < 0 and not self.before:
                return None
            at = max(0, at)
            padding = len(held) == len(items) + 1 and not held[0]  # to count from 1
            if not any(held[len(items) + 1 :]) and len(held) > len(items) + 1:
                padding = not held[0]
                held = held[: len(items) + padding]  # an array with room to spare
            left = held[padding:at] if self.before else held[max(at, padding) :]
        else:
            return None
        if not _WHOLE.issuperset(map(type, left)):
            return None
        return tuple(left[::-1] if self.before else left)

    def __str__(self) -> str:
        at = f"{self.place} {'+-'[self.shift < 0]} 1" if self.shift else self.place
        part = f"[:{at}]" if self.before else f"[{at}:]"
        return (self.holder or "items") + (part if self.place else "")


class Residual(NamedTuple):
    """The residual: the variable `name`, or the target less its value or its sum."""

    name: str
    how: Literal["itself", "less", "less sum"]

    def of(self, call: Call, target: int | Fraction) -> int | Fraction | None:
        value = call.seen.get(self.name)
        if self.how == "less sum":
            value = sum(value) if is_numbers(value) else None
        if type(value) is float and value % 0.5 == 0:  # as `sum(items) / 2` gives
            value = Fraction(value) if value % 1 else int(value)
        if type(value) is not int and type(value) is not Fraction:
            return None
        return value if self.how == "itself" else target - value

    def __str__(self) -> str:
        amount = f"sum({self.name})" if self.how == "less sum" else self.name
        return amount if self.how == "itself" else f"the target less {amount}"


class Meaning(NamedTuple):
    """What the calls of `function` are asked. `fit` is the share of edges that are legal."""

    function: str
    left: Left
    residual: Residual
    fit: float = 0

    def __str__(self) -> str:
        return f"The items left are {self.left}, and the residual is {self.residual}."

    def questions(self, run: Run, most: int | None = None) -> dict[Call, Question]:
        """The calls that have a question, in the order entered."""
        asked, (items, target) = {}, run.question
        for call in islice(calls_of(run, self.function), most):
            left, residual = self.left.of(call, items), self.residual.of(call, target)
            if left is not None and residual is not None:
                asked[call] = Question(left, residual)
        return asked


def calls_of(run: Run, function: str) -> Iterator[Call]:
    return (call for call in run.root.walk() if call.function == function)


def caller(call: Call) -> Call | None:
    """The nearest call above that is of the same function."""
    above = call.parent
    while above and above.function != call.function:
        above = above.parent
    return above


def reaching(asked: dict[Call, Question]) -> list[Call]:
    """The calls that bring the residual to 0."""
    met = dict.fromkeys(call for call, question in asked.items() if question.residual == 0)
    return [call for call in met if caller(call) not in met]


def find_meaning(runs: Sequence[Run]) -> Meaning | None:
    """The best guess for the function that recurses most, unless even that fits badly."""
    every = (call for run in runs for call in islice(run.root.walk(), 200))
    recursing = Counter(call.function for call in every if caller(call))
    best, most = None, _ENOUGH
    for function, _ in recursing.most_common(2):
        samples = [(run, list(islice(calls_of(run, function), _CALLS_PER_RUN))) for run in runs]
        for guess in _guesses(function, [(run, calls) for run, calls in samples if calls]):
            score, fit = _score(guess, runs)
            if score > most:
                best, most = guess._replace(fit=fit), score
    return best


def _guesses(function: str, samples: Sequence[tuple[Run, list[Call]]]) -> Iterator[Meaning]:
    def varies(name: str) -> bool:
        return any(
            c.seen.get(name) != calls[0].seen.get(name) for _, calls in samples for c in calls
        )

    def holds_items(name: str) -> bool:
        """Some may have been sifted out, such as repeats or those above the target."""
        pairs = []
        for run, calls in samples:
            if not isinstance(held := calls[0].seen.get(name), list | tuple):
                return False
            pairs.append(
                (Counter(x for x in held if is_number(x) and x), Counter(run.question.left))
            )
        return all(a <= b for a, b in pairs) and any(a == b for a, b in pairs)

    def loses_its_end(name: str) -> bool:
        starts = (calls[:2] for _, calls in samples if len(calls) > 1)
        pairs = ((one.seen.get(name), other.seen.get(name)) for one, other in starts)
        return share(is_numbers(a) and a[:-1] == b != a[1:] for a, b in pairs) > 0.3

    first = samples[0][1][0].seen
    numbers = [name for name, value in first.items() if is_number(value) and varies(name)]
    lists = [name for name, value in first.items() if is_numbers(value) and varies(name)]
    holders: list[str | None] = [name for name in first if name not in lists and holds_items(name)]
    residuals = [Residual(name, "itself") for name in numbers]
    residuals += [Residual(name, "less") for name in numbers]
    residuals += [Residual(name, "less sum") for name in lists]
    if len(numbers + lists) == 1:  # a search that never takes an item, or never moves on
        numbers = [name for name in first if is_number(first[name])]
        lists = [name for name in first if is_numbers(first[name])]
        residuals += [Residual(name, "itself") for name in numbers]
    slices = ((0, False), (0, True), (1, True), (-1, False), (1, False))
    lefts = [
        Left(holder, place, *part)
        for holder in holders or [None]
        for place in numbers
        for part in slices
    ]
    lefts += [Left(name, before=loses_its_end(name)) for name in lists]
    for residual in residuals:
        # This cheap test removes most guesses: the first call has the target, or nearly.
        starts = [(residual.of(calls[0], run.question.residual), run) for run, calls in samples]
        if share(_is_start(start, run.question) for start, run in starts) >= 0.5:
            for left in lefts:
                if residual.name != left.name:
                    yield Meaning(function, left, residual)


def _is_start(residual: int | Fraction | None, whole: Question) -> bool:
    return residual is not None and whole.residual - residual in (0, 0.5, *whole.left)


def _score(guess: Meaning, runs: Sequence[Run]) -> tuple[float, float]:
    moves, roots, asks = [], [], []
    for run in runs:
        asked = guess.questions(run, _CALLS_PER_RUN)
        asks += [call in asked for call in islice(calls_of(run, guess.function), _CALLS_PER_RUN)]
        for call, question in asked.items():
            if (above := caller(call)) is None:
                is_whole = sorted(question.left) == sorted(run.question.left)
                roots.append(is_whole and question.residual == run.question.residual)
            elif above in asked:
                moves.append(move(asked[above], question))
    takes = [_WORTH[m.kind] for m in moves if m.taken]
    skips = [_WORTH[m.kind] for m in moves if not m.taken]
    if not skips and (share(takes) < 0.55 or any(m.taken < 0 for m in moves)):
        return 0, 0  # a loop that only takes has nothing else to speak for it
    score = 0.6 * share(takes) + 0.4 * share(skips or takes) + _ROOT_WORTH * share(roots)
    return score * share(asks), share(m.kind in ("skip", "take") for m in moves)


def share(values: Iterable[float]) -> float:
    """The mean, or 0 of nothing."""
    return fmean(list(values) or [0])
