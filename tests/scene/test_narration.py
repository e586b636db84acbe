"""Every sentence is read back and held against brute force."""

import re
from dataclasses import replace
from decimal import Decimal

from hypothesis import given

import enumplus
from enumplus._scene.narration import Narrator
from enumplus._scene.scene import build_scene
from enumplus._trace.preprint import record_as_printed
from tests.truth import EXAMPLE, any_options, nearest, own_numbers, sum_counts

NUMBER = r"−?(?:\d+(?:\.\d+)?|∞)"


def numbers(text):
    found = re.findall(NUMBER, text)
    return [Decimal(n.replace("−", "-").replace("∞", "Infinity")) for n in found]


def sentences(recording):
    narrator = Narrator(build_scene(recording))
    return [narrator.sentence(step) for step in range(len(recording.events) + 1)]


def recorded(items, target, **options):
    return enumplus.record(items, target, **options)._recording


@given(own_numbers(), any_options)
def test_each_sentence_is_true_in_the_users_own_scale(problem, options):
    items, target = problem
    recording = recorded(items, target, **options)
    question, *said = sentences(recording)
    assert numbers(question) == [*items, target]

    sizes = sorted((abs(item) for item in items if item), reverse=True)
    unit = Decimal(10) ** -recording.problem.places
    stored = []
    for event, sentence in zip(recording.events, said, strict=True):
        left, v, told = sizes[event.k - 1 :], event.v * unit, numbers(sentence)
        low, high = nearest(left, v)
        if event.kind in ("leaf", "hit", "store", "return"):
            claimed = numbers(re.findall(rf"\[{NUMBER}, {NUMBER}\]", sentence)[-1])
            assert claimed[0] == (-Decimal("Infinity") if low is None else low)
            assert claimed[1] == high or (
                high is None and claimed[1] in (sum(sizes), Decimal("inf"))
            )
        if event.kind == "store":
            stored.append((event.k, v, low, high))
        if sentence.startswith("Nothing known"):
            assert (event.k, low, high) not in [(k, *ends) for k, _, *ends in stored]
        if sentence.startswith("The memo has no entry"):
            assert (event.k, v) not in [entry[:2] for entry in stored]
        if event.kind == "choose":
            centre, take = sum(left[1:]) / Decimal(2), v - left[0]
            assert told == [v, abs(v - centre), centre, take, abs(take - centre)]
            if "nearer" in sentence:
                assert (told[1] < told[4]) == sentence.endswith("Skip is nearer, so it goes first.")
        if event.kind == "solution":
            assert v in sum_counts(left)


@given(own_numbers(), any_options)
def test_the_marked_paths_lead_to_the_answers_sums(problem, options):
    recording = recorded(*problem, **options)
    scene, items, target = build_scene(recording), recording.problem.items, recording.problem.target
    reached = set()
    for node in scene["answerNodes"]:
        v, k = int(scene["search"]["v"][node]), 1
        while (node := scene["nodes"]["parent"][node]) >= 0:
            k += 1
        reached |= {target - v + rest for rest in sum_counts(items[k - 1 :])}
    assert set(nearest(items, target)) - {None} <= reached


def test_a_search_that_ignores_its_bounds_is_not_given_our_reasons():
    memo = recorded(EXAMPLE, 69, pruning="exact")
    for options in (None, recorded(EXAMPLE, 69).options):
        foreign = replace(memo, options=options, result=None)
        said = sentences(foreign)
        assert said[22] == "29 lies in a bound that V[3] holds, yet this search expands (3, 29)."
        assert not re.search("Nothing known|nearer|regardless", " ".join(said))
        assert build_scene(foreign)["code"] == []


def test_a_search_that_never_calls_a_leaf_is_told_truly():
    ours = recorded(EXAMPLE, 69)
    leaves = {event[1:3] for event in ours.events if event.kind == "leaf"}
    events = [e for e in ours.events if e[1:3] not in leaves and e.kind != "choose"]
    said = sentences(replace(ours, events=events, options=None, result=None))
    assert [sentence for sentence in said if "nearest sums" in sentence] == [
        "Both branches of (3, 17) would be leaves. "
        "The nearest sums are [16, 30]: store them in V[3].",
        "Skip gave [16, 30], and 40 is too large to take. "
        "The nearest sums are [16, 30]: store them in V[2].",
        "The other items cannot reach 69, and take gave [16, 30] + 40 = [56, 70]. "
        "The nearest sums are [56, 70]: store them in V[2].",
    ]


def test_our_own_trace_keeps_its_reasons_when_it_comes_from_a_file():
    ours = recorded(EXAMPLE, 69, preset="figure1")
    assert sentences(replace(ours, result=None)) == sentences(ours)


def test_the_printed_algorithm_is_shown_with_its_own_lines():
    scene = build_scene(record_as_printed(EXAMPLE, 69))
    lines = [scene["phrases"][index]["line"] for index in scene["stepPhrase"]]
    assert lines[:9] == [0, 0, 14, 11, 11, 1, 12, 2, 18]
    assert scene["code"][lines[scene["verdict"]["step"]] - 1] == "if v ≤ 0 return [−a[k+1], 0]"
