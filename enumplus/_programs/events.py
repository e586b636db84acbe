"""What one run of a program left behind. `watch.recorder.Recorder` builds it."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeAlias

from enumplus._programs.truth import Question
from enumplus._run.recorded import Ending

PRINTED = "<printed>"

Index: TypeAlias = tuple[Hashable, ...]


@dataclass(slots=True, eq=False)
class Call:
    """One call, with copies of its values, as `values` describes them.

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


class Touch(NamedTuple):
    """A read or a write of one cell: `name[key[0]][key[1]]`, or `name[key]` in a map.

    Adding to a set writes True, and a test of membership reads True or False. `holder` tells apart
    the innermost containers, whatever name they are reached by. `after` is how many calls its own
    call had made by then.
    """

    act: Literal["read", "write"]
    name: str
    key: Index
    value: Any
    line: int
    holder: Hashable
    call: Call
    after: int


class Whole(NamedTuple):
    """A variable that was given a value, or changed as a whole: a table, row, set or integer.

    `holders` are those of its rows, or its own if it has none.
    """

    name: str
    value: Any
    line: int
    holders: tuple[Hashable, ...]
    call: Call


class Turn(NamedTuple):
    """The start of a turn of the loop whose head is on `line`."""

    line: int
    call: Call


Event: TypeAlias = Touch | Whole | Turn


class Effect(NamedTuple):
    """Something that a call printed, added to a collection, counted or flagged."""

    call: Call
    line: int
    value: Any


BreakKind: TypeAlias = Literal["crashed", "range", "raised", "input", "deep", "limit", "lacks"]


class Break(NamedTuple):
    """Why a run has no answer. `text` completes "The program …", and `line` is 0 if unknown.

    It `crashed`; used an index out of `range`; `raised` an exception by a statement of its own;
    ran out of `input`, or could not parse it; went too `deep`; reached another `limit`; or `lacks`
    something that is no fault of its own, such as a module.
    """

    kind: BreakKind
    text: str
    line: int
    call: Call


@dataclass(eq=False)
class Run:
    """`root` stands for the whole run. Its result is that of the start's call or site, if any.

    `effects` go by `PRINTED` or by the variable that they change. `collected` has what each
    collection gained, as it stood at the end. `events` are cut short if there were too many.
    `unread` says that some typed input was left over, and `earlier` is the run before, in one load.
    """

    question: Question
    root: Call
    effects: dict[str, list[Effect]] = field(default_factory=dict)
    collected: dict[str, Any] = field(default_factory=dict)
    events: list[Event] = field(default_factory=list, repr=False)
    is_cut: bool = False
    unread: bool = False
    broke: Break | None = None
    earlier: Question | None = None

    @property
    def printed(self) -> str:
        return "".join(effect.value for effect in self.effects.get(PRINTED, ()))

    def head_start(self, counter: str) -> int:
        """What a counter held before it first went up, unless an earlier run left that."""
        first = next((effect.value for effect in self.effects.get(counter, ())), None)
        return first - 1 if type(first) is int and not self.earlier else 0
