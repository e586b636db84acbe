"""Two runs of one problem, with their nodes matched by take and skip decisions."""

import heapq
from dataclasses import dataclass
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._search.events import Event
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree

_SAVINGS_LISTED = 5


class Saving(NamedTuple):
    """A hit in run `side` (0 or 1) at which the other run went on for `nodes` more nodes."""

    nodes: int
    side: int
    hit: Node


@dataclass(frozen=True)
class Comparison:
    """`timeline[t]` is the step of each run at tick t; a run waits while the other digresses."""

    twins: dict[Node, Node]
    timeline: list[tuple[int, int]]
    first_difference: int | None
    savings: list[Saving]


def compare(runs: tuple[Recording, Recording], trees: tuple[Tree, Tree]) -> Comparison:
    """Compare two runs, in linear time."""
    one, other = (run.problem for run in runs)
    if (one.items, one.target) != (other.items, other.target):
        raise InputError("The two runs must have the same target, and items in the same order.")
    twins = _match(*trees)
    events = [run.events[: len(tree.at)] for run, tree in zip(runs, trees, strict=True)]
    timeline, first_difference = _align(events, trees, twins)
    savings = (
        Saving(twins[node].size - 1, side, node)
        for side, tree in enumerate(trees)
        for node in tree.nodes
        if node.fate == "hit" and node in twins and twins[node].size > 1
    )
    largest = heapq.nlargest(_SAVINGS_LISTED, savings, key=lambda saving: saving.nodes)
    return Comparison(twins, timeline, first_difference, largest)


def _match(one: Tree, other: Tree) -> dict[Node, Node]:
    twins: dict[Node, Node] = {}
    pending = list(zip(one.nodes[:1], other.nodes[:1], strict=False))
    while pending:
        a, b = pending.pop()
        twins[a], twins[b] = b, a
        pending += [
            (child, b.children[way]) for way, child in a.children.items() if way in b.children
        ]
    return twins


def _align(
    events: list[list[Event]], trees: tuple[Tree, Tree], twins: dict[Node, Node]
) -> tuple[list[tuple[int, int]], int | None]:
    done = [0, 0]
    timeline = [(0, 0)]
    first_difference = None

    def digresses(side: int) -> bool:
        """Whether this run's next event is one that the other has no counterpart for."""
        node, across = trees[side].at[done[side]], done[1 - side]
        twin = twins.get(node)
        return twin is None or (twin.closed is not None and twin.closed <= across)

    while sides := [side for side in (0, 1) if done[side] < len(events[side])]:
        upcoming = [events[side][done[side]] for side in sides]
        # Other people's traces may leave out expand and choose, which is no difference.
        optional = [event.kind in ("expand", "choose") for event in upcoming]
        entering = [event.kind == "enter" for event in upcoming]
        if len(sides) == 2 and optional[0] != optional[1] and any(entering):
            sides = [optional.index(True)]
        else:
            if first_difference is None and (len(sides) == 1 or not _same(*upcoming)):
                first_difference = len(timeline)
            if len(sides) == 2 and digresses(0) != digresses(1):
                sides = [0 if digresses(0) else 1]
        for side in sides:
            done[side] += 1
        timeline.append((done[0], done[1]))
    return timeline, first_difference


def _same(one: Event, other: Event) -> bool:
    """Storing a bound and only returning it are the same decision."""
    kinds = {one.kind, other.kind}
    return one[1:] == other[1:] and (len(kinds) == 1 or kinds == {"store", "return"})
