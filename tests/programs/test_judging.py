"""Limits, conventions and slow memos."""

import re
import sys

import pytest
from hypothesis import given

from enumplus import InputError
from enumplus._programs.debugging import debug
from enumplus._programs.truth import Question
from enumplus._programs.watch.python import watching
from tests.programs.collection import PROGRAMS
from tests.truth import instances, nearest, sum_counts

PLAIN = PROGRAMS["counting_down"]["source"]


@given(instances())
def test_the_oracle_agrees_with_brute_force(instance):
    items, target = instance
    question = Question(tuple(items), target)
    assert question.ways() == sum_counts(items)[target] == len(list(question.subsets()))
    assert question.nearest() == nearest(items, target)
    assert all(map(question.accepts, question.subsets()))


@pytest.mark.parametrize(
    ("body", "line", "said"),
    [
        ("return f(items, target)", 2, "same values"),
        ("while True:\n        pass", 2, "turns of loops"),
        ("while 1:\n        try: f(items, target)\n        except: pass", 3, "calls deep"),
        ("for x in items:\n        items.append(x)", 2, "turns of loops"),
    ],
)
def test_an_endless_program_is_stopped_with_its_run(body, line, said, monkeypatch):
    monkeypatch.setattr(watching, "_TURNS_FOR_FEW", 1000)
    before = sys.stdout, sys.gettrace(), sys.getrecursionlimit()
    recorded = debug(f"def f(items, target):\n    {body}\n")
    assert (recorded.judgement.status, recorded.judgement.line) == ("unfinished", line)
    assert said in recorded.judgement.message
    assert recorded.nodes[0].ending == "open"
    assert (sys.stdout, sys.gettrace(), sys.getrecursionlimit()) == before


def test_a_long_run_is_cut_at_the_steps_that_a_replay_holds(monkeypatch):
    monkeypatch.setenv("ENUMPLUS_MAX_STEPS", "400")
    recorded = debug(PLAIN, items=[2] * 12, target=13)
    assert (recorded.judgement.status, len(recorded.nodes)) == ("unfinished", 200)


@pytest.mark.parametrize(("items", "target"), [([3, -2], 1), ([5, -7], -2), ([-2, 3], 1)])
def test_no_verdict_rests_on_a_negative_item(items, target):
    assert debug(PLAIN, items=items, target=target).judgement.status in ("correct", "unjudged")


def test_a_program_can_be_right_on_the_input_given():
    recorded = debug(
        PLAIN.replace("n == 0", "n == 1"),
        call="has_sum(items, len(items), target)",
        items=[1, 5],
        target=5,
    )
    assert recorded.judgement.status == "correct"
    assert "wrong on other inputs" in recorded.judgement.message


def test_an_answer_that_cannot_be_read_is_not_judged():
    recorded = debug("def f(items, target):\n    return object()\n")
    assert (recorded.judgement.status, len(recorded.nodes)) == ("unjudged", 1)


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("dictionary_memo", "if memo is None:", "if True:"),
        ("dictionary_memo", "memo[key] = solve", "return solve"),
        ("bounds_as_pairs", "V[k].append(bound)", "pass"),
        ("bounds_as_pairs", "low < v < high", "high < v < low"),
    ],
)
def test_a_memo_that_never_hits_is_told_what_it_would_save(name, old, new):
    source = PROGRAMS[name]["source"]
    slow = debug(source.replace(old, new))
    quick = debug(source, items=slow.items, target=int(slow.target))
    saved = re.search(r"never hits. It would have saved (\d+) ", slow.judgement.message)
    assert slow.judgement.status == "correct"
    assert int(saved[1]) == len(slow.nodes) - len(quick.nodes) > 0


def test_a_set_of_solutions_seen_is_no_memo():
    source = PROGRAMS["path_in_place"]["source"].replace(
        "found, path =", "seen = {}; found, path ="
    )
    source = source.replace("== target:", "== target and tuple(path) not in seen:")
    assert "slow" not in debug(source).judgement.message


def test_the_hits_of_lru_cache_are_calls_too():
    nodes = debug(PROGRAMS["lru_cached"]["source"], items=[1, 1, 1, 1], target=2).nodes
    hits = [node for node in nodes if node.hits]
    assert hits
    assert all(nodes[hit.repeats].arguments == hit.arguments for hit in hits)


def test_a_script_gets_our_input_in_place_of_its_own():
    source = (
        "def ways(i, s):\n"
        "    return int(s == k) if i == n else ways(i + 1, s) + ways(i + 1, s + nums[i])\n"
        "if __name__ == '__main__':\n"
        "    nums, k = [1, 2, 3], 3\n"
        "    n = len(nums)\n"
        "    print(ways(0, 0))\n"
    )
    assert debug(source, call="ways(0, 0)").judgement.status == "correct"


@pytest.mark.parametrize(
    ("source", "call", "said"),
    [
        ("def f(:\n", None, "mine.py, line 1"),
        ("x = 1\n1 / 0\ndef f(items, target): ...", None, "mine.py, line 2: .*ZeroDivisionError"),
        ("x = 1", None, "no function"),
        ("def a(xs, t): ...\ndef b(xs, t): ...", None, r"a\(xs, t\)\n  b\(xs, t\)"),
        (PLAIN, "has_sum(items,", "not a Python expression"),
        (PLAIN, "other(items, target)", "NameError"),
        (PLAIN, "has_sum([1, 2], 2, target)", "does not use items"),
        (PLAIN, "has_sum(items, len(items), 9)", "write target"),
    ],
)
def test_what_cannot_be_started_is_bad_input(source, call, said):
    with pytest.raises(InputError, match=said):
        debug(source, "mine.py", call)
