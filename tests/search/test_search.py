from dataclasses import astuple
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._problem.families import uniform
from tests.truth import ALL_OPTIONS, EXAMPLE, any_options, instances, nearest, sum_counts

STANDARD = """
enter 1 69; expand 1 69; choose 1 69 take; enter 2 17; expand 2 17; choose 2 17 skip;
enter 3 17; expand 3 17; choose 3 17 skip; enter 4 17; leaf 4 17 16 None; enter 4 -13;
leaf 4 -13 None 0; store 3 17 16 30; enter 3 -23; leaf 3 -23 None 0; store 2 17 16 30;
enter 2 69; expand 2 69; choose 2 69 take; enter 3 29; hit 3 29 16 30; enter 3 69;
leaf 3 69 46 None; store 2 69 56 70; store 1 69 68 70
"""
FIGURE_1 = """
enter 1 69; expand 1 69; choose 1 69 skip; enter 2 69; expand 2 69; choose 2 69 skip;
enter 3 69; expand 3 69; choose 3 69 skip; enter 4 69; expand 4 69; choose 4 69 skip;
enter 5 69; leaf 5 69 0 None; enter 5 53; leaf 5 53 0 None; store 4 69 16 None; enter 4 39;
hit 4 39 16 None; store 3 69 46 None; enter 3 29; expand 3 29; choose 3 29 skip; enter 4 29;
hit 4 29 16 None; enter 4 -1; leaf 4 -1 None 0; store 3 29 16 30; store 2 69 56 70; enter 2 17;
expand 2 17; choose 2 17 skip; enter 3 17; hit 3 17 16 30; enter 3 -23; leaf 3 -23 None 0;
store 2 17 16 30; store 1 69 68 70
"""


def spelled(event):
    ends = event[3:5] if event.kind in ("leaf", "hit", "store") else ()
    return " ".join(map(str, [*event[:3], *ends, *filter(None, [event.first])]))


@pytest.mark.parametrize(
    ("preset", "events", "stats"),
    [("standard", STANDARD, (9, 4, 1, 4)), ("figure1", FIGURE_1, (13, 6, 3, 6))],
)
def test_the_papers_example_event_by_event(preset, events, stats):
    trace = enumplus.record(EXAMPLE, 69, preset=preset)
    assert [spelled(event) for event in trace.events] == [e.strip() for e in events.split(";")]
    assert astuple(enumplus.solve(EXAMPLE, 69, preset=preset).stats) == stats


@pytest.mark.parametrize(
    ("target", "node", "subset"),
    [(68, (3, 16), [52, 16]), (56, (4, 16), [40, 16]), (92, (3, 0), [52, 40])],
)
def test_each_way_to_a_solution(target, node, subset):
    assert enumplus.record(EXAMPLE, target).events[-1][:3] == ("solution", *node)
    assert enumplus.solve(EXAMPLE, target).subset == subset


def assert_subsets_hold(result, items):
    for total, subset in ((result.below, result.below_subset), (result.above, result.above_subset)):
        assert (total is None) == (subset is None)
        if subset is not None:
            assert sum(subset) == total
            assert all(subset.count(x) <= items.count(x) for x in subset)
    if result.status == "found":
        assert len(set(result.indices)) == len(result.indices)
        assert [items[i] for i in result.indices] == result.subset == result.below_subset
    else:
        assert result.subset is result.indices is None


@pytest.mark.parametrize("options", ALL_OPTIONS, ids=lambda o: "-".join(o.values()))
@settings(max_examples=60)
@given(instances())
def test_agrees_with_brute_force(options, instance):
    items, target = instance
    result = enumplus.solve(items, target, **options)
    assert (result.below, result.above) == nearest(items, target)
    assert result.status == ("found" if result.below == target else "none")
    assert_subsets_hold(result, items)


@given(instances(), any_options)
def test_every_bound_is_a_true_gap_and_the_counts_match(instance, options):
    trace = enumplus.record(*instance, **options)
    for event in trace.events:
        if event.kind in ("leaf", "hit", "store", "return"):
            assert (event.low, event.high) == nearest(trace.items[event.k - 1 :], event.v)
    kinds = [event.kind for event in trace.events]
    counts = tuple(map(kinds.count, ("enter", "expand", "hit", "store")))
    assert astuple(enumplus.solve(*instance, **options).stats) == counts


@given(instances())
def test_the_heuristic_goes_nearer_the_centre(instance):
    trace = enumplus.record(*instance)
    for _, k, v, _, _, first in (e for e in trace.events if e.kind == "choose"):
        rest = sum(trace.items[k:])
        skip, take = abs(2 * v - rest), abs(2 * (v - trace.items[k - 1]) - rest)
        assert first == ("skip" if skip < take else "take")


@settings(max_examples=300)
@given(instances(), any_options, st.integers(0, 12))
def test_a_budget_never_turns_into_none(instance, options, budget):
    items, target = instance
    full = enumplus.solve(items, target, **options)
    result = enumplus.solve(items, target, max_expansions=budget, **options)
    if full.stats.expansions <= budget:
        assert result == full
        return
    assert (result.status, result.proven, result.stats.expansions) == ("undecided", False, budget)
    assert result.below < target
    assert result.above is None or target < result.above
    assert_subsets_hold(result, items)


def test_an_undecided_search_reports_the_best_that_it_saw():
    result = enumplus.solve(EXAMPLE, 69, max_expansions=3)
    assert (result.status, result.below, result.above) == ("undecided", 68, 82)


amounts = st.integers(-20, 20) | st.decimals(-9, 9, places=2)


@settings(max_examples=300)
@given(st.lists(amounts, max_size=6), amounts, any_options)
def test_negatives_zeros_and_decimals(items, target, options):
    result = enumplus.solve(items, target, **options)
    assert (result.below, result.above) == nearest(items, target)
    assert_subsets_hold(result, items)
    assert enumplus.count_solutions(items, target) == sum_counts(items)[target]


def test_floats_and_numpy_numbers_stay_exact():
    assert enumplus.solve([0.1, 0.2, 0.75, 4], 0.3).subset == [Decimal("0.1"), Decimal("0.2")]
    assert enumplus.solve(np.array([2**62, 2**62, 5]), 2**63).indices == [0, 1]
    long = "1" * 40 + ".5"
    assert enumplus.solve([long, "0.25"], 1).above == Decimal(long)


def test_zero_is_met_by_the_empty_subset():
    assert enumplus.solve([3, -3, 1, -1], 0).subset == []


def test_depth_and_size_are_no_limit():
    items, target = uniform(5000, 24, 1)
    assert sum(enumplus.solve(items, target).subset) == target
    huge = 10**5000
    assert enumplus.solve([huge, 3, 1], huge + 2).above == huge + 3


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"items": [1, "x"]}, "Item 2, “x”"),
        ({"items": [True]}, "Item 1"),
        ({"items": [float("nan")]}, "Item 1"),
        ({"items": "52 40"}, "list of numbers"),
        ({"target": None}, "The target"),
        ({"order": "best"}, "heuristic, take-first or skip-first"),
        ({"max_expansions": -1}, "max_expansions"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(enumplus.InputError, match=message):
        enumplus.solve(**({"items": EXAMPLE, "target": 69} | arguments))
