import re
import sys
from xml.etree import ElementTree

import networkx as nx
import pypdf
import pytest

import enumplus
from enumplus._problem.families import uniform
from tests.truth import EXAMPLE

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def trace():
    return enumplus.record(EXAMPLE, 69)


def svg_nodes(path):
    groups = (g for g in ElementTree.parse(path).iter(f"{SVG}g") if g.get("class") == "node")
    texts = [list(group.iter(f"{SVG}text")) for group in groups]
    return {" ".join(t.text for t in lines): float(lines[0].get("x")) for lines in texts}


def test_svg_shows_the_tree_at_a_step_with_skip_on_the_left(trace, tmp_path):
    trace.export(tmp_path / "a.svg", step=14)
    nodes = svg_nodes(tmp_path / "a.svg")
    assert {name for name in nodes if "k =" not in name} == {
        "69",
        "17",
        "17 [16, 30]",
        "17 [16, ∞]",
        "−13 [−∞, 0]",
    }
    trace.export(tmp_path / "b.svg")
    nodes = svg_nodes(tmp_path / "b.svg")
    assert nodes["69 [46, ∞]"] < nodes["29 [16, 30]"] < nodes["−23 [−∞, 0]"]


def test_png_and_pdf(trace, tmp_path):
    trace.export(tmp_path / "a.PNG")
    assert (tmp_path / "a.PNG").read_bytes().startswith(b"\x89PNG")
    trace.export(tmp_path / "a.pdf", slides=True)
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert len(pages) == 26
    assert len({tuple(page.mediabox) for page in pages}) == 1
    assert "Step 22: hit" in " ".join(pages[21].extract_text().split())


def test_a_missing_extra_gives_its_install_command(trace, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygraphviz", None)
    with pytest.raises(enumplus.InputError, match="pip install pygraphviz pypdf"):
        trace.export(tmp_path / "a.png")


def test_the_graph_links_each_hit_to_its_source(trace):
    graph = trace.to_networkx()
    hits = [(a, b) for a, b, kind in graph.edges(data="kind") if kind == "hit"]
    assert [[(graph.nodes[n]["k"], graph.nodes[n]["v"]) for n in hit] for hit in hits] == [
        [(3, 29), (3, 17)]
    ]
    graph.remove_edges_from(hits)
    assert nx.is_arborescence(graph)
    assert len(graph) == 9


@pytest.mark.parametrize("scale", [1, 2**70])
def test_graphml_keeps_numbers_exact(scale, tmp_path):
    enumplus.record([item * scale for item in EXAMPLE], 69 * scale).export(tmp_path / "a.graphml")
    graph = nx.read_graphml(tmp_path / "a.graphml")
    assert int(graph.nodes["0"]["low"]) == 68 * scale
    assert graph.number_of_edges() == 9


def test_the_html_file_is_small_and_refers_to_nothing(trace, tmp_path):
    trace.export(tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert len(page.encode()) < 300_000
    assert set(re.findall(r"https?://[^\s\"']+", page)) == {"http://www.w3.org/2000/svg"}


@pytest.mark.parametrize(
    ("name", "settings", "message"),
    [
        ("a.gif", {}, "“.gif”"),
        ("a.svg", {"step": 27}, "from 0 to 26"),
        ("a.svg", {"slides": True}, "must end in .pdf"),
    ],
)
def test_a_refused_export_leaves_the_old_file(trace, tmp_path, name, settings, message):
    (tmp_path / name).write_text("old")
    with pytest.raises(enumplus.InputError, match=message):
        trace.export(tmp_path / name, **settings)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_figure_has_a_limit(tmp_path):
    with pytest.raises(enumplus.InputError, match="earlier step"):
        enumplus.record(*uniform(20, 40, 1)).export(tmp_path / "a.svg")
