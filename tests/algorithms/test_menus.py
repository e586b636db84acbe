from itertools import product

import pytest

from enumplus import InputError, _links
from enumplus._algorithms.menus import choice_in, choice_of, chosen, menus_of, values_of
from enumplus._algorithms.pairs import pair_in, pair_params
from enumplus._course.in_browser.replay import replay
from enumplus._textbook.settings import ALGORITHMS

USUAL = _links.read_options({})
CHOICES = [
    choice_of(chosen(values_of(USUAL) | {"algorithm": algorithm}, menu.name, value))
    for algorithm in ALGORITHMS
    for menu in menus_of(algorithm)
    for value in [*menu.labels, *["none"] * menu.several]
]


def test_an_option_is_offered_only_where_it_applies():
    assert {name: [menu.name for menu in menus_of(name)] for name in ALGORITHMS} == {
        "enumplus": ["pruning", "order", "preset"],
        "backtracking": ["cuts", "sort", "all"],
        "memo": ["cuts", "sort"],
        "table": ["sort"],
        "one-row": ["sort"],
        "meet": ["sort"],
    }


def test_whatever_a_menu_sets_plays_and_is_reopened_by_its_link():
    for choice in CHOICES:
        link = {"items": "5,3,7,6", "target": "15"} | _links.option_params(choice)
        assert choice_in(link) == choice_of(values_of(choice)) == choice
        replayed = replay({"link": link})
        assert replayed["link"] == link
        assert replayed["show"]["runs"][0]["answer"].startswith("Found")


def test_the_cut_next_and_the_order_follow_each_other():
    values = chosen(values_of(USUAL) | {"algorithm": "backtracking"}, "cuts", "over,next")
    assert values["sort"] == "rising"
    assert chosen(values, "sort", "falling")["cuts"] == "over"


def test_a_link_that_asks_for_an_unsound_cut_is_refused_with_the_reason():
    link = {"items": "5,3", "target": "3", "algorithm": "backtracking", "cuts": "next"}
    assert "needs the items in rising order" in replay({"link": link})["trouble"]["text"]
    with pytest.raises(InputError, match="cuts goes with backtracking or memo"):
        choice_in(link | {"algorithm": "table"})


def test_a_link_can_change_an_examples_algorithm():
    assert choice_in({"example": "backtracking", "all": "0"}).cuts == ("short", "next")
    assert choice_in({"example": "backtracking", "algorithm": "table"}).link() == {
        "algorithm": "table"
    }
    assert choice_in({"example": "memo", "algorithm": "enumplus"}) == USUAL
    assert choice_in({"target": "3"}) is None


def test_a_link_reopens_any_pair():
    for pair in product(CHOICES, repeat=2):
        assert pair_in(pair_params(*pair)) == pair


def test_released_links_name_the_same_pairs():
    assert pair_in({"pair": "none"}) == (USUAL, _links.read_options({"pruning": "none"}))
    a, b = pair_in({"pair": "custom", "a_preset": "figure1", "b_order": "take-first"})
    assert (a.preset, a.order, b.preset, b.order) == (
        "figure1",
        "skip-first",
        "standard",
        "take-first",
    )
