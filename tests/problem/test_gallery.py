from itertools import accumulate

import enumplus
from enumplus._problem.families import even_odd, superincreasing, todd
from enumplus._problem.gallery import gallery
from enumplus._problem.problem import Problem
from enumplus._textbook.recording import record
from enumplus._textbook.settings import Settings


def solved(name, **options):
    example = gallery()[name]
    return enumplus.solve(*example.instance, **(dict(example.options) | options))


def expansions(name):
    orders = ("heuristic", "take-first", "skip-first")
    return [solved(name, order=order).stats.expansions for order in orders]


def test_each_example_shows_what_it_says():
    assert (solved("paper").below, solved("paper").above) == (68, 70)
    assert solved("figure1").stats.stored == 6
    assert enumplus.record(*gallery()["end"].instance).events[-1][:3] == ("solution", 3, 16)
    assert expansions("wins") == [5, 11, 9]
    assert expansions("misled") == [10, 5, 5]
    assert (solved("hits").stats.hits, solved("hits").stats.nodes) == (6, 25)
    assert solved("hits", pruning="exact").stats.hits == 0
    assert {solved(name).status for name in ("dense", "planted")} == {"found"}
    assert {solved(name).status for name in ("sparse", "even-odd")} == {"none"}
    assert (solved("todd").stats.nodes, solved("todd", pruning="none").stats.nodes) == (67, 839)
    assert solved("superincreasing").stats.stored == 0
    assert 185_000 < len(enumplus.record(*gallery()["large"].instance).events) < 195_000
    by_the_book = gallery()["backtracking"]
    run = record(Problem.of(*by_the_book.instance), Settings.of(**by_the_book.options))
    assert (len(run.nodes), len(run.textbook.subsets)) == (15, 1)


def test_families_follow_their_definitions():
    assert todd(4, 0, 0) == ([137, 145, 161, 193], 318)
    items, target = even_odd(50, 0, 3)
    assert {item % 2 for item in items} == {0}
    assert target % 2 == 1
    items, _ = superincreasing(30, 0, 3)
    assert all(item > before for item, before in zip(items[1:], accumulate(items), strict=False))
