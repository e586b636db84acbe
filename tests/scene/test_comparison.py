from bisect import bisect_right
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus import InputError, _links
from enumplus._problem.problem import Problem
from enumplus._scene.comparison import comparison_of
from enumplus._scene.ints import unpacked
from enumplus._scene.shows import Part
from enumplus._scene.stores import stores_show
from enumplus._textbook.recording import record
from enumplus._textbook.settings import ALGORITHMS
from tests.truth import EXAMPLE, sum_counts

small = st.tuples(st.lists(st.integers(1, 20), min_size=1, max_size=6), st.integers(0, 50))


def run(instance, algorithm, max_steps=None, **link):
    problem, choice = Problem.of(*instance), _links.read_choice({"algorithm": algorithm, **link})
    if algorithm == "enumplus":
        return Part.of_search(problem, choice)
    return record(problem, choice, max_steps)


def paths(scene):
    found = []
    for parent, edge in zip(scene["nodes"]["parent"], scene["nodes"]["edge"], strict=True):
        found.append((*found[parent], scene["edges"][edge]["label"]) if found else ())
    return found


@given(small, st.sampled_from(list(ALGORITHMS)), st.sampled_from(list(ALGORITHMS)), st.booleans())
def test_any_two_play_every_step_matched_or_by_work(instance, a, b, falling):
    instance = sorted(instance[0], reverse=True) if falling else instance[0], instance[1]
    show = comparison_of(run(instance, a), run(instance, b))
    for scene, steps in zip(show["runs"], show["timeline"], strict=True):
        assert {later - step for step, later in pairwise(steps)} <= {0, 1}
        assert steps[-1] == len(unpacked(scene["stepNode"])) - 1
    if falling and {a, b} <= {"enumplus", "backtracking", "memo"}:
        one, other = map(paths, show["runs"])
        assert show["runs"][0]["alone"] == [path not in other for path in one]
        assert show["runs"][1]["alone"] == [path not in one for path in other]
        assert (show["firstDifference"] is None) == (one == other)
    elif "pace" in show:
        units = [
            unpacked(scene["counts"][0]["steps"]) if "counts" in scene else scene["nodes"]["opened"]
            for scene in show["runs"]
        ]
        for steps in zip(*show["timeline"], strict=True):
            done = list(map(bisect_right, units, steps))
            is_over = any(count == len(all_) for count, all_ in zip(done, units, strict=True))
            assert abs(done[0] - done[1]) <= 1 or is_over


def test_a_memos_hit_saves_what_backtracking_goes_on_to_do():
    instance = [2, 4, 6, 8, 10], 13
    show = comparison_of(run(instance, "memo"), run(instance, "backtracking"))
    memo, plain = (len(paths(scene)) for scene in show["runs"])
    assert sum(saving["nodes"] for saving in show["savings"]) == plain - memo > 0
    scene, step = show["runs"][0], show["timeline"][0][show["firstDifference"]]
    assert scene["phrases"][scene["stepPhrase"][step]]["kind"] == "hit"


def test_a_run_that_is_cut_is_not_called_done():
    show = comparison_of(run((EXAMPLE, 69), "table", max_steps=5), run((EXAMPLE, 69), "meet"))
    assert show["ends"] == [None, len(show["timeline"][0]) - 1]


def test_runs_of_different_problems_are_refused():
    with pytest.raises(InputError, match="same items and the same target"):
        comparison_of(run((EXAMPLE, 69), "table"), run((EXAMPLE, 68), "enumplus"))


@settings(max_examples=60)
@given(small)
def test_in_the_one_picture_gaps_join_true_cells_and_the_memos_cells_are_false(instance):
    items, target = instance
    [scene] = stores_show(Problem.of(items, target))["runs"]
    rows = [sum_counts(sorted(items)[:i]) for i in range(len(items) + 1)]
    memo, gaps = scene["grid"]["overlays"]

    def cells(numbers):
        return [divmod(number, target + 1) for number in unpacked(numbers)]

    true = {(i, s) for i, row in enumerate(rows) for s in row if s <= target}
    assert set(cells(scene["grid"]["tracks"][0]["cell"])) == true
    assert not true & set(cells(memo["from"]))
    for (i, low), end, text in zip(
        cells(gaps["from"]), cells(gaps["to"]), gaps["texts"], strict=True
    ):
        high = min(s for s in rows[i] if s > low)
        assert (i, low) in true
        assert (end, text) == ((i, min(high, target)), f"[{low}, {high}]")


def test_the_one_picture_of_the_papers_example():
    [scene] = stores_show(Problem.of(EXAMPLE, 69))["runs"]
    assert "350 cells, the memo 5 cells, and EnumPlus 4 gaps" in scene["phrases"][-1]["text"]
    with pytest.raises(InputError, match="more than 500,000 cells"):
        stores_show(Problem.of(EXAMPLE, 10**6))
