"""A run as a networkx graph: its calls, its cells, and what each depends on."""

from __future__ import annotations

import io
from itertools import pairwise

import networkx as nx

from enumplus._run.cells import Cell
from enumplus._scene.playback import Grid, Playback


def to_networkx(playback: Playback, last: int) -> nx.DiGraph[int | str]:
    """The run up to a step. Calls are numbered, and a cell is "table:row:column"."""
    graph: nx.DiGraph[int | str] = nx.DiGraph()
    nodes, edges = playback.nodes, playback.scene["edges"]
    for node, opened in enumerate(nodes["opened"]):
        if opened > last:
            break
        fate = playback.fate(node, last)
        name, label = _text(nodes["name"][node]), _text(playback.label(node))
        graph.add_node(node, name=name, label=label, fate=fate or "open", opened=opened)
        if fate:
            graph.add_node(node, closed=nodes["closed"][node], result=_text(nodes["result"][node]))
        if (parent := nodes["parent"][node]) >= 0:
            move = _text(edges[nodes["edge"][node]]["label"])
            graph.add_edge(parent, node, kind=move.partition(" ")[0] or "call")
        if fate == "hit" and nodes["source"][node] >= 0:
            graph.add_edge(node, nodes["source"][node], kind="hit")
    if playback.grid:
        _add_cells(graph, playback, playback.grid, last)
    return graph


def graphml(playback: Playback, last: int) -> bytes:
    """Its `note` says what is cut, shifted or false."""
    graph, scene, fault = to_networkx(playback, last), playback.scene, playback.fault
    notes = (
        f"This file holds the first {last:,} steps." * (last < playback.last),
        scene["notice"],
        "" if fault is None else f"Step {fault:,} is false. {scene['verdict']['message']}",
    )
    if note := " ".join(filter(None, notes)):
        graph.graph["note"] = _text(note)
    out = io.BytesIO()
    nx.write_graphml(graph, out)
    return out.getvalue()


def _add_cells(graph: nx.DiGraph[int | str], playback: Playback, grid: Grid, last: int) -> None:
    def added(cell: Cell) -> str:
        key, table = "{}:{}:{}".format(*cell), grid.tables[cell.table]
        if key not in graph:
            name, value = table.spelled(cell.row, cell.column), grid.text(cell, last)
            graph.add_node(key, name=_text(name), label=_text(value), fate="cell")
        return key

    writes = [track for track in grid.tracks.values() if track.role == "write"]
    for track in grid.tracks.values():
        touches = list(zip(track.steps, track.until(last), strict=False))
        for step, cell in touches:
            node = playback.at[step]
            if track.role == "write":
                graph.add_node(added(cell), opened=step)
            if track.role in ("write", "hit") and node >= 0:
                graph.add_edge(node, added(cell), kind="store" if track.role == "write" else "hit")
            # With several writes in one step, the scene does not say which of them read a cell.
            if track.role == "read" and len(made := [c for w in writes for c in w.at(step)]) == 1:
                kind = track.name if track.name in ("skip", "take") else "read"
                graph.add_edge(added(made[0]), added(grid.origin(cell, step - 1)), kind=kind)
        if track.role == "path":
            for (_, start), (_, end) in pairwise(touches):
                ends = added(grid.origin(start, last)), added(grid.origin(end, last))
                if ends[0] != ends[1]:
                    kind = graph.edges[ends]["kind"] if ends in graph.edges else "back"
                    graph.add_edge(*ends, kind=kind, traceback=True)


def _text(text: str | None) -> str:
    """XML has no way to write a control character."""
    return "".join(c if c.isprintable() else " " for c in text or "")
