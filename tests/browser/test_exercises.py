import csv
import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import USUAL
from enumplus._classroom.progress import mistake_in

# The second half of a slow double click, which lands on the next part as it appears.
CLICK_WHAT_COMES_NEXT = """(card) => new MutationObserver((_, observer) => {
  const skip = [...card.querySelectorAll("button")].find((b) => b.textContent === "skip");
  if (skip) observer.disconnect();
  skip?.click();
}).observe(card, {childList: true, subtree: true})"""
REFUSE_STORAGE = """for (const name of ["getItem", "setItem"]) {
  const usual = Storage.prototype[name];
  Storage.prototype[name] = function (key, ...rest) {
    if (key.startsWith("enumplus")) throw new DOMException("refused", "SecurityError");
    return usual.call(this, key, ...rest);
  };
}"""


def answer(tab, part, text, tap=False):
    def use(control):
        control.tap() if tap else control.click()

    tab.sees(part.prompt)
    if part.form == "several":
        for choice in part.choices:
            pick = tab.button(choice)
            if (pick.get_attribute("aria-pressed") == "true") != (choice in text.split()):
                use(pick)
    elif part.form == "text":
        tab.field("Your answer").fill(text)
    use(tab.button(text if part.form == "one" else "Check"))
    idle(tab)


def idle(tab):
    expect(tab.page.get_by_test_id("exercises")).to_have_attribute("aria-busy", "false")


def wrong_answers(part):
    typed = ["[1, 2]", "[1, 3]", "[1, 4]"] if "[" in part.answer else ["1", "3", "4", "5"]
    return [text for text in part.choices or typed if mistake_in(part, text)][:3]


def opened(open_tab, kind, edition=2, **settings):
    parts = Assignment((kind,), count=1, edition=edition).question(0).parts
    return open_tab(f"/exercises?kinds={kind}&count=1&edition={edition}", **settings), parts


@pytest.mark.parametrize("kind", USUAL)
def test_each_kind_answered_rightly_by_touch(open_tab, open_alone, kind):
    tab, parts = opened(open_tab if kind == USUAL[0] else open_alone, kind, phone=True)
    for part in parts:
        answer(tab, part, part.answer, tap=True)
    tab.sees("Score 1 of 1")


@pytest.mark.parametrize("kind", USUAL)
def test_each_kind_answered_wrongly_gives_feedback_a_hint_and_the_worked_step(open_alone, kind):
    tab, (part, *later) = opened(open_alone, kind)
    first, second, third = wrong_answers(part)
    answer(tab, part, first)
    expect(tab.alert).to_have_text(mistake_in(part, first).feedback)
    expect(tab.page.get_by_text("Hint:")).to_have_count(0)
    answer(tab, part, second)
    tab.sees(f"Hint: {part.hint}")
    answer(tab, part, third)
    tab.sees(f"answer is {part.answer}")
    if part.shown or not later:
        tab.at(part.worked.step)
    tab.sees("Score 0 of 1")


def test_the_player_holds_nothing_beyond_the_question(open_alone):
    tab, _ = opened(open_alone, "steps")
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
    tab.sees("Part 1 was right: ")
    expect(tab.field("Your answer")).to_be_focused()
    tab.click("Show the answer…", "Show it")
    tab.sees("The answer is")
    tab.sees("Score 0.5 of 1")


def test_a_question_leaves_the_keys_to_the_player(open_tab):
    tab, _ = opened(open_tab, "bug")
    tab.at(1)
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


def test_a_double_click_or_a_second_enter_answers_one_part(open_tab):
    tab, parts = opened(open_tab, "steps", edition=1)
    tab.page.get_by_test_id("exercises").evaluate(CLICK_WHAT_COMES_NEXT)
    tab.button(parts[0].answer).dblclick()
    answer(tab, parts[1], parts[1].answer)
    tab.sees("Part 3 of")
    tab.press("Enter", "Enter")
    answer(tab, parts[2], parts[2].answer)
    expect(tab.page.locator(".ex-won")).to_have_count(3)

    tab, parts = opened(open_tab, "count")
    tab.type("Your answer", parts[0].answer)
    tab.sees("Part 2 of 2")
    tab.press("Enter")
    tab.type("Your answer", "99")
    tab.sees("Too many")
    tab.press("Enter")
    tab.sees("You have tried “99” already")
    expect(tab.page.get_by_text("Hint:")).to_have_count(0)


@pytest.mark.parametrize("storage", ["allowed", "refused"])
def test_the_class_link_resumes_on_the_same_device(open_tab, storage):
    tab, parts = opened(open_tab, "count", new=storage == "refused")
    link = tab.page.url
    if storage == "refused":
        tab.page.add_init_script(REFUSE_STORAGE)
        tab.page.reload()
    answer(tab, parts[0], parts[0].answer)
    expect(tab.page).to_have_url(re.compile("answers="))
    tab.page.goto(link)
    if storage == "allowed":
        tab.sees("Score 0.5 of 1")
        expect(tab.button("Question 1, Read or compute W(E): started")).to_be_visible()
        tab.click("Not you?", "Delete them")
        tab.sees("Score 0 of 1")
        tab.page.goto(link)
    tab.sees("Score 0 of 1")


def test_practice_leaves_the_marks_alone(open_alone):
    tab, (part,) = opened(open_alone, "construct")
    answer(tab, part, part.answer)
    tab.click("Another like this")
    tab.sees("Practice: no marks")
    tab.page.get_by_label("Kind").select_option("bug")
    tab.sees("Which step is the first false one?")
    tab.click("Show the answer…")
    tab.sees("The answer is")
    tab.click("Back to the assignment")
    tab.sees("1 finished · Score 1 of 1")


def test_hand_in_takes_the_name_just_typed_and_no_empty_one(open_alone):
    tab, _ = opened(open_alone, "count")
    tab.click("Hand in", "Download my result")
    expect(tab.field("Your name")).to_be_focused()
    tab.field("Your name").fill("Ada")
    assert json.loads(tab.download("Download my result"))["name"] == "Ada"


def test_from_the_lecturers_link_to_the_marks(open_tab):
    lecturer = open_tab("/exercises")
    lecturer.page.get_by_role("tab", name="Choose a set").click()
    lecturer.page.get_by_text("Vary by the student’s name").click()
    lecturer.sees("vary=1&edition=2")
    lecturer.type("Your own items (optional)", "52 40 30 16")
    lecturer.sees("Give both the items and the target")
    lecturer.type("Their target", "69")
    lecturer.sees("items=52,40,30,16&target=69")
    lecturer.sees("--vary --edition 2 --items 52,40,30,16 --target 69")
    assert b"EnumPlus worksheet" in lecturer.download("Worksheet")
    assert b"<quiz>" in lecturer.download("Moodle quiz")

    name = "=Zoë *K*"
    link = lecturer.page.locator("code", has_text="http").inner_text()
    student = open_tab(link)
    student.type("Your name", name)
    expect(student.page.get_by_role("tab")).to_have_count(0)
    student.page.get_by_role("button", name="Question 5").click()
    (part,) = Assignment.from_link(dict(parse_qsl(urlsplit(link).query))).question(4, name).parts
    answer(student, part, part.answer)
    student.click("Next question")
    student.type("Your answer", "step 1")
    student.sees("Nothing is false at step 1")
    student.click("Hand in")
    result = student.download("Download my result")

    lecturer.page.get_by_role("tab", name="Mark results").click()
    files = [("good.json", result), ("copy.json", result), ("bad.json", result[:40])]
    lecturer.page.locator("input[type=file]").set_input_files(
        [{"name": file, "mimeType": "application/json", "buffer": data} for file, data in files]
    )
    lecturer.sees("Not marked: bad.json")
    lecturer.sees("Marked 2 files")
    lecturer.sees("Set aside")
    lecturer.sees("Blamed a true step")
    with lecturer.page.expect_popup() as shown:
        lecturer.page.get_by_role("link", name="Show it").click()
    expect(shown.value.get_by_text("The answer is")).not_to_have_count(0)
    shown.value.close()
    lecturer.page.get_by_role("combobox").focus()
    lecturer.page.get_by_role("combobox").fill("good")
    lecturer.page.get_by_role("option").first.click()
    expect(lecturer.page.get_by_text("step 1", exact=True)).to_be_attached()
    good, *_ = csv.DictReader(lecturer.download("Download marks").decode("utf-8-sig").splitlines())
    assert (good["name"], good["score"]) == (f"'{name}", "1.0")


def test_a_student_is_told_what_counts_and_sees_what_did(open_alone):
    first, second = (Assignment(("bug",), count=3).question(i).parts[0] for i in (0, 1))
    tab = open_alone("/exercises?kinds=bug&count=3")
    tab.sees("Only a first try earns a mark.")
    answer(tab, first, "1")
    answer(tab, first, first.answer)
    tab.click("Next question")
    tab.sees("Only a first try earns a mark.")
    answer(tab, second, second.answer)
    expect(tab.page.locator(".ex-full")).to_have_text(["2"])
    tab.click("Hand in")
    tab.sees("Not finished: 3.")


def test_picking_nothing_gets_a_reply_and_a_double_click_picks(open_alone):
    tab, (part,) = opened(open_alone, "blocks")
    tab.click("Check")
    tab.sees("did not count as a try")
    for choice in part.answer.split():
        tab.button(choice).dblclick()
    tab.click("Check")
    tab.sees("Score 1 of 1")


def test_on_a_phone_feedback_does_not_cover_the_players_buttons(open_tab):
    part = Assignment(("steps",), level=3, count=12).question(0).parts[0]
    tab = open_tab("/exercises?kinds=steps&level=3&count=12", phone=True)
    for text in wrong_answers(part)[:2]:
        answer(tab, part, text, tap=True)
        controls, panel = tab.page.get_by_label("Playback"), tab.page.locator(".ex-panel")
        box = controls.bounding_box()
        assert box["y"] + box["height"] <= panel.bounding_box()["y"]
        for each in (tab.picture.first, panel):
            expect(each).to_be_in_viewport(ratio=0.99)


def test_a_mistyped_name_is_in_sight_and_can_be_given_again(open_tab):
    tab = open_tab("/exercises?count=2&seed=3&vary=1&edition=2")
    tab.type("Your name", "Adda")
    tab.click("Adda", "Delete them")
    tab.type("Your name", "Ada")
    expect(tab.button("Ada")).to_be_visible()
