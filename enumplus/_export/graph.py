"""A search as a networkx graph."""

from __future__ import annotations

import io

import networkx as nx

from enumplus._trace.recording import Recording
from enumplus._trace.tree import build_tree

_AMOUNTS = ("v", "low", "high")


def to_networkx(recording: Recording) -> nx.DiGraph[int]:
    """The tree, with one more edge from each hit to the node that stored its bound."""
    graph: nx.DiGraph[int] = nx.DiGraph()
    for node in build_tree(recording).nodes:
        fields = ("k", *_AMOUNTS, "opened", "closed")
        graph.add_node(node.id, fate=node.fate or "open", **{f: getattr(node, f) for f in fields})
        if node.parent:
            graph.add_edge(node.parent.id, node.id, kind=node.branch)
        if node.source and node.fate == "hit":
            graph.add_edge(node.id, node.source.id, kind="hit")
    return graph


def graphml(recording: Recording) -> bytes:
    """The same graph as GraphML, which has no null and no integer beyond 64 bits."""
    graph = to_networkx(recording)
    nodes = [fields for _, fields in graph.nodes(data=True)]
    too_long = any(abs(fields[name] or 0) >= 2**63 for fields in nodes for name in _AMOUNTS)
    for fields in nodes:
        for name, value in list(fields.items()):
            if value is None:
                del fields[name]
            elif too_long and name in _AMOUNTS:
                fields[name] = str(value)
    out = io.BytesIO()
    nx.write_graphml(graph, out)
    return out.getvalue()
