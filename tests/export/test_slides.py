"""The path can be read on every slide, and folding loses no node."""

import random

import pygraphviz
import pytest
from hypothesis import given, settings

import enumplus
from enumplus._export import stills
from enumplus._export.sheet import FALSE
from enumplus._scene.shows import Part
from enumplus._trace.tree import build_tree
from tests.mixed import falsified


def nodes_of(graph):
    return {int(node): dict(node.attr) for node in graph.nodes() if node.isdigit()}


@pytest.mark.parametrize("n", [8, 12])
def test_the_path_is_large_and_every_other_node_is_shown_or_counted(n):
    items = random.Random(n).sample(range(100, 1000, 2), n)
    run = enumplus.record(items, sum(items) // 2 | 1)._recording
    part = Part.of(run).first(min(150, len(run.events)))
    tree, dots = build_tree(part.recording), stills.slide_dots(part)
    for step in range(1, len(dots) + 1, 7):
        graph = pygraphviz.AGraph(string=dots[step - 1])
        drawn, node = nodes_of(graph), tree.at[step - 1]
        scale = 960 / (72 * float(graph.get_node("frame").attr["width"]))
        while node:
            assert float(drawn[node.id]["fontsize"]) * scale >= 12
            assert drawn[node.id]["label"].split()[0] == str(node.v).replace("-", "−")
            node = node.parent
        folded = sum(int(looks["label"].partition("▲")[2] or 0) for looks in drawn.values())
        assert len(drawn) + folded == sum(event.kind == "enter" for event in run.events[:step])


def test_the_slides_of_a_deep_search_follow_the_current_node():
    run = enumplus.record(range(100, 160, 2), 1901)._recording
    part = Part.of(run).first(100)
    for dot, node in zip(stills.slide_dots(part), build_tree(part.recording).at, strict=True):
        assert node.id in nodes_of(pygraphviz.AGraph(string=dot))
        assert ("are left out" in dot) == (node.k >= 13)


@settings(max_examples=10)
@given(falsified())
def test_a_false_step_stays_marked_when_it_is_folded(false):
    run, fault = false
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stills, "_LEAST_TYPE", 1000)
        dots = stills.slide_dots(Part.of(run))
    if fault <= len(build_tree(run).at):
        drawn = nodes_of(pygraphviz.AGraph(string=dots[-1]))
        assert FALSE.line in [looks["color"] for looks in drawn.values()]
