from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest

import enumplus
from enumplus._experiments.catalogue import EXPERIMENTS
from enumplus._experiments.measures import BUDGET, Case
from enumplus._experiments.summary import NOBODY, Row, curves, winner_map
from enumplus._experiments.sweep import measure
from enumplus._ui.experiments.sweep_plots import panel_figure


@cache
def rows_of(name):
    runs = {"winners": 1, "sums": 1, "growth": 3}.get(name, 9)
    return [Row(**row) for row in enumplus.run_experiment(name, runs=runs)]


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
        assert any(len(trace.x) > 3 for trace in panel_figure(panel, rows_of(name)).data)
    assert any(character.isdigit() for character in EXPERIMENTS[name].finding(rows_of(name)))


def test_the_verdicts_follow_from_the_measurements():
    work = medians("density", "work")["expansions"]
    assert work[0.5] > work[0.952] / 2 > 10 * work[4]
    assert any(
        row.value > 2 ** (row.n / 2 + 1) for row in rows_of("tables") if row.panel == "total"
    )
    orders, pruning = medians("heuristic", "orders"), medians("heuristic", "pruning")
    for n, expansions in orders["heuristic"].items():
        assert expansions < min(orders["take-first"][n], orders["skip-first"][n])
    assert pruning["ordinary memo"][20] > 10 * pruning["block bounds"][20]
    short, stated = medians("growth", "growth").values()
    assert short[16384] < 1.5 * 16384
    assert stated[256] > 5 * 256 * 8
    assert medians("sums", "sums")["m = 2n"][18] > 18**4
    winners = {cell: winner for cell, (winner, _) in winner_map(rows_of("winners")).items()}
    assert [winners[cell] for cell in ((64, 8), (128, 26), (24, 48), (128, 48))] == [
        "Bitset DP",
        "EnumPlus",
        "Horowitz–Sahni",
        NOBODY,
    ]


def test_a_run_over_budget_is_kept_and_marked():
    (row,) = measure("growth", Case(60, 60, "hard", 1))
    assert (row.value, row.over_budget) == (BUDGET, True)
    assert str(curves([row], "growth")["hard"][0]) == "at least 100,000"
