"""The tree that a trace's events describe. It takes the events as they are, true or false."""

from collections import defaultdict
from dataclasses import dataclass, field

from enumplus._search.events import WITH_BOUND, Branch, Kind
from enumplus._trace.recording import Recording


@dataclass(slots=True, eq=False)
class Node:
    """One call. `opened` and `closed` are steps; a node with no `fate` was never closed.

    `source` is the node that stored a hit's bound, or the bound on whose end a solution landed.
    `unpruned` is the size that this subtree would have without hits.
    """

    id: int
    k: int
    v: int
    parent: "Node | None" = field(repr=False)
    branch: Branch | None
    opened: int
    closed: int | None = None
    fate: Kind | None = None
    low: int | None = None
    high: int | None = None
    first: Branch | None = None
    source: "Node | None" = field(default=None, repr=False)
    children: "dict[Branch, Node]" = field(default_factory=dict, repr=False)
    size: int = 1
    unpruned: int = 1


@dataclass(frozen=True)
class Tree:
    """Nodes in the order entered, and for each event its node.

    `at` is shorter than the trace if an event fits nowhere; the tree ends before that event.
    """

    nodes: list[Node]
    at: list[Node]


def build_tree(recording: Recording) -> Tree:
    """Nest a trace's events, in linear time. The loop runs for a million steps, so it is flat."""
    items = recording.problem.items
    nodes: list[Node] = []
    at: list[Node] = []
    levels: defaultdict[int, _Stores] = defaultdict(_Stores)
    current = None
    for step, (kind, k, v, low, high, first) in enumerate(recording.events, 1):
        if kind == "enter":
            if current is None:
                if nodes or k != 1:
                    break
                current = Node(0, k, v, None, None, step)
            elif k == current.k + 1 <= len(items) + 1 and len(current.children) < 2:
                branch = _next_branch(current, v)
                child = current.children[branch] = Node(len(nodes), k, v, current, branch, step)
                current = child
            else:
                break
            nodes.append(current)
            at.append(current)
            continue
        if current is None or current.k != k or current.v != v:
            break
        at.append(current)
        if kind == "choose":
            current.first = first
        elif kind == "solution":
            current.fate, current.closed = kind, step
            # Taking nothing or all that is left needs no table, and a memo cannot see ends.
            if v not in (0, sum(items[k - 1 :])):
                current.source = levels[k].ending_at(v)
            break
        elif kind in WITH_BOUND:
            current.fate, current.closed, current.low, current.high = kind, step, low, high
            if kind == "store":
                levels[k].add(current)
            elif kind == "hit":
                current.source = levels[k].answering(current)
            current = _leave(current)
    while current:
        current = _leave(current)
    return Tree(nodes, at)


class _Stores:
    """The nodes of one level that have stored a bound."""

    def __init__(self) -> None:
        self._nodes: list[Node] = []
        self._by_residual: dict[int, Node] = {}
        self._by_bound: dict[tuple[int | None, int | None], Node] = {}

    def add(self, node: Node) -> None:
        self._nodes.append(node)
        self._by_residual[node.v] = node
        self._by_bound.setdefault((node.low, node.high), node)

    def answering(self, hit: Node) -> Node | None:
        """The one that was asked the same, as in a memo, or else the first with this bound."""
        asked = self._by_residual.get(hit.v)
        if asked and (asked.low, asked.high) == (hit.low, hit.high):
            return asked
        return self._by_bound.get((hit.low, hit.high))

    def ending_at(self, total: int) -> Node | None:
        return next(
            (node for node in reversed(self._nodes) if total in (node.low, node.high)), None
        )


def _next_branch(parent: Node, v: int) -> Branch:
    if parent.children:
        return "skip" if "take" in parent.children else "take"
    return parent.first or ("skip" if v == parent.v else "take")


def _leave(node: Node) -> Node | None:
    # Residuals in one gap fall on the same side of every sum, so they would grow the same tree.
    if node.fate == "hit" and node.source:
        node.unpruned = node.source.unpruned
    if parent := node.parent:
        parent.size += node.size
        parent.unpruned += node.unpruned
    return parent
