"""No habit earns more than a third of the marks of `tree`, `cells` or `break`.

As for the other kinds, the student has whichever habit pays best for each sort of part.
"""

from collections import Counter, defaultdict
from itertools import product

import pytest

from enumplus._classroom.kinds import NEWEST
from enumplus._classroom.kinds.faulty import BY_LEVEL
from tests.classroom.test_lazy_students import drawn, scores
from tests.truth import sum_counts

levels = pytest.mark.parametrize("level", [1, 2, 3])
SEEDS = 100


def best_share(questions, habits_for, sort_of=lambda part: ""):
    earned, previous, answers = defaultdict(Counter), {}, defaultdict(Counter)
    for part in (part for question in questions for part in question.parts):
        answers[sort_of(part)][part.answer] += 1
    for question in questions:
        for part in question.parts:
            sort, worth = sort_of(part), 1 / len(question.parts) / len(questions)
            habits = habits_for(part.board) | {"the previous answer": previous.get(sort, "")}
            habits |= {f"always {text}": text for text, _ in answers[sort].most_common(3)}
            earned[sort].update({name: worth * scores(part, text) for name, text in habits.items()})
            previous[sort] = part.answer
    best = [habits.most_common(1)[0] for habits in earned.values()]
    return sum(share for _, share in best), best


def by_place(board, decide):
    """The next fates, for a student who looks at a node's place and never at its sum."""
    waiting, fates = [(0, "take")], []
    while waiting and len(fates) < len(board.decided) + board.more:
        i, move = waiting.pop()
        known = board.decided[len(fates) : len(fates) + 1]
        fates += known or [decide(i == len(board.items), move)]
        if fates[-1] == "branch":
            waiting += [(i + 1, "skip"), (i + 1, "take")]
    return ", ".join(fates[len(board.decided) :])


def tree_habits(board):
    habits = {}
    for end in board.fates[1:]:
        habits[f"never cut, and end with {end}"] = by_place(
            board, lambda is_last, move, end=end: end if is_last else "branch"
        )
        habits[f"{end} after each take"] = by_place(
            board,
            lambda is_last, move, end=end: (
                board.fates[-1] if is_last else end if move == "take" else "branch"
            ),
        )
    return habits


def table_habits(board):
    i, item = len(board.rows), board.items[min(len(board.rows), len(board.items)) - 1]
    if board.pick == "row":
        above, every = board.rows[-1], range(board.target + 1)
        rows = {
            "leave it empty": [],
            "copy the row above": above,
            "copy it, and add the item": {*above, item},
            "shift it": [s + item for s in above if s + item in every],
            "every cell": every,
            "every cell from the item on": {*above, *every[item:]},
        }
        return {name: " ".join(map(str, row)) for name, row in rows.items()}
    (i, s), rows = board.focus, range(len(board.items))
    cells = {
        "the cell above": [(i - 1, s)],
        "above, and left": [(i - 1, s), (i, s - 1)],
        "above, and diagonally": [(i - 1, s), (i - 1, s - 1)],
        "above, and column 0": [(i - 1, s), (i - 1, 0)],
        "straight up": [(row, s) for row in rows],
        "column 0": [(row, 0) for row in rows],
        "each row's last true cell": [(row, board.rows[row][-1]) for row in rows],
    }
    return {name: " ".join(f"can[{i}][{s}]" for i, s in each) for name, each in cells.items()}


@levels
def test_at_a_tree(level):
    share, habits = best_share(drawn("tree", level, NEWEST, SEEDS), tree_habits)
    assert share <= 1 / 3, habits


@levels
def test_at_a_table(level):
    questions = drawn("cells", level, NEWEST, SEEDS)
    share, habits = best_share(questions, table_habits, lambda part: (part.board.pick, part.rule))
    assert share <= 1 / 3, habits


def simple_inputs(g):
    """Inputs with the prescribed item g, which take no thought."""
    lists = [[g], [g, g], [g, 1], [1, g], [g, 2], [2, g], [1, 2, g], [g, 1, 2], [1, 2, 3, g]]
    for number, items in enumerate(lists):
        total = sum(items)
        targets = {"1": 1, "g": g, "2g": 2 * g, "all": total, "half": total // 2, "10": 10}
        yield from (((number, name), items, target) for name, target in targets.items())


@levels
def test_at_a_faulty_program(level):
    """Every program and every prescribed item is played, since a level has few."""
    broken, cases = Counter(), list(product(BY_LEVEL[level], range(3, 13)))
    for program, g in cases:
        for habit, items, target in simple_inputs(g):
            broken[habit] += program.says(items, target) != bool(sum_counts(items)[target])
    assert max(broken.values()) <= len(cases) / 3, broken.most_common(3)


@levels
def test_one_input_is_of_no_use_for_other_programs_and_seeds(level):
    parts = [question.parts[0] for question in drawn("break", level, NEWEST, SEEDS)]
    packed = "items 3 4 5 6 7 8 and target 10"
    for answer in {"items [1] and target 1", packed, *(part.answer for part in parts[:20])}:
        assert sum(scores(part, answer) for part in parts) <= SEEDS / 3, answer


@levels
@pytest.mark.parametrize("kind", ["tree", "cells", "break"])
def test_in_a_quiz_where_each_blank_counts_by_itself(kind, level):
    earned = defaultdict(Counter)
    for question in drawn(kind, level, NEWEST, SEEDS):
        points = sum(blank.weight for blank in question.paper.blanks)
        for blank in question.paper.blanks:
            for answer in blank.answers:
                earned[bool(blank.choices)][answer] += blank.weight / points / SEEDS
    best = [answers.most_common(1)[0] for answers in earned.values()]
    assert sum(share for _, share in best) <= 1 / 3, best
