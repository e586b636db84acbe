import pytest
from hypothesis import given, settings

import enumplus
from enumplus import _links
from enumplus._algorithms.hits import offer
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._textbook.recording import record
from tests.truth import EXAMPLE, own_numbers


def hits(items, target, link):
    if not link:
        return enumplus.solve(items, target).stats.hits
    nodes = record(Problem.of(items, target), _links.read_choice(link)).nodes
    return sum(node.hits for node in nodes)


@pytest.mark.parametrize("link", [{}, {"algorithm": "memo"}])
@settings(max_examples=30)
@given(own_numbers())
def test_a_run_without_hits_is_offered_one_with_them(link, numbers):
    items, target = numbers
    found = offer(Problem.of(items, target), _links.read_choice(link))
    assert bool(found) == (hits(items, target, link) == 0)
    if found and "target" in found.link:
        assert f"which has {hits(items, found.link['target'], link)} hit" in found.action
        assert "has 0" not in found.action
    elif found:
        assert hits(*gallery()[found.link["example"]].instance, link) > 0


@pytest.mark.parametrize("items", [[3, 5, 6, 7], [3, 34, 4, 12, 5, 2], [5, 10, 12, 13, 15, 18]])
def test_no_target_with_hits_is_overlooked_for_a_textbooks_items(items):
    exists = any(hits(items, target, {}) for target in range(sum(items)))
    assert (
        "target" in offer(Problem.of(items, sum(items)), _links.read_options({})).link
    ) == exists


@pytest.mark.parametrize("link", [{"pruning": "none"}, {"algorithm": "table"}])
def test_a_run_that_cannot_have_hits_is_offered_nothing(link):
    assert offer(Problem.of(EXAMPLE, 92), _links.read_choice(link)) is None
