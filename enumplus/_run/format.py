"""The file of a recorded program: JSON Lines, a header and then one call a line.

docs/program-format.md describes it. A call's line leaves out the fields that have their default.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import MISSING, asdict, fields, replace
from functools import cache
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._files import decode, encoding_of, json_object
from enumplus._run.recorded import Judgement, Node, Recorded, steps_of
from enumplus._text import quoted

T = TypeVar("T")

FORMAT = "enumplus-program"
VERSION = 1

_TOO_LONG = 10 ** (3 * _limits.DIGITS)
_DEFAULTS = asdict(Node(-2, ""))


def lines(recorded: Recorded) -> Iterator[bytes]:
    """The whole file."""
    header = {"format": FORMAT, "version": VERSION, "calls": len(recorded.nodes)}
    header |= asdict(replace(recorded, nodes=[]))
    del header["nodes"]
    yield f"{json.dumps(header)}\n".encode()
    encode = json.JSONEncoder(separators=(",", ":")).encode
    for node in recorded.nodes:
        row = {k: v for k, default in _DEFAULTS.items() if (v := getattr(node, k)) != default}
        yield f"{encode(row)}\n".encode()


def is_program(data: bytes) -> bool:
    """Whether a file says that it is a recorded program."""
    start = data[:400].decode(encoding_of(data[:4]), errors="ignore")
    return f'"{FORMAT}"' in start.lstrip().partition("\n")[0]


def head(data: bytes) -> Recorded:
    """A file's header alone, as a run with no calls."""
    try:
        return _header(json_object(decode(data).lstrip().partition("\n")[0]))
    except InputError as error:
        raise InputError(f"Line 1: {error}") from None


def read(data: bytes) -> Recorded:
    """Read a file, and check all that showing it relies on."""
    rows = [(n, line) for n, line in enumerate(decode(data).split("\n"), 1) if line.strip()]
    number = 1
    try:
        number, first = rows[0] if rows else (1, "{}")
        header = json_object(first)
        recorded = _header(header)
        path: list[int] = []
        for number, line in rows[1:]:  # noqa: B007 (for the message)
            node = _built(Node, json_object(line))
            _check_place(node, recorded, path)
            recorded.nodes.append(node)
    except InputError as error:
        raise InputError(f"Line {number}: {error}") from None
    if header.get("calls") != len(recorded.nodes):
        raise InputError(
            f"The file has {len(recorded.nodes):,} calls, and its header says "
            f"{quoted(header.get('calls'))}. It may have been cut short."
        )
    step = recorded.judgement.step
    if step is not None and not 0 <= step <= sum(1 for _ in steps_of(recorded.nodes)):
        raise InputError(f"The verdict is for step {quoted(step)}, which the run does not have.")
    return recorded


def _header(given: dict[str, Any]) -> Recorded:
    if given.get("format") != FORMAT:
        raise InputError(f'a recorded program starts with "format": "{FORMAT}".')
    if (version := given.get("version")) != VERSION:
        advice = " Upgrade enumplus." * (type(version) is int and version > VERSION)
        raise InputError(
            f"this recorded program has format version {quoted(version)}, and this enumplus "
            f"reads version {VERSION}.{advice}"
        )
    if not isinstance(judgement := given.get("judgement"), dict):
        raise InputError('"judgement" is missing.')
    return _built(Recorded, given | {"judgement": _built(Judgement, judgement), "nodes": []})


def _check_place(node: Node, recorded: Recorded, path: list[int]) -> None:
    index = len(recorded.nodes)
    while path and path[-1] != node.parent:
        path.pop()
    if not path and (index or node.parent != -1):
        raise InputError('"parent" must be a call that is open, and -1 only for the first.')
    path.append(index)
    if not (-1 <= node.repeats < index and -1 <= node.left < len(recorded.lists)):
        raise InputError('"repeats" must be an earlier call, and "left" one of the "lists".')
    if len(node.bound) not in (0, 2):
        raise InputError('"bound" must have two ends.')


def _built(kind: type[T], given: dict[str, Any]) -> T:
    """A dataclass from the fields that it knows, each of the type that it declares."""
    known = {}
    for name, fits, is_required in _checks(kind):  # type: ignore[arg-type]
        if name in given:
            if not fits(value := given[name]):
                raise InputError(f'"{name}" cannot be {quoted(value)}.')
            known[name] = value
        elif is_required:
            raise InputError(f'"{name}" is missing.')
    return kind(**known)


@cache
def _checks(kind: Any) -> list[tuple[str, Callable[[Any], bool], bool]]:
    hints = get_type_hints(kind)
    return [
        (f.name, _check(hints[f.name]), f.default is MISSING and f.default_factory is MISSING)
        for f in fields(kind)
    ]


def _check(hint: Any) -> Callable[[Any], bool]:
    origin, inner = get_origin(hint), get_args(hint)
    if origin is Literal:
        return inner.__contains__
    if origin is list:
        fits = _check(inner[0])
        return lambda value: type(value) is list and all(map(fits, value))
    if origin is dict:
        fits = _check(inner[1])
        return lambda value: type(value) is dict and all(map(fits, value.values()))
    if origin:
        either = list(map(_check, inner))
        return lambda value: any(fits(value) for fits in either)
    if hint is int:
        return lambda value: type(value) is int and abs(value) < _TOO_LONG
    return lambda value: type(value) is hint
