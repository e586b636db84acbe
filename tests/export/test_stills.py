"""What a still figure shows is true, by brute force."""

import re
from collections import defaultdict
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

import pygraphviz
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._export import figures
from enumplus._export.formats import export
from enumplus._export.layout import columns
from enumplus._export.sheet import DONE, FALSE
from enumplus._export.stills import slide_dots
from enumplus._scene.narration import Narrator
from enumplus._scene.shows import Part
from enumplus._trace.tree import build_tree
from tests.mixed import falsified, recordings
from tests.truth import EXAMPLE, nearest, sum_counts

few = settings(max_examples=40)


class Mark(NamedTuple):
    name: str
    text: str
    left: float
    width: float
    y: float
    colour: str
    fill: str


def marks(dot):
    def mark(node):
        x, y = map(float, node.attr["pos"].split(","))
        width = 72 * float(node.attr["width"])
        text = node.attr["label"].removesuffix(r"\l")
        return Mark(
            str(node), text, x - width / 2, width, y, node.attr["color"], node.attr["fillcolor"]
        )

    graph = pygraphviz.AGraph(string=dot)
    return [mark(node) for node in graph.nodes()]


def still(run, step=None):
    return marks(export(run, ".dot", step).decode())


def words(figure):
    return " ".join(mark.text for mark in figure if mark.text)


def rows(figure):
    """What is drawn after each row's name, by level."""
    found, k = defaultdict(list), None
    for mark in figure:
        if name := re.fullmatch(r"V\[(\d+)\]", mark.text):
            k = int(name[1])
        elif k:
            found[k].append(mark)
    return found


def amounts(text):
    found = re.findall(r"−?(?:∞|\d[\d.]*\d|\d)", text)
    return [None if "∞" in x else Decimal(x.replace("−", "-")) for x in found]


@few
@given(recordings(), st.data())
def test_a_still_has_the_players_sentence_and_the_true_bounds_so_far(run, data):
    step = data.draw(st.integers(0, len(run.events)))
    figure = still(run, step)
    assert Narrator(Part.of(run).scene()).sentence(step) in words(figure)
    assert f"Step {step} of {len(run.events)}." in words(figure)

    sizes = sorted((abs(item) for item in run.problem.given if item), reverse=True)
    is_memo = run.options.pruning == "exact"
    for k, row in rows(figure).items():
        stored = [e.v for e in run.events[:step] if (e.kind, e.k) == ("store", k)]
        residuals = sorted(Decimal(v).scaleb(-run.problem.places) for v in stored)
        truth = [[v, *nearest(sizes[k - 1 :], v)][not is_memo :] for v in residuals]
        if "stand-in" in words(figure):
            truth = [[sum(sizes) if end is None else end for end in entry] for entry in truth]
        shown = [amounts(mark.text) for mark in row if "[" in mark.text]
        more = sum(amounts(mark.text)[0] for mark in row if "more" in mark.text)
        assert shown == [entry for entry in truth if entry in shown]
        assert len(shown) + more == len(truth)

        ticks = [mark.left + mark.width / 2 for mark in row if mark.colour == "black"]
        spans = [mark for mark in row if mark.colour == DONE.line and not mark.text]
        assert len(ticks) == len(sum_counts(sizes[k - 1 :]))
        for span in spans:
            if is_memo:
                assert span.width < (max(ticks) - min(ticks)) / 50
            else:
                assert not any(span.left + 0.2 < x < span.left + span.width - 0.2 for x in ticks)


@few
@given(recordings())
def test_the_last_still_answers_in_the_users_own_numbers(run):
    items, target = run.problem.given, run.problem.given_target
    text = words(still(run))
    assert amounts(re.search(r"Items (.*?; target \S+)", text)[1]) == [*items, target]
    assert ("Negative items are drawn as positive" in text) == (min(items) < 0)
    answer = re.search(r"(Found|Nearest): (.*?)\.( |$)", text)[2]
    if target:
        sums = [amounts(equation) for equation in answer.split(", ")]
        assert {total for total, *_ in sums} == set(nearest(items, target)) - {None}
        assert all(sum(parts) == total and set(parts) <= set(items) for total, *parts in sums)


@few
@given(falsified(), st.data())
def test_a_false_step_is_named_and_marked_and_nothing_after_it_is_vouched_for(false, data):
    run, fault = false
    step = data.draw(st.integers(0, len(run.events)))
    figure, tree = still(run, step), build_tree(run)
    assert f"Step {fault} is false" in words(figure)
    assert not re.search("Found:|Nearest:", words(figure))
    marked = [int(mark.name) for mark in figure if mark.fill == FALSE.fill and mark.name.isdigit()]
    assert marked == [node.id for node in tree.at[fault - 1 : min(fault, step)]]
    green = [m for row in rows(figure).values() for m in row if m.fill == DONE.fill]
    assert len(green) <= sum(e.kind == "store" for e in run.events[: min(step, fault - 1)])


@few
@given(recordings())
def test_nodes_never_overlap_and_skip_stands_left_of_take(run):
    tree = build_tree(run)
    places, level = columns(tree), tree.nodes[:1]
    assert min(places.values()) == 0
    while level:
        assert all(places[b] - places[a] >= 1 for a, b in pairwise(level))
        level = [child for node in level for _, child in sorted(node.children.items())]


def test_on_slides_nothing_moves():
    run = enumplus.record(EXAMPLE, 69)._recording
    dots = slide_dots(Part.of(run))
    places = {(m.name, m.left, m.y) for dot in dots for m in marks(dot) if m.name.isdigit()}
    assert len(places) == 9
    assert len({ElementTree.fromstring(figures.svg(dot)).get("viewBox") for dot in dots[::12]}) == 1


@pytest.mark.parametrize("error", ['<b>"x"</b> &amp; \\N \\l \\', "<html>"])
def test_a_traces_own_text_stays_text(error):
    run = enumplus.record(EXAMPLE, 69)._recording
    broken = replace(run, events=run.events[:5], result=None, error=f"\0{'.' * 90} {error}")
    assert error in ElementTree.fromstring(export(broken, ".svg")).itertext()
