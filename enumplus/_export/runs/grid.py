"""One of a run's tables at one step: the cells around those in use, and a strip with the whole."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from enumplus._export.sheet import DONE, FALSE, HIT, OPEN, PLAIN, SOLUTION, Ink, Sheet, width_of
from enumplus._run.cells import Cell
from enumplus._scene.ints import unpacked
from enumplus._scene.playback import Grid, Playback

_SIZE = 13
_LABEL_SIZE = 11
_ROW = 24
_HEAD = 42  # for the title and the columns' labels
_GAP = 12  # where columns or rows are left out
_STRIP = 36
_BUCKETS = 240
_CHARACTERS = 22
_EMPTY = Ink("#c9d0d8", "white")
_MARKS = {"write": OPEN, "read": HIT, "hit": HIT, "pointer": HIT, "path": SOLUTION}
_FRAMES = {OPEN: "blue for written", HIT: "orange for read", SOLUTION: "purple for the answer"}


def legend(grid: Grid) -> str:
    inks = {_MARKS[track.role] for track in grid.tracks.values()}
    frames = [words for ink, words in _FRAMES.items() if ink in inks]
    return f"A cell’s frame is {', '.join(frames)}. " if frames else ""


class TablePicture:
    """It has the same size at every step, and fits the `room` across."""

    def __init__(self, playback: Playback, index: int, room: float, most_rows: int) -> None:
        assert playback.grid
        self._playback, self._grid, self._index = playback, playback.grid, index
        self._table = table = self._grid.tables[index]
        self._drawn = self._grid.drawn[index]
        ends = table.columns or [table.column_label(0), table.column_label(table.width - 1)]
        longest = min(_CHARACTERS, max(map(len, self._grid.layer["values"]), default=1))
        labels = min(_CHARACTERS, max(map(len, ends)))
        self._cell = 6 + max(22, width_of(longest, _SIZE), width_of(labels, _LABEL_SIZE))
        headings = (self._heading(row) for row in range(len(table.rows)))
        self._margin = 8 + width_of(max(map(len, headings)), _LABEL_SIZE)
        self._across = max(3, int((room - self._margin) / self._cell))
        self._is_wide = table.width > self._across
        self._down = min(len(table.rows), most_rows)
        self._inner = min(table.width, self._across) * self._cell
        self.width = self._margin + self._inner
        self.height = _HEAD + self._down * _ROW + (_STRIP + 22) * self._is_wide

    def _heading(self, row: int) -> str:
        table = self._table
        note = table.notes[row] if table.notes else ""
        return table.rows[row][:_CHARACTERS] + (note and f":  {note[:_CHARACTERS]}")

    def draw(self, sheet: Sheet, step: int) -> None:
        marks, held = self._marks(step), self._grid.held(self._index, step)
        focus = [cell for cell, ink in marks.items() if ink is not SOLUTION] + self._latest(step)
        if step == self._playback.last:
            focus += [cell for cell, ink in marks.items() if ink is SOLUTION]
        rows = _window([cell.row for cell in focus[:1]], len(self._table.rows), self._down)
        lefts = self._lefts([cell.column for cell in focus])
        title = self._drawn.get("title", self._table.name)
        sheet.write((0, 0), (self.width, 18), title, _LABEL_SIZE + 1, PLAIN.line)
        sheet = sheet.moved(self._margin, _HEAD)
        self._draw_columns(sheet, lefts)
        lengths = self._drawn.get("lengths")
        for place, row in enumerate(rows):
            line = sheet.moved(0, place * _ROW)
            line.write((-self._margin, 0), (self._margin, _ROW), self._heading(row), _LABEL_SIZE)
            for column, left in lefts.items():
                if not lengths or column < lengths[row]:
                    cell = Cell(self._index, row, column)
                    self._draw_cell(line.moved(left, 0), cell, held[row].get(column), marks, step)
        if self._is_wide:
            self._draw_strip(sheet.moved(0, self._down * _ROW + 6), held, lefts)

    def _lefts(self, focus: Sequence[int]) -> dict[int, float]:
        """Where each column shown begins. Gaps take their room from the columns."""
        for across in range(self._across, 0, -1):
            columns = _window(focus, self._table.width, across)
            lefts = {columns[0]: 0.0}
            for before, column in pairwise(columns):
                lefts[column] = lefts[before] + self._cell + _GAP * (column > before + 1)
            if lefts[columns[-1]] + self._cell <= self._inner + 1:
                break
        return lefts

    def _marks(self, step: int) -> dict[Cell, Ink]:
        marks: dict[Cell, Ink] = {}
        for role, ink in _MARKS.items():
            for track in self._grid.tracks.values():
                if track.role == role:
                    for cell in track.until(step) if role == "path" else track.at(step):
                        marks.setdefault(cell, ink)
        layer, fault = self._grid.layer, self._playback.fault
        if step == self._playback.last:
            answers = map(self._grid.cell, unpacked(layer.get("answerCells", [])))
            marks |= dict.fromkeys(answers, SOLUTION)
        if "blamed" in layer and fault is not None and step >= fault:
            marks[self._grid.cell(layer["blamed"]["cell"])] = FALSE
        return {cell: ink for cell, ink in marks.items() if cell.table == self._index}

    def _latest(self, step: int) -> list[Cell]:
        """The cell of this table that was touched last."""
        touches = (
            (track.steps[place], track.cells[place])
            for track in self._grid.tracks.values()
            for place in range(len(track.until(step)))
            if track.cells[place].table == self._index
        )
        latest = max(touches, default=None)
        return [latest[1]] if latest else []

    def _draw_columns(self, sheet: Sheet, lefts: dict[int, float]) -> None:
        for column, left in lefts.items():
            label = self._table.column_label(column)[:_CHARACTERS]
            sheet.centred((left, -18), (self._cell, 16), label, _LABEL_SIZE, PLAIN.line)
            if left and column - 1 not in lefts:
                sheet.centred((left - _GAP, 0), (_GAP, _ROW), "…", _LABEL_SIZE - 2, PLAIN.line)

    def _draw_cell(
        self, sheet: Sheet, cell: Cell, text: str | None, marks: dict[Cell, Ink], step: int
    ) -> None:
        text = self._grid.text(cell, step) if text is None else text
        fill = DONE.fill if self._grid.is_lit(text) else "#f2f4f6" if text else "white"
        mark = marks.get(cell)
        ink = mark if mark in (SOLUTION, FALSE) else Ink((mark or _EMPTY).line, fill)
        inset = 1.5 if mark else 0.5
        size = (self._cell - 2 * inset, _ROW - 2 * inset)
        name = "cell_{}_{}_{}".format(*cell)
        pen = 2.6 if mark else 0.5
        sheet.framed(name, (inset, inset), size, text[:_CHARACTERS], _SIZE, ink, pen=pen)

    def _draw_strip(self, sheet: Sheet, held: list[dict[int, str]], shown: Iterable[int]) -> None:
        """Every row, with a mark wherever a cell is lit, over a bar for the columns shown."""
        table, length = self._table, self._inner
        buckets = min(_BUCKETS, table.width)

        def draw(columns: Iterable[int], top: float, height: float, colour: str) -> None:
            for start, count in _stretches({column * buckets // table.width for column in columns}):
                corner = (start * length / buckets, top)
                sheet.patch(corner, (count * length / buckets, height), colour)

        sheet.patch((0, 0), (length, _STRIP), "#f2f4f6")
        bands = min(len(held), _STRIP // 2)
        for band, rows in groupby(range(len(held)), key=lambda row: row * bands // len(held)):
            cells = [pair for row in rows for pair in held[row].items()]
            top, height = band * _STRIP / bands, _STRIP / bands
            draw((column for column, _ in cells), top, height, _EMPTY.line)
            draw(
                (column for column, text in cells if self._grid.is_lit(text)),
                top,
                height,
                DONE.line,
            )
        draw(shown, _STRIP + 1, 4, OPEN.line)
        words = f"All {table.width:,} columns. Those drawn above are underlined."
        sheet.write((0, _STRIP + 5), (length, 13), words, _LABEL_SIZE - 1, PLAIN.line)


def _window(focus: Sequence[int], count: int, room: int) -> list[int]:
    """Up to `room` of `count` places: the page that holds all the `focus`, or those nearest to it.

    >>> _window([7], 100, 5), _window([50, 7], 100, 6)
    ([5, 6, 7, 8, 9], [6, 7, 8, 49, 50, 51])
    """
    start = max(0, min(max(focus, default=0) // room * room, count - room))
    if min(focus, default=0) >= start:
        return list(range(start, min(count, start + room)))
    near = (place + way * far for far in range(room) for place in focus for way in (-1, 1))
    return sorted(list(dict.fromkeys(place for place in near if 0 <= place < count))[:room])


def _stretches(places: set[int]) -> Iterable[tuple[int, int]]:
    """The start and length of each run of neighbours."""
    for _, run in groupby(enumerate(sorted(places)), key=lambda pair: pair[1] - pair[0]):
        members = [place for _, place in run]
        yield members[0], len(members)
