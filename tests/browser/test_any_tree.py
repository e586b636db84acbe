"""The stage with a scene that knows nothing of subset sum."""

import random

import pytest

from enumplus._export.html import show_page
from tests.browser.canvas import collisions, pictures, watched


def random_calls(seed, widest):
    """A scene, and each step's path of labels."""
    dice = random.Random(seed)
    nodes = {name: [] for name in ("parent", "edge", "opened", "closed", "source", "label")}
    at, phrases, paths = [-1], [0], [[]]

    def call(parent, edge, path):
        node = len(nodes["parent"])
        path = [*path, f"i={node}, left={dice.randrange(1000)}"]
        for name, value in zip(nodes, (parent, edge, len(at), 0, -1, path[-1]), strict=True):
            nodes[name].append(value)
        at.append(node), phrases.append(1), paths.append(path)
        for child in range(dice.randint(node == 0, widest) if len(path) < 9 and node < 150 else 0):
            call(node, child, path)
        nodes["closed"][node] = len(at)
        at.append(node), phrases.append(2), paths.append(path)

    call(-1, 0, [])
    looks = {"open": "running", "done": "returned"}
    scene = {
        "title": "Calls",
        "words": {"node": "call", "level": "depth", "result": "", "source": "", "looks": looks},
        "nodes": nodes | {"result": ["False"] * len(nodes["parent"])},
        "edges": [{"label": f"j = {j}", "dashed": False} for j in range(widest)],
        "stepNode": at,
        "stepPhrase": phrases,
        "phrases": [{"kind": kind, "line": 0, "text": ""} for kind in (None, "enter", "return")],
        "code": [],
        "answer": "Done.",
        "answerNodes": [],
        "verdict": None,
        "notice": "",
    }
    return scene, paths


@pytest.mark.parametrize("widest", [3, 6, 40])
def test_the_path_is_whole_with_any_number_of_children(open_tab, tmp_path, widest):
    scene, paths = random_calls(1, widest)
    (tmp_path / "calls.html").write_text(show_page("Calls", {"runs": [scene]}), "utf-8")
    tab = watched(open_tab, (tmp_path / "calls.html").as_uri())
    steps = range(1, len(paths), 3)
    assert len(steps) > 50
    for step, (picture,) in zip(steps, pictures(tab, steps), strict=True):
        texts = {t["text"]: t for t in picture["texts"]}
        assert all(texts[label]["size"] >= 11 for label in paths[step])
        assert not collisions(picture["texts"])
        assert not any(text.startswith("V[") for text in texts)
