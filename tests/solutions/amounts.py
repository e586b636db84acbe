"""Problems as people bring them, and their subsets by brute force."""

from decimal import Decimal
from itertools import combinations

from hypothesis import strategies as st


@st.composite
def problems(draw, most=8):
    """Decimals, negatives, zeros and repeats, with a target at or beside a sum."""
    largest = draw(st.sampled_from([4, 60, 2000, 2**70]))
    places = draw(st.sampled_from([0, 0, 1, 2]))
    pool = [0, *draw(st.lists(st.integers(-largest, largest), min_size=1, max_size=most))]
    items = draw(st.lists(st.sampled_from(pool), min_size=1, max_size=most))
    target = sum(item for item in items if draw(st.booleans())) + draw(st.sampled_from([0, 0, 1]))
    *items, target = (Decimal(x) / 10**places if places else x for x in (*items, target))
    return items, target


def subsets_of(items, target):
    positions = range(len(items))
    every = (list(s) for size in range(len(items) + 1) for s in combinations(positions, size))
    return sorted(s for s in every if sum(items[i] for i in s) == target)
