"""The trace file: JSON Lines, a header and then one event a line. See docs/trace-format.md."""

import codecs
import io
import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from decimal import Decimal
from itertools import chain, islice
from typing import IO, Any

from enumplus import _limits
from enumplus._errors import InputError
from enumplus._files import encoding_of, json_object
from enumplus._problem.problem import Amount, Problem, suffix_sums
from enumplus._search.events import KINDS, WITH_BOUND, Event
from enumplus._search.options import Options
from enumplus._text import either, plain, quoted
from enumplus._trace.recorder import without_stand_ins
from enumplus._trace.recording import Recording

FORMAT = "enumplus-trace"
VERSION = 1

# Decimal items are scaled, and sums are longer than their items.
_TOO_LONG = 10 ** (3 * _limits.DIGITS)
_HUGE = 10**6
_CHUNK = 2**16


def json_amount(value: Amount) -> int | str:
    """Whole numbers are JSON integers and decimal amounts are strings, so both stay exact."""
    return value if isinstance(value, int) else plain(value)


def check_printable(problem: Problem) -> None:
    """Refuse numbers so long that Python would not write or read them as text."""
    if max(sum(problem.items), abs(problem.target)) >= _TOO_LONG:
        raise InputError(f"A trace file or export holds up to {3 * _limits.DIGITS:,} digits.")


def header_line(problem: Problem, options: Options | None, error: str | None = None) -> bytes:
    """The first line of a file."""
    check_printable(problem)
    header: dict[str, object] = {"format": FORMAT, "version": VERSION}
    header |= {"items": problem.items, "target": problem.target}
    if options:
        header["options"] = asdict(options)
    if problem.places or (problem.given, problem.given_target) != (problem.items, problem.target):
        items = [json_amount(item) for item in problem.given]
        header["given"] = {"items": items, "target": json_amount(problem.given_target)}
    if error:
        header["error"] = error
    return f"{json.dumps(header)}\n".encode()


def event_line(event: Event) -> bytes:
    """The line for one event. Formatting by hand is five times faster than json.dumps."""
    kind, k, v, low, high, first = event
    more = f', "first": "{first}"' if first else ""
    if kind in WITH_BOUND:
        more = f', "low": {low}, "high": {high}'.replace("None", "null")
    return f'{{"event": "{kind}", "k": {k}, "v": {v}{more}}}\n'.encode()


def lines(recording: Recording) -> Iterator[bytes]:
    """The whole file."""
    yield header_line(recording.problem, recording.options, recording.error)
    yield from map(event_line, recording.events)


def read(stream: IO[bytes], max_steps: int | None = None) -> Recording:
    """Read a file, keeping the first `max_steps` events."""
    head, events = scan(stream)
    kept = list(islice(events, max_steps))
    return replace(head, events=kept, omitted=sum(1 for _ in events))


def scan(stream: IO[bytes]) -> tuple[Recording, Iterator[Event]]:
    """A file's header, as a recording with no events, and its events as they are read."""
    numbered = (
        (n, line) for n, line in enumerate(_text_lines(stream), 1) if line.strip(" \t\n\x1a")
    )
    number, line = next(numbered, (1, ""))
    if not line:
        raise InputError("The trace file is empty.")
    try:
        head = _header(json_object(line))
    except InputError as error:
        raise InputError(f"Line {number}: {error}") from None
    return head, _events(numbered, suffix_sums(head.problem.items))


def _text_lines(stream: IO[bytes]) -> Iterator[str]:
    start = stream.read(4)
    decoder = codecs.getincrementaldecoder(encoding_of(start))(errors="replace")
    newlines = io.IncrementalNewlineDecoder(decoder, translate=True)
    pending: list[str] = []
    for chunk in chain([start], iter(lambda: stream.read(_CHUNK), b""), [b""]):
        *ended, rest = newlines.decode(chunk, final=not chunk).split("\n")
        for line in ended:
            yield "".join([*pending, line, "\n"])
            pending.clear()
        pending.append(rest)
        if len(pending) * _CHUNK > _limits.FILE_BYTES:
            raise InputError(f"A line is longer than {_limits.FILE_BYTES // 2**20} MB.")
    yield "".join(pending)


def _header(fields: dict[str, Any]) -> Recording:
    if fields.get("format") == "enumplus-program":
        raise InputError(
            "this is a recorded program or textbook algorithm, not a trace of EnumPlus. "
            "The app’s Open takes it, and so does enumplus export."
        )
    if fields.get("format") != FORMAT:
        raise InputError(f'a trace starts with a header that has "format": "{FORMAT}".')
    version = _integer(fields, "version")
    if version > VERSION:
        raise InputError(
            f"this trace has the newer format version {quoted(version)}, and this enumplus reads "
            f"version {VERSION}. Upgrade enumplus."
        )
    if version < 1:
        raise InputError(f'"version" must be {VERSION}.')
    items = fields.get("items")
    if not isinstance(items, list) or not all(type(x) is int and x > 0 for x in items):
        raise InputError('"items" must be a list of positive whole numbers.')
    if any(x >= _TOO_LONG for x in items):
        raise InputError(f"an item has more than {3 * _limits.DIGITS:,} digits.")
    if len(items) > _limits.ITEMS:
        raise InputError(f"there are more than {_limits.ITEMS:,} items.")
    problem = Problem.in_order(items, _integer(fields, "target"))
    error = fields.get("error")
    return Recording(
        _as_given(problem, fields.get("given")),
        [],
        _options(fields.get("options")),
        error if isinstance(error, str) else None,
    )


def _as_given(searched: Problem, given: object) -> Problem:
    if not isinstance(given, dict) or not {"items", "target"} <= given.keys():
        return searched
    problem = Problem.of(given["items"], given["target"])
    if (problem.items, problem.target) != (searched.items, searched.target):
        raise InputError('"given" does not lead to the header\'s items and target.')
    return problem


def _options(given: object) -> Options | None:
    if not isinstance(given, dict):
        return None
    known = {name: given[name] for name in asdict(Options()) if name in given}
    return Options.of(**known) if known else None


def _events(numbered: Iterator[tuple[int, str]], sums: list[int]) -> Iterator[Event]:
    ended = False
    for number, line in numbered:
        # A program that was stopped while printing leaves half a line at the very end.
        if not ended and line.startswith("{") and not line.endswith("\n") and "}" not in line:
            return
        try:
            event = _event(json_object(line))
        except InputError as error:
            raise InputError(f"Line {number}: {error}") from None
        ended = event.kind == "solution" or (event.k == 1 and event.kind in WITH_BOUND)
        yield without_stand_ins(event, sums)


def _event(fields: dict[str, Any]) -> Event:
    if (name := fields.get("event")) not in KINDS:
        raise InputError(f'"event" must be {either(KINDS)}, not {quoted(name)}.')
    kind, k, v = KINDS[KINDS.index(name)], _integer(fields, "k"), _integer(fields, "v")
    if kind in WITH_BOUND:
        return Event(kind, k, v, _end(fields, "low"), _end(fields, "high"))
    if kind != "choose":
        return Event(kind, k, v)
    if fields.get("first") not in ("take", "skip"):
        raise InputError('"first" must be "take" or "skip".')
    return Event(kind, k, v, first=fields["first"])


def _end(fields: dict[str, Any], key: str) -> int | None:
    value = fields.get(key, 0)
    # C++ prints a large double as 1e+18.
    if isinstance(value, Decimal) and _HUGE <= value.copy_abs() < _TOO_LONG and value == int(value):
        return int(value)
    return None if value is None else _integer(fields, key, " or null")


def _integer(fields: dict[str, Any], key: str, alternative: str = "") -> int:
    if key not in fields:
        raise InputError(f'"{key}" is missing.')
    value = fields[key]
    if type(value) is not int:
        raise InputError(f'"{key}" must be a whole number{alternative}, not {quoted(value)}.')
    if abs(value) >= _TOO_LONG:
        raise InputError(f'"{key}" has more than {3 * _limits.DIGITS:,} digits.')
    return value
