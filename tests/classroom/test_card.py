import json
import subprocess
import sys

import pytest

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.respond import respond
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import Progress, mistake_in
from enumplus._problem.dice import Dice

COUNTING = Assignment(("count",), count=2)


def after(view, saved=None, **action):
    request = {"link": view["link"], "practice": view["practice"], "saved": saved, "action": action}
    return json.loads(json.dumps(respond(request)))


def answered(view, answer, saved=None):
    return after(view, saved, type="answer", turn=view["question"]["turn"], answer=answer)


def opened(assignment, saved=None, **params):
    return respond({"link": assignment.params() | params, "saved": saved})


def right(index, part=0):
    return COUNTING.question(index).parts[part].answer


def test_it_runs_without_the_packages_that_a_browser_lacks():
    program = """
import sys
sys.modules.update(dict.fromkeys("numpy streamlit plotly graphviz jinja2 networkx click".split()))
from enumplus._classroom.card.respond import respond
print(*(respond({"link": {"kinds": kind}})["question"]["kind"] for kind in sys.argv[1:]))
"""
    printed = subprocess.run(
        [sys.executable, "-c", program, *KINDS], capture_output=True, text=True
    )
    assert printed.stdout.split() == list(KINDS), printed.stderr


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("edition", [1, 2])
def test_a_view_gives_nothing_away_even_after_a_part_is_revealed(kind, edition):
    assignment = Assignment((kind,), level=2, count=1, edition=edition)
    view, parts = opened(assignment), assignment.question(0).parts
    for part in parts:
        text, picture = json.dumps(view, ensure_ascii=False), view["question"]["picture"] or {}
        assert part.hint not in text
        assert not part.reason or part.reason not in text
        for scene in picture.get("show", {}).get("runs", []):
            assert (scene["verdict"], scene["answer"]) == (None, "")
            assert len(scene["stepNode"]) == part.shown.step + 1 + part.back
            assert kind == "bug" or not any(row["bars"]["sums"] for row in scene["search"]["rows"])
        view = answered(view, None)
        if view["question"]["stage"] == "missed":
            later = parts[view["question"]["part"] + 1]
            for scene in (view["question"]["picture"] or {}).get("show", {}).get("runs", []):
                assert len(scene["stepNode"]) <= later.shown.step + 1
            view = after(view, type="open")
    assert (view["complete"], view["score"]) == (True, 0)


def test_an_answer_that_arrives_twice_counts_once():
    first = opened(COUNTING)
    second = answered(first, right(0))
    third = after(second, type="answer", turn=first["question"]["turn"], answer=right(0))
    assert third["link"] == second["link"]


def test_two_tabs_and_an_old_address_lose_nothing():
    start = opened(COUNTING)
    one = answered(start, right(0))
    other = answered(opened(COUNTING, q="2"), right(1), one["saved"])
    assert other["score"] == 1
    assert answered(start, "99", other["saved"])["score"] == 1
    again = opened(COUNTING, other["saved"])
    assert (again["score"], again["index"], again["resumed"]) == (1, 1, True)


def test_looking_at_someone_elses_link_leaves_the_devices_answers_alone():
    ours = answered(opened(COUNTING, name="Ada"), right(0))["saved"]
    for theirs in (answered(opened(COUNTING), "99"), opened(COUNTING, name="Bo")):
        view = respond({"link": theirs["link"], "saved": ours})
        assert (view["score"], view["saved"]) == (0, ours)


def test_damaged_storage_is_replaced_and_a_damaged_link_is_named():
    assert opened(COUNTING, "answers=x")["saved"] == "q=1"
    assert "damaged" in opened(COUNTING, answers="x")["notices"][0]["text"]


def test_varied_questions_wait_for_a_name_which_the_first_answer_fixes():
    view = opened(Assignment(vary=True))
    assert view["question"] is None
    assert after(view, type="name", name=" ")["notices"]
    view = answered(after(view, type="name", name="Ada"), None)
    assert json.loads(after(view, type="hand-in", name="Bo")["file"]["text"])["name"] == "Ada"


def test_practice_is_not_marked_or_saved():
    start = opened(COUNTING)
    view = after(start, type="practise", kind="bug", level=2, seed=5)
    view = answered(view, Assignment.practice("bug", 2, 5).question(0).parts[0].answer)
    assert view["question"]["marks"] == [True]
    assert after(view, type="go", index=0) == after(start, type="open")


@pytest.mark.parametrize("wrong_in_100", [0, 10, 100])
def test_the_longest_assignment_keeps_its_marks_in_scorms_room(wrong_in_100):
    dice, assignment = Dice("scorm"), Assignment(("steps",), level=3, count=30)
    progress = Progress(assignment, "𠮷" * 80)
    for index in range(30):
        while (number := progress.open_part(index)) is not None:
            part = progress.question(index).parts[number]
            wild = part.choices or [f"{dice.between(0, 10**29)} {dice.between(0, 10**29)}"]
            wrong = next(answer for answer in wild if mistake_in(part, answer))
            progress.submit(index, wrong if dice.between(1, 100) <= wrong_in_100 else part.answer)
    saved = Place(progress).saved(4096)
    assert saved.isascii()
    assert len(saved) <= 4096
    again = Place.from_saved(assignment, saved).progress
    assert list(map(again.mark, range(30))) == list(map(progress.mark, range(30)))
    assert all(map(again.is_finished, range(30)))


def test_a_right_target_is_shown_with_its_own_search():
    assignment = Assignment(("construct",), count=1, seed=7, edition=2)
    (targets,) = (blank.answers for blank in assignment.question(0).paper.blanks)
    assert len(targets) > 2
    for target in targets:
        (scene,) = answered(opened(assignment), str(target))["question"]["picture"]["show"]["runs"]
        assert int(scene["search"]["target"]) == target
