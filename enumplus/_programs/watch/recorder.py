"""Building a run from the things that a program does, one after the other."""

from collections.abc import Hashable
from typing import Any, Literal

from enumplus._programs.events import (
    PRINTED,
    Break,
    BreakKind,
    Call,
    Effect,
    Event,
    Index,
    Run,
    Touch,
    Turn,
    Whole,
)
from enumplus._programs.truth import Question

MOST_EVENTS = 600_000


class Recorder:
    """Values must be copies: numbers, text, `None`, lists, and the classes of `values`."""

    def __init__(self, question: Question) -> None:
        self.run = Run(question, Call("", (), {}, None, 0))
        self.stack = [self.run.root]

    def enter(
        self, function: str, parameters: tuple[str, ...], seen: dict[str, Any], line: int
    ) -> Call:
        """A call that is made on `line`. `seen` has its arguments, and the globals it reads."""
        call = Call(function, parameters, seen, self.stack[-1], line)
        self.stack[-1].children.append(call)
        self.stack.append(call)
        return call

    def leave(self, result: Any, line: int) -> None:
        call = self.stack.pop()
        call.ending, call.result, call.ended_at = "returned", result, line

    def touch(
        self,
        act: Literal["read", "write"],
        name: str,
        index: Index,
        value: Any,
        line: int,
        holder: Hashable,
    ) -> None:
        call = self.stack[-1]
        self._add(Touch(act, name, index, value, line, holder, call, len(call.children)))

    def whole(self, name: str, value: Any, line: int, holders: tuple[Hashable, ...] = ()) -> None:
        self._add(Whole(name, value, line, holders, self.stack[-1]))

    def turn(self, line: int) -> None:
        self._add(Turn(line, self.stack[-1]))

    def effect(self, name: str, value: Any, line: int = 0) -> None:
        self.run.effects.setdefault(name, []).append(Effect(self.stack[-1], line, value))

    def printed(self, text: str, line: int = 0) -> None:
        self.effect(PRINTED, text, line)

    def broke(self, kind: BreakKind, text: str, line: int = 0) -> None:
        """The first break counts. The calls that are running stay open."""
        self.run.broke = self.run.broke or Break(kind, text, line, self.stack[-1])

    def finish(self, result: Any = None) -> Run:
        """`result` is that of the start's call or site."""
        if not self.run.broke:
            self.run.root.ending, self.run.root.result = "returned", result
        return self.run

    def _add(self, event: Event) -> None:
        if len(self.run.events) < MOST_EVENTS:
            self.run.events.append(event)
        else:
            self.run.is_cut = True
