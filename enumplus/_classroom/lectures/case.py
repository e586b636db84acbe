"""The numbers that a lecture is given on, and the runs that its pictures are taken from."""

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import compress, product
from typing import Any, NamedTuple

from enumplus._classroom.lectures.stop import CannotShowError, Picture, need
from enumplus._problem.problem import Problem
from enumplus._run.recorded import count_steps
from enumplus._scene.run import run_show
from enumplus._textbook.recording import record
from enumplus._textbook.running import outcome
from enumplus._textbook.settings import Settings

MOST_CELLS = 20_000
_MOST_PATHS = 4


class Visit(NamedTuple):
    """A node of a tree. `why` is how it ended, if it has no children."""

    i: int
    s: int
    taken: tuple[int, ...]
    why: str
    opened: int
    closed: int

    def __str__(self) -> str:
        return f"({self.i}, {self.s})"

    def is_under(self, other: "Visit") -> bool:
        return other.opened < self.opened and (not other.closed or self.opened < other.closed)


class Run:
    """One algorithm on the case, to its end."""

    def __init__(self, problem: Problem, settings: Settings) -> None:
        self.work = outcome(problem, settings).work
        # So few items never make a tree as large as that.
        need(self.work <= MOST_CELLS, f"the table has over {MOST_CELLS:,} cells")
        self.recorded = record(problem, settings)
        self.last = count_steps(self.recorded)
        self.show = run_show(self.recorded)
        solving = [index for index, node in enumerate(self.recorded.nodes) if node.solves]
        self.show["runs"][0]["answerNodes"] = solving[:_MOST_PATHS]

    @cached_property
    def visits(self) -> list[Visit]:
        columns = self.show["runs"][0]["nodes"]
        visits: list[Visit] = []
        for node, *steps in zip(
            self.recorded.nodes, columns["opened"], columns["closed"], strict=True
        ):
            i, s = int(node.arguments["i"]), int(node.arguments["s"])
            taken = visits[node.parent].taken if i else ()
            if node.move.startswith("take"):
                taken = (*taken, s - sum(taken))
            visits.append(Visit(i, s, taken, node.why, *steps))
        return visits

    @property
    def solutions(self) -> list[Visit]:
        return [visit for visit in self.visits if visit.why == "solution"]

    def visit(self, i: int, s: int) -> Visit:
        return next(visit for visit in self.visits if (visit.i, visit.s) == (i, s))

    def after(self, visit: Visit) -> Visit:
        return self.visits[self.visits.index(visit) + 1]

    def first(self, wanted: Callable[[Visit], object], lack: str) -> Visit:
        for visit in filter(wanted, self.visits):
            return visit
        raise CannotShowError(lack)

    def steps_where(self, *cases: str) -> list[int]:
        """In a table's run, each step is one access."""
        return [n for n, access in enumerate(self.recorded.accesses, 1) if access.why in cases]

    def at(self, step: int, caption: str, *, legend: bool = True, **view: Any) -> Picture:
        return Picture(caption, self.show, {"step": step, **view}, legend=legend)


class Case:
    """Positive whole items, in the lecturer's order, and a positive target."""

    def __init__(self, items: Sequence[int], target: int) -> None:
        self.items, self.target, self.n = tuple(items), target, len(items)
        self.problem = Problem.of(items, target)
        self._runs: dict[Settings, Run] = {}

    def run(self, algorithm: str = "backtracking", **options: Any) -> Run:
        settings = Settings.of(algorithm, **options)
        if settings not in self._runs:
            self._runs[settings] = Run(self.problem, settings)
        return self._runs[settings]


def subsets(items: Sequence[int]) -> list[tuple[int, ...]]:
    """By position, with the first item changing fastest.

    >>> subsets([3, 5])
    [(), (3,), (5,), (3, 5)]
    """
    return [tuple(compress(items, bits[::-1])) for bits in product((0, 1), repeat=len(items))]
