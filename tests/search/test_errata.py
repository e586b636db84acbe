"""The errors that we report in the preprint, each derived again."""

from collections import Counter

from hypothesis import given

import enumplus
from enumplus._problem.dice import Dice
from enumplus._problem.families import uniform
from enumplus._trace.preprint import record_as_printed
from tests.truth import EXAMPLE, instances, nearest, sum_counts


def test_algorithm_2_as_printed_fails_on_its_own_example():
    assert record_as_printed(EXAMPLE, 69).events[-1][:5] == ("store", 1, 69, 82, 70)


def test_algorithm_2_as_printed_is_wrong_more_often_than_not():
    dice, wrong = Dice("errata"), 0
    for _ in range(500):
        items = sorted((dice.between(1, 59) for _ in range(dice.between(2, 8))), reverse=True)
        target = dice.between(1, sum(items) - 1)
        last = record_as_printed(items, target).events[-1]
        answer = (target, target) if last.kind == "solution" else (last.low, last.high)
        wrong += answer != nearest(items, target)
    assert wrong > 250


def test_w_is_symmetric_but_does_not_rise_steadily():
    counts = sum_counts(EXAMPLE)
    assert all(counts[e] == counts[138 - e] for e in range(139))
    assert counts[68] > counts[69]


@given(instances(10))
def test_lemma_1_holds_as_at_most(instance):
    n = len(instance[0])
    sizes = Counter(e.k for e in enumplus.record(*instance).events if e.kind == "store")
    assert all(size <= min(2 ** (k - 1), 2 ** (n - k + 1)) for k, size in sizes.items())


def test_proposition_1s_constant_is_too_small():
    assert max(enumplus.solve(*uniform(8, 20, seed)).stats.stored for seed in range(300)) > 2**5


def test_lemma_2_fails_after_a_large_item():
    items = [100, 31, 30, 29, 28, 26]
    entered = [e[1:3] for e in enumplus.record(items, 122).events if e.kind == "enter"]
    assert entered[2] == (3, 22)
    assert abs(22 - sum(items[2:]) / 2) == 34.5 > items[1] / 2


def test_lemma_3_fails_for_large_items():
    assert len(sum_counts(uniform(18, 36, 1)[0])) > 2 * 18**4
