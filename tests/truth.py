"""Brute force, and generated instances to compare with it."""

from collections import Counter
from decimal import Decimal
from itertools import combinations, product

from hypothesis import strategies as st

EXAMPLE = [52, 40, 30, 16]
ALL_OPTIONS = [
    {"preset": preset, "order": order, "pruning": pruning}
    for preset, order, pruning in product(
        ("standard", "figure1"),
        ("heuristic", "take-first", "skip-first"),
        ("bounds", "exact", "none"),
    )
]


def sum_counts(items):
    subsets = (s for size in range(len(items) + 1) for s in combinations(items, size))
    return Counter(map(sum, subsets))


def nearest(items, target):
    sums = sum_counts(items)
    below = max((s for s in sums if s <= target), default=None)
    return below, min((s for s in sums if s >= target), default=None)


@st.composite
def instances(draw, most=8):
    largest = draw(st.sampled_from([6, 60, 1000, 2**80]))
    items = draw(st.lists(st.integers(1, largest), min_size=1, max_size=most))
    near_centre = st.integers(-3, 3).map(lambda offset: sum(items) // 2 + offset)
    return items, draw(near_centre | st.integers(-2, sum(items) + 2))


@st.composite
def own_numbers(draw, most=7):
    """Items as people bring them, with decimals, negatives, zeros and repeats, and a target."""
    unit = Decimal(draw(st.sampled_from(["1", "0.1", "0.01"])))
    size = draw(st.sampled_from([5, 60, 2000]))
    items = draw(st.lists(st.integers(-size // 2, size), min_size=1, max_size=most))
    target = sum(items) // 2 + draw(st.integers(-3, 3))
    return [item * unit for item in items], target * unit


any_options = st.sampled_from(ALL_OPTIONS)
json_values = st.recursive(
    st.none() | st.booleans() | st.integers(-3, 80) | st.floats() | st.text(max_size=5),
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=5), inner, max_size=3)
    ),
    max_leaves=8,
)
