"""A table's filling, as the table and accesses of a recorded run."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from enumplus import _limits
from enumplus._programs.events import Run, Touch
from enumplus._programs.judge.finding import Finding
from enumplus._programs.judge.tables.filling import (
    Filling,
    Frame,
    Place,
    Stroke,
    is_lit,
)
from enumplus._programs.judge.tables.following import filling_of
from enumplus._programs.judge.tables.meaning import TableMeaning
from enumplus._programs.truth import Items, TooHardError
from enumplus._programs.values import text
from enumplus._run.cells import Access, Cell, Table

_LEAST_WRITES = 2


class Drawing(NamedTuple):
    """`access` is where the finding shows, and `lists` are the items of the table's rows."""

    table: Table
    accesses: list[Access]
    lists: list[Items]
    access: int | None
    cell: Cell | None


def plain_frame(run: Run, recursive: set[str]) -> Frame | None:
    """For a table that is not understood: the one that is written most, as its indexes are."""
    writes = Counter(
        (event.name, len(event.key))
        for event in run.events
        if type(event) is Touch and event.act == "write" and event.call.function not in recursive
    )
    for (name, size), count in writes.most_common(1):
        if size <= 2 and count >= _LEAST_WRITES:
            return Frame(name, loop=-(size == 1))  # no loop is on that line, so there is one row
    return None


class Draughtsman:
    """Without a meaning, no cell has a true value. Only a `faulty` run has wrong ones."""

    def __init__(self, run: Run, frame: Frame, meaning: TableMeaning | None, *, faulty: bool):
        self._whole, self._meaning, self._faulty = run.question, meaning, faulty
        self._filling: Filling = filling_of(run, frame)
        count, target = len(self._whole.left), int(self._whole.residual)
        reach = max(sum(map(abs, self._whole.left)), target) if frame.style == "cells" else target
        places = [stroke.place for stroke in self._filling.strokes]
        places += [read.place for stroke in self._filling.strokes for read in stroke.reads]
        last = count + 1 if meaning else max(count, reach) + 1
        rows = max((row for row, _ in places if row <= last), default=0) + 1
        width = max((column for _, column in places if column <= reach + 1), default=0) + 1
        if meaning:
            rows, width = max(rows, meaning.last_row(self._whole) + 1), max(width, target + 1)
        self._rows = self._filling.rows if frame.loop else rows
        self._width = width if frame.style == "cells" else target + 1

    def draw(self, finding: Finding | None) -> Drawing:
        filling, meaning = self._filling, self._meaning
        base = {place: text(value) for place, value in filling.base.items() if self._has(place)}
        blanks = Counter(value for place, value in base.items() if not is_lit(filling.base[place]))
        [(initial, _)] = blanks.most_common(1) or [("", 0)]
        accesses: list[Access] = []
        for place, value in base.items():
            if value != initial:
                made = Stroke(place, filling.base[place], filling.made_at)
                accesses.append(self._access(made, joins=bool(accesses), is_last=False))
        at, is_dropped = len(accesses) - 1, False
        for time, stroke in enumerate(filling.strokes[: _limits.replay_steps()]):
            if self._has(stroke.place):
                is_last = filling.times[stroke.place][-1] == time
                is_last |= finding is not None and finding.strokes == time + 1
                joins = stroke.joins and not is_dropped
                accesses.append(self._access(stroke, joins=joins, is_last=is_last))
            is_dropped = not self._has(stroke.place) and (is_dropped or not stroke.joins)
            if finding and time < finding.strokes:
                at = len(accesses) - 1
        accesses += self._last_read()
        if (
            finding
            and finding.cell not in filling.times
            and finding.strokes in (0, len(filling.strokes))
        ):
            at = len(accesses) - 1  # nothing is written there, so it shows in the end
        rows = [meaning.items(row, self._whole) for row in range(self._rows)] if meaning else []
        lists = [items for items in rows if items is not None]
        blamed = finding.cell if finding else None
        cell = Cell(0, *blamed) if blamed and self._has(blamed) else None
        access = max(at, 0) if finding and accesses else None
        return Drawing(self._table(initial, rows, lists), accesses, lists, access, cell)

    def _has(self, place: Place) -> bool:
        return 0 <= place[0] < self._rows and 0 <= place[1] < self._width

    def _table(self, initial: str, rows: list[Items | None], lists: list[Items]) -> Table:
        frame, meaning = self._filling.frame, self._meaning
        items = [meaning.item(row, self._whole) for row in range(self._rows)] if meaning else []
        has_sums = meaning and not meaning.flipped and meaning.holds != "best"
        return Table(
            frame.name,
            [str(row) for row in range(self._rows)],
            self._width,
            notes=["" if item is None else f"+ {item}" for item in items],
            row_title="turn" * (frame.loop > 0),
            column_title=("residual" if meaning.flipped else "sum") if meaning else "",
            notation=self._filling.notation,
            initial=initial,
            history=frame.loop > 0,
            lists=[-1 if each is None else lists.index(each) for each in rows] if has_sums else [],
        )

    def _access(self, stroke: Stroke, *, joins: bool, is_last: bool) -> Access:
        places = dict.fromkeys(read.place for read in stroke.reads if read.place != stroke.place)
        reads = tuple(Cell(0, *place) for place in places if self._has(place))
        access = Access(Cell(0, *stroke.place), text(stroke.value), "write", reads, stroke.line)
        access.joins, meaning = joins, self._meaning
        if meaning and (question := meaning.question(stroke.place, self._whole)):
            try:
                true = meaning.truth(question)
            except TooHardError:
                return access
            access.truth = text(int(true) if type(stroke.value) is int else true)
            access.wrong = self._faulty and is_last and bool(meaning.excess(stroke.value, question))
        return access

    def _last_read(self) -> Iterator[Access]:
        """The answer is taken from the table."""
        for read in self._filling.tail[-1:] if len(self._filling.tail) < 3 else ():
            place = (self._rows - 1, read.place[1]) if self._filling.frame.loop else read.place
            if self._has(place):
                yield Access(Cell(0, *place), text(read.value), "read", line=read.line)
