"""The table and the one row, in words."""

from collections.abc import Sequence
from typing import Any, ClassVar, Literal

from enumplus._run.cells import Access, Cell
from enumplus._run.recorded import Step
from enumplus._scene.grid import Numbering
from enumplus._scene.voices.textbook import TextbookVoice
from enumplus._scene.voices.voice import SKIP, TAKE, Track, tally
from enumplus._scene.wording import Phrase
from enumplus._textbook.steps import TRUE

# A case's kind of step, its line of the code, and its sentence. $a is the row's item.
Case = tuple[Literal["write", "read", "trace"], int, str]

_FIRST_ROW: dict[str, Case] = {
    "zero": ("write", 1, "With no item, the empty subset makes 0. So {cell} is true."),
    "empty": ("write", 1, "With no item, nothing makes {cell.column}. So {cell} is false."),
}
_ASK = "Can $items make {cell.column}? "
_LARGE = _ASK + "$a is too large to take, so copy {skip}: {cell} is "
_SWEEP = "Sweeping for $a: "


class TableVoice(TextbookVoice):
    TITLE = "Can the first i items make the sum s?"
    CODE: ClassVar = [
        "can[0][s] = (s = 0), for s from 0 to E",
        "for i from 1 to n, s from 0 to E:",
        "  if a[i] > s: can[i][s] = can[i−1][s]",
        "  else: can[i][s] = can[i−1][s]",
        "                 or can[i−1][s − a[i]]",
        "if not can[n][E]: no subset",
        "from (n, E), until s = 0:",
        "  if can[i−1][s]: skip a[i], go up",
        "  else: take a[i], go up and left",
    ]
    CASES: ClassVar[dict[str, Case]] = _FIRST_ROW | {
        "large-true": ("write", 3, _LARGE + "true."),
        "large-false": ("write", 3, _LARGE + "false."),
        "without": ("write", 4, _ASK + "Yes, by skipping $a: {skip} is true, so {cell} is true."),
        "with": (
            "write",
            5,
            _ASK
            + "Yes, by taking $a, which leaves {take.column}: {take} is true, so {cell} is too.",
        ),
        "both": (
            "write",
            4,
            _ASK + "Yes, both ways: {skip} and {take} are true, so {cell} is true.",
        ),
        "neither": (
            "write",
            4,
            _ASK + "No: {skip} (skip $a) and {take} (take it) are both false, so {cell} is false.",
        ),
        "none": ("read", 6, "The table is full, and {seen} is false: no subset makes $target."),
        "found": (
            "trace",
            7,
            "{back} is true, so a subset makes $target. Trace it back from here.",
        ),
        "skip": ("trace", 8, "The cell above, {back}, is true too. So $skip, and go up."),
        "take": (
            "trace",
            9,
            "The cell above, {skip}, is false. So $take, which leaves {back.column}: go to {back}.",
        ),
    }

    def phrase(self, step: Step) -> Phrase:
        access = self.recorded.accesses[step.accesses.start]
        return self.said(access.why, self._level(access))

    def _level(self, access: Access) -> int:
        """A move of the traceback decides the item of the row that it leaves."""
        return access.cell.row + bool(access.move)

    def say(self, why: str, i: int) -> Phrase:
        kind, line, text = self.CASES[why]
        names = {"$target": self.target}
        if i:
            names |= {"$a": self.item(i), "$items": self.items(1, i, "first")}
            names |= {f"${verb}": self.move(verb, i) for verb in ("skip", "take")}
        for name, value in names.items():
            text = text.replace(name, value)
        return Phrase(kind, line, text)

    def question(self) -> Phrase:
        if self.problem.target >= 0:
            return super().question()
        return Phrase(None, 0, "No sum is as low as the target, so there is no cell to fill.")

    def source(self, access: Access, cell: Cell) -> Track:
        return SKIP if access.act == "trace" or cell.column == access.cell.column else TAKE

    def is_lit(self, value: str) -> bool:
        return value == TRUE

    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        super().complete(scene, steps)
        accesses, tables = self.recorded.accesses, self.recorded.tables
        written = [number for number, a in enumerate(accesses, 1) if a.act == "write"]
        scene |= {"code": self.CODE, "counts": [tally("cell", written)]}
        grid, numbered = scene["grid"], Numbering(tables)
        grid["tables"][0]["title"] = self.TITLE
        grid["answerCells"] = [numbered(a.cell) for a in accesses if a.act == "trace"]
        if self.problem.target >= tables[0].width:
            scene["notice"] += f" The columns go on to {self.target}."
        elif self.problem.target >= 0:
            grid["goal"] = numbered(Cell(0, self.n, self.problem.target))


class OneRowVoice(TableVoice):
    TITLE = "One array: can the items so far make the sum s? Earlier sweeps stay above it."
    CODE: ClassVar = [
        "can[s] = (s = 0), for s from 0 to E",
        "for i from 1 to n:",
        "  for s from E down to a[i]:",
        "    if not can[s] and can[s − a[i]]:",
        "      can[s] = true, by[s] = a[i]",
        "if not can[E]: no subset",
        "from s = E, until s = 0:",
        "  take by[s], s = s − by[s]",
    ]
    CASES: ClassVar[dict[str, Case]] = _FIRST_ROW | {
        "idle": ("read", 3, "$a is over the target, so its sweep is empty and the row stays."),
        "stays": ("write", 4, _SWEEP + "{cell} was true before this item, and stays true."),
        "with": (
            "write",
            5,
            _SWEEP + "{take} is true, and the sweep has not changed it yet, so {take.column} is "
            "made without this item. Add $a: {cell} becomes true.",
        ),
        "neither": ("write", 4, _SWEEP + "{take} is false, so {cell} stays false."),
        "twice": (
            "write",
            3,
            _SWEEP + "{take} is still false, so {cell} stays false. An upward sweep would have "
            "set {take} already, and would now use $a twice. That is why we sweep downwards.",
        ),
        "none": ("read", 6, "The sweeps are done, and {seen} is false: no subset makes $target."),
        "found": (
            "trace",
            7,
            "{back} is true, so a subset makes $target. Trace it back from here.",
        ),
        "take": (
            "trace",
            8,
            "{take} became true in the sweep for $a. So $take, which leaves {back.column}.",
        ),
    }

    def _level(self, access: Access) -> int:
        return (access.reads[0] if access.move else access.cell).row

    def source(self, access: Access, cell: Cell) -> Track:
        return TAKE
