"""Every sample program, as it is and with each of its bugs."""

import functools
import io
import json
import sys
import typing
from contextlib import redirect_stdout
from types import GeneratorType, ModuleType

import pytest

from enumplus._programs.debugging import debug
from enumplus._run import format as program_format
from enumplus._run.recorded import timeline
from enumplus._scene.run import run_show
from tests.programs.collection import PROGRAMS
from tests.programs.plainly import outcome

BUGS = [
    pytest.param(program, bug, id=f"{name}-{index}")
    for name, program in PROGRAMS.items()
    for index, bug in enumerate(program["bugs"])
]


def plainly(source, recorded, shows, monkeypatch):
    """What a program gives for the recorded input, with no debugger near it."""
    items, target = recorded.items, json.loads(recorded.target)
    typed = f"{len(items)} {target}\n{' '.join(map(str, items))}\n"
    monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
    monkeypatch.setattr(sys, "setrecursionlimit", lambda limit: None)
    monkeypatch.setitem(sys.modules, "plain", module := ModuleType("plain"))
    names = vars(module)
    names.update(List=typing.List, cache=functools.cache)  # noqa: UP006 (judges' files name it)
    with redirect_stdout(io.StringIO()):
        exec(source, names)
    with redirect_stdout(io.StringIO()) as printed:
        try:
            result = eval(recorded.call, names | {"items": list(items), "target": target})
        except Exception as error:
            result = type(error).__name__
        result = list(result) if isinstance(result, GeneratorType) else result
    return repr((result, printed.getvalue(), names.get(shows)))


def test_the_collection_is_broad():
    assert len(PROGRAMS) >= 60
    assert len(BUGS) >= 100


@pytest.mark.parametrize("program", PROGRAMS.values(), ids=PROGRAMS)
def test_no_correct_program_is_accused(program):
    recorded = debug(program["source"], "mine.py", program.get("call"))
    judgement = recorded.judgement
    assert judgement.status == program.get("status", "correct")
    assert (judgement.step, judgement.line, recorded.edit) == (None, None, None)
    assert program["gives"] in judgement.message
    assert program.get("started", "Started") in recorded.started
    assert judgement.message.endswith(recorded.started)
    assert "slow" not in judgement.message
    assert bool(recorded.meaning) != program.get("unclear", False)
    assert not any(access.wrong for access in recorded.accesses)
    assert program_format.read(b"".join(program_format.lines(recorded))) == recorded
    [scene] = run_show(recorded)["runs"]
    assert ("search" in scene) == (recorded.asks == "bound")


def test_a_memo_hit_is_linked_to_the_first_call_with_its_arguments():
    recorded = debug(PROGRAMS["dictionary_memo"]["source"], items=[4, 2, 6, 2, 4, 8], target=13)
    [scene] = run_show(recorded)["runs"]
    nodes = scene["nodes"]
    hits = [index for index, node in enumerate(recorded.nodes) if node.hits]
    assert len(hits) == 12
    for hit in hits:
        assert nodes["source"][hit] == nodes["name"].index(nodes["name"][hit]) < hit
        phrase = scene["phrases"][scene["stepPhrase"][nodes["closed"][hit]]]
        assert "the earlier call {sourceName}" in phrase["text"]


@pytest.mark.parametrize(("program", "bug"), BUGS)
def test_each_bug_is_found_on_a_small_input(program, bug, monkeypatch, quick_edits):
    assert program["source"].count(bug["old"]) == 1
    source = program["source"].replace(bug["old"], bug["new"])
    recorded = debug(source, "mine.py", program.get("call"))
    judgement = recorded.judgement
    assert judgement.status == "fault"
    assert bug["says"] in judgement.message
    assert bug["at"] in source.split("\n")[judgement.line - 1]
    assert 1 <= judgement.step <= len(list(timeline(recorded.nodes, recorded.accesses)))
    assert len(recorded.items) <= bug.get("items", 4)
    assert program_format.read(b"".join(program_format.lines(recorded))) == recorded
    if recorded.edit:
        assert recorded.edit.after not in judgement.message
    if "plain" in program and "earlier run" not in judgement.message:
        question = recorded.items, int(recorded.target)
        right, wrong = (
            outcome(s, program["plain"], *question) for s in (program["source"], source)
        )
        assert right != wrong
    elif "call" in recorded.started and source[0] != " " and "earlier run" not in judgement.message:
        right, wrong = (
            plainly(text, recorded, program.get("shows"), monkeypatch)
            for text in (program["source"], source)
        )
        assert right != wrong
