"""A memo as a grid beside the tree: each store and each hit goes with the end of its call."""

from collections.abc import Mapping
from typing import NamedTuple

from enumplus._programs.events import Call, Touch
from enumplus._programs.judge.study import Study
from enumplus._programs.values import text
from enumplus._run.cells import Access, Act, Cell, Table

_WIDEST = 120


class _Use(NamedTuple):
    call: Call
    act: Act
    touch: Touch | None


def memo_grid(study: Study, ends: Mapping[Call, int]) -> tuple[Table, list[Access]] | None:
    """`ends` has the step at which each call ends."""
    uses = sorted((use for use in _uses(study) if use.call in ends), key=lambda u: ends[u.call])
    if not (study.meaning and uses) or any(study.asked[use.call].residual % 1 for use in uses):
        return None
    left, residual = study.meaning.left.name, study.meaning.residual.name
    keys = [use.touch.key if use.touch else () for use in uses]
    size = len(keys[0])
    is_numbered = size in (1, 2) and all(
        len(key) == size and all(type(part) is int for part in key) for key in keys
    )
    is_turned = size == 2 and any(
        key[:1] != (use.call.seen.get(left),) for key, use in zip(keys, uses, strict=True)
    )
    is_turned &= all(k[1:] == (u.call.seen.get(left),) for k, u in zip(keys, uses, strict=True))
    if is_numbered:
        places = [(0, *key) if size == 1 else key[:: -1 if is_turned else 1] for key in keys]
        notation = "{name}[{column}][{row}]" if is_turned else "{name}[{row}][{column}]"
        notation = "{name}[{column}]" if size == 1 else notation
    else:
        places = [_place(study, use.call, left, residual) for use in uses]
        notation = "{name} at {row}, {column}"
    rows, columns = (_labels([place[axis] for place in places]) for axis in (0, 1))  # type: ignore[misc]
    is_shared = bool(study.memo and study.memo.shared and size == 2 and not is_turned)
    accesses = []
    for (call, act, touch), (row, column) in zip(uses, places, strict=True):
        value, line = (touch.value, touch.line) if touch else (call.result, call.ended_at)
        others = [other for other in rows if other != row] if is_shared and act == "write" else []
        accesses += [
            Access(
                Cell(0, rows[each], columns[column]), text(value), act, (), line, ends[call], True
            )
            for each in (row, *others)
        ]
    table = Table(
        study.memo.name if study.memo else "cache",
        list(map(str, rows)),
        len(columns),
        columns=list(map(str, columns)),
        row_title=left if size != 1 else "",
        column_title=residual if size != 1 else "key",
        notation=notation,
    )
    return table, accesses


def _uses(study: Study) -> list[_Use]:
    if memo := study.memo:
        stores = [_Use(call, "write", touch) for call, touch in memo.stores.items()]
        return stores + [_Use(call, "read", hit.read) for call, hit in memo.hits.items()]
    if any(call.ending == "cached" for call in study.asked):
        return [_Use(c, "read" if c.ending == "cached" else "write", None) for c in study.asked]
    return []


def _place(study: Study, call: Call, left: str, residual: str) -> tuple[object, ...]:
    """The call's own numbers, or for a list its length or the residual that it stands for."""
    question, row, column = study.asked[call], call.seen.get(left), call.seen.get(residual)
    return (
        row if type(row) is int else len(question.left),
        column if type(column) is int else int(question.residual),
    )


def _labels(used: list[int]) -> dict[object, int]:
    """All the numbers from 0, to show how few are needed, unless that makes too many."""
    every = range(min(0, *used), max(used) + 1)
    return {
        label: i for i, label in enumerate(every if len(every) <= _WIDEST else sorted(set(used)))
    }
