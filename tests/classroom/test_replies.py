from dataclasses import replace

import pytest

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.progress import is_right, mistake_in
from enumplus._text import number
from tests.classroom.test_card import after, answered, opened

SET = Assignment(count=6, seed=7, edition=2)


def said(view):
    return view["question"]["feedback"][-1]["text"]


@pytest.mark.parametrize(
    ("extra", "name"),
    [
        ("[42, inf]", "Listed a leaf’s bound"),
        ("[-inf, 0]", "Listed a leaf’s bound"),
        ("[27, 31]", "Listed a gap that the search never lands in"),
        ("[27, inf]", "Gave a bound that is no gap"),
    ],
)
def test_an_extra_bound_in_a_table_is_named_for_what_it_is(extra, name):
    part = SET.question(1).parts[2]  # The sums of 16, 15 and 11, at the residuals 18 and 44.
    assert mistake_in(part, f"[16, 26] {extra}").name == name


def test_a_full_stop_after_a_bound_is_no_mistake():
    assert is_right(SET.question(1).parts[2], "[16, 26].")


def test_praise_names_its_part_and_writes_the_answer_properly():
    view = answered(opened(SET, q="4"), "W(28) = 0")
    assert said(view) == "Part 1 was right: 0."
    assert said(answered(view, "W(26) = 1")).startswith("Right: 1. ")


def test_a_later_try_is_not_praised_as_a_first():
    view = answered(answered(opened(SET, q="4"), "5"), "0")
    assert said(view) == "Part 1 was right in the end: 0."


def test_one_of_many_targets_is_not_called_the_answer():
    view = opened(SET, q="5")
    assert said(answered(view, None)).startswith("One answer is 18.")
    assert said(answered(view, "36")).startswith("Right: 36.")


def test_a_faulty_run_is_explained_without_advice_for_programmers():
    own = {"items": "52 40 30 16", "target": 69, "edition": 2}
    (part,) = Assignment.from_params(own).question(5).parts
    assert part.reason.endswith("must go on with 2 to take 52, not 14. That takes the second item.")


FILED = Assignment(count=6, seed=972084, edition=2)


def test_a_residual_given_as_an_end_is_told_what_an_end_is():
    mistake = mistake_in(FILED.question(0).parts[4], "[-5, 0]")
    assert mistake.feedback.startswith("An end must be a sum of the items left, or else infinite.")


@pytest.mark.parametrize("level", [1, 2, 3])
def test_the_picture_is_at_the_node_that_is_asked_about(level):
    view = opened(replace(FILED, level=level))
    while (question := view["question"])["stage"] == "asking":
        (scene,) = question["picture"]["show"]["runs"]
        node = scene["stepNode"][question["picture"]["view"]["step"]]
        k, above = 1, scene["nodes"]["parent"][node]
        while above >= 0:
            k, above = k + 1, scene["nodes"]["parent"][above]
        assert f"({k}, {number(int(scene['search']['v'][node]))})" in question["prompt"]
        view = after(answered(view, None), type="open")


def test_a_false_step_is_marked_as_false_once_it_is_revealed():
    view = answered(opened(replace(FILED, level=2), q="6"), None)
    assert view["question"]["picture"]["show"]["runs"][0]["verdict"]["step"] == 13
    assert said(view).endswith("the item 24 was not added to take's [−∞, 0].")


def test_an_explanation_names_the_bound_that_it_condemns():
    assert said(answered(opened(FILED, q="6"), "17")).endswith("lies inside [8, ∞].")
