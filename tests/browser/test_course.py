"""The static course, under a sub-path of a server that knows neither .mjs nor .wasm.

Starting Python takes seconds, so each test goes a long way in one tab.
"""

import json
import os
import shutil
from pathlib import Path
from urllib.parse import parse_qs, urlencode

import pytest
from playwright.sync_api import expect

import enumplus
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.card.place import Place
from enumplus._classroom.card.respond import respond
from enumplus._classroom.kinds import NEWEST
from enumplus._classroom.progress import Progress, mistake_in
from enumplus._problem.dice import Dice
from tests.browser.axe import faults_in
from tests.browser.worker_double import replace_worker
from tests.course.making import NODE_MODULES, course
from tools.firefox import find_firefox, firefox_tab
from tools.static import serving_folder

SLOW = 180_000
PARAMS = {"kinds": "count", "count": "2", "seed": "7", "edition": str(NEWEST)}
PLAIN = Assignment.from_params(PARAMS)
VARIED = Assignment.from_params(PARAMS | {"vary": "1"})
ENDLESS = """from functools import cache
def has_sum(items, target):
    @cache
    def go(v):
        return go(v + 1)
    return go(target)"""
STUCK = "def has_sum(items, target):\n    sum(range(10**15))"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("www")
    flags = [f"--{name}={value}" for name, value in PARAMS.items()]
    assert course(root / "cs 101/week3", *flags).exit_code == 0
    assert course(root / "varied", *flags, "--vary").exit_code == 0
    shutil.copy(NODE_MODULES / "scorm-again/dist/scorm12.js", root)
    shutil.copy(Path(__file__).with_name("lms.html"), root)
    return root


@pytest.fixture(scope="module")
def host(folder):
    with serving_folder(folder) as url:
        yield url


@pytest.fixture
def site(host):
    return f"{host}/cs%20101/week3"


def started(page):
    expect(page.get_by_test_id("python")).to_have_attribute("data-state", "ready", timeout=SLOW)


def visit(page, title):
    page.get_by_role("link", name=title, exact=True).click()
    expect(page.get_by_role("link", name=title, exact=True)).to_have_attribute(
        "aria-current", "page"
    )


def search(tab, items, target):
    tab.field("Items").fill(items)
    tab.field("Target").fill(target)
    tab.click("Search")


def answer(page, part, text):
    expect(page.get_by_text(part.prompt)).to_be_visible()
    page.get_by_label("Your answer").fill(text)
    page.get_by_label("Your answer").press("Enter")
    expect(page.get_by_test_id("exercises")).to_have_attribute("aria-busy", "false")


def wrong_answer(part):
    return next(text for text in ("77", "78") if mistake_in(part, text))


def steps_of(items, target, **options):
    return len(enumplus.record(items, target, **options).events)


def test_python_works_the_lectures_out_on_a_lecturers_numbers(open_tab, site):
    tab = open_tab(f"{site}/lesson.html?lecture=backtracking&rule=over")
    tab.sees("Node (3, 15) took 4 + 9 + 2")
    tab.click("Your numbers")
    tab.field("Items").fill("5, 10, 12, 13, 15, 18")
    tab.field("Target").fill("30")
    tab.click("Use these")
    started(tab.page)
    tab.sees("Node (4, 40) took 5 + 10 + 12 + 13")
    tab.page.go_back()
    tab.sees("Node (3, 15)")


def test_replay_takes_the_apps_links_typed_problems_and_examples(open_tab, site):
    tab = open_tab(f"{site}/?items=9,4,21,17,6&target=29&pruning=none&step=7")
    started(tab.page)
    tab.at(7, steps_of([9, 4, 21, 17, 6], 29, pruning="none"))
    tab.click("Debugger", "Stack")

    tab.page.get_by_text("Options").click()
    tab.page.get_by_label("Block bounds").check()
    tab.at(0, steps_of([9, 4, 21, 17, 6], 29))

    algorithm = tab.page.get_by_role("combobox", name="Algorithm")
    algorithm.select_option("backtracking")
    expect(tab.page).to_have_url(f"{site}/?items=9,4,21,17,6&target=29&algorithm=backtracking")
    algorithm.focus()  # which closes the menu
    tab.page.get_by_text("Options").click()
    expect(tab.page.get_by_label("Block bounds")).to_have_count(0)
    tab.page.get_by_label("Next: ").check()
    expect(tab.page.get_by_label("Smallest first", exact=True)).to_be_checked()
    algorithm.select_option("enumplus")
    tab.at(0, steps_of([9, 4, 21, 17, 6], 29))

    search(tab, "1.5; -2; 7; 0", "5")
    tab.at(0, steps_of([1.5, -2, 7, 0], 5))
    expect(tab.button("Search")).not_to_be_focused()
    tab.press("ArrowRight")
    expect(tab.page).to_have_url(f"{site}/?items=1.5,-2,7,0&target=5&step=1")
    tab.field("Target").fill("not yet sent")
    visit(tab.page, "Lesson")
    tab.page.go_back()
    tab.at(1, steps_of([1.5, -2, 7, 0], 5))
    expect(tab.field("Target")).to_have_value("not yet sent")

    search(tab, "3, 4", "<b>ten</b>")
    tab.sees("<b>ten</b>” is not a number")
    expect(tab.field("Target")).to_have_attribute("aria-invalid", "true")
    expect(tab.field("Items")).to_have_value("3, 4")

    search(tab, "1,200", "200")
    tab.page.locator("button.reading").filter(has_text="1, 200").click()
    tab.at(0, steps_of([1, 200], 200))

    tab.page.get_by_text("Examples").click()
    tab.click("Algorithm 2 as printed")
    tab.sees("First false step")
    tab.page.get_by_text("Examples").click()
    tab.click("A large search", "Cancel")
    tab.sees("cancelled")
    search(tab, "5 9 14", "19")
    started(tab.page)
    tab.at(0, steps_of([5, 9, 14], 19))


def test_exercises_give_the_apps_feedback_and_file_and_survive_the_tab(open_tab, site):
    first, second = PLAIN.question(0).parts
    tab = open_tab(f"{site}/exercises.html", phone=True)
    started(tab.page)
    answer(tab.page, first, first.answer)
    answer(tab.page, second, wrong_answer(second))
    expect(tab.alert).to_have_text(mistake_in(second, wrong_answer(second)).feedback)

    context = tab.page.context
    tab.page.goto("about:blank")
    replace_worker(context)
    tab.page = context.new_page()
    tab.page.goto(f"{site}/exercises.html")
    started(tab.page)
    tab.sees("Resumed where you left off")
    tab.sees("Score 0.5 of 2")
    tab.click("Free practice")
    tab.sees("Practice: no marks")
    tab.click("Back to the assignment", "Hand in")
    tab.field("Your name").fill("Zoë")
    with tab.page.expect_download() as download:
        tab.press("Enter")

    view = respond({"link": PARAMS})
    for text in (first.answer, wrong_answer(second)):
        action = {"type": "answer", "turn": view["question"]["turn"], "answer": text}
        view = respond({"link": view["link"], "action": action})
    file = respond({"link": view["link"], "action": {"type": "hand-in", "name": "Zoë"}})["file"]
    assert Path(download.value.path()).read_text("utf-8") == file["text"]


def test_your_code_is_judged_can_be_stopped_and_is_never_lost(open_tab, site):
    tab = open_tab(f"{site}/code.html?source=print(1)")
    editor, verdict = tab.field("Your program"), tab.page.get_by_test_id("verdict")
    buggy = editor.input_value()
    assert buggy.startswith("def can_make")
    started(tab.page)
    expect(tab.player).to_have_count(0)

    tab.click("Run")
    expect(verdict).to_have_attribute("data-status", "fault", timeout=SLOW)
    assert "memo" in buggy.splitlines()[int(tab.page.locator(".gutter mark").inner_text()) - 1]
    expect(tab.player).not_to_have_attribute("data-step", "0")
    assert faults_in(tab) == []

    tab.page.get_by_role("combobox", name="Example").select_option(label="A table")
    tab.click("Run")
    expect(verdict).to_contain_text("dp[1][2] is True, but no subset", timeout=SLOW)
    expect(tab.page.locator(".gutter mark")).to_have_text("10")

    editor.fill(buggy.replace("memo[v]", "memo[k, v]").replace("v not in", "(k, v) not in"))
    tab.field("Items").fill("3, 5, 9")
    tab.field("Target").fill("13")
    tab.click("Run")
    expect(verdict).to_have_attribute("data-status", "correct", timeout=SLOW)

    editor.fill(ENDLESS)
    tab.click("Run")
    expect(verdict).to_have_attribute("data-status", "unfinished", timeout=SLOW)

    editor.fill("def f(:")
    tab.click("Run")
    expect(verdict).to_contain_text("line 1")
    expect(tab.page.locator(".gutter mark")).to_have_text("1")

    editor.fill(STUCK)
    tab.click("Run")
    editor.press("Control+End")
    tab.press("Enter", "x", "Escape", "Tab")
    expect(tab.field("Items")).to_be_focused()
    expect(verdict).to_have_text("Running…")
    tab.click("Stop")
    expect(verdict).to_have_text("Stopped.")
    started(tab.page)
    tab.page.reload()
    expect(editor).to_have_value(f"{STUCK}\n    x")
    expect(tab.field("Target")).to_have_value("13")


def launch(open_tab, host, package="varied", pyodide=False, **record):
    address = {"launch": f"{package}/exercises.html", "record": json.dumps(record)}
    lms = open_tab("about:blank").page
    if not pyodide:
        replace_worker(lms.context)
    lms.goto(f"{host}/lms.html?{urlencode(address)}")
    return lms, lms.frame_locator("iframe").frame_locator("iframe")


def test_an_lms_gives_the_name_takes_the_marks_and_resumes_elsewhere(open_tab, host):
    lms, page = launch(open_tab, host, pyodide=True, core={"student_name": "Okafor, Zoë"})
    started(page)
    [draw] = parse_qs(lms.evaluate("committed.suspend_data").partition(":")[2])["draw"]
    parts = [part for index in (0, 1) for part in VARIED.question(index, "Zoë Okafor", draw).parts]
    expect(page.get_by_text("Zoë Okafor: Your answers")).to_be_visible()
    core = lms.evaluate("committed.core")
    assert (core["lesson_status"], core["score"]["raw"]) == ("incomplete", "")
    answer(page, parts[0], parts[0].answer)
    visit(page, "Lesson")
    visit(page, "Exercises")
    answer(page, parts[1], wrong_answer(parts[1]))
    lms.evaluate("offline = true")
    answer(page, parts[1], parts[1].answer)
    expect(page.get_by_text("The gradebook did not take")).to_be_visible()
    lms.evaluate("offline = false; frames[0].frames[0].location = 'about:blank'")
    lms.wait_for_function("calls.includes('LMSFinish')")
    record = lms.evaluate("committed")
    assert (record["core"]["score"]["raw"], record["core"]["exit"]) == ("25", "suspend")
    assert lms.evaluate("[errors, calls.filter((c) => c === 'LMSInitialize').length]") == [[], 1]

    # Another device, and meanwhile another name.
    core = {"student_name": "Marsh, Zoë", "lesson_status": "incomplete", "entry": "resume"}
    lms, page = launch(open_tab, host, core=core, suspend_data=record["suspend_data"])
    started(page)
    expect(page.get_by_text("Score 0.5 of 2")).to_be_visible()
    page.get_by_role("button", name="Question 2").click()
    for part in parts[2:]:
        answer(page, part, part.answer)
    core = lms.evaluate("committed.core")
    assert (core["lesson_status"], core["score"]["raw"]) == ("completed", "75")
    assert lms.evaluate("errors") == []


def test_an_lms_takes_an_assignment_whose_answers_overflow_its_room(open_tab, folder, host):
    course(folder / "long", "--kinds=count", "--count=30", "--seed=7")
    assignment, dice = Assignment.from_params(PARAMS | {"count": "30"}), Dice("long answers")

    def long_and_wrong():
        return f"W({dice.between(10**150, 10**151)}) = {dice.between(10**20, 10**21)}"

    progress = Progress(assignment)
    for index in range(29):
        while progress.open_part(index) is not None:
            progress.submit(index, long_and_wrong())
    assert len(Place(progress).saved(10**6)) > 4096
    prefix = respond({"link": assignment.params()})["key"] + ":"
    data = prefix + Place(progress, 29).saved(4096 - len(prefix))

    lms, page = launch(open_tab, host, "long", suspend_data=data)
    started(page)
    for part in assignment.question(29).parts:
        answer(page, part, long_and_wrong())
        answer(page, part, long_and_wrong())
        answer(page, part, part.answer)
    record = lms.evaluate("committed")
    assert (record["core"]["lesson_status"], lms.evaluate("errors")) == ("completed", [])
    resumed = respond({"link": assignment.params(), "saved": record["suspend_data"][len(prefix) :]})
    assert resumed["complete"]


def test_a_review_in_an_lms_writes_nothing(open_tab, host):
    core = {"lesson_mode": "review", "credit": "no-credit", "lesson_status": "completed"}
    lms, page = launch(open_tab, host, core=core)
    expect(page.get_by_text("nothing goes to the gradebook")).to_be_visible()
    assert set(lms.evaluate("calls")) == {"LMSInitialize", "LMSGetValue"}


def test_without_python_the_replay_and_lesson_work_and_the_rest_say_why(open_tab, folder, host):
    shutil.copytree(folder / "varied", folder / "cut", ignore=shutil.ignore_patterns("*.wasm"))
    for base, cause in [
        (f"{host}/cut", "404 for pyodide.asm.wasm"),
        ((folder / "varied").as_uri(), "needs this site to be served"),
    ]:
        tab = open_tab(f"{base}/index.html?items=52,40,30,16&target=69&step=22")
        tab.click("Next step")
        tab.at(23, 26)
        search(tab, "1 2", "3")
        tab.sees(cause)
        visit(tab.page, "Lesson")
        tab.click("Present")
        tab.press("PageDown", "PageDown", "PageDown", "Escape")
        expect(tab.page.get_by_test_id("lesson")).to_have_attribute("data-stop", "1")
    for title in ("Exercises", "Your code"):
        visit(tab.page, title)
        expect(tab.page.get_by_role("main")).to_contain_text(cause)


@pytest.mark.parametrize(("theme", "phone"), [("light", False), ("dark", True)])
def test_axe_finds_nothing_and_nothing_is_too_wide(open_tab, site, theme, phone):
    tab = open_tab("about:blank", phone=phone, color_scheme=theme)
    tab.page.context.route(
        "**/worker.js*", lambda route: route.fulfill(content_type="text/javascript")
    )
    tab.page.goto(f"{site}/lesson.html")
    for title in ("Lesson", "Exercises", "Your code", "Replay"):
        visit(tab.page, title)
        if title == "Replay":
            tab.page.get_by_text("Examples").click()
        assert faults_in(tab) == []
        for selector in ("html", "main"):
            assert tab.page.locator(selector).evaluate("e => e.scrollWidth - e.clientWidth") == 0


@pytest.mark.skipif(not (find_firefox() or os.environ.get("CI")), reason="Firefox is missing")
def test_every_page_in_firefox(site):
    def click(selector):
        firefox.wait_for(f"document.querySelector({selector!r})")
        firefox.evaluate(f"document.querySelector({selector!r}).click()")

    with firefox_tab() as firefox:
        firefox.goto(f"{site}/?items=9,4,21,17,6&target=29&step=7")
        steps = steps_of([9, 4, 21, 17, 6], 29)
        click(f"[data-step='7'][data-steps='{steps}']")
        click("nav [data-page=lesson]")
        click("[data-testid=lesson]")
        click("nav [data-page=exercises]")
        firefox.wait_for("document.querySelector('.ex-panel input')")
        right = PLAIN.question(0).parts[0].answer
        firefox.evaluate(f"document.querySelector('.ex-panel input').value = {right!r}")
        firefox.evaluate("document.querySelector('.ex-panel input').form.requestSubmit()")
        firefox.wait_for("document.body.innerText.includes('Score 0.5 of 2')")
        click("nav [data-page=code]")
        click(".bench .primary")
        firefox.wait_for("document.querySelector('[data-status=fault]')")
