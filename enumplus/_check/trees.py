"""Two trees of different algorithms, which take different numbers of steps over a node."""

from collections.abc import Sequence

from enumplus._check.compare import Comparison, match
from enumplus._trace.tree import Node, Tree


def compare_trees(trees: tuple[Tree, Tree], whole: Sequence[bool]) -> Comparison:
    """Both enter their nodes together, but a run waits while the other is where it never goes."""
    twins, alone, savings = match(trees, whole)
    done = [0, 0]
    timeline = [(0, 0)]
    first_difference = None

    def entering(side: int) -> Node | None:
        node = trees[side].at[done[side]]
        return node if node.opened == done[side] + 1 else None

    def stopping(side: int) -> bool:
        """A hit or a dead end is shown as the other run goes on, which is the difference."""
        node = trees[side].at[done[side]]
        return node.closed == done[side] + 1 and not node.children and node not in alone

    while sides := [side for side in (0, 1) if done[side] < len(trees[side].at)]:
        if away := [side for side in sides if trees[side].at[done[side]] in alone]:
            sides = [side for side in sides if side == away[0] or stopping(side)]
        else:
            sides = [side for side in sides if not entering(side)] or sides
        if entered := [node for side in sides if (node := entering(side))]:
            apart = entered[0] in alone or (entered[1:] and twins.get(entered[0]) is not entered[1])
            if apart and first_difference is None:
                first_difference = len(timeline)
        for side in sides:
            done[side] += 1
        timeline.append((done[0], done[1]))
    return Comparison(twins, alone, timeline, first_difference, savings)
