"""Turning what a runtime wrote into a run.

A runtime is told about a run in one line of numbers: whether to watch; how many of the first probes
count even if not; the edit, or −1; its reach, which is the largest index that the input can account
for; the bytes of events allowed; and then the slots and the items, each list after its length.

It writes one JSON list a line. The first member is a probe's number, or a word. An object stands
for what JSON lacks: `set`, `map`, `bits` in base 2, or the `kind` and `size` of something large.
"""

import json
from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from enumplus._programs.compiled.probes import Probe
from enumplus._programs.events import BreakKind, Call, Index, Run
from enumplus._programs.truth import Question
from enumplus._programs.values import Members, Summary
from enumplus._programs.watch.recorder import Recorder

_EVENTS_BEFORE_A_LIMIT = 4_000
_DEPTH_BEFORE_OVERFLOW = 150


class Stop(NamedTuple):
    """A break, before it has its call."""

    kind: BreakKind
    text: str
    line: int = 0


class Trail(NamedTuple):
    """All that a run left, and the processor time that it took."""

    events: list[list[Any]]
    printed: bytes
    stop: Stop | None
    seconds: float


def parsed(data: bytes) -> list[list[Any]]:
    """The events, up to any that a crash left damaged."""
    lines = data.decode(errors="replace").split("\n")[:-1]
    with suppress(ValueError):
        return list(json.loads(f"[{','.join(lines)}]", object_hook=_copy))
    events: list[list[Any]] = []
    with suppress(ValueError):
        events += (json.loads(line, object_hook=_copy) for line in lines)
    return events


def _copy(written: dict[str, Any]) -> Any:
    if "set" in written:
        return Members(map(_hashable, written["set"]))
    if "map" in written:
        return {_hashable(key): value for key, value in written["map"]}
    if "bits" in written:
        return int(written["bits"], 2)
    return Summary(written["kind"], written.get("size"))


def _hashable(value: Any) -> Any:
    return tuple(map(_hashable, value)) if isinstance(value, list) else value


class Replay:
    """Feeds events to a recorder. With a `site`, the run is that call's, `until` another begins."""

    def __init__(
        self, probes: Sequence[Probe], question: Question, site: int | None, until: Collection[int]
    ) -> None:
        self._probes, self._site, self._until = probes, site, until
        self._recorder = Recorder(question)
        self._printed, self._done, self._line = b"", 0, 0
        self._is_on = site is None
        self._results: list[Any] = []
        self._endings: dict[Call, tuple[Any, int]] = {}
        self._aliases: dict[tuple[Call, str], tuple[str, Index, Hashable]] = {}

    def run(self, trail: Trail) -> Run:
        recorder, stop, self._printed = self._recorder, trail.stop, trail.printed
        events = trail.events
        while stop and events and events[-1][0] in ("raise", "thrown", "unread"):
            events = events[:-1]
        if stop and stop.kind == "limit":
            events = events[:_EVENTS_BEFORE_A_LIMIT]
        deepest = _DEPTH_BEFORE_OVERFLOW + 3 * len(recorder.run.question.left)
        for head, *values in events:
            if stop and stop.kind == "deep" and len(recorder.stack) > deepest:
                break
            if isinstance(head, str):
                self._word(head, values)
            elif self._is_on and head in self._until:
                self._print(values[0])
                return recorder.finish(*self._results[:1])
            else:
                self._probe(head, values)
        if not (stop and stop.kind in ("limit", "deep")):
            self._print(len(self._printed))
        recorder.run.unread = ["unread"] in trail.events[-2:]
        if stop:
            recorder.broke(*stop)
        return recorder.finish(*self._results[:1])

    def _print(self, up_to: int, line: int = 0) -> None:
        if up_to > self._done:
            new, self._done = self._printed[self._done : up_to], up_to
            if self._is_on:
                self._recorder.printed(new.decode(errors="replace").replace("\r\n", "\n"), line)

    def _word(self, word: str, values: list[Any]) -> None:
        recorder = self._recorder
        if word == "result" and self._site is None:
            self._results += values
        elif word == "cut":
            recorder.run.is_cut = True
        elif word in ("leave", "raise") and len(recorder.stack) > 1:
            call = recorder.stack[-1]
            recorder.leave(*self._endings.pop(call))
            call.ending = "raised" if word == "raise" else call.ending

    def _probe(self, number: int, values: list[Any]) -> None:
        probe, recorder = self._probes[number], self._recorder
        call = recorder.stack[-1]
        if probe.kind in ("site", "printed", "end"):
            self._print(values[0], probe.line if probe.kind == "printed" else 0)
            self._is_on |= number == self._site
        if not self._is_on:
            return
        match probe.kind:
            case "site":
                self._line = probe.line
            case "answer" if number - 1 == self._site:
                self._results += values
            case "enter":
                seen = dict(zip(probe.names, values, strict=False))
                entered = recorder.enter(probe.name, probe.parameters, seen, self._line)
                self._endings[entered] = None, probe.line
            case "return" | "end":
                self._endings[call] = values[0] if probe.kind == "return" else None, probe.line
            case "turn":
                recorder.turn(probe.line)
            case "read" | "write" | "add" | "has":
                self._touch(probe, *values)
            case "alias" if cell := self._aliases.get((call, probe.name)):
                recorder.touch("write", cell[0], cell[1], values[0], probe.line, cell[2])
            case "made":
                recorder.whole(probe.name, [], probe.line)
            case "whole":
                recorder.whole(probe.name, values[1], probe.line, _holders(*values))
            case "count" | "flag" | "collect":
                recorder.effect(probe.name, probe.kind == "flag" or values[0], probe.line)
                if probe.kind == "collect":
                    recorder.run.collected.setdefault(probe.name, []).append(values[0])

    def _touch(self, probe: Probe, address: Any, keys: list[Any], value: Any) -> None:
        key = tuple(part for each in keys for part in (each if isinstance(each, list) else [each]))
        key = _hashable(list(key))
        holder = address[0] if isinstance(address, list) else (address, *key[: probe.depth])
        value = {"add": True, "has": bool(value)}.get(probe.kind, value)
        value = value + probe.shift if probe.shift and isinstance(value, int) else value
        is_read = probe.kind in ("read", "has")
        self._recorder.touch(
            "read" if is_read else "write", probe.name, key, value, probe.line, holder
        )
        for name in probe.names:
            self._aliases[self._recorder.stack[-1], name] = probe.name, key, holder


def _holders(address: Any, value: Any) -> tuple[Hashable, ...]:
    """Java lists the identity of each row. In C a row is known by its table's address."""
    if isinstance(address, list):
        return tuple(address)
    has_rows = type(value) is list and value and isinstance(value[0], list | dict)
    return tuple((address, row) for row in range(len(value))) if has_rows else ((address,),)
