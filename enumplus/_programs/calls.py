"""What one run of a program left behind."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from enumplus._programs.truth import Question
from enumplus._run.recorded import Ending

PRINTED = "<printed>"
REACHED = "<reached>"


@dataclass(slots=True, eq=False)
class Call:
    """One call, with copies of its values.

    `seen` has the arguments and what else it could read, on entry; `locals` is from its end.
    A generator's `result` is the list of what it yielded, and it is `dropped` if it was not run
    to its end. A call is `cached` if a decorator answered for it.
    """

    function: str
    parameters: tuple[str, ...]
    seen: dict[str, Any]
    parent: "Call | None" = field(repr=False)
    called_at: int
    children: "list[Call]" = field(default_factory=list, repr=False)
    ending: Ending = "open"
    ended_at: int = 0
    result: Any = None
    locals: dict[str, Any] = field(default_factory=dict)

    def walk(self) -> "Iterator[Call]":
        """This call and all below it, in the order entered."""
        waiting = [self]
        while waiting:
            yield (call := waiting.pop())
            waiting += reversed(call.children)


class Effect(NamedTuple):
    """Something that a call printed, added to a collection, counted or flagged."""

    call: Call
    line: int
    value: Any


class Break(NamedTuple):
    """Why a run has no answer.

    It `crashed`, `raised` by a statement of its own, went too `deep`, reached another `limit`,
    or `lacks` a name that the file's top level could not set.
    """

    kind: Literal["crashed", "raised", "deep", "limit", "lacks"]
    text: str
    line: int
    call: Call


@dataclass(eq=False)
class Run:
    """`root` stands for the whole call expression, and its result is the final answer.

    `effects` go by `PRINTED` or by the variable that they change. `collected` has what each
    collection gained, as it stood at the end. `earlier` is the run before, in the same load.
    """

    question: Question
    root: Call
    effects: dict[str, list[Effect]] = field(default_factory=dict)
    collected: dict[str, Any] = field(default_factory=dict)
    broke: Break | None = None
    earlier: Question | None = None

    def head_start(self, counter: str) -> int:
        """What a counter held before it first went up, unless an earlier run left that."""
        first = next((effect.value for effect in self.effects.get(counter, ())), None)
        return first - 1 if type(first) is int and not self.earlier else 0
