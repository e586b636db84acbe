"""The V[k] rows, for someone's program that returns bounds."""

import re
from collections.abc import Sequence
from typing import Any

from enumplus._problem.problem import Problem
from enumplus._run.recorded import Recorded, steps_of
from enumplus._scene.layer import search_layer
from enumplus._search.events import Kind
from enumplus._trace import tree

_WHOLE = re.compile(r"-?[0-9]{1,3000}")


def bounds_layer(recorded: Recorded, fates: Sequence[Kind]) -> dict[str, Any] | None:
    """The scene's `search`, if the program uses one item at each depth."""
    nodes = recorded.nodes
    if recorded.asks != "bound" or not nodes or nodes[0].left < 0:
        return None
    items = recorded.lists[nodes[0].left]
    built: list[tree.Node] = []
    for index, node in enumerate(nodes):
        parent = built[node.parent] if index else None
        k = parent.k + 1 if parent else 1
        has_level = node.left >= 0 and recorded.lists[node.left] == items[k - 1 :]
        if not (has_level and _WHOLE.fullmatch(node.residual)):
            return None
        low, high = node.bound or (None, None)
        fate = fates[index] if node.ending != "open" else None
        built.append(
            tree.Node(index, k, int(node.residual), parent, None, 0, None, fate, low, high)
        )
        if node.repeats >= 0 and fate == "hit" and nodes[node.repeats].bound == node.bound:
            built[-1].source = built[node.repeats]
    if min(items, default=0) <= 0:
        return None
    for index, enters in steps_of(nodes):
        if not enters and (above := (done := built[index]).parent):
            done.unpruned = done.source.unpruned if done.source else done.unpruned
            above.unpruned += done.unpruned
    return search_layer(Problem.in_order(items, built[0].v), built)
