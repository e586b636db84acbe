import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from enumplus import InputError
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.packing import pack, unpack
from enumplus._classroom.progress import Progress
from tests.truth import json_values

FIXTURES = Path(__file__).parents[1] / "fixtures"
VERSION_1 = (FIXTURES / "result-v1.json").read_bytes()
COUNTING = Assignment(("count",), count=2)


def answered(name, *wrong_first):
    progress = Progress(COUNTING, name)
    for index in range(2):
        for part in progress.question(index).parts:
            if index in wrong_first:
                progress.submit(index, "99")
            progress.submit(index, part.answer)
    return progress


def test_only_the_first_try_scores():
    assert [answered("a", *wrong).score() for wrong in ((), (1,), (0, 1))] == [2, 1, 0]


def test_three_misses_or_a_reveal_close_a_part_and_nonsense_is_no_try():
    progress = Progress(COUNTING)
    with pytest.raises(InputError, match="whole number"):
        progress.submit(0, "two")
    for _ in range(3):
        assert progress.open_part(0) == 0
        progress.submit(0, "99")
    progress.submit(0, None)
    assert (progress.open_part(0), progress.score()) == (None, 0)


def test_progress_survives_the_address_and_the_file():
    progress, again = answered("Zoë", 1), Progress(COUNTING, "Zoë")
    unpack(again, pack(progress))
    assert again == progress == Progress.from_file(progress.to_file())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_version_1_gets_the_same_marks_however_it_was_saved(encoding):
    text = json.dumps(json.loads(VERSION_1), indent=1, ensure_ascii=False).replace("\n", "\r\n\r\n")
    progress = Progress.from_file(text.encode(encoding))
    assert progress.name == "Zoë"
    assert [progress.mark(i) for i in range(6)] == [1, 1, 0, Fraction(1, 2), 1, 0]


def test_a_version_1_address_still_opens():
    progress = Progress(Assignment())
    unpack(progress, "eNqLjo5WSq0oSMxLUYrViVYqzs4sADNyUhPTlHSQpUoSs1OVYoEsFBQLALhhFL0")
    assert progress.answers[0] == [["expand"], ["skip"], ["leaf", "expand"], ["take"]]
    assert progress.score() == Fraction(3, 22)


def test_edition_1_is_still_written_as_version_1():
    assert Progress.from_file(VERSION_1).to_file() == VERSION_1


def test_version_2_keeps_its_own_items_and_its_marks():
    progress = Progress.from_file((FIXTURES / "result-v2.json").read_bytes())
    assert (progress.assignment.own.items, progress.assignment.edition) == ((52, 40, 30, 16), 2)
    assert [progress.mark(i) for i in range(8)] == [1, 0, 1, 0, 1, 0, 1, 0]
    assert all(map(progress.is_finished, range(8)))


def test_answers_that_were_shortened_for_an_lms_still_open():
    progress = Progress(COUNTING)
    unpack(progress, "eNqLjo4uKSpNjdWJVrK0VNLJK83JiQVyYmMBbd0ITg")
    assert progress.answers == [[[progress.question(0).parts[0].answer], ["99", None]], []]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 4}, "newer version 4"),
        ({"draw": 7}, "A draw is"),
        ({"assignment": {"seed": "1"}}, "incomplete"),
        ({"answers": [[["expand", "expand"]]]}, "question 1"),
        ({"answers": [[[]]]}, "question 1"),
        ({"name": "x" * 81}, "80 characters"),
    ],
)
def test_a_damaged_result_is_named(change, message):
    with pytest.raises(InputError, match=message):
        Progress.from_file(json.dumps(json.loads(VERSION_1) | change).encode())


@settings(max_examples=300)
@given(st.sampled_from(list(json.loads(VERSION_1))), json_values, st.binary(max_size=2), st.text())
def test_any_result_gives_a_score_or_our_error(key, value, tail, packed):
    data = json.dumps(json.loads(VERSION_1) | {key: value}).encode() + tail
    for read in (lambda: Progress.from_file(data), lambda: unpack(Progress(COUNTING), packed)):
        try:
            progress = read()
        except InputError:
            continue
        assert progress is None or 0 <= progress.score() <= 6
