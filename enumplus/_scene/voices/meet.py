"""Meeting in the middle, in words."""

from collections.abc import Sequence
from typing import Any

from enumplus._run.cells import Access, Cell
from enumplus._run.recorded import Step
from enumplus._scene.grid import Numbering
from enumplus._scene.voices.textbook import TextbookVoice
from enumplus._scene.voices.voice import SKIP, TAKE, WRITTEN, Track, tally
from enumplus._scene.wording import Phrase
from enumplus._textbook.meet import halves

_POINTERS = (Track("low", "pointer", "p, going up"), Track("high", "pointer", "q, going down"))
_CODE = [
    "for each half, as L and R: list = [0]",
    "  for each item a of it, merge in order",
    "    the sums in the list, and",
    "    each of them plus a",
    "p = first of L, q = last of R",
    "while both are in their lists:",
    "  if L[p] + R[q] < E: p moves up",
    "  if L[p] + R[q] > E: q moves down",
    "  if L[p] + R[q] = E: stop, found",
]
_PAIR = "{low.value} + {high.value} = {total}"


class MeetVoice(TextbookVoice):
    def phrase(self, step: Step) -> Phrase:
        access = self.recorded.accesses[step.accesses.start]
        side, row, _ = access.cell
        return self.said(access.why, side if access.why == "zero" else side * self._middle + row)

    @property
    def _middle(self) -> int:
        return len(halves(self.problem.items)[0])

    def _half(self, side: int) -> str:
        first, last = (self._middle + 1, self.n) if side else (1, self._middle)
        return self.items(first, last, "last" if side else "first") if first <= last else "no item"

    def say(self, why: str, i: int) -> Phrase:
        match why:
            case "zero":
                text = f"{'LR'[i]} will list the sums of {self._half(i)}, in rising order."
                return Phrase("write", 1, f"{text} It starts with 0, for the empty subset.")
            case "without":
                text = f"The next sum in order skips {self.item(i)}: {{cell.value}}"
                return Phrase("write", 3, f"{text}, from the list above.")
            case "with":
                item = self.item(i)
                text = (
                    f"The next sum in order takes {item}: {{take.value}} + {item} = {{cell.value}}."
                )
                return Phrase("write", 4, text)
            case "small":
                text = (
                    f"{_PAIR} is under {self.target}. No sum left in R is larger, "
                    "so {low.value} is of no use: p moves up."
                )
                return Phrase("compare", 7, text)
            case "large":
                text = (
                    f"{_PAIR} is over {self.target}. No sum left in L is smaller, "
                    "so {high.value} is of no use: q moves down."
                )
                return Phrase("compare", 8, text)
        return Phrase("compare", 9, f"{_PAIR}, the target. The two halves meet.")

    def track(self, access: Access) -> Track:
        return WRITTEN if access.act == "write" else _POINTERS[access.cell.table]

    def source(self, access: Access, cell: Cell) -> Track:
        return TAKE if access.why == "with" else SKIP

    def is_lit(self, value: str) -> bool:
        return False

    def complete(self, scene: dict[str, Any], steps: Sequence[Step]) -> None:
        super().complete(scene, steps)
        accesses, grid = self.recorded.accesses, scene["grid"]
        for side, table in enumerate(grid["tables"]):
            table["title"] = f"{table['name']}: the sums of {self._half(side)}"
            table["lengths"] = [2**row for row in range(table["rows"]["count"])]
        cases = [accesses[step.accesses.start].why for step in steps]
        made = [number for number, why in enumerate(cases, 1) if why in ("zero", "with")]
        compared = [number for number, step in enumerate(steps, 1) if len(step.accesses) == 2]
        totals: list[str | None] = [None] * (len(steps) + 1)
        for number in compared:
            pair = (accesses[i].value for i in steps[number - 1].accesses)
            totals[number] = self.amount(sum(int(text.replace(".", "")) for text in pair))
        scene |= {
            "code": _CODE,
            "stepTexts": {"total": totals},
            "counts": [tally("sum", made), tally("comparison", compared)],
        }
        if cases[-1:] == ["met"]:
            grid["answerCells"] = [Numbering(self.recorded.tables)(a.cell) for a in accesses[-2:]]
