"""Writing an algorithm's steps down as calls and cells."""

import heapq
from dataclasses import replace

from enumplus._problem.problem import Problem
from enumplus._run.cells import Access, Act, Cell, Table
from enumplus._run.recorded import Node
from enumplus._text import amount
from enumplus._textbook.meet import halves, meet
from enumplus._textbook.outcome import Outcome
from enumplus._textbook.settings import Settings
from enumplus._textbook.tables import one_row, table
from enumplus._textbook.tree import backtracking

TRUE, FALSE = "T", "F"
# A wider memo is drawn with only the columns that it uses.
_WIDEST_MEMO = 100_000


class _FullError(Exception):
    """No more steps are wanted."""


class Steps:
    """The first `most` steps on an `arranged` problem. `outcome` is there if they are all."""

    def __init__(self, problem: Problem, settings: Settings, most: int, budget: float) -> None:
        self.nodes: list[Node] = []
        self.accesses: list[Access] = []
        self.count = 0
        self._problem, self._settings, self._most = problem, settings, most
        self._items, self._target = problem.items, problem.target
        self._notes = [
            f"+ |−{self._amount(item)}|" if problem.given[at] < 0 else f"+ {self._amount(item)}"
            for item, at in zip(problem.items, problem.positions, strict=True)
        ]
        self._begin()
        self.outcome: Outcome | None
        try:
            self.outcome = self._run(budget)
        except _FullError:
            self.outcome = None
        self.tables = self._tables()

    def _begin(self) -> None:
        """Make what the steps are noted in."""

    def _run(self, budget: float) -> Outcome:
        raise NotImplementedError

    def _tables(self) -> list[Table]:
        raise NotImplementedError

    def _step(self) -> None:
        if self.count == self._most:
            raise _FullError
        self.count += 1

    def _amount(self, value: int) -> str:
        return amount(value, self._problem.places)

    def _by_item(self, name: str, width: int) -> Table:
        """A table with a row for each number of items."""
        return Table(
            name,
            [str(i) for i in range(len(self._items) + 1)],
            width,
            notes=["", *self._notes],
            row_title="i",
            column_title="s",
            places=self._problem.places,
        )


class _TreeSteps(Steps):
    def _begin(self) -> None:
        self._memo = self._settings.algorithm == "memo"
        self._path: list[int] = []
        self._stored: dict[tuple[int, int], int] = {}

    def _run(self, budget: float) -> Outcome:
        cuts, every = self._settings.cuts, self._settings.all
        items, target = self._items, self._target
        return backtracking(
            items, target, cuts, every=every, memo=self._memo, budget=budget, emit=self._note
        )

    def _note(self, kind: str, i: int, s: int) -> None:
        self._step()
        if kind in ("root", "take", "skip"):
            move = f"{kind} {self._amount(self._items[i - 1])}" if i else ""
            parent, arguments = self._path[-1] if i else -1, {"i": str(i), "s": self._amount(s)}
            self._path.append(len(self.nodes))
            self.nodes.append(Node(parent, "search", arguments, ending="open", move=move))
            return
        node = self.nodes[index := self._path.pop()]
        node.ending, node.why = "returned", "" if kind == "back" else kind
        node.solves, node.hits = kind == "solution", kind == "hit"
        if self._memo and kind in ("back", "hit"):
            first = self._stored.setdefault((i, s), index)
            node.repeats = first if node.hits else -1
            act: Act = "read" if node.hits else "write"
            self.accesses.append(Access(Cell(0, i, s), FALSE, act, after=self.count, joins=True))

    def _tables(self) -> list[Table]:
        if not self._memo:
            return []
        sums = sorted({0, max(0, self._target), *(s for _, s in self._stored)})
        memo = replace(self._by_item("memo", sums[-1] + 1), notes=[])
        if memo.width <= _WIDEST_MEMO:
            return [memo]
        columns = {s: column for column, s in enumerate(sums)}
        for access in self.accesses:
            access.cell = access.cell._replace(column=columns[access.cell.column])
        return [replace(memo, width=len(sums), columns=list(map(self._amount, sums)))]


class _TableSteps(Steps):
    def _begin(self) -> None:
        self._is_one_row = self._settings.algorithm == "one-row"
        # The first row in which each sum is true.
        self._since: dict[int, int] = {}

    def _run(self, budget: float) -> Outcome:
        return (one_row if self._is_one_row else table)(self._items, self._target, self._note)

    def _note(self, kind: str, i: int, s: int) -> None:
        self._step()
        if kind in ("true", "false"):
            if kind == "true" and s not in self._since:
                self._since[s] = i
            why, reads = self._case(i, s)
            access = Access(Cell(0, i, s), TRUE if kind == "true" else FALSE, reads=reads, why=why)
        elif kind in ("take", "skip"):
            item, takes = self._items[i - 1], kind == "take"
            # What shows that the item is needed: the cell above, or where the sweep set this one.
            reason = (Cell(0, i if self._is_one_row else i - 1, s),) if takes else ()
            access = Access(self._traced(i - 1, s - item * takes), TRUE, "trace", reason, why=kind)
            access.move = f"{kind} {self._amount(item)}"
        elif kind == "found":
            access = Access(self._traced(i, s), TRUE, "trace", why=kind)
        else:
            access = Access(
                Cell(0, i, s), TRUE if self._made(i + 1, s) else FALSE, "read", why=kind
            )
        self.accesses.append(access)

    def _traced(self, i: int, s: int) -> Cell:
        """One row's traceback shows each sum in the sweep that made it, whose item it takes."""
        return Cell(0, self._since[s] if self._is_one_row else i, s)

    def _made(self, i: int, s: int) -> bool:
        """Whether the items before the ith make s."""
        return self._since.get(s, i) < i

    def _case(self, i: int, s: int) -> tuple[str, tuple[Cell, ...]]:
        if not i:
            return "empty" if s else "zero", ()
        item = self._items[i - 1]
        skips, takes = self._made(i, s), self._made(i, s - item)
        if self._is_one_row:
            twice = self._made(i, s - 2 * item)
            why = "stays" if skips else "with" if takes else "twice" if twice else "neither"
            return why, (Cell(0, i, s - item),)
        if s < item:
            return "large-true" if skips else "large-false", (Cell(0, i - 1, s),)
        why = ("neither", "with", "without", "both")[2 * skips + takes]
        return why, (Cell(0, i - 1, s), Cell(0, i - 1, s - item))

    def _tables(self) -> list[Table]:
        # If the steps end in the first row, the columns past them are left out.
        can = self._by_item("can", max(1, min(self._target + 1, self.count)))
        return [
            replace(can, history=True, notation="{name}[{column}]") if self._is_one_row else can
        ]


class _MeetSteps(Steps):
    def _begin(self) -> None:
        self._lists: tuple[list[list[int]], ...] = ([], [])

    def _run(self, budget: float) -> Outcome:
        return meet(self._items, self._target, self._compare, listed=self._list)

    def _list(self, side: int, sums: list[int]) -> None:
        """A new list merges the one before with a copy that has the item added."""
        lists = self._lists[side]
        if not (row := len(lists)):
            self._step()
            lists.append(sums)
            self.accesses.append(Access(Cell(side, 0, 0), "0", why="zero"))
            return
        item, before = halves(self._items)[side][row - 1], lists[-1]
        kept = ((s, False, place) for place, s in enumerate(before))
        added = ((s + item, True, place) for place, s in enumerate(before))
        for column, (_, takes, place) in enumerate(heapq.merge(kept, added)):
            self._step()
            if not column:
                lists.append(sums)
            cell, source = Cell(side, row, column), Cell(side, row - 1, place)
            why = "with" if takes else "without"
            self.accesses.append(Access(cell, self._amount(sums[column]), reads=(source,), why=why))

    def _compare(self, kind: str, p: int, q: int) -> None:
        self._step()
        for side, (lists, place) in enumerate(zip(self._lists, (p, q), strict=True)):
            cell, value = Cell(side, len(lists) - 1, place), self._amount(lists[-1][place])
            self.accesses.append(Access(cell, value, "read", joins=bool(side), why=kind))

    def _tables(self) -> list[Table]:
        tables = []
        for name, half, lists in zip("LR", halves(self._notes), self._lists, strict=True):
            height = max(1, len(lists))
            notes = ["", *half[: height - 1]]
            rows, width = [str(i) for i in range(height)], 2 ** (height - 1)
            tables.append(Table(name, rows, width, notes=notes, notation="{name}[{column}]"))
        return tables


def first_steps(problem: Problem, settings: Settings, most: int, budget: float) -> Steps:
    """`budget` limits a tree's nodes."""
    kinds = {"backtracking": _TreeSteps, "memo": _TreeSteps, "meet": _MeetSteps}
    return kinds.get(settings.algorithm, _TableSteps)(problem, settings, most, budget)
