"""The tree that a trace's events describe. It takes the events as they are, true or false."""

from dataclasses import dataclass, field

from enumplus._search.events import WITH_BOUND, Branch, Event, Kind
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
    """Nest a trace's events, in linear time."""
    nodes: list[Node] = []
    at: list[Node] = []
    stored: dict[tuple[int, int | None, int | None], Node] = {}
    ends: dict[tuple[int, int | None], Node] = {}
    memo: dict[tuple[int, int], Node] = {}
    current = None
    for step, event in enumerate(recording.events, 1):
        kind, k, v, low, high, first = event
        if kind == "enter":
            if not _has_room(current, k, bool(nodes), len(recording.problem.items)):
                break
            current = _enter(len(nodes), current, event, step)
            nodes.append(current)
        if current is None or (current.k, current.v) != (k, v):
            break
        at.append(current)
        if kind == "choose":
            current.first = first
        elif kind == "solution":
            current.fate, current.closed = kind, step
            # Taking nothing or all that is left needs no table, and a memo cannot see ends.
            if v not in (0, sum(recording.problem.items[k - 1 :])):
                current.source = ends.get((k, v))
            break
        elif kind in WITH_BOUND:
            current.fate, current.closed, current.low, current.high = kind, step, low, high
            if kind == "store":
                stored.setdefault((k, low, high), current)
                ends[k, low] = ends[k, high] = memo[k, v] = current
            elif kind == "hit":
                asked = memo.get((k, v))
                is_memo = asked and (asked.low, asked.high) == (low, high)
                current.source = asked if is_memo else stored.get((k, low, high))
            current = _leave(current)
    while current:
        current = _leave(current)
    return Tree(nodes, at)


def _has_room(parent: Node | None, k: int, started: bool, n: int) -> bool:
    if parent is None:
        return k == 1 and not started
    return k == parent.k + 1 <= n + 1 and len(parent.children) < 2


def _enter(index: int, parent: Node | None, event: Event, step: int) -> Node:
    if parent is None:
        return Node(index, event.k, event.v, None, None, step)
    branch: Branch
    if parent.children:
        branch = "skip" if "take" in parent.children else "take"
    else:
        branch = parent.first or ("skip" if event.v == parent.v else "take")
    parent.children[branch] = Node(index, event.k, event.v, parent, branch, step)
    return parent.children[branch]


def _leave(node: Node) -> Node | None:
    # Residuals in one gap fall on the same side of every sum, so they would grow the same tree.
    if node.fate == "hit" and node.source:
        node.unpruned = node.source.unpruned
    if node.parent:
        node.parent.size += node.size
        node.parent.unpruned += node.unpruned
    return node.parent
