from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from enumplus import InputError, _links
from enumplus._classroom.assignment import Assignment
from enumplus._input.reader import Hints, read_items, read_target
from enumplus._problem.problem import Problem
from tests.truth import EXAMPLE, any_options

amounts = st.integers(-(10**30), 10**30) | st.decimals(-2000, 2000, places=3)


@given(st.lists(amounts, min_size=1), amounts, any_options)
def test_a_link_reopens_its_search(items, target, named):
    problem, options = Problem.of(items, target), _links.read_options(named)
    params = dict(parse_qsl(_links.query(_links.problem_params(problem, options))))
    read = read_items(params["items"], Hints(numbers="list"))
    assert Problem.of(read.items, read_target(params["target"], read, "list")) == problem
    assert _links.read_options(params) == options


def test_defaults_stay_out_of_a_link():
    params = _links.problem_params(
        Problem.of(EXAMPLE, 69), _links.read_options({"preset": "figure1"})
    )
    assert _links.query(params) == "items=52,40,30,16&target=69&preset=figure1"


def test_a_link_has_a_limit():
    with pytest.raises(InputError, match="30,000 characters"):
        _links.query({"items": "1," * 20_000})


NAMES = "preset order pruning max_expansions step kinds level count seed vary"


@pytest.mark.parametrize("read", [_links.read_options, _links.read_step, Assignment.from_params])
@given(st.dictionaries(st.sampled_from(NAMES.split()), st.text() | st.integers().map(str)))
def test_any_link_gives_a_value_or_an_error_that_quotes_it(read, params):
    try:
        outcome = read(params)
    except InputError as error:
        outcome = error
    assert not isinstance(outcome, InputError) or ", not “" in str(outcome)
