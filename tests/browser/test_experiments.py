import re

from playwright.sync_api import expect


def test_a_sweep_can_be_cancelled_finished_and_downloaded(open_tab):
    tab = open_tab("/experiments?name=winners")
    tab.click("Run")
    expect(tab.page.get_by_test_id("stPlotlyChart")).to_be_visible()
    tab.click("Cancel")
    tab.sees(re.compile(r"Stopped after \d+ of 324"))
    tab = open_tab("/experiments?name=density")
    tab.click("Run")
    tab.sees("Half true")
    assert len(tab.download("Download CSV").splitlines()) == 1 + 2 * 11 * 9
    tab.page.get_by_role("tab", name="Errors in the preprint").click()
    with tab.page.context.expect_page() as opened:
        tab.page.get_by_role("link", name="See it").first.click()
    expect(opened.value.get_by_test_id("outcome")).to_contain_text("First false step")
