"""The view in which each number's role is shown, and changed."""

from playwright.sync_api import expect

from tests.browser.test_problem_bar import paste


def number(tab, text):
    return tab.page.locator(".roles .text").get_by_role("button", name=text, exact=True)


def test_a_click_changes_a_numbers_role_and_text_stays_text(open_tab):
    tab = open_tab("/")
    paste(tab, "<img src=x> **Hotel** (2 nights) 180\nTaxi 35\nMeal 22\nBus 57")
    tab.sees("Read 4 items")
    tab.settle()
    tab.click("Check or change")
    expect(tab.page.locator(".roles .text")).to_contain_text("<img src=x> **Hotel**")
    expect(number(tab, "2")).to_have_attribute("title", "skipped")
    number(tab, "180").click()
    tab.click("Pick the target")
    number(tab, "57").click()
    tab.sees("2 items, 2 skipped, target 57")
    tab.click("Done")
    tab.sees("Read 2 items (35, 22); you marked 2 numbers")
    expect(tab.field("Target")).to_have_value("57")

    tab.click("Check or change")
    expect(number(tab, "57")).to_have_attribute("title", "target")
    tab.click("Reset")
    tab.settle()
    tab.press("Escape")
    tab.sees("Read 4 items")


def test_shift_click_takes_a_column_or_else_a_run(open_tab):
    tab = open_tab("/")
    paste(tab, "7 | 35\n8 | NULL\n9 | 12\n10 | 40")
    tab.click("Mark the numbers yourself")
    number(tab, "35").click()
    number(tab, "40").click(modifiers=["Shift"])
    tab.sees("3 items, 4 skipped")
    number(tab, "9").click(modifiers=["Shift"])
    tab.sees("5 items, 2 skipped")


def test_a_files_text_can_be_marked_and_a_question_can_give_the_target(open_tab):
    tab = open_tab("/")
    tab.at(0, 26)
    tab.upload("items", "keys.txt", b"key = [11, 23, 47]\nq = 101\ncipher = 58")
    tab.click("Reading 2")
    expect(tab.field("Target")).to_have_value("58")
    tab.settle()
    tab.click("Check or change")
    number(tab, "101").click()
    tab.press("ArrowLeft", "Space")
    tab.click("Done")
    expect(tab.field("Items")).to_have_value("11, 23, 101")
