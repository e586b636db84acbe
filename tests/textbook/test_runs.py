"""Runs as users meet them: from `record` and the command line, in files and as exports."""

import io
import json
import random
from decimal import Decimal
from html import unescape
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pygraphviz
import pypdf
import pytest
from click.testing import CliRunner

import enumplus
from enumplus import InputError
from enumplus._cli import main
from enumplus._export.formats import export
from enumplus._export.runs.stills import slide_dots, still_dot
from enumplus._problem.problem import Problem
from enumplus._run import format as run_format
from enumplus._run.recorded import count_steps
from enumplus._scene.playback import Playback
from enumplus._scene.run import run_scene
from enumplus._textbook.recording import read_run, record
from enumplus._textbook.settings import ALGORITHMS, Settings

FIXTURES = Path(__file__).parents[1] / "fixtures"
TWELVE = random.Random(3).sample(range(100, 900), 12)
each_algorithm = pytest.mark.parametrize("algorithm", list(ALGORITHMS)[1:])


def command(words):
    return CliRunner().invoke(main, words.split())


def recorded_by(algorithm, items, target, **limits):
    return record(Problem.of(items, target), Settings.of(algorithm), **limits)


def drawn(dot):
    graph = pygraphviz.AGraph(string=dot)
    return {str(n): {key: n.attr[key] or "" for key in ("label", "penwidth", "pos")} for n in graph}


@pytest.mark.parametrize(
    ("flags", "subsets", "work", "steps"),
    [
        ("backtracking --cuts next,short --sort rising --all", [[7, 5, 3]], 15, 30),
        ("table", [[7, 5, 3]], 5 * 16, 85),
        ("one-row", [[7, 5, 3]], 16 + 9 + 10 + 11 + 13, 63),
        ("meet", [[7, 5, 3]], 8, 17),
    ],
)
def test_trace_prints_json(flags, subsets, work, steps):
    result = command(f"trace 7 6 5 3 --target 15 --json --algorithm {flags}")
    printed = {"status": "found", "subsets": subsets, "work": work, "steps": steps}
    assert (result.exit_code, json.loads(result.stdout)) == (0, printed | {"complete": True})


def test_trace_prints_json_for_enumplus_too():
    printed = json.loads(command("trace 52 40 30 16 --target 69 --json").stdout)
    assert list(printed.values()) == ["none", [], 9, 26, True]


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--algorithm memo --cuts next -o run.jsonl", "rising order"),
        ("--algorithm table --pruning none -o run.jsonl", "pruning goes with enumplus"),
        ("--all -o run.jsonl", "all goes with backtracking"),
        ("--algorithm table", "--output"),
    ],
)
def test_a_refusal_leaves_the_file_alone(flags, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("run.jsonl").write_text("mine")
    result = command(f"trace 7 3 --target 9 {flags}")
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert Path("run.jsonl").read_text() == "mine"


@each_algorithm
def test_a_saved_run_opens_and_exports_in_every_format(algorithm, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = enumplus.record(["0.2", "-0.1", 0, "0.2", "0.4"], "0.4", algorithm=algorithm)
    run.save("saved.jsonl")
    command(f"trace 0.2 -0.1 0 0.2 0.4 --target 0.4 --algorithm {algorithm} -o run.jsonl")
    assert Path("run.jsonl").read_bytes() == Path("saved.jsonl").read_bytes()
    assert read_run(Path("run.jsonl").read_bytes()) == run._recorded
    playback = Playback(run_scene(run._recorded))
    for name in "a.html", "a.dot", "a.svg", "a.png", "a.graphml", "a.jsonl":
        assert command(f"export run.jsonl --step 3 -o {name}").exit_code == 0
    words = " ".join(" ".join(ElementTree.parse("a.svg").getroot().itertext()).split())
    assert playback.sentence(3) in words
    assert "first 3 steps" in nx.read_graphml("a.graphml").graph["note"]
    assert count_steps(read_run(Path("a.jsonl").read_bytes())) == 3
    run.export("a.pdf", step=4, slides=True)
    assert len(pypdf.PdfReader("a.pdf").pages) == 4
    assert playback.scene["phrases"][1]["kind"] in unescape(run._repr_html_())


@each_algorithm
@pytest.mark.parametrize("unit", [1, 10**30])
def test_a_run_past_the_limit_shows_its_start_and_gives_the_answer(algorithm, unit):
    items, target = [item * unit for item in TWELVE], sum(TWELVE[5:]) * unit
    recorded = recorded_by(algorithm, items, target, max_steps=50, budget=300)
    [subset], scene = recorded.textbook.subsets, run_scene(recorded)
    assert (sum(items[i] for i in subset), count_steps(recorded)) == (target, 50)
    assert (scene["cut"], "Found" in scene["answer"]) == (True, True)
    assert "first 50 steps" in scene["notice"]
    assert read_run(b"".join(run_format.lines(recorded))) == recorded


def test_an_unfinished_list_of_solutions_says_so():
    words = "trace 1 1 1 1 1 1 1 1 --target 4 --algorithm backtracking --all --max-expansions 20"
    result = command(f"{words} -o -")
    assert (result.exit_code, "solutions so far" in result.stderr) == (3, True)


def test_a_wide_table_is_drawn_around_the_cells_in_use():
    playback = Playback(run_scene(recorded_by("table", TWELVE[:3], 2741)))
    nodes = drawn(still_dot(playback, "", 2742 * 2 + 2001))
    marked = {name for name, looks in nodes.items() if looks.get("penwidth") == "2.6"}
    assert marked == {"cell_0_2_2000", "cell_0_1_2000", f"cell_0_1_{2000 - TWELVE[1]}"}
    assert len(nodes) < 200
    assert len(slide_dots(playback, "", playback.last)) == 4 + 1


@pytest.mark.parametrize(("items", "is_below"), [([3, 4, 7, 2, 5], True), ([3, 4], False)])
def test_a_memo_goes_below_a_tree_that_leaves_it_no_room(items, is_below):
    playback = Playback(run_scene(recorded_by("memo", items, sum(items) - 1)))
    nodes = drawn(still_dot(playback, "", playback.last))
    heights = {name: float(looks["pos"].split(",")[1]) for name, looks in nodes.items()}
    lowest = min(height for name, height in heights.items() if name.isdigit())
    assert (heights["cell_0_0_0"] < lowest) == is_below
    assert f"cell_0_0_{sum(items) - 1}" in nodes


@pytest.mark.parametrize("algorithm", ["table", "one-row"])
def test_a_traceback_turns_left_in_the_rows_of_the_items_that_it_takes(algorithm):
    recorded = recorded_by(algorithm, [3, 34, 4, 12, 5, 2], 9)
    path = [access.cell for access in recorded.accesses if access.act == "trace"]
    assert [a.row for a, b in pairwise(path) if a.column != b.column] == [5, 3]


def test_folded_slides_lose_no_node():
    playback = Playback(run_scene(recorded_by("backtracking", TWELVE, 2741)))
    for step, dot in list(enumerate(slide_dots(playback, "", 120), 1))[::9]:
        nodes = drawn(dot)
        counts = [
            looks["label"].rpartition("▲")[2].removesuffix(r"\l")
            for looks in nodes.values()
            if "▲" in looks["label"]
        ]
        shown = sum(map(str.isdigit, nodes)) + sum(int(c) for c in counts if c.isdigit())
        assert shown == sum(opened <= step for opened in playback.nodes["opened"])


@pytest.mark.parametrize("algorithm", ["table", "one-row"])
def test_the_graph_of_a_table_leads_each_cell_to_those_it_read(algorithm):
    graph = nx.read_graphml(io.BytesIO(export(recorded_by(algorithm, [3, 5], 8), ".graphml")))
    assert graph.edges["0:2:8", "0:1:3"]["kind"] == "take"
    assert nx.is_directed_acyclic_graph(graph)
    assert graph.nodes["0:2:8"]["label"] == "T"


@pytest.mark.parametrize("name", [*list(ALGORITHMS)[1:], "program"])
def test_version_2_opens_whole(name):
    data = (FIXTURES / f"run-v2-{name}.jsonl").read_bytes()
    recorded = read_run(data)
    assert b"".join(run_format.lines(recorded)) == data
    playback = Playback(run_scene(recorded))
    assert not any("{cell" in playback.sentence(step) for step in range(playback.last + 1))
    assert ElementTree.fromstring(export(recorded, ".svg")) is not None


def test_a_programs_table_opens_at_the_blamed_cell_and_keeps_its_edit_back():
    recorded = read_run((FIXTURES / "run-v2-program.jsonl").read_bytes())
    playback = Playback(scene := run_scene(recorded))
    assert playback.sentence(playback.fault).startswith("dp[1][2] is set to True, after reading")
    assert playback.grid.cell(scene["grid"]["blamed"]["cell"]) == recorded.judgement.cell
    assert scene["verdict"]["edit"]["after"] == recorded.edit.after
    assert recorded.edit.after.strip().encode() not in export(recorded, ".dot")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b'"value":"F"', b'"value":"T"', "not those of the algorithm"),
        (b'"cell":[0,0,1]', b'"cell":[0,0,99]', "Line 3: no table has the cell"),
        (b'"cell":[0,0,1]', b'"cell":[0,0]', 'Line 3: "cell" cannot be'),
        (b'"algorithm": "table"', b'"algorithm": "guess"', "algorithm must be"),
        (b'"subsets": [[0, 1]]', b'"subsets": [[0]]', "do not meet"),
        (b'"subsets": [[0, 1]]', b'"subsets": [[0, 7]]', "do not meet"),
        (b'"width": 6', b'"width": 0', "columns"),
        (b'"accesses": ', b'"accesses": 1', "cut short"),
    ],
)
def test_a_damaged_run_is_refused(old, new, said):
    data = (FIXTURES / "run-v2-table.jsonl").read_bytes()
    assert old in data
    with pytest.raises(InputError, match=said):
        read_run(data.replace(old, new, 1))


def test_decimals_are_exact_in_json():
    result = command("trace 19.99 5.25 -3.10 --target 16.89 --algorithm meet --json")
    [subset] = json.loads(result.stdout)["subsets"]
    assert list(map(Decimal, subset)) == [Decimal("19.99"), Decimal("-3.10")]
