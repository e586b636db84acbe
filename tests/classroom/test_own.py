import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus import InputError
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import is_right
from tests.truth import EXAMPLE, nearest, sum_counts


def own(items="52, 40, 30, 16", target=69, **params):
    return Assignment.from_params({"edition": 2, "items": items, "target": target} | params)


def problem_of(question):
    return question.parts[0].worked.recording.problem


def test_each_kind_has_the_items_once_and_no_two_show_the_same_search():
    assignment = own(count=7)
    problems = [problem_of(assignment.question(index)) for index in range(7)]
    assert [p.items == tuple(EXAMPLE) for p in problems] == [True] * 6 + [False]
    assert assignment.question(0).parts[-1].answer == "[68, 70]"
    assert len({nearest(EXAMPLE, problems[index].target) for index in (0, 1, 2, 5)}) == 4
    assert Assignment.from_link(assignment.params()) == assignment


@pytest.mark.parametrize(
    ("params", "message"),
    [
        ({"edition": 1}, "need edition 2"),
        ({"target": None}, "both the items and the target"),
        ({"items": "52"}, "2 to 8 items"),
        ({"items": "52, 4.5"}, "An item must be a whole number"),
        ({"items": "1500 900"}, "2,000 at most"),
        ({"target": 138}, "The target must be"),
        ({"target": 52, "kinds": "tables", "items": "52 1"}, "tables.*stores no bound"),
    ],
)
def test_an_unsuitable_problem_is_refused_with_the_cause(params, message):
    with pytest.raises(InputError, match=message):
        own(**params)


@settings(max_examples=60)
@given(
    st.lists(st.integers(1, 30), min_size=2, max_size=6), st.sampled_from(list(KINDS)), st.data()
)
def test_a_problem_that_is_accepted_gives_every_student_a_true_question(items, kind, data):
    target = data.draw(st.integers(1, sum(items) - 1))
    try:
        assignment = own(str(items), target, kinds=kind, count=1, vary=1)
    except InputError as error:
        refusal = str(error)
    else:
        refusal = None
        for name in ("Ada", "Bo"):
            parts = assignment.question(0, name).parts
            assert parts
            assert all(is_right(part, part.answer) for part in parts)
            assert kind != "count" or int(parts[0].answer) == sum_counts(items)[target]
    assert refusal is None or "do not suit" in refusal


def test_varying_by_name_warns_of_the_questions_that_stay_alike():
    varied = own(count=8, vary=1)
    alike = sum(varied.question(i, "Ada").text == varied.question(i, "Bo").text for i in range(8))
    assert f"in {alike} of the 8 questions" in varied.caution()
    assert own(count=8).caution() == ""
