import pytest
from hypothesis import given
from hypothesis import strategies as st

from enumplus._problem.families import uniform
from enumplus._rivals.pairing import pairing


def is_solution(items, target, bits, subset):
    return (
        len(set(subset)) == len(subset) and (sum(items[i] for i in subset) - target) % 2**bits == 0
    )


@given(st.integers(0, 300), st.integers(1, 14), st.integers(0, 99))
def test_it_finds_a_true_subset_or_only_misses(n, bits, seed):
    items, target = uniform(n, 30, seed)
    status, _, subset = pairing(items, target, bits)
    assert status == "missed" or (status == "found" and is_solution(items, target, bits, subset))


@pytest.mark.parametrize("seed", range(5))
def test_it_solves_24_bits_with_4096_items_in_linear_work(seed):
    items, target = uniform(4096, 24, seed)
    status, work, subset = pairing(items, target, 24)
    assert (status, is_solution(items, target, 24, subset)) == ("found", True)
    assert work < 2 * len(items)
