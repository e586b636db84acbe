from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus import InputError
from enumplus._problem.problem import Problem
from enumplus._textbook.meet import meet
from enumplus._textbook.running import outcome
from enumplus._textbook.settings import CUTS, Settings, arranged
from enumplus._textbook.tables import bitset, one_row, rows, table
from enumplus._textbook.tree import backtracking
from tests.truth import instances, sum_counts

any_cuts = st.sets(st.sampled_from(CUTS))
small = st.tuples(st.lists(st.integers(1, 12), max_size=7), st.integers(-2, 45))


def solutions(items, target):
    places = range(len(items))
    subsets = (s for size in range(len(items) + 1) for s in combinations(places, size))
    return {s for s in subsets if sum(items[i] for i in s) == target}


def assert_answers(ended, items, target):
    true = solutions(items, target)
    assert (ended.status, len(ended.subsets)) == (("found", 1) if true else ("none", 0))
    assert true.issuperset(ended.subsets)


@given(instances(), any_cuts)
def test_backtracking_finds_every_solution_under_any_cuts(instance, cuts):
    items, target = sorted(instance[0]) if "next" in cuts else instance[0], instance[1]
    every = backtracking(items, target, cuts, every=True)
    assert sorted(every.subsets) == sorted(solutions(items, target))
    first, memo = (backtracking(items, target, cuts, memo=memo) for memo in (False, True))
    assert first.subsets == memo.subsets == every.subsets[:1]
    assert memo.work <= first.work <= every.work


@pytest.mark.parametrize(
    ("items", "target", "cuts", "nodes", "subsets"),
    [
        ([3, 5, 6, 7], 15, ("next", "short"), 15, ((0, 1, 3),)),
        ([3, 34, 4, 12, 5, 2], 30, (), 127, ()),
    ],
)
def test_the_books_trees(items, target, cuts, nodes, subsets):
    assert backtracking(items, target, cuts, every=True)[1:3] == (nodes, subsets)


def test_a_memo_expands_each_node_once():
    assert backtracking([2] * 20, 41, (), memo=True).work == 1 + 2 * sum(range(1, 21))


def test_thousands_of_items_need_no_recursion():
    assert backtracking([1] * 5000, 5000).work == 5001


@given(small)
def test_the_tables_agree_with_brute_force_and_each_other(instance):
    items, target = instance
    for i, row in enumerate(rows(items, target)):
        assert row == [s in sum_counts(items[:i]) for s in range(target + 1)]
    full, swept, bits = (solve(items, target) for solve in (table, one_row, bitset))
    assert_answers(full, items, target)
    assert full.subsets == swept.subsets == bits.subsets
    assert full.work == (len(items) + 1) * max(0, target + 1)


@given(instances(), st.booleans())
def test_meeting_in_the_middle_agrees_with_brute_force(instance, trim):
    assert_answers(meet(*instance, trim=trim), *instance)


@settings(max_examples=40)
@given(small)
def test_the_quick_count_is_what_the_algorithm_does(instance):
    for name, solve in ("table", table), ("one-row", one_row), ("meet", meet):
        assert outcome(Problem.of(*instance), Settings.of(name)) == solve(*instance)


def test_a_budget_keeps_the_solutions_found_so_far():
    ended = backtracking([1] * 20, 10, every=True, budget=100)
    assert (ended.status, ended.work, ended.complete) == ("found", 100, False)
    assert backtracking([2] * 20, 21, budget=100) == ("undecided", 100, (), False)


def test_next_is_refused_unless_the_items_rise():
    problem = Problem.of([5, 3, 7], 8)
    assert arranged(problem, Settings.of("backtracking", "next", "rising")).items == (3, 5, 7)
    assert arranged(Problem.of([3, 5], 8), Settings.of("memo", "next")).items == (3, 5)
    for sort in "given", "falling":
        with pytest.raises(InputError, match="rising order"):
            arranged(problem, Settings.of("backtracking", "next", sort))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("tree",), "algorithm must be"),
        (("table", "over"), "cuts goes with backtracking or memo"),
        (("memo", None, None, True), "all goes with backtracking"),
        (("enumplus", None, "rising"), "not with enumplus"),
        (("backtracking", "none,over"), "cuts must be"),
        (("backtracking", ""), "cuts must be"),
        (("backtracking", 3), "cuts must be"),
        (("backtracking", None, "up"), "sort must be"),
        (("backtracking", None, None, "yes"), "all must be"),
    ],
)
def test_bad_settings_are_named(arguments, said):
    with pytest.raises(InputError, match=said):
        Settings.of(*arguments)
