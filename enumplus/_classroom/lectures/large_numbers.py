"""Tables: what large numbers do to them, and meeting in the middle, which does not mind."""

from enumplus._classroom.lectures.case import Case
from enumplus._classroom.lectures.stop import Picture, Stop, named, need
from enumplus._scene.chart import chart
from enumplus._textbook.meet import halves


def not_polynomial(case: Case) -> Stop:
    run, n, target = case.run("table"), case.n, case.target
    digits = len("".join(map(str, [*case.items, target])))
    written = {zeros: digits + zeros * (n + 1) for zeros in (0, 3, 6, 9)}
    cells = {zeros: (n + 1) * (target * 10**zeros + 1) for zeros in written}
    growth = chart(
        "Digits against cells",
        ["digits of input", "cells"],
        [(f"{zeros} zeros", [str(written[zeros]), f"{cells[zeros]:,}"]) for zeros in written],
        lit=[f"{cells[3]:,}"],
    )
    return Stop(
        "Why nE is not polynomial",
        [
            f"The table has (n + 1)(E + 1) = {cells[0]:,} cells, about *nE*. That looks "
            "polynomial. But an input’s size is the room that it takes to write down.",
            f"Add three zeros to each item and to the target. The input grows from {digits} "
            f"digits to {written[3]}.",
        ],
        [run.at(run.work, f"{n + 1} rows of {target + 1:,} cells")],
        Picture("The same problem, with zeros added to every number", growth, large=True),
        "How many cells are there now?",
        (
            f"{cells[3]:,}",
            "Each digit of E makes the rows ten times as long. The cost is polynomial in E’s "
            "value, but exponential in its length. That is called *pseudo-polynomial*.",
        ),
        [
            (f"{cells[0]:,}", "The answer is the same, but every value up to E has a column."),
            (
                f"{cells[0] * written[3] // digits:,}",
                "That is growth in step with the digits. The columns follow the value of E.",
            ),
        ],
    )


def meeting(case: Case) -> Stop:
    run, target = case.run("meet"), case.target
    compared = [access for access in run.recorded.accesses if access.act == "read"]
    need(len(compared) > 2, "the two pointers are done after one look")
    low, high = (int(access.value) for access in compared[:2])
    step = run.last - len(compared) // 2 + 1
    first, second = halves(case.items)
    up, down = "L’s, to the right", "R’s, to the left"
    if low + high < target:
        answer = (up, f"Even R’s largest sum is too small for {low}, so {low} is of no use.")
        other = (down, f"That makes the total smaller, and it is under {target} already.")
    else:
        answer = (down, f"Even L’s smallest sum is too large for {high}, so {high} is of no use.")
        other = (up, f"That makes the total larger, and it is over {target} already.")
    ending = "The two halves meet" if compared[-1].why == "met" else f"No pair makes {target}"
    return Stop(
        "Meeting in the middle",
        [
            f"For large numbers, split the items. *L* lists the sums of {named(first)} in order, "
            f"and *R* those of {named(second)}. We need one from each, to make {target}.",
            "A list grows an item at a time, so read its bottom row. Two *pointers* start at L’s "
            f"smallest sum and R’s largest: {low} + {high} = {low + high}.",
        ],
        [run.at(step, "The first look", legend=False)],
        run.at(run.last, ending, legend=False),
        "Which pointer moves?",
        (
            answer[0],
            f"{answer[1]} Each look rules out one sum for good, so a single pass is enough.",
        ),
        [other, ("Both", "One look rules out only one of the two. The other may still be needed.")],
    )


def which_method(case: Case) -> Stop:
    run, n, target = case.run("meet"), case.n, case.target

    def work(count: int, goal: int) -> list[str]:
        listed = 2 ** ((count + 1) // 2) + 2 ** (count // 2)
        return [f"{size:,}" for size in (2**count, (count + 1) * (goal + 1), listed)]

    doubled = work(2 * n, target)
    costs = chart(
        "The work of each method",
        ["every subset", "table’s cells", "halves’ sums"],
        [
            ("as given", work(n, target)),
            ("twice the items", doubled),
            ("numbers × 1,000", work(n, 1000 * target)),
        ],
        lit=[doubled[2]],
    )
    return Stop(
        "Which method, when",
        [
            f"The two lists hold {run.work} sums, where there are {2**n:,} subsets. Larger numbers "
            "would not make them any longer.",
            f"But more items do. Suppose that we had {2 * n} items in place of {n}.",
        ],
        [run.at(run.last, f"{n} items: {run.work} sums", legend=False)],
        Picture("Three methods", costs, large=True),
        "How many sums would the two lists hold?",
        (
            doubled[2],
            f"Each half has {n} items, and {2**n:,} sums. So a table suits small numbers, and "
            "*meeting in the middle* suits few items. The next lecture’s method can solve some "
            "problems that are too large for both.",
        ),
        [
            (f"{2 * run.work:,}", "Each item that joins a half doubles that half’s list."),
            (doubled[0], "That is every pair of sums, and the pointers never try every pair."),
        ],
    )
