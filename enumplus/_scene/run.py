"""The scene of a run, as assets/player/types.js describes it: a program's or the textbook's."""

from typing import Any

from enumplus._run.recorded import Recorded, timeline
from enumplus._scene.grid import grid_layer
from enumplus._scene.ints import packed
from enumplus._scene.voices.meet import MeetVoice
from enumplus._scene.voices.program import ProgramVoice
from enumplus._scene.voices.tables import OneRowVoice, TableVoice
from enumplus._scene.voices.tree import TreeVoice
from enumplus._scene.voices.voice import Voice
from enumplus._textbook.recording import settings_of

_VOICES: dict[str, type[Voice]] = {
    "backtracking": TreeVoice,
    "memo": TreeVoice,
    "table": TableVoice,
    "one-row": OneRowVoice,
    "meet": MeetVoice,
}


def run_show(recorded: Recorded) -> dict[str, Any]:
    """What the player is handed. It opens where a program goes wrong, or is stopped."""
    return {"runs": [run_scene(recorded)], "opening": recorded.judgement.step}


def run_title(recorded: Recorded) -> str:
    return _voice(recorded).title()


def run_scene(recorded: Recorded) -> dict[str, Any]:
    voice, nodes, judgement = _voice(recorded), recorded.nodes, recorded.judgement
    steps = list(timeline(nodes, recorded.accesses))
    opened, closed = [0] * len(nodes), [0] * len(nodes)
    for number, step in enumerate(steps, 1):
        if step.enters is not None:
            (opened if step.enters else closed)[step.node] = number
    phrases = [voice.question(), *map(voice.phrase, steps)]
    if judgement.step and judgement.line:
        phrases[judgement.step] = phrases[judgement.step]._replace(line=judgement.line)
    index = {phrase: i for i, phrase in enumerate(dict.fromkeys(phrases))}
    # Only a table's steps are regular enough to gain by packing.
    column = list if nodes else packed
    scene: dict[str, Any] = {
        "nodes": {
            "parent": [node.parent for node in nodes],
            "edge": [],
            "opened": opened,
            "closed": closed,
            "source": [node.repeats for node in nodes],
        },
        "edges": [],
        "stepNode": column([-1, *(step.node for step in steps)]),
        "stepPhrase": column([index[phrase] for phrase in phrases]),
        "phrases": [phrase._asdict() for phrase in index],
        "answerNodes": [],
        "verdict": None,
    }
    if recorded.tables:
        scene["grid"] = grid_layer(voice, steps)
    voice.complete(scene, steps)
    return scene


def _voice(recorded: Recorded) -> Voice:
    return _VOICES.get(settings_of(recorded).algorithm, ProgramVoice)(recorded)
