"""The course in an LMS with Moodle's habits. This process marks, so that no test starts Pyodide."""

import json
import time
from dataclasses import replace
from functools import cache
from pathlib import Path
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.respond import respond
from enumplus._classroom.kinds import KINDS
from enumplus._classroom.progress import mistake_in
from enumplus._course.site import site_files
from tests.browser.lms_double import serving_lms
from tests.browser.tab import Tab
from tests.browser.worker_double import replace_worker

VARIED = Assignment(("count",), count=2, seed=7, vary=True, edition=2)
RELEASED = json.loads((Path(__file__).parents[1] / "fixtures/progress-v1.json").read_bytes())[2]
HOUR = 3600


@cache
def package(assignment):
    return site_files(assignment, runtime={})


class Device:
    """A browser with storage of its own."""

    def __init__(self, browser, lms):
        self.lms, viewport = lms, {"width": 800, "height": 700}
        self.context = browser.new_context(viewport=viewport, reduced_motion="reduce")
        replace_worker(self.context, self._respond)
        self.tab = Tab(self.context.new_page())
        self.page, self.course = self.tab.page, self.tab.page.frame_locator("iframe")
        self.line = self.course.get_by_test_id("standing")

    def _respond(self, request):
        self.view = respond(request)
        return self.view

    def enter(self, student="zoe", name="Zoë Okafor", **flags):
        self.exit()
        query = urlencode({"student": student, "name": name, **flags})
        self.page.goto(f"{self.lms.url}/player?{query}")
        return self.settle()

    def exit(self):
        if self.page.url != "about:blank":
            # The frame goes first, so that what it sends on leaving has arrived when this returns.
            self.page.frame("course").goto("about:blank")
            assert self.page.evaluate("errors") == []
            self.page.goto("about:blank")

    def settle(self):
        expect(self.course.get_by_test_id("exercises")).to_have_attribute("aria-busy", "false")
        expect(self.line).not_to_have_attribute("data-delivery", "sending")
        return self

    @property
    def progress(self):
        return Place.from_saved(
            Assignment.from_link(self.view["link"]), self.view["saved"]
        ).progress

    @property
    def numbers(self):
        return [self.progress.question(index).text for index in range(2)]

    def go(self, number):
        self.course.get_by_role("button", name=f"Question {number},").click()
        return self.settle()

    def answer(self, *answers):
        """`True` stands for the right answer."""
        for given in answers:
            progress, index = self.progress, self.view["index"]
            right = progress.question(index).parts[progress.open_part(index)].answer
            self.course.get_by_label("Your answer").fill(right if given is True else given)
            self.course.get_by_label("Your answer").press("Enter")
            self.settle()
        return self

    def finish(self):
        return self.go(1).answer(True, True).go(2).answer(True, True)

    def idle(self):
        self.page.clock.set_system_time(time.time() + HOUR)

    def stands(self, standing):
        expect(self.line).to_have_attribute("data-standing", standing)


@pytest.fixture
def lms():
    with serving_lms() as running:
        running.upload(package(VARIED))
        yield running


@pytest.fixture
def device(browser, lms):
    devices = []
    yield lambda: devices.append(Device(browser, lms)) or devices[-1]
    for each in devices:
        each.context.close()
        assert each.tab.troubles == []


def grade(lms):
    record = lms.record()
    return record.get("lesson_status"), record.get("score.raw")


def test_a_preview_completes_nothing_and_every_attempt_has_its_own_numbers(lms, device):
    laptop = device().enter(mode="browse")
    laptop.stands("preview")
    seen = [laptop.answer(True).numbers]
    laptop.exit()
    assert lms.record() == {"lesson_status": "browsed"}

    seen.append(laptop.enter().numbers)
    assert grade(lms) == ("incomplete", None)
    assert device().enter().numbers == seen[-1]
    laptop.answer(True)
    before = lms.record()
    seen.append(laptop.enter(mode="browse").numbers)
    assert laptop.view["score"] == 0
    laptop.answer("99").exit()
    assert lms.record() == before

    laptop.enter().answer(True).go(2).answer(True, True).stands("finished")
    assert grade(lms) == ("completed", "100")
    assert laptop.enter().numbers == seen[1]
    laptop.stands("review")
    seen.append(laptop.enter(again="on").numbers)
    assert laptop.view["score"] == 0
    seen.append(laptop.enter(student="namesake").numbers)
    assert len(set(map(tuple, seen))) == 5


@pytest.mark.parametrize("fault", ["offline", "503"])
def test_answers_that_did_not_arrive_are_announced_and_go_with_the_next_contact(fault, lms, device):
    def set_fault(is_on):
        lms.is_overloaded = is_on and fault == "503"
        laptop.context.set_offline(is_on and fault == "offline")

    laptop = device().enter().answer(True)
    set_fault(True)
    laptop.answer("99", True).go(2).answer(True, True).stands("late")
    expect(laptop.line).to_be_in_viewport(ratio=1)
    assert grade(lms) == ("incomplete", "25")
    set_fault(False)
    laptop.stands("finished")

    slip = mistake_in(laptop.progress.question(0).parts[1], "99").name
    record = lms.record()
    assert record.pop("suspend_data").startswith(f"{laptop.view['key']}:{laptop.view['saved']}&")
    assert record == {
        "lesson_status": "completed",
        "exit": "suspend",
        **{"score.raw": "75", "score.min": "0", "score.max": "100"},
        **{f"interactions.{n}.id": f"Q{n + 1}-count" for n in (0, 1)},
        **{f"interactions.{n}.type": "fill-in" for n in (0, 1)},
        **{"interactions.0.result": "0.5", "interactions.1.result": "1"},
        "interactions.0.student_response": f"Q1, 0.5 of 1: {slip}",
        "interactions.1.student_response": "Q2, 1 of 1: Right",
    }
    expect(laptop.course.get_by_text("hand in")).to_have_count(0)
    laptop.course.get_by_role("button", name="Save a copy").click()
    expect(laptop.course.get_by_role("dialog")).not_to_contain_text("lecturer")


def test_a_closing_page_sends_what_is_late_in_one_request(lms, device):
    laptop = device().enter()
    laptop.page.clock.pause_at(time.time() + 60)  # no retry comes first
    lms.is_overloaded = True
    laptop.answer(True).stands("late")
    lms.is_overloaded, lms.received = False, []
    laptop.exit()
    assert [values["cmi.core.score.raw"] for values in lms.received if values] == [25]


def test_an_attempt_that_the_lms_never_heard_of_arrives_at_the_next_entry(lms, device):
    lms.is_overloaded = True
    laptop = device().enter()
    laptop.stands("unreachable")
    laptop.answer(True, True).exit()
    lms.is_overloaded = False
    assert laptop.enter(student="other").view["score"] == 0
    laptop.enter().stands("saved")
    assert grade(lms) == ("incomplete", "50")

    del lms.attempts["zoe"]  # as a lecturer may
    assert laptop.enter().view["score"] == 0


def test_a_tab_left_open_erases_nothing(lms, device):
    laptop = device().enter().answer(True)
    device().enter().answer(True).go(2).answer(True)
    before = lms.record()
    laptop.go(2).go(1)
    assert lms.record() == before

    laptop.idle()
    laptop.answer("99").stands("idle")
    for shown in (laptop.line, laptop.course.get_by_text("That answer was not taken")):
        expect(shown).to_be_in_viewport(ratio=1)
    laptop.page.frame("course").goto(f"{lms.url}/package/exercises.html")
    laptop.settle().answer("99").stands("idle")
    laptop.exit()
    assert lms.record() == before
    laptop.enter().go(2).answer(True).stands("finished")
    assert grade(lms) == ("completed", "100")


def test_a_device_restores_what_another_erased_even_in_a_review(lms, device):
    laptop, phone = device().enter(), device().enter().finish()
    laptop.answer(True)
    assert grade(lms) == ("completed", "25")
    phone.enter().stands("review")
    assert grade(lms) == ("completed", "100")
    assert device().enter().view["complete"]


def test_an_idle_tab_leaves_its_unsent_answers_to_the_next_entry(lms, device):
    laptop = device().enter()
    laptop.context.set_offline(True)
    laptop.answer(True).idle()
    device().enter().go(2).answer(True, True)
    laptop.context.set_offline(False)
    laptop.go(2).stands("late-idle")
    laptop.exit()
    assert grade(lms) == ("incomplete", "50")
    laptop.enter()
    assert grade(lms) == ("incomplete", "75")


def test_other_questions_start_afresh_and_the_same_ones_keep_their_attempts(lms, device):
    laptop = device().enter().finish()
    laptop.exit()
    lms.upload(site_files(VARIED, runtime={}))
    assert grade(lms) == ("completed", "100")
    lms.upload(package(replace(VARIED, seed=8)))
    laptop.enter().stands("saved")
    assert (grade(lms), laptop.view["score"]) == (("incomplete", None), 0)


def test_a_released_attempt_keeps_its_numbers_and_gets_the_score_that_was_lost(lms, device):
    data = f"{RELEASED['key']}:{RELEASED['saved']}"
    lms.attempts["zoe"] = [{"cmi.core.lesson_status": "incomplete", "cmi.suspend_data": data}]
    laptop = device().enter(name="Zoë Marsh")
    assert (laptop.numbers, grade(lms)) == (RELEASED["texts"], ("incomplete", "25"))
    laptop.go(2).answer(True, True)
    assert (device().enter().numbers, grade(lms)) == (RELEASED["texts"], ("completed", "75"))


def test_the_question_and_its_controls_are_in_the_part_of_the_frame_that_a_laptop_shows(
    lms, device
):
    lms.upload(package(Assignment(tuple(KINDS), count=len(KINDS), seed=7, edition=2)))
    laptop = device()
    laptop.page.set_viewport_size({"width": 800, "height": 516})  # 768, less Moodle's header
    laptop.enter()
    for number in range(1, len(KINDS) + 1):
        laptop.go(number)
        for selector in (".ex-statement", ".ex-prompt", ".ex-panel :is(input, button)"):
            expect(laptop.course.locator(selector).first).to_be_in_viewport(ratio=0.99)
        expect(laptop.line).to_be_in_viewport(ratio=0.99)


def test_names_are_shown_as_they_are_said(device):
    laptop = device()
    for given, shown in [
        ("Dan King, Jr.", "Dan King, Jr."),
        ("King, Jr., Dan", "Dan King, Jr."),
        ("King, Dan", "Dan King"),
    ]:
        assert laptop.enter(student=given, name=given).view["name"] == shown


def test_a_copy_in_a_new_tab_says_that_it_is_cut_off(device):
    laptop = device().enter()
    with laptop.context.expect_page() as opened:
        laptop.course.get_by_role("link", name="Lesson").click(modifiers=["Control"])
    expect(opened.value.get_by_text("cut off from your LMS")).to_be_visible()
    opened.value.get_by_role("link", name="Exercises").click()
    opened.value.reload()
    expect(opened.value.get_by_text("cut off from your LMS")).to_be_visible()
    expect(opened.value.get_by_test_id("exercises")).to_have_count(0)


def test_the_api_is_found_from_a_frame_in_a_window_that_the_lms_opened(lms, device):
    lms.files = lms.files | {"window.html": b'<iframe src="exercises.html"></iframe>'}
    page = device().page
    page.goto(f"{lms.url}/player?student=zoe&name=Zoe&launch=about:blank")
    with page.expect_popup() as popup:
        page.evaluate("open('/package/window.html')")
    expect(popup.value.frame_locator("iframe").get_by_text("Zoe: Your answers")).to_be_visible()
