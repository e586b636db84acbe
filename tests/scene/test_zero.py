import re

from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._scene.scene import build_scene
from tests.truth import sum_counts


def named_subset(answer):
    terms = answer.partition("0 = ")[2].replace("−", "-")
    return sorted(map(int, re.findall(r"-?\d+", terms)))


def test_the_answer_is_the_subset_on_the_marked_path():
    items = [-7, -3, -2, 9000, 5, 8]
    scene = build_scene(enumplus.record(items, 0)._recording)
    assert scene["answer"] == "Found: 0 = (−3) + (−2) + 5."
    assert scene["answerNodes"] == [scene["stepNode"][-1]]
    assert enumplus.solve(items, 0).subset == []


@settings(max_examples=80)
@given(st.lists(st.integers(-9, 9), max_size=6))
def test_a_non_empty_subset_is_named_if_there_is_one(items):
    subset = named_subset(build_scene(enumplus.record(items, 0)._recording)["answer"])
    assert bool(subset) == (sum_counts(items)[0] > 1)
    assert sum(subset) == 0
    assert all(subset.count(item) <= items.count(item) for item in subset)
