"""What the player is handed: the scene of one run, or of two under one clock."""

import json
from dataclasses import replace
from typing import IO, Any, TypeAlias

from enumplus._check.compare import compare
from enumplus._scene.scene import build_scene, judge, replay_steps
from enumplus._trace import format as trace_format
from enumplus._trace.recording import Recording
from enumplus._trace.tree import build_tree

Show: TypeAlias = dict[str, Any]


def encode(show: object) -> str:
    """Compact JSON that is safe inside a script element."""
    return json.dumps(show, separators=(",", ":")).replace("<", "\\u003c")


def replay_of(recording: Recording) -> Show:
    """The replay of a recording, cut to the steps that a replay holds."""
    most = replay_steps(recording.problem)
    checked = None if recording.result else judge(recording, recording.events)
    omitted = recording.omitted + max(0, len(recording.events) - most)
    first_part = replace(recording, events=recording.events[:most], omitted=omitted)
    return {"runs": [build_scene(first_part, checked=checked)]}


def excerpt_of(recording: Recording, step: int, *, unjudged: bool = False) -> Show:
    """A recording up to a step, with nothing in it that tells what comes later."""
    so_far = replace(recording, events=recording.events[:step], result=None)
    return {"runs": [build_scene(so_far, checked=(None, ""), unjudged=unjudged)]}


def read_for_replay(stream: IO[bytes]) -> Recording:
    """As much of a trace file as a replay holds."""
    head, _ = trace_format.scan(stream)
    stream.seek(0)
    return trace_format.read(stream, replay_steps(head.problem))


def replay_of_file(stream: IO[bytes]) -> Show:
    """The replay of a trace file. Steps past the replay's end are checked too."""
    recording = read_for_replay(stream)
    checked = None
    if recording.omitted:
        stream.seek(0)
        checked = judge(*trace_format.scan(stream))
    return {"runs": [build_scene(recording, checked=checked)]}


def comparison_of(one: Recording, other: Recording) -> Show:
    """Two runs side by side."""
    trees = (build_tree(one), build_tree(other))
    comparison = compare((one, other), trees)
    runs = [
        build_scene(run, tree)
        | {"alone": [int(node not in comparison.twins) for node in tree.nodes]}
        for run, tree in zip((one, other), trees, strict=True)
    ]
    return {
        "runs": runs,
        "timeline": list(zip(*comparison.timeline, strict=True)),
        "firstDifference": comparison.first_difference,
        "savings": [
            {"side": side, "node": hit.id, "nodes": nodes}
            for nodes, side, hit in comparison.savings
        ],
    }
