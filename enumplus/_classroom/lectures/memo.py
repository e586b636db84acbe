"""Tables: a subproblem that comes up twice, and the memo that remembers it."""

from enumplus._classroom.lectures.case import Case
from enumplus._classroom.lectures.stop import Stop, added, named, need
from enumplus._text import counted


def repeated(case: Case) -> Stop:
    run, target = case.run(all=True), case.target
    firsts = {(visit.i, visit.s): visit for visit in reversed(run.visits)}
    again = run.first(
        lambda v: not v.why and firsts[v.i, v.s].taken != v.taken,
        "no two different subsets reach the same node with an item left",
    )
    first, left = firsts[again.i, again.s], case.items[again.i :]
    below = sum(visit.is_under(again) for visit in run.visits)
    return Stop(
        "A repeated subproblem",
        [
            f"Can some of {named(case.items)} make E = {target}? Backtracking takes or skips each "
            "item. At *node (i, s)*, i items are decided and the sum is s.",
            f"It has been at {first} before, by taking {added(first.taken)}. Now it gets there by "
            f"taking {added(again.taken)}.",
        ],
        [
            run.at(first.closed, f"By {added(first.taken)}"),
            run.at(again.opened, f"By {added(again.taken)}"),
        ],
        run.at(again.closed, f"By {added(again.taken)}"),
        "Can the search below it go differently this time?",
        (
            "No",
            f"Both times, {target - again.s} is missing, with {named(left)} to decide. So the "
            f"same {below} nodes follow. A node is a *subproblem*, and how we came to it does "
            "not matter.",
        ),
        [("Yes", "Other items were taken, but they are decided. Only their sum still counts.")],
    )


def memo(case: Case) -> Stop:
    run = case.run("memo")
    hit = run.first(lambda v: v.why == "hit", "a search for one solution repeats no subproblem")
    hits = sum(visit.why == "hit" for visit in run.visits)
    plain = case.run()
    first = plain.visit(hit.i, hit.s)
    below = sum(visit.is_under(first) for visit in plain.visits)
    return Stop(
        "The memo",
        [
            "A *memo* remembers. When both branches of a node have failed, it stores F, for false, "
            "in row i and column s of a grid. Each node looks there before it branches.",
            f"The search has just entered {hit} for the second time.",
        ],
        [run.at(hit.opened, f"Node {hit} looks in the memo")],
        run.at(hit.closed, "A hit"),
        "How many nodes will it enter below this one?",
        (
            "0",
            f"The memo has the answer: a *hit*. With {counted(hits, 'hit')}, this search enters "
            f"{run.work} nodes in place of {plain.work}. No (i, s) ever branches twice.",
        ),
        [
            (str(below), "It took that many the first time. The memo is there to save them."),
            ("2", "The children need no visit. The node’s own answer is stored."),
        ],
    )


def memo_key(case: Case) -> Stop:
    run = case.run("memo")
    need(run.solutions, "no subset makes the target")
    [solution] = run.solutions
    failed = [visit for visit in run.visits if not visit.why and visit.closed]
    node = run.first(
        lambda v: solution.is_under(v) and any(f.s == v.s and f.closed < v.opened for f in failed),
        "a memo of sums alone happens to lose nothing",
    )
    stored = min(f for f in failed if f.s == node.s and f.closed < node.opened)
    extra = case.items[node.i : stored.i]
    return Stop(
        "The memo’s key",
        [
            "Could the memo be one row, with the sum alone as its *key*?",
            f"It holds F for {stored}. Now the search enters {node}: the same sum, on another "
            "level.",
        ],
        [run.at(node.opened, f"Node {node}")],
        run.at(run.last, f"{case.target} = {added(solution.taken)}"),
        f"May {node} return false at once?",
        (
            "No",
            f"It can still use {named(extra)}, and that leads to {added(solution.taken)}. A key "
            "must hold all that the answer depends on: *both i and s*.",
        ),
        [("Yes", f"The same {case.target - node.s} is missing, but more items are left for it.")],
        ["memo"],
    )
