"""What an LMS asks of the marker: numbers for each attempt, restoring, and a report."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.respond import respond
from enumplus._classroom.grading import Gradebook
from enumplus._classroom.progress import Progress, mistake_in

FIXTURES = Path(__file__).parents[1] / "fixtures"
RELEASED = json.loads((FIXTURES / "progress-v1.json").read_bytes())
VARIED = Assignment(("count",), count=3, seed=7, vary=True, edition=2)
RIGHT, WRONG, SHOWN = "right", "99", None


def worked(*questions, name="Ada", draw="a1"):
    progress = Progress(VARIED, name, draw=draw)
    for index, tries in enumerate(questions):
        for given in tries:
            part = progress.question(index).parts[progress.open_part(index)]
            progress.submit(index, part.answer if given == RIGHT else given)
    return progress


def entered(in_lms, on_device=None):
    saved, copy = (each and Place(each).saved(4096) for each in (in_lms, on_device))
    return respond({"link": VARIED.params(), "saved": saved, "copy": copy, "lms": True})


def answers_in(view):
    return Place.from_saved(VARIED, view["saved"]).progress.answers


@pytest.mark.parametrize("stored", RELEASED)
def test_released_progress_and_files_have_the_same_questions_and_marks(stored):
    view = respond({"link": stored["assignment"], "saved": stored["saved"], "lms": True})
    assert view["key"] == stored["key"]
    resumed = Place.from_saved(Assignment.from_params(stored["assignment"]), view["saved"]).progress
    handed_in = Progress.from_file(stored["file"].encode())
    for progress in (resumed, handed_in):
        indices = range(progress.assignment.count)
        assert [str(progress.mark(i)) for i in indices] == stored["marks"]
        assert [progress.question(i).text for i in indices] == stored["texts"]
    assert handed_in.to_file().decode() == stored["file"]


def test_version_3_keeps_its_draw_and_its_marks():
    data = (FIXTURES / "result-v3.json").read_bytes()
    progress = Progress.from_file(data)
    assert ([progress.mark(i) for i in (0, 1)], progress.to_file()) == ([Fraction(1, 2), 1], data)


def test_the_name_and_the_draw_both_change_the_numbers_but_only_if_they_vary():
    students = [("Ada", ""), ("Ada", "a1"), ("Ada", "a2"), ("Bo", "a1")]
    for assignment, different in [(VARIED, 4), (Assignment(("count",)), 1)]:
        assert len({assignment.question(0, *each).text for each in students}) == different


def test_a_device_restores_what_the_lms_lost_whichever_is_entered_first():
    one = worked([RIGHT, RIGHT], [RIGHT], [SHOWN, SHOWN])
    other = worked([RIGHT], [WRONG, RIGHT, RIGHT], [RIGHT, SHOWN])
    best = [one.answers[0], other.answers[1], other.answers[2]]
    assert answers_in(entered(one, other)) == answers_in(entered(other, one)) == best


@pytest.mark.parametrize("stranger", [{"draw": "a2"}, {"draw": ""}, {"name": "Bo"}])
def test_other_numbers_are_never_mixed_in(stranger):
    ours = worked([RIGHT])
    assert answers_in(entered(ours, worked([RIGHT, RIGHT], **stranger))) == ours.answers


def test_a_damaged_copy_is_passed_over():
    request = {"link": VARIED.params(), "saved": Place(worked([RIGHT])).saved(4096)}
    assert respond(request | {"copy": "name=Ada&draw=a1&answers=x"})["score"] == 0.5


def test_the_report_has_each_mark_and_the_first_mistake():
    progress = worked([RIGHT, WRONG, SHOWN], [RIGHT])
    mistake = mistake_in(progress.question(0).parts[1], WRONG).name
    assert entered(progress)["report"] == [
        {"id": "Q1-count", "mark": "0.5", "line": f"Q1, 0.5 of 1: {mistake}"},
        {"id": "Q2-count", "mark": "0.5", "line": "Q2, 0.5 of 1: Right so far"},
        {"id": "Q3-count", "mark": "0", "line": ""},
    ]
    lines = [entry["line"] for entry in entered(worked([RIGHT, RIGHT], [SHOWN, WRONG]))["report"]]
    assert lines[:2] == ["Q1, 1 of 1: Right", "Q2, 0 of 1: Asked for the answer"]


def test_a_file_of_another_attempt_is_no_duplicate():
    book = Gradebook()
    book.add("first", worked([SHOWN, SHOWN]).to_file())
    book.add("second", worked([SHOWN], draw="a2").to_file())
    assert book.groups()[0].results[1].flag == "same name as first, with other answers"
