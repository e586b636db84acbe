"""Subproblems that come up again, and the calls that a memo saves on them."""

from typing import NamedTuple

from enumplus._programs.events import Call
from enumplus._programs.judge.forms import ends_in
from enumplus._programs.judge.study import Study
from enumplus._programs.truth import TooHardError


class Repeats(NamedTuple):
    """`first` has the earlier call that each one repeats.

    A hit is a repeat that is answered at once. `wasted` counts the calls below the other repeats.
    """

    first: dict[Call, Call]
    hits: set[Call]
    wasted: int


def repeats_in(study: Study, *, by_gap: bool) -> Repeats:
    """With `by_gap`, a call repeats any whose residual lay between the same two sums."""
    known: dict[object, Call] = {}
    repeats = Repeats({}, set(), 0)
    wasted: set[Call] = set()
    for call, question in study.asked.items():
        key: object = question
        if by_gap and 0 < question.residual < sum(question.left) and ends_in(call.result):
            try:
                key = question.left, question.nearest()
            except TooHardError:
                key = question
        first = known.setdefault(key, call)
        if first is call or not (first.children or call.ending == "cached"):
            continue
        repeats.first[call] = first
        if not call.children:
            repeats.hits.add(call)
        elif call not in wasted:
            wasted.update(below for child in call.children for below in child.walk())
    return repeats._replace(wasted=len(wasted))


def never_hits(study: Study) -> bool:
    repeats = repeats_in(study, by_gap=False)
    return bool(study.memo and repeats.wasted and not repeats.hits and not study.run.broke)
