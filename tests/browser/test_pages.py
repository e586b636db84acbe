import html
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import enumplus
from enumplus._problem.families import uniform
from tests.truth import EXAMPLE

TRACE = (Path(__file__).parents[1] / "fixtures/trace-v1.jsonl").read_bytes()


def test_compare_finds_the_first_difference(open_tab):
    tab = open_tab("/compare")
    tab.click("First difference")
    tab.at(22)
    expect(tab.narration).to_contain_text(["lies inside [16, 30]", "Nothing known settles 29"])
    expect(tab.button("A (3, 29): 2 nodes")).to_be_visible()
    expect(tab.page.get_by_role("row", name="Horowitz–Sahni")).to_contain_text("No subset exists")
    expect(tab.page.get_by_role("row", name="Lattice")).to_contain_text("proves nothing")
    tab.page.get_by_role("radio", name="Heuristic vs fixed order").click()
    tab.sees("B: Block bounds, skip first")
    tab.click("First difference")
    tab.at(3)


def test_compare_takes_any_settings_or_a_trace(open_tab):
    tab = open_tab("/compare?pair=custom&a_preset=figure1&b_pruning=none")
    tab.sees("A: Block bounds, skip first, as in Figure 1")
    tab.sees("B: No pruning")
    tab = open_tab("/compare")
    tab.upload("trace", "mine.jsonl", TRACE)
    tab.sees("same decisions at every step")


def test_clicking_a_bar_lists_its_subsets_and_opens_its_replay(open_tab):
    tab = open_tab("/solutions?items=1,2,3,4,5&target=1")
    tab.sees("W(1) = 1")
    tab.settle()
    tab.page.locator(".barlayer .point path").nth(6).click(force=True)
    tab.sees("W(6) = 3")
    tab.sees("6 = 3 + 2 + 1")
    tab.page.get_by_role("link", name="Replay this target").click()
    tab.at(0)
    expect(tab.field("Target")).to_have_value("6")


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


def test_the_exported_file_and_the_notebook_view_need_no_network(open_tab, tmp_path):
    trace = enumplus.record(EXAMPLE, 69)
    trace.export(tmp_path / "run.html")
    tab = open_tab((tmp_path / "run.html").as_uri(), offline=True)
    for step in range(26):
        tab.at(step, 26)
        tab.press("ArrowRight")
    expect(tab.outcome).to_contain_text("68 = 52 + 16")
    tab.page.set_content(trace._repr_html_())
    notebook = tab.page.frame_locator("iframe")
    notebook.get_by_role("button", name="Last step").click()
    expect(notebook.get_by_test_id("player")).to_have_attribute("data-step", "26")


def test_a_traces_own_text_stays_text(open_tab, tmp_path):
    words = "</script><b>bold</b> <!-- **x**"

    @enumplus.traced(EXAMPLE)
    def set_sum(k, v):
        raise ValueError(words)

    set_sum.record(69).export(tmp_path / "run.html")
    tab = open_tab((tmp_path / "run.html").as_uri())
    assert html.escape(words) in tab.outcome.inner_html()


def hard_link(seed):
    items, target = uniform(60, 100, seed)
    return f"/?items={','.join(map(str, items))}&target={target}"


def workers(server):
    return [
        p for p in server.process.children(recursive=True) if "LokyProcess" in " ".join(p.cmdline())
    ]


@pytest.mark.parametrize("ending", ["cancelled", "worker process stopped"])
def test_heavy_work_can_be_cancelled_or_die_without_harm(open_tab, server, ending):
    other = open_tab("/")
    other.at(0)
    other.settle()
    tab = open_tab(hard_link(len(ending)))
    tab.sees("Searching…")
    (worker,) = workers(server)
    if ending == "cancelled":
        tab.click("Cancel")
    else:
        worker.kill()
    expect(tab.alert).to_contain_text(ending)
    worker.wait(10)
    other.type("Target", "68")
    other.at(0, 22)
    tab.click("Try again")
    expect(tab.player).to_have_attribute("data-steps", "250000", timeout=90_000)
