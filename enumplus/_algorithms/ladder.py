"""Every algorithm's work on one problem, from the full tree down."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from enumplus import _limits, _links
from enumplus._problem.problem import Problem
from enumplus._rivals.exact import bitset, enumplus_search
from enumplus._rivals.lattice import lattice
from enumplus._rivals.outcome import Outcome
from enumplus._search.options import Options
from enumplus._text import counted, equation
from enumplus._textbook.running import TREES, UNITS, outcome
from enumplus._textbook.settings import Settings, arranged

_ANSWER_CHARACTERS = 45
_AS_OURS = {"cuts": "over,short", "sort": "falling"}
_FULL_TREE = ("Full tree", "no cut, to the end", {"cuts": "none", "all": "1"})
_TREES: tuple[tuple[str, str, dict[str, str]], ...] = (
    ("Backtracking", "stops over the target", {}),
    ("Backtracking", "smallest first, every cut", {"cuts": "over,short,next", "sort": "rising"}),
    ("Branch and bound", "largest first, over and short", _AS_OURS),
)
_OTHERS = (
    ("Memo", "stores the cells asked for", {"algorithm": "memo"}),
    # With EnumPlus's order and cuts, so that neither passes for the doing of its bounds.
    ("Memo", "largest first, over and short", {"algorithm": "memo"} | _AS_OURS),
    ("Table", "stores every cell", {"algorithm": "table"}),
    ("One row", "overwrites one array", {"algorithm": "one-row"}),
    ("Meet in the middle", "lists each half’s sums", {"algorithm": "meet"}),
)
_ANSWERS = {
    "none": "No subset",
    "undecided": "Too much work to finish",
    "missed": "Found none, which proves nothing",
    "unavailable": "Not run",
}


class Rung(NamedTuple):
    """`choice` opens its replay. Without one, its unit of work is too large to set beside a node.

    A run that `was_stopped` needs more than its `work`.
    """

    name: str
    detail: str
    choice: _links.Choice | None
    status: str
    answer: str
    work: int
    unit: str
    was_stopped: bool

    @property
    def is_decided(self) -> bool:
        return self.status in ("found", "none")

    @property
    def is_ours(self) -> bool:
        return isinstance(self.choice, Options)

    @property
    def amount(self) -> str:
        """The work in words."""
        if not self.work and not self.is_decided:
            return "—"
        if self.work >= 10**15:
            return f"≈{Decimal(self.work):.1e} {self.unit}s".replace("+", "")
        return "over " * self.was_stopped + counted(self.work, self.unit)


def ladder(problem: Problem) -> list[Rung]:
    """The full tree, then the others with the most work first, then those without a replay."""
    budget = _limits.scaled_for(_limits.APP_NODES, max(sum(problem.items), 1 << len(problem.items)))
    full, *others = (_textbook(problem, budget, *row) for row in (_FULL_TREE, *_TREES, *_OTHERS))
    solving = (problem.items, problem.target, budget)

    def rung(name: str, detail: str, choice: Options | None, found: Outcome, unit: str) -> Rung:
        answer = _answer(problem, found.status, found.subset)
        return Rung(
            name,
            detail,
            choice,
            found.status,
            answer,
            found.work,
            unit,
            found.status == "undecided",
        )

    usual = _links.read_options({})
    others.append(rung("EnumPlus", "stores the gaps", usual, enumplus_search(*solving), "node"))
    return [
        full,
        *sorted(others, key=lambda other: (other.is_decided, -other.work)),
        rung("Bitset", "a table, 4,096 cells to a shift", None, bitset(*solving), "shift"),
        rung("Lattice", "Coster et al.; may miss a subset", None, lattice(*solving), "reduction"),
    ]


def verdict(rungs: Sequence[Rung]) -> str:
    """Where EnumPlus stands, in a sentence."""
    ours = next(rung for rung in rungs if rung.is_ours)
    decided = [rung for rung in rungs if rung.is_decided and not (rung.is_ours or rung.was_stopped)]
    best = min(decided, key=lambda rung: (not rung.choice, rung.work), default=None)
    if not ours.is_decided:
        if best is None:
            return "No algorithm answers within the limit on work."
        return f"EnumPlus loses here: it reaches the limit, and {_named(best)} answers."
    if best is None or best.choice is None:
        return f"Of those that can be replayed, only EnumPlus answers in time: {ours.amount}."
    if best.work < ours.work:
        rivals = [rung for rung in rungs if rung.choice and not rung.is_ours]
        beaten = sum(rung.work > ours.work for rung in rivals)
        rest = (
            f"the other {beaten}"
            if beaten == len(rivals) - 1
            else f"{beaten} of the {len(rivals)} others"
        )
        lost = f"EnumPlus loses here: {ours.amount}, against {best.amount} for {_named(best)}."
        return f"{lost} It beats {rest}." if beaten else lost
    if best.work == ours.work:
        return f"EnumPlus ties here: {ours.amount}, and {best.amount} for {_named(best)}."
    return (
        f"EnumPlus needs the fewest here: {ours.amount}, against {best.amount} for {_named(best)}."
    )


def _named(rung: Rung) -> str:
    name = rung.name.lower() + f" ({rung.detail})" * (rung.name in ("Backtracking", "Memo"))
    return (
        f"the {name}" if rung.name in ("Full tree", "Memo", "Table", "Bitset", "Lattice") else name
    )


def _textbook(problem: Problem, budget: int, name: str, detail: str, link: dict[str, str]) -> Rung:
    settings = Settings.of(**{"algorithm": "backtracking"} | link)
    found = outcome(problem, settings, budget)
    was_stopped = settings.algorithm in TREES and not found.complete
    answer = _answer(arranged(problem, settings), found.status, next(iter(found.subsets), ()))
    return Rung(
        name,
        detail,
        settings,
        found.status,
        answer,
        found.work,
        UNITS[settings.algorithm],
        was_stopped,
    )


def _answer(problem: Problem, status: str, taken: Sequence[int]) -> str:
    if status != "found":
        return _ANSWERS[status]
    subset = [problem.given[i] for i in problem.indices(i + 1 for i in taken)]
    if len(whole := equation(problem.given_target, subset)) <= _ANSWER_CHARACTERS:
        return whole
    return f"A subset of {counted(len(subset), 'item')}"
