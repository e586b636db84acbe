"""Dataclasses from JSON, with every value checked against the type that its field declares."""

from collections.abc import Callable, Sequence
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._run.cells import Cell
from enumplus._text import quoted

T = TypeVar("T")

_TOO_LONG = 10 ** (3 * _limits.DIGITS)


class _MisfitError(Exception):
    """A value is not of the type."""


def built(kind: type[T], given: dict[str, Any]) -> T:
    """A dataclass from the fields that it knows."""
    known = {}
    for name, read, is_required in _readers(kind):  # type: ignore[arg-type]
        if name in given:
            try:
                known[name] = read(given[name])
            except _MisfitError:
                raise InputError(f'"{name}" cannot be {quoted(given[name])}.') from None
        elif is_required:
            raise InputError(f'"{name}" is missing.')
    return kind(**known)


@cache
def _readers(kind: Any) -> list[tuple[str, Callable[[Any], Any], bool]]:
    hints = get_type_hints(kind)
    return [
        (f.name, _reader(hints[f.name]), f.default is MISSING and f.default_factory is MISSING)
        for f in fields(kind)
    ]


def _reader(hint: Any) -> Callable[[Any], Any]:
    origin, inner = get_origin(hint), get_args(hint)
    if origin is Literal:
        return lambda value: _if(value in inner, value)
    if origin in (list, Sequence):
        read, kind = _reader(inner[0]), list if origin is list else tuple
        return lambda value: kind(map(read, _of(list, value)))
    if origin is dict:
        read = _reader(inner[1])
        return lambda value: {key: read(v) for key, v in _of(dict, value).items()}
    if origin:  # our only unions are with None
        read = _reader(inner[0])
        return lambda value: None if value is None else read(value)
    if hint is Cell:
        return lambda value: Cell(*map(_whole, _if(len(_of(list, value)) == 3, value)))
    if isinstance(hint, type) and is_dataclass(hint):
        return lambda value: built(hint, _of(dict, value))
    return _whole if hint is int else lambda value: _of(hint, value)


def _whole(value: Any) -> Any:
    return _if(type(value) is int and abs(value) < _TOO_LONG, value)


def _of(kind: type, value: Any) -> Any:
    return _if(type(value) is kind, value)


def _if(fits: bool, value: Any) -> Any:
    if not fits:
        raise _MisfitError
    return value
