from hypothesis import strategies as st


@st.composite
def awkward(draw, most=9):
    """Positive items that crowd round the limits of a word, and a target near a sum."""
    bases = st.sampled_from([1, 2**31, 2**58, 2**61, 2**62, 2**63, 2**64, 2**200])
    spreads = st.sampled_from([3, 1000, 2**60, 2**190])
    kinds = [
        st.integers(max(1, base - spread), base + spread)
        for base, spread in draw(st.lists(st.tuples(bases, spreads), min_size=1, max_size=2))
    ]
    items = sorted(draw(st.lists(st.one_of(kinds), min_size=1, max_size=most)), reverse=True)
    some_sum = sum(item for item in items if draw(st.booleans()))
    return items, draw(st.integers(some_sum - 2, some_sum + 2) | st.integers(0, sum(items)))
