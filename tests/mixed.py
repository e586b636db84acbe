"""Problems as users type them, and traces with one false step."""

from dataclasses import replace
from decimal import Decimal

from hypothesis import strategies as st

import enumplus
from tests.truth import any_options


@st.composite
def mixed_problems(draw, most=6):
    """Items with decimals, negatives, zeros and repeats, and a target at or near a subset's sum."""
    unit = draw(st.sampled_from([1, Decimal("0.1"), Decimal("0.01")]))
    pool = draw(st.lists(st.integers(-300, 999), min_size=3, max_size=most + 2, unique=True))
    items = draw(st.lists(st.sampled_from([*pool, 0]), min_size=3, max_size=most))
    target = sum(item for item in items if draw(st.booleans())) + draw(st.sampled_from([1, -2, 0]))
    return [item * unit for item in items], target * unit


@st.composite
def recordings(draw):
    """Our solver's run on such a problem, in any option."""
    return enumplus.record(*draw(mixed_problems()), **draw(any_options))._recording


@st.composite
def falsified(draw):
    """A recording as another program might hand it in, and its first false step."""
    run = draw(recordings())
    step = draw(st.integers(1, len(run.events)))
    events, event = list(run.events), run.events[step - 1]
    # Too large to be mistaken for the other branch, or for a true end.
    wrong = 3 * sum(run.problem.items) + abs(run.problem.target) + 7
    has_bound = (event.low, event.high) != (None, None)
    events[step - 1] = event._replace(high=wrong) if has_bound else event._replace(v=wrong)
    return replace(run, events=events, result=None), step
