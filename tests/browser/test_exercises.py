import csv
import re

import pytest
from playwright.sync_api import expect

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import mistake_in


def answer(tab, part, text, tap=False):
    def use(control):
        control.tap() if tap else control.click()

    tab.sees(part.prompt)
    tab.settle()
    if part.form == "one":
        use(tab.button(text))
    else:
        if part.form == "several":
            for choice in part.choices:
                pill = tab.page.get_by_test_id("stForm").get_by_text(choice, exact=True)
                chosen = pill.evaluate(
                    "e => e.closest('button').matches('[aria-pressed=true], [aria-checked=true]')"
                )
                if chosen != (choice in text.split()):
                    use(pill)
        else:
            tab.field("Your answer").fill(text)
        use(tab.button("Check"))
    tab.settle()


def wrong_answer(part):
    candidates = part.choices or (["[1, 2]"] if "[" in part.answer else ["1"])
    return next(text for text in candidates if mistake_in(part, text))


def opened(open_tab, kind, **settings):
    parts = Assignment((kind,), count=1).question(0).parts
    return open_tab(f"/exercises?kinds={kind}&count=1", **settings), parts


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_answered_rightly_by_touch(open_tab, kind):
    tab, parts = opened(open_tab, kind, phone=True)
    for part in parts:
        answer(tab, part, part.answer, tap=True)
    tab.sees("Score 1 of 1")


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_answered_wrongly_gives_feedback_a_hint_and_the_worked_step(open_tab, kind):
    tab, (part, *_) = opened(open_tab, kind)
    wrong = wrong_answer(part)
    answer(tab, part, wrong)
    expect(tab.alert).to_have_text(mistake_in(part, wrong))
    expect(tab.page.get_by_text("Hint:")).to_have_count(0)
    answer(tab, part, wrong)
    tab.sees(f"Hint: {part.hint}")
    answer(tab, part, wrong)
    tab.sees(f"The answer is {part.answer}")
    tab.at(part.worked.step)
    tab.sees("Score 0 of 1")


def test_the_player_holds_nothing_beyond_the_question(open_tab):
    tab, _ = opened(open_tab, "steps")
    tab.at(1, 1)
    expect(tab.button("Debugger")).to_have_count(0)
    assert tab.find("subset") is None


def test_revealing_asks_first_and_nonsense_is_no_try(open_tab):
    tab, parts = opened(open_tab, "count")
    answer(tab, parts[0], "two")
    tab.sees("did not count as a try")
    expect(tab.field("Your answer")).to_have_value("two")
    tab.click("Show the answer…", "Keep trying")
    tab.type("Your answer", parts[0].answer)
    tab.sees("Right: ")
    expect(tab.field("Your answer")).to_be_focused()
    tab.click("Show the answer…", "Show it")
    tab.sees("The answer is")
    tab.sees("Score 0.5 of 1")


def test_a_question_leaves_the_keys_to_the_player(open_tab):
    tab, _ = opened(open_tab, "bug")
    tab.at(1)
    tab.page.wait_for_timeout(1000)  # longer than the page waits before it moves the focus
    tab.press("ArrowRight")
    tab.at(2)


def test_a_reload_on_another_page_loses_no_progress(open_tab):
    tab, parts = opened(open_tab, "count")
    answer(tab, parts[0], parts[0].answer)
    expect(tab.page).to_have_url(re.compile("answers="))
    tab.go("Lesson")
    tab.page.reload()
    tab.page.get_by_role("link", name="Exercises", exact=True).click()
    tab.sees("Score 0.5 of 1")


def test_from_the_lecturers_link_to_the_marks(open_tab):
    lecturer = open_tab("/exercises?kinds=construct&count=1&seed=3")
    lecturer.page.get_by_role("tab", name="Choose a set").click()
    lecturer.page.get_by_text("Vary by the student’s name").click()
    lecturer.sees("vary=1")
    assert b"EnumPlus worksheet" in lecturer.download("Worksheet")
    assert b"<quiz>" in lecturer.download("Moodle quiz")

    name = "=Zoë *K*"
    student = open_tab(lecturer.page.locator("code").inner_text())
    student.type("Your name", name)
    (part,) = Assignment(("construct",), count=1, seed=3, vary=True).question(0, name).parts
    answer(student, part, part.answer)
    student.click("Hand in")
    result = student.download("Download my result")

    lecturer.page.get_by_role("tab", name="Mark results").click()
    files = [("good.json", result), ("bad.json", result[:40])]
    lecturer.page.locator("input[type=file]").set_input_files(
        [{"name": file, "mimeType": "application/json", "buffer": data} for file, data in files]
    )
    lecturer.sees("Not marked: bad.json")
    lecturer.sees("Marked 1 file")
    good, _ = csv.DictReader(lecturer.download("Download marks").decode("utf-8-sig").splitlines())
    assert (good["name"], good["score"]) == (f"'{name}", "1.0")
