"""Other rows must give another verdict."""

import csv
import re
from statistics import median

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from enumplus._cli import main
from enumplus._experiments import verdicts
from enumplus._experiments.measures import BUDGET, PAIRING
from enumplus._experiments.summary import Row
from enumplus._experiments.winners import PACES


def rows(panel, values, n=None):
    """One run at each point, from {series: {x: value}}."""
    return [
        Row(panel, series, x, value, value == BUDGET, n or x, 20, 1)
        for series, points in values.items()
        for x, value in points.items()
    ]


def answers(judge, *parts):
    return [finding.answer for finding in judge([row for part in parts for row in part])]


def sizes_where(outcome, text):
    found = re.search(rf"{outcome} at n = ([\d, and]+)", text)
    return set(map(int, re.findall(r"\d+", found[1]))) if found else set()


@pytest.mark.parametrize(
    ("work", "expected"),
    [
        ((300, 20), ["yes", "yes"]),
        ((300, 200), ["no", "yes"]),
        ((900, 800), ["no", "no"]),
        ((BUDGET, 50_000), ["not settled", "no"]),
    ],
)
def test_density(work, expected):
    found = rows("work", {"expansions": dict(zip((0.5, 4), work, strict=True))}, n=20)
    assert answers(verdicts.density, found) == expected


@pytest.mark.parametrize(
    ("level", "total", "expected"),
    [(3, 32, ["yes", "yes", "yes"]), (4, 33, ["no", "yes", "no"]), (5, 1, ["no", "no", "yes"])],
)
def test_tables(level, total, expected):
    levels = rows("levels", {"stored": {3: level}}, n=20)
    assert answers(verdicts.tables, levels, rows("total", {"stored": {8: total}})) == expected


def test_growth():
    series = {"a": {256: 2048}, "b": {256: 2049}, "c": {256: BUDGET}, "d": {16384: BUDGET}}
    assert answers(verdicts.growth, rows("growth", series)) == ["yes", "no", "no", "not settled"]


def test_distinct_sums():
    series = {"a": {4: 256, 6: 9}, "b": {4: 257, 6: 9}}
    assert answers(verdicts.distinct_sums, rows("sums", series)) == ["yes", "no"]


@pytest.mark.parametrize(
    ("pairing", "expected"), [((9, 29), "yes"), ((9, 31), "partly"), ((20, 31), "no")]
)
def test_modular(pairing, expected):
    series = {"EnumPlus": {64: 20, 256: 30}, PAIRING: dict(zip((64, 256), pairing, strict=True))}
    assert answers(verdicts.modular, rows("reach", series)) == [expected]


@pytest.mark.parametrize(
    ("ours", "core", "expected"),
    [(100, 9000, ["yes", "yes"]), (100, 100, ["yes", "no"]), (1000, 9000, ["no", "no"])],
)
def test_winners_are_weighed_by_time(ours, core, expected):
    work = dict.fromkeys(PACES, 9000) | {"EnumPlus": ours, "Core method": core}
    found = rows("map", {name: {32: value} for name, value in work.items()})
    assert answers(verdicts.winners, found) == expected


@given(st.lists(st.tuples(*[st.sampled_from([1, 2, BUDGET])] * 2), min_size=1, max_size=5))
def test_a_contest_names_the_sizes_won_and_lost(pairs):
    ours, theirs = (dict(enumerate(side, 1)) for side in zip(*pairs, strict=True))
    found = rows("orders", {"heuristic": ours, "take-first": theirs})
    found += rows("pruning", {"block bounds": {8: 1}, "ordinary memo": {8: 2}})
    order, _ = findings = list(verdicts.heuristic(found))
    won = {n for n in ours if ours[n] < theirs[n]}
    assert sizes_where("wins", order.evidence) == won
    assert sizes_where("loses", order.evidence) == {n for n in ours if ours[n] > theirs[n]}
    assert sizes_where("unsettled", order.evidence) == {
        n for n in ours if ours[n] == theirs[n] == BUDGET
    }
    assert verdicts.verdict(findings).startswith("True") == (won == ours.keys())


def test_the_command_reports_the_losses_in_its_own_rows():
    arguments = ["experiment", "heuristic", "--runs", "3", "--seed", "19", "-o", "-"]
    result = CliRunner().invoke(main, arguments, catch_exceptions=False)
    table = [row for row in csv.DictReader(result.stdout.splitlines()) if row["panel"] == "orders"]

    def work(series, n):
        return median(int(r["value"]) for r in table if (r["series"], r["n"]) == (series, str(n)))

    lost = {n for n in (30, 45, 60, 80, 100) if work("heuristic", n) > work("take-first", n)}
    assert lost == sizes_where("loses", result.stderr) == {30, 45}
    assert "Verdict: Partly true" in result.stderr
