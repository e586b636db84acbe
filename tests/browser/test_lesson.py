import re

from playwright.sync_api import expect

from enumplus._classroom.lectures.unit import lecture
from enumplus._classroom.lesson import stops


def at_stop(tab, number):
    expect(tab.page.get_by_test_id("lesson")).to_have_attribute("data-stop", str(number))


def test_a_wrong_choice_gets_its_own_reply_which_is_not_green(open_tab):
    tab = open_tab("/lesson?stop=4")
    tab.at(22)
    tab.click("[46, 16]")
    tab.sees("The high end cannot lie below 50.")
    tab.at(23)
    tab.click("[40, 56]")
    tab.sees("But skip found 46")
    rules = "all => all.map(p => getComputedStyle(p).borderLeftColor)"
    when_wrong = tab.page.locator(".said p").evaluate_all(rules)
    tab.click("[46, 56]")
    tab.sees("Right.")
    (green,) = tab.page.locator(".said p").evaluate_all(rules)
    assert green not in when_wrong


def test_a_clicker_shows_every_picture_and_answer_under_present(open_tab):
    tab = open_tab("/lesson")
    tab.click("Present")
    tab.page.wait_for_function("document.fullscreenElement !== null")
    for stop in stops():
        at_stop(tab, stop["number"])
        tab.press(*["PageDown"] * (len(stop["pictures"]) - 1), " ")
        expect(tab.page.locator(".said")).to_contain_text("Answer: ")
        expect(tab.page.locator(".said")).to_be_in_viewport(ratio=0.99)
        tab.press("ArrowRight")
    tab.press("PageUp")
    expect(tab.page.locator(".said")).to_be_empty()
    tab.press("PageUp")
    at_stop(tab, stops()[-2]["number"])


def test_stepping_through_gives_the_arrows_to_the_player(open_tab):
    tab = open_tab("/lesson?stop=5")
    tab.click("Step through")
    tab.press("ArrowRight")
    tab.at(22)
    expect(tab.narration).to_contain_text("29 lies inside")
    expect(tab.page.locator(".said")).to_be_empty()


def test_the_browsers_back_goes_to_the_previous_stop(open_tab):
    tab = open_tab("/lesson?stop=3")
    tab.click("Next", "Stops", "A hit")
    expect(tab.page).to_have_url(re.compile(r"/lesson\?stop=5$"))
    tab.go("Replay")
    tab.at(0)
    for number in (5, 11, 3):
        tab.page.go_back()
        tab.settle()
        at_stop(tab, number)
    tab.page.go_forward()
    tab.settle()
    at_stop(tab, 11)
    tab.page.reload()
    at_stop(tab, 11)


def test_a_phone_shows_question_picture_and_controls_together(open_tab):
    tab = open_tab("/lesson", phone=True)

    def all_in_sight(*more):
        for part in (tab.page.locator(".question"), *tab.picture.all(), tab.button("Next"), *more):
            expect(part).to_be_in_viewport(ratio=0.99)
        assert sum(each.bounding_box()["height"] for each in tab.picture.all()) > 150

    for stop in stops():
        at_stop(tab, stop["number"])
        all_in_sight()
        if stop["number"] == 5:
            tab.click("Step through")
            all_in_sight(tab.button("Next step"))
        tab.page.locator(".choices button").first.click()
        all_in_sight(tab.page.locator(".said"))
        tab.press("PageDown")


def test_on_a_phone_the_listing_opens_at_its_start_and_scrolls_to_its_end(open_tab):
    tab = open_tab("/lesson?stop=14", phone=True)
    lines = tab.page.locator(".listing li")
    tab.at(22)
    expect(lines.first).to_be_in_viewport(ratio=0.9)
    lines.first.hover()
    tab.page.mouse.wheel(0, 1000)
    expect(lines.last).to_be_in_viewport(ratio=0.9)
    tab.click("Line 2")
    expect(tab.page.locator(".listing .false")).to_be_in_viewport(ratio=0.9)


def test_leaving_present_at_once_leaves_full_screen_too(open_tab):
    tab = open_tab("/lesson")
    tab.button("Present").evaluate(
        """(button) => {
          window.changes = 0;
          document.addEventListener("fullscreenchange", () => window.changes++);
          button.addEventListener("click", () => button.ariaPressed === "true" &&
            document.dispatchEvent(new KeyboardEvent("keydown", {key: "Escape"})));
        }"""
    )
    tab.click("Present")
    tab.page.wait_for_function("window.changes && !document.fullscreenElement")


def test_a_lecturer_gives_numbers_and_presents_them_into_the_next_lecture(open_tab):
    tab = open_tab("/lesson")
    tab.click("Your numbers")
    tab.field("Items").fill("5 10 12 13 15 18")
    tab.field("Target").fill("<b>thirty")
    tab.click("Use these")
    tab.sees("“<b>thirty” is not a number")
    expect(tab.field("Items")).to_have_value("5 10 12 13 15 18")
    tab.field("Target").fill("30")
    tab.field("Target").press("Enter")
    tab.sees("5, 10, 12, 13, 15 and 18")
    tab.click("Present")
    tab.press("End", "PageDown")
    expect(tab.page.locator(".said")).to_contain_text("Answer: 3,725.")
    expect(tab.page.locator(".said")).to_be_in_viewport(ratio=0.99)
    tab.press("PageDown")
    expect(tab.page).to_have_url(re.compile("lecture=tables.*target=30"))
    tab.press("PageDown", "PageDown", "PageDown")
    tab.sees("With your numbers, a search for one solution repeats no subproblem.")


def test_a_reviews_link_opens_the_stop_on_its_rule(open_tab):
    tab = open_tab("/lesson?lecture=tables&rule=sweep")
    tab.sees("One row, and its direction")
    tab.click("Next")
    expect(tab.page).to_have_url(re.compile(r"/lesson\?lecture=tables&stop=8$"))


def test_the_slides_print_with_each_answer_after_its_question(open_tab):
    tab = open_tab("/lesson?lecture=tables", color_scheme="dark")
    tab.click("Slides")
    tab.page.emulate_media(media="print")
    wanted = []
    for stop in lecture("tables", None)["stops"]:
        wanted += [False] * len(stop["pictures"]) + [True]
    assert ["Answer:" in text for text in tab.page.locator(".slide").all_inner_texts()] == wanted
    expect(tab.page.get_by_test_id("lesson")).to_be_hidden()
    tab.page.emulate_media(media="screen")
    tab.press("PageDown", "PageDown", "PageDown", "Escape")
    expect(tab.page.get_by_test_id("slides")).to_have_count(0)
    at_stop(tab, 1)
