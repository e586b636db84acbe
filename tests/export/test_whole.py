"""What is cut says so, and the verdict covers what was cut."""

import io
import json
import re

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus._check.checker import check
from enumplus._export.formats import export
from enumplus._export.trace_file import trace_of_search
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._trace import format as trace_format
from enumplus._ui.shell import work
from tests.mixed import falsified, recordings
from tests.truth import EXAMPLE

few = settings(max_examples=40)


def file_of(run):
    return work.TraceFile("mine.jsonl", b"".join(trace_format.lines(run)))


def within(steps, function, *arguments):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ENUMPLUS_MAX_STEPS", str(steps))
        return function(*arguments)


def shared(source, suffix, steps):
    return within(steps, work.exported, source, suffix, None, False)


@few
@given(recordings(), st.integers(1, 9))
def test_a_shared_trace_has_the_steps_past_the_replay(run, steps):
    for source in (work.Search(run.problem, run.options), file_of(run)):
        again = trace_format.read(io.BytesIO(shared(source, ".jsonl", steps)))
        assert (again.problem, again.events, again.error) == (run.problem, run.events, None)


@few
@given(recordings(), st.integers(0, 900))
def test_a_trace_too_large_to_share_says_what_it_lacks(run, most_bytes):
    again = trace_format.read(io.BytesIO(trace_of_search(run.problem, run.options, most_bytes)))
    kept, steps = len(again.events), len(run.events)
    assert again.events == run.events[:kept]
    assert check(again).ok if kept == steps else f"first {kept} of {steps} " in check(again).message


@few
@given(falsified(), st.integers(1, 30))
def test_every_export_of_a_false_trace_names_the_false_step(false, steps):
    run, fault = false
    told, is_cut = f"Step {fault} is false", steps < len(run.events)
    cut = f"first {steps} of {len(run.events)} steps"

    page = shared(file_of(run), ".html", steps).decode()
    (scene,) = json.loads(re.search(r'id="scene">(.*?)</script>', page)[1])["show"]["runs"]
    assert (scene["verdict"]["status"], scene["verdict"]["step"]) == ("fault", fault)
    assert (cut in scene["notice"]) == is_cut

    note = nx.read_graphml(io.BytesIO(shared(file_of(run), ".graphml", steps))).graph["note"]
    assert told in note
    assert (cut in note) == is_cut

    if is_cut:
        error = trace_format.read(io.BytesIO(export(run, ".jsonl", steps))).error
        assert told in error
        assert cut in error


@few
@given(falsified(), st.integers(1, 60), st.sampled_from([0, 1]))
def test_a_comparison_opens_at_the_false_step(false, steps, side):
    run, fault = false
    sources = [work.Search(run.problem, run.options)]
    sources.insert(side, file_of(run))
    show = json.loads(within(steps, work.comparison, *sources))
    assert show["runs"][side]["verdict"]["step"] == fault
    assert show["faults"][1 - side] is None
    assert (
        show["opening"] == show["faults"][side] == show["timeline"][side].index(min(fault, steps))
    )
    assert [s[-1] for s in show["timeline"]] == [len(r["stepNode"]) - 1 for r in show["runs"]]


def test_a_comparison_names_the_sliders_step_at_which_a_run_is_cut():
    problem = Problem.of(EXAMPLE, 69)
    sources = (work.Search(problem, Options(pruning=pruning)) for pruning in ("bounds", "none"))
    show = json.loads(within(24, work.comparison, *sources))
    # A waits at its hit for B's steps 23 and 24.
    assert [run["notice"] for run in show["runs"]] == [
        "Cut at step 26, 92% into this run.",
        "Cut at step 24, 75% into this run.",
    ]
