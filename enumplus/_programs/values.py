"""Copies of a program's values that its later changes cannot reach, and their text."""

import dataclasses
import json
from collections import deque
from collections.abc import Iterable, Sized
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any, TypeGuard

# Other languages than Python write true, false and null.
LANGUAGE = ContextVar("language", default="python")

_PLAIN = frozenset((int, bool, float, str, type(None)))
_MOST_FIELDS = 8
_MOST_MEMBERS = 2**16


class Members(list[Any]):
    """The copy of a set."""


@dataclass(frozen=True, slots=True)
class Summary:
    """Stands for a value that is too large or too strange to copy."""

    kind: str
    size: int | None = None


@dataclass(frozen=True, slots=True)
class Fields:
    """The copy of a small object, a named tuple or a dictionary of names."""

    kind: str
    values: dict[str, Any]


@dataclass(frozen=True, slots=True)
class Raised:
    """An exception in place of a result. It is `own` if the program defines its class."""

    kind: str
    text: str
    own: bool = False


def copied(value: Any, room: int, depth: int) -> Any:
    """A copy with up to `room` members in each of `depth` levels. It runs no user's code."""
    kind = type(value)
    if kind in _PLAIN:
        return value
    if isinstance(value, list | tuple | set | frozenset | deque) and not hasattr(kind, "_fields"):
        if not depth or len(value) > room:
            return Summary(kind.__name__, len(value))
        members: Any = value
        if not _PLAIN.issuperset(map(type, value)):
            if depth == 1:
                return Summary(kind.__name__, len(value))
            members = [copied(member, room, depth - 1) for member in value]
        if isinstance(value, tuple):
            return tuple(members)
        return Members(members) if isinstance(value, set | frozenset) else list(members)
    if kind.__module__ == "numpy" and getattr(value, "size", room + 1) <= room:
        return copied(value.tolist(), room, depth)
    if depth and (fields := _fields(value)):
        return Fields(kind.__name__, {k: copied(v, room, depth - 1) for k, v in fields.items()})
    return Summary(kind.__name__, len(value) if isinstance(value, dict) else None)


def _fields(value: Any) -> dict[str, Any] | None:
    if isinstance(value, tuple):
        return dict(zip(value._fields, value, strict=True))  # type: ignore[attr-defined]
    if dataclasses.is_dataclass(value):
        return {f.name: getattr(value, f.name, None) for f in dataclasses.fields(value)}
    fields = value if isinstance(value, dict) else getattr(value, "__dict__", {})
    is_small = len(fields) <= _MOST_FIELDS and all(type(name) is str for name in fields)
    return dict(fields) if is_small else None


def is_number(value: object) -> TypeGuard[int | float]:
    return type(value) is int or type(value) is float


def is_numbers(value: object) -> TypeGuard[list[int] | tuple[int, ...]]:
    return isinstance(value, list | tuple) and all(map(is_number, value))


def parts(value: object) -> list[Any]:
    """The members of a tuple, a list or an object; nothing for any other value."""
    if isinstance(value, Fields):
        return list(value.values.values())
    return list(value) if isinstance(value, tuple | list) else []


def text(value: object, most: int = 80) -> str:
    """A copy much as Python would print it, cut if it is long.

    >>> text([(1,), Members([2]), Summary("dict", 3)])
    '[(1,), {2}, <dict of 3>]'
    >>> text([100, 200, 300, 400], 16)
    '[100, 200, …]'
    """
    match value:
        case int() if value.bit_length() > 4 * most:
            return f"<a number of {value.bit_length():,} bits>"
        case list() | tuple():
            inside = ", ".join([text(member) for member in value[:most]])
            if len(inside) > most - 2:
                inside = f"{inside[: most - 3].rpartition(', ')[0]}, …".lstrip(", ")
            whole = _bracketed(value, inside)
        case Summary(kind, size):
            whole = f"<{kind}>" if size is None else f"<{kind} of {size:,}>"
        case Fields(kind, values):
            whole = f"{kind}({', '.join(f'{name}={text(v)}' for name, v in values.items())})"
        case Raised(kind, said):
            whole = f"{kind}: {said}" if said else kind
        case bool() | None if LANGUAGE.get() != "python":
            whole = json.dumps(value)
        case _:
            whole = repr(value)
    return whole if len(whole) <= most else f"{whole[: most - 1]}…"


def _bracketed(value: Sized, inside: str) -> str:
    if isinstance(value, Members):
        return f"{{{inside}}}" if value else "set()"
    if isinstance(value, tuple):
        return f"({inside},)" if len(value) == 1 else f"({inside})"
    return f"[{inside}]"


def snapshot(value: Any, reach: int, depth: int = 2) -> Any:
    """A copy of a table, row, set or map, cut at `reach` cells each way; else `None`."""
    if isinstance(value, list | bytearray) or type(value).__name__ in ("ndarray", "array"):
        if getattr(value, "ndim", 1) == 0:
            return None
        part = value[:reach]
        cells = part.tolist() if hasattr(part, "tolist") else list(part)
        return cells if _PLAIN.issuperset(map(type, cells)) else _inner(cells, reach, depth)
    if isinstance(value, set | frozenset) and len(value) <= _MOST_MEMBERS:
        return Members(member for member in value if type(member) is int)
    if isinstance(value, dict) and len(value) <= _MOST_MEMBERS:
        return dict(zip(value, _inner(value.values(), reach, 1), strict=True))
    return None


def _inner(cells: Iterable[Any], reach: int, depth: int) -> list[Any]:
    rows = ((cell, snapshot(cell, reach, 1) if depth > 1 else None) for cell in cells)
    return [copied(cell, _MOST_FIELDS, 1) if row is None else row for cell, row in rows]
