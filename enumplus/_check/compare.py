"""Two runs of one problem, with their nodes matched by take and skip decisions."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._search.events import Event
from enumplus._text import listing, number
from enumplus._trace.recording import Recording
from enumplus._trace.tree import Node, Tree

# Other people's traces may leave these out, which is no difference. They come in this order.
_OPTIONAL = {"expand": 0, "choose": 1, "enter": 2}


class Saving(NamedTuple):
    """A hit in run `side` (0 or 1) at which the other run went on for `nodes` more nodes.

    With `at_least`, the other run's steps end before it is back.
    """

    nodes: int
    at_least: bool
    side: int
    hit: Node


@dataclass(frozen=True)
class Comparison:
    """`timeline[t]` is the step of each run at tick t; a run waits while the other digresses.

    `alone` has the nodes that the other run is known never to visit. Of a run that was cut or
    broke off, that is known only below the nodes it had closed. `savings` has the largest first.
    """

    twins: dict[Node, Node]
    alone: set[Node]
    timeline: list[tuple[int, int]]
    first_difference: int | None
    savings: list[Saving]


def compare(runs: tuple[Recording, Recording], trees: tuple[Tree, Tree]) -> Comparison:
    """Compare two runs."""
    one, other = (run.problem for run in runs)
    if (one.items, one.target) != (other.items, other.target):
        raise InputError(
            "The two runs must search the same items in the same order, for the same target. "
            + _mismatch(one, other)
        )
    twins, alone, savings = match(trees, [is_whole(tree) for tree in trees])
    return Comparison(twins, alone, *_align(runs, trees, twins, alone), savings)


def match(
    trees: tuple[Tree, Tree], whole: Sequence[bool]
) -> tuple[dict[Node, Node], set[Node], list[Saving]]:
    """The `twins`, `alone` and `savings` of a comparison. `whole` says which searches ended."""
    twins = _twins(*trees)
    alone = _alone(trees[0], twins, whole[1]) | _alone(trees[1], twins, whole[0])
    savings = [
        Saving(twin.size - 1, not (twin.closed or whole[1 - side]), side, node)
        for side, tree in enumerate(trees)
        for node in tree.nodes
        if node.fate == "hit" and (twin := twins.get(node)) and twin.size > 1
    ]
    return twins, alone, sorted(savings, key=lambda saving: -saving.nodes)


def is_whole(tree: Tree) -> bool:
    """Whether the search came to its end within this tree."""
    return bool(tree.at and (tree.nodes[0].closed or tree.at[-1].fate == "solution"))


def _mismatch(*problems: Problem) -> str:
    """The items from the first level at which they differ, or else the targets."""
    a, b = (problem.items for problem in problems)
    if a == b:
        return "A has the target {}, and B has {}.".format(*(number(p.target) for p in problems))
    same = sum(1 for _ in takewhile(bool, map(operator.eq, a, b)))
    in_a, in_b = (listing(items[same:], 4) or "no item" for items in (a, b))
    return f"From level {same + 1} on, A has {in_a} and B has {in_b}."


def _alone(tree: Tree, twins: dict[Node, Node], other_is_whole: bool) -> set[Node]:
    if other_is_whole:
        return {node for node in tree.nodes if node not in twins}
    alone: set[Node] = set()
    for node in tree.nodes:
        if node.parent and node not in twins:
            across = twins.get(node.parent)
            if across.closed if across else node.parent in alone:
                alone.add(node)
    return alone


def _twins(one: Tree, other: Tree) -> dict[Node, Node]:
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
    runs: tuple[Recording, Recording],
    trees: tuple[Tree, Tree],
    twins: dict[Node, Node],
    alone: set[Node],
) -> tuple[list[tuple[int, int]], int | None]:
    # An event that fits nowhere in its tree is a run's last step.
    events = [run.events[: len(tree.at) + 1] for run, tree in zip(runs, trees, strict=True)]
    done = [0, 0]
    timeline = [(0, 0)]
    first_difference = None

    def digresses(side: int) -> bool:
        """Whether this run's next event is one that the other has no counterpart for."""
        if done[side] == len(trees[side].at):
            return True
        node = trees[side].at[done[side]]
        twin = twins.get(node)
        return node in alone or bool(twin and twin.closed and twin.closed <= done[1 - side])

    while sides := [side for side in (0, 1) if done[side] < len(events[side])]:
        if len(sides) == 1:
            differs = not _was_stopped(runs[1 - sides[0]])
        else:
            one, other = events[0][done[0]], events[1][done[1]]
            if one.kind != other.kind and one.kind in _OPTIONAL and other.kind in _OPTIONAL:
                differs, sides = False, [int(_OPTIONAL[other.kind] < _OPTIONAL[one.kind])]
            else:
                differs = not _same(one, other)
                sides = [side for side in sides if digresses(side)] or sides
        if differs and first_difference is None:
            first_difference = len(timeline)
        for side in sides:
            done[side] += 1
        timeline.append((done[0], done[1]))
    return timeline, first_difference


def _was_stopped(run: Recording) -> bool:
    """Whether a limit of ours ends these steps, and no decision of the run's."""
    result = run.result
    out_of_budget = result and (result.status == "undecided" or result.method != "enumplus")
    return bool(run.omitted or out_of_budget)


def _same(one: Event, other: Event) -> bool:
    """Storing a bound and only returning it are the same decision."""
    kinds = {one.kind, other.kind}
    return one[1:] == other[1:] and (len(kinds) == 1 or kinds == {"store", "return"})
