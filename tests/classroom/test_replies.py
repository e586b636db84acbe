import pytest

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.progress import is_right, mistake_in
from tests.classroom.test_card import answered, opened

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
    assert part.reason.endswith("must go on with 2 to take 52, not 14. That takes a_2.")
