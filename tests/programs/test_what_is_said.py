"""A right search behind wrong words, and verdicts that quote a program truly."""

import pytest

from enumplus._programs.debugging import debug
from enumplus._scene.run import run_show

READ = "n, t = map(int, input().split())\na = list(map(int, input().split()))\n"
SEARCH = READ + "def f(i, r):\n    return r == 0 or i < n and (f(i + 1, r) or f(i + 1, r - a[i]))\n"
LISTING = READ + (
    "def f(i, r, path):\n"
    "    if r == 0:\n"
    "        found = True\n"
    "        print(path)\n"
    "    elif i < n:\n"
    "        f(i + 1, r - a[i], path + [a[i]])\n"
    "        f(i + 1, r, path)\n"
    "found = False\n"
    "f(0, t, [])\n"
)


def judged(source, **flags):
    return debug(source, stdin="n target / items", **flags)


@pytest.mark.parametrize(
    "source",
    [
        SEARCH + "if f(0, t): print('YES')\nprint('NO')\n",
        SEARCH + "if not f(0, t): print('Not possible')\nprint('Subset found')\n",
        LISTING + "if not found:\n    print('No subset sums to', t)\n",
    ],
    ids=["no", "yes", "listing"],
)
def test_an_answer_that_follows_the_other_is_no_farewell(source):
    recorded = judged(source)
    judgement = recorded.judgement
    assert (judgement.status, judgement.line) == ("fault", source.count("\n"))
    assert "even after" in judgement.message
    assert recorded.edit is None


@pytest.mark.parametrize(
    "source",
    [
        SEARCH + "print('YES' if f(0, t) else 'NO')\nprint('That was not easy')\n",
        LISTING + "print('No more solutions')\n",
        LISTING + "print('If nothing is listed, there is no subset')\n",
        LISTING + "print('These are the subsets found')\n",
    ],
)
def test_a_farewell_is_no_answer(source):
    assert judged(source).judgement.status == "correct"


def test_swapped_messages_are_not_blamed_on_the_search():
    judgement = judged(SEARCH + "print('No subset' if f(0, t) else 'Found')\n").judgement
    assert (judgement.line, "are swapped" in judgement.message) == (5, True)


def test_a_script_that_forgets_to_print_returns_nothing():
    assert (
        "the program gives no answer"
        in judged(SEARCH + "f(0, t)\n", answer="exists").judgement.message
    )


def test_what_is_printed_is_quoted_as_it_is():
    source = LISTING.replace("found = True", "global found; found = True")
    source += "if not found: print('No subset possible')\n"
    missed = judged(source.replace("i < n", "i < n - 1")).judgement.message
    assert "prints 'No subset possible', but" in missed
    assert (
        "prints the subset [1], but"
        in judged(source.replace("r == 0", "r in (0, 1) and path")).judgement.message
    )


@pytest.mark.parametrize(
    ("sifted", "base", "line", "says"),
    [
        ("sorted(set(nums))", "len(nums)", 2, "asks for 2 from [1]"),
        ("[x for x in nums if x <= target]", "len(nums) - 1", 5, "wrong base case"),
    ],
)
def test_a_search_is_judged_on_the_list_that_it_has(sifted, base, line, says):
    judgement = debug(
        "def solve(nums, target):\n"
        f"    nums = {sifted}\n"
        "    def go(i, left):\n"
        "        if left == 0: return True\n"
        f"        if i >= {base}: return False\n"
        "        return go(i + 1, left - nums[i]) or go(i + 1, left)\n"
        "    return go(0, target)\n"
    ).judgement
    assert (judgement.line, says in judgement.message) == (line, True)


def test_the_new_sums_of_a_turn_are_not_its_row():
    source = READ + "sums = {0}\nfor x in a:\n    new = set()\n    for s in sums:\n"
    source += "        new.add(s + x)\n    sums = new | {0}\nprint(t in sums)\n"
    judgement = judged(source).judgement
    assert (judgement.line, "is not in sums" in judgement.message) == (8, True)


def test_a_cell_that_an_earlier_run_left_is_said_to_be_unwritten():
    recorded = debug(
        "def can(nums, t, i=0, memo={}):\n"
        "    if t == 0 or i == len(nums): return t == 0\n"
        "    if (i, t) not in memo:\n"
        "        memo[i, t] = can(nums, t - nums[i], i + 1) or can(nums, t, i + 1)\n"
        "    return memo[i, t]\n"
    )
    [scene] = run_show(recorded)["runs"]
    assert any("which this run has not written" in phrase["text"] for phrase in scene["phrases"])


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("'Number of subsets:', count(nums, target) + 1", "fault"),
        ("'Number of subsets:', count(nums, target)", "correct"),
        ("'Calls needed:', count(nums, target) + 1", "correct"),
    ],
)
def test_a_printed_count_must_be_the_one_returned(arguments, status):
    source = (
        "def count(a, t):\n"
        "    return count(a[1:], t - a[0]) + count(a[1:], t) if a else int(t == 0)\n"
        f"nums = [3, 4, 5]\ntarget = 9\nprint({arguments})\n"
    )
    assert debug(source).judgement.status == status


def test_an_answer_after_a_prompt_has_its_own_line():
    source = "print('Enter the input: ', end='')\n" + SEARCH
    assert judged(source + "print('No' if f(0, t) else 'Yes')\n").judgement.line == 6


def test_switching_a_memo_off_is_no_mend_for_its_key():
    recorded = debug(
        "def solve(a, target):\n"
        "    memo = {}\n"
        "    def f(i, t):\n"
        "        if t == 0 or i == len(a): return t == 0\n"
        "        if t in memo: return memo[t]\n"
        "        memo[t] = f(i + 1, t) or f(i + 1, t - a[i])\n"
        "        return memo[t]\n"
        "    return f(0, target)\n"
    )
    assert "the key leaves out i" in recorded.judgement.message
    assert not (recorded.edit and "False" in recorded.edit.after)
