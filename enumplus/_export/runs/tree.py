"""A run's tree at one step: all of it, or the path with the finished subtrees folded."""

from collections.abc import Iterable

from enumplus._export.dot import LOOKS
from enumplus._export.layout import places
from enumplus._export.sheet import FALSE, HIT, OPEN, PLAIN, SOLUTION, Point, Sheet, width_of
from enumplus._scene.playback import Playback

TYPE_SIZE = 14

_NOTE_SIZE = 11
_NOTE_HEIGHT = 14
_HEIGHT = 26
_PITCH = 62
_FOLDED_PITCH = 38
_FOLDED_LEVELS = 13
_SIBLINGS = 2  # on a folded level, beside the path
_CHARACTERS = 24


class TreePicture:
    """The nodes that are entered by the step `last`. Unfolded, each keeps its place."""

    def __init__(self, playback: Playback, last: int, *, folded: bool) -> None:
        self._playback, self._nodes, self._folded = playback, playback.nodes, folded
        self._count = count = sum(step <= last for step in self._nodes["opened"])
        self._children: list[list[int]] = [[] for _ in range(count)]
        self._depths, self._sizes = [0] * count, [0] * count
        parents = self._nodes["parent"]
        for node in range(1, count):
            self._children[parents[node]].append(node)
            self._depths[node] = self._depths[parents[node]] + 1
        for node in reversed(range(1, count)):
            self._sizes[parents[node]] += self._sizes[node] + 1
        self._depth = max(self._depths, default=-1) + 1
        self._headings = playback.scene.get("levels", [])[: self._depth]
        self._margin = width_of(max(map(len, self._headings), default=0), _NOTE_SIZE + 1)
        labels = max((len(self._label(node)) for node in range(count)), default=0)
        notes = max((len(self._note(node, last)) for node in range(count)), default=0)
        self._node_width = 20 + width_of(labels, TYPE_SIZE)
        note_width = width_of(notes, _NOTE_SIZE)
        if folded:
            self._column = self._node_width + note_width + 12
            self._places, across = [], 2 + min(_SIBLINGS, max(map(len, self._children)) - 1)
            self._levels, self._pitch = min(self._depth, _FOLDED_LEVELS), _FOLDED_PITCH
            self.width = self._margin + max(2, across) * self._column
        else:
            self._column = max(self._node_width, note_width) + 8
            self._places = places(self._children)
            self._levels, self._pitch = self._depth, _PITCH
            self.width = self._margin + (1 + max(self._places, default=-1)) * self._column
        self.height = self._levels * self._pitch

    def legend(self) -> str:
        edges = self._playback.scene["edges"]
        lines = "A dashed line skips an item, and a solid one takes it. "
        folds = "Only the path is unfolded: ▲ counts the nodes under one. "
        return lines * any(edge["dashed"] for edge in edges) + folds * self._folded

    def draw(self, sheet: Sheet, step: int) -> None:
        path = self._path(self._current(step))
        first, spots = self._around(path, step) if self._folded else (0, self._whole(step))
        for level, heading in enumerate(self._headings[first : first + self._levels]):
            corner, size = (0, level * self._pitch), (self._margin, _HEIGHT)
            sheet.write(corner, size, heading, _NOTE_SIZE + 1, PLAIN.line)
        answers = self._playback.scene["answerNodes"] if step == self._playback.last else []
        solved = {above for node in answers for above in self._path(node)}
        for node, spot in spots.items():
            self._draw_node(sheet, node, spot, step, is_folded=node not in path)
            if (parent := self._nodes["parent"][node]) in spots:
                ink = SOLUTION if node in solved else OPEN if node in path else PLAIN
                self._draw_branch(sheet, node, spots[parent], spot, ink.line)
            source = self._nodes["source"][node]
            if source in spots and self._playback.fate(node, step) == "hit":
                self._draw_hit(sheet, node, spot, spots[source])

    def _current(self, step: int) -> int:
        """The step's node, or else the last that had a step."""
        return next((node for node in self._playback.at[step::-1] if node >= 0), -1)

    def _path(self, node: int) -> list[int]:
        path = []
        while node >= 0:
            path.append(node)
            node = self._nodes["parent"][node]
        return path[::-1]

    def _entered(self, nodes: Iterable[int], step: int) -> list[int]:
        return [node for node in nodes if self._nodes["opened"][node] <= step]

    def _spot(self, column: float, level: int) -> Point:
        """The middle of a node's upper edge."""
        inset = self._node_width if self._folded else self._column
        return self._margin + column * self._column + inset / 2, level * self._pitch

    def _whole(self, step: int) -> dict[int, Point]:
        entered = self._entered(range(self._count), step)
        return {node: self._spot(self._places[node], self._depths[node]) for node in entered}

    def _around(self, path: list[int], step: int) -> tuple[int, dict[int, Point]]:
        """The first level shown, and the path with the latest children of its nodes."""
        levels = [path[:1], *(self._entered(self._children[node], step) for node in path)]
        first = max(0, min(len(levels), self._depth) - self._levels)
        middle = round((self.width - self._margin) / self._column) - 2
        spots = {}
        for level, nodes in enumerate(levels[first:]):
            # Below the path, the last child stands aside, as one that the search has left.
            end = middle + (len(nodes) > 1 and nodes[-1] not in path)
            for back, node in enumerate(reversed(nodes[-1 - end :])):
                spots[node] = self._spot(end - back, level)
        return first, spots

    def _label(self, node: int) -> str:
        return _cut(self._playback.label(node))

    def _note(self, node: int, step: int) -> str:
        if not self._playback.fate(node, step):
            return ""
        below = f" ▲{self._sizes[node]:,}" * bool(self._folded and self._sizes[node])
        return (_cut(self._nodes["result"][node] or "") + below).strip()

    def _draw_node(self, sheet: Sheet, node: int, spot: Point, step: int, is_folded: bool) -> None:
        playback, (x, y), width = self._playback, spot, self._node_width
        shape, ink = LOOKS[playback.fate(node, step)]
        fault = playback.fault
        ink = FALSE if fault is not None and fault <= step and playback.at[fault] == node else ink
        sheet.framed(
            str(node),
            (x - width / 2, y),
            (width, _HEIGHT),
            self._label(node),
            TYPE_SIZE,
            ink,
            shape="octagon" if shape == "doubleoctagon" else shape,
            pen=3 if node == playback.at[step] else 1.3,
        )
        note = self._note(node, step)
        if not is_folded:
            note = note.partition("▲")[0]
        if note and self._folded:
            room = (self._column - width, _HEIGHT)
            sheet.write((x + width / 2 + 3, y), room, note, _NOTE_SIZE, PLAIN.line)
        elif note:
            corner = (x - self._column / 2, y + _HEIGHT + 1)
            sheet.centred(corner, (self._column, _NOTE_HEIGHT), note, _NOTE_SIZE, PLAIN.line)

    def _draw_branch(self, sheet: Sheet, node: int, top: Point, end: Point, colour: str) -> None:
        edge = self._playback.scene["edges"][self._nodes["edge"][node]]
        parent = self._nodes["parent"][node]
        has_note = self._nodes["result"][parent] and not self._folded
        sheet.line(
            str(parent),
            str(node),
            [(top[0], top[1] + _HEIGHT + _NOTE_HEIGHT * bool(has_note)), end],
            colour,
            dashed=edge["dashed"],
            pen=1 if colour == PLAIN.line else 2.2,
        )

    def _draw_hit(self, sheet: Sheet, node: int, start: Point, end: Point) -> None:
        """An arc over the level, to the node that was there first."""
        (x0, y0), (x1, y1) = start, end
        way, source = (x1 - x0) / 4, str(self._nodes["source"][node])
        points = [start, (x0 + way, y0 - 22), (x1 - way, y1 - 22), end]
        sheet.line(str(node), source, points, HIT.line, dashed=True, arrow=True)


def _cut(text: str) -> str:
    return text if len(text) <= _CHARACTERS else f"{text[: _CHARACTERS - 1]}…"
