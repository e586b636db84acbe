"""Backtracking: each cut and why it is sound, the order of the items, and what is left to pay."""

from collections import Counter
from collections.abc import Sequence

from enumplus._classroom.lectures.case import Case
from enumplus._classroom.lectures.stop import Picture, Stop, added, named, need
from enumplus._scene.chart import chart
from enumplus._text import counted
from enumplus._textbook.tree import cut_at

_BOTH = ("over", "short")
_MOST_SUMS = 5_000


def over(case: Case) -> Stop:
    run, target = case.run(all=True), case.target
    node = run.first(
        lambda v: v.why == "over" and v.i < case.n, "no sum passes the target with an item left"
    )
    left = case.items[node.i :]
    least = min(left)
    return Stop(
        "The cut “over”",
        [
            "To *cut* a node is to give it no children. A cut is *sound* if no solution can lie "
            "below it.",
            f"Node {node} took {added(node.taken)}, and has {named(left)} still to decide. "
            f"The target is {target}.",
        ],
        [run.at(node.opened, f"Node {node}")],
        run.at(node.closed, f"Cut: {node.s} > {target}"),
        "What is the smallest sum anywhere below it?",
        (
            str(node.s),
            f"Items are positive, so a sum never falls. {node.s} is over {target} already, so "
            f"*cut if s > E*. That spares {2 ** (len(left) + 1) - 2:,} nodes here. With a negative "
            "item it would not be sound.",
        ),
        [
            (str(node.s + least), f"That takes {least}. We may also skip all that is left."),
            (
                str(node.s - node.taken[-1]),
                f"That gives {node.taken[-1]} back, which happens in another branch. Below this "
                "node it stays taken.",
            ),
        ],
        ["over"],
    )


def short(case: Case) -> Stop:
    run, target = case.run(cuts=_BOTH, all=True), case.target
    cut = [visit for visit in run.visits if visit.why == "short" and visit.i < case.n]
    need(cut, "no sum falls short with an item left")
    node = min(cut, key=lambda visit: (not visit.s, visit.i))
    left = case.items[node.i :]
    most = node.s + sum(left)
    return Stop(
        "The cut “short”",
        [
            "A sum can also be too small to save.",
            f"Node {node} has the sum {node.s}, and the target is {target}. "
            f"It has {named(left)} still to decide.",
        ],
        [run.at(node.opened, f"Node {node}")],
        run.at(node.closed, f"Cut: {node.s} + {sum(left)} < {target}"),
        "What is the largest sum anywhere below it?",
        (
            str(most),
            f"Even taking everything stays under {target}. So *cut if s + all that is left < E*. "
            "Equal is no cut: then taking everything is a solution.",
        ),
        [
            (str(sum(left)), f"That is what is left. Add the {node.s} that we have."),
            (str(node.s + max(left)), "That takes one more item, but we may take them all."),
            (str(sum(case.items)), "That takes every item, but this path has skipped some."),
        ],
        ["short"],
    )


def next_item(case: Case) -> Stop:
    target, items = case.target, sorted(case.items, reverse=True)
    rising = case.run(cuts="over,next", sort="rising", all=True)
    falling = case.run(sort="falling", all=True)
    sound = rising.first(
        lambda v: v.why == "next" and v.i < case.n - 1, "the cut “next” never spares a second item"
    )
    unsound = falling.first(
        lambda v: (
            not v.why
            and v.s + items[v.i] > target
            and any(s.is_under(v) for s in falling.solutions)
        ),
        "the cut “next” happens to lose nothing in falling order",
    )
    lost = next(visit for visit in falling.solutions if visit.is_under(unsound))
    large, item = items[unsound.i], items[::-1][sound.i]
    return Stop(
        "The cut “next”",
        [
            "Sort the items, smallest first, and *cut if s + the next item > E*. "
            f"At {sound}, {item} is too large, and no later item is smaller.",
            f"Now put the largest first. At {unsound}, the next item is too large again: "
            f"{unsound.s} + {large} > {target}.",
        ],
        [
            rising.at(sound.closed, "Smallest first"),
            falling.at(unsound.opened, "Largest first"),
        ],
        falling.at(lost.closed, "Largest first, uncut"),
        f"May we cut {unsound} too?",
        (
            "No",
            f"We would lose {added(lost.taken)}, which skips {large} and takes a smaller item. "
            "This cut is sound only if the items rise.",
        ),
        [("Yes", f"That rules out taking {large}. But a cut gives up the skip branch too.")],
        ["next"],
    )


def order(case: Case) -> Stop:
    rising, falling = (case.run(cuts=_BOTH, sort=way, all=True) for way in ("rising", "falling"))
    need(falling.work < rising.work, "putting the largest item first saves nothing")
    return Stop(
        "The order of the items",
        [
            "The order cannot change which subsets make the target. Can it change the work?",
            f"With the smallest item first and the cuts “over” and “short”, the search for all "
            f"solutions enters {rising.work} nodes.",
        ],
        [rising.at(rising.last, f"Smallest first: {rising.work} nodes", whole=True)],
        falling.at(falling.last, f"Largest first: {falling.work} nodes", whole=True),
        "With the same cuts and the largest item first, how many nodes?",
        (
            "Fewer",
            f"{falling.work} against {rising.work}. To take a large item soon goes over, and to "
            "skip it soon falls short. So the cuts come near the top, where they spare most.",
        ),
        [
            ("As many", "The subsets are the same, but the cuts fall on other levels."),
            (
                "More",
                "Large items do go over sooner, and that is a gain: each time, a branch ends.",
            ),
        ],
    )


def cost(case: Case) -> Stop:
    run, n = case.run(cuts=_BOTH, all=True), case.n
    sizes = {times: tree_size(case.items * times, case.target * times) for times in (1, 2, 3)}
    need(sizes[2] > 3 * sizes[1], "the cuts leave almost nothing of the tree")
    full = {times: 2 ** (n * times + 1) - 1 for times in sizes}
    rows = [(f"{n * times} items", [f"{full[times]:,}", f"{sizes[times]:,}"]) for times in sizes]
    growth = chart(
        "Nodes entered",
        ["full tree", "both cuts"],
        rows,
        lit=[f"{sizes[2]:,}"],
    )
    return Stop(
        "The cost",
        [
            f"The cuts “over” and “short” leave {counted(run.work, 'node')} of {full[1]:,}. Have "
            "they made the problem easy?",
            f"Write the list out twice, to get {2 * n} items, and double the target to "
            f"{2 * case.target}.",
        ],
        [run.at(run.last, f"{n} items: {counted(run.work, 'node')}", whole=True)],
        Picture("The list and the target: once, twice and three times", growth, large=True),
        "How many nodes do the same cuts leave now?",
        (
            f"{sizes[2]:,}",
            f"Twice the items take about {round(sizes[2] / sizes[1]):,} times the work. Cuts help, "
            "but the worst case stays *exponential*. The next lecture looks for work that is done "
            "twice.",
        ),
        [
            (
                f"{2 * sizes[1]:,}",
                "That is growth in step with n. But each item can double a level.",
            ),
            (f"{full[2]:,}", "That is the full tree. The cuts still spare a part of it."),
        ],
    )


def tree_size(items: Sequence[int], target: int) -> int:
    """The nodes that both cuts leave in a search for all solutions, counted a level at a time.

    >>> tree_size([3, 5, 6, 7], 15)
    21
    """
    level, nodes = Counter([0]), 1
    for i, item in enumerate(items):
        need(len(level) <= _MOST_SUMS, "the longer lists have too many sums to count")
        below, left = Counter[int](), sum(items[i:])
        for s, count in level.items():
            if s != target and not cut_at(items, target, _BOTH, i, s, left):
                below[s + item] += count
                below[s] += count
        level, nodes = below, nodes + below.total()
    return nodes
