"""Backtracking: from the subsets to a tree, and the walk through it."""

from typing import Any

from enumplus._classroom.lectures.case import Case, subsets
from enumplus._classroom.lectures.stop import Picture, Stop, added, named, need
from enumplus._scene.chart import chart
from enumplus._text import counted
from enumplus._textbook.meet import halves

_MOST_ITEMS_IN_FULL = 7


def every_subset(case: Case) -> Stop:
    n, target, count = case.n, case.target, 2**case.n
    need(n <= _MOST_ITEMS_IN_FULL, f"there are {count:,} subsets, too many to draw")
    down, across = map(subsets, halves(case.items))
    columns = [added(part) or "none" for part in across]
    rows = [(added(row) or "none", [str(sum(row + part)) for part in across]) for row in down]
    title = "Each cell adds the items of its row to those of its column"
    ways = sum(sum(subset) == target for subset in subsets(case.items))
    outcome = f"{ways or 'None'} of them {'make' if ways > 1 else 'makes'} {target}"
    return Stop(
        "Every subset",
        [
            f"We have the *items* {named(case.items)}, and may use each at most once. Can some of "
            f"them add up to the *target* E = {target}? This is *subset sum*.",
            f"The plainest way is to try every subset. Here are all {count}, each with its sum.",
        ],
        [Picture(f"The {count} subsets of {n} items", chart(title, columns, rows))],
        Picture(outcome, chart(title, columns, rows, lit=[str(target)])),
        "With one more item, how many subsets would there be?",
        (
            str(2 * count),
            f"Each of the {count} comes with the new item and without it. So n items have 2ⁿ "
            "subsets, and 40 items have over a million million. We need a way to rule out many "
            "at once.",
        ),
        [
            (str(count + 1), "The new item alone is one new subset, but it can join any other."),
            (
                str(count + n + 1),
                f"That counts the new item alone, and paired with each of the {n}. It can join "
                "the larger subsets too.",
            ),
        ],
    )


def take_or_skip(case: Case) -> Stop:
    (a, b, *_), target = case.items, case.target
    need(a < target, "the first item is not below the target")
    run = case.run(all=True)
    skipped = run.visit(1, 0)
    taken = run.after(skipped)
    view: dict[str, Any] = {"levels": [1, 3], "whole": True, "legend": False}
    return Stop(
        "Take or skip",
        [
            "Decide one item at a time, by recursion: *take* it (left, solid line), or *skip* it "
            "(right, dashed line).",
            "Each call is a *node (i, s)*: the first i items are decided, and those taken sum to "
            "s. The picture writes s in the node, and i beside its level.",
        ],
        [run.at(skipped.opened, f"Skipping {a} leads to node {skipped}", **view)],
        run.at(taken.opened, f"Skip {a}, take {b}: node {taken}", **view),
        f"We skip {a} and take {b}. Which node is that?",
        (
            str(taken),
            f"Two items are decided, and only {b} is in the sum. Every decision moves down a "
            "level, but only a take changes s.",
        ),
        [
            (f"(1, {b})", f"i counts the items decided, not those taken. To skip {a} decides it."),
            (f"(2, {a + b})", f"That node took {a} as well. A skip adds nothing."),
            (
                f"(2, {abs(target - b)})",
                f"That is how far {b} is from {target}. s is the sum so far.",
            ),
        ],
        ["state"],
    )


def full_tree(case: Case) -> Stop:
    n, most = case.n, 2 ** (case.n + 1) - 1
    need(n <= _MOST_ITEMS_IN_FULL, f"the full tree has up to {most:,} nodes, too many to draw")
    run = case.run(cuts="none", all=True)
    spared = f" Here {run.work} are entered, since a solution needs no children."
    return Stop(
        "The full tree",
        [
            "All the decisions together make the *state-space tree*. Each path from the top to "
            "the bottom is one subset.",
            f"A node whose sum is {case.target} is a *solution*. A path that runs out of items on "
            "another sum is a *dead end*.",
        ],
        [run.at(run.last - 1, "Every decision", whole=True)],
        run.at(run.last, f"The search enters {run.work} nodes", whole=True),
        f"At most how many nodes can the tree of {n} items have?",
        (
            str(most),
            f"The levels double: 1 + 2 + … + {2**n} = {most}, or 2ⁿ⁺¹ − 1."
            + spared * (run.work < most),
        ),
        [
            (str(2**n), "That is the bottom level alone, one node for each subset."),
            (str(2 * n + 1), "Every node has two children, not just one node of each level."),
        ],
    )


def going_back(case: Case) -> Stop:
    run, target = case.run(), case.target
    need(run.solutions, "no subset makes the target")
    stuck = run.first(lambda v: v.why in ("end", "solution"), "no item fits")
    need(stuck.s != target, "taking whatever fits already makes the target")
    [solution] = run.solutions
    earliest, latest = stuck.taken[0], stuck.taken[-1]
    return Stop(
        "Going back",
        [
            "The *greedy* way takes each item that still fits, and never changes its mind. Here it "
            f"takes {named(stuck.taken)}, and ends on {stuck.s} with no item left.",
            "*Backtracking* starts in the same way, since it tries take before skip. But at a "
            "dead end, the call returns to its parent.",
        ],
        [run.at(stuck.opened, f"Greedy ends at {stuck}")],
        run.at(run.last, f"{target} = {added(solution.taken)}", code=True),
        "Which of these items does backtracking give up first?",
        (
            str(latest),
            f"It goes back to the latest take whose skip is still untried. In time it finds "
            f"{added(solution.taken)}, which greedy missed. Both branches are needed.",
        ),
        [
            (str(earliest), f"That comes last, when everything with {earliest} has failed."),
            (
                "None",
                "That is the greedy way, which tried one subset. An item can fit and be wrong.",
            ),
        ],
        ["branch"],
    )


def all_solutions(case: Case) -> Stop:
    run, target = case.run(all=True), case.target
    need(run.solutions, "no subset makes the target")
    found = run.solutions[0]
    following = run.after(found)
    item = found.taken[-1]
    wrong = [("(0, 0)", "A new start would only find the same subset again.")]
    if found.i < case.n:
        child = f"({found.i + 1}, {target + case.items[found.i]})"
        wrong += [
            (child, f"Any further item goes over {target}, so a solution needs no children."),
            (f"({found.i + 1}, {target})", "Skipping the rest would list this subset again."),
        ]
    return Stop(
        "All solutions",
        [
            f"Node {found} is a solution: {added(found.taken)}. If one subset is enough, the "
            "search stops here.",
            "Now suppose that we want every subset that makes the target.",
        ],
        [run.at(found.closed, "The first solution")],
        run.at(run.last, f"{counted(len(run.solutions), 'solution')} in all", whole=True),
        "Which node does the search enter next?",
        (
            str(following),
            f"It reports the subset, goes back as from a dead end, and skips {item}. In the end it "
            f"has entered {run.work} nodes, against {case.run().work} for the first solution.",
        ),
        wrong,
        ["found"],
    )


def last_item(case: Case) -> Stop:
    run, n, item = case.run(all=True), case.n, case.items[-1]
    last = run.first(lambda v: v.why == "solution" and v.i == n, "no solution takes the last item")
    total, lost = len(run.solutions), sum(visit.i == n for visit in run.solutions)
    return Stop(
        "No item left",
        [
            "The recursion has two base cases: s = E, and i = n, when no item is left. "
            f"At node {last}, both hold.",
            "A program tests i = n first, and returns false at once.",
        ],
        [run.at(last.opened, f"{added(last.taken)}, with no item left")],
        run.at(last.closed, "The whole recursion, with its tests in order", code=True),
        f"We have {counted(total, 'solution')}. How many does that program find?",
        (
            str(total - lost),
            f"It loses {'every' if lost > 1 else 'the'} solution that takes the last item, {item}. "
            "So compare the sum with the target first, and only then ask if an item is left.",
        ),
        [
            (str(total), f"At {last} it returns false before it has looked at the sum."),
            ("0", "A solution that is complete before the last item never meets the faulty test."),
        ],
        ["end"],
    )
