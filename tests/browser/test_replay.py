import re

import pytest
from playwright.sync_api import expect

from enumplus._problem.gallery import gallery
from tests.browser.canvas import NO_PIXELS
from tools.server import serving


def test_the_default_example_plays_to_its_bound(open_tab):
    tab = open_tab("/")
    tab.at(0, 26)
    for part in (
        tab.picture,
        tab.narration,
        tab.button("Play"),
        tab.page.get_by_label("Pseudo-code"),
    ):
        expect(part).to_be_in_viewport(ratio=1)
    tab.page.get_by_label("Speed").select_option("16")
    tab.click("Play")
    tab.at(26)
    expect(tab.narration).to_contain_text("[68, 70]")
    expect(tab.outcome).to_contain_text("68 = 52 + 16, 70 = 40 + 30")
    expect(tab.page.get_by_test_id("counts")).to_have_text(
        "9 nodes · 4 expansions · 1 hit · 4 stored"
    )


def test_keys_step_without_a_rerun_and_leave_fields_alone(open_tab):
    tab = open_tab("/")
    tab.at(0)
    tab.settle()
    sent = len(tab.sent)
    tab.press("ArrowRight", "ArrowRight", "ArrowRight")
    expect(tab.narration).to_contain_text("69, which is 26 from the centre 43; take leaves 17")
    expect(tab.page.locator(".code [aria-current]")).to_contain_text("expand")
    tab.press("End", "ArrowLeft")
    tab.at(25)
    tab.press("Home", " ")
    expect(tab.button("Pause")).to_be_visible()
    tab.press(" ")
    tab.page.get_by_role("slider").fill("22")
    expect(tab.narration).to_contain_text("29 lies inside [16, 30], found earlier for 17")
    expect(tab.page).to_have_url(re.compile(r"\?items=52,40,30,16&target=69&step=22$"))
    assert len(tab.sent) == sent
    tab.field("Target").focus()
    tab.press("Home", "ArrowRight")
    tab.at(22)


def test_nodes_never_move_as_the_tree_grows(open_alone):
    tab = open_alone("/?step=8")
    tab.at(8)
    early = tab.find(r"^\(3, 17\)")
    tab.press("End")
    assert tab.find(r"^\(3, 17\)") == pytest.approx(early, abs=3)


@pytest.mark.parametrize(("motion", "moves"), [("no-preference", True), ("reduce", False)])
def test_a_step_is_animated_unless_motion_is_reduced(open_alone, motion, moves):
    tab = open_alone("/?step=13", reduced_motion=motion)
    tab.at(13)
    pictures = tab.picture.evaluate("""async (picture) => {
      const seen = () => picture.querySelector(".front").toDataURL();
      document.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
      const first = seen();
      await new Promise((done) => setTimeout(done, 1000));
      return [first, seen()];
    }""")
    assert (pictures[0] != pictures[1]) == moves


def test_figure_1_stores_the_papers_six_bounds(open_tab):
    tab = open_tab("/")
    tab.click("Examples", "Figure 1")
    tab.at(0, 38)
    tab.click("Last step", "Table")
    bounds = ["[68, 70]", "[16, 30]", "[56, 70]", "[16, 30]", "[46, 138]", "[16, 138]"]
    expect(tab.page.get_by_role("table").get_by_role("button")).to_have_text(bounds)
    tab.sees("stand-in")


@pytest.mark.parametrize("name", sorted(gallery().keys() - {"medium", "large"}))
def test_every_example_has_words_for_every_step(open_alone, name):
    tab = open_alone(f"/?example={name}")
    tab.at(0)
    tab.page.evaluate(NO_PIXELS)
    said = tab.narration.evaluate("""(narration) => {
      const steps = Number(narration.closest(".player").dataset.steps);
      return Array.from({length: steps}, () => {
        document.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
        return narration.textContent;
      });
    }""")
    assert not re.search(r"undefined|null|NaN|\{[a-z]", " ".join(said))
    expect(tab.outcome).to_contain_text(re.compile("Found|No subset"))


def test_a_typed_problem_plays_to_its_subset_and_follows_to_other_pages(open_tab):
    tab = open_tab("/")
    tab.type("Items", "15 22 14 26 32 9 16 8")
    tab.type("Target", "55")
    tab.click("Last step")
    expect(tab.outcome).to_contain_text("Found: 55 = ")
    assert sum(map(int, tab.outcome.inner_text().rstrip(".").split("=")[1].split("+"))) == 55
    for page in ("Lesson", "Solutions", "Compare", "Exercises", "Replay"):
        tab.go(page)
    expect(tab.field("Items")).to_have_value("15 22 14 26 32 9 16 8")
    expect(tab.page).to_have_url(re.compile("items=15,22,14,26,32,9,16,8&target=55"))


def test_options_and_random_instances_reach_the_address(open_tab):
    tab = open_tab("/")
    tab.click("Options")
    tab.page.get_by_text("As in Figure 1", exact=True).click()
    tab.at(0, 38)
    tab.page.get_by_text("Nothing stored", exact=True).click()
    expect(tab.page).to_have_url(re.compile("&preset=figure1&pruning=none$"))
    tab.press("Escape")
    tab.click("Examples")
    tab.page.get_by_role("tab", name="Random").click()
    tab.click("Generate")
    tab.sees("uniform, seed 1")
    expect(tab.page).to_have_url(re.compile(r"items=(\d+,){7}\d+&"))


def test_a_bad_entry_is_named_and_stays(open_tab):
    tab = open_tab("/")
    tab.type("Items", "52, <b>4O</b>, 30")
    expect(tab.alert).to_have_text("Items: Item 2, “<b>4O</b>”, is not a number.")
    expect(tab.field("Items")).to_have_value("52, <b>4O</b>, 30")
    tab.type("Items", "1,200\n3,400")
    tab.type("Target", "4600")
    tab.sees("commas group thousands: 2 items (1200, 3400)")
    tab.click("Reading 2", "Last step")
    expect(tab.outcome).to_have_text("Found: 4600 = 1200 + 3400.")
    tab.type("Target", "x")
    expect(tab.alert).to_contain_text("Target: ")


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("/?items=1,2&target=3&order=best", "order must be"),
        ("/?step=-1", "step must be"),
        ("/lesson?stop=99", "stop must be"),
        ("/compare?pair=x", "pair must be"),
        ("/exercises?count=1000", "count must be"),
        ("/exercises?answers=x", "damaged"),
        ("/experiments?name=x", "name must be"),
    ],
)
def test_a_bad_link_gets_a_message(open_tab, link, message):
    expect(open_tab(link).alert).to_contain_text(message)


def test_a_file_of_items_asks_for_its_column(open_tab):
    tab = open_tab("/?target=7.25")
    tab.upload("items", "shop.csv", "Stück;Preis\n3;2,75\n9;4,50\n".encode("cp1252"))
    tab.sees("column “Preis”")
    tab.click("Reading 2")
    expect(tab.field("Items")).to_have_value("2.75, 4.50")
    tab.click("Last step")
    expect(tab.outcome).to_have_text("Found: 7.25 = 2.75 + 4.50.")


def test_the_share_menu_links_and_exports_the_current_step(open_tab):
    tab = open_tab("/")
    tab.at(0)
    tab.press("End", "ArrowLeft")
    expect(tab.page).to_have_url(re.compile("step=25"))
    tab.click("Share")
    tab.sees("/?items=52,40,30,16&target=69&step=25")
    assert b'"view":{"step":25}' in tab.download("Download")
    tab.page.get_by_role("combobox", name="Take away").click()
    tab.page.get_by_role("option", name="Picture (SVG)").click()
    tab.sees("At step")
    tab.settle()
    assert b"Step 25" in tab.download("Download")
    tab.at(25)


def test_links_work_on_a_cold_server_and_after_a_restart(open_tab):
    with serving() as first:
        exercises = open_tab(f"{first.url}/exercises?kinds=steps&count=2")
        exercises.click("expand")
        exercises.sees("was right: expand")
        expect(exercises.page.get_by_role("link", name="Lesson")).to_be_visible()
        replay = open_tab(f"{first.url}/?items=52,40,30,16&target=68&order=take-first&step=5")
        replay.at(5)
        replay.press("ArrowRight")
        expect(replay.page).to_have_url(re.compile("step=6"))
    with serving(port=first.port, env={"ENUMPLUS_MAX_STEPS": "8"}):
        replay.page.reload()
        replay.at(6, 8)
        replay.sees("first 8 of 15 steps")
        replay.press("End")
        expect(replay.outcome).to_have_text("Found: 68 = 52 + 16.")
        exercises.page.reload()
        exercises.sees("was right: expand")


def test_share_follows_the_player_after_a_link_was_opened(open_tab):
    tab = open_tab("/?items=52,40,30,16&target=69&step=22")
    tab.at(22)
    for step in (23, 24):
        tab.click("Next step")
        expect(tab.page).to_have_url(re.compile(f"step={step}"))
        tab.click("Share")
        tab.sees(f"target=69&step={step}")
        tab.press("Escape")
        expect(tab.button("Copy link")).to_have_count(0)
        tab.settle()
