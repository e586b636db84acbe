from decimal import Decimal

from hypothesis import given, settings

import enumplus
from enumplus import _limits
from enumplus._algorithms.ladder import ladder, verdict
from enumplus._problem.families import uniform
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._scene.stores import stores_show
from enumplus._textbook.recording import record
from tests.truth import own_numbers, sum_counts


@settings(max_examples=30)
@given(own_numbers(most=5))
def test_each_row_has_the_true_answer_and_its_replays_work(numbers):
    items, target = numbers
    problem = Problem.of(items, target)
    for rung in ladder(problem):
        if rung.name != "Lattice":
            assert rung.status == ("found" if target in sum_counts(items) else "none")
        if rung.status == "found" and "subset" not in rung.answer:
            terms = rung.answer.replace("−", "-").partition(" = ")[2].split(" + ")
            assert sum(Decimal(term.strip("()")) for term in terms) == target
        if rung.is_ours:
            assert rung.work == enumplus.solve(items, target).stats.nodes
        elif rung.choice:
            assert rung.work == record(problem, rung.choice, max_steps=1).textbook.work


def test_the_full_tree_is_on_top_and_the_least_work_at_the_bottom():
    rungs = [rung for rung in ladder(Problem.of([3, 34, 4, 12, 5, 2], 30)) if rung.choice]
    assert (rungs[0].name, rungs[0].amount) == ("Full tree", "127 nodes")
    assert [rung.work for rung in rungs[1:]] == sorted((r.work for r in rungs[1:]), reverse=True)


def test_one_memo_is_that_of_the_picture_of_what_each_stores():
    problem = Problem.of([12, 18, 20, 26, 30, 34, 8, 14], 71)
    memos = [record(problem, rung.choice) for rung in ladder(problem) if rung.name == "Memo"]
    stored = [sum(access.act == "write" for access in memo.accesses) for memo in memos]
    rings, _ = stores_show(problem)["runs"][0]["grid"]["overlays"]
    assert len(rings["from"]) == stored[1] < stored[0]


def test_the_verdict_says_who_wins():
    lost = verdict(ladder(Problem.of(*gallery()["hits"].instance)))
    assert lost.startswith("EnumPlus loses here: 25 nodes, against 16 sums for meet in the middle")
    assert lost.endswith("It beats the other 8.")
    assert "needs the fewest" in verdict(ladder(Problem.of(*gallery()["medium"].instance)))


def test_a_run_that_was_stopped_claims_no_answer(monkeypatch):
    monkeypatch.setattr(_limits, "APP_NODES", 600)
    rungs = ladder(Problem.of(*uniform(16, 40, 1)))
    ours = next(rung for rung in rungs if rung.is_ours)
    assert (ours.amount, ours.answer) == ("over 600 nodes", "Too much work to finish")
    assert (
        verdict(rungs)
        == "EnumPlus loses here: it reaches the limit, and meet in the middle answers."
    )
