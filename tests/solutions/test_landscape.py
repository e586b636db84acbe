"""What the Solutions page's figures and lists say, read back and compared with brute force."""

import re
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus import _links
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._solutions.landscape import first_descent, from_level, landscape, ridges, subsets_in
from enumplus._ui.solutions.landscape_plot import landscape_figure
from enumplus._ui.solutions.ridges_plot import ridges_figure
from tests.solutions.amounts import problems, subsets_of
from tests.truth import EXAMPLE, nearest, sum_counts

plottable = problems().filter(lambda problem: any(problem[0]))


def numbers_in(text):
    return list(map(Decimal, re.findall(r"-?[\d.]+", text.replace("−", "-").replace(",", ""))))


def traces_of(problem, **settings):
    figure = landscape_figure(landscape(problem, Options()), **{"log": False, **settings})
    return {trace.name.split(",")[0]: trace for trace in figure.data}


def counts_told(bars, items):
    """Check each bar's text against brute force, and return its (least, most, count)."""
    truth = sum_counts(items)
    told = [(sums[0], sums[-1], count) for *sums, count in map(numbers_in, bars.hovertext)]
    for least, most, count in told:
        assert count == sum(ways for total, ways in truth.items() if least <= total <= most)
    assert (told[0][0], told[-1][1]) == (min(truth), max(truth))
    assert sum(count for *_, count in told) == 2 ** len(items)
    return told


def level_of(items, k):
    """All but the k − 1 largest items."""
    largest = sorted(range(len(items)), key=lambda i: -abs(items[i]))[: k - 1]
    return [item for i, item in enumerate(items) if i not in largest]


@settings(max_examples=30)
@given(plottable, st.integers(0, 7))
def test_the_plot_is_in_the_users_numbers(problem, depth):
    whole = Problem.of(*problem)
    k = 1 + depth % len(whole.items)
    part, items = from_level(whole, k), level_of(problem[0], k)
    assert list(part.given) == items
    traces, truth = traces_of(part), sum_counts(items)
    told = counts_told(traces["W"], items)
    assert traces["W"].x == pytest.approx([float(least + most) / 2 for least, most, _ in told])
    assert list(traces["W"].y) == [count for *_, count in told]
    for name in traces.keys() & {"found", "no subset"}:
        for x, text in zip(traces[name].x, traces[name].hovertext, strict=True):
            target, expansions = numbers_in(text)
            assert x == pytest.approx(float(target))
            assert (target in truth) == (name == "found")
            assert expansions == enumplus.solve(items, target).stats.expansions
    shown = traces["nearest sums"].hovertext if "nearest sums" in traces else ()
    sides = set(nearest(items, part.given_target)) - {None, part.given_target}
    assert {numbers_in(text)[0] for text in shown} == sides


@pytest.mark.parametrize("seed", range(3))
def test_bins_are_in_the_users_numbers(seed):
    items = [0, *(Decimal(item - 3000) / 100 for item in uniform(12, 13, seed)[0])]
    problem = Problem.of(items, 1)
    bars = traces_of(problem)["W"]
    told = counts_told(bars, items)
    assert bars.name == "W, exact, in bins"
    for (least, most, count), sums in zip(told[::30], bars.customdata[::30], strict=True):
        found = subsets_in(problem, *map(int, sums))
        assert least <= found.problem.given_target <= most
        assert bool(found.listed) == bool(count)


@given(plottable, st.integers(0, 7))
def test_a_bars_subsets_and_replay_are_in_the_users_numbers(problem, depth):
    whole = Problem.of(*problem)
    part = from_level(whole, 1 + depth % len(whole.items))
    for total in (part.target, sum(part.items[::2])):
        found = subsets_in(part, total, total)
        link = _links.problem_params(found.problem, Options())
        items, target = list(map(Decimal, link["items"].split(","))), Decimal(link["target"])
        assert (items, target) == (list(part.given), part.amount(total))
        assert sorted(found.listed) == subsets_of(items, target)
        assert found.tally.count == len(found.listed)
        if not found.listed:
            assert (found.result.below, found.result.above) == nearest(items, target)


@settings(max_examples=30)
@given(plottable)
def test_the_levels_are_in_the_users_numbers(problem):
    items, target = problem
    *rows, descent = ridges_figure(ridges(Problem.of(*problem))).data
    for k, bars in enumerate(reversed(rows), 1):
        counts_told(bars, level_of(items, k))
    residuals = [numbers_in(text)[1] for text in reversed(descent.hovertext)]
    assert residuals[0] == target
    largest_first = sorted(items, key=lambda item: -abs(item))
    for k, (before, after) in enumerate(pairwise(residuals), 1):
        ways, centre = (before, before - largest_first[k - 1]), sum(largest_first[k:])
        assert after in ways
        assert abs(2 * after - centre) == min(abs(2 * way - centre) for way in ways)


def test_the_first_descent_of_the_example():
    assert first_descent(Problem.of(EXAMPLE, 69)) == [69, 17, 17, 17]


@pytest.mark.parametrize(("scale", "zeros"), [(1, 0), (Decimal("0.25"), 2)])
def test_the_normal_curve_follows_a_dense_histogram(scale, zeros):
    items = [(item - 5) * scale for item in uniform(40, 4, 1)[0]] + [0] * zeros
    traces = traces_of(Problem.of(items, 0))
    bars, curve = traces["W"], traces["normal curve"]
    assert max(curve.y) == pytest.approx(max(bars.y), rel=0.03)
    assert curve.x[200] == pytest.approx(float(sum(items)) / 2)


@pytest.mark.parametrize(
    "problem",
    [([10**900, 10**899, 7], 5), uniform(1200, 2, 1), ([1], 10**500), (["1e-400", "-3e-400"], -1)],
)
def test_plots_cope_with_numbers_beyond_floats(problem):
    whole = Problem.of(*problem)
    bars = traces_of(whole, log=True)["W"]
    assert all(0 <= height < 1e250 for height in bars.y)
    assert -1e250 < bars.x[0] < bars.x[-1] < 1e250
    assert len(ridges_figure(ridges(whole)).data[-1].x) <= 12
