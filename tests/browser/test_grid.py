"""Tables, memos and the book's tree, as the player draws them in an exported page."""

import random
import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

import enumplus
from enumplus._export.html import show_page
from enumplus._problem.problem import Problem
from enumplus._run.cells import Access, Cell, Table
from enumplus._run.recorded import Edit, Judgement, Recorded
from enumplus._scene.playback import Playback
from enumplus._scene.run import run_scene
from enumplus._scene.scene import build_scene
from enumplus._scene.stores import stores_show
from enumplus._textbook.recording import record
from enumplus._textbook.settings import Settings
from tests.browser.axe import faults_in
from tests.browser.canvas import collisions, color, drawn, pictures, watched

BOOK = [3, 5, 6, 7]
TWELVE = [111, 497, 217, 372, 15, 271, 114, 392, 225, 481, 254, 284]
JAVA = """class Main {
    /* true if
       some subset fits */
    static boolean can(int[] a, int sum) {
        String note = "<b>if</b> // no comment";
        for (int s = a[0]; s <= sum; s++) dp[s] |= dp[s - a[0]];
    }
}"""


def scene_of(items, target, algorithm, **options):
    return run_scene(record(Problem.of(items, target), Settings.of(algorithm, **options)))


def faulty_scene():
    """One array, swept upwards, so that the item 1 is used twice."""
    table = Table("dp", ["0", "1"], 3, notation="{name}[{column}]", initial="false", history=True)
    accesses = [
        Access(Cell(0, 0, 0), "true", line=4),
        Access(Cell(0, 1, 1), "true", reads=[Cell(0, 1, 0)], line=6),
        Access(Cell(0, 1, 2), "true", reads=[Cell(0, 1, 1)], line=6, truth="false", wrong=True),
    ]
    recorded = Recorded(
        *("Main.java", JAVA, "can(a, 2)", [1], "2"),
        judgement=Judgement("fault", "The item 1 is used twice.", 3, 6, Cell(0, 1, 2)),
        asks="exists",
        nodes=[],
        language="java",
        tables=[table],
        accesses=accesses,
        edit=Edit(6, "for (int s = a[0]; s <= sum; s++)", "for (int s = sum; s >= a[0]; s--)"),
    )
    return run_scene(recorded)


@pytest.fixture
def show(open_tab, tmp_path):
    def open_scene(scene, step=None, **settings):
        page = tmp_path / "scene.html"
        page.write_text(show_page("Scene", {"runs": [scene]}, step), "utf-8")
        return watched(open_tab, page.as_uri(), **settings)

    return open_scene


def sums_of(items):
    return {sum(part) for size in range(len(items) + 1) for part in combinations(items, size)}


def middle(text):
    return text["left"] + text["width"] / 2


def cells_in(picture):
    """Each T or F, by the labels that a reader finds level with it and above it."""
    texts = picture["texts"]
    corner = next(t for t in texts if re.fullmatch("s( =)?", t["text"]))
    columns = [t for t in texts if t["y"] == corner["y"] and t["text"].isdigit()]
    rows = [
        t for t in texts if re.fullmatch(r"(i = )?\d+", t["text"]) and t["left"] < corner["left"]
    ]
    return {
        (int(row["text"].removeprefix("i = ")), int(column["text"])): cell
        for cell in texts
        if cell["text"] in ("T", "F")
        for row in rows
        if abs(row["y"] - cell["y"]) < 2
        for column in columns
        if abs(middle(column) - middle(cell)) < 2
    }


@pytest.mark.parametrize("algorithm", ["backtracking", "memo", "table", "one-row", "meet"])
def test_the_words_are_pythons_and_none_collide(show, algorithm):
    dice = random.Random(algorithm)
    items = [dice.randint(-20, 90) / 4 for _ in range(8)]
    scene = scene_of(items, sum(items[::2]), algorithm)
    playback, tab = Playback(scene), show(scene)
    last = int(tab.player.get_attribute("data-steps"))
    steps = [last, 1, *(dice.randint(0, last) for _ in range(10))]
    for step, (picture,) in zip(steps, pictures(tab, steps), strict=True):
        assert picture["sentence"] == playback.sentence(step)
        assert not collisions(picture["texts"])


@pytest.mark.parametrize("phone", [False, True])
def test_a_wide_table_shows_the_cell_written_and_both_cells_read(show, phone):
    tab = show(scene_of(TWELVE, 2741, "table"), phone=phone)
    sums = [sums_of(TWELVE[:i]) for i in range(13)]
    steps = random.Random(1).sample(range(2743, 13 * 2742), 12)
    for step, (picture,) in zip(steps, pictures(tab, steps), strict=True):
        i, s = divmod(step - 1, 2742)
        cells = cells_in(picture)
        taken = [(i - 1, s - TWELVE[i - 1])] if s >= TWELVE[i - 1] else []
        assert all(cells[place]["size"] >= 12 for place in [(i, s), (i - 1, s), *taken])
        assert max(cells) == (i, s)
        assert all((cell["text"] == "T") == (s in sums[i]) for (i, s), cell in cells.items())
        assert "2741" in [text["text"] for text in picture["texts"]], "the strip has the whole"


def test_a_click_on_the_strip_brings_those_cells_into_view(show):
    tab = show(scene_of(TWELVE, 2741, "table"), 3000)
    pictures(tab, [10_000])
    label = next(t for t in drawn(tab)["texts"] if t["text"] == "500")
    tab.picture.click(position={"x": middle(label), "y": label["y"] - 20})
    assert (3, 500) in cells_in(drawn(tab))
    tab.at(10_000)
    tab.click("Whole table")
    assert cells_in(drawn(tab)) == {}


def test_one_rows_history_stays_as_each_sweep_left_it(show):
    tab = show(scene_of(BOOK, 15, "one-row"))
    ((picture,),) = pictures(tab, [int(tab.player.get_attribute("data-steps"))])
    true = {place for place, cell in cells_in(picture).items() if cell["text"] == "T"}
    assert true == {(i, s) for i in range(5) for s in sums_of(BOOK[:i]) if s <= 15}


def test_stepping_by_row_and_going_to_a_cells_step(show):
    tab = show(scene_of(BOOK, 15, "table"), 20)
    tab.press("ArrowDown")
    tab.at(32)
    tab.press("ArrowRight", "ArrowUp", "ArrowUp")
    tab.at(16)
    tab.click("Step by row", "Next step", "Next step")
    tab.at(48)
    cell = cells_in(drawn(tab))[1, 3]
    tab.picture.click(position={"x": middle(cell), "y": cell["y"]})
    tab.at(20)


def test_the_debugger_knows_cells_and_passes_axe(show):
    tab = show(scene_of(BOOK, 15, "table"), 41)
    tab.click("Debugger")
    panel = tab.page.locator(".panel")
    expect(panel).to_contain_text(
        re.compile(r"\[2\]\[8\].*Made from.*\[1\]\[8\]: F.*\[1\]\[3\]: T")
    )
    tab.click("Breaks")
    tab.field("Row").fill("3..")
    tab.field("Column").fill("11")
    tab.click("Add breakpoint", "Next match ▸")
    tab.at(3 * 16 + 12)
    tab.click("Profile")
    expect(panel).to_contain_text("has 80 cells, and the run writes 80")
    tab.click("Text")
    assert faults_in(tab, ".player") == []
    panel.get_by_role("table").get_by_role("button", name="[2][5]: T").press("Enter")
    tab.at(2 * 16 + 6)


def test_a_memos_cell_is_level_with_its_node(show):
    scene = scene_of([2, 4, 6, 8, 10], 17, "memo")
    tab = show(scene)
    hits = [
        step for step, i in enumerate(scene["stepPhrase"]) if scene["phrases"][i]["kind"] == "hit"
    ]
    assert hits
    for step, (picture,) in zip(hits, pictures(tab, hits), strict=True):
        s = scene["nodes"]["label"][scene["stepNode"][step]]
        column = next(t for t in picture["texts"] if t["text"] == s and t["y"] < 50)
        assert column["color"] == color(tab, "hit")
        seen = max((t for t in picture["texts"] if t["text"] == "seen"), key=middle)
        stored = [t for t in picture["texts"] if t["text"] == "F"]
        assert any(
            abs(middle(t) - middle(column)) < 2 and 0 < seen["y"] - t["y"] < 40 for t in stored
        )


def test_the_books_tree_has_take_on_the_left_and_a_reason_under_each_dead_end(show):
    scene = scene_of(BOOK, 15, "backtracking", cuts="next,short", sort="rising", all=True)
    ((picture,),) = pictures(show(scene), [len(scene["stepPhrase"]) - 1])
    texts = sorted(picture["texts"], key=lambda t: (round(t["y"]), t["left"]))
    sums = [int(t["text"]) for t in texts if t["text"].isdigit()]
    assert sums == [0, 3, 0, 8, 3, 5, 0, 14, 8, 9, 3, 11, 5, 15, 8]
    assert len([t for t in texts if re.search("[<>] 15", t["text"])]) == 7


def test_a_programs_wrong_cell_is_shown_and_its_edit_only_on_request(show):
    tab = show(faulty_scene())
    tab.at(3)
    pictures(tab, [3])
    texts = {t["text"]: t["color"] for t in drawn(tab)["texts"]}
    assert "should be false" in texts
    assert color(tab, "fault") in texts.values()
    listing = tab.page.locator(".listing")
    assert listing.locator("li").all_text_contents() == [s.strip() for s in JAVA.split("\n")]
    assert listing.locator(".comment").all_text_contents() == ["/* true if", "some subset fits */"]
    assert "s--" not in tab.player.inner_html()
    tab.click("Show a change that passes")
    expect(listing.locator("ins")).to_have_text("for (int s = sum; s >= a[0]; s--)")


def test_each_gap_lies_under_the_false_cells_between_two_sums(show):
    items = [52, 40, 30, 16]
    tab = show(stores_show(Problem.of(items, 69))["runs"][0])
    pictures(tab, [2])
    picture = drawn(tab)
    cells = cells_in(picture)
    bars = [box for box in picture["boxes"] if box["color"] == color(tab, "path")]
    gap = next(b for b in bars if 0 < b["y"] - cells[2, 16]["y"] < 30)
    assert sums_of([30, 16]) & set(range(16, 31)) == {16, 30}
    assert gap["x"] == pytest.approx(middle(cells[2, 16]), abs=4)
    assert gap["x"] + gap["width"] == pytest.approx(middle(cells[2, 30]), abs=4)
    pictures(tab, [1])
    assert color(tab, "path") not in [box["color"] for box in drawn(tab)["boxes"]]


def test_the_nearest_sums_do_not_look_like_a_solution_and_the_rows_tell_their_scale(show):
    scene = build_scene(enumplus.record([52, 40, 30, 16, 1], 66)._recording)
    tab = show(scene)
    tab.press("End")
    edges = {t["color"] for t in drawn(tab)["texts"] if t["text"] in ("take", "skip")}
    assert color(tab, "done") in edges
    assert color(tab, "solution") not in edges
    tab.sees("V[k], scaled by row")
