"""Why a call takes a wrong answer from a memo."""

from itertools import combinations, takewhile

from enumplus._programs.events import Call, Touch
from enumplus._programs.judge.forms import ends_in
from enumplus._programs.judge.naming import Names
from enumplus._programs.judge.study import Study
from enumplus._programs.values import text

_CALLS_COMPARED = 30


def of_memo(study: Study, names: Names, call: Call) -> str:
    """A sentence, or nothing if the call answers by itself."""
    memo = study.memo
    if memo and call in memo.hits:
        taken, storer = f"It takes that from the memo “{memo.name}”", memo.hits[call].stored_by
    elif call.ending == "cached":
        taken, storer = "It takes that from a cache", _likely_storer(study, call)
    else:
        return ""
    if storer is None:
        return f"{taken}, but no earlier call found it for this question."
    stored = f"{taken}, where it was stored for {names(storer)}"
    if study.asked[storer] == study.asked[call]:
        before = f"the same call returned {text(storer.result)} before"
        return f"{taken}, which holds the wrong value: {before}."
    if memo and memo.shared:
        return f"{stored}: line {memo.shared.line} makes its rows all one list."
    assert study.meaning
    _, left, residual, _ = study.meaning
    is_other_level = study.asked[storer].left != study.asked[call].left
    if ends_in(call.result):
        return f"{stored}, which is another level." if is_other_level else f"{stored}."
    if memo and memo.hits[call].read.key != _own_key(study, call, storer):
        return f"{stored}: it is looked up under another key than it would be stored under."
    if memo and is_other_level and study.asked[storer].residual != study.asked[call].residual:
        key = memo.hits[call].read.key
        return f"{stored}: both calls have the key {text(key[0] if len(key) == 1 else key)}."
    return f"{stored}: the key leaves out {left.name if is_other_level else residual.name}."


def _own_key(study: Study, call: Call, storer: Call) -> object:
    """The key that the storer looked under before it stored."""
    assert study.memo
    read = study.memo.hits[call].read
    events = (event for event in study.run.events if type(event) is Touch)
    keys = (each.key for each in events if each.call is storer and each.name == read.name)
    return next(keys, read.key)


def _likely_storer(study: Study, call: Call) -> Call | None:
    """A decorator's key is not seen. It is a variable of which no value was worked out twice."""
    assert study.meaning
    _, left, residual, _ = study.meaning
    ran = [c for c in takewhile(lambda c: c is not call, study.asked) if c.ending != "cached"]
    apart = [(a, b) for a, b in combinations(ran[:_CALLS_COMPARED], 2) if b not in a.walk()]
    names = (left.name, residual.name)
    keys = [name for name in names if all(a.seen.get(name) != b.seen.get(name) for a, b in apart)]
    return next(
        (
            other
            for other in reversed(ran)
            if other.result == call.result and any(other.seen[k] == call.seen.get(k) for k in keys)
        ),
        None,
    )
