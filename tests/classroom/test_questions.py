import json
import random
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import enumplus
from enumplus._classroom.answers import read_bounds
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.kinds import KINDS, NEWEST, USUAL, construct
from enumplus._classroom.kinds.mistakes import why_not_the_bound
from enumplus._classroom.progress import mistake_in
from enumplus._trace.tree import build_tree
from tests.classroom.digest import digest
from tests.truth import EXAMPLE, nearest, sum_counts

FIXTURES = Path(__file__).parents[1] / "fixtures"
PINNED = json.loads((FIXTURES / "questions-v1.json").read_text("utf-8"))
EDITIONS = range(1, NEWEST + 1)


def questions(kind, seeds=range(6)):
    return [
        Assignment((kind,), level, 1, seed, edition=edition).question(0)
        for edition in EDITIONS
        for level in (1, 2, 3)
        for seed in seeds
    ]


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("kind", KINDS)
def test_an_edition_never_changes(kind, edition):
    name = f"question-digests-{'' if kind in USUAL else 'textbook-'}v{edition}.json"
    pinned = json.loads((FIXTURES / name).read_text())
    for level in (1, 2, 3):
        sets = (Assignment((kind,), level, 1, seed, edition=edition) for seed in range(20))
        assert digest(each.question(0) for each in sets) == pinned[f"{kind} {level}"]


@pytest.mark.parametrize(
    ("link", "edition"),
    [({}, NEWEST), ({"seed": "7"}, 1), ({"kinds": "bug"}, 1), ({"seed": "7", "edition": "2"}, 2)],
)
def test_a_link_without_an_edition_has_the_first_unless_it_is_bare(link, edition):
    assignment = Assignment.from_link(link)
    assert assignment.edition == edition
    assert Assignment.from_link(assignment.params()) == assignment


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_assignment_that_names_no_kinds_keeps_its_six(edition):
    assignment = Assignment.from_link({"seed": "7", "edition": str(edition)})
    assert assignment.params()["kinds"] == "steps,tables,blocks,count,construct,bug"
    assert (assignment.count, assignment.label().count("/")) == (6, 0)


@pytest.mark.parametrize("pinned", PINNED, ids=lambda p: f"level {p['level']} {p['name']}")
def test_a_seed_gives_the_same_questions_in_every_release(pinned):
    assignment = Assignment(level=pinned["level"], count=12, seed=7, vary=bool(pinned["name"]))
    for index, expected in enumerate(pinned["questions"]):
        parts = assignment.question(index, pinned["name"]).parts
        problem = parts[0].worked.recording.problem
        assert [list(problem.items), problem.target, [part.answer for part in parts]] == expected


def test_a_name_varies_the_questions_only_when_asked_to():
    varied = Assignment(vary=True)
    assert varied.question(0, " éva  K ").text == varied.question(0, "E\u0301va k").text
    assert varied.question(0, "a").text != varied.question(0, "b").text
    assert Assignment().question(0, "a").text == Assignment().question(0, "b").text


@pytest.mark.parametrize("kind", KINDS)
def test_the_model_answer_is_right_and_other_choices_are_not(kind):
    for question in questions(kind):
        for part in question.parts:
            assert mistake_in(part, part.answer) is None
            assert all(mistake_in(part, c) for c in part.choices if c != part.answer)


def test_be_the_algorithm_has_a_hit_and_never_shows_the_step_it_asks_for():
    for question in questions("steps"):
        assert "hit" in [part.answer for part in question.parts]
        for part in question.parts:
            assert part.worked.step == part.shown.step + 1 + part.answer.endswith(" first")


def test_tables_are_true_gaps():
    for question in questions("tables"):
        for part in question.parts:
            run, step = part.worked
            k = run.events[step - 1].k
            for low, high in read_bounds(part.answer):
                assert nearest(run.problem.items[k - 1 :], low + 1) == (low, high)


def test_blocked_residuals_come_with_an_end_and_a_decoy_from_another_level():
    for question in questions("blocks"):
        (part,) = question.parts
        wrong = set(part.choices) - set(part.answer.split())
        feedback = " ".join(mistake_in(part, f"{part.answer} {v}").feedback for v in wrong)
        assert "is an end" in feedback
        assert "wrong level" in feedback


def test_counts_agree_with_brute_force():
    for question in questions("count"):
        for part in question.parts:
            problem = part.worked.recording.problem
            assert int(part.answer) == sum_counts(problem.items)[problem.target]


def test_any_valid_construction_counts():
    for question in questions("construct", range(3)):
        (part,) = question.parts
        items = part.worked.recording.problem.items
        for target in range(sum(items) + 2):
            stats = enumplus.solve(items, target).stats
            if "heuristic" in part.prompt:
                rival = enumplus.solve(items, target, order=part.prompt.split()[-1].rstrip("."))
                valid = stats.expansions > rival.stats.expansions
            else:
                valid = stats.hits >= int(part.prompt.split()[-2])
            assert (mistake_in(part, str(target)) is None) == valid


@pytest.mark.parametrize("seed", range(12))
def test_a_construction_lists_every_target_that_works(seed):
    dice = random.Random(seed)
    items = [dice.choice([0, 7, *range(-9 * (seed % 2), 30)]) for _ in range(6)]
    for hits, rival in [(1, None), (3, None), (0, "skip-first"), (0, "take-first")]:
        each = [e for e in range(1, sum(items)) if construct._works(items, e, hits, rival)]
        assert construct._valid(items, hits, rival) == each


def test_no_bound_is_false_before_the_false_step():
    for question in questions("bug"):
        run, step = question.parts[0].worked
        for event in run.events[: step - 1]:
            if event.kind != "enter":
                assert (event.low, event.high) == nearest(run.problem.items[event.k - 1 :], event.v)
        assert enumplus.check(enumplus.Trace(run)).step == step


@pytest.mark.parametrize(
    ("given_bound", "feedback"),
    [
        ((56, 30), "did not add the item 52"),
        ((56, 82), "Larger and smaller are swapped"),
        ((70, 68), "wrong way round"),
        ((56, 70), "wrong level: it is in V[2]"),
        ((70, 82), "misses 69"),
        ((52, 70), "56 = 40 + 16 lies inside"),
    ],
)
def test_feedback_names_the_mistake(given_bound, feedback):
    nodes = build_tree(enumplus.record(EXAMPLE, 69)._recording).nodes
    stored = [node for node in nodes[1:] if node.fate == "store"]
    assert feedback in why_not_the_bound(given_bound, nodes[0], EXAMPLE, stored).feedback


@given(st.sampled_from(list(KINDS)), st.text() | st.text("0123456789 ,[]-+=.inf∞"))
def test_any_answer_gets_feedback_or_our_error(kind, text):
    for part in Assignment((kind,), edition=NEWEST).question(0).parts:
        try:
            mistake = mistake_in(part, text)
        except enumplus.InputError:
            continue
        assert mistake is None or mistake.feedback.endswith(".")
