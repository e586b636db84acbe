"""What `traced` and `check` say about the ways in which people write set_sum."""

import io
from math import inf

import pytest

import enumplus
from enumplus._trace import format as trace_format
from tests.truth import EXAMPLE


def written(*, first=1, guarded=False, whole=True, tables=None, level=lambda k: k, after=None):
    """`whole` stops at v = S_k, and `after` stands in for the result once there is a solution."""

    def set_sum(k, v):
        total = sum(EXAMPLE[k - first :])
        if v == 0 or (whole and v == total):
            return v, v
        if not 0 < v <= total:
            return (-inf, 0) if v < 0 else (total, inf)
        for low, high in (tables or {}).get(level(k), ()):
            if low < v < high:
                return low, high
        item = EXAMPLE[k - first]
        skip = set_sum(k + 1, v)
        take = (-inf, 0) if guarded and v < item else set_sum(k + 1, v - item)
        if None in (skip, take):
            return None
        bound = max(skip[0], take[0] + item), min(skip[1], take[1] + item)
        if tables is not None:
            tables.setdefault(level(k), []).append(bound)
        return after() if after and bound == (v, v) else bound

    set_sum = enumplus.traced(EXAMPLE, max_steps=500)(set_sum)
    return set_sum


@pytest.mark.parametrize("style", [{"guarded": True}, {"whole": False}, {}])
def test_correct_styles_are_accepted_and_replayed(style):
    for target in range(-1, 140):
        assert enumplus.check(written(**style).record(target)).ok
    assert "<iframe" in written(**style).record(69)._repr_html_()


@pytest.mark.parametrize(
    ("after", "said"),
    [
        (lambda: None, "finally returns “None”, not (68, 68)"),
        (lambda: (0, 1), "finally returns"),
        (lambda: 1 / 0, "raised ZeroDivisionError"),
    ],
)
def test_a_solution_that_is_lost_is_a_fault(after, said, tmp_path):
    written(after=after).record(68).save(tmp_path / "run.jsonl")
    trace = enumplus.load_trace(tmp_path / "run.jsonl")
    verdict = enumplus.check(trace)
    assert (verdict.status, verdict.step) == ("fault", len(trace.events))
    assert said in verdict.message


def test_a_search_that_runs_on_after_its_solution_is_unfinished():
    def forever():
        while True:
            search(5, 1)

    search = written(after=forever)
    assert enumplus.check(search.record(68)).status == "unfinished"


@pytest.mark.parametrize("target", [17, 69, 100, 139])
def test_an_index_from_0_is_named(target):
    assert "Levels count from 1" in enumplus.check(written(first=0).record(target)).message


def test_a_stale_table_is_named():
    set_sum = written(tables={})
    assert enumplus.check(set_sum.record(69)).ok
    assert "left over from an earlier run" in enumplus.check(set_sum.record(69)).message


def test_another_level_is_named():
    verdict = enumplus.check(written(tables={}, level=lambda k: 0).record(69))
    assert verdict.status == "fault"
    assert "but a bound holds only at its own level" in verdict.message


def test_a_function_that_is_not_rebound_is_named():
    def set_sum(k, v):
        return set_sum(k + 1, v) if k < 3 else (68, 70)

    verdict = enumplus.check(enumplus.traced(EXAMPLE)(set_sum).record(69))
    assert verdict.status == "unfinished"
    assert "go past the recorder" in verdict.message


@pytest.mark.parametrize("huge", ["1e18", "1e+18", "9223372036854775807", "1.79769e+308", "138"])
def test_a_printed_sentinel_is_an_open_end(huge):
    ours = enumplus.record(EXAMPLE, 69)._recording
    text = b"".join(trace_format.lines(ours)).decode()
    text = text.replace('"low": null', f'"low": -{huge}').replace('"high": null', f'"high": {huge}')
    assert f"-{huge}" in text
    assert trace_format.read(io.BytesIO(text.encode())).events == ours.events
