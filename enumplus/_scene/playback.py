"""A run's scene at any step, read as the player reads it, for pictures that have no player."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

from enumplus._run.cells import Cell, Table
from enumplus._scene.ints import unpacked

_PLACEHOLDER = re.compile(r"\{([a-z]\w*)(?:\.(\w+))?\}", re.IGNORECASE)


class Touches(NamedTuple):
    """A track, with its cells in the order touched."""

    name: str
    role: str
    label: str
    dashed: bool
    steps: list[int]
    cells: list[Cell]

    def at(self, step: int) -> list[Cell]:
        return self.cells[bisect_left(self.steps, step) : bisect_right(self.steps, step)]

    def until(self, step: int) -> list[Cell]:
        return self.cells[: bisect_right(self.steps, step)]


class Grid:
    """A scene's `grid`. `drawn` is its tables as they stand there."""

    def __init__(self, layer: Mapping[str, Any]) -> None:
        self.layer, self.drawn = layer, layer["tables"]
        self.tables = list(map(_table, self.drawn))
        self._lit = dict(zip(layer["values"], unpacked(layer["lit"]), strict=True))
        self.tracks: dict[str, Touches] = {}
        self._writes: defaultdict[Cell, list[tuple[int, str]]] = defaultdict(list)
        for track in layer["tracks"]:
            steps, cells = unpacked(track["step"]), list(map(self.cell, unpacked(track["cell"])))
            about = (track["name"], track["role"], track["label"], track["dashed"])
            self.tracks[track["name"]] = Touches(*about, steps, cells)
            for step, cell, value in zip(
                steps, cells, unpacked(track.get("value", [])), strict=False
            ):
                self._writes[cell].append((step, layer["values"][value]))

    def cell(self, number: int) -> Cell:
        for index, table in enumerate(self.tables):
            if number < (size := len(table.rows) * table.width):
                return Cell(index, *divmod(number, table.width))
            number -= size
        raise IndexError(number)

    def origin(self, cell: Cell, step: int) -> Cell:
        """In a table of history, the cell above whose value this one carries after a step."""
        if "begun" in self.drawn[cell.table]:
            above = (cell._replace(row=row) for row in range(cell.row, -1, -1))
            return next((c for c in above if self._written(c, step) is not None), cell)
        return cell

    def text(self, cell: Cell, step: int) -> str:
        """What a cell holds after a step."""
        return self._held(cell, step) if self._is_begun(cell, step) else ""

    def held(self, table: int, step: int) -> list[dict[int, str]]:
        """For each row, what has been written to its columns by a step."""
        rows: list[dict[int, str]] = [{} for _ in self.tables[table].rows]
        for cell in self._writes:
            if cell.table == table and (text := self._written(cell, step)) is not None:
                rows[cell.row][cell.column] = text
        for row, begun in enumerate(self.drawn[table].get("begun", [])):
            if row and begun <= step:
                rows[row] = rows[row - 1] | rows[row]
        return rows

    def _is_begun(self, cell: Cell, step: int) -> bool:
        begun = self.drawn[cell.table].get("begun")
        return not begun or begun[cell.row] <= step

    def _held(self, cell: Cell, step: int) -> str:
        if (text := self._written(self.origin(cell, step), step)) is not None:
            return text
        blank = self.drawn[cell.table].get("blank")
        return "" if blank is None else str(self.layer["values"][blank])

    def _written(self, cell: Cell, step: int) -> str | None:
        writes = self._writes.get(cell, [])
        done = bisect_right(writes, step, key=lambda write: write[0])
        return writes[done - 1][1] if done else None

    def is_lit(self, text: str) -> bool:
        return bool(self._lit.get(text))

    def said(self, track: Touches, part: str | None, step: int) -> str:
        """A track's cells at a step, or one part of each."""

        def say(cell: Cell) -> str:
            table = self.tables[cell.table]
            if part == "value":
                return self._held(cell, step - (track.role == "read"))
            if part == "column":
                return table.column_label(cell.column)
            return table.rows[cell.row] if part else table.spelled(cell.row, cell.column)

        return ", ".join(map(say, track.at(step)))


class Playback:
    """A scene from `run_scene`. assets/player/narration.js is the twin of `sentence`."""

    def __init__(self, scene: Mapping[str, Any]) -> None:
        self.scene, self.nodes = scene, scene["nodes"]
        self.at, self._phrases = unpacked(scene["stepNode"]), unpacked(scene["stepPhrase"])
        self.last = len(self.at) - 1
        self.grid = Grid(scene["grid"]) if "grid" in scene else None
        verdict = scene["verdict"]
        self.fault: int | None = (
            verdict["step"] if verdict and verdict["status"] == "fault" else None
        )

    def phrase(self, step: int) -> Mapping[str, Any]:
        phrase: Mapping[str, Any] = self.scene["phrases"][self._phrases[step]]
        return phrase

    def fate(self, node: int, step: int) -> str | None:
        """The kind of the step that closed a node, if one has by now."""
        closed = self.nodes["closed"][node]
        return self.phrase(closed)["kind"] if 0 < closed <= step else None

    def label(self, node: int) -> str:
        return str(self.nodes.get("label", self.nodes["name"])[node])

    def sentence(self, step: int) -> str:
        """What the player says at this step."""
        return _PLACEHOLDER.sub(lambda match: self._value(match, step), self.phrase(step)["text"])

    def _value(self, match: re.Match[str], step: int) -> str:
        name, node, nodes, scene = match[1], self.at[step], self.nodes, self.scene
        if self.grid and name in self.grid.tracks:
            return self.grid.said(self.grid.tracks[name], match[2], step)
        if name in scene.get("stepTexts", {}):
            return str(scene["stepTexts"][name][step])
        if node < 0:
            return match[0]
        if name in scene.get("texts", {}):
            return str(scene["texts"][name][node])
        values = {
            "name": nodes["name"][node],
            "label": self.label(node),
            "result": nodes["result"][node] or "nothing",
            "edge": scene["edges"][nodes["edge"][node]]["label"],
            "parentName": nodes["name"][nodes["parent"][node]],
            "sourceName": nodes["name"][nodes["source"][node]],
        }
        return str(values.get(name, match[0]))


def _table(drawn: Mapping[str, Any]) -> Table:
    rows, columns = drawn["rows"], drawn["columns"]
    return Table(
        drawn["name"],
        rows["labels"],
        columns["count"],
        int(columns.get("first", 0)),
        columns.get("labels", []),
        rows.get("notes", []),
        rows["name"],
        columns["name"],
        drawn["cellName"],
        places=columns.get("places", 0),
    )
