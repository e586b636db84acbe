"""From a table's false answer to a false cell whose sources are all true."""

from typing import Any, NamedTuple

from enumplus._programs.events import Run
from enumplus._programs.judge.finding import Finding
from enumplus._programs.judge.tables.filling import Filling, Place, Read, Stroke, is_lit
from enumplus._programs.judge.tables.meaning import TableMeaning
from enumplus._programs.judge.wording import fact
from enumplus._programs.truth import Question
from enumplus._programs.values import text
from enumplus._text import counted


class _Suspect(NamedTuple):
    """A cell with the value that it has after so many strokes."""

    place: Place
    value: Any
    strokes: int


class TableBlame:
    """For a run whose final answer is wrong."""

    def __init__(self, run: Run, meaning: TableMeaning, filling: Filling) -> None:
        self._run, self._whole, self._meaning, self._filling = run, run.question, meaning, filling
        self._frame = meaning.frame

    def find(self) -> Finding | None:
        """Nothing, if the table is right and its answer is lost afterwards."""
        filling, meaning, end = self._filling, self._meaning, len(self._filling.strokes)
        last = meaning.last_row(self._whole)
        row = min(last, filling.rows - 1) if self._frame.loop else last
        goal = self._final((row, meaning.column(int(self._whole.residual), self._whole)))
        if not self._excess(goal):
            return self._unfinished(row) if row != last else self._misread(goal.place)
        if filling.shared_at:
            return self._shared(goal)
        seen = {goal.place}
        while (source := self._false_source(goal)) and source.place not in seen:
            seen.add((goal := source).place)
        times = filling.before(goal.place, goal.strokes)
        if not times:
            line, cause = self._unwritten(goal)
            row_times = [t for t, s in enumerate(filling.strokes, 1) if s.place[0] == goal.place[0]]
            strokes = goal.strokes + 1 if goal.strokes < end else max(row_times, default=end)
            return self._finding(goal, line, cause, min(strokes, end))
        if self._excess(goal) > 0:
            spoilt = (goal._replace(value=filling.strokes[time].value) for time in times)
            times = [t for t, each in zip(times, spoilt, strict=True) if self._excess(each) > 0][:1]
        stroke = filling.strokes[time := (times or filling.before(goal.place, goal.strokes))[-1]]
        cause = self._miswritten(goal, stroke)
        return self._finding(goal._replace(value=stroke.value), stroke.line, cause, time + 1)

    def _final(self, place: Place) -> _Suspect:
        return _Suspect(place, self._filling.value(place), len(self._filling.strokes))

    def _excess(self, suspect: _Suspect) -> int:
        question = self._meaning.question(suspect.place, self._whole)
        return self._meaning.excess(suspect.value, question) if question else 0

    def _sources(self, place: Place) -> list[Place]:
        """The cell that skips the row's item, and the one that takes it if it fits."""
        meaning, (row, column) = self._meaning, place
        item = meaning.item(row, self._whole)
        if item is None:
            return []
        taken = meaning.column(meaning.column(column, self._whole) - item, self._whole)
        places = [(meaning.above(row), each) for each in (column, taken)]
        return [each for each in places if meaning.question(each, self._whole)]

    def _reads(self, suspect: _Suspect) -> list[Read]:
        times = self._filling.before(suspect.place, suspect.strokes)
        reads = (read for time in times for read in self._filling.strokes[time].reads)
        return list({read.place: read for read in reads if read.place != suspect.place}.values())

    def _false_source(self, suspect: _Suspect) -> _Suspect | None:
        """One that is false in the same direction. A cell also depends on what it should read."""
        reads, excess = self._reads(suspect), self._excess(suspect)
        sources = [_Suspect(read.place, read.value, read.strokes) for read in reads]
        if excess < 0 or not reads:
            read = {source.place for source in sources}
            sources += [self._final(p) for p in self._sources(suspect.place) if p not in read]
        return next((source for source in sources if self._excess(source) == excess), None)

    def _spelled(self, place: Place) -> str:
        return self._filling.notation.format(name=self._frame.name, row=place[0], column=place[1])

    def _finding(self, suspect: _Suspect, line: int, cause: str, strokes: int) -> Finding:
        frame, (row, column) = self._frame, suspect.place
        question = self._meaning.question(suspect.place, self._whole)
        assert question
        value = "not set" if suspect.value is None else text(suspect.value)
        said = f"{self._spelled(suspect.place)} is {value}"
        if frame.style in ("set", "sums"):
            said = f"{column} is {'' if is_lit(suspect.value) else 'not '}in {frame.name}"
        if frame.loop:
            item = self._meaning.item(row, self._whole)
            said = f"{f'After the turn for {item}' if row else 'Before the first turn'}, {said}"
        said = f"{said}, but {self._fact(question)}. {cause}"
        return Finding(self._run.root, line, said, cell=suspect.place, strokes=strokes)

    def _fact(self, question: Question) -> str:
        if self._meaning.holds == "best":
            items, best = text(list(question.left)), self._meaning.truth(question)
            return f"the largest sum of {items} up to {question.residual} is {best}"
        return fact(
            "count" if self._meaning.holds == "count" else "exists", question, question.left
        )

    def _miswritten(self, suspect: _Suspect, stroke: Stroke) -> str:
        item, sources = (
            self._meaning.item(suspect.place[0], self._whole),
            self._sources(suspect.place),
        )
        reads, at = self._reads(suspect), f"Line {stroke.line}"
        for read in reads:
            if read.place in sources:
                continue
            said = f"Line {read.line} read {read.spelled}"
            if min(read.place) < 0:
                return f"{said}, whose index is negative."
            if sources[1:] and read.place == (suspect.place[0], sources[1][1]):
                where = (
                    "which this turn has already written" if self._frame.loop else "in the same row"
                )
                return f"{said}, {where}, so the item {item} is used twice."
            if not self._frame.loop or read.place[1] not in [column for _, column in sources]:
                wanted = " and ".join(map(self._spelled, sources)) or "no other"
                return f"{said}, but the cell depends on {wanted}."
        is_edge = not self._meaning.column(suspect.place[1], self._whole)
        on_its_line = (each for each in self._filling.strokes if each.line == stroke.line)
        if not sources or (
            is_edge
            and all(each.place[1] == stroke.place[1] for each in on_its_line)
            and not reads
            and not self._frame.loop
        ):
            return f"{at} gives it a wrong start value."
        is_seen = bool(reads) or (self._frame.style == "cells" and not self._frame.loop)
        if is_seen and self._excess(suspect) < 0:
            for source, move in zip(sources, ("skips", "takes"), strict=False):
                is_of_use = is_lit(self._filling.value(source)) or self._meaning.holds == "best"
                if is_of_use and source not in [read.place for read in reads]:
                    return (
                        f"{at} does not read {self._spelled(source)}, which {move} the item {item}."
                    )
        if not reads:
            return f"{at} gives it that value, though the row above is right."
        given = " and ".join(f"{read.spelled} = {text(read.value)}" for read in reads)
        return f"{at} read {given}. That is right, so what the line makes of it is wrong."

    def _unwritten(self, suspect: _Suspect) -> tuple[int, str]:
        filling, (row, column) = self._filling, suspect.place
        if later := filling.times.get(suspect.place):
            stroke = filling.strokes[later[0]]
            return stroke.loop, f"It is read before line {stroke.line} writes it."
        is_edge = not self._meaning.column(column, self._whole)
        if is_edge or not self._sources(suspect.place):
            starts = [s for s in filling.strokes if not s.reads and s.place[1] == column]
            line = starts[0].line if starts else filling.made_at
            return line, "It keeps the value that it was made with, so the start is wrong."
        filled = [s for s in filling.strokes if s.reads or (self._frame.loop and s.place[0])]
        in_row = [stroke for stroke in filled if stroke.place[0] == row]
        loop = next((stroke.loop for stroke in in_row or filled), self._frame.loop)
        if self._frame.style != "cells":
            line = next((stroke.line for stroke in in_row or filled), loop)
            return line, "That turn does not add it, though the row above is right."
        return loop, "Nothing writes it: a loop’s range, or a condition, leaves it out."

    def _shared(self, goal: _Suspect) -> Finding:
        filling = self._filling
        for time, stroke in enumerate(filling.strokes):
            if stroke.joins and self._excess(_Suspect(stroke.place, stroke.value, time)) > 0:
                goal = _Suspect(stroke.place, stroke.value, time + 1)
                break
        cause = f"Line {filling.shared_at} made the rows all one list, so a write changes them all."
        return self._finding(goal, filling.shared_at, cause, goal.strokes)._replace(is_slip=True)

    def _unfinished(self, row: int) -> Finding:
        said = (
            f"The loop ends after {counted(row, 'turn')}, so the item "
            f"{self._meaning.item(row + 1, self._whole)} is never considered."
        )
        return Finding(self._run.root, self._frame.loop, said, strokes=len(self._filling.strokes))

    def _misread(self, goal: Place) -> Finding | None:
        if len(self._filling.tail) != 1:
            return None
        [read] = self._filling.tail
        is_goal = read.place[1] == goal[1] if self._frame.loop else read.place == goal
        if is_goal or min(read.place) < 0:
            return None
        said = (
            f"It reads {read.spelled}, but the answer is in {self._spelled(goal)}, which is right."
        )
        strokes = len(self._filling.strokes)
        return Finding(self._run.root, read.line, said, cell=goal, strokes=strokes)
