"""What someone's program does to its cells, in words. They report, and explain nothing."""

from collections.abc import Sequence
from functools import cache, cached_property
from math import inf

from enumplus._run.cells import Access, Cell
from enumplus._run.recorded import Recorded
from enumplus._run.wording import asking

_CELLS_NAMED = 4


class CellWording:
    def __init__(self, recorded: Recorded) -> None:
        self._recorded = recorded
        self._question = cache(self._question_of)

    def sentence(self, accesses: Sequence[Access], track: str) -> str:
        """One step's accesses. `track` is the name of the one that reads are on."""
        writes, reads, traces = (
            [access for access in accesses if access.act == act]
            for act in ("write", "read", "trace")
        )
        sentences = [self._written(writes)] if writes else []
        if len(reads) > _CELLS_NAMED:
            sentences.append(f"It reads {len(reads):,} cells.")
        elif reads and self._is_left_over(reads[0]):
            sentences.append(f"It reads {{{track}}}, which this run has not written.")
        elif reads:
            sentences.append(f"It reads {{{track}}}, and finds {{{track}.value}}.")
        if traces:
            move = f", to {traces[0].move}" if traces[0].move else ""
            sentences.append(f"The traceback comes to {{back}}{move}.")
        return " ".join(sentences)

    @cached_property
    def _first_writes(self) -> dict[Cell, int]:
        writes = (a for a in reversed(self._recorded.accesses) if a.act == "write")
        return {write.cell: write.after for write in writes}

    def _is_left_over(self, read: Access) -> bool:
        """Whether the grid has no value to show for a read."""
        is_blank = not self._recorded.tables[read.cell.table].initial
        is_unwritten = self._first_writes.get(read.cell, inf) > read.after
        return bool(self._recorded.nodes) and is_blank and is_unwritten

    def _written(self, writes: Sequence[Access]) -> str:
        if len(writes) > _CELLS_NAMED:
            return f"{len(writes):,} cells are written in this one step."
        if len(writes) > 1:
            return "This one step sets {cell} to {cell.value}."
        [write] = writes
        # A set's member or an integer's bit is not assigned to.
        is_assigned = self._recorded.tables[write.cell.table].notation.endswith("]")
        text = "{cell} is set to {cell.value}" if is_assigned else "“{cell}” is now {cell.value}"
        if 0 < len(write.reads) <= _CELLS_NAMED:
            text += ", after reading {seen} ({seen.value})"
        text += f", but should be {write.truth}" * bool(write.wrong and write.truth)
        return f"{text}. {self._question(write.cell.table, write.cell.row)}".strip()

    def _question_of(self, table: int, row: int) -> str:
        recorded = self._recorded
        lists = recorded.tables[table].lists
        if not lists or lists[row] < 0:
            return ""
        return (
            f"It stands for: {asking(recorded.asks, recorded.lists[lists[row]], '{cell.column}')}"
        )
