from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import enumplus
from enumplus._check.compare import compare
from enumplus._trace.tree import build_tree
from tests.mixed import mixed_problems
from tests.truth import EXAMPLE, any_options, instances


def recorded(problem=(EXAMPLE, 69), **options):
    return enumplus.record(*problem, **options)._recording


def compared(*runs):
    trees = tuple(map(build_tree, runs))
    return compare(runs, trees), trees


def decisions(node):
    return (*decisions(node.parent), node.branch) if node.parent else ()


@given(instances(), any_options, any_options)
def test_twins_share_their_decisions_and_every_step_is_shown(instance, one, other):
    runs = recorded(instance, **one), recorded(instance, **other)
    comparison, trees = compared(*runs)
    paths = [{decisions(node): node for node in tree.nodes} for tree in trees]
    for mine, theirs in (paths, paths[::-1]):
        assert all(comparison.twins.get(node) is theirs.get(path) for path, node in mine.items())
    assert comparison.timeline[-1] == tuple(len(run.events) for run in runs)
    moves = {(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(comparison.timeline)}
    assert moves <= {(0, 1), (1, 0), (1, 1)}


@pytest.mark.parametrize("pruning", ["exact", "none"])
def test_a_run_waits_at_its_hit_while_the_other_searches(pruning):
    comparison, _ = compared(recorded(), recorded(pruning=pruning))
    assert comparison.first_difference == 22
    assert comparison.timeline[22:30] == [*((22, step) for step in range(22, 29)), (23, 29)]
    assert [(s.nodes, s.side, s.hit.k, s.hit.v) for s in comparison.savings] == [(2, 0, 3, 29)]


def test_another_order_differs_at_the_first_choice():
    assert compared(recorded(), recorded(order="skip-first"))[0].first_difference == 3


@pytest.mark.parametrize(
    "left_out", list(combinations(["", "expand", "choose", "expand choose"], 2))
)
def test_leaving_out_expand_and_choose_is_no_difference(left_out):
    run = recorded()
    terse = [replace(run, events=[e for e in run.events if e.kind not in k]) for k in left_out]
    assert compared(*terse)[0].first_difference is None
    assert compared(*terse[::-1])[0].first_difference is None


def cut(run, steps):
    return replace(run, events=run.events[:steps], omitted=len(run.events[steps:]))


@given(mixed_problems(), any_options, any_options, st.integers(0, 120), st.integers(0, 120))
def test_what_is_said_of_cut_runs_is_true_of_the_whole_ones(problem, one, other, a, b):
    runs = recorded(problem, **one), recorded(problem, **other)
    whole, whole_trees = compared(*runs)
    part, trees = compared(cut(runs[0], a), cut(runs[1], b))
    for side, tree in enumerate(trees):
        visited = {decisions(node) for node in whole_trees[1 - side].nodes}
        closed = {decisions(node) for node in trees[1 - side].nodes if node.closed}
        for node in whole_trees[side].nodes:
            assert (node in whole.alone) == (decisions(node) not in visited)
        for node in tree.nodes:
            path = decisions(node)
            if path in visited:
                assert node not in part.alone
            elif any(path[:length] in closed for length in range(len(path))):
                assert node in part.alone
    assert part.first_difference in (None, whole.first_difference)
    saved = {(saving.side, saving.hit.id): saving.nodes for saving in whole.savings}
    for nodes, at_least, side, hit in part.savings:
        assert nodes <= saved[side, hit.id] if at_least else nodes == saved[side, hit.id]


def test_a_run_that_breaks_off_differs_there_but_one_out_of_budget_does_not():
    run = recorded()
    assert compared(run, replace(run, events=run.events[:9], result=None))[0].first_difference == 10
    assert compared(run, recorded(max_expansions=2))[0].first_difference is None


@given(instances())
def test_the_work_that_a_hit_saved_is_what_no_pruning_spends(instance):
    items, target = [2 * item for item in instance[0]], 2 * instance[1] + 1
    runs = recorded((items, target)), recorded((items, target), pruning="none")
    comparison, (pruned, _) = compared(*runs)
    assert all(node.unpruned == comparison.twins[node].size for node in pruned.nodes)


@pytest.mark.parametrize(
    ("problem", "message"),
    [
        ((EXAMPLE, 68), "A has the target 69, and B has 68"),
        (([52, 40, 31, 16], 69), "From level 3 on, A has 30, 16 and B has 31, 16"),
        (([52, 40, 30], 69), "From level 4 on, A has 16 and B has no item"),
    ],
)
def test_two_problems_cannot_be_compared(problem, message):
    with pytest.raises(enumplus.InputError, match=message):
        compared(recorded(), recorded(problem))
