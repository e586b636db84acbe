"""What each compiled language supplies, and the wording that they share."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from tree_sitter import Node

from enumplus._programs.compiled import process, syntax
from enumplus._programs.compiled.events import Stop, Trail
from enumplus._programs.compiled.process import Ended, Limit, Limits
from enumplus._programs.compiled.source import Function, Source
from enumplus._programs.compiled.syntax import Rewrite
from enumplus._text import number

COMPILING = Limits(seconds=120, memory=4 * 2**30)

_MESSAGE_LINES = 30


class CompileError(Exception):
    """The compiler's own message."""


class Driver(NamedTuple):
    """A call to make in place of `main`.

    It is the user's `expression`, in the names `items`, `n`, `target` and `total`, whose numbers
    are in the first three slots. Or else each of the `function`'s first parameters gets one of the
    `arguments`: "items", "empty", "unknown", or the "number" in the slot of the same place.
    """

    function: Function | None
    expression: str = ""
    arguments: tuple[str, ...] = ()


class Binary(Protocol):
    def run(self, request: str, typed: str, limits: Limits, is_thorough: bool, fill: int) -> Trail:
        """Only a thorough run need find a crash's line. Unset memory holds the byte `fill`."""

    def close(self) -> None: ...


class Toolchain(Protocol):
    """Making one raises InputError if there is no compiler."""

    notes: list[str]

    def check(self, code: str) -> None:
        """Raise CompileError if the file is at fault as it is."""

    def build(
        self, rewrite: Rewrite, slots: Mapping[Node, int], driver: Driver | None, folder: Path
    ) -> Binary:
        """With the input in place of the lists, and of the numbers, that have a slot."""


def message(ended: Ended) -> str:
    """The first of what a compiler said."""
    if ended.limit:
        return f"The compiler {process.at_limit(ended.limit, COMPILING)}."
    lines = (ended.errors or ended.printed.decode(errors="replace")).strip().split("\n")
    return "\n".join(lines[:_MESSAGE_LINES] + ["…"] * (len(lines) > _MESSAGE_LINES))


def stopped(source: Source, limit: Limit, limits: Limits, lines: Sequence[int]) -> Stop:
    """A run at a limit, with the head of the loop that it was in, from the lines on its stack.

    A `for` that counts seldom is the endless one, so a `while` around it comes first.
    """
    loops = list(syntax.walk(source.root, *syntax.LOOPS))[::-1]
    around = [n for line in lines for n in loops if n.start_point[0] < line <= n.end_point[0] + 1]
    if loop := min(around, key=lambda loop: "for" in loop.type, default=None):
        text = f"{process.at_limit(limit, limits)}, in a loop that may be endless"
        return Stop("limit", text, syntax.line(loop))
    return Stop("limit", process.at_limit(limit, limits), next(iter(lines), 0))


def overflow(lines: Sequence[int]) -> Stop:
    """At the line that is on the stack most often."""
    line = max(lines, key=lines.count, default=0)
    return Stop("deep", "has a stack overflow: its calls go deeper and deeper", line)


def out_of_range(source: Source, line: int, index: int | None, length: int | None) -> Stop:
    """It names the array if the line has only one."""
    names = {
        syntax.text(a.root) for a in syntax.accesses(source.root) if syntax.line(a.node) == line
    }
    array = names.pop() if len(names) == 1 else "an array"
    if index is None:
        return Stop("range", f"uses an index out of range, outside {array}", line)
    known = "" if length is None else f", where the length is {length}"
    return Stop("range", f"uses an index out of range: {number(index)} in {array}{known}", line)
