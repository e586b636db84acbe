"""Following a run's events, to fill the grid of one frame."""

from collections import Counter
from collections.abc import Hashable
from typing import Any

from enumplus._programs.events import Event, Run, Touch, Turn, Whole
from enumplus._programs.judge.tables.filling import (
    Filling,
    Frame,
    Place,
    Read,
    Stroke,
    is_cell,
    is_lit,
)
from enumplus._programs.values import Members, is_numbers

_MOST_READS = 6


def filling_of(run: Run, frame: Frame) -> Filling:
    filler = (_Turns if frame.loop else _Indexes)(frame, run)
    for event in run.events:
        filler.note(event)
    return filler.filling


class _Filler:
    def __init__(self, frame: Frame, run: Run) -> None:
        self.filling, self._frame = Filling(frame), frame
        self._reads: list[Read] = []
        self._loop = 0
        self._reach = int(max(sum(map(abs, run.question.left)), run.question.residual))

    def note(self, event: Event) -> None:
        if type(event) is Turn:
            self._reads, self._loop = [], event.line
            self._turn(event)
        elif type(event) is Whole:
            self._whole(event)
        elif type(event) is Touch:
            self._touch(event)

    def _turn(self, turn: Turn) -> None: ...

    def _whole(self, whole: Whole) -> None: ...

    def _touch(self, touch: Touch) -> None: ...

    def _read(self, place: Place, touch: Touch) -> None:
        filling = self.filling
        read = Read(place, touch.value, touch.line, _spelled(touch), len(filling.strokes))
        self._reads.append(read)
        filling.tail.append(read)

    def _write(self, place: Place, value: Any, line: int, *, joins: bool = False) -> None:
        reads = tuple(self._reads[-_MOST_READS:])
        self.filling.add(Stroke(place, value, line, reads, self._loop, joins))
        self.filling.tail = []

    def _assign(self, cells: dict[Place, Any], line: int) -> None:
        """Many cells get their values in one step. What was read for which cannot be told."""
        filling, joins = self.filling, False
        for place, value in cells.items():
            known = filling.value(place)
            if known is None and not is_lit(value):
                filling.base.setdefault((0, place[1]) if self._frame.loop else place, value)
            elif known != value:
                filling.add(Stroke(place, value, line, (), self._loop, joins))
                filling.tail, joins = [], True

    def _row(self, value: Any) -> dict[int, Any]:
        """The cells of one row."""
        style = self._frame.style
        if style == "bits":
            bits = value if type(value) is int else 0
            return {column: bits >> column & 1 for column in range(self._reach + 1)}
        if isinstance(value, Members) or (style == "sums" and is_numbers(value)):
            members = set(value)
            return {column: column in members for column in range(self._reach + 1)}
        if isinstance(value, dict):
            return {key: cell for key, cell in value.items() if type(key) is int}
        return dict(enumerate(value[: self._reach + 2])) if type(value) is list else {}


class _Indexes(_Filler):
    """A table with two indexes."""

    def __init__(self, frame: Frame, run: Run) -> None:
        super().__init__(frame, run)
        self._holders: dict[int, Hashable] = {}

    def _place(self, first: Any, second: Any) -> Place:
        return (second, first) if self._frame.axis else (first, second)

    def _whole(self, whole: Whole) -> None:
        if whole.name != self._frame.name or not isinstance(whole.value, list | dict):
            return
        filling = self.filling
        if isinstance(whole.value, dict):
            pairs = (key for key in whole.value if is_numbers(key) and len(key) == 2)
            cells = {self._place(*key): whole.value[key] for key in pairs}
        else:
            rows = enumerate(map(self._row, whole.value))
            cells = {self._place(i, j): value for i, row in rows for j, value in row.items()}
        self._holders = dict(enumerate(whole.holders))
        if len(set(whole.holders)) < len(whole.holders):
            filling.shared_at = filling.shared_at or whole.line
        filling.made_at = filling.made_at or whole.line
        if filling.strokes:
            self._assign(cells, whole.line)
        else:
            filling.base |= cells

    def _touch(self, touch: Touch) -> None:
        if touch.name != self._frame.name:
            return
        filling = self.filling
        if is_cell(touch, (1,)) and touch.act == "write":
            row = self._row(touch.value).items()
            self._assign({self._place(touch.key[0], j): value for j, value in row}, touch.line)
        if not is_cell(touch, (2,)):
            return
        first, second = touch.key
        place = self._place(first, second)
        if touch.act == "read":
            if place not in filling.times:
                filling.base.setdefault(place, touch.value)
            self._read(place, touch)
            return
        self._write(place, touch.value, touch.line)
        if filling.shared_at:
            for other, holder in self._holders.items():
                if holder == touch.holder and other != first:
                    self._write(self._place(other, second), touch.value, touch.line, joins=True)


class _Turns(_Filler):
    """One or two rows, a set or an integer, as it is after each turn of a loop."""

    def __init__(self, frame: Frame, run: Run) -> None:
        super().__init__(frame, run)
        self._turns = 0
        self._written: set[tuple[Hashable, Hashable]] = set()
        self._known: set[Hashable] = set()
        self._waiting: Whole | None = None
        self._others = _read_for(run, frame)

    def _is_ours(self, name: str) -> bool:
        """Before the first turn, the row is in the variable that the first turn reads."""
        return name == self._frame.name if self._turns else name == self._others[0]

    def _turn(self, turn: Turn) -> None:
        if turn.line == self._frame.loop:
            self._turns += 1
            self.filling.rows = self._turns + 1
            self._written.clear()
            if waiting := self._waiting:
                self._waiting = None
                self._set(waiting)

    def _whole(self, whole: Whole) -> None:
        is_renamed = bool(whole.holders) and whole.holders[0] in self._known
        self._known.update(whole.holders[:1])
        if not self._is_ours(whole.name):
            return
        self.filling.made_at = self.filling.made_at or whole.line
        if self._frame.style != "cells" or not (self._turns and (self._written or is_renamed)):
            self._set(whole)
        elif not is_renamed:
            self._waiting = whole  # a fresh row for the next turn

    def _set(self, whole: Whole) -> None:
        value = whole.value
        if type(value) is list and value and isinstance(value[0], list):
            value = value[0]
        cells = {(self._turns, column): cell for column, cell in self._row(value).items()}
        if self.filling.strokes or self._turns:
            self._assign(cells, whole.line)
        else:
            self.filling.base |= cells

    def _touch(self, touch: Touch) -> None:
        if not is_cell(touch, (1, 2)) or self._frame.style in ("bits", "sums"):
            return
        column: Any = touch.key[-1]
        if touch.act == "write" and self._is_ours(touch.name):
            self._written.add((touch.holder, column))
            self.filling.alternates = len(touch.key) == 2
            self._write((self._turns, column), touch.value, touch.line)
        elif touch.act == "read" and touch.name in (self._frame.name, *self._others):
            row = max(0, self._turns - ((touch.holder, column) not in self._written))
            if self.filling.value((row, column)) is None:
                self.filling.base[0, column] = touch.value
            self._read((row, column), touch)


def _read_for(run: Run, frame: Frame) -> list[str]:
    """The variable that holds the row above: the one most read, but for the items."""
    items = set(run.question.left)
    reads = [e for e in run.events if type(e) is Touch and e.act == "read"]
    counts = Counter(read.name for read in reads)
    is_row = {r.name for r in reads if type(r.value) is not int or r.value not in items}
    others = [name for name, _ in counts.most_common() if name in is_row and name != frame.name]
    is_enough = others and 2 * counts[others[0]] >= counts[frame.name] and frame.style == "cells"
    return others[:1] if is_enough else [frame.name]


def _spelled(touch: Touch) -> str:
    return touch.name + "".join(f"[{part}]" for part in touch.key)
