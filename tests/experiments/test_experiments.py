from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest

import enumplus
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.measures import BUDGET, PAIRING, Case
from enumplus._experiments.summary import curves
from enumplus._experiments.sweep import cases_of, measure
from enumplus._experiments.winners import races
from enumplus._ui.experiments.sweep_plots import panel_figure

SOME_CASES = {
    "winners": [Case(n, bits, seed=1) for n, bits in ((64, 8), (8, 48), (128, 26), (128, 48))],
    "modular": [Case(n, 72, seed=1) for n in (64, 16384)],
}


@cache
def rows_of(name):
    cases = SOME_CASES.get(name) or cases_of(name, {"tables": 5, "density": 9}.get(name, 1), 1)
    return [row for case in cases for row in measure(name, case)]


def medians(name, panel):
    return {
        s: {p.x: p.median for p in points} for s, points in curves(rows_of(name), panel).items()
    }


def test_results_do_not_depend_on_the_executor():
    with ThreadPoolExecutor(3) as threads:
        rows = enumplus.run_experiment("density", runs=2, seed=5, executor=threads)
    assert rows == enumplus.run_experiment("density", runs=2, seed=5)
    assert rows != enumplus.run_experiment("density", runs=2, seed=6)


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_each_experiment_has_data_in_every_plot(name):
    for panel in EXPERIMENTS[name].panels:
        assert any(len(trace.x) > 1 for trace in panel_figure(panel, rows_of(name)).data)


@pytest.mark.parametrize(
    ("name", "answers"),
    [
        ("density", ["yes", "no"]),
        ("tables", ["no", "yes", "no"]),
        ("growth", ["yes", "no"]),
        ("sums", ["no", "yes"]),
        ("winners", ["yes", "no"]),
        ("modular", ["partly"]),
    ],
)
def test_the_measurements_bear_out_the_errata(name, answers):
    assert [finding.answer for finding in EXPERIMENTS[name].judge(rows_of(name))] == answers


def test_each_kind_of_algorithm_has_its_corner_of_the_map():
    assert {cell: race.winners() for cell, race in races(rows_of("winners")).items()} == {
        (64, 8): ["Bitset DP"],
        (8, 48): ["Horowitz–Sahni"],
        (128, 26): ["Differencing"],
        (128, 48): [],
    }


def test_pairing_overtakes_the_search_as_n_grows():
    reach = medians("modular", "reach")
    assert reach["EnumPlus"][64] > reach[PAIRING][64]
    assert reach["EnumPlus"][16384] < reach[PAIRING][16384]


def test_a_run_over_budget_is_kept_and_marked():
    (row,) = measure("growth", Case(60, 60, "hard", 1))
    assert (row.value, row.over_budget) == (BUDGET, True)
    assert str(curves([row], "growth")["hard"][0]) == "at least 100,000"
