"""The table of sums: fill its last rows, say what a cell depends on, and trace a subset back."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from enumplus import _limits
from enumplus._classroom.answers import read_cells, read_numbers
from enumplus._classroom.kinds.cell_mistakes import Place, in_path, in_row, in_sources, spelled
from enumplus._classroom.question import (
    Blank,
    Mistake,
    Paper,
    Part,
    Question,
    Still,
    TableBoard,
    Trial,
)
from enumplus._errors import InputError
from enumplus._problem.dice import Dice
from enumplus._problem.problem import Problem
from enumplus._run.recorded import Recorded, step_of_access
from enumplus._text import equation, listing
from enumplus._textbook.recording import record
from enumplus._textbook.settings import Settings
from enumplus._textbook.tables import rows, swept_upwards

# For each level: how many items, the largest there can be, and the targets.
_SIZES = {1: (4, 8, range(8, 12)), 2: (5, 11, range(12, 17)), 3: (5, 13, range(17, 22))}
_UPWARDS = """\
def solve(items, target):
    can = [True] + [False] * target
    for i, a in enumerate(items, 1):
        sweep = range(target, a - 1, -1)
        if i == {row}:
            sweep = reversed(sweep)
        for s in sweep:
            can[s] = can[s] or can[s - a]
    return can[target]
"""


def draw(dice: Dice, level: int, edition: int) -> Question:
    size, largest, targets = _SIZES[level]
    while True:
        items, target = dice.sample(range(2, largest + 1), size), dice.pick(targets)
        *_, given, first, last = sums = _sums(items, target)
        grows = len(first) >= len(given) + 2 and len(last) >= len(first) + 1
        # An item used twice must show, and the traceback must not just go straight up.
        tells = swept_upwards(given, items[-2], target) != first and target not in sums[-3]
        if grows and tells and target in last and target not in items:
            return _question(dice, level, items, target)


def pose(dice: Dice, level: int, problem: Problem) -> Question:
    if problem.target > _limits.OWN_TABLE_TARGET:
        raise InputError(f"A row to fill in goes up to {_limits.OWN_TABLE_TARGET} at most.")
    if problem.target < (least := min(problem.items)):
        raise InputError(f"No item fits in the table: the smallest is {least}.")
    return _question(dice, level, sorted(problem.items), problem.target)


def _sums(items: Sequence[int], target: int) -> list[list[int]]:
    return [[s for s, true in enumerate(row) if true] for row in rows(items, target)]


def _question(dice: Dice, level: int, items: Sequence[int], target: int) -> Question:
    run = record(Problem.of(items, target), Settings.of("table", sort="given"))
    table, n = _Table(items, target, _sums(items, target), run), len(items)
    # Now and then the item does not fit, and the cell depends on one other only.
    fits = items[-1] <= target and (level == 1 or dice.between(1, 5) > 1)
    column = (
        dice.between(items[-1], target) if fits else dice.between(0, min(items[-1] - 1, target))
    )
    parts = [table.row(n - 1), table.sources(column), table.row(n)]
    written = [Blank(f"The cells that can[{n}][{column}] depends on", [parts[1].answer])]
    blanks = [
        Blank(f"Row {i}’s sums that row {i - 1} lacks, from the lowest up: no. {number}", [s])
        for i in (n - 1, n)
        for number, s in enumerate(sorted({*table.sums[i]} - {*table.sums[i - 1]}), 1)
    ]
    leftmost = column - items[-1] * fits
    blanks.append(
        Blank(f"The leftmost cell that can[{n}][{column}] reads is in column", [leftmost])
    )
    upwards = swept_upwards(table.sums[n - 2], items[-2], target)
    if level == 3 and (extra := [s for s in upwards if s not in table.sums[n - 1]]):
        parts.insert(1, table.upwards(n - 1, extra[0]))
        label = f"If one array is swept upwards for row {n - 1}, the first cell that is wrong is"
        blanks.append(Blank(f"{label} in column", extra[:1]))
        written.append(blanks[-1])
    if target in table.sums[-1]:
        parts.append(table.traceback())
        lead = f"The traceback from can[{n}][{target}], which skips where it can,"
        blanks += [Blank(f"{lead} crosses row {i} in column", [s]) for i, s in table.path()[:-1]]
        written.append(Blank(f"{lead} visits", [parts[-1].answer]))
    return Question(
        f"Items ⟨{listing(items)}⟩, in this order, and target {target}.",
        parts,
        Paper(
            f"Work out rows {n - 1} and {n}.",
            blanks,
            written=written,
            table=table.board(n + 1),
            given=n - 1,
        ),
        rules=("cell", "recurrence", "traceback", "sweep")[: 4 if level == 3 else 3],
        notation="can[i][s] is true if some of the first i items sum to s.",
    )


@dataclass(frozen=True)
class _Table:
    """`sums` has each row's true columns."""

    items: Sequence[int]
    target: int
    sums: Sequence[Sequence[int]]
    run: Recorded

    def board(self, known: int) -> TableBoard:
        return TableBoard(self.items, self.target, self.sums[:known])

    def still(self, place: Place, act: str = "write") -> Still:
        """The step that writes a cell. A traceback is shown whole."""
        accesses = list(enumerate(self.run.accesses))
        found = [i for i, a in accesses if a.act == act and (act == "trace" or a.cell[1:] == place)]
        return Still(self.run, step_of_access(self.run.nodes, self.run.accesses, found[-1]))

    def _columns(self, text: str) -> set[int]:
        given = set(read_numbers(text))
        if not given or not given <= set(range(self.target + 1)):
            raise InputError("Click the row’s true cells.")
        return given

    def row(self, i: int) -> Part:
        item, above = self.items[i - 1], self.sums[i - 1]

        def mistake(text: str) -> Mistake | None:
            given = self._columns(text)
            if not (wrong := given ^ {*self.sums[i]}):
                return None
            slip = in_row(given, min(wrong), i, item, above)
            return slip._replace(shown_by=self.still((i, min(wrong))))

        return Part(
            f"Fill in row {i}, whose item is {item}: click its true cells.",
            " ".join(map(str, self.sums[i])),
            mistake,
            f"Keep every true cell of row {i - 1}, and add the cell {item} to the right of each.",
            self.still((i, self.target)),
            form="board",
            reason=f"Row {i} has row {i - 1}’s sums, and those sums plus {item}.",
            board=self.board(i),
            rule="recurrence",
        )

    def upwards(self, i: int, falsely: int) -> Part:
        """The row as a faulty program makes it, which has `falsely` true."""
        item = self.items[i - 1]
        right = swept_upwards(self.sums[i - 1], item, self.target)

        def mistake(text: str) -> Mistake | None:
            given = self._columns(text)
            if given == {*self.sums[i]}:
                why = "That is the right row, which a downward sweep gives."
                return Mistake(
                    "Swept upwards as if downwards", f"{why} What does can[s − {item}] hold?"
                )
            if wrong := given ^ {*right}:
                s = min(wrong)
                why = f"When the sweep has passed {s}, that cell is {str(s in right).lower()}."
                return Mistake("Lost track of an upward sweep", why)
            return None

        return Part(
            f"A faulty program has row {i - 1} in one array, and sweeps it upwards for the item "
            f"{item}. Click the cells that are then true.",
            " ".join(map(str, right)),
            mistake,
            f"Go from left to right. A cell that has just become true is read {item} cells later.",
            Trial(_UPWARDS.format(row=i), self.items[:i], falsely),
            form="board",
            reason=f"An upward sweep reads what it has just written, and uses {item} again.",
            board=self.board(i),
            rule="sweep",
        )

    def sources(self, s: int) -> Part:
        i, item = len(self.items), self.items[-1]
        right = [(i - 1, column) for column in (s, s - item) if column >= 0]
        take = f"take leaves {s} − {item} = {s - item}" if s >= item else f"{item} does not fit"
        return Part(
            f"Row {i}’s item is {item}. Click each cell that can[{i}][{s}] depends on, whether "
            "true or false.",
            " ".join(map(spelled, right)),
            lambda text: in_sources(read_cells(text), (i, s), item),
            f"Which sum must the earlier items make if you skip {item}? And if you take it?",
            self.still((i, s)),
            form="board",
            reason=f"Skip leaves {s} for the earlier items, and {take}.",
            board=self.board(i)._replace(pick="cells", focus=(i, s)),
            rule="recurrence",
        )

    def path(self) -> list[Place]:
        """The cells that the traceback goes to, if it skips where it can."""
        path, s = [], self.target
        for i in reversed(range(len(self.items))):
            s -= self.items[i] * (s not in self.sums[i])
            path.append((i, s))
        return path

    def traceback(self) -> Part:
        start, path = (len(self.items), self.target), self.path()
        steps = [above[1] - below[1] for above, below in pairwise([start, *path])]
        return Part(
            f"Trace a subset back from {spelled(start)}: click one cell in each row above it.",
            " ".join(map(spelled, path)),
            lambda text: in_path(read_cells(text), start, self.items, self.sums),
            "Go straight up if that cell is true. Otherwise go up, and left by this row’s item.",
            self.still(start, "trace"),
            form="board",
            reason=f"One subset is {equation(self.target, [a for a in reversed(steps) if a])}.",
            unique=False,
            board=self.board(start[0] + 1)._replace(pick="path", focus=start),
            rule="traceback",
        )
