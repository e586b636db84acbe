from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given

import enumplus
from enumplus._check.compare import compare
from enumplus._trace.tree import build_tree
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


def test_leaving_out_expand_and_choose_is_no_difference():
    run = recorded()
    terse = replace(run, events=[e for e in run.events if e.kind not in ("expand", "choose")])
    assert compared(terse, run)[0].first_difference is None


@given(instances())
def test_the_work_that_a_hit_saved_is_what_no_pruning_spends(instance):
    items, target = [2 * item for item in instance[0]], 2 * instance[1] + 1
    runs = recorded((items, target)), recorded((items, target), pruning="none")
    comparison, (pruned, _) = compared(*runs)
    assert all(node.unpruned == comparison.twins[node].size for node in pruned.nodes)


def test_two_problems_cannot_be_compared():
    with pytest.raises(enumplus.InputError, match="same target"):
        compared(recorded(), recorded((EXAMPLE, 68)))
