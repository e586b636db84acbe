import sys
from decimal import Decimal
from functools import partial
from itertools import count, takewhile
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._methods import auto, bids, meet, plan
from enumplus._methods.leads import Finding, Lead
from enumplus._problem.families import even_odd, planted, uniform
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._search.search import PROGRESS_EVERY
from tests.methods.cases import awkward
from tests.truth import EXAMPLE, instances, nearest


def assert_adds_up(result, items, target):
    for total, subset in ((result.below, result.below_subset), (result.above, result.above_subset)):
        assert total == (None if subset is None else sum(subset))
        left = iter(items)
        assert all(value in left for value in subset or [])
    if result.status == "found":
        assert [items[i] for i in result.indices] == result.subset
        assert (sum(result.subset), {type(i) for i in result.indices} - {int}) == (target, set())
    else:
        assert (result.subset, result.indices) == (None, None)
    return result


def solve(items, target, **options):
    return assert_adds_up(enumplus.solve(items, target, method="auto", **options), items, target)


amounts = st.integers(-9, 9) | st.decimals(-20, 20, places=2)


@given(instances() | awkward() | st.tuples(st.lists(amounts, max_size=8), amounts))
def test_agrees_with_brute_force(instance):
    result, (below, above) = solve(*instance), nearest(*instance)
    assert (result.below, result.above, result.proven) == (below, above, True)
    assert result.status == ("found" if below == above else "none")


@pytest.mark.parametrize("base", [0, 2**63 - 2**19, 2**63])
@pytest.mark.parametrize(("n", "bits"), [(24, 20), (24, 58), (22, 63), (22, 300), (30, 10)])
def test_agrees_with_the_search(n, bits, base):
    items = [base + item for item in uniform(n, bits, 1)[0]]
    for target in (sum(items) // 2, sum(items) // 5, sum(items[::2])):
        ours, theirs = solve(items, target), enumplus.solve(items, target)
        assert (ours.status, ours.below, ours.above) == (theirs.status, theirs.below, theirs.above)


def with_a_remainder_that_no_subset_has():
    items = [5 * item for item in uniform(60, 8, 1)[0]] + [1]
    return items, sum(items) // 10 * 5 + 3


def all_but_one_multiples_of(modulus):
    items = [modulus * item for item in uniform(1_000, 24, 1)[0]]
    return [items[0] + 1, *items[1:]], sum(items) // 2 // modulus * modulus + 2


def avis(n):
    items = [n * (n + 1) + j for j in range(1, n + 1)]
    return items, n * (n + 1) * ((n - 1) // 2) + n * (n - 1) // 2


def nearly_equal(n, k):
    items = [10**15 + item for item in uniform(n, 20, 1)[0]]
    return items, sum(items[:k])


def sum_of_few(k):
    items = uniform(200, 48, k)[0]
    return items, sum(items[:k])


@pytest.mark.parametrize(
    ("instance", "status", "method"),
    [
        (uniform(1_000, 20, 1), "found", "descent"),
        (uniform(1_000, 56, 1), "found", "differencing"),
        (uniform(32, 48, 1), "none", "meet in the middle"),
        (uniform(34, 500, 1), "none", "meet in the middle"),
        (([1_000_003, 1_000_033, 999_983] * 300, 450_000_001), "none", "meet in the middle"),
        (planted(60, 120, 1), "found", "lattice"),
        (([3**k for k in range(200)], 2 * 3**150 + 1), "none", "enumplus"),
        (even_odd(1_000, 0, 1), "none", "common divisor"),
        (with_a_remainder_that_no_subset_has(), "none", "bitset"),
        (all_but_one_multiples_of(3), "none", "remainders"),
        (avis(1_000), "none", "count of items"),
        (nearly_equal(5_000, 1_000), "found", "differencing"),
        (nearly_equal(1_000, 800), "found", "differencing"),
        (sum_of_few(3), "found", "few items"),
        (sum_of_few(4), "found", "few items"),
        (sum_of_few(197), "found", "few items"),
    ],
)
def test_says_which_method_answered(instance, status, method):
    result = solve(*instance)
    assert (result.status, result.method) == (status, method)


@pytest.mark.parametrize("odd_one", [0, 7, -5, 2**50, 2**62, 2**63, Decimal("0.5")])
def test_many_small_items_beside_an_odd_one(odd_one):
    items = [*uniform(500, 12, 1)[0], odd_one]
    whole = sum(items[:-1])
    for target in (whole // 2, whole // 50, whole, items[0], whole // 3 + odd_one, 0):
        assert solve(items, target).status == "found"
    for target in (-6, 2**61, 2**70):
        assert solve(items, target).status == "none"


def test_a_common_divisor_leaves_the_multiples_on_either_side():
    items, target = even_odd(1_000, 0, 1)
    result = solve(items, target)
    assert (result.below, result.above) == (target - 1, target + 1)


@pytest.mark.parametrize("modulus", [3, 4, 7, 10, 97, 100, 1_000])
def test_a_remainder_that_no_subset_has_leaves_the_nearest_that_some_have(modulus):
    items, target = all_but_one_multiples_of(modulus)
    result = solve(items, target)
    assert (result.status, result.below, result.above) == ("none", target - 1, target - 2 + modulus)


@st.composite
def structured(draw):
    """Up to 90 small items, most of them multiples of one number or all of them alike."""
    unit, base = draw(st.sampled_from([(2, 0), (3, 0), (10, 0), (1, 500), (7, 700)]))
    n = draw(st.integers(12, 90))
    items = [base + unit * item for item in uniform(n, 5, draw(st.integers(1, 99)))[0]]
    items += draw(st.lists(st.integers(1, 2_000), max_size=3))
    return items, draw(st.integers(0, sum(items)))


@pytest.mark.parametrize("method", plan._METHODS, ids=lambda method: method.__name__)
@settings(max_examples=15)
@given(instance=structured())
def test_whichever_method_goes_first_the_answer_is_that_of_a_plain_table(method, instance):
    items, target = instance
    sums = 1
    for item in items:
        sums |= sums << item
    below = next(total for total in range(target, -1, -1) if sums >> total & 1)
    above = next(total for total in count(target) if sums >> total & 1)

    def first(task):
        cheap = takewhile(lambda step: isinstance(step, Finding) or step < 0.05, method(task))
        return (step for step in cheap if isinstance(step, Finding))

    with patch.object(plan, "_METHODS", (first, bids.by_bitset)):
        result = solve(items, target)
    assert (result.below, result.above, result.proven) == (below, above, True)


def test_stats_count_only_the_search():
    assert solve(*uniform(32, 48, 1)).stats.nodes == 0
    assert solve(*planted(60, 120, 1), max_expansions=7).stats.expansions == 7


def test_a_miss_is_undecided_and_never_none(monkeypatch):
    monkeypatch.setitem(sys.modules, "flint", None)
    items, target = planted(80, 160, 1)
    result = solve(items, target, max_expansions=10)
    assert (result.status, result.proven, result.method) == ("undecided", False, "auto")
    assert result.below < target < result.above


def test_a_complete_method_that_runs_out_of_time_proves_nothing(monkeypatch):
    monkeypatch.setattr(auto, "monotonic", count().__next__)
    monkeypatch.setattr(meet, "meet", partial(meet.meet, widest=10))
    monkeypatch.setattr("enumplus._methods.ranges._RANGE_KEYS", 16)
    items, target = uniform(20, 48, 1)
    result = auto.run(Problem.of(items, target), Options(), seconds=5)
    assert assert_adds_up(result, items, target).status == "undecided"


def test_the_search_stops_at_the_deadline():
    items, target = uniform(80, 200, 1)
    task = bids.Task(sorted(items, reverse=True), target, Options(), 0, sum(items))
    late = bids._search(task, 10**6)
    assert (late.stats.expansions, late.complete) == (PROGRESS_EVERY, False)


def test_a_false_subset_is_never_returned(monkeypatch):
    false = Finding("bitset", [Lead(68, lambda: b"\1\1\0\0")])
    monkeypatch.setattr(auto, "findings", lambda *_: [false])
    with pytest.raises(AssertionError, match="bitset"):
        enumplus.solve([52, 40, 31, 16], 68, method="auto")


def test_answers_in_the_users_units():
    result = solve([Decimal("0.5"), -3, 0, 9], Decimal("6.2"))
    assert (result.below_subset, result.above) == ([-3, 9], Decimal("6.5"))


@pytest.mark.parametrize(
    ("items", "method", "message"),
    [
        (EXAMPLE, "fast", "enumplus or auto"),
        ([1, True] * 300, "auto", "Item 2"),
        ("12", "auto", "list"),
    ],
)
def test_bad_input_is_named(items, method, message):
    with pytest.raises(enumplus.InputError, match=message):
        enumplus.solve(items, 1, method=method)
