"""Two runs under one clock, as assets/player/differences.js describes it."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import islice, zip_longest
from typing import Any

from enumplus._check.compare import Comparison, compare, is_whole
from enumplus._check.trees import compare_trees
from enumplus._errors import InputError
from enumplus._problem.problem import Problem
from enumplus._run.recorded import Recorded
from enumplus._scene.ints import unpacked
from enumplus._scene.run import run_scene
from enumplus._scene.scene import Scene
from enumplus._scene.shows import Part, Show
from enumplus._textbook.recording import problem_of, settings_of
from enumplus._textbook.settings import arranged
from enumplus._trace.tree import Node, Tree, build_tree

_SAVINGS_LISTED = 5


def comparison_of(
    one: Part | Recorded, other: Part | Recorded, titles: Sequence[str] = ("", "")
) -> Show:
    """Two runs side by side. A run with no title is named by its settings.

    Two trees on the items in one order are matched node by node. Others keep pace by work done.
    """
    one, other = (run.within_limit() if isinstance(run, Part) else run for run in (one, other))
    if isinstance(one, Part) and isinstance(other, Part):
        return _of_traces((one, other), titles)
    a, b = map(_problem, (one, other))
    if (sorted(a.items), a.target, a.places) != (sorted(b.items), b.target, b.places):
        raise InputError("The two runs must have the same items and the same target.")
    scenes = [_scene(run, title) for run, title in zip((one, other), titles, strict=True)]
    are_trees = all(scene["nodes"]["parent"] for scene in scenes)
    if are_trees and a.items == b.items:
        show = _of_trees((one, other), scenes)
    else:
        show = _by_work(scenes, are_trees=are_trees)
    return show | _faults((one, other), show["timeline"])


def _of_traces(parts: tuple[Part, Part], titles: Sequence[str]) -> Show:
    trees = (build_tree(parts[0].recording), build_tree(parts[1].recording))
    comparison = compare((parts[0].recording, parts[1].recording), trees)
    timeline = list(zip(*comparison.timeline, strict=True))
    scenes = []
    for part, tree, steps, title in zip(parts, trees, timeline, titles, strict=True):
        # A run's own count of steps would disagree with the slider, which counts ticks.
        end, share = _tick(steps, part.steps), len(tree.at) / max(1, part.steps)
        scene = part.scene(tree, if_cut=f"Cut at step {end:,}, {int(100 * share)}% into this run.")
        scenes.append(scene | {"title": title or scene["title"]})
    whole = [is_whole(tree) for tree in trees]
    return _matched(parts, scenes, trees, whole, comparison) | _faults(parts, timeline)


def _of_trees(runs: Sequence[Part | Recorded], scenes: Sequence[Scene]) -> Show:
    one, other = (
        build_tree(run.recording) if isinstance(run, Part) else _tree(scene)
        for run, scene in zip(runs, scenes, strict=True)
    )
    whole = [
        is_whole(tree) and not s.get("cut") for tree, s in zip((one, other), scenes, strict=True)
    ]
    return _matched(runs, scenes, (one, other), whole, compare_trees((one, other), whole))


def _matched(
    runs: Sequence[Part | Recorded],
    scenes: Sequence[Scene],
    trees: Sequence[Tree],
    whole: Sequence[bool],
    comparison: Comparison,
) -> Show:
    savings = (
        {"side": side, "node": hit.id, "nodes": nodes, "atLeast": at_least}
        for nodes, at_least, side, hit in comparison.savings
        # A hit that may be false has saved nothing.
        if (hit.closed or 0) < (_fault(runs[side]) or math.inf)
    )
    return {
        "runs": [
            scene | {"alone": [int(node in comparison.alone) for node in tree.nodes]}
            for scene, tree in zip(scenes, trees, strict=True)
        ],
        "timeline": list(zip(*comparison.timeline, strict=True)),
        "firstDifference": comparison.first_difference,
        "partial": [not is_ended for is_ended in whole],
        "savings": list(islice(savings, _SAVINGS_LISTED)),
    }


def _by_work(scenes: Sequence[Scene], *, are_trees: bool) -> Show:
    """No step is left out, and neither run starts a unit of work before the other is ready to."""
    (unit_a, a), (unit_b, b) = map(_work, scenes)
    lasts = [len(unpacked(scene["stepNode"])) - 1 for scene in scenes]
    timeline = [[0], [0]]
    for starts in (*zip_longest(a, b), (None, None)):
        ready = [last if at is None else at - 1 for at, last in zip(starts, lasts, strict=True)]
        while timeline[0][-1] < ready[0] or timeline[1][-1] < ready[1]:
            for steps, limit in zip(timeline, ready, strict=True):
                steps.append(steps[-1] + (steps[-1] < limit))
    pace = f"They keep pace by work done: a {unit_a} of A to a {unit_b} of B."
    if are_trees:
        pace += " With the items in the same order, their nodes would be matched."
    ends = [
        None if scene.get("cut") else _tick(steps, steps[-1])
        for scene, steps in zip(scenes, timeline, strict=True)
    ]
    return {"runs": scenes, "timeline": timeline, "pace": pace, "ends": ends}


def _work(scene: Scene) -> tuple[str, list[int]]:
    """A run's unit of work, and the step at which it does each one."""
    if counts := scene.get("counts"):
        return counts[0]["noun"], unpacked(counts[0]["steps"])
    return "node", scene["nodes"]["opened"]


def _problem(run: Part | Recorded) -> Problem:
    if isinstance(run, Part):
        return run.recording.problem
    return arranged(problem_of(run), settings_of(run))


def _scene(run: Part | Recorded, title: str) -> Scene:
    if isinstance(run, Recorded):
        return run_scene(run) | {"title": title or settings_of(run).title}
    scene = run.scene()
    return scene | {"title": title or f"EnumPlus, {scene['title'][0].lower()}{scene['title'][1:]}"}


def _tree(scene: Scene) -> Tree:
    """A textbook algorithm's tree, with as much in its nodes as matching needs."""
    nodes: list[Node] = []
    columns = (scene["nodes"][name] for name in ("parent", "edge", "opened", "closed"))
    for above, edge, opened, closed in zip(*columns, strict=True):
        parent, branch = nodes[above] if nodes else None, scene["edges"][edge]["label"]
        fate = scene["phrases"][scene["stepPhrase"][closed]]["kind"]
        nodes.append(Node(len(nodes), 0, 0, parent, branch, opened, closed or None, fate))
        if parent:
            parent.children[branch] = nodes[-1]
    for node in reversed(nodes):
        if node.parent:
            node.parent.size += node.size
    return Tree(nodes, [nodes[index] for index in scene["stepNode"][1:]])


def _fault(run: Part | Recorded) -> int | None:
    return run.fault if isinstance(run, Part) else None


def _faults(runs: Sequence[Part | Recorded], timeline: Sequence[Sequence[int]]) -> dict[str, Any]:
    """A comparison opens at its first false step."""
    faults = [_tick(steps, _fault(run)) for run, steps in zip(runs, timeline, strict=True)]
    return {"faults": faults, "opening": min((t for t in faults if t is not None), default=None)}


def _tick(steps: Sequence[int], step: int | None) -> int | None:
    """The tick at which a run takes a step, or its last if that one is not replayed."""
    return None if step is None else bisect_left(steps, min(step, steps[-1]))
