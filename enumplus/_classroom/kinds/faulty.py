"""Our short programs with one typical bug each: a right program, and one change to it.

These are the only programs that an exercise runs. None can crash or loop, and none tries more than
every subset or every cell. Seeds pick from these lists, so they must not change.
"""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

_RECURSION = """\
def solve(items, target):
    def f(i, s):
        if s == target:
            return True
        if i == len(items) or s > target:
            return False
        take = f(i + 1, s + items[i])
        return take or f(i + 1, s)

    return f(0, 0)
"""
_CUTS = """\
def solve(items, target):
    def f(i, s):
        if s == target:
            return True
        if s + sum(items[i:]) < target:
            return False
        if s > target:
            return False
        take = f(i + 1, s + items[i])
        return take or f(i + 1, s)

    return f(0, 0)
"""
_MEMO = """\
def solve(items, target):
    memo = {}

    def f(i, s):
        if i == len(items) or s >= target:
            return s == target
        key = (i, s)
        if key not in memo:
            take = f(i + 1, s + items[i])
            memo[key] = take or f(i + 1, s)
        return memo[key]

    return f(0, 0)
"""
_TABLE = """\
def solve(items, target):
    n = len(items)
    dp = [[False] * (target + 1)
          for _ in range(n + 1)]
    dp[0][0] = True
    for i in range(1, n + 1):
        a = items[i - 1]
        for s in range(target + 1):
            skip = dp[i - 1][s]
            take = s >= a and dp[i - 1][s - a]
            dp[i][s] = skip or take
    return dp[n][target]
"""
_TWO_ROWS = """\
def solve(items, target):
    old = [True] + [False] * target
    for a in items:
        new = old[:]
        for s in range(a, target + 1):
            new[s] = old[s] or old[s - a]
        old = new
    return old[target]
"""
_ONE_ROW = """\
def solve(items, target):
    dp = [True] + [False] * target
    for a in items:
        for s in range(target, a - 1, -1):
            dp[s] = dp[s] or dp[s - a]
    return dp[target]
"""


class Faulty(NamedTuple):
    """The `right` program with `new` for `old`, which breaks a `rule`.

    `cause` goes on from "Line 3", and is told once the question is closed.
    """

    right: str
    old: str
    new: str
    rule: str
    cause: str
    hint: str

    @property
    def source(self) -> str:
        return self.right.replace(self.old, self.new, 1)

    @property
    def line(self) -> int:
        """The first line that is changed, from 1."""
        return self.right[: self.right.index(self.old)].count("\n") + 1

    def says(self, items: Sequence[int], target: int) -> bool:
        """Its answer to whether some of the items sum to the target."""
        return bool(_solver(self)(list(items), target))


@cache
def _solver(program: Faulty) -> Any:
    names: dict[str, Any] = {}
    exec(program.source, names)
    return names["solve"]


_TAKE_OR_SKIP = "take = f(i + 1, s + items[i])\n        return take or f(i + 1, s)"
_NEGATIVE_INDEX = Faulty(
    _TABLE,
    "s >= a and",
    "a <= target and",
    "recurrence",
    "lets s - a be negative, and Python then reads from the row’s far end.",
    "What does Python do with a negative index?",
)

# No simple input breaks more than a third of a level's programs.
BY_LEVEL = {
    1: (
        Faulty(
            _RECURSION,
            "s == target:\n            return True\n        if i == len(items) or s > target",
            "s >= target:\n            return True\n        if i == len(items)",
            "found",
            "takes a sum above the target for a solution.",
            "Can it say yes without making the target exactly?",
        ),
        Faulty(
            _RECURSION,
            _TAKE_OR_SKIP,
            "if s + items[i] <= target:\n            return f(i + 1, s + items[i])\n"
            "        return f(i + 1, s)",
            "branch",
            "takes every item that fits, and never comes back to skip it.",
            "Let an early item fit, and yet belong to no solution.",
        ),
        Faulty(
            _RECURSION,
            "s + items[i]",
            "items[i]",
            "state",
            "forgets the sum so far whenever it takes an item.",
            "What is s after two items are taken?",
        ),
        Faulty(
            _TABLE,
            "dp[i - 1][s - a]",
            "dp[i][s - a]",
            "recurrence",
            "reads the row that it is filling, so an item can be used twice.",
            "Which row does take read? Does that row use the item already?",
        ),
        Faulty(
            _TABLE,
            "skip or take",
            "take if s >= a else skip",
            "recurrence",
            "drops the skip whenever the item fits in the sum.",
            "Let a later item fit, and yet belong to no solution.",
        ),
        Faulty(
            _TABLE,
            "s in range(target + 1)",
            "s in range(a, target + 1)",
            "recurrence",
            "leaves the cells under a false, though skipping the item would make some true.",
            "Which cells of a row are never written?",
        ),
        Faulty(
            _ONE_ROW,
            "in items",
            "in sorted(set(items))",
            "cell",
            "keeps only one of two equal items.",
            "Does every item get its turn?",
        ),
    ),
    2: (
        Faulty(
            _RECURSION,
            "s == target:\n            return True\n        if i == len(items) or s > target:\n"
            "            return False",
            "i == len(items) or s > target:\n            return False\n        if s == target:\n"
            "            return True",
            "end",
            "gives up when no item is left, before the sum is compared with the target.",
            "What happens when the last item completes the subset?",
        ),
        Faulty(
            _CUTS,
            "if s > target",
            "if s + items[i] > target",
            "next",
            "gives up when the next item is too large, though a later one may be smaller.",
            "One of its cuts is sound only for items in a certain order.",
        ),
        Faulty(
            _CUTS,
            "s + sum(items[i:])",
            "sum(items[i:])",
            "short",
            "compares the items left with the whole target, and forgets the sum so far.",
            "Let a solution be well under way when few items are left.",
        ),
        Faulty(
            _MEMO,
            "key = (i, s)",
            "key = i",
            "memo",
            "leaves the sum out of the key, so one sum’s failure answers for all others.",
            "Let the first call with some i fail, where a later one would succeed.",
        ),
        Faulty(
            _ONE_ROW,
            "range(target, a - 1, -1)",
            "range(a, target + 1)",
            "sweep",
            "sweeps upwards and reads what it has just written, so an item can be used twice.",
            "When dp[s - a] is read, has this item already changed it?",
        ),
        _NEGATIVE_INDEX,
        Faulty(
            _ONE_ROW,
            "dp[s] or dp[s - a]",
            "dp[s - a]",
            "recurrence",
            "overwrites a true cell, and so loses the sums that skip the item.",
            "Can a true cell become false again?",
        ),
        Faulty(
            _TWO_ROWS,
            "old[:]",
            "old",
            "sweep",
            "makes no copy, so the sweep reads what it has just written and uses an item twice.",
            "How many lists are there?",
        ),
        Faulty(
            _ONE_ROW,
            "dp[s] = dp[s] or dp[s - a]",
            "if dp[s - a]:\n                dp[s] = True\n                break",
            "recurrence",
            "leads to a break at the first true cell, so an item makes one new sum at most.",
            "Let an item make two sums, of which a later item needs the smaller.",
        ),
    ),
    3: (
        Faulty(
            _CUTS,
            "< target",
            "<= target",
            "short",
            "also cuts where the items left make the target exactly.",
            "What if a solution needs all the items that are left?",
        ),
        Faulty(
            _RECURSION,
            _TAKE_OR_SKIP,
            "if items[i] in items[:i]:\n            return f(i + 1, s)\n        " + _TAKE_OR_SKIP,
            "branch",
            "never takes an item that equals an earlier one, though a subset may need both.",
            "Which items does it never take?",
        ),
        Faulty(
            _MEMO,
            "key = (i, s)",
            "key = s",
            "memo",
            "leaves i out of the key, so a sum that failed with few items left fails with more.",
            "Let one sum be reached twice: first with no useful item left, and then with one.",
        ),
        Faulty(
            _MEMO,
            "key = (i, s)",
            "key = i + s",
            "memo",
            "gives different nodes one key, so a failure answers for another question.",
            "Find two nodes with the same i + s, of which only the later leads to a solution.",
        ),
        Faulty(
            _MEMO,
            "key = (i, s)",
            "key = 10 * i + s",
            "memo",
            "packs i and s into one number, but s can be 10 or more, so two nodes share a key.",
            "Find two nodes with one key, of which only the later leads to a solution.",
        ),
        Faulty(
            _MEMO,
            "key = (i, s)",
            "key = (items[i], s)",
            "memo",
            "knows a node by its item, not its place, so equal items share their failures.",
            "Let an item come twice, and one sum be reached before each: before the later first.",
        ),
        Faulty(
            _TABLE,
            "[[False] * (target + 1)\n          for _ in range(n + 1)]",
            "[[False] * (target + 1)] * (n + 1)",
            "sweep",
            "makes all the rows one list, which is swept upwards, so an item can be used twice.",
            "How many different lists does dp hold?",
        ),
        Faulty(
            _TABLE,
            "s in range(target + 1)",
            "s in range(1, target + 1)",
            "cell",
            "leaves column 0 false below row 0, so every subset has to begin with the first item.",
            "Which cells are never written, and what should they hold?",
        ),
        _NEGATIVE_INDEX,
    ),
}
