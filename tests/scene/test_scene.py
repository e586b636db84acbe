import io
import json
from dataclasses import replace

import pytest

import enumplus
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._scene.shows import Part, encode, excerpt_of, replay_of
from enumplus._search.options import Options
from enumplus._trace import format as trace_format
from enumplus._trace.recording import record
from tests.truth import EXAMPLE


def scene_of(items, target, **options):
    return replay_of(enumplus.record(items, target, **options)._recording)["runs"][0]


@pytest.mark.parametrize(
    ("items", "target", "answer"),
    [
        (EXAMPLE, 69, "No subset sums to 69. Nearest: 68 = 52 + 16, 70 = 40 + 30."),
        (EXAMPLE, 150, "No subset sums to 150. Nearest: 138 = 52 + 40 + 30 + 16."),
        (EXAMPLE, 0, "Found: the target 0 is met by the empty subset."),
        (["0.50", -3, 9], "6.5", "Found: 6.5 = 0.50 + (−3) + 9."),
    ],
)
def test_the_answer_is_the_same_from_the_solver_and_from_its_file(items, target, answer):
    assert scene_of(items, target)["answer"] == answer
    data = b"".join(trace_format.lines(enumplus.record(items, target)._recording))
    from_file = replay_of(Part.of_file(io.BytesIO(data)))["runs"][0]["answer"]
    assert from_file.replace("6.50", "6.5") == answer


def test_an_undecided_answer_is_marked_unproven():
    assert "unproven: 68 = 52 + 16, 82" in scene_of(EXAMPLE, 69, max_expansions=3)["answer"]


def test_large_numbers_travel_as_text():
    scene = json.loads(encode(scene_of([2**70 + 1, 2**70, 5], 2**70 + 3)))
    assert scene["search"]["v"][0] == str(2**70 + 3)
    assert scene["search"]["rows"][0]["bars"]["sums"][2] == str(2**70)


def test_bars_say_how_exact_they_are():
    rows = scene_of(*uniform(24, 40, 1), max_expansions=5)["search"]["rows"]
    kinds = [row["bars"]["kind"] for row in rows]
    assert list(dict.fromkeys(kinds)) == ["estimate", "binned", "exact"]


def test_a_long_search_replays_its_first_part_and_still_answers():
    (scene,) = replay_of(record(Problem.of(EXAMPLE, 69), Options(), 10))["runs"]
    assert len(scene["stepNode"]) == 11
    assert scene["notice"] == "This replays the first 10 of 26 steps."
    assert "68 = 52 + 16" in scene["answer"]


def test_a_fault_past_the_replays_end_is_still_found(monkeypatch):
    monkeypatch.setenv("ENUMPLUS_MAX_STEPS", "10")
    data = b"".join(trace_format.lines(enumplus.record(EXAMPLE, 69)._recording))
    false = io.BytesIO(data.replace(b'"low": 68', b'"low": 67'))
    (scene,) = replay_of(Part.of_file(false))["runs"]
    assert (len(scene["stepNode"]), scene["verdict"]["step"]) == (11, 26)


def test_an_excerpt_holds_nothing_of_what_comes_later():
    (scene,) = excerpt_of(enumplus.record(EXAMPLE, 69)._recording, 4)["runs"]
    assert (scene["search"]["v"], scene["nodes"]["closed"]) == (["69", "17"], [0, 0])
    assert (scene["answer"], scene["verdict"]) == ("", None)


@pytest.mark.parametrize("pruning", ["exact", "bounds"])
def test_taking_all_that_is_left_is_not_credited_to_a_table(pruning):
    scene = scene_of([19, 15, 10, 5, 2], 21, pruning=pruning)
    assert scene["phrases"][scene["stepPhrase"][-1]]["text"].endswith("Take it all.")
    assert scene["nodes"]["source"][-1] == -1


def test_a_long_answer_gives_both_nearest_sums_first():
    items = [10**15 + 2 * i for i in range(12)]
    target = 6 * 10**15 + 61
    assert f"Nearest: {target - 1} and {target + 1}. " in scene_of(items, target)["answer"]


def test_a_fault_in_a_trace_of_decimals_names_its_units_first():
    recording = enumplus.record([5.2, 4, 3, 1.6], 6.9)._recording
    events = [*recording.events[:-1], recording.events[-1]._replace(high=71)]
    [scene] = replay_of(replace(recording, events=events, result=None))["runs"]
    assert scene["verdict"]["message"].startswith("Counting in units of 0.1, as the file does: (1,")
