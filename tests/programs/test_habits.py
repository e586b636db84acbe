"""Programs that are given without a call, and the habits that could get one misjudged."""

import pytest

from enumplus import InputError
from enumplus._programs.debugging import debug
from enumplus._programs.watch.python import watching
from enumplus._scene.run import run_show

TEXT_SO_FAR = """
def show(a, i, so_far, total, target):
    if i == len(a):
        if total == target:
            print(so_far + ".")
        return
    show(a, i + 1, so_far + str(a[i]) + ", ", total + a[i], target)
    show(a, i + 1, so_far, total, target)
"""
SUM_LEFT = """
def f(a, i, s, r, t):
    if s == t: return True
    if i == len(a) or s + r < t: return False
    return f(a, i + 1, s + a[i], r - a[i], t) or f(a, i + 1, s, r - a[i], t)
"""
LOOP = """
def f(a, start, t):
    if t == 0: return 1
    ways = 0
    for i in range(start, len(a)):
        if a[i] <= t:
            ways += f(a, i + 1, t - a[i])
    return ways
"""
TEXTS = """
def f(a, t):
    if t == 0: return [""]
    if not a: return []
    return [f"{a[0]} {rest}" for rest in f(a[1:], t - a[0])] + f(a[1:], t)
"""
TEXT = """
def f(a, t, s=""):
    if t == 0: return s
    if not a: return None
    return f(a[1:], t - a[0], s + str(a[0]) + ", ") or f(a[1:], t, s)
"""
COUNTER = """
count = 0
def f(a, i, t):
    global count
    if t == 0:
        count += 1
    elif i < len(a):
        f(a, i + 1, t - a[i])
        f(a, i + 1, t)
"""
FLAG = COUNTER.replace("count = 0", "count = False").replace("+= 1", "= True")
CASES = """
memo = {}
def f(i, s):
    if i == n: return s == k
    if (i, s) not in memo:
        memo[i, s] = f(i + 1, s) or f(i + 1, s + a[i])
    return memo[i, s]
for _ in range(int(input())):
    n, k = map(int, input().split())
    a = list(map(int, input().split()))
    memo.clear()
    print(f(0, 0))
"""
TWO_TARGETS = """
nums, found = [3, 4, 5], []
def f(i, t, path):
    if t == 0:
        found.append(path)
    elif i < len(nums):
        f(i + 1, t, path)
        f(i + 1, t - nums[i], path + [nums[i]])
def solve(t):
    f(0, t, [])
    return found
print(solve(9))
"""
MEMO = """
def f(a, t):
    memo = {}
    def go(i, rest):
        if rest == 0: return True
        if i == len(a) or rest < 0: return False
        if rest in memo: return memo[rest]
        memo[rest] = go(i + 1, rest - a[i]) or go(i + 1, rest)
        return memo[rest]
    return go(0, t)
"""


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (TEXT_SO_FAR, 'show(items, 0, "", 0, target) prints all the subsets'),
        (SUM_LEFT, "f(items, 0, 0, sum(items), target)"),
        (TEXTS, "returns all the subsets"),
        (TEXT, "returns one subset"),
        (FLAG.replace("i < len(a)", "i < len(a) and not count"), "sets count to whether"),
        (CASES, "“1 / n target / items” typed in"),
        (TWO_TARGETS, "returns all the subsets"),
    ],
)
def test_a_correct_program_is_read_as_it_is_meant(source, said):
    judgement = debug(source).judgement
    assert judgement.status == "correct"
    assert said in judgement.message


@pytest.mark.parametrize(
    "source",
    [
        TEXTS + "def g(a, t): return ', '.join(f(a, t))",
        TEXT + "def g(a, t): return f(a, t) or f'{t} is out of reach'",
        COUNTER.replace("count = 0", "count = 1").replace(
            "count += 1", "print('Number', count, 'ends at', i); count += 1"
        ),
    ],
)
def test_text_that_cannot_be_read_is_no_fault(source):
    assert debug(source).judgement.status in ("correct", "unjudged")


@pytest.mark.parametrize(
    ("source", "old", "new", "said", "at"),
    [
        (LOOP, "ways += f", "return f", "f(items, 0, target) returns", "return f"),
        (LOOP, "i + 1", "start + 1", "used twice", "start + 1"),
        (TEXT, "or f(a[1:]", "or f(a[2:]", "jumps over the item", "a[2:]"),
        (TEXT, "return f(", "f(", "a return is missing", " or "),
        (COUNTER, "count = 0", "count = 1", "should start at 0", "count = 1"),
        (CASES, "memo.clear()", "pass", "left over from the earlier run", "return memo"),
        (TWO_TARGETS, "solve(9)", "solve(9), solve(7)", "left over", "return found"),
    ],
)
def test_the_cause_and_its_line_are_named(source, old, new, said, at):
    source = source.replace(old, new)
    judgement = debug(source).judgement
    assert judgement.status == "fault"
    assert said in judgement.message
    assert at in source.split("\n")[judgement.line - 1]


def test_only_an_unexplained_fault_gets_a_hint_about_the_input():
    assert "count on that" not in debug(MEMO).judgement.message
    stops_early = LOOP.replace("if a[i] <= t:", "if a[i] > t: break\n        else:")
    assert "rising order" in debug(stops_early).judgement.message


def test_the_player_gives_the_fault_and_then_the_input():
    [scene] = run_show(debug(MEMO))["runs"]
    message = scene["verdict"]["message"]
    assert message.startswith("go(i=2, rest=4) returns False")
    assert message.endswith("the key leaves out i. The input is items [1, 3, 2, 2] and target 7.")


def test_a_failed_import_is_named_only_if_it_is_needed():
    source = "from itertools import combination\n" + LOOP
    assert debug(source).judgement.status == "correct"
    with pytest.raises(InputError, match=r"line 1: the import fails: .*'combination'"):
        debug("from itertools import combination\ndef f(items, target): return combination(items)")


def test_an_endless_loop_at_the_top_is_not_blamed_on_the_search(monkeypatch):
    monkeypatch.setattr(watching, "_TURNS_FOR_FEW", 1000)
    judgement = debug(LOOP + "while True: pass\n").judgement
    assert judgement.status == "unfinished"
    assert judgement.message.split("\n")[1].endswith("It was stopped outside any function.")


def test_the_player_tells_a_crash_and_a_single_call_truly():
    [scene] = run_show(debug("def f(items, target): return true"))["runs"]
    assert scene["phrases"][-1]["text"] == "{name} raises {result}."
    assert scene["nodes"]["label"] == ["f"]
    assert scene["notice"] == "Started with the call f(items, target). No answer could be read."
