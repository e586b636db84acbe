"""A recursion's memo, as its reads and writes show it."""

import re
from collections.abc import Hashable
from typing import Any, NamedTuple

from enumplus._programs.events import Call, Run, Touch, Whole
from enumplus._programs.judge.forms import ends_in
from enumplus._programs.judge.meaning import Meaning
from enumplus._programs.judge.tables.filling import shared_rows
from enumplus._programs.truth import Question

_USUAL_NAME = re.compile(r"(?i).*(memo|cache|seen|lookup|failed|dead).*|dp|tab|table|(?-i:V)")
_MOSTLY = 0.8
# A lookup and the return of what it found are this close.
_LINES_APART = 2


class Hit(NamedTuple):
    """The `read` from which a call takes its answer, and the call that stored that, if any."""

    read: Touch
    stored_by: Call | None


class Memo(NamedTuple):
    """`shared` is where it was made, if its rows are all one list."""

    name: str
    stores: dict[Call, Touch]
    hits: dict[Call, Hit]
    shared: Whole | None
    is_by_residual: bool


def memo_of(run: Run, meaning: Meaning | None, asked: dict[Call, Question]) -> Memo | None:
    touches: dict[str, list[tuple[Call, Touch]]] = {}
    for event in run.events if meaning else ():
        if type(event) is Touch and (call := asker_of(event.call, asked)):
            touches.setdefault(event.name, []).append((call, event))
    for name, own in touches.items():
        assert meaning
        stores = {call: touch for call, touch in own if touch.act == "write"}
        filed = list(stores.items()) or own
        by_left, by_residual = (_is_filed(filed, part.name) for part in meaning[1:3])
        results = [touch.value == call.result for call, touch in stores.items()]
        keeps_results = bool(results) and sum(results) >= _MOSTLY * len(results)
        is_looked_in = any(touch.act == "read" for _, touch in own)
        is_likely = (
            _USUAL_NAME.fullmatch(name)
            or ((stores or run.earlier) and by_residual)
            or keeps_results
        )
        is_worked_out = keeps_results and (len(own[0][1].key) > 1 or _is_packed(own, stores))
        is_filed = by_left or by_residual or is_worked_out
        if is_filed and is_looked_in and is_likely and name != meaning.left.holder:
            holders = {touch.holder for _, touch in own}
            shared = next((w for w in shared_rows(run) if holders & set(w.holders)), None)
            return Memo(name, stores, _hits(own, is_shared=bool(shared)), shared, by_residual)
    return None


def is_unsound(run: Run, meaning: Meaning | None) -> bool:
    """Whether a memo answers one question with what it stored for another."""
    asked = meaning.questions(run) if meaning else {}
    memo = memo_of(run, meaning, asked)
    return memo is not None and any(
        by and asked[by] != asked[call] and not ends_in(call.result)
        for call, (_, by) in memo.hits.items()
    )


def asker_of(call: Call | None, asked: dict[Call, Question]) -> Call | None:
    """The call itself, or the nearest one above it that has a question."""
    while call and call not in asked:
        call = call.parent
    return call


def _is_filed(touches: list[tuple[Call, Touch]], variable: str) -> bool:
    """Whether the keys have the variable's value, as it is or within a text."""

    def has(part: Hashable, value: Any) -> bool:
        value = tuple(value) if type(value) is list else value
        return part == value or (type(part) is str and str(value) in part)

    sample = touches[:200]
    found = sum(any(has(p, call.seen.get(variable)) for p in touch.key) for call, touch in sample)
    return found >= _MOSTLY * len(sample)


def _is_packed(touches: list[tuple[Call, Touch]], stores: dict[Call, Touch]) -> bool:
    """Whether a key such as `10 * i + s` is used as a memo's: looked up first, and stored last."""
    looked_up = {(call, t.key) for call, t in touches if t.act == "read" and not t.after}
    return sum(touch.act == "write" for _, touch in touches) == len(stores) and all(
        (call, store.key) in looked_up and store.after == len(store.call.children)
        for call, store in stores.items()
    )


def _hits(touches: list[tuple[Call, Touch]], *, is_shared: bool) -> dict[Call, Hit]:
    stored: dict[object, Call] = {}
    hits: dict[Call, Hit] = {}
    writers = set()
    for call, touch in touches:
        slot = (touch.holder, touch.key[-1]) if is_shared else touch.key
        if touch.act == "write":
            stored[slot] = call
            writers.add(call)
        hits.pop(call, None)
        is_near = 0 <= call.ended_at - touch.line <= _LINES_APART
        if call in writers or call.children or not is_near or touch.value is None:
            continue
        if type(touch.value) is list and touch.value != call.result:
            # One entry holds many answers, as V[k] does.
            if call.result in touch.value:
                by = (c for c, t in touches if t.act == "write" and t.value == [call.result])
                hits[call] = Hit(touch, next(by, None))
        elif slot in stored or touch.value == call.result or touch.value is True:
            hits[call] = Hit(touch, stored.get(slot))
    return hits
