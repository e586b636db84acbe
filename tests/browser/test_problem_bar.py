import pytest
from playwright.sync_api import expect


def paste(tab, text):
    """Leaves the field open, as it is after a paste."""
    tab.field("Items").fill(text)
    tab.field("Items").press("Control+Enter")


def test_the_first_click_after_a_paste_counts(open_tab):
    tab = open_tab("/?target=4600")
    paste(tab, "1,200\n3,400\n5,600\n7,800")
    tab.sees("commas group thousands")
    tab.settle()
    tab.button("Reading 2").click(delay=400)
    tab.sees("Read 4 items (1200, 3400, 5600, 7800)")
    assert tab.field("Items").bounding_box()["height"] < 45


def test_a_target_in_the_text_is_used_unless_one_is_given(open_tab):
    tab = open_tab("/?items=1,2&target=3")
    paste(tab, "[3,5,7,9]\n11")
    tab.sees("took the text’s target, 11")
    expect(tab.field("Target")).to_have_value("11")
    tab.type("Target", "12")
    tab.sees("passed over the text’s target, 11")
    paste(tab, "nums = [3, 5], k = 8")
    tab.sees("passed over the text’s target, 8")
    tab.click("Use the text’s target")
    expect(tab.field("Target")).to_have_value("8")


def test_leading_numbers_can_be_skipped(open_tab):
    tab = open_tab("/")
    paste(tab, "3\n9\n4\n5\n6")
    for left in ("4 items (9, 4, 5, 6)", "3 items (4, 5, 6)"):
        tab.click("Skip the first")
        tab.sees(left)
    tab.click("Skip none")
    tab.sees("Read 5 items")


def test_after_enter_in_the_target_the_keys_are_the_players(open_tab):
    tab = open_tab("/")
    tab.at(0, 26)
    tab.type("Target", "92")
    expect(tab.player).not_to_have_attribute("data-steps", "26")
    tab.press("ArrowRight")
    tab.at(1)


@pytest.mark.parametrize("press_ms", [20, 60, 100])
def test_a_menu_clicked_straight_after_a_paste_keeps_the_texts_target(open_tab, press_ms):
    tab = open_tab("/")
    tab.at(0, 26)
    tab.field("Items").fill("candidates = [10,1,2,7,6,1,5], target = 8")
    tab.button("Open").click(delay=press_ms)
    tab.sees("took the text’s target, 8")
    tab.settle()
    expect(tab.field("Target")).to_have_value("8")


def test_play_clicked_straight_after_typing_plays_the_new_problem(open_tab):
    tab = open_tab("/")
    tab.at(0, 26)
    tab.page.evaluate("() => { performance.now = () => 0 }")  # however long the server takes
    tab.field("Target").fill("92")
    tab.click("Play")
    expect(tab.player).not_to_have_attribute("data-steps", "26")
    expect(tab.button("Pause")).to_be_visible()


def test_a_banner_leaves_the_controls_on_the_screen(open_tab):
    tab = open_tab("/")
    tab.at(0, 26)
    tab.upload("items", "slip.txt", b"11\n4O\n35")
    tab.sees("is not a number")
    expect(tab.button("Play")).to_be_in_viewport(ratio=0.99)
