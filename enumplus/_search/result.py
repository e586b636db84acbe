"""From a halted search to its answer: the sums, their subsets, and the user's units."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import InitVar, dataclass, fields
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from enumplus._problem.problem import Amount, Problem, suffix_sums
from enumplus._search.events import Event
from enumplus._search.options import Options
from enumplus._search.search import Halt, Stats, Status, search


@dataclass(frozen=True)
class Result:
    """The answer to a problem, in the user's units.

    `subset` holds values and `indices` their positions in the input; both are `None` unless the
    status is "found". `below` and `above` are the nearest sums, each with a subset, and `None`
    where there is no such sum. They are `proven` nearest unless the status is "undecided".
    `method` names what answered, and `stats` count the work of EnumPlus's search alone.
    """

    status: Status
    subset: list[Amount] | None
    indices: list[int] | None
    below: Amount | None
    above: Amount | None
    below_subset: list[Amount] | None
    above_subset: list[Amount] | None
    proven: bool
    stats: Stats
    if TYPE_CHECKING:
        method: str = "enumplus"
    else:
        # An attribute but no field, because callers unpack `astuple(result)` into nine names.
        method: InitVar[str] = "enumplus"

        def __post_init__(self, method: str) -> None:
            object.__setattr__(self, "method", method)

    def __repr__(self) -> str:
        shown = [f"{field.name}={_shown(getattr(self, field.name))}" for field in fields(self)]
        method = "" if self.method == "enumplus" else f", method={self.method!r}"
        return f"Result({', '.join(shown)}{method})"


def _shown(value: object) -> str:
    """A repr that goes through Decimal, because Python refuses to print an int of 4,300 digits."""
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    return str(Decimal(value)) if type(value) is int else repr(value)


class _Lead(NamedTuple):
    """A subset sum of all the items: the path down to level k, then `rest` from A_k."""

    total: int
    k: int
    rest: int


def run(
    problem: Problem,
    options: Options,
    emit: Callable[[Event], object] | None = None,
    progress: Callable[[int], object] | None = None,
) -> Result:
    """Search, and recover the subsets."""
    halt = search(problem.items, problem.target, options, emit, progress)
    if problem.given_target == 0:
        # With negative items the search looks for a raised target and may settle on more.
        return found([], [], 0, halt.stats)
    sums = suffix_sums(problem.items)

    def indices(lead: _Lead) -> list[int]:
        path = [k for k, (_, take, _) in enumerate(halt.stack[: lead.k - 1], 1) if take]
        return list(problem.indices([*path, *_walk_down(halt, sums, lead.k, lead.rest)]))

    def values(positions: list[int]) -> list[Amount]:
        return [problem.given[i] for i in positions]

    if halt.status == "found":
        taken = indices(_Lead(problem.target, len(halt.stack) + 1, halt.v))
        return found(values(taken), taken, problem.given_target, halt.stats)

    leads = list(_leads(halt, sums, problem.target))
    below = max((lead for lead in leads if lead.total < problem.target), default=None)
    above = min((lead for lead in leads if lead.total > problem.target), default=None)
    return Result(
        halt.status,
        subset=None,
        indices=None,
        below=problem.amount(below.total) if below else None,
        above=problem.amount(above.total) if above else None,
        below_subset=values(indices(below)) if below else None,
        above_subset=values(indices(above)) if above else None,
        proven=halt.status == "none",
        stats=halt.stats,
    )


def found(
    subset: list[Amount], indices: list[int], total: Amount, stats: Stats, method: str = "enumplus"
) -> Result:
    """The result for a subset that meets the target."""
    return Result("found", subset, indices, total, total, subset[:], subset[:], True, stats, method)


def _leads(halt: Halt, sums: Sequence[int], target: int) -> Iterator[_Lead]:
    """The ends of the bounds in hand, among which are the nearest sums seen so far."""
    in_hand = [*((v, bound) for v, _, bound in halt.stack), (halt.v, halt.bound)]
    for k, (v, bound) in enumerate(in_hand, 1):
        for end in bound or ():
            if 0 <= end <= sums[k]:
                yield _Lead(target - v + end, k, end)


def _walk_down(halt: Halt, sums: Sequence[int], k: int, rest: int) -> Iterator[int]:
    """The levels from k on whose items make up `rest`.

    Each end of a bound is an end of a child's bound, with or without a_k. So if the next level
    knows the sum, a_k can be skipped, and otherwise it was taken.
    """
    while rest:
        table = halt.tables.get(k + 1)
        if not (rest == sums[k + 1] or (rest < sums[k + 1] and table and table.has_end(rest))):
            yield k
            rest -= sums[k] - sums[k + 1]
        k += 1
