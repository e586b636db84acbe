"""V[k] in a still figure: a number line from 0 to S_k, and under it the bounds as numbers."""

from collections import defaultdict

from enumplus._export.sheet import DONE, FALSE, HIT, OPEN, PLAIN, Ink, Sheet, width_of
from enumplus._problem.problem import suffix_sums
from enumplus._scene.narration import Narrator
from enumplus._scene.scene import Scene
from enumplus._trace.tree import Node, Tree

_SIZE = 12
_LINE = 19
_MOST_TICKS = 64
_LEAST_WIDTH = 300
_LEFT = 62  # for the row's name and the 0
_OVERHANG = 8  # of the number line, for what lies below 0 or above S_k


class Rows:
    """A row has the same size at every step. From `fault` on, a bound is only a claim."""

    def __init__(
        self, scene: Scene, tree: Tree, narrator: Narrator, fault: int | None, most_lines: int = 3
    ) -> None:
        self._layer, self._narrator, self._fault = scene["search"], narrator, fault
        self._sums = suffix_sums([int(item) for item in self._layer["items"]])
        self._stored: defaultdict[int, list[Node]] = defaultdict(list)
        stores = [node for node in tree.nodes if node.fate == "store"]
        for node in stores:
            self._stored[node.k].append(node)
        longest = max(map(len, ["and 99 more", *map(self._entry, stores)]))
        self._chip = 4 + width_of(longest, _SIZE)
        self._across = max(2, round(_LEAST_WIDTH / self._chip))
        most = max(map(len, self._stored.values()), default=1)
        self._lines = min(most_lines, -(-most // self._across))
        self._length = self._across * self._chip
        self._total_width = width_of(len(narrator.amount(self._sums[1])) + 1, _SIZE)
        self.width = _LEFT + self._length + self._total_width
        self.height = 24 + self._lines * _LINE

    def legend(self) -> str:
        kept = (
            "green marks are the single residuals that the memo answers"
            if self._layer["memo"]
            else "green spans are stored bounds"
        )
        kept += "" if self._fault is None else " (red if false, grey if later)"
        return f"In V[k], ticks are the sums (if at most {_MOST_TICKS}), {kept}, and the dot is v."

    def draw(self, sheet: Sheet, k: int, step: int, current: Node | None) -> None:
        """Level k's row after a step at the node `current`."""
        here = current if current and current.k == k else None
        used = here.source if here and here.closed == step else None
        stored = (node for node in self._stored[k] if (node.closed or 0) <= step)
        inks = {node: HIT if node is used else self._ink(node) for node in stored}
        total = f" {self._narrator.amount(self._sums[k])}"
        sheet.write((0, 4), (_LEFT, _LINE), f"V[{k}]", 13)
        sheet = sheet.moved(_LEFT, 0)
        sheet.write((-11, 4), (11, _LINE), "0", _SIZE, PLAIN.line)
        sheet.write((self._length, 4), (self._total_width, _LINE), total, _SIZE, PLAIN.line)
        self._draw_line(sheet, k, inks, here)
        self._draw_chips(sheet.moved(0, 24), inks, here)

    def _ink(self, node: Node) -> Ink:
        if self._fault is None or (node.closed or 0) < self._fault:
            return DONE
        return FALSE if node.closed == self._fault else PLAIN

    def _entry(self, node: Node) -> str:
        asked = f"{self._narrator.amount(node.v)}: " if self._layer["memo"] else ""
        return asked + self._narrator.bound(node.id)

    def _draw_line(self, sheet: Sheet, k: int, inks: dict[Node, Ink], here: Node | None) -> None:
        def place(value: int) -> float:
            if not 0 <= value <= self._sums[k]:
                return 2 if value < 0 else self._length - 2
            return _OVERHANG + value / self._sums[k] * (self._length - 2 * _OVERHANG)

        sheet.patch((0, 12), (self._length, 6), PLAIN.fill)
        for node, ink in inks.items():
            if self._layer["memo"]:
                left, right = place(node.v) - 1.5, place(node.v) + 1.5
            else:
                left = 0 if node.low is None else place(node.low)
                right = self._length if node.high is None else place(node.high)
            if left <= right:
                sheet.patch((left, 12), (right - left, 6), ink.line)
        if len(sums := self._layer["rows"][k - 1]["bars"]["sums"]) <= _MOST_TICKS:
            for total in sums:
                sheet.patch((place(int(total)) - 0.5, 4), (1, 14), "black")
        if here:
            dot = {"shape": "circle", "style": "filled", "color": OPEN.line}
            sheet.shape("v", (place(here.v) - 3, 2), (6, 6), **dot)

    def _draw_chips(self, sheet: Sheet, inks: dict[Node, Ink], here: Node | None) -> None:
        """The bounds in their order. If there is no room for all, the latest and the marked."""
        room, shown = self._lines * self._across, list(inks)
        if len(shown) > room:
            shown.sort(key=lambda node: (inks[node] in (HIT, FALSE), node.closed))
            del shown[: 1 - room]
        chips = [
            (self._entry(node), inks[node] if node is here else Ink(*[inks[node].fill] * 2))
            for node in sorted(shown, key=lambda node: node.v)
        ]
        if more := len(inks) - len(shown):
            chips.append((f"and {more} more", Ink("white", "white")))
        for index, (words, frame) in enumerate(chips):
            line, column = divmod(index, self._across)
            corner = (column * self._chip, line * _LINE)
            sheet.write(corner, (self._chip - 3, _LINE - 3), words, _SIZE, frame=frame)
