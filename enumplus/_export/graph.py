"""A search as a networkx graph."""

from __future__ import annotations

import io

import networkx as nx

from enumplus._export.trace_file import cut_note
from enumplus._scene.shows import Part
from enumplus._text import sentence
from enumplus._trace.recording import Recording
from enumplus._trace.tree import build_tree

_AMOUNTS = ("v", "low", "high")
# igraph reads GraphML's "long" as a double.
_EXACT_AS_DOUBLE = 2**53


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


def graphml(part: Part) -> bytes:
    """The same as GraphML, which has no null. Its `note` says what is cut, scaled or false."""
    recording, problem = part.recording, part.recording.problem
    graph = to_networkx(recording)
    scaled = problem.notes()
    notes = (
        cut_note(len(recording.events), part.steps),
        sentence(["amounts are as searched", *scaled]) if scaled else "",
        part.fault_note(),
    )
    if note := " ".join(filter(None, notes)):
        graph.graph["note"] = note
    nodes = [fields for _, fields in graph.nodes(data=True)]
    too_long = any(
        abs(fields[name] or 0) > _EXACT_AS_DOUBLE for fields in nodes for name in _AMOUNTS
    )
    for fields in nodes:
        for name, value in list(fields.items()):
            if value is None:
                del fields[name]
            elif too_long and name in _AMOUNTS:
                fields[name] = str(value)
    out = io.BytesIO()
    nx.write_graphml(graph, out)
    return out.getvalue()
