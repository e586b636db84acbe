import pytest
from playwright.sync_api import expect

from enumplus._ui.shell.frame import PAGES
from tests.browser.axe import faults_in


def serious_faults(tab):
    faults = faults_in(tab, ".stBidiComponent", ".message")
    return [fault for fault in faults if fault[1] in ("serious", "critical")]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious(open_tab, theme):
    tab = open_tab("/?example=figure1&step=38", color_scheme=theme)
    tab.click("Debugger", "Table")
    for panel in ("Stack", "Inspect", "Breaks", "Events", "Profile", "Text"):
        tab.click(panel)
        assert serious_faults(tab) == []
    for link, button in [
        ("/?example=preprint", "Next step"),
        ("/lesson", "Yes"),
        ("/compare", "First difference"),
        ("/exercises", "leaf"),
    ]:
        tab.visit(link)
        tab.click(button)
        tab.settle()
        assert serious_faults(tab) == []


def test_every_control_of_the_player_takes_a_visible_focus(open_tab):
    tab = open_tab("/?step=22")
    tab.click("Debugger")
    controls = tab.player.locator("button:visible, select:visible, input:visible")
    controls.first.focus()
    tab.press("Tab", "Shift+Tab")
    reached = set()
    while (focused := tab.player.locator(":focus")).count():
        expect(focused).to_have_css("outline-style", "solid")
        reached.add(focused.evaluate("e => e.ariaLabel ?? e.textContent"))
        tab.press("Tab")
    assert reached >= set(
        controls.evaluate_all("all => all.map(e => e.ariaLabel ?? e.textContent)")
    )


def test_the_picture_has_a_text_equivalent(open_alone):
    tab = open_alone("/?step=22")
    expect(tab.player.get_by_role("status")).to_contain_text("29 lies inside")
    tab.click("Debugger", "Text")
    expect(tab.page.get_by_label("The tree", exact=True)).to_contain_text(
        "take (3, 29): hit [16, 30]"
    )
    expect(tab.page.locator(".tables li")).to_have_text(
        ["V[1]empty", "V[2][16, 30]", "V[3][16, 30]", "V[4]empty"]
    )


def test_the_replay_works_by_touch(open_tab):
    tab = open_tab("/", phone=True)
    expect(tab.button("Next step")).to_be_in_viewport(ratio=1)
    tab.button("Last step").tap()
    tab.at(26)
    tab.picture.tap(position=tab.find(r"^\(3, 29\)"))
    tab.sees("Work saved")


@pytest.mark.parametrize("page", PAGES)
def test_no_page_is_wider_than_a_phone(open_tab, page):
    tab = open_tab("/" + page.replace("replay", ""), phone=True)
    expect(tab.page.get_by_test_id("stMain").get_by_role("button").first).to_be_attached()
    tab.settle()
    assert tab.page.get_by_test_id("stMain").evaluate("e => e.scrollWidth - e.clientWidth") == 0
