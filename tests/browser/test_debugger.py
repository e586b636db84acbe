import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from enumplus._problem.families import uniform

TRACE = (Path(__file__).parents[1] / "fixtures/trace-v1.jsonl").read_bytes()


def test_stepping_and_the_call_stack(open_alone):
    tab = open_alone("/?step=6")
    tab.click("Debugger")
    for name, step in [
        ("Step over", 14),
        ("Step over, backwards", 6),
        ("Step into", 7),
        ("Step out, backwards", 6),
        ("Step out", 17),
        ("Step into", 18),
    ]:
        tab.click(name)
        tab.at(step)
    frames = tab.page.get_by_label("Stack").locator("tbody tr")
    expect(frames).to_have_text(["269–", "169skip", "take returned [16, 30]"])


def test_breakpoints_and_the_event_list(open_alone):
    tab = open_alone("/")
    tab.click("Debugger", "Breaks")
    tab.page.get_by_label("Residual").fill("1O")
    tab.click("Add breakpoint")
    tab.sees("“1O” is not a whole number")
    tab.page.get_by_label("Event").select_option("leaf")
    tab.page.get_by_label("Residual").fill("..-1")
    tab.click("Add breakpoint")
    expect(tab.page.locator(".marks i")).to_have_count(2)
    tab.page.get_by_label("Speed").select_option("16")
    for name, step in [("Play", 13), ("Next match ▸", 16), ("◂ Previous match", 13)]:
        tab.click(name)
        tab.at(step)
    tab.click("Events")
    tab.page.get_by_label("Level").fill("4")
    expect(tab.page.locator(".events li")).to_have_count(4)
    tab.click("11 leaf (4, 17) [16, ∞]")
    tab.at(11)


def test_clicking_a_node_and_a_bound(open_alone):
    tab = open_alone("/?step=26")
    tab.at(26)
    tab.picture.click(position=tab.find(r"^\(3, 29\)"))
    facts = tab.page.get_by_label("Inspect").locator("dd")
    expected = [
        "40",
        "step 21",
        "step 22 (hit)",
        "[16, 30]",
        "1 node",
        "[16, 30] from (3, 17)",
        "2 nodes of",
    ]
    expect(facts).to_contain_text(expected)
    tab.click("[16, 30]")
    expect(facts).to_have_text(["(3, 17) at step 14", "(3, 29) at step 22"])
    tab.picture.click(position=tab.find(r"^\[56, 70\]"))
    expect(facts).to_have_text(["(2, 69) at step 25", "no node"])
    tab.click("step 25")
    tab.at(25)


def test_panning_zooming_and_fitting(open_alone):
    tab = open_alone("/?step=26")
    tab.at(26)
    fitted = tab.find(r"^\(2, 17\)")
    tab.click("Zoom in")
    zoomed = tab.find(r"^\(2, 17\)")
    assert zoomed["x"] > fitted["x"] + 30
    tab.picture.drag_to(
        tab.picture, source_position={"x": 300, "y": 30}, target_position={"x": 260, "y": 30}
    )
    assert tab.find(r"^\(2, 17\)")["x"] == pytest.approx(zoomed["x"] - 40, abs=4)
    expect(tab.button("Follow")).to_have_attribute("aria-pressed", "false")
    tab.click("Fit")
    assert tab.find(r"^\(2, 17\)") == fitted


def test_200_levels_of_30_digits_stay_exact(open_tab):
    items, target = uniform(200, 100, 1)
    tab = open_tab(
        f"/?items={','.join(map(str, items))}&target={target}&max_expansions=3000&step=1"
    )
    expect(tab.narration).to_contain_text(str(target))
    tab.click("Last step", "Gap", "Table")
    tab.page.locator(".bound-table .link").last.click()
    expect(tab.outcome).to_contain_text("Undecided after 3,000 expansions")
    expect(tab.page.locator(".bound-list button.bound").first).to_have_text(
        re.compile(r"\[0, \d{29}\]")
    )


def test_the_printed_algorithm_opens_at_its_first_false_step(open_tab):
    tab = open_tab("/")
    tab.click("Examples", "Algorithm 2 as printed")
    tab.at(7, 22)
    expect(tab.outcome).to_contain_text("First false step. Wrong leaf")
    tab.click("Last step")
    expect(tab.narration).to_contain_text("stores [82, 70]")


def test_each_uploaded_trace_is_checked(open_tab):
    tab = open_tab("/")
    for data, step, text in [
        (TRACE.replace(b'"low": 56', b'"low": 46'), 25, "56 = 40 + 16 lies inside"),
        (TRACE.replace(b'"k": 4, "v": 17}', b'"k": 9, "v": 17}'), 10, "fits nowhere"),
        (b"".join(TRACE.splitlines(True)[:9]), 8, "unfinished"),
        (TRACE.splitlines()[0], 0, "unfinished"),
        (TRACE.replace(b'"hit"', b'"miss"'), None, "Line 23"),
    ]:
        tab.upload("trace", "mine.jsonl", data)
        tab.sees(text)
        if step is not None:
            tab.at(step)
        tab.click("Close trace")
        tab.at(0, 26)
        tab.settle()
        expect(tab.page.get_by_text(text)).to_have_count(0)
