import sys

import pytest
from hypothesis import given

from enumplus._problem.families import planted, uniform
from enumplus._rivals import EXACT
from enumplus._rivals.lattice import lattice
from tests.truth import instances, sum_counts

each_exact = pytest.mark.parametrize("rival", EXACT, ids=lambda rival: rival.name)


def assert_solves(outcome, items, target):
    assert outcome.status == "found"
    assert len(set(outcome.subset)) == len(outcome.subset)
    assert sum(items[i] for i in outcome.subset) == target


@each_exact
@given(instances())
def test_agrees_with_brute_force(rival, instance):
    items, target = sorted(instance[0], reverse=True), instance[1]
    outcome = rival.solve(items, target, 10_000)
    if outcome.status == "undecided":
        assert (rival.name, target > 10**6) == ("Bitset DP", True)
    elif target in sum_counts(items):
        assert_solves(outcome, items, target)
    else:
        assert outcome.status == "none"


@each_exact
def test_says_when_the_budget_ran_out(rival):
    items, target = uniform(40, 60, 1)
    assert rival.solve(sorted(items, reverse=True), target, 500)[:2] == ("undecided", 500)


@given(instances())
def test_the_lattice_finds_a_subset_or_admits_a_miss(instance):
    outcome = lattice(*instance, 10)
    if outcome.status != "missed":
        assert_solves(outcome, *instance)


@pytest.mark.parametrize("seed", range(5))
def test_the_lattice_solves_low_density_instances(seed):
    instance = planted(30, 90, seed)
    assert_solves(lattice(*instance, 10), *instance)


def test_the_lattice_is_optional(monkeypatch):
    monkeypatch.setitem(sys.modules, "flint", None)
    assert lattice([3, 2], 5, 10).status == "unavailable"
