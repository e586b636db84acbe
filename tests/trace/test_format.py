import io
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._scene.shows import Part, replay_of
from enumplus._trace import format as trace_format
from tests.truth import EXAMPLE, any_options, instances, json_values

FIXTURES = Path(__file__).parents[1] / "fixtures"
VERSION_1 = (FIXTURES / "trace-v1.jsonl").read_text()
HEADER = '{"format": "enumplus-trace", "version": 1, "items": [52, 40, 30, 16], "target": 69}\n'


def read(text, encoding="utf-8"):
    return trace_format.read(io.BytesIO(text.encode(encoding)))


@given(instances() | st.just((["0.5", -3, 0, 9], "6.25")), any_options)
def test_a_trace_comes_back_whole(instance, options):
    recording = enumplus.record(*instance, **options)._recording
    back = read(b"".join(trace_format.lines(recording)).decode())
    assert (back.events, back.options) == (recording.events, recording.options)
    assert back.problem == recording.problem


@pytest.mark.parametrize(
    ("name", "problem"),
    [("trace-v1.jsonl", (EXAMPLE, 69)), ("trace-v1-decimals.jsonl", (["0.5", -3, 0, 9], 6))],
)
def test_version_1_still_opens(name, problem):
    assert enumplus.load_trace(FIXTURES / name) == enumplus.record(*problem)


def test_lines_are_as_documented():
    lines = [json.loads(line) for line in trace_format.lines(read(VERSION_1))]
    assert json.loads(HEADER).items() <= lines[0].items()
    assert lines[3] == {"event": "choose", "k": 1, "v": 69, "first": "take"}
    assert lines[11] == {"event": "leaf", "k": 4, "v": 17, "low": 16, "high": None}


@pytest.mark.parametrize("line_end", ["\r\n", "\r", " \n\n", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_windows_tools_change_nothing(encoding, line_end):
    assert read("\n" + VERSION_1.replace("\n", line_end), encoding) == read(VERSION_1)


def test_unknown_keys_are_ignored():
    assert read(VERSION_1.replace('"k"', '"note": [1], "k"')) == read(VERSION_1)


def test_half_a_last_line_is_an_early_stop():
    assert len(read(VERSION_1[:-20]).events) == 25
    with pytest.raises(enumplus.InputError, match="Line 28"):
        read(VERSION_1 + '{"eve')


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("52 40\n", "Line 1: this is not JSON"),
        ('{"event": "enter"}\n', "Line 1: a trace starts with a header"),
        (HEADER.replace("1,", "2,", 1), "newer format version “2”"),
        (HEADER.replace("52", "-52"), "positive whole numbers"),
        (HEADER.replace("52", "9" * 3001), "an item has more than 3,000 digits"),
        (HEADER + "\n[1]\n", "Line 3: each line"),
        (HEADER + '{"event": "jump", "k": 1, "v": 1}', "Line 2: .*“jump”"),
        (HEADER + '{"event": "enter", "k": 1}', '"v" is missing'),
        (HEADER + '{"event": "enter", "k": true, "v": 1}', '"k" must be a whole number'),
        (HEADER + '{"event": "hit", "k": 1, "v": 1, "low": 0}', '"high" is missing'),
        (HEADER + '{"event": "leaf", "k": 1, "v": 1, "low": 0, "high": Infinity}', "or null"),
        (HEADER + '{"event": "choose", "k": 1, "v": 1}', '"first"'),
        (HEADER + '{"event": "enter", "k": 1, "v": ' + "9" * 5000 + "}", "3,000 digits"),
        (HEADER + "[" * 50_000 + "\n", "nested"),
    ],
)
def test_a_malformed_trace_gets_its_line_and_cause(text, message):
    with pytest.raises(enumplus.InputError, match=message):
        read(text)


KEYS = "format version items target options given error event k v low high first"


@settings(max_examples=400)
@given(st.integers(0, 26), st.sampled_from(KEYS.split()), json_values, st.binary(max_size=3))
def test_any_damage_gives_a_replay_or_our_error(line, key, value, tail):
    lines = [json.loads(text) for text in VERSION_1.splitlines()]
    lines[line][key] = value
    data = "\n".join(map(json.dumps, lines)).encode() + tail
    try:
        (scene,) = replay_of(Part.of_file(io.BytesIO(data)))["runs"]
    except enumplus.InputError:
        return
    assert len(scene["stepNode"]) == len(scene["stepPhrase"])
