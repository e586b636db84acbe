import json

import pytest

from enumplus import InputError
from enumplus._classroom.answers import read_bounds, read_number
from enumplus._classroom.assignment import Assignment
from enumplus._classroom.progress import Progress, is_right, mistake_in

STEPS = Assignment(("steps",), count=1, seed=7)
PARTS = STEPS.question(0).parts
BELOW, ABOVE = PARTS[7], PARTS[9]


@pytest.mark.parametrize(
    ("bounds", "texts"),
    [
        ([(8, 30)], ["8-30", "8 – 30", "8- 30", "8..30", "8 to 30", "[8，30]", "V[3] = [8, 30]"]),
        ([(8, None)], ["[8, ∞]", "8 inf", "8-inf", "8−∞", "(8,None)", "8; +Infinity"]),
        ([(None, 0)], ["[−∞, 0]", "-inf-0", "-inf - 0", "inf 0", "none, 0"]),
        ([(8, 30), (46, 50)], ["8-30, 46-50", "[8,30][46,50]", "8 30 and 46 50"]),
        ([(-8, -3)], ["-8 -3", "-8--3", "[−8, −3]"]),
    ],
)
def test_a_bound_can_be_typed_in_many_ways(bounds, texts):
    assert [read_bounds(text) for text in texts] == [bounds] * len(texts)


@pytest.mark.parametrize(
    "text", ["18", "step 18", "Step: 18.", "step18", "#18", "18th", "E = 18", "W(7)=18", "(18)"]
)
def test_a_number_can_have_a_label(text):
    assert read_number(text) == 18


@pytest.mark.parametrize("text", ["", "step", "18 or 19", "18-19", "1.8", "not 18", "1 8"])
def test_what_is_not_one_number_is_no_answer(text):
    with pytest.raises(InputError):
        read_number(text)


def test_an_infinity_of_the_wrong_sign_is_a_wrong_answer():
    assert is_right(BELOW, "[-inf, 0]")
    assert is_right(ABOVE, "[5, +inf]")
    for part, text in [(BELOW, "[+inf, 0]"), (ABOVE, "[5, -inf]"), (ABOVE, "[5, −∞]")]:
        assert mistake_in(part, text).name == "Infinity with the wrong sign"


def test_a_released_result_that_went_on_after_a_wrong_sign_opens_whole():
    answers = [["[+inf, 0]" if part is BELOW else part.answer] for part in PARTS]
    fields = json.loads(Progress(STEPS).to_file()) | {"answers": [answers]}
    progress = Progress.from_file(json.dumps(fields).encode())
    assert progress.is_finished(0)
    assert progress.score() * len(PARTS) == len(PARTS) - 1
