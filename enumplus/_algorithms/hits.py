"""A run without a hit does not show what a memo is for. Another target often has some."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, count, islice
from typing import NamedTuple

from enumplus._links import Choice
from enumplus._problem.problem import Problem
from enumplus._search.options import Options
from enumplus._search.search import search
from enumplus._text import counted, number, plain
from enumplus._textbook.settings import arranged
from enumplus._textbook.tree import backtracking

_TARGETS = 300
_NODES_EACH = 2_000
_NODES_IN_ALL = 30_000
_ENOUGH_HITS = 3


class Offer(NamedTuple):
    """`action` names a button that follows `link`."""

    text: str
    action: str
    link: dict[str, str]


class _Tally(NamedTuple):
    hits: int
    nodes: int
    is_complete: bool


def offer(problem: Problem, choice: Choice) -> Offer | None:
    """For a short run that could have hits and has none: the smallest that we find with a few."""
    remembers = (
        choice.pruning != "none" if isinstance(choice, Options) else choice.algorithm == "memo"
    )
    if not remembers or (own := _tally(problem, choice)).hits or not own.is_complete:
        return None
    found, spent = [], 0
    for target in _targets(sum(problem.items), problem.target):
        other = replace(problem, target=target, given_target=problem.amount(target))
        tally = _tally(other, choice)
        if tally.hits and tally.is_complete and other.given_target:
            found.append((-min(tally.hits, _ENOUGH_HITS), tally.nodes, target, tally.hits))
        if (spent := spent + tally.nodes + len(problem.items)) > _NODES_IN_ALL:
            break
    if not found:
        example = "hits" if isinstance(choice, Options) else "memo"
        text = "This run has no hit, nor has any other target that we tried on these items."
        return Offer(text, "Open an example with hits", {"example": example})
    *_, target, hits = min(found)
    goal = problem.amount(target)
    action = f"Try the target {number(goal)}, which has {counted(hits, 'hit')}"
    return Offer("This run has no hit.", action, {"target": plain(goal)})


def _targets(total: int, own: int) -> Iterator[int]:
    """By turns, one of an ever finer spread below the total, and one ever further from `own`."""
    fractions = ((odd, 2**depth) for depth in count(1) for odd in range(1, 2**depth, 2))
    spread = (total * odd // parts for odd, parts in fractions)
    near = (own + sign * distance for distance in range(1, _TARGETS) for sign in (1, -1))
    both = dict.fromkeys(chain.from_iterable(zip(spread, near, strict=False)))
    return islice((target for target in both if 0 < target < total), _TARGETS)


def _tally(problem: Problem, choice: Choice) -> _Tally:
    budget = _NODES_EACH + 2 * len(problem.items)
    if isinstance(choice, Options):
        trial = replace(choice, max_expansions=min(choice.max_expansions, budget // 2))
        halt = search(problem.items, problem.target, trial)
        return _Tally(halt.stats.hits, halt.stats.nodes, halt.status != "undecided")
    events: list[str] = []
    outcome = backtracking(
        arranged(problem, choice).items,
        problem.target,
        choice.cuts,
        memo=True,
        budget=budget,
        emit=lambda name, *_: events.append(name),
    )
    return _Tally(events.count("hit"), outcome.work, outcome.complete)
