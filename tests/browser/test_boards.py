"""The trees and the table that a student works on, and the review after a set."""

import re

from playwright.sync_api import expect

from enumplus._classroom.assignment import Assignment
from enumplus._links import query
from tests.browser.test_exercises import idle

SET = Assignment(("tree", "cells", "break"), count=3, seed=0, edition=2)
LINK = f"/exercises?{query(SET.params())}"


def cell(tab, name):
    return tab.page.get_by_role("button", name=re.compile(f"^{re.escape(name)}"))


def give(tab, part, text):
    tab.sees(part.prompt)
    if part.trial:
        items, _, target = text.removeprefix("items ").partition(" and target ")
        tab.field("Items").fill(items)
        tab.field("Target").fill(target)
    elif hasattr(part.board, "fates"):
        for fate in text.split(", "):
            tab.button(fate).tap()
    else:
        for word in text.split():
            cell(tab, f"can[{len(part.board.rows)}][{word}]" if word.isdigit() else word).tap()
    tab.button("Check").tap()
    idle(tab)


def test_a_set_by_touch_with_one_mistake_and_its_review(open_alone):
    tab, first = open_alone(LINK, phone=True), SET.question(0).parts[0]
    give(tab, first, "branch, solution, branch")
    tab.sees("“Solution” is wrong for (1, 9)")
    tab.click("Undo", "Undo", "Undo")
    for index in range(SET.count):
        for part in SET.question(index).parts:
            give(tab, part, part.answer)
        tab.click("Next question" if index < 2 else "Review my mistakes")
    tab.sees("Score 2.8 of 3")
    tab.sees("Your mistakes: 1 of 1")
    tab.at(3)
    link = tab.page.get_by_role("link", name="Open the stop that teaches this")
    expect(link).to_have_attribute("href", "lesson?lecture=backtracking&rule=found")


def test_a_row_by_keyboard_at_the_top_of_an_lms_frame(open_tab):
    tab, part = open_tab(f"{LINK}&q=2"), SET.question(1).parts[0]
    tab.page.set_viewport_size({"width": 714, "height": 666})
    cell(tab, "can[3][0]").focus()
    for s in range(part.board.target + 1):
        tab.press(*["Space"] * (str(s) in part.answer.split()), "ArrowRight")
    expect(cell(tab, "can[3][0]")).to_be_in_viewport(ratio=1)
    assert tab.button("Check").bounding_box()["y"] < 300
    tab.press("Tab", "Enter")
    tab.sees(f"Part 1 was right: {part.answer}.")


def test_the_scratch_tree_only_subtracts_and_keeps_its_notes(open_tab):
    tab = open_tab("/exercises?kinds=construct,count&count=2&edition=2&items=52,40,30,16&target=69")
    tab.field("Target").fill("69")
    tab.click("(1, 69)", "(2, 17)", "(3, −23)")
    expect(tab.page.locator(".ex-node")).to_have_text(["69", "69", "17", "17", *["−23"] * 2, "−53"])
    tab.field("Note on (3, 17)").fill("[16, 30]")
    tab.page.get_by_role("button", name="Question 2").click()
    tab.sees("What is W(69)")
    tab.page.get_by_role("button", name="Question 1").click()
    expect(tab.field("Note on (3, 17)")).to_have_value("[16, 30]")
    assert "answers=" not in tab.page.url
