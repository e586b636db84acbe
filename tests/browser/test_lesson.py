import re

from playwright.sync_api import expect


def test_the_lesson_asks_before_it_reveals_and_takes_a_clicker(open_tab):
    tab = open_tab("/lesson?stop=4")
    tab.at(24)
    tab.click("[46, 70]")
    tab.sees("Not quite.")
    tab.at(25)
    tab.click("Present")
    assert tab.page.evaluate("document.fullscreenElement !== null")
    tab.press("PageDown")
    tab.at(21)
    tab.press("PageDown")
    tab.sees("That is a hit.")
    tab.press("PageUp", "PageUp")
    expect(tab.page.get_by_test_id("lesson")).to_have_attribute("data-stop", "4")
    tab.press(*["PageDown"] * 13)
    expect(tab.outcome).to_have_text("Found: 68 = 52 + 16.")
    expect(tab.page).to_have_url(re.compile(r"stop=10$"))
