"""Each method on its own, against brute force."""

from itertools import combinations, compress
from unittest.mock import patch

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from enumplus._methods import bitset, counts, halves, ranges, remainders
from enumplus._methods.meet import meet
from enumplus._methods.reductions import bundled, descent, differencing, exchanges, spread, trimmed
from enumplus._methods.rivals import REDUCING
from enumplus._problem.families import planted, uniform
from tests.methods.cases import awkward
from tests.truth import instances, nearest, sum_counts


def assert_nearest(leads, items, target):
    for lead in leads:
        assert sum(compress(items, lead.subset())) == lead.total
    totals = [lead.total for lead in leads]
    below = max((total for total in totals if total <= target), default=None)
    above = min((total for total in totals if total >= target), default=None)
    assert (below, above) == nearest(items, target)


@given(awkward(), st.sampled_from([3, 48]))
def test_meeting_in_the_middle_gives_the_nearest_sums(instance, widest):
    assert_nearest([lead for leads in meet(*instance, widest) for lead in leads], *instance)


@given(awkward(most=11), st.sampled_from([2, 9, 200]))
def test_four_lists_give_the_nearest_sums_however_small_their_ranges(instance, keys):
    with patch.multiple(ranges, _LONG_LIST=3, _RANGE_KEYS=keys):
        assert_nearest([lead for leads in meet(*instance, 3) for lead in leads], *instance)


@pytest.mark.parametrize("bits", [8, 20, 50, 58, 200])
@pytest.mark.parametrize("share", [2, 7])
def test_four_lists_agree_with_two_and_need_no_help_on_random_numbers(monkeypatch, bits, share):
    monkeypatch.setattr(ranges, "_LONG_LIST", 7)
    monkeypatch.setattr(ranges, "_RANGE_KEYS", 64)
    items = uniform(20, bits, share)[0]
    for target in (sum(items) // share, sum(items[::share])):
        totals = [sum(pair) for pair in halves.in_python(items[:10], items[10:], target)]
        with patch.object(halves, "in_python", None):
            stints = list(meet(items, target, 10))
        leads = [lead for leads in stints for lead in leads]
        assert len(stints) > 5
        assert max(lead.total for lead in leads if lead.total <= target) == min(totals)
        if target not in totals:
            assert min(lead.total for lead in leads if lead.total > target) == max(totals)


@given(awkward())
def test_a_gap_between_two_counts_of_items_has_the_nearest_sums_as_its_ends(instance):
    items, target = instance
    assume(0 < target < sum(items))
    in_gap = any(sum(items[:k]) <= target <= sum(items[~k:]) for k in range(len(items)))
    leads = counts.gap(items, target)
    assert bool(leads) == in_gap
    if leads:
        assert_nearest(leads, items, target)


@given(awkward(), st.integers(1, 5))
def test_a_sum_of_few_items_is_found_whenever_there_is_one(instance, k):
    items, target = instance
    leads = counts.exactly(k, items, target)
    assert all(sum(compress(items, lead.subset())) == target for lead in leads)
    assert leads or target not in map(sum, combinations(items, k))


@given(st.lists(st.integers(1, 60), min_size=1, max_size=9), st.integers(2, 12), st.data())
def test_no_sum_lies_between_the_goals_that_remainders_allow(items, modulus, data):
    target = data.draw(st.integers(0, sum(items)))
    goals = remainders.goals(items, target, modulus)
    assert goals[0].total <= target <= goals[-1].total
    assert not any(goals[0].total < total < goals[-1].total for total in sum_counts(items))
    for goal in goals:
        subset = bytes(data.draw(st.booleans()) for _ in goal.numbers)
        miss = sum(compress(goal.numbers, subset)) - goal.target
        assert sum(compress(items, goal.lift(subset))) - goal.total == miss * modulus


@given(awkward())
def test_trimming_loses_no_nearest_sum(instance):
    items, target = instance
    assume(0 < target < sum(items))
    core = trimmed(items, target)
    leads = [lead for leads in meet(core.numbers, core.target) for lead in leads]
    assert_nearest(core.lifted(leads, target), items, target)


@pytest.mark.parametrize("bits", [20, 50, 200])
@pytest.mark.parametrize("share", [2, 7])
def test_numpy_agrees_with_python_over_many_blocks(monkeypatch, bits, share):
    monkeypatch.setattr(halves, "_BLOCK", 16)
    items = uniform(20, bits, share)[0]
    case = items[:10], items[10:], sum(items) // share
    quick = halves.in_words if bits < 60 else halves.by_leading_bits
    assert sorted(map(sum, quick(*case))) == sorted(map(sum, halves.in_python(*case)))


def test_long_numbers_with_equal_leading_bits_are_met_in_passes_that_fit(monkeypatch):
    monkeypatch.setattr(halves, "_MOST_CLOSE", 4)
    monkeypatch.setattr("enumplus._methods.meet._PYTHON_BYTES", 2_000)
    items = [2**200 + x for x in uniform(10, 30, 1)[0]]
    passes = list(meet(items, sum(items) // 2))
    assert len(passes) > 1
    assert_nearest([lead for leads in passes for lead in leads], items, sum(items) // 2)


@given(st.lists(st.integers(1, 9) | st.integers(2, 300), min_size=2, max_size=10), st.data())
def test_the_bitset_gives_the_nearest_sums(items, data):
    items.sort(reverse=True)
    target = data.draw(st.integers(1, sum(items) - 1))
    assert_nearest(bitset.nearest(items, target), items, target)


@given(awkward(most=14), st.data())
def test_a_lifted_subset_misses_by_as_much_as_in_its_core(instance, data):
    items, target = instance
    cores = [*descent(*instance, [1, 4]), *differencing(*instance, [1, 4]), spread(*instance, 4)]
    cores += bundled(*instance), exchanges(*instance)
    cores.append(cores[1].narrowed_to(next(differencing(*cores[1][:2], [2]))))
    for core in cores:
        subset = bytes(data.draw(st.booleans()) for _ in core.numbers)
        miss = sum(compress(core.numbers, subset)) - core.target
        assert sum(compress(items, core.lift(subset))) - target == miss


@given(st.lists(st.integers(1, 3), max_size=10))
def test_bundles_have_just_the_sums_of_the_items(items):
    assert set(sum_counts(bundled(sorted(items), 0).numbers)) == set(sum_counts(items))


@pytest.mark.parametrize("rival", REDUCING, ids=lambda rival: rival.name)
class TestAsRivals:
    @given(instances())
    def test_agrees_with_brute_force(self, rival, instance):
        items, target = sorted(instance[0], reverse=True), instance[1]
        status, _, subset = rival.solve(items, target, 1_000)
        assert status == ("found" if target in sum_counts(items) else "none")
        assert status == "none" or sum(items[i] for i in subset) == target

    def test_widens_as_far_as_its_budget_allows(self, rival):
        items, target = planted(26, 60, 1)
        items.sort(reverse=True)
        status, work, subset = rival.solve(items, target, 10_000)
        assert (status, sum(items[i] for i in subset)) == ("found", target)
        assert rival.solve(items, target, work - 1)[:2] == ("undecided", work - 1)
