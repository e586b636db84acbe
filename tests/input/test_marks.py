"""The marks that the preview puts on a text, and a user's corrections of them."""

import pytest

from enumplus._errors import InputError
from enumplus._fields import Fields, problem_of, read_fields, read_upload
from enumplus._input.reader import Hints
from enumplus._input.roles import marked


def shown(text, **hints):
    """The text with each number as ‹item›, «target» or ~skipped~."""
    found = marked(text, Hints(**hints))
    pieces, forms = found.pieces(), {"i": "‹{}›", "t": "«{}»", "s": "~{}~"}
    pieces[1::2] = (forms[r].format(x) for r, x in zip(found.roles(), pieces[1::2], strict=True))
    return "".join(pieces)


@pytest.mark.parametrize(
    "expected",
    [
        "Hotel (~2~ nights) ‹2›\nTaxi ‹35›\nMeal ‹-22›\nTotal ~15~",
        "~3~ «9»\n‹3› ‹9› ‹3›",
        "target = «5»\nw = [‹5›, ‹5›]",
        "n = ~2~\nw = [‹2›, ‹0x1f›]\nk = «2»",
        "~1~. ‹1›\n~2~. ‹2›\n~3~. ‹7›",
        'date,text,paid\n2024-01-05,A4,"‹$1,200.50›"\n2024-01-06,"two\nlines",‹5›',
        "‹1.250,00› €\n‹80,50› €",
        '[\n{"name": "x7", "kg": ‹7›},\n{"name": "b", "kg": ‹1.50›}\n]',
        "[np.int64(‹3›), np.int64(‹64›)]",
        "😀 <b> ‹3›\n**x** ‹4›",
        "~52~, ~4~O, ~30~",
    ],
)
def test_marks_each_number_where_it_stands(expected):
    assert shown(expected.translate(dict.fromkeys(map(ord, "‹›«»~")))) == expected


def test_marks_the_chosen_column_among_equal_numbers():
    assert shown("a,b\n5,5\n120,200", column="a") == "a,b\n‹5›,~5~\n‹120›,~200~"


def test_numbers_that_json_writes_otherwise_are_shown_as_read():
    assert shown('{"items": [1e3, 5], "target": 5}') == "[‹1000›, ‹5›]\ntarget = «5»"


def test_corrections_give_the_items_and_the_target():
    text = "Hotel (2 nights) 180\nTaxi 35\nMeal 22"
    fields = Fields(text, "", {"roles": "iits"})
    problem, note = problem_of(fields, read_fields(fields))
    assert (list(problem.given), problem.given_target) == ([2, 180], 35)
    assert "you marked 3 numbers" in note
    assert read_upload(text.encode("utf-16"), fields.hints).items == [2, 180]


@pytest.mark.parametrize(
    ("roles", "message"), [("ss", "No number"), ("tt", "one t at most"), ("iii", "has changed")]
)
def test_refuses_roles_that_give_no_problem(roles, message):
    with pytest.raises(InputError, match=message):
        read_fields(Fields("3 4", "", {"roles": roles}))
