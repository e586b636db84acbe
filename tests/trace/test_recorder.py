import math

import pytest

import enumplus
from tests.truth import EXAMPLE


def own_search(no_low, no_high):
    @enumplus.traced(EXAMPLE)
    def set_sum(k, v):
        total = sum(EXAMPLE[k - 1 :])
        if v in (0, total):
            return v, v
        if not 0 < v < total:
            return (no_low, 0) if v < 0 else (total, no_high)
        skip, take = set_sum(k + 1, v), set_sum(k + 1, v - EXAMPLE[k - 1])
        take = [None if end is None else end + EXAMPLE[k - 1] for end in take]
        lows, highs = ([e for e in ends if e is not None] for ends in zip(skip, take, strict=True))
        return max(lows), min(highs)

    return set_sum


@pytest.mark.parametrize("stand_ins", [(None, None), (-math.inf, math.inf), (-138, 138)])
def test_each_stand_in_for_an_open_end_is_accepted(stand_ins):
    set_sum = own_search(*stand_ins)
    assert all(enumplus.check(set_sum.record(target)).ok for target in range(-2, 142))
    assert set_sum.record(69).events[-1][:5] == ("store", 1, 69, 68, 70)
    assert set_sum(1, 69) == (68, 70)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (lambda: 1 / 0, "raised ZeroDivisionError"),
        (lambda: None, "returned “None”, not a pair"),
        (lambda: (math.nan, 3), "not a pair"),
    ],
)
def test_a_search_that_breaks_off_leaves_a_trace(body, message, tmp_path):
    @enumplus.traced(EXAMPLE)
    def set_sum(k, v):
        return set_sum(k + 1, v) if k < 3 else body()

    set_sum.record(69).save(tmp_path / "run.jsonl")
    verdict = enumplus.check(enumplus.load_trace(tmp_path / "run.jsonl"))
    assert (verdict.status, verdict.step) == ("unfinished", 3)
    assert message in verdict.message


def test_endless_recursion_is_recorded():
    @enumplus.traced(EXAMPLE)
    def set_sum(k, v):
        return set_sum(k + 1, v)

    verdict = enumplus.check(set_sum.record(69))
    assert (verdict.step, "no item left" in verdict.message) == (6, True)


def test_an_endless_loop_is_stopped_even_if_it_catches_exceptions():
    @enumplus.traced(EXAMPLE, max_steps=100)
    def set_sum(k, v):
        while k == 1:
            try:
                set_sum(2, -1)
            except Exception:
                continue
        return None, 0

    assert 100 <= len(set_sum.record(69).events) <= 101
