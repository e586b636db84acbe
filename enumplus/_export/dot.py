"""The tree at one step, in Graphviz's DOT."""

from enumplus._errors import InputError
from enumplus._export.layout import columns
from enumplus._export.sheet import (
    DONE,
    FALSE,
    HIT,
    OPEN,
    PLAIN,
    SOLUTION,
    Ink,
    Point,
    Sheet,
    new_graph,
    width_of,
)
from enumplus._problem.problem import Problem
from enumplus._scene.narration import Narrator
from enumplus._scene.scene import build_scene
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree

MOST_NODES = 2_000
PITCH = 70
TYPE_SIZE = 13

_NODE_HEIGHT = 42
_LINE = 16
_GAP = 10
# Shape and ink for each fate, as in the player.
LOOKS: dict[str | None, tuple[str, Ink]] = {
    None: ("ellipse", OPEN),
    "store": ("ellipse", DONE),
    "return": ("ellipse", DONE),
    "leaf": ("box", PLAIN),
    "hit": ("hexagon", HIT),
    "solution": ("doubleoctagon", SOLUTION),
}


def tree_dot(recording: Recording, tree: Tree, step: int) -> str:
    """The tree after a step, with no words or rows beside it."""
    check_size(tree)
    narrator = Narrator(build_scene(recording, tree, unjudged=True))
    graph = new_graph()
    TreeDrawing(recording.problem, tree, narrator).draw(Sheet(graph), step, PITCH)
    return str(graph.source)


def check_size(tree: Tree) -> None:
    if len(tree.nodes) > MOST_NODES:
        raise InputError(
            f"A still figure holds {MOST_NODES:,} nodes. Choose an earlier step, up to "
            f"{tree.nodes[MOST_NODES].opened - 1:,}, or export HTML or GraphML."
        )


def node_at(tree: Tree, step: int | None) -> Node | None:
    return tree.at[step - 1] if step and step <= len(tree.at) else None


class TreeDrawing:
    """A tree with its levels named at the left. A node has the same place at every step."""

    def __init__(
        self, problem: Problem, tree: Tree, narrator: Narrator, fault: int | None = None
    ) -> None:
        self._problem, self._tree, self._narrator = problem, tree, narrator
        self._fault = fault
        self._columns = columns(tree)
        self.depth = max((node.k for node in tree.nodes), default=0)
        lines = (line for node in tree.nodes for line in self.lines(node, len(tree.at)))
        self._node_width = 22 + width_of(max(map(len, lines), default=0), TYPE_SIZE)
        lines = (line for k in range(1, self.depth + 1) for line in self._about_level(k))
        self._margin = _GAP + width_of(max(map(len, lines), default=0), TYPE_SIZE)
        across = 1 + max(self._columns.values(), default=0)
        self.width = self._margin + across * (self._node_width + _GAP)

    def draw(self, sheet: Sheet, step: int, pitch: float) -> None:
        """Levels are `pitch` apart."""
        for k in range(1, self.depth + 1):
            lines = self._about_level(k)
            top = (k - 1) * pitch + (_NODE_HEIGHT - len(lines) * _LINE) / 2
            for index, line in enumerate(lines):
                sheet.write((0, top + index * _LINE), (self._margin, _LINE), line, TYPE_SIZE)
        for node in self._tree.nodes:
            if node.opened > step:
                break
            self._draw_node(sheet, node, step, pitch)
            if node.parent:
                self._draw_branch(sheet, node.parent, node, pitch)
            if node.source and node.closed and node.closed <= step:
                self._draw_hit(sheet, node, node.source, pitch)

    def _top(self, node: Node, pitch: float) -> Point:
        """The middle of a node's upper edge."""
        x = self._columns[node] * (self._node_width + _GAP) + self._node_width / 2
        return self._margin + x, (node.k - 1) * pitch

    def _draw_node(self, sheet: Sheet, node: Node, step: int, pitch: float) -> None:
        x, y = self._top(node, pitch)
        sheet.shape(
            str(node.id),
            (x - self._node_width / 2, y),
            (self._node_width, _NODE_HEIGHT),
            r"\n".join(self.lines(node, step)),
            **self.looks(node, step),
        )

    def looks(self, node: Node, step: int) -> dict[str, str]:
        shape, ink = LOOKS[node.fate if node.closed and node.closed <= step else None]
        ink = FALSE if self._is_false(node, step) else ink
        return {
            "shape": shape,
            "style": "filled",
            "color": ink.line,
            "fillcolor": ink.fill,
            "fontsize": str(TYPE_SIZE),
            "penwidth": "3" if node is node_at(self._tree, step) else "1.3",
        }

    def _draw_branch(self, sheet: Sheet, parent: Node, child: Node, pitch: float) -> None:
        (x0, y0), (x1, y1) = self._top(parent, pitch), self._top(child, pitch)
        y0 += _NODE_HEIGHT
        start, end = sheet.spot(x0, y0), sheet.spot(x1, y1)
        # The word stands over the child, on the side that the line leaves free.
        sheet.graph.edge(
            str(parent.id),
            str(child.id),
            child.branch,
            pos=f"{start} {start} {end} {end}",
            lp=sheet.spot(x1 + (-16 if x1 < x0 else 16), y1 - 11),
            style="dashed" if child.branch == "skip" else "solid",
        )

    def _draw_hit(self, sheet: Sheet, hit: Node, source: Node, pitch: float) -> None:
        """An arc over the level, to the node that stored the bound."""
        (x0, y), (x1, _) = self._top(hit, pitch), self._top(source, pitch)
        way = 1 if x1 > x0 else -1
        x0, x1 = x0 + way * 0.3 * self._node_width, x1 - way * 0.3 * self._node_width
        bend = min(abs(x1 - x0) / 3, 40)
        points = [
            (x0, y + 3),
            (x0 + way * bend, y - 14),
            (x1 - way * (bend + 4), y - 14),
            (x1 - way * 6, y - 2),
        ]
        pos = " ".join([f"e,{sheet.spot(x1, y + 4)}", *(sheet.spot(*point) for point in points)])
        sheet.graph.edge(
            str(hit.id), str(source.id), pos=pos, style="dashed", color=HIT.line, arrowhead="vee"
        )

    def _is_false(self, node: Node, step: int) -> bool:
        return node is node_at(self._tree, self._fault) and step >= (self._fault or 0)

    def lines(self, node: Node, step: int) -> list[str]:
        lines = [self._narrator.amount(node.v) + " (false)" * self._is_false(node, step)]
        if node.closed and node.closed <= step and node.fate != "solution":
            lines.append(self._narrator.bound(node.id))
        return lines

    def item(self, k: int) -> str | None:
        """Level k's item, written as the player writes it."""
        problem = self._problem
        if k > len(problem.items):
            return None
        size = self._narrator.amount(problem.items[k - 1])
        return f"|−{size}|" if problem.given[problem.positions[k - 1]] < 0 else size

    def _about_level(self, k: int) -> list[str]:
        item = self.item(k)
        return [f"k = {k}", "no item" if item is None else f"a = {item}"]
