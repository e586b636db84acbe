import random
import re
from decimal import Decimal
from itertools import pairwise
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

import enumplus
from enumplus._problem.families import uniform
from enumplus._scene.comparison import comparison_of
from enumplus._scene.narration import Narrator
from enumplus._scene.scene import build_scene
from enumplus._scene.shows import Part
from tests.browser.canvas import collisions, color, drawn, pictures, watched
from tests.truth import ALL_OPTIONS

TWELVE = [111, 497, 217, 372, 15, 271, 114, 392, 225, 481, 254, 284]


def link(items, target, page="/", **options):
    return f"{page}?{urlencode({'items': ','.join(map(str, items)), 'target': target, **options})}"


def own_problem(seed):
    dice = random.Random(seed)
    unit, size = Decimal(dice.choice(["1", "0.01"])), dice.choice([500, 10**5, 10**16])
    items = [dice.randint(-size // 4, size) * unit for _ in range(dice.choice([6, 10, 10]))]
    items += [dice.choice([0, items[0]]), dice.randint(1, size) * unit]
    return items, (sum(items) / unit // dice.choice([2, 3])) * unit


def paths(trace):
    """The residuals from the root to each step's node, in the user's scale."""
    unit, path = Decimal(10) ** -trace._recording.problem.places, []
    for event in trace.events:
        path = [*path[: event.k - 1], event.v * unit]
        yield path


def says(text, value):
    if not re.fullmatch(r"≈?−?[\d.]+(e\d+)?", text):
        return False
    written = Decimal(text.lstrip("≈").replace("−", "-"))
    rounding = Decimal("0.5").scaleb(written.as_tuple().exponent) if "≈" in text else 0
    return abs(written - value) <= rounding


def assert_readable(path, picture, ink):
    rows = min(t["left"] for t in picture["texts"] if t["text"].startswith("V["))
    in_tree = [t for t in picture["texts"] if t["left"] < rows]
    assert not collisions(in_tree)
    labels = sorted((t for t in in_tree if t["color"] == ink), key=lambda t: t["y"])
    y = 0
    for value in path:
        label = next((t for t in labels if t["y"] > y and says(t["text"], value)), None)
        assert label, f"{value} of {path} is not drawn"
        assert label["size"] >= 11
        assert 8 <= label["y"] <= picture["height"] - 8
        assert label["left"] + label["width"] <= rows - 10
        y = label["y"]


def test_the_player_alone_draws_what_the_app_does(open_tab, open_alone):
    app, alone = (watched(opener, link(TWELVE, 647)) for opener in (open_tab, open_alone))
    app.settle()
    assert pictures(alone, [90, 150]) == pictures(app, [90, 150])


@pytest.mark.parametrize("seed", range(len(ALL_OPTIONS)))
def test_the_path_is_readable_and_the_words_are_pythons(open_alone, seed):
    options = ALL_OPTIONS[seed]
    items, target = (TWELVE, 647) if seed == 0 else own_problem(seed)
    trace = enumplus.record(items, target, **options)
    tab = watched(open_alone, link(items, target, **options))
    steps = range(1, len(trace.events) + 1)
    steps = [*steps[: -1 : 1 if seed == 0 else len(steps) // 80 + 1], steps[-1]]
    every, narrator = list(paths(trace)), Narrator(build_scene(trace._recording))
    ink = color(tab, "ink")
    for step, (picture,) in zip(steps, pictures(tab, steps), strict=True):
        assert_readable(every[step - 1], picture, ink)
        assert picture["sentence"] == narrator.sentence(step)


@pytest.mark.parametrize("problem", [(TWELVE, 647), uniform(12, 60, 1)])
def test_the_path_is_readable_in_both_halves_of_a_comparison(open_tab, problem):
    tab = watched(open_tab, link(*problem, "/compare"))
    traces = [enumplus.record(*problem, pruning=pruning) for pruning in ("bounds", "exact")]
    timeline = comparison_of(*(Part.of(trace._recording) for trace in traces))["timeline"]
    every, ink = [list(paths(trace)) for trace in traces], color(tab, "ink")
    ticks = range(1, len(timeline[0]), len(timeline[0]) // 60)
    for tick, halves in zip(ticks, pictures(tab, ticks), strict=True):
        for side, picture in enumerate(halves):
            assert_readable(every[side][timeline[side][tick] - 1], picture, ink)


def test_nodes_glide_when_the_layout_changes(open_alone):
    tab = watched(open_alone, link(TWELVE, 647, step=90), "no-preference", new=True)
    tab.page.clock.install()
    tab.page.clock.pause_at(tab.page.evaluate("Date.now()") / 1000 + 60)

    def root():
        return min((t for t in drawn(tab)["texts"] if t["text"] == "647"), key=lambda t: t["y"])

    pictures(tab, [90])
    tab.page.clock.run_for(1000)
    places = [root()["left"]]
    pictures(tab, [150])
    for _ in range(30):
        places.append(root()["left"])
        tab.page.clock.run_for(16)
    distance = abs(places[-1] - places[0])
    assert distance > 40
    assert max(abs(b - a) for a, b in pairwise(places)) < distance / 4


def test_a_deep_search_keeps_its_first_decisions_as_a_trail(open_alone):
    items, target = uniform(30, 12, 1)
    trace = enumplus.record(items, target)
    step, path = max(enumerate(paths(trace), 1), key=lambda pair: (len(pair[1]), -pair[0]))
    tab = watched(open_alone, link(items, target))
    [[picture]] = pictures(tab, [step])
    heading, *trail = [t["text"] for t in picture["texts"] if t["y"] < 20]
    decisions = ["skip" if a == b else "take" for a, b in pairwise(path)]
    assert heading == f"1 to {len(trail)}"
    assert [word[0] for word in trail] == [word[0] for word in decisions[: len(trail)]]
    assert_readable(path[len(trail) :], picture, color(tab, "ink"))


def test_an_unfinished_subtree_is_not_folded_in_green(open_alone):
    items = [3.6, 4.0, -9.0, 9.0, 2.6, 0.0, 3.2, 8.8, 2.1, 3.1, 8.5, 2.6]
    tab = watched(open_alone, link(items, 19.3, algorithm="memo", step=127))
    tab.picture.click(position=tab.find(r"^\(5, 28.2\).* below"))
    tab.press("ArrowRight")
    sizes = {(t["text"], t["color"]) for t in drawn(tab)["texts"]}
    assert {("3", color(tab, "open")), ("22", color(tab, "done"))} <= sizes
    assert ("3", color(tab, "done")) not in sizes


def test_a_step_takes_the_tooltip_away(open_alone):
    tab = open_alone("/?step=8")
    tab.picture.hover(position=tab.find(r"^\(3, 17\)"))
    expect(tab.picture).to_have_attribute("title", re.compile("17"))
    tab.press("ArrowRight")
    assert tab.picture.get_attribute("title") is None


def test_a_negative_item_stays_on_one_line(open_alone):
    tab = open_alone(link([7, -5.5, 3], 4, step=4))
    whole = tab.narration.locator("span", has_text="|−5.5|")
    expect(whole).to_have_css("white-space", "nowrap")


def test_a_fold_opens_on_a_click_and_the_last_step_has_none(open_alone):
    tab = watched(open_alone, link(*uniform(12, 24, 1), step=400))
    tab.click("Debugger", "Text")
    folded = tab.page.locator(".outline li", has_text="unfold").first.inner_text()
    fold = "^" + re.escape(re.search(r"\(.*\)", folded)[0]) + ".* below"
    tab.picture.click(position=tab.find(fold))
    expect(tab.button("Follow")).to_have_attribute("aria-pressed", "false")
    assert tab.find(fold) is None
    tab.click("Follow", "Last step")
    assert tab.find("below") is None
    deepest = max(event.k for event in enumplus.record(*uniform(12, 24, 1)).events)
    assert tab.find(rf"^\({deepest}, ")


@pytest.mark.parametrize(("pruning", "spans"), [("bounds", 2), ("exact", 0)])
def test_a_memo_is_not_drawn_as_a_gap(open_alone, pruning, spans):
    tab = watched(open_alone, f"/?pruning={pruning}")
    pictures(tab, [21])
    assert sum(box["color"] == color(tab, "done") for box in drawn(tab)["boxes"]) == spans
    assert bool(tab.find(r"^17 → \[16, 30\]")) == (pruning == "exact")


def test_no_bar_stands_in_a_proven_gap_at_any_zoom(open_alone):
    tab = watched(open_alone, link(*uniform(18, 40, 1), step=4000))
    done, bars = color(tab, "done"), {color(tab, "bin"), color(tab, "bar")}
    for name in ["Gap", "Gap", *["Zoom the number lines in"] * 4]:
        tab.click(name)
        picture = drawn(tab)
        gaps = [box for box in picture["boxes"] if box["color"] == done and box["width"] > 8]
        assert gaps
        for gap in gaps:
            foot = pytest.approx(gap["y"] + gap["height"])
            row = [
                b for b in picture["boxes"] if b["color"] in bars and b["y"] + b["height"] == foot
            ]
            inner = (gap["x"] + 2, gap["x"] + gap["width"] - 2)
            assert not [b for b in row if b["x"] < inner[1] and b["x"] + b["width"] > inner[0]]
        words = [t["text"] for t in picture["texts"]]
        inexact = [w for w in words if re.fullmatch(r"V\[(\d|10)\]", w)]
        assert sum(w.startswith(("binned", "estimate")) for w in words) == len(inexact) > 0


def test_the_top_row_counts_the_users_own_subsets(open_alone):
    tab = open_alone(link([1, 2, -3, 0, 0], 0))
    tab.at(0)
    assert tab.find("^8 subsets with the sum 0, drawn at 3$")


def test_the_table_counts_a_levels_bounds_and_lists_them_all(open_alone):
    problem = uniform(12, 24, 1)
    stored = [e for e in enumplus.record(*problem).events if e.kind == "store" and e.k == 7]
    tab = open_alone(link(*problem, step=10**6))
    tab.click("Table")
    link_to_all = tab.page.get_by_title("Show all of V[7]")
    expect(link_to_all).to_have_text(f"{len(stored)} bounds")
    link_to_all.click()
    expected = [f"[{e.low}, {e.high}]" for e in sorted(stored)]
    expect(tab.page.get_by_label("All of V[7]").locator(".bound")).to_have_text(expected)


def test_the_profile_counts_each_level_and_goes_there(open_alone):
    events = enumplus.record(TWELVE, 647).events
    tab = open_alone(link(TWELVE, 647))
    tab.click("Debugger", "Profile")
    counts = [sum(e[:2] == (kind, 8) for e in events) for kind in ("enter", "hit", "store")]
    row = tab.page.locator(".profile tbody tr").nth(7)
    expect(row.locator("td")).to_have_text([str(n) for n in (8, *counts, 2**5)])
    row.click()
    tab.at(next(step for step, e in enumerate(events, 1) if e.k == 8))
    largest = tab.page.locator(".profile li button").first
    largest.click()
    k, v = map(int, re.findall(r"\d+", largest.inner_text()))
    assert events[int(tab.player.get_attribute("data-step")) - 1][:3] == ("enter", k, v)


@pytest.mark.parametrize("page", ["/", "/compare"])
def test_space_plays_while_presenting(open_tab, page):
    tab = open_tab(page)
    tab.button("Present").press("Enter")
    tab.page.wait_for_function("document.fullscreenElement !== null")
    tab.press(" ")
    expect(tab.button("Pause")).to_be_visible()
    expect(tab.button("Present")).to_have_attribute("aria-pressed", "true")
    assert tab.page.evaluate("document.fullscreenElement !== null")


def test_a_false_step_keeps_its_marks(open_alone):
    tab = open_alone("/?example=preprint&step=21")
    tab.at(21)
    assert tab.find(r"^\(4, −13\).*first false step")
    expect(tab.page.locator(".code .false")).to_have_text("if v ≤ 0 return [−a[k+1], 0]")
    tab.click("Go to the first false step, 7")
    tab.at(7)


def test_on_a_phone_the_debugger_lies_clear_of_the_controls(open_tab):
    tab = open_tab("/?step=22", phone=True)
    tab.click("Debugger", "Profile", "Stack")
    controls, spoken, drawer = (
        tab.page.locator(part).bounding_box() for part in (".controls", ".spoken", ".drawer")
    )
    assert controls["y"] + controls["height"] <= spoken["y"] + 1
    assert spoken["y"] + spoken["height"] <= drawer["y"]
