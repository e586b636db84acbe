from collections import Counter
from itertools import combinations

import pytest

from enumplus import solve
from enumplus._classroom.lesson import run_named, shows, stops
from enumplus._classroom.rules import HEURISTIC
from enumplus._scene.ints import unpacked
from enumplus._text import bound

STOPS = {stop["number"]: stop for stop in stops()}
SHOWS = shows()
RELEASED = [
    "The problem",
    "The tree",
    "A gap between sums",
    "How a bound is built",
    "A hit",
    "Why a gap beats a memo",
    "The bell, and the heuristic",
    "Density",
    "The cost",
    "Finding a subset",
]


def sums(items):
    sizes = range(len(items) + 1)
    return Counter(sum(part) for size in sizes for part in combinations(items, size))


def nearest(items, v):
    every = sums(items)
    low = max((total for total in every if total <= v), default=None)
    return bound(low, min((total for total in every if total >= v), default=None))


def seen(picture):
    """The events that lead up to a picture."""
    return run_named(picture["run"]).events[: picture["views"][0]["step"]]


def scene(picture):
    return SHOWS[picture["run"]]["runs"][0]


def asked(number):
    return seen(STOPS[number]["pictures"][-1])


def told(number):
    return seen(STOPS[number]["after"])


def problem(number):
    return run_named(STOPS[number]["pictures"][-1]["run"]).problem


def words(stop):
    return " ".join([*stop["text"], stop["ask"], *(" ".join(pair) for pair in stop["choices"])])


def test_released_links_keep_their_subjects():
    assert sorted(stop["number"] for stop in stops()) == list(range(1, len(stops()) + 1))
    assert [STOPS[number]["title"] for number in range(1, 11)] == RELEASED


@pytest.mark.parametrize(
    "term", ["residual", "expand", "block bound", "leaf", "hit", "memo", "heuristic", "S[k]"]
)
def test_a_term_is_taught_where_it_is_first_used(term):
    first = next(stop for stop in stops() if term in words(stop))
    assert f"*{term}*" in words(first)


def test_the_heuristic_is_stated_in_its_one_wording():
    assert HEURISTIC in words(STOPS[7])


@pytest.mark.parametrize("stop", stops(), ids=lambda stop: stop["title"])
def test_every_choice_has_a_reply_of_its_own_and_every_picture_its_step(stop):
    replies = dict(stop["choices"])
    assert stop["answer"] in replies
    assert len(set(replies.values())) == len(replies) > 1
    for picture in filter(None, [*stop["pictures"], stop["after"]]):
        assert picture["views"][0]["step"] < len(unpacked(scene(picture)["stepNode"]))


@pytest.mark.parametrize("number", [3, 11, 4])
def test_a_bound_that_is_asked_for_is_the_true_one_and_not_yet_shown(number):
    event = told(number)[-1]
    assert STOPS[number]["answer"] == nearest(problem(number).items[event.k - 1 :], event.v)
    assert STOPS[number]["answer"] == bound(event.low, event.high)
    assert event not in asked(number)


def test_no_hit_is_pictured_before_its_stop():
    earlier = stops()[: stops().index(STOPS[5])]
    # The first stop shows a memo, and the next the top row alone, where no hit leaves a trace.
    assert all(event.kind != "hit" for stop in earlier[2:] for event in seen(stop["after"]))


@pytest.mark.parametrize(
    ("number", "node", "fate", "answer"),
    [
        (5, (3, 29), "hit", "No"),
        (6, (3, 29), "expand", "No"),
        (10, (3, 16), "solution", "A solution"),
        (12, (3, 32), "expand", "Expanded"),
    ],
)
def test_a_node_meets_the_fate_that_is_told(number, node, fate, answer):
    assert asked(number)[-1][:3] == ("enter", *node)
    assert told(number)[len(asked(number))][:3] == (fate, *node)
    assert STOPS[number]["answer"] == answer


def test_the_other_answers_are_what_the_search_does():
    assert (STOPS[1]["answer"], nearest(problem(1).items, 69)) == ("No", "[68, 70]")
    assert STOPS[2]["answer"] == str(told(2)[-1].v)
    assert (told(7)[-1].first, sum(problem(7).items[1:])) == (STOPS[7]["answer"].lower(), 55)
    assert told(12)[-1][:5] == ("store", 3, 32, 30, 46)
    expansions = [run_named(name).result.stats.expansions for name in ("sparse", "twelve")]
    assert expansions == [27, 122]


def test_the_lecture_begins_with_a_memo_that_large_numbers_leave_idle():
    stop = stops()[0]
    counts = [
        [len(unpacked(count["steps"])) for count in scene(picture)["counts"][:2]]
        for picture in (*stop["pictures"], stop["after"])
    ]
    assert (stop["number"], stop["answer"], counts) == (15, "No", [[35, 2], [41, 0]])
    assert set(sums([203, 401, 607, 811, 1013]).values()) == {1}


def test_the_counts_of_subsets():
    first, second = sums(problem(16).items), sums(problem(16).items[1:])
    assert (second[6], second[1], first[6]) == (2, 1, int(STOPS[16]["answer"]))
    assert int(STOPS[17]["answer"]) == sum(problem(17).items) - problem(17).target
    assert (first[7], first[9], first[12]) == (3, 3, 2)


def test_one_gap_answers_three_of_the_memos_cells():
    rings, gaps = scene(STOPS[18]["after"])["grid"]["overlays"]
    assert (len(rings["from"]), len(gaps["from"])) == (12, 7)
    assert [cell % 31 for cell in rings["from"] if cell // 31 == 2] == [11, 14, 15]
    stored = [e for e in run_named("stores").events if (e.kind, e.k) == ("store", 4)]
    assert [bound(event.low, event.high) for event in stored] == [nearest([7, 10], 11)]
    assert STOPS[18]["answer"] == str(len(stored))


def test_the_figures_on_density():
    dense, sparse = (run_named(name).problem.items for name in ("dense", "sparse"))
    assert (sum(dense) + 1, round(sum(sparse), -3)) == (61, 294_000)
    assert len(sums(dense)) > 0.9 * 61
    gap = told(8)[-1]
    assert bound(gap.low, gap.high) == nearest(sparse, sum(sparse) // 2)
    assert gap.high - gap.low - 1 == 972


def test_three_methods_mark_the_same_rows():
    table, halves, gaps = (picture["views"][0]["marks"] for picture in STOPS[13]["pictures"])
    assert [row["filled"] for row in table.values()] == ["69"] * 4
    assert table[2]["sums"] == ["0", "16", "30", "40", "46", "56"]
    assert {k: row["sums"] for k, row in halves.items()} == {
        1: ["0", "40", "52", "92"],
        3: ["0", "16", "30", "46"],
    }
    assert [row["note"] for row in gaps.values()] == ["1 gap", "2 gaps", "1 gap", "0 gaps"]
    scaled = solve([1000 * item for item in problem(13).items], 69_000)
    assert scaled.stats == run_named("paper").result.stats


def test_the_printed_fault_is_hidden_until_the_answer():
    stop = STOPS[14]
    before, after = (SHOWS[p["run"]]["runs"][0] for p in (*stop["pictures"], stop["after"]))
    assert (before["verdict"], asked(14)[-1][3:5]) == (None, (82, 70))
    assert before["code"] == after["code"] != []
    step = after["verdict"]["step"]
    assert step == len(told(14))
    assert stop["answer"] == f"Line {after['phrases'][after['stepPhrase'][step]]['line']}"
