import csv
import json
from decimal import Decimal
from itertools import islice
from math import comb
from unittest.mock import patch

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

import enumplus
from enumplus._cli import main
from enumplus._problem.dice import Dice
from enumplus._problem.families import even_odd, planted, uniform
from enumplus._problem.problem import Problem
from enumplus._solutions import enumeration, subsets
from enumplus._solutions.subsets import Tally, each_subset, list_subsets, subsets_csv
from tests.solutions.amounts import problems, subsets_of

WAYS = {
    "usual": {"_BITSET_BITS": enumeration._BITSET_BITS},
    "halves": {"_BITSET_BITS": -1},
    "head and halves": {"_BITSET_BITS": -1, "_HALF_SUMS": 4},
    "head": {"_BITSET_BITS": -1, "_HALF_SUMS": 1},
}


def command(line):
    return CliRunner().invoke(main, ["subsets", *line.split()], catch_exceptions=False)


@pytest.mark.parametrize("way", WAYS)
@given(problems(10))
def test_each_subset_comes_once(way, problem):
    with patch.multiple(enumeration, **WAYS[way]):
        assert sorted(enumplus.subsets(*problem)) == subsets_of(*problem)


@given(problems(), st.integers(0, 5))
def test_a_limit_cuts_the_list_and_not_the_count(problem, limit):
    truth, listed = subsets_of(*problem), []
    tally = list_subsets(Problem.of(*problem), limit, listed.append)
    ending = "complete" if len(truth) <= limit else "limit"
    assert tally == Tally(min(limit, len(truth)), len(truth), ending)
    assert len(listed) == tally.listed


def test_a_list_that_is_out_of_time_has_its_first_subset():
    tally = list_subsets(Problem.of([1, 1, 1], 1), 5, print, seconds=0)
    assert tally == Tally(1, 3, "limit")


@given(problems())
def test_each_row_of_the_csv_is_a_subset(problem):
    items, _ = problem
    truth = subsets_of(*problem)
    header, *rows = csv.reader(subsets_csv(Problem.of(*problem), truth).decode().splitlines())
    assert len(header) == len(items)
    read = [{i: Decimal(cell) for i, cell in enumerate(row) if cell} for row in rows]
    assert read == [{i: items[i] for i in subset} for subset in truth]


@pytest.mark.parametrize("most_cents", [50_000, 10_000_000])
def test_the_first_thousand_for_54_amounts(most_cents):
    dice = Dice("amounts", most_cents)
    items = [Decimal(dice.between(1, most_cents)) / 100 for _ in range(54)]
    target = sum(items[:20])
    found = set(map(tuple, islice(enumplus.subsets(items, target), 1000)))
    assert [sum(items[i] for i in subset) for subset in found] == [target] * 1000


def test_bad_input_is_refused_before_the_first_subset_is_asked_for():
    with pytest.raises(enumplus.InputError, match="Item 2"):
        enumplus.subsets([1, "two"], 3)


def test_large_problems_that_have_few_subsets_or_none_are_finished():
    items, target = planted(30, 200, 1)
    [subset] = each_subset(Problem.of(items, target))
    assert sum(items[i] for i in subset) == target
    assert list(each_subset(Problem.of(*even_odd(500, 0, 1)))) == []
    assert list(each_subset(Problem.of([3] * 400 + [1], 302))) == []


@pytest.mark.usefixtures("small_halves")
def test_residuals_that_gave_nothing_are_not_tried_again():
    assert list(enumeration.enumerate_levels([10**12] * 60 + [7, 5], 30 * 10**12 + 1, 10**6)) == []


@pytest.fixture
def small_halves(monkeypatch):
    monkeypatch.setattr(enumeration, "_HALF_SUMS", 4)
    monkeypatch.setattr(subsets, "_LOOK_UPS_A_SECOND", 1)


@pytest.mark.usefixtures("small_halves")
def test_giving_up_is_never_taken_for_the_end():
    items, target = planted(100, 30, 1)
    found = each_subset(Problem.of(items, target), patience=1000)
    assert sum(items[i] for i in next(found)) == target
    with pytest.raises(enumeration.TooHardError):
        next(found)


@pytest.mark.usefixtures("small_halves")
def test_other_methods_can_prove_that_there_is_none():
    assert list(each_subset(Problem.of(*uniform(24, 60, 1)), patience=1000)) == []


@pytest.mark.usefixtures("small_halves")
def test_a_list_that_gives_up_still_has_its_count():
    items, target = planted(24, 60, 1)
    problem = Problem.of([*items, 0], target)
    assert list_subsets(problem, 5, print, patience=1000) == Tally(1, 2, "too hard")


def test_the_command_lists_and_counts():
    assert command("19.99 5.25 -3.10 11.64 -t 16.89").stdout.splitlines() == [
        "16.89 = 19.99 + (−3.10)",
        "16.89 = 5.25 + 11.64",
        "W(16.89) = 2.",
    ]
    assert set(command("-9 -4 -2 6 10 -t 0").stdout.splitlines()) == {
        "0 = the empty subset",
        "0 = (−4) + (−2) + 6",
        "W(0) = 2.",
    }
    assert command("52 40 30 16 -t 69").stdout == "W(69) = 0. No subset has this sum.\n"
    assert command("7 7 7 -t 7 --limit 1").stdout.splitlines() == [
        "7 = 7 (item 1)",
        "W(7) = 3. Listed 1; raise --limit to go on.",
    ]


def test_the_command_prints_json():
    assert json.loads(command("0.5 0 1.5 3 -t 2 --limit 1 --json").stdout) == {
        "count": 2,
        "complete": False,
        "subsets": [["0.5", "1.5"]],
        "indices": [[0, 2]],
    }
    many = json.loads(command("1 " * 100 + "-t 50 --limit 0 --json").stdout)
    assert (many["count"], many["subsets"]) == (comb(100, 50), [])


def test_the_command_refuses_a_negative_limit():
    result = command("1 2 -t 3 --limit -1")
    assert (result.exit_code, "--limit must be" in result.stderr) == (2, True)


def test_the_command_prints_a_count_of_any_length():
    digits = command("0 " * 20_000 + "5 -t 5 --limit 0 --json").stdout.split()[1].rstrip(",")
    assert (len(digits), int(digits[-9:])) == (6021, pow(2, 20_000, 10**9))
