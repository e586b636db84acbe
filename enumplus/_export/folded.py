"""The tree on a slide that has no room for all of it: the path, and finished subtrees folded."""

from enumplus._export.dot import TreeDrawing, node_at
from enumplus._export.sheet import FALSE, OPEN, PLAIN, Sheet, width_of
from enumplus._trace.tree import Node, Tree

MOST_LEVELS = 13

_PATH_SIZE = 16
_SIDE_SIZE = 12
_NAME_SIZE = 14
_HEIGHT = 28
_GAP = 8
_PADDING = 14


class FoldedDrawing:
    """The path runs down the middle. A finished skip stands at its left, a take at its right."""

    def __init__(self, tree: Tree, whole: TreeDrawing, fault: int | None) -> None:
        self._tree, self._whole, self._fault = tree, whole, fault
        self.levels = min(whole.depth, MOST_LEVELS)
        last = len(tree.at)
        self._middle, self._side = (
            max(_room(self._label(node, last, folded), size) for node in tree.nodes)
            for folded, size in ((False, _PATH_SIZE), (True, _SIDE_SIZE))
        )
        names = (self._name(k, "take") for k in range(1, whole.depth + 1))
        self._margin = width_of(max(map(len, names)), _NAME_SIZE)
        self.width = self._margin + self._middle + 2 * (self._side + _GAP)

    def shown(self, step: int) -> range:
        """The levels on a step's slide, which reach the current node's children."""
        last = min(self._whole.depth, max(self.levels, self._current(step).k + 1))
        return range(last - self.levels + 1, last + 1)

    def draw(self, sheet: Sheet, step: int, pitch: float) -> None:
        levels, path = self.shown(step), _ancestry(self._current(step))
        height = min(_HEIGHT, 0.8 * pitch)
        for k in levels:
            row = sheet.moved(0, (k - levels.start) * pitch)
            branch = path[k + 1].branch if k + 1 in path else None
            ink = OPEN if branch else PLAIN
            row.write((0, 0), (self._margin, height), self._name(k, branch), _NAME_SIZE, ink.line)
            row = row.moved(self._margin + self._side + _GAP + self._middle / 2, 0)
            parent = path.get(k - 1)
            for node in parent.children.values() if parent else [path[1]] * (k == 1):
                if node.opened <= step:
                    x = self._draw_node(row, node, step, height, folded=node is not path.get(k))
                    if parent and k > levels.start:
                        self._draw_branch(row, node, x, height, pitch)

    def _current(self, step: int) -> Node:
        """A step that fits nowhere in the tree is shown at the node before it."""
        return node_at(self._tree, step) or self._tree.at[-1]

    def _draw_node(
        self, row: Sheet, node: Node, step: int, height: float, *, folded: bool
    ) -> float:
        """Returns where its middle is."""
        label, size = self._label(node, step, folded), _SIDE_SIZE if folded else _PATH_SIZE
        aside = _GAP + (self._middle + self._side) / 2
        x = folded * (aside if node.branch == "take" else -aside)
        width = self._side if folded else _room(label, size)
        looks = self._whole.looks(node, step) | {"fontsize": str(size)}
        if looks["shape"] == "ellipse":
            looks |= {"shape": "box", "style": "filled,rounded"}
        if folded and _ancestry(node_at(self._tree, self._fault)).get(node.k) is node:
            looks |= {"color": FALSE.line}
        row.shape(str(node.id), (x - width / 2, 0), (width, height), label, **looks)
        return x

    def _draw_branch(self, row: Sheet, child: Node, x: float, height: float, pitch: float) -> None:
        start, bend, end = (
            row.spot(0, height - pitch),
            row.spot(x, (height - pitch) / 2),
            row.spot(x, 0),
        )
        row.graph.edge(
            str(child.parent and child.parent.id),
            str(child.id),
            pos=f"{start} {bend} {bend} {end}",
            style="dashed" if child.branch == "skip" else "solid",
            color=PLAIN.line if x else OPEN.line,
            penwidth="1" if x else "2.5",
        )

    def _label(self, node: Node, step: int, folded: bool) -> str:
        below = [f"▲{node.size - 1}"] * (folded and node.size > 1)
        return " ".join(self._whole.lines(node, step) + below)

    def _name(self, k: int, branch: str | None) -> str:
        """A level's number, and what the path does with its item."""
        item = self._whole.item(k)
        return f"{k}  no item" if item is None else f"{k}  {branch or 'a ='} {item}"


def _room(label: str, size: int) -> float:
    # Brackets, commas and spaces are half as wide as digits.
    return _PADDING + width_of(len(label) - sum(map(label.count, "[], .")) // 2, size)


def _ancestry(node: Node | None) -> dict[int, Node]:
    """A node and those above it, by level."""
    path = {}
    while node:
        path[node.k], node = node, node.parent
    return path
