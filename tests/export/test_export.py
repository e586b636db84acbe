import re
import subprocess
import sys
from xml.etree import ElementTree

import igraph
import networkx as nx
import pypdf
import pytest
from click.testing import CliRunner

import enumplus
from enumplus._cli import main
from enumplus._export.html import notebook_view
from enumplus._problem.families import uniform
from tests.truth import EXAMPLE

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def trace():
    return enumplus.record(EXAMPLE, 69)


def svg_nodes(path):
    """The tree's nodes, which have numbers for names, by their text."""
    groups = (g for g in ElementTree.parse(path).iter(f"{SVG}g") if g.get("class") == "node")
    texts = [list(g.iter(f"{SVG}text")) for g in groups if g.findtext(f"{SVG}title").isdigit()]
    return {" ".join(t.text for t in lines): float(lines[0].get("x")) for lines in texts}


def test_svg_shows_the_tree_at_a_step_with_skip_on_the_left(trace, tmp_path):
    trace.export(tmp_path / "a.svg", step=14)
    nodes = svg_nodes(tmp_path / "a.svg")
    assert set(nodes) == {
        "69",
        "17",
        "17 [16, 30]",
        "17 [16, ∞]",
        "−13 [−∞, 0]",
    }
    trace.export(tmp_path / "b.svg")
    nodes = svg_nodes(tmp_path / "b.svg")
    assert nodes["69 [46, ∞]"] < nodes["29 [16, 30]"] < nodes["−23 [−∞, 0]"]


def test_png_and_pdf(trace, tmp_path, capfd):
    trace.export(tmp_path / "a.PNG")
    assert (tmp_path / "a.PNG").read_bytes().startswith(b"\x89PNG")
    trace.export(tmp_path / "a.pdf", slides=True)
    pages = pypdf.PdfReader(tmp_path / "a.pdf").pages
    assert len(pages) == 26
    assert {tuple(page.mediabox) for page in pages} == {(0, 0, 960, 540)}
    words = " ".join(pages[21].extract_text().split())
    assert "Step 22 of 26" in words
    assert "29 lies inside [16, 30], found earlier for 17." in words
    assert "Warning:" not in capfd.readouterr().err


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


@pytest.mark.parametrize("scale", [1, 2**46 + 1, 2**50 + 1, 2**70 + 1])
def test_graphml_keeps_numbers_exact_in_networkx_and_igraph(scale, tmp_path):
    trace = enumplus.record([item * scale for item in EXAMPLE], 69 * scale)
    trace.export(tmp_path / "a.graphml")
    graph = nx.read_graphml(tmp_path / "a.graphml")
    assert int(graph.nodes["0"]["low"]) == 68 * scale
    assert graph.number_of_edges() == 9
    residuals = igraph.Graph.Read_GraphML(str(tmp_path / "a.graphml")).vs["v"]
    assert [int(v) for v in residuals] == [e.v for e in trace.events if e.kind == "enter"]


def test_graphml_names_its_units(tmp_path):
    enumplus.record(["19.99", "-3.10"], "16.89").export(tmp_path / "a.graphml")
    note = nx.read_graphml(tmp_path / "a.graphml").graph["note"]
    assert "units of 0.01" in note
    assert "target raised by 3.10" in note


def test_an_untrusted_notebook_shows_text(trace):
    inside = re.fullmatch(r"<iframe [^<>]*>([^<>]*)</iframe>", notebook_view(trace._recording))[1]
    assert inside.startswith("EnumPlus: ⟨52, 40, 30, 16⟩, target 69; 26 steps. To see the replay")


@pytest.mark.parametrize(
    ("flags", "start"),
    [([], b"<!doctype html>"), (["--format", "dot"], b"digraph"), (["--slides"], b"%PDF")],
)
def test_the_command_exports_from_stdin_to_stdout(flags, start, trace, tmp_path):
    trace.save(tmp_path / "a.jsonl")
    arguments = ["export", "-", "-o", "-", "--step", "2", *flags]
    result = CliRunner().invoke(main, arguments, input=(tmp_path / "a.jsonl").read_bytes())
    assert (result.exit_code, result.stdout_bytes[: len(start)]) == (0, start)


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


@pytest.mark.skipif(sys.platform != "linux", reason="limits the address space as Linux does")
def test_svg_works_in_the_address_space_of_a_shared_server(trace, tmp_path):
    trace.save(tmp_path / "run.jsonl")
    command = 'ulimit -v 4194304 && exec "$0" -m enumplus export run.jsonl -o run.svg'
    subprocess.run(["sh", "-c", command, sys.executable], cwd=tmp_path, check=True)
    assert "69 [68, 70]" in svg_nodes(tmp_path / "run.svg")
