"""Students who understand nothing must not get far in the newest edition.

A habit is a function of a part, the items and the last right answer. The test is stricter than
any one habit: for each sort of part, the student has whichever habit pays best.
"""

from collections import Counter, defaultdict
from functools import cache

import pytest

from enumplus import InputError
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import NEWEST, USUAL
from enumplus._classroom.progress import is_right

SEEDS = 200
HABITS = {
    "the previous answer": lambda part, items, previous: previous,
    "half the total": lambda part, items, previous: str(sum(items) // 2),
    "half the total, rounded up": lambda part, items, previous: str(-(-sum(items) // 2)),
    "the first option": lambda part, items, previous: "".join(part.choices[:1]),
    "the last option": lambda part, items, previous: "".join(part.choices[-1:]),
    "every option": lambda part, items, previous: " ".join(part.choices),
}


def scores(part, answer):
    try:
        return is_right(part, answer)
    except InputError:
        return False


def lazy_share(questions):
    """The best habits, and the share of the marks that they earn together."""
    earned, previous = defaultdict(Counter), {}
    for question in questions:
        for part in question.parts:
            sort = part.choices if part.form == "one" else part.form
            worth = 1 / len(question.parts) / len(questions)
            items = part.worked.recording.problem.items
            for name, habit in HABITS.items():
                earned[sort][name] += worth * scores(
                    part, habit(part, items, previous.get(sort, ""))
                )
            (blank, *_) = question.paper.blanks
            for answer in blank.answers if blank.label == "Target" else [part.answer]:
                earned[sort][f"always {answer}"] += worth
            previous[sort] = part.answer
    best = [habits.most_common(1)[0] for habits in earned.values()]
    return [name for name, _ in best], sum(share for _, share in best)


@cache
def drawn(kind, level, edition, seeds=SEEDS):
    return [
        Assignment((kind,), level, 1, seed, edition=edition).question(0) for seed in range(seeds)
    ]


@pytest.mark.parametrize("level", [1, 2, 3])
@pytest.mark.parametrize("kind", USUAL)
def test_no_habit_earns_more_than_a_third(kind, level):
    habits, share = lazy_share(drawn(kind, level, NEWEST))
    assert share <= 1 / 3, habits


@pytest.mark.parametrize("level", [1, 2, 3])
def test_on_paper_ticking_one_column_is_little_better_than_chance(level):
    ticks = Counter(b.answers[0] for q in drawn("blocks", level, NEWEST) for b in q.paper.blanks)
    assert max(ticks.values()) / ticks.total() <= 1 / 2 + 1 / 10


@pytest.mark.parametrize(("kind", "level"), [("count", 2), ("construct", 1)])
def test_these_students_do_well_in_edition_1(kind, level):
    assert lazy_share(drawn(kind, level, 1, 20))[1] > 2 / 3
