"""Each sentence is read as a student would read it, and its claims are checked by brute force."""

import re
from decimal import Decimal
from itertools import accumulate

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus._problem.problem import Problem
from enumplus._scene.ints import unpacked
from enumplus._scene.playback import Playback
from enumplus._scene.run import run_scene
from enumplus._textbook.recording import record
from enumplus._textbook.settings import ALGORITHMS, CUTS, SORTS, Settings
from tests.truth import sum_counts

NUMBER = r"(−?[\d.]+)"
few = settings(max_examples=40)


@st.composite
def problems(draw):
    unit = Decimal(draw(st.sampled_from(["1", "1", "0.1"])))
    items = draw(st.lists(st.integers(-3, 8), max_size=6))
    return [item * unit for item in items], draw(st.integers(-4, 16)) * unit


class Replay:
    """`a` and `goal` are the items and the target as drawn, worked out afresh."""

    def __init__(self, problem, algorithm, cuts=None, sort="given", every=False):
        items, target = problem
        self.recorded = record(Problem.of(*problem), Settings.of(algorithm, cuts, sort, every))
        self.scene = run_scene(self.recorded)
        self.playback = Playback(self.scene)
        self.a = [abs(item) for item in items if item]
        if sort != "given":
            self.a.sort(reverse=sort == "falling")
        self.goal = target - sum(item for item in items if item < 0)

    def steps(self):
        for step in range(1, self.playback.last + 1):
            self.text = re.sub(
                r" \(−[\d.]+ (goes out|stays in)\)", "", self.playback.sentence(step)
            )
            self.line = self.scene["code"][self.playback.phrase(step)["line"] - 1]
            self.matched = False
            yield step
            assert self.matched, self.text

    def says(self, pattern):
        """The numbers in a sentence of this form, in which # is a number."""
        match = re.search(re.escape(pattern).replace(r"\#", NUMBER), self.text + " ")
        self.matched |= bool(match)
        self.numbers = (
            [Decimal(n.replace("−", "-").rstrip(".")) for n in match.groups()] if match else []
        )
        return bool(match)

    def named_items(self):
        listed = re.search(r"\{(.*?)\}", self.text)
        return [Decimal(item) for item in listed[1].split(", ")] if listed else []


@few
@given(problems(), st.sets(st.sampled_from(CUTS)), st.sampled_from(SORTS), st.integers(0, 2))
def test_trees(problem, cuts, sort, mode):
    sort = "rising" if "next" in cuts else sort
    r = Replay(problem, "memo" if mode == 2 else "backtracking", cuts, sort, mode == 1)
    path, finished = [], set()
    for step in r.steps():
        if r.says("Start with no item decided and the sum 0. The target E is #."):
            assert (r.numbers, path) == ([r.goal], [])
            path.append(0)
            continue
        if (takes := r.says("Take #. The sum rises to #,")) or r.says("Skip #. The sum stays #,"):
            item = r.a[len(path) - 1]
            path.append(path[-1] + item * takes)
            assert (r.numbers, r.named_items()) == ([item, path[-1]], r.a[len(path) - 1 :])
            assert r.line.endswith("take" if takes else "skip")
            assert Decimal(r.playback.label(r.playback.at[step])) == path[-1]
            continue
        i, s = len(path) - 1, path.pop()
        left = r.a[i:]
        is_fruitful = r.goal - s in sum_counts(left)
        if r.says("The sum is #, the target: a solution."):
            assert (r.numbers, s, "s = E" in r.line) == ([s], r.goal, True)
        elif r.says("Taking and skipping # have both been tried from #"):
            assert r.numbers == [left[0], s]
            assert ("neither led to a solution" in r.text) != is_fruitful
            if mode == 2:
                assert r.says("Store that in memo[#][#].")
                assert r.numbers == [i, s]
                finished.add((i, s))
        else:
            assert not is_fruitful
            if r.says("# is over #, and"):
                assert (r.numbers, s > r.goal, "s > E" in r.line) == ([s, r.goal], True, True)
            elif r.says("# + # < #: even with all the items left"):
                assert (r.numbers, s + sum(left) < r.goal) == ([s, sum(left), r.goal], True)
            elif r.says("# + # > #: even the next item"):
                assert (r.numbers, s + min(left) > r.goal) == ([s, min(left), r.goal], True)
                assert ("it is the last" in r.text) == (len(left) == 1)
            elif r.says("No item is left, and # is not #."):
                assert (r.numbers, left) == ([s, r.goal], [])
            elif r.says("The sum # came up before with # item"):
                assert r.numbers == [s, i]
                assert r.says("memo[#][#] says")
                assert tuple(r.numbers) == (i, s) in finished
        assert not ("The search is over" in r.text and path)
        assert not ("Go back" in r.text and not path)


@few
@given(problems(), st.sampled_from(SORTS))
def test_the_table(problem, sort):
    r = Replay(problem, "table", sort=sort)
    can = [sum_counts(r.a[:i]) for i in range(len(r.a) + 1)]
    at = None
    for step in r.steps():
        cells = [(int(i), Decimal(s)) for i, s in re.findall(r"can\[(\d+)\]\[([\d.]+)\]", r.text)]
        truths = [s in can[i] for i, s in cells]
        (i, s), truth = cells[-1], truths[-1]
        if r.says("With no item,"):
            assert (i, r.text.endswith("true.")) == (0, truth)
        elif r.says("} make #?"):
            assert (r.numbers, r.named_items()) == ([s], r.a[:i])
            item, above = r.a[i - 1], (i - 1, s)
            diagonal = (i - 1, s - item)
            if r.says("? # is too large to take"):
                assert (r.numbers, item > s, cells[0]) == ([item], True, above)
                assert r.text.endswith("true.") == truth
            elif r.says("Yes, by skipping #:"):
                assert (r.numbers, cells[0], all(truths)) == ([item], above, True)
            elif r.says("Yes, by taking #, which leaves #:"):
                assert (r.numbers, cells[0], all(truths)) == ([item, s - item], diagonal, True)
            else:
                assert cells[:2] == [above, diagonal]
                assert truths == [r.says("Yes, both ways")] * 3
            [written] = r.playback.grid.tracks["cell"].at(step)
            assert r.playback.grid.text(written, step) == "FT"[truth]
        elif r.says("so a subset makes #.") or r.says("no subset makes #."):
            assert (r.numbers, at := cells[0]) == ([r.goal], (len(r.a), r.goal))
            assert truth == ("no subset" not in r.text)
        elif r.says("is true too. So skip #,"):
            assert (r.numbers, (i + 1, s), truth) == ([r.a[i]], at, True)
            at = i, s
        elif r.says("is false. So take #, which leaves #:"):
            assert (r.numbers, truths) == ([r.a[i], s], [False, True])
            assert cells[0] == (at[0] - 1, at[1]) == (i, s + r.a[i])
            at = i, s
    assert r.goal not in can[-1] or at[1] == 0


@few
@given(problems())
def test_one_row(problem):
    r = Replay(problem, "one-row")
    for step in r.steps():
        sums = [Decimal(s) for s in re.findall(r"can\[([\d.]+)\]", r.text)]
        if r.says("With no item,"):
            assert r.text.endswith("true.") == (sums == [0])
        elif r.says("Sweeping for #:"):
            [written] = r.playback.grid.tracks["cell"].at(step)
            item, before = r.a[written.row - 1], sum_counts(r.a[: written.row - 1])
            assert r.numbers == [item]
            if r.says("was true before this item"):
                assert sums[0] in before
                continue
            source, s = sums[:2]
            assert (source, s in before) == (s - item, False)
            assert (source in before) == r.says("becomes true") != r.says("stays false")
            assert r.playback.grid.text(written, step) == "FT"[source in before]
            if r.says("An upward sweep"):
                assert source - item in before
        elif r.says("# is over the target"):
            assert r.goal < r.numbers[0] in r.a
        elif r.says("so a subset makes #.") or r.says("no subset makes #."):
            assert r.numbers == sums == [r.goal]
            assert (r.goal in sum_counts(r.a)) == ("no subset" not in r.text)
        elif r.says("became true in the sweep for #. So take #, which leaves #."):
            first = next(i for i in range(len(r.a)) if sums[0] in sum_counts(r.a[: i + 1]))
            assert r.numbers == [r.a[first], r.a[first], sums[0] - r.a[first]]


@few
@given(problems())
def test_meeting_in_the_middle(problem):
    r = Replay(problem, "meet")
    middle = (len(r.a) + 1) // 2
    halves = [r.a[:middle], r.a[middle:]]
    lists = [sorted(sum_counts(half).elements()) for half in halves]
    for step in r.steps():
        if r.says("will list the sums of"):
            assert r.named_items() == halves["LR".index(r.text[0])]
        elif r.says("order skips #: #,") or r.says("order takes #: # + # = #."):
            [(side, row, place)] = r.playback.grid.tracks["cell"].at(step)
            half = halves[side]
            assert r.numbers[0] == half[row - 1]
            assert r.numbers[-1] == sorted(sum_counts(half[:row]).elements())[place]
            assert r.numbers[1] in sum_counts(half[: row - 1])
            assert len(r.numbers) == 2 or sum(r.numbers[1:3]) == r.numbers[3]
        elif r.says("# + # = #"):
            x, y, total = r.numbers
            assert (x, y, total) == (lists[0][0], lists[1][-1], x + y)
            if r.says("is under #. No sum left in R is larger, so # is of no use"):
                assert (r.numbers, total < r.goal) == ([r.goal, lists[0].pop(0)], True)
            elif r.says("is over #. No sum left in L is smaller, so # is of no use"):
                assert (r.numbers, total > r.goal) == ([r.goal, lists[1].pop()], True)
            else:
                assert total == r.goal


@pytest.mark.parametrize("algorithm", list(ALGORITHMS)[1:])
@settings(max_examples=25)
@given(problems())
def test_the_answer_is_in_the_users_numbers_and_the_count_is_the_work(algorithm, problem):
    items, target = problem
    r = Replay(problem, algorithm)
    book = r.recorded.textbook
    assert r.scene["answer"].startswith("Found" if target in sum_counts(items) else "No subset")
    assert all(sum(items[i] for i in subset) == target for subset in book.subsets)
    counted = unpacked(r.scene["counts"][0]["steps"])
    assert (len(counted), counted) == (book.work, list(accumulate(counted, max)))
