"""The tree at one step, in Graphviz's DOT."""

from collections import defaultdict
from itertools import pairwise

import graphviz

from enumplus._errors import InputError
from enumplus._text import bound, listing, number
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree

MOST_NODES = 2_000

_PATH, _GREY, _HIT = "#0064a0", "#55616f", "#a84a00"
_DONE = ("ellipse", "#00734f", "#d3f1e6")
# Shape, outline and fill for each fate, as in the player.
_LOOKS = {
    None: ("ellipse", _PATH, "white"),
    "store": _DONE,
    "return": _DONE,
    "leaf": ("box", _GREY, "#e6eaee"),
    "hit": ("hexagon", _HIT, "#ffdfa3"),
    "solution": ("doubleoctagon", "#8f2d69", "#f9d3e9"),
}


def tree_dot(
    recording: Recording, tree: Tree, step: int, *, caption: bool = True, keep_places: bool = False
) -> str:
    """The tree after a step. With `keep_places`, later nodes are there but invisible."""
    nodes = tree.nodes if keep_places else [node for node in tree.nodes if node.opened <= step]
    graph = _skeleton(recording, nodes)
    if caption:
        graph.attr(label=rf"{_caption(recording, step)}\n ", labelloc="t", fontsize="16")
    current = tree.at[step - 1] if 0 < step <= len(tree.at) else None
    # Equal sizes keep each node in its place from one step's page to the next.
    width = 0.5 + 0.095 * max((len(_widest_line(node)) for node in nodes), default=0)
    for node in nodes:
        fate = node.fate if node.closed and node.closed <= step else None
        shape, outline, fill = _LOOKS[fate]
        returned = rf"\n{bound(node.low, node.high)}" if fate not in (None, "solution") else ""
        graph.node(
            str(node.id),
            number(node.v) + returned,
            shape=shape,
            color=outline,
            fillcolor=fill,
            style="filled" if node.opened <= step else "invis",
            penwidth="3" if node is current else "1.3",
            width=f"{width:.2f}",
        )
        _link_children(graph, node, step, keep_places=keep_places)
    for node in nodes:
        if node.source and node.closed and (keep_places or node.closed <= step):
            style = "dashed" if node.closed <= step else "invis"
            ends = (str(node.id), str(node.source.id))
            graph.edge(*ends, style=style, color=_HIT, constraint="false", arrowhead="vee")
    return str(graph.source)


def blank_tree_dot(recording: Recording, tree: Tree) -> str:
    """The finished tree with empty nodes, to fill in by hand."""
    graph = _skeleton(recording, tree.nodes)
    for node in tree.nodes:
        label = "" if node.parent else rf"{number(node.v)}\n\n"
        graph.node(str(node.id), label, shape="box", style="rounded", width="1.1", height="0.7")
        _link_children(graph, node, len(tree.at), keep_places=False)
    return str(graph.source)


def _skeleton(recording: Recording, nodes: list[Node]) -> graphviz.Digraph:
    """A graph with a labelled rank for each level."""
    if len(nodes) > MOST_NODES:
        raise InputError(
            f"A still figure holds {MOST_NODES:,} nodes, and this has {len(nodes):,}. "
            "Choose an earlier step, or export HTML or GraphML."
        )
    font = {"fontname": "Helvetica"}
    graph = graphviz.Digraph(
        "search",
        graph_attr=font | {"ranksep": "0.25", "nodesep": "0.25", "pad": "0.2"},
        node_attr=font | {"fontsize": "13", "fixedsize": "true", "height": "0.6"},
        edge_attr=font | {"fontsize": "11", "arrowhead": "none", "color": _GREY},
    )
    levels = defaultdict(list)
    # Each skip stands left of its take, as in the player.
    pending, included = nodes[:1], set(nodes)
    while pending:
        node = pending.pop()
        levels[node.k].append(str(node.id))
        pending += [c for _, c in sorted(node.children.items(), reverse=True) if c in included]
    items = recording.problem.items
    for k, names in levels.items():
        item = f"a = {items[k - 1]}" if k <= len(items) else "no item"
        with graph.subgraph(graph_attr={"rank": "same"}) as rank:
            rank.node(f"k{k}", rf"k = {k}\n{item}", shape="plain", fixedsize="false")
            for left, right in pairwise([f"k{k}", *names]):
                rank.edge(left, right, style="invis", weight="0")
        if k > 1:
            graph.edge(f"k{k - 1}", f"k{k}", style="invis", weight="50")
    return graph


def _link_children(graph: graphviz.Digraph, node: Node, step: int, *, keep_places: bool) -> None:
    for branch, child in sorted(node.children.items()):
        if child.opened <= step or keep_places:
            style = "invis" if child.opened > step else "dashed" if branch == "skip" else "solid"
            graph.edge(str(node.id), str(child.id), f" {branch} ", style=style)


def _widest_line(node: Node) -> str:
    return max(number(node.v), bound(node.low, node.high), key=len)


def _caption(recording: Recording, step: int) -> str:
    problem = recording.problem
    title = rf"Items {listing(problem.items)}; target {number(problem.target)}\nStep {step}"
    if not step:
        return title
    event = recording.events[step - 1]
    what = f"{event.first} first" if event.first else event.kind
    return f"{title}: {what} at ({event.k}, {number(event.v)})"
