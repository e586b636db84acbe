"""Problems as users type them, and traces with one false step."""

from dataclasses import replace
from decimal import Decimal
from random import Random

from hypothesis import strategies as st

import enumplus
from tests.truth import any_options


@st.composite
def mixed_problems(draw, most=6):
    """Items with decimals, negatives, zeros and repeats, and a target at or near a subset's sum."""
    # Hypothesis's own numbers are so often 0 that most searches would end at once.
    random = Random(draw(st.integers(0, 2**32)))
    unit = random.choice([1, Decimal("0.1"), Decimal("0.01")])
    pool = [0, *(random.randint(-300, 999) for _ in range(2 * most))]
    items = random.choices(pool, k=random.randint(most - 2, most))
    target = sum(random.sample(items, len(items) // 2)) + random.choice([0, 1, -2, 40])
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
    # Too large to be mistaken for the other branch, or for a true low. A high would pass for ∞.
    wrong = 3 * sum(run.problem.items) + abs(run.problem.target) + 7
    has_bound = (event.low, event.high) != (None, None)
    events[step - 1] = event._replace(low=wrong) if has_bound else event._replace(v=wrong)
    return replace(run, events=events, result=None), step
