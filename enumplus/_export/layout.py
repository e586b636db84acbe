"""Where the nodes of a finished tree stand from left to right."""

from collections.abc import Sequence

from enumplus._trace.tree import Node, Tree


def columns(tree: Tree) -> dict[Node, float]:
    """The places of a search's nodes, with skip left of take."""
    children = [[child.id for _, child in sorted(node.children.items())] for node in tree.nodes]
    return dict(zip(tree.nodes, places(children), strict=True))


def places(children: Sequence[Sequence[int]]) -> list[float]:
    """Each node's column, from 0. Nodes of a level are 1 or more apart; parents come first.

    As in Reingold and Tilford's layout, subtrees come as close as their outlines allow.

    >>> places([[1, 2], [], [3, 4], [], []])
    [0.5, 0.0, 1.0, 0.5, 1.5]
    """
    offsets = [0.0] * len(children)
    outlines: dict[int, list[tuple[float, float]]] = {}
    for node in reversed(range(len(children))):
        below: list[tuple[float, float]] = []
        shift = 0.0
        for child in children[node]:
            outline = outlines.pop(child)
            shift = max((1 + a[1] - b[0] for a, b in zip(below, outline, strict=False)), default=0)
            offsets[child] = shift
            below[: len(outline)] = [
                (below[depth][0] if depth < len(below) else left + shift, right + shift)
                for depth, (left, right) in enumerate(outline)
            ]
        for child in children[node]:
            offsets[child] -= shift / 2
        outlines[node] = [(0, 0), *((left - shift / 2, right - shift / 2) for left, right in below)]
    if children:
        offsets[0] = -min(left for left, _ in outlines[0])
    for node, below_it in enumerate(children):
        for child in below_it:
            offsets[child] += offsets[node]
    return offsets
