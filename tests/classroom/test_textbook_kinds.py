"""`tree`, `cells` and `break`, against definitions that use nothing of ours."""

import re
from itertools import product
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from enumplus import InputError
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds.faulty import BY_LEVEL
from enumplus._classroom.progress import is_right, mistake_in
from enumplus._programs.debugging import replay_on
from tests.classroom.test_card import answered, opened
from tests.truth import sum_counts

PROGRAMS = list(dict.fromkeys(program for programs in BY_LEVEL.values() for program in programs))


def questions(kind, seeds=range(8)):
    sets = (Assignment((kind,), level, 1, seed, edition=2) for level in (1, 2, 3) for seed in seeds)
    return [each.question(0) for each in sets]


def own(kind, items, target, level=1):
    params = {"kinds": kind, "count": 1, "edition": 2, "level": level}
    return Assignment.from_params(params | {"items": items, "target": target})


def fates(items, target, cuts, i=0, s=0):
    """For each node in the order entered, the fates that it may be given."""
    holds = {
        "over": s > target,
        "short": s + sum(items[i:]) < target,
        "next": i < len(items) and s + items[i] > target,
    }
    if s == target:
        return [{"solution"}]
    if ends := {cut for cut in holds if cut in cuts and holds[cut]}:
        return [ends]
    if i == len(items):
        return [{"no item left"}]
    take, skip = (fates(items, target, cuts, i + 1, s + item) for item in (items[i], 0))
    return [{"branch"}, *take, *skip]


def test_a_tree_takes_just_the_fates_that_hold():
    for question in questions("tree", range(3)):
        board, run = question.parts[0].board, question.paper.tree
        truth = fates(board.items, int(run.target), board.fates)
        assert len(truth) == 3 * len(question.parts)
        for part in question.parts:
            here = truth[len(part.board.decided) :][:3]
            for place, fate in product(range(3), board.fates):
                answer = part.answer.split(", ")
                answer[place] = fate
                assert is_right(part, ", ".join(answer)) == (fate in here[place])


@pytest.mark.parametrize(
    ("number", "answer", "name", "feedback"),
    [
        (0, "branch, solution", "Took another sum for a solution", "3 is under the target 15"),
        (0, "short", "Cut “short” where it does not hold", "0 + 21 = 21 is above the target"),
        (1, "branch", "Missed the cut “next”", "14 + 7 = 21 is above the target 15"),
        (1, "short", "Gave the wrong reason for a dead end", "14 + 7 = 21 is above"),
        (1, "next, short", "Cut “short” where it does not hold", "8 + 7 = 15 is exactly the"),
        (1, "next, branch, branch", "Went on below a solution", "15 is exactly the target"),
    ],
)
def test_mistakes_in_the_books_tree_are_named(number, answer, name, feedback):
    mistake = mistake_in(own("tree", "3 5 6 7", 15, 3).question(0).parts[number], answer)
    assert mistake.name == name
    assert feedback in mistake.feedback


def test_a_tree_that_is_too_large_gets_better_cuts():
    assert "“next”" in own("tree", "5 10 12 13 15 18", 30).question(0).text


def test_a_tables_rows_are_the_sums_of_the_first_items():
    for question in questions("cells"):
        for part in question.parts:
            items, target, rows, pick, _ = part.board
            true = [
                sorted(s for s in sum_counts(items[:i]) if s <= target)
                for i in range(len(items) + 1)
            ]
            assert list(rows) == true[: len(rows)]
            if pick == "row" and part.rule != "sweep":
                assert part.answer == " ".join(map(str, true[len(rows)]))


def test_the_traceback_of_any_subset_is_right_and_no_other_path_is():
    for question in questions("cells"):
        part = question.parts[-1]
        items, target, *_ = part.board
        for takes in product((0, 1), repeat=len(items)):
            later = [a * takes_it for a, takes_it in zip(items, takes, strict=True)]
            path = [target - sum(later[i:]) for i in range(len(items))]
            if min(path) >= 0:
                answer = " ".join(f"can[{i}][{s}]" for i, s in enumerate(path))
                assert is_right(part, answer) == (sum(later) == target)


@pytest.mark.parametrize(
    ("number", "answer", "name"),
    [
        (0, "0 2 3 5", "Copied the row above"),
        (0, "2 3 4 5 6 7 9", "Left out the empty subset"),
        (0, "0 4 6 7 9", "Left out a sum that skips the item"),
        (0, "0 2 3 4 5", "Left out a sum that takes the item"),
        (0, "0 2 3 4 5 6 7 8 9 10 11", "Used an item twice"),
        (0, "0 1 2 3 4 5 6 7 9", "Marked a sum that no subset makes"),
        (1, "0 2 3 4 5 6 7 9", "Swept upwards as if downwards"),
        (4, "can[3][11] can[2][7] can[1][7] can[0][5]", "Traced back to a false cell"),
        (4, "can[3][7] can[2][3] can[1][0] can[0][0]", "Went left by another row’s item"),
        (4, "can[3][9] can[2][5] can[1][2] can[0][0]", "Traced back to a cell that was not read"),
    ],
)
def test_mistakes_in_a_table_are_named(number, answer, name):
    assert mistake_in(own("cells", "2 3 4 6", 11, 3).question(0).parts[number], answer).name == name


def test_a_cell_depends_on_two_in_the_row_above_or_on_one():
    sizes = set()
    for question in questions("cells"):
        (part,) = (part for part in question.parts if part.board.pick == "cells")
        (i, s), item = part.board.focus, part.board.items[-1]
        right = {f"can[{i - 1}][{column}]" for column in (s, s - item) if column >= 0}
        assert set(part.answer.split()) == right
        assert mistake_in(part, f"{part.answer} can[{i}][0]").name.startswith("Read the row that")
        sizes.add(len(right))
    assert sizes == {1, 2}


@given(st.lists(st.integers(1, 40) | st.integers(1, 6), min_size=1, max_size=6), st.integers(1, 40))
def test_each_program_is_right_without_its_bug_and_never_crashes_with_it(items, target):
    truth = target in sum_counts(items)
    for program in PROGRAMS:
        assert program._replace(new=program.old).says(items, target) == truth
        assert program.says(items, target) in (True, False)


def test_an_input_counts_just_if_the_program_that_is_shown_is_wrong_on_it():
    for question in questions("break"):
        (part,) = question.parts
        names, needed = {}, int(part.prompt.split()[-1].rstrip("."))
        exec(question.code, names)
        false_answers = set()
        for items, target in product((part.worked.items, [needed, 1, 4, 1]), range(1, 41)):
            said = names["solve"](list(items), target)
            is_wrong = said != (target in sum_counts(items))
            assert is_right(part, f"items {items} and target {target}") == is_wrong
            false_answers |= {said} if is_wrong else set()
        # The feedback says which way a program errs.
        assert len(false_answers) == 1


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        ("items 5 and target 5", "must be 12"),
        ("items 12 and target ", "both the items and the target"),
        ("items 12 1 1 1 1 1 1 and target 5", "1 to 6 items"),
        ("items 12, 0 and target 5", "An item must be"),
        ("items 12, 2.5 and target 5", "not a whole number"),
        ("items 12 and target 999999999999", "The target must be"),
        ("items print(12) and target 5", "not a whole number"),
    ],
)
def test_a_program_runs_only_on_small_whole_numbers(answer, message):
    (part,) = Assignment(("break",), 1, 3, 0, edition=2).question(2).parts
    with pytest.raises(InputError, match=message):
        mistake_in(part, answer)


def test_the_program_is_replayed_on_the_students_own_input():
    view = opened(Assignment(("break",), 1, 3, 0, edition=2), q="3")
    assert list(view["question"]["picture"]) == ["code"]
    for items, target, stage in ("12, 7", 19, "asking"), ("3, 12, 3", 6, "finished"):
        view = answered(view, f"items {items} and target {target}")
        (scene,) = view["question"]["picture"]["show"]["runs"]
        assert view["question"]["stage"] == stage
        assert items in str(scene["phrases"])
        assert (scene["verdict"]["status"] == "fault") == (stage == "finished")


def test_an_upward_sweep_is_replayed_at_the_row_that_was_asked_about():
    for seed in range(4):
        part = Assignment(("cells",), 3, 1, seed, edition=2).question(0).parts[1]
        run, made = replay_on(*part.worked), sum_counts(part.worked.items)
        first_false = min(s for s in map(int, part.answer.split()) if s not in made)
        assert run.judgement.cell[1:] == (len(part.board.rows), first_false)


@pytest.mark.parametrize(
    ("key", "items", "target", "cause"),
    [
        ("i + s", [5, 12, 4, 10], 14, "f(i=2, s=5): both calls have the key 7."),
        ("i + s", [1, 1, 1, 11], 11, "f(i=1, s=1): both calls have the key 2."),
        ("10 * i + s", [7, 10, 1, 12], 19, "f(i=2, s=17): both calls have the key 37."),
        ("s", [9, 11, 2, 3], 16, "f(i=3, s=11): the key leaves out i."),
    ],
)
def test_a_replay_blames_a_memos_key_and_draws_the_memo(key, items, target, cause):
    (program,) = (each for each in PROGRAMS if each.new == f"key = {key}")
    run = replay_on(program.source, items, target)
    assert f"where it was stored for {cause}" in run.judgement.message
    assert [table.name for table in run.tables] == ["memo"]


def test_a_tree_that_is_given_up_leads_to_the_rule_that_ends_its_path():
    rules = {"solution": "found", "no item left": "end"}
    for part in (part for question in questions("tree") for part in question.parts):
        ends = [fate for fate in part.answer.split(", ") if fate != "branch"] + ["branch"]
        assert part.rule == rules.get(ends[0], ends[0])
        assert "+ 0 =" not in part.reason


def test_the_answer_to_a_count_shows_the_rule_at_work():
    def first_part(level):
        return Assignment(("count",), level, 1, 7, edition=2).question(0).parts[0]

    for part in map(first_part, (2, 3)):
        skip, take = re.search(r"W₂\(.+\) = (\d+) \+ (\d+)\.", part.reason).groups()
        assert int(skip) + int(take) == int(part.answer)
    mirror = re.match(r"W\((\d+)\) = W\((\d+) − \1\) = W\((\d+)\)\.", first_part(1).reason)
    assert int(mirror[1]) + int(mirror[3]) == int(mirror[2])


def test_each_lectures_plan_sets_a_program_of_its_own_sort():
    plans = (Path(__file__).parents[2] / "docs/lesson.md").read_text(encoding="utf-8")
    links = re.findall(r"`/exercises\?(kinds=\w+,break[^`]*)`", plans)
    programs = [Assignment.from_params(dict(parse_qsl(link))).question(1).code for link in links]
    assert ["def f(" in code for code in programs] == [True, False]
