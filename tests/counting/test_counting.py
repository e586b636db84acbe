import subprocess
import sys
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

import enumplus
from enumplus._counting.exact import histogram
from enumplus._counting.histograms import suffix_histograms
from enumplus._problem.families import planted, uniform
from tests.truth import instances, sum_counts


@given(instances(10))
def test_counts_agree_with_brute_force(instance):
    items, target = instance
    assert enumplus.count_solutions(items, target) == sum_counts(items)[target]


def test_counts_are_exact_past_64_bits():
    expected = sum(comb(100, t) * comb(100, (150 - 2 * t)) for t in range(25, 76))
    assert enumplus.count_solutions([1] * 100 + [2] * 100, 150) == expected > 2**64
    assert enumplus.count_solutions([1000] * 199 + [999], 100_000) == comb(199, 100)


def test_a_long_table_agrees_with_pairing_the_halves_sums():
    items, target = planted(28, 16, 1)
    left, right = sum_counts(items[:14]), sum_counts(items[14:])
    expected = sum(ways * right[target - total] for total, ways in left.items())
    assert enumplus.count_solutions(items, target) == expected > 100


def test_counts_36_items_of_any_size():
    assert enumplus.count_solutions(*planted(36, 200, 1)) == 1


def test_refuses_what_it_cannot_count():
    with pytest.raises(enumplus.InputError, match="too many to count"):
        enumplus.count_solutions(*uniform(60, 60, 1))


@given(instances(), st.sampled_from([4, 1000]))
def test_bars_are_exact_or_exact_sums_of_bars(instance, exact_bars):
    items, _ = instance
    levels = range(1, len(items) + 1)
    found = dict(suffix_histograms(items, levels, exact_bars=exact_bars, bins=7, cells=10**6))
    assert sorted(found) == list(levels)
    for k, bars in found.items():
        truth = sum_counts(items[k - 1 :])
        assert bars.kind == ("exact" if len(truth) <= exact_bars else "binned")
        assert sum(bars.counts) == truth.total()
        for start, count in zip(bars.starts, bars.counts, strict=True):
            assert count == sum(n for s, n in truth.items() if start <= s < start + bars.width)


@pytest.mark.parametrize("scale", [10**9, 10**30])
def test_halves_give_the_same_bins_as_a_table(scale):
    items = uniform(22, 6, 1)[0]
    table = histogram(items, exact_bars=10**6, bins=10)
    halves = histogram([item * scale for item in items], exact_bars=10, bins=10)
    assert halves.kind == "binned"
    for start, count in zip(halves.starts, halves.counts, strict=True):
        pairs = zip(table.starts, table.counts, strict=True)
        assert count == sum(n for s, n in pairs if start <= s * scale < start + halves.width)


@pytest.mark.parametrize(
    ("items", "percent"),
    [
        (uniform(60, 12, 1)[0], 1),
        (sorted(uniform(25, 12, 2)[0], reverse=True), 1),
        (uniform(900, 3, 1)[0], 1),
        ([30_000, *uniform(30, 8, 3)[0], 50_000], 3),
    ],
    ids=["unsorted", "few", "many", "spikes"],
)
def test_an_estimate_is_labelled_and_close(items, percent):
    exact, estimate = (
        next(suffix_histograms(items, {1}, exact_bars=10, bins=40, cells=cells))[1]
        for cells in (10**8, 0)
    )
    assert (exact.kind, estimate.kind) == ("binned", "estimate")
    error = sum(abs(a - b) for a, b in zip(exact.counts, estimate.counts, strict=True))
    assert 100 * error < percent * 2 ** len(items)


WITHOUT_NUMPY = """
import sys
sys.modules["numpy"] = None
from enumplus._problem.families import uniform
from enumplus._problem.problem import Problem
from enumplus._scene.scene import build_scene
from enumplus._search.options import Options
from enumplus._trace.recording import record
for bits in (6, 48):
    print(build_scene(record(Problem.of(*uniform(24, bits, 1)), Options(max_expansions=50))))
"""


def test_a_scene_is_built_without_numpy():
    scenes = subprocess.check_output([sys.executable, "-Xutf8", "-c", WITHOUT_NUMPY])
    assert all(kind in scenes for kind in (b"'exact'", b"'binned'", b"'estimate'"))
