import html
import re
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import expect

import enumplus
from tests.truth import EXAMPLE

TRACE = (Path(__file__).parents[1] / "fixtures/trace-v1.jsonl").read_bytes()


def test_compare_finds_the_first_difference(open_tab):
    tab = open_tab("/compare")
    tab.click("First difference")
    tab.at(22)
    expect(tab.narration).to_contain_text(["lies inside [16, 30]", "The memo has no entry for 29"])
    expect(tab.button("A (3, 29): 2 nodes")).to_be_visible()
    tab.click("B: EnumPlus, ordinary memo")
    for option in ("Block bounds", "Always skip"):
        tab.page.get_by_text(option, exact=True).click()
        tab.settle()
    tab.sees("B: Block bounds, skip first")
    expect(tab.page).to_have_url(re.compile("pair=order"))
    tab.press("Escape")
    tab.click("First difference")
    tab.at(3)


def test_the_ladder_opens_each_replay_and_compare_takes_any_two(open_tab):
    tab = open_tab("/compare?items=3,5,6,7&target=15&a_algorithm=table&b_algorithm=meet")
    tab.sees("a cell of A to a sum of B")
    tab.click("Go to B’s end")
    expect(tab.outcome.last).to_contain_text("Found: 15 = ")
    tab.click("Last step")
    expect(tab.outcome).to_contain_text(["Found: 15 = ", "Found: 15 = "])
    tab.page.get_by_role("radio", name="What each stores").click()
    tab.sees("The table stores 80 cells")
    tab.page.get_by_role("radio", name="Ladder").click()
    expect(tab.page.get_by_role("row", name="Meet in the middle")).to_contain_text("8 sums")
    expect(tab.page.get_by_role("row", name="Lattice")).to_contain_text("15 = 3 + 5 + 7")
    tab.go("Table")
    tab.click("Last step")
    expect(tab.page.get_by_test_id("counts")).to_contain_text("80 cells")
    expect(tab.page).to_have_url(re.compile("algorithm=table"))


def test_compare_takes_any_settings_or_a_trace(open_tab):
    tab = open_tab("/compare?pair=custom&a_preset=figure1&b_pruning=none")
    tab.sees("A: Block bounds, skip first, as in Figure 1")
    tab.sees("B: Nothing stored")
    tab = open_tab("/compare")
    tab.upload("trace", "mine.jsonl", TRACE)
    tab.sees("same decisions at every step")


def test_compare_takes_two_traces(open_tab):
    def second(name, data):
        tab.click("Second trace")
        files = {"name": name, "mimeType": "text/plain", "buffer": data}
        tab.page.get_by_label("as run B").locator("input[type=file]").set_input_files(files)

    tab = open_tab("/compare")
    tab.upload("trace", "right.jsonl", TRACE)
    tab.sees("A: right.jsonl")
    second("broken.jsonl", TRACE + b"oops\n")
    expect(tab.alert).to_contain_text("broken.jsonl: Line 28")
    tab.click("Close B")
    second("wrong.jsonl", TRACE.replace(b'"low": 56', b'"low": 55'))
    tab.sees("B: wrong.jsonl")
    tab.click("False step in B")
    tab.at(25)
    expect(tab.outcome.last).to_contain_text("First false step")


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


def spare_worker(server):
    """The one idle worker, which will get the next heavy job."""
    for _ in range(1200):
        with suppress(psutil.Error):
            children = server.process.children(recursive=True)
            workers = [p for p in children if "LokyProcess" in " ".join(p.cmdline())]
            if len(workers) == 1:
                return workers[0]
        time.sleep(0.1)
    raise TimeoutError("The server keeps no worker ready.")


@pytest.mark.parametrize("ending", ["cancelled", "worker process stopped"])
def test_heavy_work_can_be_cancelled_or_die_without_harm(open_tab, server, ending):
    other = open_tab("/")
    other.at(0)
    other.settle()
    worker = spare_worker(server)
    # The job is short, but cannot end before the test ends it.
    worker.suspend()
    try:
        tab = open_tab(f"/?items={','.join(map(str, range(1, 41)))}&target={len(ending)}")
        tab.sees("Searching…")
        other.type("Target", "68")
        other.at(0, 22)
        if ending == "cancelled":
            tab.click("Cancel")
        else:
            worker.kill()
        expect(tab.alert).to_contain_text(ending)
        worker.wait(60)
    finally:
        with suppress(psutil.NoSuchProcess):
            worker.resume()
    tab.click("Try again")
    expect(tab.player).to_have_attribute("data-step", "0", timeout=90_000)


def test_another_algorithm_is_chosen_set_shared_and_opened_again(open_tab):
    tab = open_tab("/?items=7,3,6,5&target=15")
    tab.page.get_by_role("combobox", name="Algorithm").click()
    tab.page.get_by_role("option", name="Backtracking").click()
    expect(tab.page).to_have_url(re.compile("algorithm=backtracking"))
    tab.settle()
    tab.press("ArrowRight")
    tab.at(1)
    tab.click("Options")
    for option in ("Next: ", "Short: ", "Over: ", "All solutions"):
        tab.page.get_by_text(option).click()
        tab.settle()
    expect(tab.page).to_have_url(re.compile("&cuts=short,next&sort=rising&all=1$"))
    tab.at(0, 30)
    tab.press("Escape")
    tab.click("Share")
    tab.page.get_by_role("combobox", name="Take away").click()
    tab.page.get_by_role("option", name="Steps, to open again").click()
    tab.settle()
    saved = tab.download("Download")
    tab.press("Escape")
    tab.upload("trace", "book.jsonl", saved)
    tab.sees("book.jsonl: ⟨7, 3, 6, 5⟩, target 15")
    tab.click("Last step")
    expect(tab.page.get_by_test_id("counts")).to_have_text("15 nodes")
    tab.go("Compare")
    tab.sees("A: book.jsonl")


def test_a_run_without_hits_offers_a_target_with_some(open_tab):
    tab = open_tab("/?items=3,34,4,12,5,2&target=9")
    tab.page.get_by_role("button", name="Try the target").click()
    expect(tab.page.get_by_text("This run has no hit")).to_have_count(0)
    tab.settle()
    tab.click("Last step")
    expect(tab.page.get_by_test_id("counts")).to_contain_text("1 hit")
