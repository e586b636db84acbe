import re

from playwright.sync_api import expect

# Starting workers and measuring can take this long on a busy machine.
MEASURING = 180_000


def run(tab, runs):
    field = tab.page.get_by_role("spinbutton", name="Runs per point")
    field.fill(str(runs))
    field.press("Enter")
    tab.settle()
    tab.click("Run")


def test_the_first_experiment_is_there_without_a_click_and_can_be_run_again(open_tab):
    tab = open_tab("/experiments")
    expect(tab.page.get_by_test_id("stPlotlyChart")).to_have_count(2, timeout=MEASURING)
    tab.sees("Partly true in these runs")
    tab.sees("Medians of 9 runs from seed 1")
    run(tab, 2)
    expect(tab.page.get_by_text("Medians of 2 runs")).to_be_visible(timeout=MEASURING)
    tab.settle()
    assert len(tab.download("Download CSV").splitlines()) == 1 + 2 * 11 * 2


def test_a_cancelled_sweep_keeps_its_plot_and_gives_no_verdict(open_tab):
    tab = open_tab("/experiments?name=winners")
    run(tab, 100)  # far more than can finish before the click
    expect(tab.page.get_by_test_id("stPlotlyChart")).to_be_visible(timeout=MEASURING)
    tab.click("Cancel")
    stopped = tab.page.get_by_text(re.compile(r"Stopped after \d+ of 3600"))
    expect(stopped).to_be_visible(timeout=MEASURING)
    tab.settle()
    expect(tab.page.get_by_test_id("stPlotlyChart")).to_be_visible()
    expect(tab.page.get_by_text("Verdict.")).to_have_count(0)


def test_an_erratum_links_to_what_shows_it(open_tab):
    tab = open_tab("/experiments?name=sums")
    tab.page.get_by_role("tab", name="Errors in the preprint").click()
    with tab.page.context.expect_page() as opened:
        tab.page.get_by_role("link", name="See it").first.click()
    expect(opened.value.get_by_test_id("outcome")).to_contain_text("First false step")
