from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import enumplus
from enumplus._check.checker import Checker, check
from enumplus._problem.dice import Dice
from enumplus._search.events import Event
from enumplus._trace.preprint import record_as_printed
from enumplus._trace.tree import build_tree
from tests.truth import ALL_OPTIONS, EXAMPLE, any_options, instances, nearest


def recorded(*problem, **options):
    return enumplus.record(*problem, **options)._recording


@settings(max_examples=400)
@given(instances(), any_options, st.booleans())
def test_no_correct_trace_is_rejected(instance, options, terse):
    run = recorded(*instance, **options)
    events = [e for e in run.events if not (terse and e.kind in ("expand", "choose"))]
    checker = Checker(run.problem)
    assert checker.verify(events).ok
    assert {end.total for end in checker.answer} == set(nearest(*instance)) - {None}
    for end in checker.answer:
        assert sum(run.problem.items[k - 1] for k in set(end.levels())) == end.total


@given(instances(), any_options, st.data())
def test_a_trace_that_stops_early_is_unfinished(instance, options, data):
    run = recorded(*instance, **options)
    steps = data.draw(st.integers(0, len(run.events) - 1))
    verdict = check(replace(run, events=run.events[:steps]))
    assert (verdict.ok, verdict.status, verdict.step) == (False, "unfinished", steps)


# Each mutation gets a true event and its node. It returns a false event to put there, or None.


def wrong_leaf(event, node):
    if event.kind == "leaf":
        return event._replace(low=event.v - 5 if event.low is None else event.low - 1)
    return None


def no_leaf(event, node):
    return event._replace(kind="leaf") if event.kind == "hit" and event.high else None


def wrong_residual(event, node):
    return event._replace(v=event.v + 1) if event.kind == "enter" and node.parent else None


def forgotten_item(event, node):
    if event.kind not in ("store", "return"):
        return None
    lows, highs = (
        [end for child in node.children.values() if (end := getattr(child, side)) is not None]
        for side in ("low", "high")
    )
    false = event._replace(low=max(lows), high=min(highs, default=None))
    return false if false != event else None


def branch_never_tried(event, node):
    parent = node.parent
    is_needed = None not in (node.low, node.high)  # a leaf need not be called
    if event.kind == "enter" and parent and node.branch != parent.first and is_needed:
        return Event("store", parent.k, parent.v, parent.low, parent.high)
    return None


def hit_never_stored(event, node):
    if event.kind == "expand" and node.fate == "store" and node.first == "take":
        return Event("hit", node.k, node.v, node.low - 1000, node.high)
    return None


def hit_not_around(event, node):
    root = node
    while root.parent:
        root = root.parent
    for earlier in walk(root) if event.kind == "expand" else ():
        stored = earlier.fate == "store" and earlier.k == node.k and earlier.closed < node.opened
        if stored and earlier.high and not earlier.low <= node.v <= earlier.high:
            return Event("hit", node.k, node.v, earlier.low, earlier.high)
    return None


def walk(node):
    yield node
    for child in node.children.values():
        yield from walk(child)


def solution_missed(event, node):
    if event.kind != "solution":
        return None
    if node.source:
        return Event("hit", node.k, node.v, node.source.low, node.source.high)
    return Event("leaf", node.k, node.v, node.v, None)


def false_solution(event, node):
    return Event("solution", node.k, node.v) if event.kind in ("leaf", "hit") else None


@pytest.mark.parametrize(
    ("mutate", "cause"),
    [
        (wrong_leaf, "Wrong leaf"),
        (no_leaf, "no leaf"),
        (wrong_residual, "Wrong residual"),
        (forgotten_item, "was not added"),
        (branch_never_tried, "never tried"),
        (hit_never_stored, "never stored"),
        (hit_not_around, "not inside"),
        (solution_missed, "Missed solution"),
        (false_solution, "False solution"),
    ],
)
def test_each_kind_of_fault_is_caught_at_its_step(mutate, cause):
    dice, caught = Dice("mutation", cause), 0
    while caught < 60:
        items = [dice.between(1, 90) for _ in range(dice.between(3, 7))]
        run = recorded(items, dice.between(1, sum(items)), **dice.pick(ALL_OPTIONS))
        pairs = enumerate(zip(run.events, build_tree(run).at, strict=True))
        mutants = [(i, false) for i, pair in pairs if (false := mutate(*pair))]
        if mutants:
            index, false = dice.pick(mutants)
            verdict = check(
                replace(run, events=[*run.events[:index], false, *run.events[index + 1 :]])
            )
            assert (verdict.status, verdict.step) == ("fault", index + 1)
            assert cause in verdict.message
            caught += 1


@settings(max_examples=300)
@given(instances(), any_options, st.data())
def test_any_changed_number_is_caught_at_its_step(instance, options, data):
    run = recorded(*instance, **options)
    index = data.draw(st.integers(0, len(run.events) - 1))
    event = run.events[index]
    field = data.draw(
        st.sampled_from([f for f in ("k", "v", "low", "high") if getattr(event, f) is not None])
    )
    events = list(run.events)
    events[index] = event._replace(
        **{field: getattr(event, field) + data.draw(st.sampled_from([-1, 1]))}
    )
    verdict = check(replace(run, events=events))
    assert (verdict.status, verdict.step) == ("fault", index + 1)


def test_nothing_may_follow_the_end():
    run = recorded(EXAMPLE, 69)
    assert check(replace(run, events=run.events * 2)).step == 27


def test_a_false_bound_is_disproved_by_a_subset():
    run = recorded(EXAMPLE, 69)
    verdict = check(replace(run, events=[*run.events[:-1], Event("store", 1, 69, 56, 70)]))
    assert "68 = 52 + 16 lies inside" in verdict.message


def test_the_printed_algorithm_first_goes_wrong_at_a_leaf():
    verdict = check(record_as_printed(EXAMPLE, 69))
    assert verdict.step == 7
    assert verdict.message.startswith("Wrong leaf: (4, −13) returns [0, 0]")
