"""Where the nodes of a finished tree stand from left to right."""

from enumplus._trace.tree import Node, Tree


def columns(tree: Tree) -> dict[Node, float]:
    """Each node's column, from 0. Nodes of a level are 1 or more apart, with skip left of take.

    As in Reingold and Tilford's layout, two subtrees come as close as their outlines allow.
    """
    offset: dict[Node, float] = {}
    outlines: dict[Node, list[tuple[float, float]]] = {}
    for node in reversed(tree.nodes):
        children = [child for _, child in sorted(node.children.items())]
        below = [outlines.pop(child) for child in children]
        if len(children) < 2:
            offset |= dict.fromkeys(children, 0)
            outlines[node] = [(0, 0), *(below[0] if below else [])]
            continue
        skip, take = below
        half = (1 + max(a[1] - b[0] for a, b in zip(skip, take, strict=False))) / 2
        offset |= {children[0]: -half, children[1]: half}
        outlines[node] = [(0, 0)] + [
            (
                skip[depth][0] - half if depth < len(skip) else take[depth][0] + half,
                take[depth][1] + half if depth < len(take) else skip[depth][1] - half,
            )
            for depth in range(max(len(skip), len(take)))
        ]
    places: dict[Node, float] = {}
    for node in tree.nodes:
        if node.parent:
            places[node] = places[node.parent] + offset[node]
        else:
            places[node] = -min(left for left, _ in outlines[node])
    return places
